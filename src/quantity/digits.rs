//! A number as ASCII.

use super::{divide, Quantity};

/// Stands for a number that cannot be shown.
pub(crate) const NO_DIGIT: u8 = b'#';

impl Quantity {
    /// Hands `put` the sign, the digits and the point, from left to right. The unit is text, so it
    /// is left to the caller.
    pub(crate) fn write_digits(&self, mut put: impl FnMut(u8)) {
        if !self.has_digits {
            return put(NO_DIGIT);
        } else if self.is_negative {
            put(b'-');
        }
        // A `u32` has at most ten digits. They come out last first.
        let mut digits = [0; 10];
        let (mut rest, mut count) = (self.magnitude, 0);
        while let (1.., Some(digit)) = (rest, digits.get_mut(count)) {
            let (quotient, remainder) = divide(rest, 10);
            (rest, *digit) = (quotient, remainder as u8);
            count += 1;
        }
        let decimals = usize::from(self.decimals);
        for place in (0..count.max(decimals + usize::from(self.whole_digits))).rev() {
            if place + 1 == decimals {
                put(b'.');
            }
            put(b'0' + digits.get(place).unwrap_or(&0));
        }
    }

    /// Hands `put` the spaces and the digits that end `unit_cells` before `width`, and returns the
    /// unit. If they do not fit, it hands over `width` times `#`, and returns no unit.
    pub(crate) fn write_right_aligned(
        &self,
        width: u8,
        unit_cells: usize,
        put: &mut dyn FnMut(u8),
    ) -> &'static str {
        let mut needed = unit_cells;
        let count: &mut dyn FnMut(u8) = &mut |_| needed += 1;
        self.write_digits(count);
        match usize::from(width).checked_sub(needed) {
            Some(spare) if self.has_digits => {
                (0..spare).for_each(|_| put(b' '));
                self.write_digits(put);
                self.unit
            }
            _ => {
                (0..width).for_each(|_| put(NO_DIGIT));
                ""
            }
        }
    }
}
