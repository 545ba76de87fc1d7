//! A number in a field, whole or not at all.

use super::Field;
use crate::quantity::NO_DIGIT;
use crate::{Fit, Quantity};

impl Field<'_> {
    /// Adds a [`Quantity`], or an integer of up to 32 bits. If it does not fit with its unit, the
    /// whole field fills with `#`.
    ///
    /// ```
    /// use hd44780_kit::{Align, Quantity, Screen};
    ///
    /// let mut screen = Screen::<16, 1>::new();
    /// let volts = Quantity::new(1250).with_decimals(2).with_unit(" V");
    /// screen.field(0, 0, 8, Align::Right).write_number(volts);
    /// screen.field(13, 0, 3, Align::Right).write_number(-121);
    /// assert_eq!(format!("{screen:?}"), r####"Screen [" 12.50 V     ###"]"####);
    /// ```
    pub fn write_number(&mut self, number: impl Into<Quantity>) {
        self.write_quantity(&number.into());
    }

    fn write_quantity(&mut self, number: &Quantity) {
        number.write_digits(|byte| self.push(byte.into()));
        self.write_str(number.unit());
        if self.fit == Fit::Overflow || !number.has_digits() {
            (self.len, self.fit) = (0, Fit::Overflow);
            for _ in 0..self.cells.len() {
                self.push(NO_DIGIT.into());
            }
        }
    }
}
