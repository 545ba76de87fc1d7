//! Port expanders between a serial bus and a display's pins.

mod board;
mod chip;
pub(super) mod circuit;
mod connector;
mod handle;
mod hc595;
mod i2c;
mod mcp230xx;
mod pcf8574;
mod pin_drive;
mod probe;
mod register;
mod wiring;

pub use board::Board;
pub use handle::Backpack;
pub use hc595::Hc595;
pub use i2c::Expander;
pub use pin_drive::PinDrive;
pub use register::McpRegister;
