//! A ROM's chart to its table, at compile time. Public only for the macro's sake.

use super::similar::{LOOK_ALIKES, SMALL_CYRILLIC, STAND_INS};
use super::{Rom, REPLACEMENT};
use crate::charset::draft::Draft;
use crate::charset::fold::clean_cell;
use crate::charset::table::{Run, Table, KEY_LIMIT, TO_SMALL};
use crate::charset::utf8::take;

/// Describes a character [`Rom`](crate::charset::Rom), at compile time.
///
/// Each line gives a code and the characters from that code up. Space to `z`, backslash aside,
/// have their ASCII codes unless a line takes the code. `'\u{FFFD}'` marks a cell not to be used,
/// and a code may be given again for a second character of the same shape. Look-alikes and
/// stand-ins are added for you.
///
/// ```
/// use hd44780_kit::{charset::Rom, rom};
///
/// static NORDIC: Rom = rom! {
///     0x5B => "ÄÖÅ",
///     0x7B => "äöå",
/// };
/// assert_eq!(NORDIC.code('Å'), Some(0x5D));
/// assert_eq!(NORDIC.code(']'), None);
/// ```
///
/// The build fails if a line reaches into CGRAM, beyond 0xFF, or over a space, `?` or an ASCII
/// letter, which stand-ins rely on.
///
/// ```compile_fail,E0080
/// static CGRAM: hd44780_kit::charset::Rom = hd44780_kit::rom! { 0x0F => "é" };
/// ```
/// ```compile_fail,E0080
/// static BEYOND: hd44780_kit::charset::Rom = hd44780_kit::rom! { 0xFF => "éè" };
/// ```
/// ```compile_fail,E0080
/// static LETTER: hd44780_kit::charset::Rom = hd44780_kit::rom! { 0x40 => "éè" };
/// ```
#[macro_export]
macro_rules! rom {
    ($($code:literal => $characters:literal),* $(,)?) => {{
        const __CHART: $crate::charset::rom::chart::Chart =
            $crate::__or_refuse!($crate::charset::rom::chart::Chart::new(&[$(($code, $characters)),*]));
        $crate::charset::rom::chart::rom(
            const { __CHART.last_plain() },
            $crate::__runs!(__CHART.codes),
            $crate::__runs!(__CHART.stand_ins),
        )
    }};
}

const FIRST_ROM_CODE: usize = 0x10;

/// Puts together what a [`Chart`] has worked out.
pub const fn rom(last_plain: u8, codes: &'static [Run], stand_ins: &'static [Run]) -> Rom {
    Rom {
        last_plain,
        codes: Table::new(codes),
        stand_ins: Table::new(stand_ins),
        letters: None,
        font: None,
        ready_made: None,
    }
}

/// Everything that a ROM shows or has a stand-in for.
#[derive(Debug)]
pub struct Chart {
    /// What it shows.
    pub codes: Draft,
    /// What it has only something similar for.
    pub stand_ins: Draft,
}

