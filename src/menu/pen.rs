//! Writing along a row, through a window that shows part of a text.

use crate::charset::Escape;
use crate::{Canvas, Quantity};

/// Something that can be written on one row.
pub trait Draw {
    fn draw(&self, pen: &mut Pen<'_>);
}

/// A text in the brackets that mark an edit.
pub(super) struct Bracketed<'a>(pub(super) &'a dyn Draw);

impl Draw for Bracketed<'_> {
    fn draw(&self, pen: &mut Pen<'_>) {
        pen.bracket(true, |pen| self.0.draw(pen));
    }
}

/// Sets each cell of a row once, from left to right, so that a frame like the last one leaves the
/// screen with nothing to flush.
#[derive(Debug)]
pub struct Pen<'a> {
    canvas: &'a mut Canvas<'a>,
    col: usize,
    row: usize,
    /// The window ends before this column, and hides the text's first `skipped` cells.
    end: usize,
    skipped: usize,
    /// How many cells the text has so far, shown or not.
    width: usize,
    /// How many of those must not be cut off at the right, if it is not 0.
    pub(super) anchor: usize,
}

impl<'a> Pen<'a> {
    pub(super) fn new(canvas: &'a mut Canvas<'a>) -> Self {
        Self {
            canvas,
            col: 0,
            row: 0,
            end: 0,
            skipped: 0,
            width: 0,
            anchor: 0,
        }
    }

    pub(super) fn col(&self) -> usize {
        self.col
    }

    pub(super) fn start_row(&mut self, row: usize) {
        (self.col, self.row) = (0, row);
    }

    /// Repeats `c` up to column `end`.
    #[inline(never)]
    pub(super) fn fill_to(&mut self, end: usize, c: char) {
        while self.col < end {
            self.canvas.put(self.col as u8, self.row as u8, c);
            self.col += 1;
        }
    }

    /// Writes `text`, less its first `skipped` cells and whatever would pass column `end`.
    #[inline(never)]
    pub(super) fn window(&mut self, end: usize, skipped: usize, text: &dyn Draw) {
        (self.end, self.skipped) = (end, skipped);
        (self.width, self.anchor) = (0, 0);
        text.draw(self);
    }

    pub(super) fn measure(&mut self, text: &dyn Draw) -> usize {
        self.window(0, 0, text);
        self.width
    }

    /// Adds one cell to the text.
    pub(super) fn put(&mut self, c: char) {
        if self.width >= self.skipped && self.col < self.end {
            self.fill_to(self.col + 1, c);
        }
        self.width = self.width.wrapping_add(1);
    }

    /// Adds text, in which a line end counts as a space.
    pub(super) fn text(&mut self, text: &str) {
        self.piece(text, Escape::Outside);
    }

    /// Adds a piece of a text. It may begin and end in the middle of an escape sequence.
    pub(super) fn piece(&mut self, text: &str, escape: Escape) -> Escape {
        let mut cells = self.canvas.use_text().cells(text).after(escape);
        for c in cells.by_ref() {
            match c {
                '\r' => {}
                '\n' => self.put(' '),
                _ => self.put(c),
            }
        }
        cells.escape()
    }

    /// Adds a number without its unit.
    pub(super) fn digits(&mut self, number: &Quantity) {
        number.write_digits(|byte| self.put(byte.into()));
    }

    /// Adds what `write` adds, in the brackets that mark an edit if `is_edited`.
    pub(super) fn bracket(&mut self, is_edited: bool, write: impl FnOnce(&mut Self)) {
        if is_edited {
            self.put('[');
        }
        write(self);
        if is_edited {
            self.put(']');
        }
    }

    /// Asks that a text too long for its window should not scroll, but stay on what was just added.
    pub(super) fn keep_in_view(&mut self) {
        self.anchor = self.width;
    }
}
