//! The backlight, the brightness and the contrast.

use super::prelude::*;
use crate::bus::Wiring;
use crate::module::Action;
use crate::protocol::Adjust;
use crate::ConfigError;

/// The backlight, the brightness and the contrast.
impl<B: Bus, D: DelayNs> Hd44780<B, D> {
    /// Switches the backlight at once. A new driver has it on.
    ///
    /// This sends nothing to the controller, so it also works before `init` or `attach`.
    ///
    /// # Errors
    ///
    /// [`ConfigError::NoBacklight`] if the wiring has no control of it. Otherwise the [wiring
    /// errors](Error#wiring-errors).
    pub fn set_backlight(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        select_backlight(&mut self.parts.bus, on)?;
        self.act_on_bus(Action::Rest)
    }

    /// Sets the brightness, from 0 to 255. A new driver has it at 255.
    ///
    /// This dims the backlight if the wiring can do that, and otherwise the display itself if it is
    /// an OLED or a VFD that can. A controller with only a few levels takes the nearest, and may
    /// not be dark at 0. A backlight that is switched off stays off, and has this brightness when
    /// it is next on.
    ///
    /// # Errors
    ///
    /// [`ConfigError::NoDimming`] if neither can be dimmed. Otherwise the [wiring
    /// errors](Error#wiring-errors).
    pub fn set_brightness(&mut self, brightness: u8) -> Result<(), Error<B::Error>> {
        if self.parts.bus.select_brightness(brightness) {
            self.act_on_bus(Action::Rest)
        } else {
            self.call(
                |state| state.set_brightness(brightness),
                &mut Adjust { planned: &mut 0 },
            )
        }
    }

    /// Sets the contrast, from 0 to 63, on a controller such as the ST7032 that makes its own LCD
    /// voltage.
    ///
    /// # Errors
    ///
    /// [`ConfigError::NoContrast`] on other controllers, and [`ConfigError::InvalidContrast`] above
    /// 63. Otherwise the [wiring errors](Error#wiring-errors).
    pub fn set_contrast(&mut self, contrast: u8) -> Result<(), Error<B::Error>> {
        self.call(
            |state| state.set_contrast(contrast),
            &mut Adjust { planned: &mut 0 },
        )
    }
}

/// The backlight, the brightness and the contrast.
#[cfg(feature = "async")]
impl<B: AsyncBus<D>, D: AsyncDelayNs> Hd44780Async<B, D> {
    /// Switches the backlight at once. A new driver has it on. See [`Hd44780::set_backlight`].
    ///
    /// # Errors
    ///
    /// [`ConfigError::NoBacklight`] if the wiring has no control of it. Otherwise the [wiring
    /// errors](Error#wiring-errors).
    pub async fn set_backlight(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        select_backlight(&mut self.parts.bus, on)?;
        self.act_on_bus(Action::Rest, no_change).await
    }

    /// Sets the brightness, from 0 to 255. A new driver has it at 255. See
    /// [`Hd44780::set_brightness`].
    ///
    /// # Errors
    ///
    /// [`ConfigError::NoDimming`] if neither can be dimmed. Otherwise the [wiring
    /// errors](Error#wiring-errors).
    pub async fn set_brightness(&mut self, brightness: u8) -> Result<(), Error<B::Error>> {
        if self.parts.bus.select_brightness(brightness) {
            self.act_on_bus(Action::Rest, no_change).await
        } else {
            self.call(
                |state| state.set_brightness(brightness),
                &mut Adjust { planned: &mut 0 },
            )
            .await
        }
    }

    /// Sets the contrast, from 0 to 63, on a controller such as the ST7032 that makes its own LCD
    /// voltage. See [`Hd44780::set_contrast`].
    ///
    /// # Errors
    ///
    /// [`ConfigError::NoContrast`] on other controllers, and [`ConfigError::InvalidContrast`] above
    /// 63. Otherwise the [wiring errors](Error#wiring-errors).
    pub async fn set_contrast(&mut self, contrast: u8) -> Result<(), Error<B::Error>> {
        self.call(
            |state| state.set_contrast(contrast),
            &mut Adjust { planned: &mut 0 },
        )
        .await
    }
}

/// The backlight, the brightness and the contrast.
impl<B: Bus, D: DelayNs> Hd44780Polled<B, D> {
    /// Switches the backlight at once. A new driver has it on. See [`Hd44780::set_backlight`].
    ///
    /// # Errors
    ///
    /// `WouldBlock` until it is done. [`ConfigError::NoBacklight`] if the wiring has no control of
    /// it. Otherwise the [wiring errors](Error#wiring-errors).
    pub fn set_backlight(&mut self, now_us: u32, on: bool) -> nb::Result<(), Error<B::Error>> {
        self.begin(Call::SetBacklight(on), |_, bus| select_backlight(bus, on))?;
        self.act_on_bus(now_us, Action::Rest)
    }

    /// Sets the brightness, from 0 to 255. A new driver has it at 255. See
    /// [`Hd44780::set_brightness`].
    ///
    /// # Errors
    ///
    /// `WouldBlock` until it is done. [`ConfigError::NoDimming`] if neither can be dimmed.
    /// Otherwise the [wiring errors](Error#wiring-errors).
    pub fn set_brightness(
        &mut self,
        now_us: u32,
        brightness: u8,
    ) -> nb::Result<(), Error<B::Error>> {
        // Only the call's first poll asks the bus, so the answer is kept for the later ones.
        let mut dims_backlight = false;
        self.begin(Call::SetBrightness(brightness), |state, bus| {
            dims_backlight = bus.select_brightness(brightness);
            match dims_backlight {
                true => Ok(()),
                false => state.set_brightness(brightness),
            }
        })?;
        self.planned.dims_backlight |= dims_backlight;
        match self.planned.dims_backlight {
            true => self.act_on_bus(now_us, Action::Rest),
            false => self.poll_adjustment(now_us),
        }
    }

    /// Sets the contrast, from 0 to 63, on a controller such as the ST7032 that makes its own LCD
    /// voltage. See [`Hd44780::set_contrast`].
    ///
    /// # Errors
    ///
    /// `WouldBlock` until it is done. [`ConfigError::NoContrast`] on other controllers, and
    /// [`ConfigError::InvalidContrast`] above 63. Otherwise the [wiring
    /// errors](Error#wiring-errors).
    pub fn set_contrast(&mut self, now_us: u32, contrast: u8) -> nb::Result<(), Error<B::Error>> {
        self.begin(Call::SetContrast(contrast), |state, _| {
            state.set_contrast(contrast)
        })?;
        self.poll_adjustment(now_us)
    }

    fn poll_adjustment(&mut self, now_us: u32) -> nb::Result<(), Error<B::Error>> {
        let mut planned = self.planned.script_bytes;
        let polled = self.poll(
            now_us,
            &mut Adjust {
                planned: &mut planned,
            },
        );
        self.planned.script_bytes = planned;
        self.planned.needs_wake_up_if_left = true;
        polled
    }
}

pub(super) fn select_backlight<B: Wiring>(bus: &mut B, on: bool) -> Result<(), Error<B::Error>> {
    match bus.select_backlight(on) {
        true => Ok(()),
        false => Err(ConfigError::NoBacklight.into()),
    }
}
