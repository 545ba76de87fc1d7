//! `write!` and `uwrite!`.

use super::Hd44780Small;
use crate::bus::Bus;
use crate::charset::Escape;
use crate::{Error, Fixed};
use core::fmt;
use embedded_hal::delay::DelayNs;

impl<B: Bus, D: DelayNs, P: Fixed> Hd44780Small<B, D, P> {
    /// Makes `write!(lcd, ...)` work. Unlike `core::fmt::Write`, this returns the bus's own error.
    ///
    /// # Errors
    ///
    /// [`Error::Format`] if a value fails to format itself. Otherwise the
    /// [wiring errors](Error#wiring-errors).
    pub fn write_fmt(&mut self, args: fmt::Arguments<'_>) -> Result<(), Error<B::Error>> {
        self.wake_up_if_due();
        let start = self.wanted.cursor;
        let formatted = fmt::write(&mut Printer(self, Escape::Outside), args);
        if formatted.is_err() {
            self.move_to(start);
        }
        self.finish()?;
        Ok(formatted?)
    }
}

/// Writes the pieces of one formatted text, among which an escape sequence may be split.
struct Printer<'a, B: Bus, D, P>(&'a mut Hd44780Small<B, D, P>, Escape);

impl<B: Bus, D: DelayNs, P: Fixed> fmt::Write for Printer<'_, B, D, P> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.print(text, &mut self.1);
        Ok(())
    }
}

/// For code that is generic over `core::fmt::Write`. The bus's error is lost; `write!` on the driver
/// itself keeps it.
impl<B: Bus, D: DelayNs, P: Fixed> fmt::Write for Hd44780Small<B, D, P> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Self::write_str(self, text).map_err(|_| fmt::Error)
    }

    fn write_fmt(&mut self, args: fmt::Arguments<'_>) -> fmt::Result {
        Self::write_fmt(self, args).map_err(|_| fmt::Error)
    }
}

#[cfg(feature = "ufmt")]
impl<B: Bus, D: DelayNs, P: Fixed> ufmt_write::uWrite for Hd44780Small<B, D, P> {
    type Error = Error<B::Error>;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        let mut escape = self.escape;
        self.wake_up_if_due();
        self.print(text, &mut escape);
        self.finish()?;
        self.escape = escape;
        Ok(())
    }
}
