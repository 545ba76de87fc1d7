//! The blocking driver's public API, judged by the simulator and by the bytes on the wire.

mod backlights;
mod backpacks;
mod controllers;
mod conveniences;
mod errors;
mod expanders;
mod formatting;
mod geometry;
mod glyphs;
mod instructions;
mod long_cable;
mod model;
mod modes;
mod numbers;
mod own_bus;
mod own_controller;
mod relatives;
mod rig;
mod start_up;
mod text;
mod timing;
mod wire;
