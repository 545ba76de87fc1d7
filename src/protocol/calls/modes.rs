//! Modes and settings. Each is sent even if the controller should hold it already.

use crate::instruction::bits::{with_bit, AUTOSCROLL, BLINK, DISPLAY_ON, INCREMENT, UNDERLINE};
use crate::protocol::registers::UNKNOWN;
use crate::protocol::scrolling::{self, SCROLLING};
use crate::protocol::{State, Trust};
use crate::{ConfigError, Direction, Error, FontSize, TextDirection};

impl State {
    pub fn set_display(&mut self, on: bool) {
        self.set_control(with_bit(self.wanted.modes.control, DISPLAY_ON, on));
    }

    pub fn set_cursor_visible(&mut self, visible: bool) {
        self.set_control(with_bit(self.wanted.modes.control, UNDERLINE, visible));
    }

    pub fn set_blink(&mut self, on: bool) {
        self.set_control(with_bit(self.wanted.modes.control, BLINK, on));
    }

    pub(in crate::protocol) fn set_control(&mut self, control: u8) {
        self.wanted.modes.control = control;
        self.registers.controls = [UNKNOWN; 2];
    }

    pub fn set_direction(&mut self, direction: TextDirection) {
        let forwards = direction == TextDirection::LeftToRight;
        self.set_entry(with_bit(self.wanted.modes.entry, INCREMENT, forwards));
    }

    pub fn set_autoscroll(&mut self, on: bool) {
        self.set_entry(with_bit(self.wanted.modes.entry, AUTOSCROLL, on));
    }

    pub(in crate::protocol) fn set_entry(&mut self, entry: u8) {
        let (before, cell, address) = (
            self.wanted.modes,
            self.cursor_cell(),
            self.wanted.cursor.address,
        );
        self.wanted.modes.entry = entry;
        self.registers.entry = UNKNOWN;
        self.scrolling = Some(&SCROLLING);
        // The cursor keeps its cell when the direction turns, and wraps again when autoscroll ends.
        if let Some(cell) = cell.filter(|_| entry != before.entry) {
            self.go_to_cell(cell);
            if !before.autoscrolls() || self.wanted.modes.autoscrolls() {
                self.wanted.cursor.address = address;
            }
        }
    }

    pub fn shift_display(&mut self, direction: Direction) {
        self.scrolling = Some(&SCROLLING);
        let left = direction == Direction::Left;
        self.wanted.modes.shift = scrolling::shifted(self.wanted.modes.shift, left, &self.geometry);
    }

    pub fn set_font_size<E>(
        &mut self,
        size: FontSize,
        bus_allows_tall: bool,
    ) -> Result<(), Error<E>> {
        let tall = size == FontSize::Dots5x10;
        let has_tall_font =
            bus_allows_tall && self.controller.has_tall_font && !self.geometry.two_lines();
        if tall && !has_tall_font {
            return Err(ConfigError::NoTallFont.into());
        }
        self.wanted.settings.set_tall(tall);
        // The controller takes a new font only as part of the wake-up.
        self.recover();
        self.trust = Trust::Unknown;
        Ok(())
    }

    pub fn set_contrast<E>(&mut self, contrast: u8) -> Result<(), Error<E>> {
        if !self.controller.has_contrast {
            return Err(ConfigError::NoContrast.into());
        }
        self.wanted.settings.set_contrast(contrast)?;
        Ok(())
    }

    pub fn set_brightness<E>(&mut self, brightness: u8) -> Result<(), Error<E>> {
        if !self.controller.has_brightness {
            return Err(ConfigError::NoDimming.into());
        }
        self.wanted.settings.brightness = brightness;
        Ok(())
    }
}
