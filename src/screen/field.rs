//! A fixed-width part of a row, with its text aligned.

use super::lent::has_any_text_screen;
use super::right_to_left::RightToLeft;
use super::{cell::Cell, pieces};
use crate::charset::{single_cell, Escape, Fonts};
use crate::{Align, Fit};
use core::fmt;

/// A writer for a fixed-width part of a row. See [`Screen::field`](super::Screen::field).
///
/// ```
/// use hd44780_kit::{Align, Quantity, Screen};
///
/// let mut screen = Screen::<16, 1>::new();
/// screen.field(0, 0, 8, Align::Left).write_str("Outside");
/// let celsius = Quantity::new(-35).with_decimals(1).with_unit("°C");
/// screen.field(8, 0, 8, Align::Right).write_number(celsius);
/// assert_eq!(format!("{screen:?}"), r#"Screen ["Outside   -3.5°C"]"#);
/// ```
#[derive(Debug)]
pub struct Field<'a> {
    pub(super) cells: &'a mut [Cell],
    pub(super) edited: &'a mut bool,
    pub(super) fonts: Fonts,
    pub(super) escape: Escape,
    pub(super) align: Align,
    pub(super) cut_mark: Option<char>,
    /// Cells of text so far.
    pub(super) len: usize,
    pub(super) fit: Fit,
    pub(super) right_to_left: Option<RightToLeft>,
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
            right_to_left: None,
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
        let is_any_text = self.fonts.reads_any_text() && has_any_text_screen();
        self.cut_mark = Some(single_cell(mark, is_any_text));
        self
    }

    /// Adds text. A line end counts as a space, and what does not fit is cut from the end.
    #[cfg_attr(target_arch = "avr", inline(never))] // It is far larger in its caller's stack frame.
    pub fn write_str(&mut self, text: &str) {
        if let Some(state) = self.right_to_left {
            return (state.write)(self, state, text);
        }
        let mut cells = self.fonts.cells(text).after(self.escape);
        for c in cells.by_ref().filter(|&c| c != '\r') {
            self.push(if c == '\n' { ' ' } else { c });
        }
        self.escape = cells.escape();
    }

    /// Makes `write!` work without importing `core::fmt::Write`.
    ///
    /// What does not fit is cut, and that goes for a number too: -121 in three cells reads `-12`.
    /// [`write_number`](Self::write_number) shows a number whole or not at all.
    ///
    /// # Errors
    ///
    /// Only if a value fails to format itself.
    pub fn write_fmt(&mut self, args: fmt::Arguments<'_>) -> fmt::Result {
        pieces::write(args, &mut |text: &str| self.write_str(text))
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
        let last = lead + self.len;
        let moved = self
            .cells
            .get_mut(if moves_left { lead } else { last }..last + 1);
        for cell in moved.unwrap_or_default().iter_mut().rev() {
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
