//! Finding a CSV file's header, delimiter and kind.

use std::{format, io::Read, string::String, vec::Vec};

use super::cells::{cells, check_width, holds_data, is_comment, is_lost_time, parser, trimmed};
use super::heading::{bracketed, plain, time_columns, time_unit, unit};
use super::number;
use crate::replay::read::limits::{check_channel_count, EXPORT_ADVICE};
use crate::replay::read::lines::Lines;
use crate::replay::read::sampling::stated_rate_hz;
use crate::replay::shared::ReplayError;

/// How many lines of comments and titles may come before the data.
const MAX_PREAMBLE_LINES: usize = 40;
/// How many rows are looked at beforehand, unless they are long.
const FIRST_ROWS: usize = 64;
const FIRST_BYTES: usize = 1 << 16;
/// The comma is last because with any of the others it may be a decimal comma.
const DELIMITERS: [u8; 4] = *b"\t;|,";

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// The levels of channels.
    Levels,
    /// The export of Saleae's I²C analyser: a row for each data byte.
    Packets,
    /// Logic 2's data table: a row for each start, address, data byte and stop.
    Frames,
}

pub struct Header {
    pub kind: Kind,
    pub delimiter: u8,
    pub quoting: bool,
    /// The columns' headings, if they have any.
    pub headings: Vec<String>,
    /// The channels' names, as sigrok lists them in a comment.
    pub listed_names: Vec<String>,
    pub rate_hz: Option<f64>,
    /// Whether the writer is a libsigrok that drops the fraction from the sample period.
    pub truncates_period: bool,
    /// The cells of the first rows of data.
    pub first_rows: Vec<Vec<String>>,
}

fn kind_of_export(headings: &[String]) -> Option<Kind> {
    let has = |name: &&str| headings.iter().any(|heading| plain(heading) == *name);
    if ["time", "address", "data", "readwrite"].iter().all(has) {
        Some(Kind::Packets)
    } else {
        let frames = ["type", "starttime", "address"].iter().all(has);
        frames.then_some(Kind::Frames)
    }
}

/// Whether the cells are samples. sigrok may call its channels 0, 1, 2 and so on, in a header.
fn holds_levels(cells: &[String]) -> bool {
    let levels = cells.iter().filter(|cell| number::level(cell).is_some());
    let mut numbers = cells.iter().skip_while(|cell| cell.parse::<u8>().is_err());
    let counts_up = ["0", "1", "2"]
        .iter()
        .all(|name| numbers.next().is_some_and(|cell| cell == name));
    let timed = cells.first().is_some_and(|it| time_unit(it, 0).is_some());
    levels.count() >= 2 && !counts_up && !timed
}

/// The headings in the two lines above the data: the lower line, unless that only gives units.
fn headings([mut upper, lower]: [Vec<String>; 2]) -> Vec<String> {
    let Some((column, _)) = time_columns(&upper).next().filter(|_| upper.len() > 1) else {
        return lower;
    };
    let below = lower.get(column).map_or("", String::as_str);
    let below = below.trim_matches(['[', ']', '(', ')']);
    if unit(below).is_none() && time_columns(&lower).next().is_some() {
        return lower;
    }
    if time_unit(&upper[column], column) != unit(below) {
        upper[column] += &format!(" [{below}]");
    }
    upper
}

/// Whether the row is data, damaged or not, under headings that include one for times.
fn lies_under_times(row: &[String], headings: &[String]) -> bool {
    let has_times = |row: &[String]| time_columns(row).next().is_some();
    let has_a_digit = row.iter().any(|cell| cell.contains(char::is_numeric));
    headings.len() > 1 && has_times(headings) && !has_times(row) && has_a_digit
}

/// Refuses a line that is too wide, before anything is spent on its cells.
fn peek_line(lines: &mut Lines<impl Read>, index: usize) -> Result<Option<String>, ReplayError> {
    let Some(line) = lines.peek(index)?.map(String::from) else {
        return Ok(None);
    };
    let counts = DELIMITERS.map(|it| line.bytes().filter(|&byte| byte == it).count());
    check_width(
        counts.into_iter().max().unwrap_or(0) + 1,
        lines.number_of(index),
    )?;
    Ok(Some(line))
}

/// The names in a comment such as `; Channels (2/8): SDA, SCL`.
fn listed_names(comment: &str) -> Option<Vec<String>> {
    let (_, list) = comment.split_once("Channels (")?.1.split_once(':')?;
    let names = list.split([',', ';', '\t', '|']);
    let names = names.map(|name| name.trim_matches([' ', '"']));
    Some(names.filter(|it| !it.is_empty()).map(Into::into).collect())
}

