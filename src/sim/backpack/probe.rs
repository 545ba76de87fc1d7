//! What a circuit or a replay asks of a board.

use super::board::Board;
use crate::sim::Line;

impl Board {
    pub(crate) fn pin_of(&self, line: Line) -> Option<u8> {
        let pins = self.lines[line as usize];
        (pins != 0).then_some(pins.trailing_zeros() as u8)
    }

    /// Whether an expander with this many pins has all that the board uses.
    pub(crate) fn fits(&self, pins: u8) -> bool {
        let mut used = self.lines.iter().chain(&self.lights);
        used.all(|&pin| u32::from(pin) >> pins == 0)
    }
}
