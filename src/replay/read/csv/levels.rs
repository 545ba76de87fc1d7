//! CSV with a column for each channel, and a row for each change or each sample.

use std::{boxed::Box, format, io::Read, string::String, vec::Vec};

use super::header::Header;
use super::heading::{is_heading, plain};
use super::rows::Rows;
use super::time::TimeColumn;
use super::{number, time};
use crate::replay::read::capture::{Capture, Declare, Levels, Selection};
use crate::replay::read::sampling::Clues;
use crate::replay::read::signal::Signal;
use crate::replay::shared::{ReplayError, Sample};

enum Times {
    Column(TimeColumn),
    /// Each row is the next sample.
    Counted {
        rate_hz: f64,
        rows: u64,
    },
}

struct Table<R> {
    rows: Rows<R>,
    times: Times,
}

pub fn open<'a>(
    rows: Rows<impl Read + 'a>,
    header: &Header,
    declare: Declare,
    period_ns: Option<u64>,
) -> Result<Capture<'a>, ReplayError> {
    let given_hz = period_ns.filter(|&ns| ns > 0).map(|ns| 1e9 / ns as f64);
    let rate_hz = header.rate_hz.or(given_hz);
    let (facts, times) =
        match (TimeColumn::find(header, rate_hz), rate_hz) {
            (Some(column), _) => (column.facts(), Times::Column(column)),
            (None, Some(rate_hz)) if has_only_channels(header) => {
                (Vec::new(), Times::Counted { rate_hz, rows: 0 })
            }
            (None, _) => return Err(ReplayError::new(
                "the CSV gives no times: head its column of times `Time [s]`, or, if each row is \
                 one sample, give --sample-period",
            )),
        };
    for (column, name) in channel_names(header) {
        if number::level(&header.first_rows[0][column]).is_some() {
            declare(Signal::channel(&name, column));
        }
    }
    Ok(Capture {
        levels: Box::new(Table { rows, times }),
        clues: Clues::of_analyser(header.rate_hz),
        facts,
    })
}

/// False if the first column looks like times under a heading that is not known.
fn has_only_channels(header: &Header) -> bool {
    let is_level = |row: &Vec<String>| row.first().is_none_or(|it| number::level(it).is_some());
    header.rate_hz.is_some() || header.first_rows.iter().all(is_level)
}

/// Each column but the times, with its channel's name.
fn channel_names(header: &Header) -> impl Iterator<Item = (usize, String)> + '_ {
    let heading = |column: usize| header.headings.get(column).map_or("", String::as_str);
    let columns = (0..header.first_rows[0].len()).filter(move |&it| !is_heading(heading(it)));
    columns.enumerate().map(move |(index, column)| {
        let name = match (
            plain(heading(column)).as_str(),
            header.listed_names.get(index),
        ) {
            ("" | "logic", Some(listed)) => listed.clone(),
            ("" | "logic", None) => format!("D{index}"),
            _ => heading(column).into(),
        };
        (column, name)
    })
}

impl<R: Read> Levels for Table<R> {
    fn next_sample(&mut self, selection: &Selection) -> Result<Option<Sample>, ReplayError> {
        if !self.rows.advance()? {
            return Ok(None);
        }
        let time_ns = match &mut self.times {
            Times::Column(column) => column.read(&self.rows)?,
            Times::Counted { rate_hz, rows } => {
                *rows += 1;
                time::checked((*rows - 1) as f64 * 1e9 / *rate_hz, &self.rows)?
            }
        };
        let mut sample = Sample::new(time_ns, 0, 0);
        for (channel, column) in selection.positions().enumerate() {
            let cell = self.rows.cell(column);
            let level = number::level(cell);
            if level.is_none() && selection.pins >> channel & 1 == 1 {
                return Err(self.rows.bad_cell(column, "0, 1 or X"));
            }
            sample.set(channel, level.flatten());
        }
        Ok(Some(sample))
    }
}
