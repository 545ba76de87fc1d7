//! The switches, the backlight and the user's glyphs.

use super::Hd44780Small;
use crate::bus::Bus;
use crate::instruction::bits::{with_bit, BLINK, DISPLAY_ON, FIVE_DOTS, UNDERLINE};
use crate::{ConfigError, Error, Fixed};
use embedded_hal::delay::DelayNs;

/// Modes, the backlight and glyphs.
impl<B: Bus, D: DelayNs, P: Fixed> Hd44780Small<B, D, P> {
    /// Shows or hides everything. The display's memory keeps the text.
    ///
    /// # Errors
    ///
    /// Only the [wiring errors](Error#wiring-errors).
    pub fn set_display(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.switch(DISPLAY_ON, on)
    }

    /// Shows or hides the underline at the cursor.
    ///
    /// # Errors
    ///
    /// Only the [wiring errors](Error#wiring-errors).
    pub fn set_cursor_visible(&mut self, visible: bool) -> Result<(), Error<B::Error>> {
        self.switch(UNDERLINE, visible)
    }

    /// Starts or stops the blinking block at the cursor.
    ///
    /// # Errors
    ///
    /// Only the [wiring errors](Error#wiring-errors).
    pub fn set_blink(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.switch(BLINK, on)
    }

    /// Switches the backlight at once. A new driver has it on. This sends nothing to the controller.
    ///
    /// # Errors
    ///
    /// [`ConfigError::NoBacklight`] if the wiring has no control of it. Otherwise the [wiring
    /// errors](Error#wiring-errors).
    pub fn set_backlight(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        if !self.bus.select_backlight(on) {
            return Err(ConfigError::NoBacklight.into());
        }
        self.rest();
        self.finish()
    }

    /// Fills a free slot with a glyph. The cursor stays where it was. See
    /// [`Hd44780::define_glyph`](crate::Hd44780::define_glyph).
    ///
    /// The glyphs of [`fixed!`](crate::fixed!) fill the slots from 7 downwards, so the free ones
    /// start at 0.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidSlot`] if the slot is not free. Otherwise the [wiring
    /// errors](Error#wiring-errors).
    pub fn define_glyph(&mut self, slot: u8, mut rows: [u8; 8]) -> Result<(), Error<B::Error>> {
        if slot >= P::REPERTOIRE.first_slot() {
            return Err(Error::InvalidSlot(slot));
        }
        rows.iter_mut().for_each(|dots| *dots &= FIVE_DOTS);
        self.wake_up_if_due();
        self.hide_cursor();
        self.upload(slot, &rows);
        self.finish()
    }

    fn switch(&mut self, bit: u8, on: bool) -> Result<(), Error<B::Error>> {
        self.wake_up_if_due();
        self.wanted.control = with_bit(self.wanted.control, bit, on);
        self.instruction(self.wanted.control_without_cursor());
        self.is_cursor_shown = false;
        self.place_cursor = Some(Self::place_cursor);
        self.finish()
    }
}
