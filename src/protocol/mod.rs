//! What to send next. Nothing here does I/O.
//!
//! The driver's [`State`] is made of parts that each keep their own data:
//!
//! | Part | Knows |
//! |---|---|
//! | `agenda` | Whether a wake-up, a clear or a home is due |
//! | `modes`, `cursor`, `glyph_slots` | What the user has asked for |
//! | `registers`, `contents` | What the display is believed to hold |
//!
//! A call first changes the state, through one of the methods in `calls`. [`State::plan`] then turns
//! the state, and the call's [`Job`] if it has bytes to write, into [`Step`]s for the bus.

mod agenda;
mod calls;
mod contents;
mod cursor;
mod glyph_slots;
mod jobs;
mod modes;
mod plan;
mod queries;
mod registers;
mod scrolling;
mod state;
mod step;

pub(crate) use contents::Trust;
pub(crate) use glyph_slots::{SlotSet, SLOTS};
pub(crate) use jobs::{Adjust, Bitmap, Bytes, Execute, NoJob, RawCommand, Text, Upload};
pub(crate) use plan::{Job, Work};
pub(crate) use queries::{Query, ReadMemory, ReadSparePins, ReadStatus, SelfTest};
pub(crate) use state::{State, Wanted};
pub(crate) use step::Step;
