//! The extended table of the ST7032 and the ST7036.

use crate::sim::controller::effect::Effect;
use crate::sim::controller::state::{Memory, State};
use crate::sim::fault::noise::Noise;
use crate::sim::panel::Chip;

impl State {
    /// It takes the place of the shift and CGRAM instructions.
    pub(super) fn execute_sitronix(&mut self, code: u8) -> Option<Effect> {
        match code {
            // The frame rate is not modelled.
            0x10..=0x1F => {
                self.quarter_bias = code & 8 != 0;
                self.more_lines = matches!(self.chip, Chip::St7036 { .. }) && code & 1 != 0;
            }
            0x40..=0x4F => self.point_at(Memory::Icons, code),
            0x50..=0x5F => {
                self.booster = code & 4 != 0;
                self.contrast = (self.contrast & 0x0F) | ((code & 3) << 4);
            }
            0x60..=0x6F => {
                let was_off = self.follower.is_none();
                self.follower = (code & 8 != 0).then_some(code & 7);
                if was_off && self.follower.is_some() {
                    return Some(Effect::FollowerStarted);
                }
            }
            0x70..=0x7F => self.contrast = (self.contrast & 0x30) | (code & 0x0F),
            _ => return None,
        }
        Some(Effect::Plain)
    }

    pub(super) fn flip_voltages(&mut self, noise: &mut Noise) {
        self.contrast = noise.byte() >> 2;
        self.follower = noise.flag().then_some(noise.byte() >> 5);
        self.quarter_bias = noise.flag();
    }
}
