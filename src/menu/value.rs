//! What a read-only item can show.

use super::pen::{Draw, Form, Pen};
use super::{Date, Time};
use crate::charset::Escape;
use crate::quantity::{Quantity, Ranked};
use core::fmt;

/// What [`Ui::value`](super::Ui::value) can show: a `&str`, an [`Integer`], a
/// [`Quantity`](super::Quantity), a [`Time`](super::Time), a [`Date`](super::Date), or anything
/// else through `format_args!`. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "a menu cannot show `{Self}` as it is",
    note = "pass a `&str` or an integer of up to 32 bits, or wrap the value in `format_args!`"
)]
pub trait Value: Shown {}

pub trait Shown {
    /// What is drawn. Every integer becomes a `Quantity`, so that its type needs no code.
    fn shown(self) -> impl Draw
    where
        Self: Sized;
}

/// An integer of up to 32 bits: `u8`, `u16`, `u32`, `i8`, `i16` or `i32`. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer of up to 32 bits",
    note = "for a fraction, count in tenths or hundredths and use `with_decimals`"
)]
pub trait Integer: Ranked + Value {}

impl<T: Ranked> Integer for T {}

impl<T: Ranked> Value for T {}

impl<T: Ranked> Shown for T {
    fn shown(self) -> impl Draw {
        Quantity::new(self)
    }
}

macro_rules! shown_as_they_are {
    ($($T:ty),*) => {$(
        impl Value for $T {}

        impl Shown for $T {
            fn shown(self) -> impl Draw {
                self
            }
        }
    )*};
}

shown_as_they_are!(&str, Quantity, Time, Date, fmt::Arguments<'_>);

impl Draw for &str {
    fn draw(&self, pen: &mut Pen<'_>) {
        pen.bracket(|pen| pen.text(self));
    }
}

impl Draw for Quantity {
    fn draw(&self, pen: &mut Pen<'_>) {
        pen.bracket(|pen| {
            pen.digits(self);
            if pen.form == Form::Whole {
                pen.text(self.unit());
            }
        });
    }
}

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
