//! Turning samples into strobes and bytes, under a given wiring.

pub mod backpack;
pub mod expander;
pub mod i2c;
pub mod listing;
pub mod native;
pub mod oddities;
pub mod pairing;
pub mod reading;
pub mod start_up;
pub mod strobe;
pub mod study;
pub mod tables;