impl Chart {
    /// Checks and completes the lines of [`rom!`](crate::rom!).
    pub const fn new(lines: &[(u8, &str)]) -> Result<Self, &'static str> {
        let mut chart = Self {
            codes: Draft::new(),
            stand_ins: Draft::new(),
        };
        if let Err(message) = chart.add_lines(lines) {
            return Err(message);
        }
        chart.add_look_alikes();
        chart.add_stand_ins();
        if chart.codes.is_full() {
            return Err("too many characters for one ROM");
        }
        Ok(chart)
    }

    #[allow(clippy::indexing_slicing)] // Run by the compiler.
    const fn add_lines(&mut self, mut lines: &[(u8, &str)]) -> Result<(), &'static str> {
        let mut taken = [false; 256];
        while let [(first, characters), rest @ ..] = lines {
            let (mut code, mut at) = (*first as usize, 0);
            while let Some(c) = take(characters, &mut at) {
                if code < FIRST_ROM_CODE || code >= taken.len() {
                    return Err("ROM codes run from 0x10 to 0xFF");
                }
                if let Err(message) = self.add(c, code as u8) {
                    return Err(message);
                }
                taken[code] = true;
                code += 1;
            }
            lines = rest;
        }
        let mut code = b' ';
        while code <= b'z' {
            if code != b'\\' && !taken[code as usize] {
                self.codes.insert(code as char, code);
            }
            code += 1;
        }
        Ok(())
    }

    const fn add(&mut self, c: char, code: u8) -> Result<(), &'static str> {
        let is_reserved = matches!(code, b' ' | REPLACEMENT) || code.is_ascii_alphabetic();
        if c < ' ' || c as u32 >= KEY_LIMIT {
            return Err("a ROM holds characters from U+0020 to U+1FFFF");
        } else if is_reserved && c != code as char {
            return Err("space, `?` and the ASCII letters must keep their codes");
        }
        if c != char::REPLACEMENT_CHARACTER {
            self.codes.insert(c, code);
            // Text arrives in its clean form: `ş` for `ș`, `ｱ` for `ア`.
            if let Some(clean @ '\u{80}'..) = clean_cell(c) {
                self.codes.insert(clean, code);
            }
        }
        Ok(())
    }

    /// The code of the first character of `text[at..]` that the ROM shows.
    const fn first_shown(&self, text: &str, mut at: usize) -> Option<u8> {
        while let Some(c) = take(text, &mut at) {
            if let Some(code) = self.codes.get(c) {
                return Some(code);
            }
        }
        None
    }

    const fn add_look_alikes(&mut self) {
        let mut shapes = LOOK_ALIKES;
        while let [shape, rest @ ..] = shapes {
            if let Some(code) = self.first_shown(shape, 0) {
                let mut at = 0;
                while let Some(c) = take(shape, &mut at) {
                    self.codes.insert(c, code);
                }
            }
            shapes = rest;
        }
    }

    const fn add_stand_ins(&mut self) {
        let mut lines = STAND_INS;
        while let [line, rest @ ..] = lines {
            let mut at = 0;
            if let Some(c) = take(line, &mut at) {
                self.add_stand_in(c, self.first_shown(line, at));
            }
            lines = rest;
        }
        let mut at = 0;
        while let Some(small) = take(SMALL_CYRILLIC, &mut at) {
            if let Some(capital) = char::from_u32(small as u32 - TO_SMALL) {
                self.add_stand_in(small, self.codes.get(capital));
            }
        }
    }

    const fn add_stand_in(&mut self, c: char, code: Option<u8>) {
        if let (None, Some(code)) = (self.codes.get(c), code) {
            self.stand_ins.insert(c, code);
        }
    }

    /// From the space up to this, backslash aside, characters have their ASCII codes.
    pub const fn last_plain(&self) -> u8 {
        let mut next = b' ';
        while next == b'\\' || matches!(self.codes.get(next as char), Some(code) if code == next) {
            if next == b'~' {
                return next;
            }
            next += 1;
        }
        next - 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::{string::String, vec::Vec};

    fn refusal(lines: &[(u8, &str)]) -> &'static str {
        Chart::new(lines).err().unwrap_or("")
    }

    #[test]
    fn a_bad_chart_is_refused() {
        for line in [(0x10, "é"), (0xFF, " "), (0x80, "\u{1FFFF}"), (0x41, "A")] {
            assert_eq!(refusal(&[line]), "", "{line:?}");
        }
        for (line, complaint) in [
            ((0x0F, "é"), "codes run"),
            ((0xFF, "éè"), "codes run"),
            ((0x80, "\x1F"), "U+0020"),
            ((0x80, "\u{20000}"), "U+1FFFF"),
            ((0x41, "é"), "keep their codes"),
        ] {
            assert!(refusal(&[line]).contains(complaint), "{line:?}");
        }
        let kanji: Vec<_> = ('一'..).take(1000).map(String::from).collect();
        let lines: Vec<_> = kanji.iter().map(|c| (0x80, c.as_str())).collect();
        assert!(refusal(&lines).contains("too many"));
    }
}
