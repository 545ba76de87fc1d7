//! The PCF8574: eight quasi-bidirectional pins and no registers.

use super::chip::ExpanderChip;
use crate::sim::module::line::{blend, Host};

const PINS: u16 = 0x00FF;

#[derive(Debug)]
pub(super) struct Pcf8574 {
    latch: u16,
    bytes_per_transfer: usize,
    bytes_left: usize,
}

impl Pcf8574 {
    pub fn new(bytes_per_transfer: usize) -> Self {
        Self {
            latch: PINS,
            bytes_per_transfer,
            bytes_left: 0,
        }
    }
}

impl ExpanderChip for Pcf8574 {
    fn reset(&mut self) {
        *self = Self::new(self.bytes_per_transfer);
    }

    /// A pin that is high is held only by a weak current source.
    fn pins(&self) -> Host {
        Host {
            high: self.latch,
            output: PINS,
            open_drain: PINS,
            pulled_up: 0,
        }
    }

    fn set_outputs(&mut self, levels: u16, pins: u16) {
        blend(&mut self.latch, levels, pins);
    }

    fn start(&mut self, _: bool) {
        self.bytes_left = self.bytes_per_transfer;
    }

    fn write(&mut self, byte: u8) {
        if let Some(left) = self.bytes_left.checked_sub(1) {
            (self.bytes_left, self.latch) = (left, byte.into());
        }
    }

    fn pins_to_read(&self) -> u16 {
        PINS
    }

    fn read(&mut self, levels: u16) -> u8 {
        levels as u8
    }
}
