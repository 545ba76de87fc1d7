//! The pins of an expander that the display does not use.

use super::prelude::*;
#[cfg(feature = "async")]
use crate::bus::AsyncReadBus;
use crate::bus::{ReadBus, SparePin, SparePins};
use crate::module::Action;
use crate::protocol::ReadSparePins;

/// How to rewrite the port so that a display which is powered down stays so.
fn resting(bus: &impl SparePins) -> Action {
    match bus.is_powered_down() {
        true => Action::PowerDown,
        false => Action::Rest,
    }
}

/// An expander's spare pins.
impl<B: Bus + SparePins, D: DelayNs> Hd44780<B, D> {
    /// Makes an expander pin that the display does not use an input, or drives it low or high.
    ///
    /// Every transfer to the display rewrites the whole port, so a spare pin must be set through
    /// the driver. The driver then keeps it so, and restores it in `recover` and `refresh`. Pins
    /// are numbered as in a [`PinMap`](crate::bus::PinMap).
    ///
    /// After a [`power_down`](Self::power_down) this leaves the display's lines low, so a spare pin
    /// can switch the display's supply.
    ///
    /// # Errors
    ///
    /// [`Error::Config`] if the expander has no such pin, if the display uses it, or if it is to be
    /// an input on a 74HC595. Otherwise the [wiring errors](Error#wiring-errors).
    pub fn set_spare_pin(&mut self, pin: u8, what: SparePin) -> Result<(), Error<B::Error>> {
        self.parts.bus.select_spare_pin(pin, what)?;
        self.act_on_bus(resting(&self.parts.bus))
    }
}

/// An expander's spare pins.
#[cfg(feature = "async")]
impl<B: AsyncBus<D> + SparePins, D: AsyncDelayNs> Hd44780Async<B, D> {
    /// Makes an expander pin that the display does not use an input, or drives it low or high. See
    /// [`Hd44780::set_spare_pin`].
    ///
    /// # Errors
    ///
    /// [`Error::Config`] if the expander has no such pin, if the display uses it, or if it is to be
    /// an input on a 74HC595. Otherwise the [wiring errors](Error#wiring-errors).
    pub async fn set_spare_pin(&mut self, pin: u8, what: SparePin) -> Result<(), Error<B::Error>> {
        self.parts.bus.select_spare_pin(pin, what)?;
        self.act_on_bus(resting(&self.parts.bus), no_change).await
    }
}

/// An expander's spare pins.
impl<B: Bus + SparePins, D: DelayNs> Hd44780Polled<B, D> {
    /// Makes an expander pin that the display does not use an input, or drives it low or high. See
    /// [`Hd44780::set_spare_pin`].
    ///
    /// # Errors
    ///
    /// `WouldBlock` until it is done. [`Error::Config`] if the expander has no such pin, if the
    /// display uses it, or if it is to be an input on a 74HC595. Otherwise the [wiring
    /// errors](Error#wiring-errors).
    pub fn set_spare_pin(
        &mut self,
        now_us: u32,
        pin: u8,
        what: SparePin,
    ) -> nb::Result<(), Error<B::Error>> {
        self.begin(Call::SetSparePin(pin, what), |_, bus| {
            Ok(bus.select_spare_pin(pin, what)?)
        })?;
        self.act_on_bus(now_us, resting(&self.parts.bus))
    }
}

impl<B: ReadBus + SparePins, D: DelayNs> Hd44780<B, D> {
    /// Reads the expander's spare pins. Bit `n` is the level of pin `n`, and the display's pins
    /// read as 0.
    ///
    /// On an MCP230xx this first switches on the pull-ups of the spare inputs, which a PCF8574
    /// always has. So a button to ground reads 0 while it is pressed. Nothing is sent to the
    /// controller, and R/W need not be wired.
    ///
    /// # Errors
    ///
    /// Only the [wiring errors](Error#wiring-errors).
    pub fn read_spare_pins(&mut self) -> Result<u16, Error<B::Error>> {
        self.ask(ReadSparePins::RestFirst(resting(&self.parts.bus)))?;
        Ok(self.parts.bus.spare_levels())
    }
}

#[cfg(feature = "async")]
impl<B: AsyncReadBus<D> + SparePins, D: AsyncDelayNs> Hd44780Async<B, D> {
    /// Reads the expander's spare pins. Bit `n` is the level of pin `n`, and the display's pins
    /// read as 0. See [`Hd44780::read_spare_pins`].
    ///
    /// # Errors
    ///
    /// Only the [wiring errors](Error#wiring-errors).
    pub async fn read_spare_pins(&mut self) -> Result<u16, Error<B::Error>> {
        self.ask(ReadSparePins::RestFirst(resting(&self.parts.bus)))
            .await?;
        Ok(self.parts.bus.spare_levels())
    }
}
