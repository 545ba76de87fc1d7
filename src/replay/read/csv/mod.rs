//! CSV from analysers: the levels of channels, or I²C that has already been decoded.

mod cells;
mod channels;
mod frames;
mod header;
mod heading;
mod levels;
mod number;
mod packets;
mod per_channel;
mod rhythm;
mod rows;
mod time;
mod transfers;
mod unit;

use std::{boxed::Box, io::Read};

use super::capture::{Capture, Declare, Input, Levels, Transfers};
use super::lines::Lines;
use super::remarks::Remarks;
use super::sampling::Clues;
use crate::replay::shared::ReplayError;
use channels::declare_channels;
use frames::Frames;
use header::{Header, Kind};
use levels::Table;
use packets::Packets;
use per_channel::PerChannel;
use rows::Rows;
use transfers::Columns;

/// `period_ns` is the user's, for a file that has neither times nor a sample rate.
pub fn open<'a>(
    mut lines: Lines<impl Read + 'a>,
    declare: Declare,
    period_ns: Option<u64>,
) -> Result<Input<'a>, ReplayError> {
    let header = Header::read(&mut lines)?;
    let rows = Rows::new(lines, header.delimiter, header.quoting);
    let given_hz = period_ns.filter(|&ns| ns > 0).map(|ns| 1e9 / ns as f64);
    let rate_hz = header.rate_hz.or(given_hz);
    let mut remarks = Remarks::default();
    if header.kind != Kind::Levels {
        let table = Columns::new(rows, &header, rate_hz, &mut remarks)?;
        let transfers: Box<dyn Transfers> = match header.kind {
            Kind::Frames => Box::new(Frames::new(table)),
            _ => Box::new(Packets::new(table)),
        };
        return Ok(Input::Transfers(transfers, remarks));
    }
    let mut rounding_ns = 0.0;
    let levels: Box<dyn Levels> = if header.has_times_per_channel() {
        Box::new(PerChannel::new(rows, &header, rate_hz, &mut remarks)?)
    } else {
        let table = Table::new(rows, &header, rate_hz, &mut remarks)?;
        rounding_ns = table.rounding_ns();
        Box::new(table)
    };
    declare_channels(&header, declare);
    let rate_hz = header.rate_hz.map(|hz| hz / (1.0 + hz * rounding_ns / 1e9));
    let clues = Clues::of_analyser(rate_hz);
    Ok(Input::Levels(Capture {
        levels,
        clues,
        remarks,
    }))
}
