//! A small graph of recent values.

use super::{scale::Scale, Place, Sample};
use crate::{AsCanvas, Canvas, Charset, Screen};
use core::{borrow::Borrow, ops::RangeInclusive};

const CELL_ROWS: u8 = 8;
/// The lower blocks, one to eight rows high, follow this code point.
const BEFORE_BLOCKS: u32 = '▁' as u32 - 1;

/// A graph one row high, with a column for each sample and the newest on the right.
///
/// ```
/// use hd44780_kit::{widget::Sparkline, Screen};
///
/// let mut screen = Screen::<16, 2>::new();
/// Sparkline::new(0, 1, 16).with_range(-20..=20).draw(&mut screen, [-15, 3, 18]);
/// assert_eq!([12, 13, 14, 15].map(|col| screen.get(col, 1)), [' ', '▂', '▆', '█'].map(Some));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Sparkline {
    place: Place,
    scale: Scale,
    levels: u8,
}

impl Sparkline {
    /// A graph of `width` samples from 0 to 100, in four levels.
    pub const fn new(col: u8, row: u8, width: u8) -> Self {
        Self {
            place: Place { col, row, width },
            scale: Scale::PERCENT,
            levels: 4,
        }
    }

    /// Sets the values that the levels divide equally. Others show as the lowest or highest level.
    #[must_use]
    pub const fn with_range(mut self, range: RangeInclusive<i32>) -> Self {
        self.scale = Scale::new(range);
        self
    }

    /// Sets how many heights a column can have, limited to 2 to 8. Each but the highest takes a
    /// glyph slot.
    #[must_use]
    pub const fn with_levels(mut self, levels: u8) -> Self {
        self.levels = match levels {
            ..2 => 2,
            2..CELL_ROWS => levels,
            _ => CELL_ROWS,
        };
        self
    }

    /// The characters to list in [`fixed!`](crate::fixed!) for this graph's levels.
    pub const fn characters(&self) -> &'static str {
        match self.levels {
            2 => "▄█",
            3 => "▂▅█",
            4 => "▂▄▆█",
            5 => "▁▃▄▆█",
            6 => "▁▂▄▅▆█",
            7 => "▁▂▃▄▅▆█",
            _ => "▁▂▃▄▅▆▇█",
        }
    }

    /// Draws the last of `samples`, which run from oldest to newest. A column with no sample is
    /// blank.
    pub fn draw<const COLS: usize, const ROWS: usize>(
        &self,
        screen: &mut Screen<COLS, ROWS, impl Charset>,
        samples: impl IntoIterator<Item: Borrow<i32>, IntoIter: DoubleEndedIterator>,
    ) {
        self.draw_on(screen, samples.into_iter().map(|sample| *sample.borrow()));
    }

    /// [`draw`](Self::draw) for a screen or a [`Canvas`], and integers of any
    /// type, such as `&[i16]`.
    pub fn draw_on(
        &self,
        canvas: &mut impl AsCanvas,
        samples: impl IntoIterator<Item = impl Sample, IntoIter: DoubleEndedIterator>,
    ) {
        let canvas = &mut Canvas::for_widget(canvas);
        let mut samples = samples.into_iter().rev().fuse();
        for col in self.place.columns(canvas).rev() {
            let cell = samples
                .next()
                .and_then(|sample| self.block(sample.nearest_i32()));
            canvas.put(col, self.place.row, cell.unwrap_or(' '));
        }
    }

    fn block(&self, sample: i32) -> Option<char> {
        let level = self.scale.steps(sample, self.levels.into()) + 1;
        let rows = Scale::new(0..=self.levels.into()).steps(level.into(), CELL_ROWS.into());
        char::from_u32(BEFORE_BLOCKS + u32::from(rows))
    }
}
