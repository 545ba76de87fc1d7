//! Integers of any type.

/// Maps a type's values to `u32` in their order, so that one editor serves all six types.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer of up to 32 bits",
    note = "for a fraction, count in tenths or hundredths and use `with_decimals`"
)]
pub trait Ranked: Copy {
    const RANK_OF_ZERO: u32;
    fn rank(self) -> u32;
    fn from_rank(rank: u32) -> Self;
}

macro_rules! integers {
    ($rank_of_zero:expr => $($T:ty),*) => {$(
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
