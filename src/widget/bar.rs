//! A horizontal bar.

use super::{
    scale::{steps_of, Scale},
    Place, Sample,
};
use crate::{AsCanvas, Canvas, Charset, Screen};
use core::ops::RangeInclusive;

const CELL_DOTS: u16 = 5;
/// A cell with no to four columns of dots lit.
const PARTS: [char; CELL_DOTS as usize] = [' ', '▎', '▍', '▋', '▊'];

/// A bar that grows to the right, one column of dots at a time.
///
/// ```
/// use hd44780_kit::{widget::Bar, Screen};
///
/// let mut screen = Screen::<16, 2>::new();
/// let (millivolts, copied, total) = (3_600_u32, 3_000_000_000, 4_000_000_000);
/// Bar::new(0, 0, 16).with_range(3_000..=4_200).draw_on(&mut screen, millivolts);
/// Bar::new(0, 1, 16).draw_fraction(&mut screen, copied, total);
/// assert_eq!((screen.get(7, 0), screen.get(11, 1)), (Some('█'), Some('█')));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Bar {
    place: Place,
    scale: Scale,
}

impl Bar {
    /// A bar of `width` cells for values from 0 to 100.
    pub const fn new(col: u8, row: u8, width: u8) -> Self {
        Self {
            place: Place { col, row, width },
            scale: Scale::PERCENT,
        }
    }

    /// Sets the values at which the bar is empty and full.
    #[must_use]
    pub const fn with_range(mut self, range: RangeInclusive<i32>) -> Self {
        self.scale = Scale::new(range);
        self
    }

    /// The characters to list in [`fixed!`](crate::fixed!) for this bar. They take four slots.
    pub const fn characters(&self) -> &'static str {
        "▎▍▋▊█"
    }

    /// Draws `value`, rounded down, so that the bar is full only from the top of its range.
    pub fn draw<const COLS: usize, const ROWS: usize>(
        &self,
        screen: &mut Screen<COLS, ROWS, impl Charset>,
        value: i32,
    ) {
        self.draw_on(screen, value);
    }

    /// [`draw`](Self::draw) for a screen or a [`Canvas`], and an integer of any type.
    pub fn draw_on(&self, canvas: &mut impl AsCanvas, value: impl Sample) {
        let dots = self.scale.steps(value.nearest_i32(), self.dots());
        self.light(&mut Canvas::for_widget(canvas), dots);
    }

    /// Draws `part` out of `whole`, rounded down, whatever the bar's range. Nothing out of nothing
    /// is an empty bar.
    pub fn draw_fraction(&self, canvas: &mut impl AsCanvas, part: u32, whole: u32) {
        self.light(
            &mut Canvas::for_widget(canvas),
            steps_of(part, whole, self.dots()),
        );
    }

    /// The columns of dots in a full bar.
    fn dots(&self) -> u16 {
        u16::from(self.place.width) * CELL_DOTS
    }

    fn light(&self, canvas: &mut Canvas<'_>, mut dots: u16) {
        for col in self.place.columns(canvas) {
            let cell = PARTS.get(usize::from(dots)).copied().unwrap_or('█');
            canvas.put(col, self.place.row, cell);
            dots = dots.saturating_sub(CELL_DOTS);
        }
    }
}
