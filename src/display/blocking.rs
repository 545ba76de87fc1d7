//! The trait of the two blocking drivers.

use crate::bus::Bus;
use crate::{AsCanvas, Error, Fixed, Hd44780, Hd44780Small};
use core::fmt::Debug;
use embedded_hal::delay::DelayNs;

/// A character display of any size, on any bus and either blocking driver. It works as `dyn`.
///
/// ```
/// use hd44780_kit::{Error, Screen, TextDisplay};
///
/// fn greet(lcd: &mut dyn TextDisplay<BusError = ()>) -> Result<(), Error<()>> {
///     let (_, rows) = lcd.size();
///     lcd.write_at(0, rows - 1, "Hello")
/// }
/// # use hd44780_kit::{bus::Parallel4, sim::{Panel, Simulator}, Hd44780, Module};
/// # let sim = Simulator::new(Panel::JHD659);
/// # let (bus, delay) = (Parallel4::new(sim.rs(), sim.e(), sim.data4()), sim.delay());
///
/// let mut lcd = Hd44780::new(bus, delay, Module::JHD659).erase_error();
/// greet(&mut lcd)?;
/// # sim.glass().assert_rows(&["", "Hello"]);
/// lcd.flush(&mut Screen::<16, 2>::new())?;
/// # Ok::<(), Error<()>>(())
/// ```
///
/// Each method has the errors of the driver's own.
pub trait TextDisplay {
    /// The HAL's error.
    type BusError: Debug;

    /// The columns and the rows.
    fn size(&self) -> (u8, u8);

    /// Makes the display show a [`Screen`](crate::Screen), or the screen of a
    /// [`Canvas`](crate::Canvas). See [`Hd44780::flush`].
    ///
    /// The small driver takes any screen of its size here, and shows the characters that it lists.
    fn flush(&mut self, screen: &mut dyn AsCanvas) -> Result<(), Error<Self::BusError>>;

    /// Flushes, and undoes whatever noise has done. See [`Hd44780::refresh`].
    fn refresh(&mut self, screen: &mut dyn AsCanvas) -> Result<(), Error<Self::BusError>>;

    /// Goes to a column and a row, and writes text there as [`Hd44780::write_str`] does.
    fn write_at(&mut self, col: u8, row: u8, text: &str) -> Result<(), Error<Self::BusError>>;

    /// Blanks the display.
    fn clear(&mut self) -> Result<(), Error<Self::BusError>>;

    /// Switches the backlight.
    fn set_backlight(&mut self, on: bool) -> Result<(), Error<Self::BusError>>;

    /// The same display with `()` in place of the HAL's error, so that displays on different buses
    /// have one `dyn` type.
    fn erase_error(self) -> impl TextDisplay<BusError = ()>
    where
        Self: Sized,
    {
        Erased(self)
    }
}

/// Both drivers have these methods, with the same meanings.
macro_rules! for_driver {
    ($Driver:ident $(, $P:ident)?) => {
        impl<B: Bus, D: DelayNs $(, $P: Fixed)?> TextDisplay for $Driver<B, D $(, $P)?> {
            type BusError = B::Error;

            fn size(&self) -> (u8, u8) {
                (self.geometry().cols(), self.geometry().rows())
            }

            fn flush(&mut self, screen: &mut dyn AsCanvas) -> Result<(), Error<B::Error>> {
                self.flush_canvas(screen.as_canvas(), false)
            }

            fn refresh(&mut self, screen: &mut dyn AsCanvas) -> Result<(), Error<B::Error>> {
                self.flush_canvas(screen.as_canvas(), true)
            }

            fn write_at(&mut self, col: u8, row: u8, text: &str) -> Result<(), Error<B::Error>> {
                self.set_cursor(col, row)?;
                self.write_str(text)
            }

            fn clear(&mut self) -> Result<(), Error<B::Error>> {
                Self::clear(self)
            }

            fn set_backlight(&mut self, on: bool) -> Result<(), Error<B::Error>> {
                Self::set_backlight(self, on)
            }
        }
    };
}

for_driver!(Hd44780);
for_driver!(Hd44780Small, P);

struct Erased<T>(T);

/// Hands each call on to `$inner`, and passes the HAL's error through `$convert`.
macro_rules! forward {
    (|$this:ident| $inner:expr, $convert:expr) => {
        fn size(&$this) -> (u8, u8) {
            $inner.size()
        }

        fn flush(&mut $this, screen: &mut dyn AsCanvas) -> Result<(), Error<Self::BusError>> {
            $inner.flush(screen).map_err(|error| error.map($convert))
        }

        fn refresh(&mut $this, screen: &mut dyn AsCanvas) -> Result<(), Error<Self::BusError>> {
            $inner.refresh(screen).map_err(|error| error.map($convert))
        }

        fn write_at(&mut $this, col: u8, row: u8, text: &str) -> Result<(), Error<Self::BusError>> {
            $inner.write_at(col, row, text).map_err(|error| error.map($convert))
        }

        fn clear(&mut $this) -> Result<(), Error<Self::BusError>> {
            $inner.clear().map_err(|error| error.map($convert))
        }

        fn set_backlight(&mut $this, on: bool) -> Result<(), Error<Self::BusError>> {
            $inner.set_backlight(on).map_err(|error| error.map($convert))
        }
    };
}

impl<T: TextDisplay> TextDisplay for Erased<T> {
    type BusError = ();

    forward!(|self| self.0, drop);
}

impl<T: TextDisplay + ?Sized> TextDisplay for &mut T {
    type BusError = T::BusError;

    forward!(|self| (**self), core::convert::identity);
}
