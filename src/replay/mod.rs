//! Replaying a logic analyser's capture through a simulated display, to find what is wrong.
//!
//! The data goes through these modules in order, and each imports only from those before it.
//!
//! | Module | Its job |
//! |---|---|
//! | `shared` | The settings, samples, pins and errors that the others pass around |
//! | `read` | Turning a file into samples, or into I²C that an analyser has decoded |
//! | `choose` | Choosing the signals to follow, by their names |
//! | `decode` | Turning samples into strobes and bytes, under a given wiring |
//! | `identify` | Finding the wiring, or the chip on I²C, under which those make sense |
//! | `play` | Driving simulated displays |
//! | `diagnose` | Naming the faults |
//! | `report` | Putting it all in words |
//! | `run` | Calling the others in turn |
//!
//! Whatever has to be worked out is worked out from the opening of the capture, which is read
//! ahead, so a file is read once and memory is bounded.

mod choose;
mod decode;
mod diagnose;
mod identify;
mod play;
mod read;
mod report;
mod run;
mod shared;

pub use report::Report;
pub use shared::{CaptureStart, Replay, ReplayError};
