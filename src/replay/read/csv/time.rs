//! A column of times.

use std::{format, io::Read, string::String, vec::Vec};

use super::header::Header;
use super::heading::{is_heading, plain, stated_unit_ns, UNITS};
use super::number::decimal;
use super::rows::Rows;
use crate::replay::read::limits::MAX_TIME_NS;
use crate::replay::shared::ReplayError;
use crate::sim::record::violation::Span;

pub fn checked(time_ns: f64, rows: &Rows<impl Read>) -> Result<u64, ReplayError> {
    if time_ns <= MAX_TIME_NS as f64 {
        Ok(time_ns.round() as u64)
    } else {
        Err(rows.error("the time is more than a century in"))
    }
}

pub struct TimeColumn {
    column: usize,
    unit_ns: f64,
    /// Added to every time, so that none is negative.
    offset_ns: f64,
    latest_ns: u64,
}

impl TimeColumn {
    /// `None` if no column has times that can be used.
    pub fn find(header: &Header, rate_hz: Option<f64>) -> Option<Self> {
        let column = header.headings.iter().position(|it| is_heading(it))?;
        let heading = &header.headings[column];
        let unit_ns = match (stated_unit_ns(heading), header.rate_hz) {
            (Some(unit_ns), _) => unit_ns,
            _ if plain(heading) == "samples" => 1e9 / rate_hz?,
            // sigrok counts in the largest unit that is no longer than a sample.
            (None, Some(hz)) => UNITS.iter().find(|unit| unit.2 <= 1e9 / hz)?.2,
            (None, None) => 1e9,
        };
        let [first, second] = [0, 1].map(|row| decimal(header.first_rows[row].get(column)?));
        // Some versions of sigrok write 0 on every row.
        if header.rate_hz.is_some() && first.is_some() && first == second {
            return None;
        }
        Some(Self {
            column,
            unit_ns,
            offset_ns: -(first.unwrap_or(0.0) * unit_ns).min(0.0),
            latest_ns: 0,
        })
    }

    pub fn facts(&self) -> Vec<String> {
        let offset = Span(self.offset_ns.round() as u64);
        let fact = format!("times count from the file's first row, {offset} before its time 0");
        Vec::from_iter((offset.0 > 0).then_some(fact))
    }

    pub fn read(&mut self, rows: &Rows<impl Read>) -> Result<u64, ReplayError> {
        let Some(time) = decimal(rows.cell(self.column)) else {
            return Err(rows.bad_cell(self.column, "a time since the start, such as 0.0015"));
        };
        let time_ns = (time * self.unit_ns + self.offset_ns).round();
        if time_ns < self.latest_ns as f64 {
            return Err(rows.error("time goes backwards"));
        }
        self.latest_ns = checked(time_ns, rows)?;
        Ok(self.latest_ns)
    }
}
