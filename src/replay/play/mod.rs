//! Driving simulated displays with what was decoded.

pub mod displays;
pub mod outcome;
pub mod player;
