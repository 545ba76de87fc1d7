//! The jobs of the calls that write.
//!
//! A job borrows the record of how far it has got. The polled driver cannot keep the job itself
//! between polls, because that borrows the caller's text, but it can keep this record.

mod adjust;
mod glyph;
mod raw;
mod text;

pub(crate) use adjust::Adjust;
pub(crate) use glyph::{Bitmap, Upload};
pub(crate) use raw::{Execute, RawCommand};
pub(crate) use text::{Bytes, Text};

use super::{Job, State, Step, Work};

/// The job of a call that only changes the state.
pub(crate) struct NoJob;

impl Job for NoJob {
    fn plan(&mut self, _: &mut State, _: &mut Step) -> Work {
        Work::Done
    }
}
