//! Writing along a row, through a window that shows part of a text.

use crate::charset::Escape;
use crate::quantity::NO_DIGIT;
use crate::{Canvas, Quantity};

/// A column or a width. It is signed, since a text that has scrolled starts left of the screen.
pub(super) type Cells = isize;

/// Something that can be written on one row.
pub trait Draw {
    /// Writes it. A value that can be edited calls [`Pen::bracket`] round the part that is being set.
    fn draw(&self, pen: &mut Pen<'_>);
}

/// How much of a number, a time or a date is written, from the most to the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Form {
    Whole,
    /// Without the unit, or without one field.
    Shorter,
    /// With only one field.
    Shortest,
    /// Without the brackets of an edit, too.
    Bare,
    /// A `#` in place of the digits.
    Hidden,
}

impl Form {
    pub(super) const ALL: [Self; 5] = [
        Self::Whole,
        Self::Shorter,
        Self::Shortest,
        Self::Bare,
        Self::Hidden,
    ];
}

/// Sets each cell of a row once, from left to right, so that a frame like the last one leaves the
/// screen with nothing to flush.
#[derive(Debug)]
#[repr(C)] // As for `Ui`.
pub struct Pen<'a> {
    pub(super) form: Form,
    /// Whether [`bracket`](Self::bracket) adds any.
    pub(super) has_brackets: bool,
    /// Whether the text has a number in it, and so must not be cut.
    pub(super) is_number: bool,
    canvas: Option<&'a mut Canvas<'a>>,
    /// For how many steps a text that is too long has been moving.
    pub(super) steps: u32,
    /// The first column that is not set yet.
    pub(super) col: Cells,
    row: usize,
    /// The column of the text's next cell, which shows if it is from `col` and before `end`.
    next: Cells,
    end: Cells,
}

impl<'a> Pen<'a> {
    pub(super) fn new(canvas: Option<&'a mut Canvas<'a>>) -> Self {
        Self {
            form: Form::Whole,
            has_brackets: false,
            is_number: false,
            steps: 0,
            col: 0,
            row: 0,
            next: 0,
            end: 0,
            canvas,
        }
    }

    pub(super) fn start_row(&mut self, row: usize) {
        (self.col, self.row) = (0, row);
    }

    /// Repeats `c` up to column `end`.
    #[inline(never)]
    pub(super) fn fill_to(&mut self, end: Cells, c: char) {
        let Some(canvas) = &mut self.canvas else {
            return;
        };
        while self.col < end {
            canvas.put(self.col as u8, self.row as u8, c);
            self.col += 1;
        }
    }

    /// Begins a text at column `start`. What is left of the pen or would pass column `end` is not
    /// shown.
    pub(super) fn begin(&mut self, start: Cells, end: Cells) {
        (self.next, self.end) = (start, end);
    }

    /// How many cells `write` would add.
    pub(super) fn measure(&mut self, write: impl FnOnce(&mut Self)) -> Cells {
        self.begin(0, 0);
        write(self);
        self.next
    }

    /// Adds one cell to the text.
    #[inline(never)]
    pub(super) fn put(&mut self, c: char) {
        self.next += 1;
        self.fill_to(self.next.min(self.end), c);
    }

    /// Adds text, in which a line end counts as a space.
    pub(super) fn text(&mut self, text: &str) {
        self.piece(text, Escape::Outside);
    }

    /// Adds a piece of a text. It may begin and end in the middle of an escape sequence.
    pub(super) fn piece(&mut self, text: &str, escape: Escape) -> Escape {
        let Some(canvas) = &mut self.canvas else {
            return escape;
        };
        let mut cells = canvas.fonts().cells(text).after(escape);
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
        self.is_number = true;
        if self.form == Form::Hidden {
            return self.put(NO_DIGIT.into());
        }
        number.write_digits(|byte| self.put(byte.into()));
    }

    /// Adds what `write` adds, in brackets if the value is being edited.
    pub(super) fn bracket(&mut self, write: impl FnOnce(&mut Self)) {
        self.put_bracket('[');
        write(self);
        self.put_bracket(']');
    }

    #[inline(never)]
    fn put_bracket(&mut self, bracket: char) {
        if self.has_brackets {
            self.put(bracket);
        }
    }

    /// Writes a whole text with `write`. If it is too long, it does not scroll but shows its end.
    pub(super) fn show_end(&mut self, write: impl Fn(&mut Self)) {
        let end = self.end;
        let width = self.measure(&write);
        self.begin(self.col.min(end - width), end);
        write(self);
        // The caller may be measuring too.
        self.next = width;
    }
}
