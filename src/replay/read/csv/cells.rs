//! Splitting lines into cells, and telling data from remarks.

use std::{format, string::String, vec::Vec};

use csv::{ReaderBuilder, StringRecord};

use crate::replay::read::limits::MAX_CHANNELS;
use crate::replay::shared::ReplayError;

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

pub fn cells(line: &str, delimiter: u8) -> Vec<String> {
    let mut reader = parser(delimiter).from_reader(line.as_bytes());
    let row = reader.records().flatten().next().unwrap_or_default();
    trimmed(&row)
}

pub fn trimmed(row: &StringRecord) -> Vec<String> {
    row.iter().map(|cell| cell.trim().into()).collect()
}

/// A spreadsheet writes #VALUE! or ##### in place of a time that it has lost.
pub fn is_lost_time(cell: &str) -> bool {
    cell.starts_with('#') && !cell.contains(|c: char| c.is_lowercase() || c == ' ')
}

pub fn holds_data(row: &StringRecord) -> bool {
    let first = row.get(0).unwrap_or_default().trim();
    let is_lost = is_lost_time(first) && row.get(1).is_some_and(|it| !it.trim().is_empty());
    // sigrok marks the frames of an oscilloscope's capture.
    let is_remark = (is_comment(first) && !is_lost) || first.starts_with("FRAME-");
    !is_remark && row.iter().any(|cell| !cell.trim().is_empty())
}

/// Refuses a line with more cells than the channels could have, even with a time for each.
pub fn check_width(cells: usize, line: u64) -> Result<(), ReplayError> {
    if cells <= 2 * MAX_CHANNELS {
        return Ok(());
    }
    let message = format!("it has {cells} columns, over the limit of {MAX_CHANNELS} channels");
    Err(ReplayError::at(line, &message))
}
