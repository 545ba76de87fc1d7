//! Text to ROM codes, for writing straight to the display.

use super::rom::REPLACEMENT;
use super::{fold, Characters, Rom, TextPosition};

/// What a piece of text asks of the display.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Printed {
    Code(u8),
    LineFeed,
    CarriageReturn,
}

/// The codes that show a text on a ROM, and its line ends.
#[derive(Clone, Debug)]
pub(crate) struct Codes<'a> {
    characters: Characters<'a>,
    rom: &'static Rom,
}

impl<'a> Codes<'a> {
    /// Carries on from a [`position`](Self::position) in the same text.
    pub(crate) const fn resume(text: &'a str, rom: &'static Rom, position: TextPosition) -> Self {
        let characters = Characters::resume(text, position);
        Self { characters, rom }
    }

    pub(crate) const fn position(&self) -> TextPosition {
        self.characters.position
    }

    /// Takes up to `most` characters whose bytes are their codes, far quicker than one by one.
    pub(crate) fn take_plain(&mut self, most: u8) -> &'a [u8] {
        self.characters.take_plain(self.rom, most)
    }

    /// The code for `c`, or for the first cell of its stand-in. `None` if it takes no cell.
    fn code(&mut self, mut c: char, is_after_digit: bool) -> Option<u8> {
        loop {
            if let Some(code) = self.rom.exact(c).or_else(|| self.rom.stand_in(c)) {
                return Some(code);
            }
            let Some(mut spelling) = fold::stand_in(c) else {
                return Some(REPLACEMENT);
            };
            if is_after_digit {
                spelling = spelling.after_digit(c);
            }
            c = self.characters.respell(spelling)?;
        }
    }
}

impl Iterator for Codes<'_> {
    type Item = Printed;

    fn next(&mut self) -> Option<Printed> {
        loop {
            let is_after_digit = self.characters.is_after_digit();
            let printed = match self.characters.next()? {
                '\n' => Some(Printed::LineFeed),
                '\r' => Some(Printed::CarriageReturn),
                c => self.code(c, is_after_digit).map(Printed::Code),
            };
            if printed.is_some() {
                return printed;
            }
        }
    }
}
