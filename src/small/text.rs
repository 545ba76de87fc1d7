//! Writing at the cursor.

use super::{Cursor, Hd44780Small};
use crate::bus::Bus;
use crate::charset::{rom::REPLACEMENT, Escape};
use crate::{Error, Fixed};
use embedded_hal::delay::DelayNs;

/// Text.
impl<B: Bus, D: DelayNs, P: Fixed> Hd44780Small<B, D, P> {
    /// Writes text at the cursor. A character that [`fixed!`](crate::fixed!) did not list shows as
    /// `?`. Control codes and escape sequences show nothing.
    ///
    /// Text wraps in reading order, and what passes the last cell is dropped. LF and CRLF start the
    /// next row, and CR goes back to the start of this one.
    ///
    /// # Errors
    ///
    /// Only the [wiring errors](Error#wiring-errors).
    pub fn write_str(&mut self, text: &str) -> Result<(), Error<B::Error>> {
        self.wake_up_if_due();
        self.print(text, &mut Escape::Outside);
        self.finish()
    }

    /// Writes ROM codes at the cursor, untranslated.
    ///
    /// Codes 0 to 7 show the glyph slots. Codes wrap as text does, but no code is a line end.
    ///
    /// # Errors
    ///
    /// Only the [wiring errors](Error#wiring-errors).
    pub fn write_bytes(&mut self, codes: &[u8]) -> Result<(), Error<B::Error>> {
        self.wake_up_if_due();
        codes.iter().for_each(|&code| self.put(code));
        self.finish()
    }

    /// The last character that was written as `?` because it was not listed. This is for host tests,
    /// and needs the `sim` feature. For what is flushed, ask [the screen](crate::Screen::unlisted).
    #[cfg(feature = "sim")]
    pub const fn unlisted(&self) -> Option<char> {
        self.unlisted
    }

    /// Writes a piece of a text, which may begin and end in the middle of an escape sequence.
    pub(super) fn print(&mut self, text: &str, escape: &mut Escape) {
        for c in text.chars() {
            let row = self.wanted.cursor.row;
            match c {
                _ if escape.hides(c) => {}
                '\r' => self.move_to(Cursor { col: 0, row }),
                '\n' => {
                    let row = row + u8::from(row < Self::GEOMETRY.rows);
                    self.move_to(Cursor { col: 0, row });
                }
                _ => self.put_character(c),
            }
        }
    }

    /// Writes `c`, unless it is a control code.
    pub(super) fn put_character(&mut self, c: char) {
        let code = match P::REPERTOIRE.code(c) {
            Some(code) => code,
            None if c.is_control() => return,
            None => {
                #[cfg(feature = "sim")]
                self.unlisted.replace(c);
                REPLACEMENT
            }
        };
        self.put(code);
    }
}
