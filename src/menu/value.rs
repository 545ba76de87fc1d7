//! What a read-only item can show.

use super::pen::{Draw, Pen};
use crate::charset::Escape;
use crate::quantity::{Integer, Quantity};
use core::fmt;

/// What [`Ui::value`](super::Ui::value) can show: a `&str`, an [`Integer`](super::Integer), a
/// [`Quantity`](super::Quantity), a [`Time`](super::Time), a [`Date`](super::Date), or anything
/// else through `format_args!`. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "a menu cannot show `{Self}` as it is",
    note = "pass a `&str` or an integer of up to 32 bits, or wrap the value in `format_args!`"
)]
pub trait Value: Draw {}

impl Value for &str {}

impl Draw for &str {
    fn draw(&self, pen: &mut Pen<'_>) {
        pen.text(self);
    }
}

impl<T: Integer> Value for T {}

impl<T: Integer> Draw for T {
    fn draw(&self, pen: &mut Pen<'_>) {
        Quantity::new(*self).draw(pen);
    }
}

impl Value for Quantity {}

impl Draw for Quantity {
    fn draw(&self, pen: &mut Pen<'_>) {
        pen.digits(self);
        pen.text(self.unit());
    }
}

impl Value for fmt::Arguments<'_> {}

impl Draw for fmt::Arguments<'_> {
    fn draw(&self, pen: &mut Pen<'_>) {
        let escape = Escape::Outside;
        if fmt::write(&mut Pieces { pen, escape }, *self).is_err() {
            pen.put('?');
        }
    }
}

/// Takes the pieces of one formatted text.
struct Pieces<'a, 'canvas> {
    pen: &'a mut Pen<'canvas>,
    escape: Escape,
}

impl fmt::Write for Pieces<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.escape = self.pen.piece(text, self.escape);
        Ok(())
    }
}
