//! The rows of a CSV file, split into cells.

use std::{format, io::Read, string::String};

use csv::{ErrorKind, Reader, StringRecord};

use super::cells::{check_width, holds_data, parser};
use crate::replay::read::lines::Lines;
use crate::replay::shared::ReplayError;

/// How much of a cell an error shows.
pub const SHOWN_CHARS: usize = 40;

/// The rows below the header, one at a time.
pub struct Rows<R> {
    reader: Reader<Lines<R>>,
    row: StringRecord,
}

impl<R: Read> Rows<R> {
    pub fn new(lines: Lines<R>, delimiter: u8, quoting: bool) -> Self {
        Self {
            reader: parser(delimiter).quoting(quoting).from_reader(lines),
            row: StringRecord::new(),
        }
    }

    /// Moves to the next row that holds data. Returns false at the end.
    pub fn advance(&mut self) -> Result<bool, ReplayError> {
        loop {
            let read = self.reader.read_record(&mut self.row);
            let lines = self.reader.get_mut();
            lines.command_bytes = 0;
            match read.map_err(csv::Error::into_kind) {
                Ok(false) => return Ok(false),
                Ok(true) => {}
                Err(ErrorKind::Io(error)) => return Err(ReplayError::reading(lines.number, error)),
                Err(_) => return Err(self.error("not valid CSV")),
            }
            check_width(self.row.len(), lines.number)?;
            if holds_data(&self.row) {
                return Ok(true);
            }
        }
    }

    /// Empty if the row is too short to have it.
    pub fn cell(&self, column: usize) -> &str {
        self.row.get(column).unwrap_or_default().trim()
    }

    /// Refuses a row with fewer cells than `least`, or with a value beyond the first `most`. Its
    /// other cells may then be in the wrong columns.
    pub fn check_length(&self, least: usize, most: usize) -> Result<(), ReplayError> {
        let length = self.row.len();
        if length < least {
            let column = length + 1;
            return Err(self.error(&format!(
                "column {column} is empty: the row has {length} cells of {least}"
            )));
        }
        match (most..length).find(|&column| !self.cell(column).is_empty()) {
            Some(column) => Err(self.bad_cell(column, "under any heading")),
            None => Ok(()),
        }
    }

    pub fn error(&self, message: &str) -> ReplayError {
        ReplayError::at(self.reader.get_ref().number, message)
    }

    pub fn bad_cell(&self, column: usize, wanted: &str) -> ReplayError {
        let cell: String = self.cell(column).chars().take(SHOWN_CHARS).collect();
        let column = column + 1;
        self.error(&match cell.as_str() {
            "" => format!("column {column} is empty, and should hold {wanted}"),
            _ => format!("column {column} holds `{cell}`, which is not {wanted}"),
        })
    }
}
