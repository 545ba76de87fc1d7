//! `write!` on the blocking and the async driver.

use super::prelude::*;
use crate::bus::Wiring;
#[cfg(feature = "ufmt")]
use crate::driver::format::resume;
use crate::driver::format::Gathered;
#[cfg(feature = "async")]
use crate::{charset::TextPosition, driver::format::Window, protocol::Text};
use core::fmt;

impl<B: Bus, D: DelayNs> Hd44780<B, D> {
    /// Makes `write!(lcd, ...)` work. Unlike `core::fmt::Write`, this returns the bus's own error.
    ///
    /// A number can wrap or be cut like any text. [`write_number`](Self::write_number) shows it
    /// whole or not at all, and does not link `core::fmt`.
    ///
    /// # Errors
    ///
    /// [`Error::Format`] if a value fails to format itself. Otherwise the
    /// [wiring errors](Error#wiring-errors).
    pub fn write_fmt(&mut self, args: fmt::Arguments<'_>) -> Result<(), Error<B::Error>> {
        let start = self.parts.state.wanted;
        let mut printer = Printer {
            lcd: self,
            text: Gathered::new(),
            result: Ok(()),
        };
        let formatted = fmt::write(&mut printer, args);
        let Printer { text, result, .. } = printer;
        let result = result
            .and(formatted.map_err(|_| Error::Format))
            .and_then(|()| self.write_str(text.ready(false)));
        if result.is_err() {
            self.parts.state.rewind_cursor(&start);
        }
        result
    }
}

#[cfg(feature = "async")]
impl<B: AsyncBus<D>, D: AsyncDelayNs> Hd44780Async<B, D> {
    /// Makes `write!(lcd, ...).await` work. Text longer than 96 bytes is formatted once more for
    /// each further 96.
    ///
    /// # Errors
    ///
    /// [`Error::Format`] if a value fails to format itself. Otherwise the
    /// [wiring errors](Error#wiring-errors).
    pub async fn write_fmt(&mut self, args: fmt::Arguments<'_>) -> Result<(), Error<B::Error>> {
        self.undo_unfinished_call();
        self.parts.check_module()?;
        // All the text is one call, so that a drop or an error takes the whole of it back.
        let before = self.parts.state.wanted;
        let mut sent = 0;
        loop {
            let mut window = Window {
                skip: sent,
                text: Gathered::new(),
                more: false,
            };
            fmt::write(&mut window, args).map_err(|_| Error::Format)?;
            let text = window.text.ready(window.more);
            let planned = &mut TextPosition::default();
            self.before = Some(before);
            self.run(&mut Text { text, planned }).await?;
            if !window.more {
                self.before = None;
                return Ok(());
            }
            sent += text.len();
        }
    }
}

/// Sends formatted text a bufferful at a time, and keeps the error that `fmt` cannot carry.
struct Printer<'a, B: Wiring, D> {
    lcd: &'a mut Hd44780<B, D>,
    text: Gathered,
    result: Result<(), Error<B::Error>>,
}

impl<B: Bus, D: DelayNs> fmt::Write for Printer<'_, B, D> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for c in text.chars() {
            // Twice at most: the second time empties the buffer.
            while self.result.is_ok() && !self.text.push(c) {
                self.result = self.lcd.write_str(self.text.ready(true));
                self.text.discard_ready();
            }
        }
        self.result.as_ref().map_or(Err(fmt::Error), |()| Ok(()))
    }
}

/// For code that is generic over `core::fmt::Write`. The bus's error is lost; `write!` on the driver
/// itself keeps it.
impl<B: Bus, D: DelayNs> fmt::Write for Hd44780<B, D> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Self::write_str(self, text).map_err(|_| fmt::Error)
    }

    fn write_fmt(&mut self, args: fmt::Arguments<'_>) -> fmt::Result {
        Self::write_fmt(self, args).map_err(|_| fmt::Error)
    }
}

/// `uwrite!` hands its text over in pieces, and does not say which is the last. So each is sent at
/// once, and an escape sequence is dropped whole even if it spans several. Unlike with `write!`, an
/// accent must be in the same piece as its letter, and an error takes back only the failed piece.
#[cfg(feature = "ufmt")]
impl<B: Bus, D: DelayNs> ufmt_write::uWrite for Hd44780<B, D> {
    type Error = Error<B::Error>;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        let mut escape = self.escape;
        Self::write_str(self, resume(&mut escape, text))?;
        self.escape = escape;
        Ok(())
    }
}
