//! A fixed-width part of a row, with its text aligned.

use super::cell::Cell;
use crate::charset::{Escape, Fonts};
use crate::{Align, Fit};
use core::fmt;

/// A writer for a fixed-width part of a row. See [`Screen::field`](super::Screen::field).
#[derive(Debug)]
pub struct Field<'a> {
    pub(super) cells: &'a mut [Cell],
    edited: &'a mut bool,
    fonts: Fonts,
    escape: Escape,
    align: Align,
    cut_mark: Option<char>,
    /// Cells of text so far.
    pub(super) len: usize,
    pub(super) fit: Fit,
}

impl<'a> Field<'a> {
    pub(super) fn new(
        cells: &'a mut [Cell],
        edited: &'a mut bool,
        fonts: Fonts,
        align: Align,
    ) -> Self {
        for cell in cells.iter_mut() {
            *edited |= cell.set(' ');
        }
        Self {
            cells,
            edited,
            fonts,
            escape: Escape::Outside,
            align,
            cut_mark: None,
            len: 0,
            fit: Fit::Whole,
        }
    }

    /// Shows `mark` in the last cell if the text that follows does not fit.
    ///
    /// `→` is in ROMs A00 and A02, and `…` is in [`ICONS`](crate::charset::font::ICONS).
    ///
    /// ```
    /// use hd44780_kit::{Align, Screen};
    ///
    /// let mut screen = Screen::<16, 2>::new();
    /// screen.field(0, 0, 6, Align::Left).with_cut_mark('→').write_str("Living room");
    /// assert_eq!((screen.get(4, 0), screen.get(5, 0)), (Some('n'), Some('→')));
    /// ```
    #[must_use]
    pub fn with_cut_mark(mut self, mark: char) -> Self {
        self.cut_mark = Some(self.fonts.single_cell(mark));
        self
    }

    /// Adds text. A line end counts as a space, and what does not fit is cut from the end.
    pub fn write_str(&mut self, text: &str) {
        let mut cells = self.fonts.cells(text).after(self.escape);
        for c in cells.by_ref().filter(|&c| c != '\r') {
            self.push(if c == '\n' { ' ' } else { c });
        }
        self.escape = cells.escape();
    }

    /// Makes `write!` work without importing `core::fmt::Write`.
    ///
    /// # Errors
    ///
    /// Only if a value fails to format itself.
    pub fn write_fmt(&mut self, args: fmt::Arguments<'_>) -> fmt::Result {
        fmt::write(self, args)
    }

    /// Whether all the text so far has fitted.
    pub const fn fit(&self) -> Fit {
        self.fit
    }

    pub(super) fn push(&mut self, c: char) {
        let Some(spare) = self.cells.len().checked_sub(self.len + 1) else {
            return self.cut();
        };
        let lead = self.align.lead(spare);
        let moves_left = lead < self.align.lead(spare + 1);
        // From the new cell backwards, each taking what its right-hand neighbour held.
        let mut carried = c;
        let text = self.cells.iter_mut().skip(lead).take(self.len + 1);
        for cell in text.rev().take(if moves_left { usize::MAX } else { 1 }) {
            let held = cell.character();
            *self.edited |= cell.set(carried);
            carried = held;
        }
        self.len += 1;
    }

    fn cut(&mut self) {
        self.fit = Fit::Overflow;
        if let (Some(mark), Some(last)) = (self.cut_mark, self.cells.last_mut()) {
            *self.edited |= last.set(mark);
        }
    }
}
