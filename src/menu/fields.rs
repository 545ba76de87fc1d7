//! A value that is set one number at a time, as it is drawn.

use super::pen::{Draw, Form, Pen};
use crate::quantity::{divide, Quantity};

/// For how many of the pen's steps each part shows, of a value that is too long for the row.
const STEPS_FOR_A_FIELD: u32 = 4;

pub(super) struct Fields {
    /// The first `count` of these are shown.
    pub(super) numbers: [u16; 3],
    pub(super) count: u8,
    /// The other numbers have two digits.
    pub(super) first_digits: u8,
    pub(super) separator: char,
    /// Which of the numbers is being set.
    pub(super) edited: Option<u8>,
}

impl Draw for Fields {
    /// A shorter form has the field that is being set, or else each field in turn. The separators
    /// stay, to show where fields are left out.
    fn draw(&self, pen: &mut Pen<'_>) {
        let shown = match pen.form {
            Form::Whole => self.count,
            Form::Shorter => self.count - 1,
            _ => 1,
        };
        let in_turn = divide(pen.steps / STEPS_FOR_A_FIELD, self.count.into()).1 as u8;
        let first = self.edited.unwrap_or(in_turn).min(self.count - shown);
        let end = first + shown;
        for (field, &number) in (0..self.count).zip(&self.numbers) {
            if field > 0 && (first..=end).contains(&field) && pen.form < Form::Bare {
                pen.put(self.separator);
            }
            let digits = if field == 0 { self.first_digits } else { 2 };
            let number = Quantity::new(number).with_leading_zeros(digits);
            if self.edited == Some(field) {
                number.draw(pen);
            } else if (first..end).contains(&field) {
                pen.digits(&number);
            }
        }
    }
}
