//! The rows of a CSV file, split into cells.

use std::{format, io::Read, string::String};

use csv::{ErrorKind, Reader, ReaderBuilder, StringRecord};

use crate::replay::read::lines::Lines;
use crate::replay::shared::ReplayError;

/// How much of a cell an error shows.
const SHOWN_CHARS: usize = 40;

pub fn parser(delimiter: u8) -> ReaderBuilder {
    let mut builder = ReaderBuilder::new();
    builder
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true);
    builder
}

pub fn is_comment(line: &str) -> bool {
    line.trim_start_matches('"').starts_with([';', '#']) || line.starts_with("META ")
}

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
            // sigrok marks the frames of an oscilloscope's capture.
            let remark = is_comment(self.cell(0)) || self.cell(0).starts_with("FRAME-");
            if !remark && self.row.iter().any(|cell| !cell.trim().is_empty()) {
                return Ok(true);
            }
        }
    }

    /// Empty if the row is too short to have it.
    pub fn cell(&self, column: usize) -> &str {
        self.row.get(column).unwrap_or_default().trim()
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
