//! Setting whole and fixed-point numbers.

use super::place::{Id, Kind};
use super::scale::Scale;
use super::{Integer, Ui};
use crate::quantity::{Notation, Quantity};
use core::ops::RangeInclusive;

/// The range, step, decimals and unit of a number that the user sets with [`Ui::number`].
///
/// A fixed-point number is an integer with a decimal point drawn in: with one decimal, 215 shows
/// as `21.5`.
///
/// ```
/// use hd44780_kit::menu::Number;
///
/// // From 5.0°C to 30.0°C, by half a degree.
/// const TARGET: Number<i16> = Number::new(50..=300).with_step(5).with_decimals(1).with_unit("°C");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Number<T> {
    min: T,
    max: T,
    step: Option<T>,
    notation: Notation,
}

impl<T: Integer> Number<T> {
    /// A whole number in `range`, with a step of 1 and no unit.
    pub const fn new(range: RangeInclusive<T>) -> Self {
        Self {
            min: *range.start(),
            max: *range.end(),
            step: None,
            notation: Notation::PLAIN,
        }
    }

    /// Sets the step. Turning stops at whole steps from the range's start, and at its end. A step
    /// of less than 1 counts as 1.
    #[must_use]
    pub const fn with_step(mut self, step: T) -> Self {
        self.step = Some(step);
        self
    }

    /// Sets how many of the digits come after the decimal point.
    #[must_use]
    pub const fn with_decimals(mut self, decimals: u8) -> Self {
        self.notation.decimals = decimals;
        self
    }

    /// Sets the text that follows the digits. Begin it with a space if you want one.
    #[must_use]
    pub const fn with_unit(mut self, unit: &'static str) -> Self {
        self.notation.unit = unit;
        self
    }
}

impl<T: Integer> From<RangeInclusive<T>> for Number<T> {
    fn from(range: RangeInclusive<T>) -> Self {
        Self::new(range)
    }
}

impl Ui<'_> {
    /// Adds a number, given a range or a [`Number`]. Returns `true` when the user commits an edit.
    ///
    /// Turning stops at the range's ends. Spinning the knob or holding a button moves ten steps at
    /// a time in a range of over 100 steps, and later a hundred in a range of over 1,000.
    ///
    /// A value outside the range is shown as it is, and its edit starts at the nearer end. With an
    /// empty range, the item cannot be edited.
    pub fn number<T: Integer>(
        &mut self,
        label: &str,
        value: &mut T,
        number: impl Into<Number<T>>,
    ) -> bool {
        let number = number.into();
        let step = number.step.map_or(0, T::rank);
        let ranked = Ranked {
            scale: Scale {
                min: number.min.rank(),
                max: number.max.rank(),
                step: step.saturating_sub(T::RANK_OF_ZERO).max(1),
            },
            rank_of_zero: T::RANK_OF_ZERO,
            notation: &{ number.notation },
        };
        let mut rank = value.rank();
        let is_committed = self.any_number(label, &mut rank, &ranked);
        *value = T::from_rank(rank);
        is_committed
    }

    #[inline(never)]
    fn any_number(&mut self, label: &str, rank: &mut u32, number: &Ranked<'_>) -> bool {
        self.add(Id::of(Kind::Number), label);
        let shown = self.edit(rank, &number.scale);
        self.draw(
            label,
            &Quantity::of_rank(shown, number.rank_of_zero, *number.notation),
        );
        self.is_committed()
    }
}

/// A [`Number`] of any type.
struct Ranked<'a> {
    scale: Scale,
    rank_of_zero: u32,
    notation: &'a Notation,
}
