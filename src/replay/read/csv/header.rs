//! Finding a CSV file's header, delimiter and kind.

use std::{format, io::Read, string::String, vec::Vec};

use super::heading::{is_heading, plain};
use super::number;
use super::rows::{is_comment, parser};
use crate::replay::read::limits::{check_channel_count, EXPORT_ADVICE};
use crate::replay::read::lines::Lines;
use crate::replay::read::sampling::stated_rate_hz;
use crate::replay::shared::ReplayError;

/// How many lines of comments and titles may come before the data.
const MAX_PREAMBLE_LINES: usize = 40;
/// The comma is last because with any of the others it may be a decimal comma.
const DELIMITERS: [u8; 4] = *b"\t;|,";

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// A column for each channel.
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
    /// The cells of the first two rows of data.
    pub first_rows: [Vec<String>; 2],
}

fn cells(line: &str, delimiter: u8) -> Vec<String> {
    let mut reader = parser(delimiter).from_reader(line.as_bytes());
    let row = reader.records().flatten().next().unwrap_or_default();
    row.iter().map(|cell| cell.trim().into()).collect()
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
    let timed = cells.first().is_some_and(|cell| is_heading(cell));
    levels.count() >= 2 && !counts_up && !timed
}

/// The headings in the two lines above the data: the lower line, unless that only gives units.
fn headings([mut upper, lower]: [Vec<String>; 2]) -> Vec<String> {
    let times = |row: &[String]| row.iter().position(|it| is_heading(it));
    match (times(&upper), times(&lower)) {
        (Some(column), None) if upper.len() > 2 => {
            let unit = lower.get(column).map_or("", String::as_str);
            upper[column] += &format!(" [{unit}]");
            upper
        }
        _ => lower,
    }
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
            first_rows: Default::default(),
        };
        let mut above: [String; 2] = Default::default();
        for index in 0..MAX_PREAMBLE_LINES {
            let Some(line) = lines.peek(index)?.map(String::from) else {
                break;
            };
            if is_comment(&line) {
                header.rate_hz = stated_rate_hz(&line).or(header.rate_hz);
                header.listed_names = listed_names(&line).unwrap_or(header.listed_names);
                continue;
            }
            for delimiter in DELIMITERS {
                let row = cells(&line, delimiter);
                let first_row = if let Some(kind) = kind_of_export(&row) {
                    // When Saleae shows bytes as ASCII, it writes a quotation mark bare.
                    header.quoting =
                        kind == Kind::Frames || line.contains('"') || delimiter != b',';
                    (header.kind, header.headings) = (kind, row);
                    index + 1
                } else if holds_levels(&row) {
                    check_channel_count(row.len() - 1).map_err(|why| ReplayError::new(&why))?;
                    header.headings = headings(above.each_ref().map(|it| cells(it, delimiter)));
                    index
                } else {
                    continue;
                };
                lines.discard(first_row);
                header.delimiter = delimiter;
                for (index, row) in header.first_rows.iter_mut().enumerate() {
                    *row = cells(lines.peek(index)?.unwrap_or_default(), delimiter);
                }
                return Ok(header);
            }
            if line.contains(char::is_alphanumeric) {
                above = [core::mem::take(&mut above[1]), line];
            }
        }
        let message = "not valid VCD, nor CSV with two or more columns of 0 and 1";
        Err(ReplayError::at(1, &format!("{message}; {EXPORT_ADVICE}")))
    }

    /// The first column whose [`plain`] heading is one of these.
    pub fn column(&self, names: &[&str]) -> Option<usize> {
        let mut headings = self.headings.iter();
        headings.position(|heading| names.contains(&plain(heading).as_str()))
    }
}
