//! Finding the wiring, or the chip on I²C, under which a capture makes sense.

#[cfg(feature = "replay")]
pub mod address;
pub mod bus;
pub mod device;
pub mod disguise;
pub mod guess;
pub mod reorder;
pub mod second_opinion;
pub mod wires;
