//! CSV with one time for all the channels, and a row for each change or each sample.

use std::{format, io::Read, vec::Vec};

use super::channels::{read_level, see_gaps, WORD_BITS};
use super::header::Header;
use super::rhythm::Rhythm;
use super::rows::Rows;
use super::time::TimeColumn;
use super::{number, time};
use crate::replay::read::capture::{Levels, Selection};
use crate::replay::read::remarks::Remarks;
use crate::replay::shared::{ReplayError, Sample};

enum Times {
    Column(TimeColumn),
    /// Each row is the next sample.
    Counted {
        rate_hz: f64,
        rows: u64,
    },
}

pub struct Table<R> {
    rows: Rows<R>,
    times: Times,
    rate_hz: Option<f64>,
    /// The column and base of the word that holds all the channels, unless each has a column.
    word: Option<(usize, u32)>,
    /// The least and the most cells that a row may have.
    length: (usize, usize),
    latest: Option<Sample>,
    rhythm: Rhythm,
}

impl<R: Read> Table<R> {
    pub fn new(
        rows: Rows<R>,
        header: &Header,
        rate_hz: Option<f64>,
        remarks: &mut Remarks,
    ) -> Result<Self, ReplayError> {
        let times = match (TimeColumn::find(header, rate_hz, remarks)?, rate_hz) {
            (Some(column), _) => Times::Column(column),
            (None, Some(rate_hz)) if !hides_times(header) => Times::Counted { rate_hz, rows: 0 },
            (None, _) => return Err(ReplayError::new(
                "the CSV gives no times: head its column of times `Time [s]`, or, if it has none \
                 and each row is one sample, give --sample-period",
            )),
        };
        let first_row = header.first_rows.first().map_or(&[][..], Vec::as_slice);
        let last_number = first_row
            .iter()
            .rposition(|it| number::decimal(it).is_some());
        Ok(Self {
            rows,
            times,
            rate_hz,
            word: header.word().map(column_and_radix).transpose()?,
            length: (last_number.map_or(0, |it| it + 1), header.width()),
            latest: None,
            rhythm: Rhythm::default(),
        })
    }

    pub fn rounding_ns(&self) -> f64 {
        match &self.times {
            Times::Column(column) => column.scale.rounding_ns,
            Times::Counted { .. } => 0.0,
        }
    }

    fn read_time(&mut self) -> Result<u64, ReplayError> {
        match &mut self.times {
            Times::Column(column) => column.read(&self.rows),
            Times::Counted { rate_hz, rows } => {
                *rows += 1;
                time::checked((*rows - 1) as f64 * 1e9 / *rate_hz, &self.rows)
            }
        }
    }

    fn read_word(&self, (column, radix): (usize, u32)) -> Result<u16, ReplayError> {
        let wanted = || format!("a word of {WORD_BITS} channels in base {radix}");
        number::word(self.rows.cell(column), radix)
            .ok_or_else(|| self.rows.bad_cell(column, &wanted()))
    }
}

fn column_and_radix((column, base): (usize, &str)) -> Result<(usize, u32), ReplayError> {
    let radix = number::radix(base).ok_or(ReplayError::new(
        "the channels are one word in a base that is not known: export them as Hex, Dec or Bin",
    ))?;
    Ok((column, radix))
}

/// Whether the first column rises as times do, under a heading that is not known.
fn hides_times(header: &Header) -> bool {
    let numbers: Vec<_> = header.first_cells(0).filter_map(number::decimal).collect();
    let has_other_values = header.first_cells(0).any(|it| number::level(it).is_none());
    has_other_values
        && numbers.is_sorted_by(|a, b| a <= b)
        && (numbers.is_empty() || numbers.first() != numbers.last())
}

impl<R: Read> Levels for Table<R> {
    fn next_sample(
        &mut self,
        selection: &Selection,
        remarks: &mut Remarks,
    ) -> Result<Option<Sample>, ReplayError> {
        if !self.rows.advance()? {
            if let Some(doubt) = self.rhythm.doubt(self.rate_hz) {
                remarks.doubt_of_times = Some(doubt.into());
            }
            return Ok(None);
        }
        self.rows.check_length(self.length.0, self.length.1)?;
        let mut sample = Sample::new(self.read_time()?, 0, 0);
        let word = self.word.map(|it| self.read_word(it)).transpose()?;
        for (channel, position) in selection.positions().enumerate() {
            let level = match word {
                Some(word) => Some(word >> position & 1 == 1),
                None => read_level(&self.rows, position, channel, remarks)?,
            };
            sample.set(channel, level);
        }
        if let Some(before) = self.latest.replace(sample) {
            self.rhythm.see(&before, &sample);
            see_gaps(&before, &sample, selection.sources.len(), remarks);
        }
        Ok(Some(sample))
    }
}
