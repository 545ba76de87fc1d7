//! CSV from analysers: the levels of channels, or I²C that has already been decoded.

mod header;
mod heading;
mod levels;
mod number;
mod rows;
mod time;
mod transfers;

use std::io::Read;

use super::capture::{Declare, Input};
use super::lines::Lines;
use crate::replay::shared::ReplayError;
use header::{Header, Kind};
use rows::Rows;

/// `period_ns` is the user's, for a file that has neither times nor a sample rate.
pub fn open<'a>(
    mut lines: Lines<impl Read + 'a>,
    declare: Declare,
    period_ns: Option<u64>,
) -> Result<Input<'a>, ReplayError> {
    let header = Header::read(&mut lines)?;
    let rows = Rows::new(lines, header.delimiter, header.quoting);
    match header.kind {
        Kind::Levels => levels::open(rows, &header, declare, period_ns).map(Input::Levels),
        Kind::Packets | Kind::Frames => transfers::open(rows, &header),
    }
}
