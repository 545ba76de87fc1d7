//! Text wrapped at spaces into a rectangle.

use super::{wrap::Lines, Place};
use crate::{Align, AsCanvas, Canvas, Fit};

/// A rectangle that shows text wrapped at spaces, a page or a scroll position at a time.
///
/// A word is broken only if it is longer than a row, and an indent is dropped if its word does not
/// fit after it. A line end starts a new row, and a no-break space keeps two words together. Each
/// method takes `&mut` of a [`Screen`](crate::Screen) or a [`Canvas`], whose fonts decide how wide
/// the text is.
///
/// ```
/// use hd44780_kit::{widget::Paragraph, Fit, Screen};
///
/// const HELP: Paragraph = Paragraph::new(0, 0, 16, 2);
/// let text = "Hold the knob for three seconds to reset.";
///
/// let mut screen = Screen::<16, 2>::new();
/// assert_eq!(HELP.rows_needed(&mut screen, text), 4);
/// assert_eq!(HELP.pages_needed(&mut screen, text), 2);
///
/// let more_follows = HELP.draw_page(&mut screen, text, 0) == Fit::Overflow;
/// assert!(more_follows);
/// assert_eq!(screen.get(0, 1), Some('f')); // "for three"
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Paragraph {
    place: Place,
    height: u8,
    align: Align,
}

impl Paragraph {
    /// A rectangle of `width` columns and `height` rows, from its top left cell. It ends at the
    /// screen's edges.
    pub const fn new(col: u8, row: u8, width: u8, height: u8) -> Self {
        Self {
            place: Place { col, row, width },
            height,
            align: Align::Left,
        }
    }

    /// Sets where the text of each row sits. The default is left.
    #[must_use]
    pub const fn with_align(mut self, align: Align) -> Self {
        self.align = align;
        self
    }

    /// How many rows the whole of `text` takes at this width. Empty text takes none.
    pub fn rows_needed(&self, canvas: &mut impl AsCanvas, text: &str) -> usize {
        self.lines(&mut Canvas::for_text(canvas), text).count()
    }

    /// How many pages the whole of `text` takes. Empty text takes none.
    pub fn pages_needed(&self, canvas: &mut impl AsCanvas, text: &str) -> usize {
        let canvas = &mut Canvas::for_text(canvas);
        let height = usize::from(self.height_on(canvas));
        self.rows_needed(canvas, text).div_ceil(height.max(1))
    }

    /// Draws `text` scrolled up by `skipped_rows`. Returns [`Fit::Overflow`] if more follows below.
    pub fn draw_on(&self, canvas: &mut impl AsCanvas, text: &str, skipped_rows: usize) -> Fit {
        self.render(&mut Canvas::for_text(canvas), text, skipped_rows)
    }

    /// Draws one page of `text`, counting from 0. Returns [`Fit::Overflow`] if another follows.
    pub fn draw_page(&self, canvas: &mut impl AsCanvas, text: &str, page: usize) -> Fit {
        let canvas = &mut Canvas::for_text(canvas);
        let skipped_rows = page.saturating_mul(self.height_on(canvas).into());
        self.render(canvas, text, skipped_rows)
    }

    #[cfg_attr(target_arch = "avr", inline(never))] // It is far larger in its caller's stack frame.
    fn render(&self, canvas: &mut Canvas<'_>, text: &str, skipped_rows: usize) -> Fit {
        let columns = self.place.columns(canvas);
        let mut lines = self.lines(canvas, text).skip(skipped_rows);
        for row in self.place.row..self.place.row + self.height_on(canvas) {
            columns.clone().for_each(|col| canvas.put(col, row, ' '));
            if let Some(line) = lines.next() {
                let lead = self.align.lead(columns.len() - line.width);
                for (col, c) in columns.clone().skip(lead).zip(line.cells()) {
                    canvas.put(col, row, c);
                }
            }
        }
        match lines.next() {
            None => Fit::Whole,
            Some(_) => Fit::Overflow,
        }
    }

    fn lines<'t>(&self, canvas: &mut Canvas<'_>, text: &'t str) -> Lines<'t> {
        let width = self.place.columns(canvas).len();
        Lines::new(canvas.fonts().cells(text), width)
    }

    /// How many rows have a cell on `canvas`.
    fn height_on(&self, canvas: &Canvas<'_>) -> u8 {
        if self.place.columns(canvas).is_empty() {
            return 0;
        }
        canvas
            .rows()
            .saturating_sub(self.place.row)
            .min(self.height)
    }
}
