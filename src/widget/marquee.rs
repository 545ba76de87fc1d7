//! Text that scrolls through a field.

use super::Place;
use crate::{AsCanvas, Canvas, Charset, Screen};
use core::iter::repeat;

/// A field through which text too long for it scrolls to the left, round and round.
///
/// ```
/// use hd44780_kit::{widget::Marquee, Screen};
///
/// let mut screen = Screen::<16, 2>::new();
/// let uptime_ms = 1_200;
/// Marquee::new(0, 0, 8).draw(&mut screen, "Now playing: silence", uptime_ms / 300);
/// assert_eq!(screen.get(0, 0), Some('p'));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Marquee {
    place: Place,
    gap: u8,
}

impl Marquee {
    /// A marquee of `width` cells, with three spaces between the text's end and its start.
    pub const fn new(col: u8, row: u8, width: u8) -> Self {
        Self {
            place: Place { col, row, width },
            gap: 3,
        }
    }

    /// Sets the number of spaces between the text's end and its start.
    #[must_use]
    pub const fn with_gap(mut self, cells: u8) -> Self {
        self.gap = cells;
        self
    }

    /// Draws `text` as it stands after scrolling by `step` cells. Text that fits stands still. A
    /// line end counts as a space.
    pub fn draw<const COLS: usize, const ROWS: usize>(
        &self,
        screen: &mut Screen<COLS, ROWS, impl Charset>,
        text: &str,
        step: u32,
    ) {
        self.draw_on(screen, text, step);
    }

    /// [`draw`](Self::draw) for a screen or a [`Canvas`].
    pub fn draw_on(&self, canvas: &mut impl AsCanvas, text: &str, step: u32) {
        self.render(&mut Canvas::for_text(canvas), text, step);
    }

    fn render(&self, canvas: &mut Canvas<'_>, text: &str, step: u32) {
        let columns = self.place.columns(canvas);
        let cells = canvas.fonts().cells(text).filter(|&c| c != '\r');
        let len = cells.clone().count();
        let (period, step) = if len > columns.len() {
            (len.saturating_add(self.gap.into()), step)
        } else {
            (columns.len(), 0)
        };
        let skipped =
            u32::try_from(period).map_or(step, |period| step.checked_rem(period).unwrap_or(0));
        let endless = cells.chain(repeat(' ')).take(period).cycle();
        for (col, c) in columns.zip(endless.skip(skipped as usize)) {
            canvas.put(col, self.place.row, if c == '\n' { ' ' } else { c });
        }
    }
}
