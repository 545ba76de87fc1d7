//! Rounding a float in integers, which is exact and links no floating-point routine.

use super::{Notation, Quantity};

// An `f32` is a sign, eight bits of exponent and 23 of fraction (IEEE 754).
const FRACTION_BITS: u32 = 23;
const EXPONENT_BIAS: i16 = 127;
const EXPONENT_OF_NAN_AND_INFINITY: u8 = 0xFF;

impl Quantity {
    /// `value`, rounded to the nearest number with that many decimals. A half rounds away from zero,
    /// and there is no `-0.0`.
    ///
    /// NaN, infinity and a value whose digits make more than `u32::MAX` show as `#`.
    pub const fn from_f32(value: f32, decimals: u8) -> Self {
        let bits = value.to_bits();
        let exponent = (bits >> FRACTION_BITS) as u8;
        let fraction = bits & ((1 << FRACTION_BITS) - 1);
        let rounded = match exponent {
            EXPONENT_OF_NAN_AND_INFINITY => None,
            0 => round(fraction, 1, decimals),
            _ => round(fraction | 1 << FRACTION_BITS, exponent, decimals),
        };
        let mut quantity = Self::of_rank(u32::MAX, 0, Notation::PLAIN).with_decimals(decimals);
        match rounded {
            Some(magnitude) => quantity.magnitude = magnitude,
            None => quantity.has_digits = false,
        }
        // NaN counts as negative, so that it leaves a graph empty.
        let is_nan = exponent == EXPONENT_OF_NAN_AND_INFINITY && fraction != 0;
        quantity.is_negative = is_nan || (value.is_sign_negative() && quantity.magnitude != 0);
        quantity
    }
}

/// The float with these parts, times ten for each decimal, if that rounds to a `u32`.
const fn round(significand: u32, exponent: u8, mut decimals: u8) -> Option<u32> {
    // The value is `halves / 2`, doubled `doublings` times. The half decides the rounding.
    let mut halves = 2 * significand as u64;
    let mut doublings = exponent as i16 - EXPONENT_BIAS - FRACTION_BITS as i16;
    while decimals > 0 || doublings != 0 {
        let has_room = halves < 1 << 61;
        if has_room && decimals > 0 {
            (halves, doublings, decimals) = (5 * halves, doublings + 1, decimals - 1);
        } else if doublings < 0 {
            (halves, doublings) = (halves / 2, doublings + 1);
        } else if has_room {
            (halves, doublings) = (2 * halves, doublings - 1);
        } else {
            return None;
        }
    }
    match halves.div_ceil(2) {
        rounded @ ..=0xFFFF_FFFF => Some(rounded as u32),
        _ => None,
    }
}
