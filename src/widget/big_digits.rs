//! Digits two or four rows tall.

use super::digit_shapes::{Shapes, DIGIT_COLUMNS, FOUR_ROWS, MINUS, TWO_ROWS};
use super::Place;
use crate::charset::{Escape, Fonts};
use crate::{Align, AsCanvas, Canvas, Charset, Fit, Screen};
use core::{fmt, ops::Range};

/// A field of large digits.
///
/// Digits, `-` and space are three columns wide, with one between two of them. Anything else, such
/// as `.`, `:` or a unit, takes one column at its normal size. So `12:34` needs 15 columns.
///
/// ```
/// use hd44780_kit::{widget::BigDigits, Screen};
///
/// let mut screen = Screen::<16, 2>::new();
/// let (hour, minute) = (7, 5);
/// BigDigits::two_rows(0, 0, 16).draw_args(&mut screen, format_args!("{hour:2}:{minute:02}"));
/// assert_eq!(screen.get(6, 1), Some('█'));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct BigDigits {
    place: Place,
    align: Align,
    shapes: &'static Shapes,
}

impl BigDigits {
    /// A field two rows tall and `width` columns wide, from its top left cell.
    pub const fn two_rows(col: u8, row: u8, width: u8) -> Self {
        Self::new(Place { col, row, width }, &TWO_ROWS)
    }

    /// A field four rows tall and `width` columns wide, from its top left cell.
    pub const fn four_rows(col: u8, row: u8, width: u8) -> Self {
        Self::new(Place { col, row, width }, &FOUR_ROWS)
    }

    const fn new(place: Place, shapes: &'static Shapes) -> Self {
        Self {
            place,
            align: Align::Left,
            shapes,
        }
    }

    /// Sets where text sits in the field. The default is left.
    #[must_use]
    pub const fn with_align(mut self, align: Align) -> Self {
        self.align = align;
        self
    }

    /// The characters to list in [`fixed!`](crate::fixed!) for these digits.
    pub const fn characters(&self) -> &'static str {
        match self.shapes.rows {
            2 => "▔▂🮀█",
            _ => "▀▄█",
        }
    }

    /// Draws `text`. What does not fit the field's width is cut from the end, between characters.
    pub fn draw<const COLS: usize, const ROWS: usize>(
        &self,
        screen: &mut Screen<COLS, ROWS, impl Charset>,
        text: &str,
    ) -> Fit {
        self.draw_on(screen, text)
    }

    /// [`draw`](Self::draw) for a screen or a [`Canvas`].
    pub fn draw_on(&self, canvas: &mut impl AsCanvas, text: &str) -> Fit {
        self.render(&mut for_digits(canvas), |pen| pen.write(text))
    }

    /// [`draw`](Self::draw) for `format_args!`, which it formats twice. A value that fails to format
    /// itself counts as an overflow.
    pub fn draw_args<const COLS: usize, const ROWS: usize>(
        &self,
        screen: &mut Screen<COLS, ROWS, impl Charset>,
        args: fmt::Arguments<'_>,
    ) -> Fit {
        self.draw_args_on(screen, args)
    }

    /// [`draw_args`](Self::draw_args) for a screen or a [`Canvas`].
    pub fn draw_args_on(&self, canvas: &mut impl AsCanvas, args: fmt::Arguments<'_>) -> Fit {
        self.render(&mut for_digits(canvas), |pen| {
            pen.fits &= fmt::write(pen, args).is_ok()
        })
    }

    fn render(&self, canvas: &mut Canvas<'_>, text: impl Fn(&mut Pen<'_>)) -> Fit {
        let fonts = canvas.fonts();
        let mut columns = self.place.columns(canvas);
        let mut set = |col, row, c| canvas.put(col, self.place.row.saturating_add(row), c);
        for row in 0..self.shapes.rows {
            columns.clone().for_each(|col| set(col, row, ' '));
        }
        let write = |free, set: &mut dyn FnMut(u8, u8, char)| {
            let mut pen = Pen {
                set,
                fonts,
                escape: Escape::Outside,
                shapes: self.shapes,
                free,
                after_wide: false,
                fits: true,
            };
            text(&mut pen);
            (pen.free.len(), pen.fits)
        };
        let (spare, _) = write(columns.clone(), &mut |_, _, _| {});
        columns.start = columns.start.saturating_add(self.align.lead(spare) as u8);
        match write(columns, &mut set) {
            (_, true) => Fit::Whole,
            (_, false) => Fit::Overflow,
        }
    }
}

/// Big digits are drawn with blocks, and whatever is between them is text.
fn for_digits(target: &mut impl AsCanvas) -> Canvas<'_> {
    Canvas::for_text(target);
    Canvas::for_widget(target)
}

/// Lays characters out from left to right.
struct Pen<'a> {
    /// Takes a column, and a row of the field.
    set: &'a mut dyn FnMut(u8, u8, char),
    fonts: Fonts,
    escape: Escape,
    shapes: &'static Shapes,
    free: Range<u8>,
    after_wide: bool,
    fits: bool,
}

impl Pen<'_> {
    fn write(&mut self, text: &str) {
        let mut cells = self.fonts.cells(text).after(self.escape);
        for c in cells.by_ref().filter(|c| !c.is_ascii_control()) {
            self.push(c);
        }
        self.escape = cells.escape();
    }

    fn push(&mut self, c: char) {
        let shape = match c {
            '0'..='9' => Some(c as u8 - b'0'),
            '-' => Some(MINUS),
            _ => None,
        };
        let is_wide = shape.is_some() || c == ' ';
        let gap = u8::from(self.after_wide && is_wide);
        let width = if is_wide { DIGIT_COLUMNS } else { 1 };
        self.fits &= usize::from(gap + width) <= self.free.len();
        if !self.fits {
            return;
        }
        let left = self.free.start + gap;
        self.free.start = left + width;
        self.after_wide = is_wide;

        let rows = self.shapes.rows;
        if let Some(shape) = shape {
            for row in 0..rows {
                let cells = self.shapes.slice(shape, row).unwrap_or_default();
                for (col, &cell) in (left..left + width).zip(&cells) {
                    (self.set)(col, row, cell);
                }
            }
        } else if c == ':' {
            // Full stops cost no glyph slot.
            (self.set)(left, (rows / 2).saturating_sub(1), '.');
            (self.set)(left, rows / 2, '.');
        } else {
            (self.set)(left, rows.saturating_sub(1), c);
        }
    }
}

impl fmt::Write for Pen<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.write(text);
        Ok(())
    }
}
