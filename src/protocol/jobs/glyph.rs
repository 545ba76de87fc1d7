//! Writing a bitmap into a glyph slot.

use crate::instruction::bits::FIVE_DOTS;
use crate::module::{Address, Location};
use crate::protocol::{Job, State, Step, Work};

const ROWS: u8 = 8;
/// Ten rows of character, and one under the cursor.
const TALL_ROWS: u8 = 11;

/// The dots for one slot.
#[derive(Clone, Copy)]
pub(crate) struct Bitmap<'a> {
    pub slot: u8,
    /// Any rows that the font has beyond these are blank.
    pub rows: &'a [u8],
}

impl Bitmap<'_> {
    /// The address and the dots of a row, if the selected font has that row.
    pub fn row(&self, row: u8, state: &State) -> Option<(Address, u8)> {
        let rows = if state.wanted.settings.is_tall() {
            TALL_ROWS
        } else {
            ROWS
        };
        let dots = self.rows.get(usize::from(row)).copied().unwrap_or(0);
        (row < rows).then(|| (Address::Glyph(self.slot * ROWS + row), dots & FIVE_DOTS))
    }
}

impl State {
    /// Adds a byte of glyph memory to the step. Returns false if the step must be sent first.
    pub fn plan_glyph_byte(&mut self, address: Address, dots: u8, step: &mut Step) -> bool {
        let mut location = Location {
            controller: 0,
            address,
        };
        if self.prepare_write_at(location, step) == 0 {
            return false;
        }
        step.push(dots);
        location.address = self.geometry.memory.after(address);
        self.registers.counter = Some(location);
        true
    }
}

/// Writes a bitmap to every controller.
pub(crate) struct Upload<'a> {
    pub bitmap: Bitmap<'a>,
    /// How many rows have been planned.
    pub planned: &'a mut u8,
}

impl Job for Upload<'_> {
    fn plan(&mut self, state: &mut State, step: &mut Step) -> Work {
        while let Some((address, dots)) = self.bitmap.row(*self.planned, state) {
            if !state.plan_glyph_byte(address, dots, step) {
                return Work::More;
            }
            *self.planned += 1;
        }
        Work::Done
    }
}
