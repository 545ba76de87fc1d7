//! Taking a file through each stage in turn.

mod device;
#[cfg(feature = "replay")]
mod export;
mod i2c;
mod levels;
mod pins;

use std::io::{Read, Seek};

use crate::replay::choose::matcher::Matcher;
use crate::replay::read;
use crate::replay::read::capture::{Declare, Input};
use crate::replay::report::Report;
use crate::replay::shared::{Replay, ReplayError};

impl Replay {
    /// Plays `input` to its end.
    ///
    /// A sigrok session is a zip archive, which this call has to hold in memory, up to 64 MiB.
    /// [`run_seekable`](Self::run_seekable) does not.
    ///
    /// # Errors
    ///
    /// If the input cannot be read, is in no known format or is over a limit; if it lacks a signal
    /// or has two that could be the same pin; or if the settings contradict each other.
    pub fn run(&self, input: impl Read) -> Result<Report, ReplayError> {
        self.play(|declare| read::open(input, self, declare))
    }

    /// Plays a file to its end, as [`run`](Self::run) does, but reads a sigrok session in place.
    ///
    /// # Errors
    ///
    /// The same as those of `run`.
    pub fn run_seekable(&self, input: impl Read + Seek) -> Result<Report, ReplayError> {
        self.play(|declare| read::open_seekable(input, self, declare))
    }

    fn play<'a>(
        &self,
        open: impl FnOnce(Declare) -> Result<Input<'a>, ReplayError>,
    ) -> Result<Report, ReplayError> {
        let mut matcher = Matcher::new(&self.mappings)?;
        match open(&mut |signal| matcher.offer(signal))? {
            Input::Levels(capture) => levels::play_levels(self, capture, &matcher.finish()?),
            #[cfg(feature = "replay")]
            Input::Transfers(transfers, remarks) => export::play_export(self, transfers, remarks),
        }
    }
}