impl Header {
    /// Leaves `lines` at the first row of data.
    pub fn read(lines: &mut Lines<impl Read>) -> Result<Self, ReplayError> {
        let mut header = Self {
            kind: Kind::Levels,
            delimiter: b',',
            quoting: true,
            headings: Vec::new(),
            listed_names: Vec::new(),
            rate_hz: None,
            truncates_period: false,
            first_rows: Vec::new(),
        };
        let mut above: [String; 2] = Default::default();
        for _ in 0..MAX_PREAMBLE_LINES {
            let Some(line) = peek_line(lines, 0)? else {
                break;
            };
            let first_cell = line.split(DELIMITERS.map(char::from)).next();
            let is_damaged_row = first_cell.is_some_and(is_lost_time) && line.ends_with(['0', '1']);
            if is_comment(&line) && !is_damaged_row {
                header.rate_hz = stated_rate_hz(&line).or(header.rate_hz);
                header.listed_names = listed_names(&line).unwrap_or(header.listed_names);
                header.truncates_period |= line.contains("libsigrok 0.5");
            } else if header.begins_at(&line, &above) {
                lines.discard((header.kind != Kind::Levels).into());
                return header.with_first_rows(lines);
            } else if line.contains(char::is_alphanumeric) {
                above = [core::mem::take(&mut above[1]), line];
            }
            lines.discard(1);
        }
        let message = "not valid VCD, nor CSV with two or more columns of 0 and 1";
        Err(ReplayError::at(1, &format!("{message}; {EXPORT_ADVICE}")))
    }

    /// Whether the line is an export's headings or the first row of levels. If so, takes its layout.
    fn begins_at(&mut self, line: &str, above: &[String; 2]) -> bool {
        DELIMITERS.into_iter().any(|delimiter| {
            let row = cells(line, delimiter);
            self.delimiter = delimiter;
            if let Some(kind) = kind_of_export(&row) {
                // When Saleae shows bytes as ASCII, it writes a quotation mark bare.
                self.quoting = kind == Kind::Frames || line.contains('"') || delimiter != b',';
                (self.kind, self.headings) = (kind, row);
                return true;
            }
            self.headings = headings(above.each_ref().map(|it| cells(it, delimiter)));
            holds_levels(&row) || lies_under_times(&row, &self.headings)
        })
    }

    fn with_first_rows(mut self, lines: &mut Lines<impl Read>) -> Result<Self, ReplayError> {
        let mut text = String::new();
        for index in 0..FIRST_ROWS {
            match peek_line(lines, index)? {
                Some(line) if text.len() < FIRST_BYTES => text += &(line + "\n"),
                _ => break,
            }
        }
        let mut parser = parser(self.delimiter);
        let reader = parser.quoting(self.quoting).from_reader(text.as_bytes());
        let rows = reader.into_records().flatten().filter(holds_data);
        self.first_rows = rows.map(|row| trimmed(&row)).collect();
        if self.kind == Kind::Levels {
            let times = time_columns(&self.headings).count().max(1);
            let channels = self.width().saturating_sub(times);
            let line = lines.number_of(0);
            check_channel_count(channels).map_err(|why| ReplayError::at(line, &why))?;
        }
        Ok(self)
    }

    /// How many columns have a heading, or else a value in the first row.
    pub fn width(&self) -> usize {
        let filled = |row: &Vec<String>| row.iter().rposition(|it| !it.is_empty());
        let is_headed = time_columns(&self.headings).next().is_some();
        let first_row = self.first_rows.first().filter(|_| !is_headed);
        let last = filled(&self.headings).max(first_row.and_then(filled));
        last.map_or(0, |column| column + 1)
    }

    pub fn heading(&self, column: usize) -> &str {
        self.headings.get(column).map_or("", String::as_str)
    }

    /// What the first rows have in a column, without the empty cells.
    pub fn first_cells(&self, column: usize) -> impl Iterator<Item = &str> {
        let cells = self.first_rows.iter().filter_map(move |it| it.get(column));
        cells.map(String::as_str).filter(|it| !it.is_empty())
    }

    /// The first column whose [`plain`] heading is one of these.
    pub fn column(&self, names: &[&str]) -> Option<usize> {
        let mut headings = self.headings.iter();
        headings.position(|heading| names.contains(&plain(heading).as_str()))
    }

    /// Whether the heading for times is repeated, as Saleae Logic 1 does before each channel.
    pub fn has_times_per_channel(&self) -> bool {
        let mut times = time_columns(&self.headings).map(|it| plain(self.heading(it.0)));
        times
            .next()
            .is_some_and(|first| times.any(|it| it == first))
    }

    /// The column in which Saleae Logic 1 has written all the channels as one word, and its base.
    pub fn word(&self) -> Option<(usize, &str)> {
        self.headings
            .iter()
            .enumerate()
            .find_map(|(column, heading)| {
                let base = bracketed(heading)
                    .next()
                    .filter(|_| plain(heading) == "data")?;
                (number::radix(base).is_some() || self.width() == 2).then_some((column, base))
            })
    }

    /// Whether the first column has sigrok's times, with no heading to say so.
    pub fn has_bare_times(&self) -> bool {
        let has_more = !self.listed_names.is_empty() && self.width() > self.listed_names.len();
        let is_no_level = |cell| number::level(cell).is_none();
        self.headings.is_empty() && has_more && self.first_cells(0).any(is_no_level)
    }
}
