//! What only a fixed screen has.

use super::{Canvas, Screen};
use crate::charset::raw;
use crate::hash::Hash;
use crate::{Fixed, Geometry};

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
}

impl Canvas<'_> {
    /// The small driver's flush. It passes the code of each cell that has changed to `write`, with its
    /// column and row unless it follows the last in memory. Every cell counts as changed unless
    /// `flushed` shows that this screen was the display's last. Returns the new value for `flushed`.
    pub(crate) fn write_changes<P: Fixed>(
        &mut self,
        flushed: Option<Hash>,
        mut write: impl FnMut(Option<(u8, u8)>, u8),
    ) -> Hash {
        let mut hash = self.record.hash;
        let is_known = flushed == Some(hash);
        if !is_known {
            hash = Hash::START;
        }
        let mut follows_on = false;
        let Geometry { cols, rows, .. } = P::MODULE.geometry;
        let order = &const { P::MODULE.geometry.rows_in_memory_order() };
        for &(row, continues) in order.iter().take(rows.into()) {
            follows_on &= continues;
            let start = usize::from(row) * usize::from(cols);
            let cells = self
                .cells
                .get_mut(start..start + usize::from(cols))
                .unwrap_or_default();
            for (col, cell) in (0..).zip(cells) {
                let code = cell.fixed_code(&P::REPERTOIRE);
                let has_changed = !is_known || code != cell.code();
                if has_changed {
                    cell.set_code(code);
                    // The right half of a split 16x1 is elsewhere in memory.
                    follows_on &= col != const { P::MODULE.geometry.span_len };
                    if !follows_on {
                        // No code looks like this word.
                        hash.add_word(u32::from_le_bytes([col, row + 1, 0, 0]));
                    }
                    hash.add(code);
                    write((!follows_on).then_some((col, row)), code);
                }
                follows_on = has_changed;
            }
        }
        self.record.hash = hash;
        hash
    }
}
