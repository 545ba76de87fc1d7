//! Following a relative of the HD44780 in and out of its further tables of instructions.

use crate::sim::controller::{is_oled_setting, ENTER_OLED_TABLE, LEAVE_OLED_TABLE};
use crate::sim::panel::Chip;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tables {
    chip: Chip,
    extended: bool,
    /// The US2066 has a third table, in which even a function set's code is only a value.
    oled: bool,
    awaits_value: bool,
}

impl Tables {
    pub fn of(chip: Chip) -> Self {
        Self {
            chip,
            extended: false,
            oled: false,
            awaits_value: false,
        }
    }

    /// Takes the next instruction. Says what it is, unless it means what it does to an HD44780.
    pub fn extended(&mut self, code: u8) -> Option<&'static str> {
        let sitronix = self.chip.has_follower();
        if self.awaits_value {
            self.awaits_value = false;
        } else if self.chip == Chip::Us2066 && self.extended {
            self.awaits_value = self.oled && is_oled_setting(code);
            self.oled = code == ENTER_OLED_TABLE || (self.oled && code != LEAVE_OLED_TABLE);
        }
        match code {
            _ if self.oled => Some("OLED setting"),
            0x20..=0x3F => {
                let selector = match self.chip {
                    Chip::Us2066 => 0x02,
                    Chip::Ks0073 => 0x04,
                    _ => u8::from(sitronix),
                };
                self.extended = code & selector != 0;
                None
            }
            _ if !self.extended || code == 0x01 => None,
            _ if !sitronix => Some("extended instruction"),
            0x10..=0x1F => Some("bias and frame rate"),
            0x40..=0x4F => Some("icon address"),
            0x50..=0x5F => Some("booster, icons and upper bits of contrast"),
            0x60..=0x6F => Some("voltage follower"),
            0x70..=0x7F => Some("lower bits of contrast"),
            _ => None,
        }
    }
}

/// Whether data goes to CGRAM after this instruction of the HD44780's.
pub fn in_cgram_after(code: u8, before: bool) -> bool {
    match code {
        0x40..=0x7F => true,
        // Clear, return home, or a DDRAM address
        0x01..=0x03 | 0x80.. => false,
        _ => before,
    }
}
