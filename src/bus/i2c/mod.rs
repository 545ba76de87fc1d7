//! Chips on I²C. Each has a planner that works out its transfers without I/O, and `perform` makes them.

mod backpack;
mod backpack_read;
mod direct;
mod find;
mod led_driver;
mod mcp230xx;
mod native;
mod pcf8574;
mod perform;
mod rgb_module;
mod transfer;

pub(crate) use find::backpack_addresses;
pub use find::find_backpack;
#[cfg(feature = "async")]
pub use find::find_backpack_async;
pub use led_driver::LedDriver;
pub use mcp230xx::{Mcp23008, Mcp23017};
pub use native::{Aip31068, St7032};
pub use pcf8574::Pcf8574;
pub use rgb_module::RgbModule;

use super::{Costs, Pace, Width, Wiring};
use crate::module::controller::{Description, Settings};
use crate::{ConfigError, Error};
use embedded_hal::i2c::{self, ErrorKind, ErrorType, NoAcknowledgeSource};
use transfer::{Chip, Wire, LONGEST_TRANSFER};

/// A display behind a chip on I²C. Name it as [`Pcf8574`], [`Mcp23008`], [`Mcp23017`],
/// [`Aip31068`] or [`St7032`].
///
/// The same type serves the blocking, polled and async drivers. Generic code should ask for a
/// [`Bus`](super::Bus): the traits in this type's bounds are sealed.
#[derive(Debug)]
pub struct I2cChip<CHIP, I2C> {
    i2c: I2C,
    address: u8,
    allows_any_address: bool,
    wire: Wire,
    chip: CHIP,
}

impl<CHIP, I2C> I2cChip<CHIP, I2C> {
    #[inline]
    const fn assemble(i2c: I2C, address: u8, clock_hz: u32, chip: CHIP) -> Self {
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
    /// Such an address otherwise gives [`Error::EightBitAddress`],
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

/// Whether a transfer failed for want of a device. Some HALs do not say which byte went
/// unacknowledged, but these chips acknowledge every byte once they answer at all.
pub(crate) fn is_absent(error: &impl i2c::Error) -> bool {
    matches!(
        error.kind(),
        ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address | NoAcknowledgeSource::Unknown)
    )
}

/// The error for a transfer to `address` that failed.
fn failure<E: i2c::Error>(address: u8, source: E) -> Error<E> {
    match is_absent(&source) {
        true => Error::NoDevice { address, source },
        false => Error::Bus(source),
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
