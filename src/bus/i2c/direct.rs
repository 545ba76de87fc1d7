//! The small driver's way through a PCF8574: port values, sent a few characters to a transfer.

use super::transfer::Wire;
use crate::bus::expander::Encoder;
use crate::bus::{Color, Queue, Request};
use crate::instruction::bits::when;
use embedded_hal::i2c::I2c;

/// The chip's port, and the values that are on their way to it.
pub(super) struct Port<'a, I2C: I2c> {
    pub i2c: &'a mut I2C,
    pub address: u8,
    pub batch: u8,
    pub queue: &'a mut Queue,
    /// Once a transfer has failed, no other is made.
    pub result: Result<(), I2C::Error>,
}

impl<I2C: I2c> Port<'_, I2C> {
    /// Puts E low, and then the other lines, and sets the backlight.
    pub fn rest(&mut self, encoder: &mut Encoder, wire: &Wire) {
        // A call that failed may have left values behind.
        self.queue.clear();
        // A chip that has just powered up is all high. With E low, any levels will do.
        let mut found = [u8::MAX];
        // A broken transfer may have left E high, and the other lines must hold still as it falls.
        // The chip is not read otherwise, because a read upsets some HALs' next write.
        if wire.is_broken {
            self.result = self.i2c.read(self.address, &mut found);
        }
        let ([found], map) = (found, &encoder.map);
        // With R/W high, what was found on the data pins came from the display.
        let data = found | when(found & map.rw as u8 != 0, u8::MAX);
        let held = found & (map.rs | map.rw) as u8 | data & map.all_data as u8;
        encoder.port = encoder.steady_pins(encoder.lit, Color::White);
        self.push(encoder.port as u8 | held);
        self.push(encoder.port as u8);
    }

    /// Writes a byte that takes `execution_ns`. That time passes on the wire, with no delay.
    pub fn write(
        &mut self,
        encoder: &mut Encoder,
        wire: &Wire,
        (request, controller, mut byte): (Request, u8, u8),
        execution_ns: u32,
    ) {
        // RS settles before E rises.
        if (encoder.port & encoder.map.rs != 0) != (request == Request::Data) {
            encoder.port ^= encoder.map.rs;
            self.push(encoder.port as u8);
        }
        let idle = encoder.port as u8;
        let [first, second] = encoder.map.enable;
        let enable = if controller == 0 { first } else { second } as u8;
        let mut is_last = request == Request::Strobe;
        loop {
            let mut value = idle;
            for &pin in encoder.map.data.iter().rev() {
                value |= when(byte & 0x80 != 0, pin as u8);
                byte <<= 1;
            }
            self.push(value | enable);
            self.push(value);
            if core::mem::replace(&mut is_last, true) {
                break;
            }
        }
        // E next falls two values from now. On a fast bus, idle values fill the rest of the time.
        let mut passed_ns = wire.bytes_ns(2);
        while passed_ns < execution_ns {
            self.push(idle);
            passed_ns += wire.bytes_ns(1);
        }
    }

    fn push(&mut self, value: u8) {
        let _ = self.queue.push(value);
        if self.queue.is_full() || self.queue.len() >= usize::from(self.batch) {
            self.transfer();
        }
    }

    pub fn transfer(&mut self) {
        if self.result.is_ok() && !self.queue.is_empty() {
            self.result = self.i2c.write(self.address, self.queue);
        }
        self.queue.clear();
    }
}
