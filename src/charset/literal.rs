//! Text to ROM codes at compile time. Public only for the macro's sake.

// Only the compiler runs this file, so a bad index is a build error and a large error costs nothing.
#![allow(clippy::indexing_slicing, clippy::result_large_err)]

use super::fold::const_clean;
use super::message::Message;
use super::spelling::Rest;
use super::utf8::take;
use super::Rom;

/// Turns text into the codes of a [`Rom`](crate::charset::Rom), at compile time.
///
/// The result is a `&'static [u8; N]`, as a byte string is. Give it to
/// [`write_bytes`](crate::Hd44780::write_bytes) or [`write_bytes_at`](crate::Screen::write_bytes_at).
/// Firmware that shows text only in this way contains no character table.
///
/// ```
/// use hd44780_kit::{charset::rom, codes, Screen};
///
/// const OUTSIDE: &[u8] = codes!(rom::A00, "Kühl: 5°C");
/// assert_eq!(OUTSIDE, b"K\xF5hl: 5\xDFC");
///
/// let mut screen = Screen::<16, 2>::new();
/// screen.write_bytes_at(0, 0, OUTSIDE);
/// ```
///
/// Curly quotes, `℃` and full-width katakana become their usual forms, and `\x00` to `\x07` show
/// the glyph slots. There are no stand-ins: a character that the ROM lacks fails the build, and so
/// does a line end or a combining accent. This one fails with "the ROM has no `é` (U+00E9)".
///
/// ```compile_fail,E0080
/// hd44780_kit::codes!(hd44780_kit::charset::rom::A00, "Café");
/// ```
#[macro_export]
macro_rules! codes {
    ($rom:expr, $text:expr $(,)?) => {{
        const __LEN: usize = match $crate::charset::literal::translate(&$rom, $text, &mut []) {
            ::core::result::Result::Ok(len) => len,
            #[allow(clippy::panic)]
            ::core::result::Result::Err(missing) => ::core::panic!("{}", missing.message()),
        };
        const __CODES: [u8; __LEN] = $crate::charset::literal::codes(&$rom, $text);
        &__CODES
    }};
}

/// Writes as many codes as fit, and returns how many there are.
pub const fn translate(rom: &Rom, text: &str, codes: &mut [u8]) -> Result<usize, Message> {
    let (mut len, mut at) = (0, 0);
    while let Some(c) = take(text, &mut at) {
        let (mut next, mut rest) = match const_clean(c) {
            Some(cells) if cells.first().is_some() => (cells.first(), cells.rest),
            // What cleaning would drop is kept, so that nothing goes missing unnoticed.
            _ => (Some(c), Rest::NONE),
        };
        while let Some(cell) = next {
            let code = match (cell, rom.const_exact(cell)) {
                ('\0'..='\x07', _) => cell as u8,
                (_, Some(code)) => code,
                (_, None) => return Err(Message::new("the ROM has no ").then_character(c)),
            };
            if len < codes.len() {
                codes[len] = code;
            }
            len += 1;
            next = rest.pop();
        }
    }
    Ok(len)
}

/// The codes of a text that [`translate`] has found to have `N`.
pub const fn codes<const N: usize>(rom: &Rom, text: &str) -> [u8; N] {
    let mut codes = [0; N];
    let _ = translate(rom, text, &mut codes);
    codes
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::charset::rom::A00;

    #[test]
    fn the_complaint_names_the_first_missing_character() {
        for (text, message) in [
            ("Café €", "the ROM has no `é` (U+00E9)"),
            ("a\\b", "the ROM has no `\\` (U+005C)"),
            ("a\nb", "the ROM has no `` (U+000A)"),
            ("u\u{308}", "the ROM has no `\u{308}` (U+0308)"),
            ("\u{10FFFF}", "the ROM has no `\u{10FFFF}` (U+10FFFF)"),
        ] {
            let missing = translate(&A00, text, &mut []).unwrap_err();
            assert_eq!(missing.message(), message);
        }
    }
}
