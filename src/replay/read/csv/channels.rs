//! The channels of a file of levels, and their values in a row.

use std::{format, io::Read};

use super::header::Header;
use super::heading::{plain, time_unit};
use super::number;
use super::rows::Rows;
use crate::replay::read::capture::Declare;
use crate::replay::read::remarks::Remarks;
use crate::replay::read::signal::Signal;
use crate::replay::shared::{ReplayError, Sample};

/// Saleae's analysers have no more channels.
pub const WORD_BITS: usize = 16;

/// A column is a channel if most of its first cells are levels.
pub fn declare_channels(header: &Header, declare: Declare) {
    if header.word().is_some() {
        return (0..WORD_BITS)
            .for_each(|bit| declare(Signal::channel(&format!("Channel {bit}"), bit)));
    }
    let columns = usize::from(header.has_bare_times())..header.width();
    let columns = columns.filter(|&it| time_unit(header.heading(it), it).is_none());
    for (index, column) in columns.enumerate() {
        let heading = header.heading(column);
        let name = match (plain(heading).as_str(), header.listed_names.get(index)) {
            ("" | "logic", Some(listed)) => listed.clone(),
            ("" | "logic", None) => format!("D{index}"),
            // Saleae Logic 1 adds these when it exports both kinds.
            _ if heading.ends_with("-Analog") => continue,
            _ => heading.trim_end_matches("-Digital").into(),
        };
        let levels = header.first_cells(column).filter_map(number::level).count();
        if 2 * levels > header.first_cells(column).count() {
            declare(Signal::channel(&name, column));
        }
    }
}

/// The level in a column. Any other number is let pass for now, since the column may be analogue.
pub fn read_level(
    rows: &Rows<impl Read>,
    column: usize,
    channel: usize,
    remarks: &mut Remarks,
) -> Result<Option<bool>, ReplayError> {
    let (cell, error) = (rows.cell(column), || rows.bad_cell(column, "0, 1 or X"));
    let level = number::level(cell);
    if level.is_none() {
        number::decimal(cell).ok_or_else(error)?;
        remarks.see_unreadable(channel, error);
    }
    Ok(level.flatten())
}

/// Tells of the channels that have a level in one sample, and none in the next.
pub fn see_gaps(before: &Sample, sample: &Sample, channels: usize, remarks: &mut Remarks) {
    for channel in (0..channels).filter(|&it| sample.level(it).is_none()) {
        remarks.see_unknown(channel, before, sample.time_ns);
    }
}
