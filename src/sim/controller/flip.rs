//! What noise does to a controller's modes.

use super::state::{Memory, State};
use crate::sim::fault::noise::Noise;

impl State {
    pub(crate) fn flip_modes(&mut self, noise: &mut Noise) {
        self.display_on = noise.flag();
        self.cursor = noise.flag();
        self.blink = noise.flag();
        self.increment = noise.flag();
        self.entry_shift = noise.flag();
        self.two_lines = noise.flag();
        self.tall = noise.flag() && self.chip.has_tall_font();
        self.shift = noise.byte() % self.cells();
        self.four_bit = noise.flag() && self.chip.is_parallel();
        self.half_byte = self.half_byte.filter(|_| self.four_bit);
        let memory = if noise.flag() {
            Memory::Cgram
        } else {
            Memory::Ddram
        };
        self.point_at(memory, noise.byte() >> 1);
        self.flip_own_modes(noise);
    }
}
