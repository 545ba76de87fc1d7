//! A value that is set one number at a time, as it is drawn.

use super::pen::{Draw, Pen};
use crate::Quantity;

pub(super) struct Fields<const N: usize> {
    /// Each number, and how many digits it has.
    pub(super) numbers: [(u16, usize); N],
    pub(super) separator: char,
    /// Which of the numbers is being set.
    pub(super) edited: Option<u8>,
}

impl<const N: usize> Draw for Fields<N> {
    fn draw(&self, pen: &mut Pen<'_>) {
        draw(&self.numbers, self.separator, self.edited, pen);
    }
}

/// Out of line, so that a time and a date share it.
#[inline(never)]
fn draw(numbers: &[(u16, usize)], separator: char, edited: Option<u8>, pen: &mut Pen<'_>) {
    for (field, &(number, digits)) in (0..).zip(numbers) {
        if field > 0 {
            pen.put(separator);
        }
        let is_edited = edited == Some(field);
        let number = Quantity::new(number).with_leading_zeros(digits as u8);
        pen.bracket(is_edited, |pen| pen.digits(&number));
        if is_edited {
            pen.keep_in_view();
        }
    }
}
