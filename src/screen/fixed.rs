//! What only a fixed screen has.

use super::Screen;
use crate::charset::raw;
use crate::hash::Hash;
use crate::Fixed;

impl<const COLS: usize, const ROWS: usize, P: Fixed> Screen<COLS, ROWS, P> {
    /// A blank screen for the characters that [`fixed!`](crate::fixed!) has listed. It links no
    /// Unicode table, and every driver can flush it.
    ///
    /// ```
    /// use hd44780_kit::{fixed, Module, Screen};
    ///
    /// fixed!(Panel = Module::JHD659, "°");
    /// let mut screen = Screen::<16, 2, Panel>::fixed();
    /// screen.write_at(0, 0, "21°C");
    /// assert_eq!(screen.unlisted(), None);
    /// ```
    ///
    /// The build fails unless the screen is the size of the module.
    ///
    /// ```compile_fail,E0080
    /// hd44780_kit::fixed!(Panel = hd44780_kit::Module::JHD659);
    /// let screen = hd44780_kit::Screen::<20, 4, Panel>::fixed();
    /// ```
    pub const fn fixed() -> Self {
        const { P::MODULE.require_size(COLS, ROWS) };
        Self::BLANK
    }

    /// The first character on the screen that shows as `?` because it was not listed. This is for
    /// host tests.
    pub fn unlisted(&self) -> Option<char> {
        let cells = self.cells.as_flattened().iter();
        cells
            .filter_map(|cell| raw::unless_code(cell.character()))
            .find(|&c| P::REPERTOIRE.code(c).is_none())
    }

    /// The small driver's flush. It passes the column, row and code of each cell that has changed to
    /// `write`, or of every cell unless `flushed` shows that this screen was the display's last.
    /// Returns the new value for `flushed`.
    pub(crate) fn write_changes(
        &mut self,
        flushed: Option<Hash>,
        mut write: impl FnMut(u8, u8, u8),
    ) -> Hash {
        let mut hash = self.record.hash;
        let is_known = flushed == Some(hash);
        if !is_known {
            hash = Hash::START;
        }
        for (row, cells) in (0..).zip(&mut self.cells) {
            for (col, cell) in (0..).zip(cells) {
                let code = P::REPERTOIRE.code_of_cell(cell.character());
                if !is_known || code != cell.code() {
                    cell.set_code(code);
                    hash.add_word(u32::from_le_bytes([code, col, row, 0]));
                    write(col, row, code);
                }
            }
        }
        self.record.hash = hash;
        hash
    }
}
