//! Chips on I²C. Each has a planner that works out its transfers without I/O, and `perform` makes them.

mod backpack;
mod backpack_read;
mod direct;
mod failure;
mod find;
mod i2c_chip;
mod led_driver;
mod mcp230xx;
mod native;
mod pcf8574;
mod perform;
mod read_stage;
mod rgb_module;
mod transfer;

pub(crate) use failure::is_absent;
pub(crate) use find::backpack_addresses;
pub use find::find_backpack;
#[cfg(feature = "async")]
pub use find::find_backpack_async;
pub use i2c_chip::I2cChip;
pub use led_driver::LedDriver;
pub use mcp230xx::{Mcp23008, Mcp23017};
pub use native::{Aip31068, St7032};
pub use pcf8574::Pcf8574;
pub use rgb_module::RgbModule;
