//! Reading a capture, whose format is recognised by its contents.

#[cfg(feature = "replay")]
mod csv;
mod lines;
pub mod sampling;
#[cfg(feature = "replay")]
mod sigrok;
mod stream;
mod vcd;

use std::{
    boxed::Box,
    io::{self, Read, Seek},
    string::String,
    vec::Vec,
};

pub use stream::{changing, Sample, Stream};

use super::{
    signals::{Channels, Matcher},
    Replay, ReplayError,
};
use lines::Lines;
use sampling::Clues;

/// A century: leaves the simulator's clock room to add to any time.
const MAX_TIME_NS: u64 = 100 * 365 * 86_400 * 1_000_000_000;
/// The most that a sigrok session or a CSV file may have.
#[cfg(feature = "replay")]
const MAX_CHANNELS: usize = 256;
/// Enough to tell text from a binary format.
const SNIFFED_BYTES: u64 = 256;
const ZIP_MAGIC: &[u8] = b"PK\x03\x04";
const EXPORT_ADVICE: &str = "export the digital channels as CSV or VCD \
    (in Saleae Logic 2: File, Export Raw Data, CSV)";

/// The levels of some channels over time.
pub struct Capture<'a> {
    pub channels: Channels,
    pub clues: Clues,
    /// What the user should know of how the file was read.
    pub facts: Vec<String>,
    pub stream: Stream<'a>,
}

pub enum Input<'a> {
    Levels(Box<Capture<'a>>),
    /// I²C that an analyser has already decoded.
    #[cfg(feature = "replay")]
    Transfers(super::i2c::Events<'a>, Vec<String>),
}

impl<'a> From<Capture<'a>> for Input<'a> {
    fn from(capture: Capture<'a>) -> Self {
        Self::Levels(Box::new(capture))
    }
}

fn cannot_read(error: io::Error) -> ReplayError {
    ReplayError::reading(1, error)
}

fn first_bytes(input: &mut impl Read) -> Result<Vec<u8>, ReplayError> {
    let mut start = Vec::new();
    let read = input.take(SNIFFED_BYTES).read_to_end(&mut start);
    read.map(|_| start).map_err(cannot_read)
}

pub fn open<'a>(mut input: impl Read + 'a, replay: &Replay) -> Result<Input<'a>, ReplayError> {
    let matcher = Matcher::new(&replay.mappings)?;
    let start = first_bytes(&mut input)?;
    let input = io::Cursor::new(start.clone()).chain(input);
    if start.starts_with(ZIP_MAGIC) {
        #[cfg(feature = "replay")]
        return sigrok::open(sigrok::in_memory(input)?, matcher).map(Input::from);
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
        return vcd::open(lines, matcher).map(Input::from);
    }
    #[cfg(feature = "replay")]
    return csv::open(lines, matcher, replay.sample_period_ns);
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
) -> Result<Input<'a>, ReplayError> {
    let start = first_bytes(&mut input)?;
    #[cfg(feature = "replay")]
    if start.starts_with(ZIP_MAGIC) {
        return sigrok::open(input, Matcher::new(&replay.mappings)?).map(Input::from);
    }
    open(io::Cursor::new(start).chain(input), replay)
}

#[cfg(feature = "replay")]
fn check_channel_count(count: usize) -> Result<(), ReplayError> {
    if count > MAX_CHANNELS {
        return Err(ReplayError::new(&std::format!(
            "the capture has {count} channels, over the limit of {MAX_CHANNELS}"
        )));
    }
    Ok(())
}
