//! The colour of an RGB backlight.

use super::light::select_backlight;
use super::prelude::*;
use crate::bus::{Color, ColorBacklight, Wiring};
use crate::module::Action;
use crate::ConfigError;

/// The colour of an RGB backlight.
impl<B: Bus + ColorBacklight, D: DelayNs> Hd44780<B, D> {
    /// Switches an RGB backlight on in a colour, which `set_backlight` then keeps.
    ///
    /// # Errors
    ///
    /// [`ConfigError::NoBacklight`] if the pin map has none. Otherwise the [wiring
    /// errors](Error#wiring-errors).
    pub fn set_backlight_color(&mut self, color: Color) -> Result<(), Error<B::Error>> {
        self.parts.bus.select_color(color);
        self.set_backlight(true)
    }

    /// Switches an RGB backlight on in any mix of red, green and blue, each from 0 to 255.
    /// `set_backlight` then keeps the colour, and `set_brightness` scales it.
    ///
    /// # Errors
    ///
    /// [`ConfigError::NoDimming`] if the lamps can only be switched, as on an MCP23017. Otherwise
    /// the [wiring errors](Error#wiring-errors).
    pub fn set_backlight_rgb(&mut self, rgb: [u8; 3]) -> Result<(), Error<B::Error>> {
        select_rgb(&mut self.parts.bus, rgb)?;
        self.act_on_bus(Action::Rest)
    }
}

/// The colour of an RGB backlight.
#[cfg(feature = "async")]
impl<B: AsyncBus<D> + ColorBacklight, D: AsyncDelayNs> Hd44780Async<B, D> {
    /// Switches an RGB backlight on in a colour, which `set_backlight` then keeps. See
    /// [`Hd44780::set_backlight_color`].
    ///
    /// # Errors
    ///
    /// [`ConfigError::NoBacklight`] if the pin map has none. Otherwise the [wiring
    /// errors](Error#wiring-errors).
    pub async fn set_backlight_color(&mut self, color: Color) -> Result<(), Error<B::Error>> {
        self.parts.bus.select_color(color);
        self.set_backlight(true).await
    }

    /// Switches an RGB backlight on in any mix of red, green and blue. See
    /// [`Hd44780::set_backlight_rgb`].
    ///
    /// # Errors
    ///
    /// [`ConfigError::NoDimming`] if the lamps can only be switched. Otherwise the [wiring
    /// errors](Error#wiring-errors).
    pub async fn set_backlight_rgb(&mut self, rgb: [u8; 3]) -> Result<(), Error<B::Error>> {
        select_rgb(&mut self.parts.bus, rgb)?;
        self.act_on_bus(Action::Rest, no_change).await
    }
}

/// The colour of an RGB backlight.
impl<B: Bus + ColorBacklight, D: DelayNs> Hd44780Polled<B, D> {
    /// Switches an RGB backlight on in a colour, which `set_backlight` then keeps. See
    /// [`Hd44780::set_backlight_color`].
    ///
    /// # Errors
    ///
    /// `WouldBlock` until it is done. [`ConfigError::NoBacklight`] if the pin map has none.
    /// Otherwise the [wiring errors](Error#wiring-errors).
    pub fn set_backlight_color(
        &mut self,
        now_us: u32,
        color: Color,
    ) -> nb::Result<(), Error<B::Error>> {
        self.begin(Call::SetBacklightColor(color), |_, bus| {
            bus.select_color(color);
            select_backlight(bus, true)
        })?;
        self.act_on_bus(now_us, Action::Rest)
    }

    /// Switches an RGB backlight on in any mix of red, green and blue. See
    /// [`Hd44780::set_backlight_rgb`].
    ///
    /// # Errors
    ///
    /// `WouldBlock` until it is done. [`ConfigError::NoDimming`] if the lamps can only be switched.
    /// Otherwise the [wiring errors](Error#wiring-errors).
    pub fn set_backlight_rgb(
        &mut self,
        now_us: u32,
        rgb: [u8; 3],
    ) -> nb::Result<(), Error<B::Error>> {
        self.begin(Call::SetBacklightRgb(rgb), |_, bus| select_rgb(bus, rgb))?;
        self.act_on_bus(now_us, Action::Rest)
    }
}

fn select_rgb<B: Wiring + ColorBacklight>(
    bus: &mut B,
    rgb: [u8; 3],
) -> Result<(), Error<B::Error>> {
    match bus.select_rgb(rgb) {
        true => select_backlight(bus, true),
        false => Err(ConfigError::NoDimming.into()),
    }
}
