//! The bus type that every chip on I²C shares, and its settings.

use super::transfer::{Chip, Wire, LONGEST_TRANSFER};
use crate::bus::{Costs, Pace, Width, Wiring};
use crate::module::controller::{Description, Settings};
use crate::ConfigError;
use embedded_hal::i2c::ErrorType;

/// A display behind a chip on I²C. Name it as [`Pcf8574`](super::Pcf8574),
/// [`Mcp23008`](super::Mcp23008), [`Mcp23017`](super::Mcp23017),
/// [`Aip31068`](super::Aip31068) or [`St7032`](super::St7032).
///
/// The same type serves the blocking, polled and async drivers. Generic code should ask for a
/// [`Bus`](crate::bus::Bus): the traits in this type's bounds are sealed.
#[derive(Debug)]
pub struct I2cChip<CHIP, I2C> {
    pub(super) i2c: I2C,
    pub(super) address: u8,
    pub(super) allows_any_address: bool,
    pub(super) wire: Wire,
    pub(super) chip: CHIP,
}

impl<CHIP, I2C> I2cChip<CHIP, I2C> {
    #[inline]
    pub(super) const fn assemble(i2c: I2C, address: u8, clock_hz: u32, chip: CHIP) -> Self {
        Self {
            i2c,
            address,
            allows_any_address: false,
            wire: Wire::new(clock_hz),
            chip,
        }
    }

    /// Tells the driver how fast the I²C clock runs, from 1 kHz to 1 MHz. It does not set the clock.
    ///
    /// The driver counts the time that bytes take on the wire as part of its waits. It assumes
    /// 100 kHz for a PCF8574 and 400 kHz for the others, so a faster bus can garble the display
    /// unless you call this.
    #[must_use]
    #[inline]
    pub const fn with_clock_hz(mut self, hz: u32) -> Self {
        self.wire.clock_ns = Wire::clock_ns(hz);
        self
    }

    /// Limits the bytes in one transfer, not counting the address: for a HAL with a small buffer,
    /// a shared bus that must not be held long, or a PCF8574 that takes only one byte a transfer.
    ///
    /// The default and maximum is 164, or 84 on an AVR. If the limit is too low for the chip, the
    /// driver sends the shortest transfer that works.
    #[must_use]
    pub const fn with_batch_len(mut self, bytes: usize) -> Self {
        self.wire.batch = if bytes < LONGEST_TRANSFER as usize {
            bytes as u8
        } else {
            LONGEST_TRANSFER
        };
        self
    }

    /// Insists on an address from 0x40 to 0x4F or from 0x70 to 0x7F, where a few chips such as the
    /// PCA9674 can be.
    ///
    /// Such an address otherwise gives [`Error::EightBitAddress`](crate::Error::EightBitAddress),
    /// because it is most often twice the real one, and another device may be there.
    #[must_use]
    pub const fn with_unusual_address(mut self) -> Self {
        self.allows_any_address = true;
        self
    }

    /// Hands the I²C bus back.
    pub fn release(self) -> I2C {
        self.i2c
    }
}

impl<CHIP: Chip, I2C: ErrorType> Wiring for I2cChip<CHIP, I2C> {
    type Error = I2C::Error;

    const WIDTH: Width = CHIP::WIDTH;
    const HAS_TALL_FONT: bool = match CHIP::CONTROLLER {
        Some(controller) => controller.has_tall_font,
        None => true,
    };
    const CONTROLLER: Option<&'static Description> = CHIP::CONTROLLER;

    fn override_settings(&self, settings: &mut Settings) -> Result<(), ConfigError> {
        self.chip.override_settings(settings)
    }

    fn controllers(&self) -> u8 {
        self.chip.controllers()
    }

    fn can_read(&self) -> bool {
        self.chip.can_read()
    }

    fn costs(&self, pace: &Pace) -> Costs {
        self.chip.costs(&self.wire, pace)
    }

    fn select_backlight(&mut self, on: bool) -> bool {
        self.chip.select_backlight(on)
    }
}
