//! What each instruction does to a controller's state.

use super::effect::Effect;
use super::state::{Memory, State};
use super::table::Table;
use crate::sim::panel::Panel;

impl State {
    pub(crate) fn write_data(&mut self, byte: u8) {
        if self.oled.take_value(Table::Extended, byte) {
            return;
        }
        *self.addressed() = byte;
        self.step(self.increment);
        if self.entry_shift && self.memory == Memory::Ddram {
            self.shift_display(self.increment);
        }
    }

    pub(crate) fn execute(&mut self, code: u8, panel: &Panel) -> Effect {
        if let Some(effect) = self.execute_own(code) {
            return effect;
        }
        let bit = |n: u8| code >> n & 1 == 1;
        match code {
            0x00 => {}
            0x01 => {
                self.ddram.fill(b' ');
                (self.shift, self.increment) = (0, true);
                if panel.clear_homes {
                    self.point_at(Memory::Ddram, 0);
                }
                return Effect::Cleared;
            }
            0x02..=0x03 => {
                self.shift = 0;
                self.point_at(Memory::Ddram, 0);
                return Effect::Homed;
            }
            0x04..=0x07 => (self.increment, self.entry_shift) = (bit(1), bit(0)),
            0x08..=0x0F => (self.display_on, self.cursor, self.blink) = (bit(2), bit(1), bit(0)),
            0x10..=0x17 => {
                self.step(bit(2));
                if self.memory == Memory::Ddram {
                    return Effect::Addressed;
                }
            }
            0x18..=0x1F => self.shift_display(!bit(2)),
            0x20..=0x3F => self.set_function(code),
            0x40..=0x7F => {
                self.point_at(Memory::Cgram, code);
                return Effect::Addressed;
            }
            0x80..=0xFF => {
                let address = code & 0x7F;
                self.point_at(Memory::Ddram, address);
                if self.address != address {
                    return Effect::UndefinedAddress(address);
                }
                return Effect::Addressed;
            }
        }
        Effect::Plain
    }
}
