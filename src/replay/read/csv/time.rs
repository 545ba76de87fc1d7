//! A column of times.

use std::{format, io::Read, vec::Vec};

use super::header::Header;
use super::heading::{time_columns, Unit};
use super::number::decimal;
use super::rows::Rows;
use super::unit::Scale;
use crate::replay::read::limits::MAX_TIME_NS;
use crate::replay::read::remarks::Remarks;
use crate::replay::shared::ReplayError;
use crate::sim::record::violation::Span;

/// Ten days. An `f64` resolves a tenth of a nanosecond there, and 256 ns in a date.
const MAX_FIRST_TIME_NS: f64 = 10.0 * 86_400.0 * 1e9;

pub fn checked(time_ns: f64, rows: &Rows<impl Read>) -> Result<u64, ReplayError> {
    if time_ns <= MAX_TIME_NS as f64 {
        Ok(time_ns.round() as u64)
    } else {
        Err(rows.error("the time is more than a century in"))
    }
}

#[derive(Clone)]
pub struct TimeColumn {
    pub column: usize,
    pub scale: Scale,
    /// Added to every time, so that none is negative.
    offset_ns: f64,
    latest_ns: u64,
}

impl TimeColumn {
    /// The column with the most telling heading, if any has times that can be used.
    pub fn find(
        header: &Header,
        rate_hz: Option<f64>,
        remarks: &mut Remarks,
    ) -> Result<Option<Self>, ReplayError> {
        let headed = time_columns(&header.headings)
            .min_by_key(|(_, unit)| !matches!(unit, Unit::Nanoseconds(_)));
        let bare = header.has_bare_times().then_some((0, Unit::Unstated));
        let Some((column, unit)) = headed.or(bare) else {
            return Ok(None);
        };
        // Some versions of sigrok write 0 on every row.
        if header.rate_hz.is_some()
            && header.first_rows.len() > 1
            && header
                .first_cells(column)
                .all(|it| decimal(it) == Some(0.0))
        {
            remarks.state("every row has the time 0, so each is taken to be one sample");
            return Ok(None);
        }
        let scale = Scale::of(header, column, unit, rate_hz, remarks)?;
        Ok(Self::each(header, &[column], scale, remarks)?.pop())
    }

    /// Columns whose times are all on one scale.
    pub fn each(
        header: &Header,
        columns: &[usize],
        scale: Scale,
        remarks: &mut Remarks,
    ) -> Result<Vec<Self>, ReplayError> {
        let firsts = columns
            .iter()
            .filter_map(|&it| decimal(header.first_cells(it).next()?));
        let first_ns = firsts.reduce(f64::min).unwrap_or(0.0) * scale.unit_ns;
        if first_ns.abs() > MAX_FIRST_TIME_NS {
            return Err(ReplayError::new(
                "the times begin more than ten days from 0, which is too far to read them to the \
                 nanosecond: export them as times since the start",
            ));
        }
        let offset_ns = -first_ns.min(0.0);
        if offset_ns >= 1.0 {
            let offset = Span(offset_ns.round() as u64);
            remarks.state(&format!(
                "times count from the file's first row, {offset} before its time 0"
            ));
        }
        let at = |&column| Self {
            column,
            scale,
            offset_ns,
            latest_ns: 0,
        };
        Ok(columns.iter().map(at).collect())
    }

    pub fn read(&mut self, rows: &Rows<impl Read>) -> Result<u64, ReplayError> {
        let Some(time) = decimal(rows.cell(self.column)) else {
            return Err(rows.bad_cell(self.column, "a time since the start, such as 0.0015"));
        };
        let time_ns = (time * self.scale.unit_ns + self.offset_ns).round();
        if time_ns < self.latest_ns as f64 {
            return Err(rows.error("time goes backwards"));
        }
        self.latest_ns = checked(time_ns, rows)?;
        Ok(self.latest_ns)
    }
}
