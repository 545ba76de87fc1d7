//! What the HD44780's relatives add to its instruction set.

mod ks0073;
mod sitronix;
mod us2066;

use super::{effect::Effect, state::State, table::Table};
use crate::sim::fault::noise::Noise;
use crate::sim::panel::Chip;

impl State {
    /// `None` if the code means what it does to an HD44780.
    pub(super) fn execute_own(&mut self, code: u8) -> Option<Effect> {
        match (self.chip, self.table) {
            // A WS0010 uses these shift codes to choose its mode and switch its power.
            (Chip::Ws0010, _) if matches!(code, 0x13 | 0x17 | 0x1B | 0x1F) => {
                (self.graphic, self.driving) = (code & 8 != 0, code & 4 != 0);
                Some(match code {
                    0x17 => Effect::TextModeSelected,
                    _ => Effect::Plain,
                })
            }
            (_, Table::Basic) => None,
            (_, Table::Special) => {
                matches!(code, 0x10..=0x1F | 0x40..=0x7F).then_some(Effect::Plain)
            }
            (Chip::Ks0073, _) => self.execute_ks0073(code),
            (Chip::Us2066, _) => self.execute_us2066(code),
            _ => self.execute_sitronix(code),
        }
    }

    /// Each chip has its own use for the three low bits of function set.
    pub(super) fn set_function(&mut self, code: u8) {
        let bit = |n: u8| code >> n & 1 == 1;
        (self.four_bit, self.two_lines) = (!bit(4), bit(3));
        match self.chip {
            Chip::Hd44780 | Chip::Aip31068 => self.tall = bit(2),
            Chip::Ws0010 => (self.tall, self.rom_bits) = (bit(2), code & 3),
            Chip::St7032 { .. } => self.table = Table::chosen(bit(0), false),
            Chip::St7036 { .. } => self.table = Table::chosen(bit(0) && !bit(1), bit(1)),
            Chip::Ks0073 => self.table = Table::chosen(bit(2), false),
            Chip::Us2066 => (self.four_bit, self.table) = (false, Table::chosen(bit(1), bit(0))),
            Chip::Pt6314 => self.dimming = code & 3,
        }
    }

    pub(super) fn flip_own_modes(&mut self, noise: &mut Noise) {
        match self.chip {
            Chip::Hd44780 | Chip::Aip31068 => {}
            Chip::Ws0010 => (self.graphic, self.rom_bits) = (noise.flag(), noise.byte() >> 6),
            Chip::St7032 { .. } => {
                self.table = Table::chosen(noise.flag(), false);
                self.flip_voltages(noise);
                self.booster = noise.flag();
            }
            Chip::St7036 { .. } => {
                self.table = Table::chosen(noise.flag(), noise.flag());
                (self.more_lines, self.booster) = (noise.flag(), noise.flag());
                self.flip_voltages(noise);
            }
            Chip::Ks0073 => {
                self.table = Table::chosen(noise.flag(), false);
                (self.more_lines, self.driving) = (noise.flag(), noise.flag());
            }
            Chip::Us2066 => self.flip_us2066(noise),
            Chip::Pt6314 => self.dimming = noise.byte() >> 6,
        }
    }
}
