//! Finding the wiring, or the chip on I²C, under which a capture makes sense.

#[cfg(feature = "replay")]
pub mod address;
pub mod bus;
mod candidates;
pub mod device;
pub mod disguise;
pub mod found;
pub mod guess;
pub mod reorder;
pub mod second_opinion;
mod unnamed;
pub mod wires;
