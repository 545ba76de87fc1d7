//! Replaying a logic analyser's capture through a simulated display, to find what is wrong.
//!
//! `input` reads a file as samples, and `signals` says which channel is which pin. `parallel` plays
//! the pins and diagnoses them. `i2c` decodes two wires, and hands a backpack's pins to `parallel`.
//! Whatever has to be worked out is worked out from the opening of the capture, which is read
//! ahead, so a file is read once and memory is bounded.

mod choose;
mod displays;
mod error;
mod i2c;
mod input;
mod listing;
mod parallel;
mod report;
mod settings;
mod signals;
mod tables;

pub use error::ReplayError;
pub use report::Report;
pub use settings::{CaptureStart, Replay};
pub(super) use signals::PINS;
