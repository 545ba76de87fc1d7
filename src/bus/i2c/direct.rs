//! The small driver's way through a PCF8574: port values, sent a few characters to a transfer.

use super::transfer::Wire;
use crate::bus::expander::Encoder;
use crate::bus::Sending;
use embedded_hal::i2c::I2c;
use heapless::Vec;

/// A set-up value, and eight characters of four values each.
const MOST_VALUES: u8 = 33;

/// The chip's port, and the values that are on their way to it.
pub(super) struct Port<'a, I2C: I2c> {
    i2c: &'a mut I2C,
    address: u8,
    batch: u8,
    /// Once a transfer has failed, no other is made.
    result: Result<(), I2C::Error>,
    values: Vec<u8, { MOST_VALUES as usize }>,
}

impl<'a, I2C: I2c> Port<'a, I2C> {
    pub fn new(i2c: &'a mut I2C, address: u8, batch: u8) -> Self {
        Self {
            i2c,
            address,
            batch,
            result: Ok(()),
            values: Vec::new(),
        }
    }

    /// Puts E low, and then RS and R/W, and sets the backlight.
    pub fn rest(&mut self, encoder: &mut Encoder, wire: &Wire) {
        // A chip that has just powered up is all high. With E low, any levels will do.
        let mut found = [u8::MAX];
        // A broken transfer may have left E high, and the other lines must hold still as it falls.
        // The chip is not read otherwise, because a read upsets some HALs' next write.
        if wire.is_broken {
            self.result = self.i2c.read(self.address, &mut found);
        }
        encoder.take_over(u8::from_le_bytes(found).into(), true);
        self.push(encoder.port);
        encoder.set_register_lines(false, false);
        self.push(encoder.port);
    }

    /// Writes bytes that each take `execution_ns`. That time passes on the wire, with no delay.
    pub fn write(
        &mut self,
        encoder: &mut Encoder,
        wire: &Wire,
        (sending, controller): (Sending, u8),
        bytes: &[u8],
        execution_ns: u32,
    ) {
        // RS settles before E rises.
        encoder.set_register_lines(sending == Sending::Data, false);
        self.push(encoder.port);
        let (enable, value_ns) = (encoder.enable_of(controller), wire.bytes_ns(1));
        for &(mut byte) in bytes {
            for _ in 0..if sending == Sending::Strobe { 1 } else { 2 } {
                encoder.set_data(byte >> 4);
                self.push(encoder.port | enable);
                self.push(encoder.port);
                byte <<= 4;
            }
            // E next falls two values from now. On a fast bus, idle values fill the rest of the time.
            let mut passed_ns = 2 * value_ns;
            while passed_ns < execution_ns {
                self.push(encoder.port);
                passed_ns += value_ns;
            }
        }
    }

    /// Sends the values that are left, and says how the transfers went.
    pub fn finish(mut self) -> Result<(), I2C::Error> {
        self.transfer();
        self.result
    }

    fn push(&mut self, value: u16) {
        let _ = self.values.push(value as u8);
        if self.values.is_full() || self.values.len() >= usize::from(self.batch) {
            self.transfer();
        }
    }

    fn transfer(&mut self) {
        if self.result.is_ok() && !self.values.is_empty() {
            self.result = self.i2c.write(self.address, &self.values);
        }
        self.values.clear();
    }
}
