//! Numbers, and how they are written.

mod digits;
mod display;
mod divide;
mod float;
mod integer;

pub(crate) use digits::NO_DIGIT;
pub(crate) use divide::divide;
pub use integer::Ranked;

/// How a number is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Notation {
    pub(crate) decimals: u8,
    pub(crate) unit: &'static str,
}

impl Notation {
    pub(crate) const PLAIN: Self = Self {
        decimals: 0,
        unit: "",
    };
}

/// A number with decimals, leading zeros or a unit. It is shown without `core::fmt`, and whole or
/// not at all.
///
/// Pass it to [`Field::write_number`](crate::Field::write_number),
/// [`Hd44780::write_number`](crate::Hd44780::write_number) or
/// [`Ui::value`](crate::menu::Ui::value). It also works with `write!` and `uwrite!`.
///
/// ```
/// use hd44780_kit::Quantity;
///
/// assert_eq!(Quantity::new(-5).with_decimals(1).with_unit("°C").to_string(), "-0.5°C");
/// assert_eq!(Quantity::from_f32(3.296, 2).with_unit(" V").to_string(), "3.30 V");
/// assert_eq!(Quantity::new(7).with_leading_zeros(2).to_string(), "07");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Quantity {
    /// Counted in the last digit.
    magnitude: u32,
    is_negative: bool,
    /// False for NaN, and for a float that is too large.
    has_digits: bool,
    decimals: u8,
    /// The fewest digits before the point.
    whole_digits: u8,
    unit: &'static str,
}

impl Quantity {
    /// A whole number with no unit, from a `u8`, `u16`, `u32`, `i8`, `i16` or `i32`.
    pub fn new<T: Ranked>(value: T) -> Self {
        Self::of_rank(value.rank(), T::RANK_OF_ZERO, Notation::PLAIN)
    }

    pub(crate) const fn of_rank(rank: u32, rank_of_zero: u32, notation: Notation) -> Self {
        Self {
            magnitude: rank.abs_diff(rank_of_zero),
            is_negative: rank < rank_of_zero,
            has_digits: true,
            decimals: notation.decimals,
            whole_digits: 1,
            unit: notation.unit,
        }
    }

    /// Sets how many of the digits come after the decimal point: with one, 215 shows as `21.5`.
    #[must_use]
    pub const fn with_decimals(mut self, decimals: u8) -> Self {
        self.decimals = decimals;
        self
    }

    /// Adds zeros until there are `digits` digits before any point: with two, 7 shows as `07`.
    #[must_use]
    pub const fn with_leading_zeros(mut self, digits: u8) -> Self {
        self.whole_digits = if digits == 0 { 1 } else { digits };
        self
    }

    /// Sets the text that follows the digits. Begin it with a space if you want one.
    #[must_use]
    pub const fn with_unit(mut self, unit: &'static str) -> Self {
        self.unit = unit;
        self
    }

    pub(crate) const fn unit(&self) -> &'static str {
        self.unit
    }

    pub(crate) const fn has_digits(&self) -> bool {
        self.has_digits
    }

    /// The nearest `i32`, counted in the last digit.
    pub(crate) const fn saturated(&self) -> i32 {
        match self.is_negative {
            true => 0i32.saturating_sub_unsigned(self.magnitude),
            false => 0i32.saturating_add_unsigned(self.magnitude),
        }
    }
}

impl<T: Ranked> From<T> for Quantity {
    fn from(value: T) -> Self {
        Self::new(value)
    }
}
