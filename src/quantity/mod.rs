//! Integers of any type, and how they are written.

mod divide;

pub(crate) use divide::divide;

/// An integer of up to 32 bits: `u8`, `u16`, `u32`, `i8`, `i16` or `i32`. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer of up to 32 bits",
    note = "for a fraction, count in tenths or hundredths and use `with_decimals`"
)]
pub trait Integer: Ranked {}

/// Maps a type's values to `u32` in their order, so that one editor serves all six types.
pub trait Ranked: Copy {
    const RANK_OF_ZERO: u32;
    fn rank(self) -> u32;
    fn from_rank(rank: u32) -> Self;
}

macro_rules! integers {
    ($rank_of_zero:expr => $($T:ty),*) => {$(
        impl Integer for $T {}

        impl Ranked for $T {
            const RANK_OF_ZERO: u32 = $rank_of_zero;

            fn rank(self) -> u32 {
                (self as u32).wrapping_add(Self::RANK_OF_ZERO)
            }

            fn from_rank(rank: u32) -> Self {
                rank.wrapping_sub(Self::RANK_OF_ZERO) as Self
            }
        }
    )*};
}

integers!(0 => u8, u16, u32);
integers!(1 << 31 => i8, i16, i32);

/// How a number is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Notation {
    pub(crate) rank_of_zero: u32,
    pub(crate) decimals: u8,
    pub(crate) unit: &'static str,
}

impl Notation {
    pub(crate) const fn of<T: Integer>() -> Self {
        Self {
            rank_of_zero: T::RANK_OF_ZERO,
            decimals: 0,
            unit: "",
        }
    }
}

/// A number with decimals or a unit, for [`Ui::value`](crate::menu::Ui::value) to show.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Quantity {
    pub(crate) rank: u32,
    pub(crate) notation: Notation,
}

impl Quantity {
    /// A whole number with no unit.
    pub fn new<T: Integer>(value: T) -> Self {
        Self {
            rank: value.rank(),
            notation: Notation::of::<T>(),
        }
    }

    /// Sets how many of the digits come after the decimal point: with one, 215 shows as `21.5`.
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
