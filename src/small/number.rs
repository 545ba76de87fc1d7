//! A number at the cursor, whole or not at all.

use super::Hd44780Small;
use crate::bus::Bus;
use crate::charset::{plain, Escape};
use crate::{Error, Fixed, Quantity};
use embedded_hal::delay::DelayNs;

/// Numbers.
impl<B: Bus, D: DelayNs, P: Fixed> Hd44780Small<B, D, P> {
    /// Writes a [`Quantity`], or an integer of up to 32 bits, at the right of the next `width` cells.
    /// If it does not fit with its unit, they fill with `#`. The cells end with the row, so a number
    /// never wraps.
    ///
    /// # Errors
    ///
    /// Only the [wiring errors](Error#wiring-errors).
    pub fn write_number(
        &mut self,
        number: impl Into<Quantity>,
        width: u8,
    ) -> Result<(), Error<B::Error>> {
        self.wake_up_if_due();
        self.put_number(&number.into(), width);
        self.finish()
    }

    fn put_number(&mut self, number: &Quantity, width: u8) {
        let Some(cell) = self.next_cell() else {
            return;
        };
        let width = width.min(Self::GEOMETRY.cols - cell.col);
        let unit_cells = cells_of(number.unit()).count();
        let unit = number.write_right_aligned(width, unit_cells, &mut |code| self.put(code));
        cells_of(unit).for_each(|c| self.put_character(c));
    }
}

/// The characters of a unit that take a cell. A line end counts as a space.
fn cells_of(unit: &str) -> impl Iterator<Item = char> + '_ {
    let mut escape = Escape::Outside;
    unit.chars()
        .filter_map(move |c| match plain::shown(c, &mut escape)? {
            '\r' => None,
            '\n' => Some(' '),
            c => Some(c),
        })
}
