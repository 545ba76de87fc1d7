//! Numbers of any type, for graphs.

use crate::Quantity;

/// A number that a graph can show: any primitive integer, a [`Quantity`], or a reference to one.
///
/// A quantity counts in its last digit, so `21.5` is 215 in the graph's range. NaN is below every
/// range.
///
/// ```
/// use hd44780_kit::{widget::Bar, Quantity, Screen};
///
/// let (mut screen, volts) = (Screen::<16, 2>::new(), 2.5);
/// Bar::new(0, 0, 16).with_range(0..=500).draw_on(&mut screen, Quantity::from_f32(volts, 2));
/// assert_eq!((screen.get(7, 0), screen.get(8, 0)), (Some('█'), Some(' ')));
/// ```
///
/// This trait is sealed.
pub trait Sample: Sealed {}

pub trait Sealed {
    /// The nearest `i32`. A graph's range is in `i32`, so this changes nothing that it shows.
    fn nearest_i32(&self) -> i32;
}

fn nearest<T: TryInto<i32> + PartialOrd + Default>(value: T) -> i32 {
    let is_negative = value < T::default();
    let limit = if is_negative { i32::MIN } else { i32::MAX };
    value.try_into().unwrap_or(limit)
}

macro_rules! samples {
    ($($Integer:ty),*) => {$(
        impl Sample for $Integer {}

        impl Sealed for $Integer {
            fn nearest_i32(&self) -> i32 {
                nearest(*self)
            }
        }
    )*};
}

samples!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);

impl Sample for Quantity {}

impl Sealed for Quantity {
    fn nearest_i32(&self) -> i32 {
        self.saturated()
    }
}

impl<T: Sample> Sample for &T {}

impl<T: Sample> Sealed for &T {
    fn nearest_i32(&self) -> i32 {
        T::nearest_i32(self)
    }
}
