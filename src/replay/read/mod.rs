//! Reading a capture, whose format is recognised by its contents.

pub mod capture;
#[cfg(feature = "replay")]
mod csv;
mod limits;
mod lines;
pub mod remarks;
pub mod sampling;
pub mod signal;
#[cfg(feature = "replay")]
mod sigrok;
mod vcd;

use std::{
    io::{self, Read, Seek},
    vec::Vec,
};

use crate::replay::shared::{Replay, ReplayError};
use capture::{Declare, Input};
use lines::Lines;

/// Enough to tell text from a binary format.
const SNIFFED_BYTES: u64 = 256;
const ZIP_MAGIC: &[u8] = b"PK\x03\x04";

fn first_bytes(input: &mut impl Read) -> Result<Vec<u8>, ReplayError> {
    let mut start = Vec::new();
    let read = input.take(SNIFFED_BYTES).read_to_end(&mut start);
    read.map(|_| start).map_err(ReplayError::cannot_read)
}

#[cfg_attr(not(feature = "replay"), allow(unused_variables))] // Only CSV needs the settings.
pub fn open<'a>(
    mut input: impl Read + 'a,
    replay: &Replay,
    declare: Declare,
) -> Result<Input<'a>, ReplayError> {
    let start = first_bytes(&mut input)?;
    let input = io::Cursor::new(start.clone()).chain(input);
    if start.starts_with(ZIP_MAGIC) {
        #[cfg(feature = "replay")]
        return sigrok::open(sigrok::in_memory(input)?, declare).map(Input::Levels);
        #[cfg(not(feature = "replay"))]
        return Err(ReplayError::new(
            "this is a zip archive, such as a .sr session, which needs the feature `replay`",
        ));
    }
    let mut lines = Lines::new(&start, input)?;
    // sigrok-cli puts this before either format when it converts a stream.
    let skipped = lines.peek(0)?.is_some_and(|line| line.starts_with("META "));
    let first = lines.peek(skipped.into())?;
    if first.is_none_or(|line| line.trim_start().starts_with('$')) {
        return vcd::open(lines, declare).map(Input::Levels);
    }
    #[cfg(feature = "replay")]
    return csv::open(lines, declare, replay.sample_period_ns);
    #[cfg(not(feature = "replay"))]
    Err(ReplayError::at(
        1,
        "not valid VCD, and CSV needs the feature `replay`",
    ))
}

/// As [`open`], but a zip archive is left where it is.
pub fn open_seekable<'a>(
    mut input: impl Read + Seek + 'a,
    replay: &Replay,
    declare: Declare,
) -> Result<Input<'a>, ReplayError> {
    let start = first_bytes(&mut input)?;
    #[cfg(feature = "replay")]
    if start.starts_with(ZIP_MAGIC) {
        return sigrok::open(input, declare).map(Input::Levels);
    }
    open(io::Cursor::new(start).chain(input), replay, declare)
}
