//! The bytes on an I²C bus.

use core::ops::RangeInclusive;
use std::boxed::Box;

use super::error::ReplayError;
use crate::sim::I2cBus;

/// The addresses of the PCF8574 and MCP230xx, and of the PCF8574A and displays with their own I²C.
const DISPLAY_ADDRESSES: [RangeInclusive<u8>; 2] = [0x20..=0x27, 0x38..=0x3F];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    Address { address: u8, read: bool },
    Data(u8),
}

/// A byte on the bus.
#[derive(Clone, Copy, Debug)]
pub struct Event {
    pub time_ns: u64,
    pub part: Part,
    pub acknowledged: bool,
    /// The period of SCL, if it could be measured from this byte.
    pub clock_period_ns: Option<u64>,
}

impl Event {
    /// Repeats this part of a write, to the simulated chip at `address`.
    pub fn send_to(&self, bus: &I2cBus, address: u8) {
        match self.part {
            Part::Address { .. } => bus.recorded_start(address, self.time_ns),
            Part::Data(byte) => bus.recorded_write(address, byte, self.time_ns),
        }
    }
}

pub type Events<'a> = Box<dyn Iterator<Item = Result<Event, ReplayError>> + 'a>;

/// `wanted` is the address that the user gave.
pub fn could_be_the_display(address: u8, wanted: Option<u8>) -> bool {
    match wanted {
        Some(wanted) => address == wanted,
        None => DISPLAY_ADDRESSES.iter().any(|it| it.contains(&address)),
    }
}
