//! The types that the stages of a replay pass to each other.

mod error;
mod event;
mod pins;
mod sample;
mod settings;
mod stream;

pub use error::ReplayError;
pub use event::{could_be_the_display, Event, Events, Part};
pub use pins::{
    pin_name, Wiring, D4, DATA_PINS, E, E2, NEEDED_PINS, PINS_AND_WIRES, RS, RW, SCL, SDA,
    UPPER_DATA_PINS,
};
pub use sample::{changing, samples_in, Sample};
pub use settings::{CaptureStart, Replay};
pub use stream::Stream;
