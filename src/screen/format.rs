//! The formatting traits of a screen and its writers.

use super::{Canvas, Console, Field, Screen};
use crate::Charset;
use core::fmt;

/// Shows the wanted picture, with U+FFFD for a raw code.
impl<const COLS: usize, const ROWS: usize, T> fmt::Debug for Screen<COLS, ROWS, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Screen [")?;
        for (number, row) in self.cells.iter().enumerate() {
            f.write_str(if number == 0 { "\"" } else { ", \"" })?;
            for cell in row {
                let c = cell.text().unwrap_or(char::REPLACEMENT_CHARACTER);
                write!(f, "{}", c.escape_debug())?;
            }
            f.write_str("\"")?;
        }
        f.write_str("]")
    }
}

/// Implements the formatting traits for a type with a `write_fmt` and an infallible `write_str` of
/// its own.
macro_rules! text_sink {
    ([$($generics:tt)*] $Sink:ty) => {
        impl<$($generics)*> core::fmt::Write for $Sink {
            fn write_str(&mut self, text: &str) -> core::fmt::Result {
                Self::write_str(self, text);
                Ok(())
            }

            fn write_fmt(&mut self, args: fmt::Arguments<'_>) -> fmt::Result {
                Self::write_fmt(self, args)
            }
        }

        #[cfg(feature = "ufmt")]
        impl<$($generics)*> ufmt_write::uWrite for $Sink {
            type Error = core::convert::Infallible;

            fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
                Self::write_str(self, text);
                Ok(())
            }
        }
    };
}

text_sink!([const COLS: usize, const ROWS: usize, T: Charset] Screen<COLS, ROWS, T>);
text_sink!([const COLS: usize, const ROWS: usize, T: Charset] Console<'_, COLS, ROWS, T>);
text_sink!([] Canvas<'_>);
text_sink!([] Field<'_>);
