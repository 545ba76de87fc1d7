//! The characters of a fixed display, as its firmware holds them. Public only for the macro's sake.

use super::rom::{Kind, REPLACEMENT};
use super::{altered, raw, TextSupport};

/// The codes and glyphs that [`fixed!`](crate::fixed!) has worked out.
#[derive(Debug)]
pub struct Repertoire {
    /// The printable ASCII that is not at its own code.
    pub(super) displaced: &'static [u8],
    /// Every other character that can be shown, and in the same order their codes.
    pub(super) characters: &'static [char],
    pub(super) codes: &'static [u8],
    /// They fill the last slots, which leaves slot 0 and upwards to the user.
    pub(crate) glyphs: &'static [[u8; 8]],
    pub(crate) rom: Kind,
    /// A canvas finds this here, so that firmware without a fixed screen does not link it.
    pub(super) text: &'static TextSupport,
}

impl Repertoire {
    pub(super) const SLOTS: u8 = 8;

    /// The slot of the first glyph, or 8 if there is none.
    pub(crate) const fn first_slot(&self) -> u8 {
        Self::SLOTS - self.glyphs.len() as u8
    }

    pub(crate) fn glyph(&self, slot: u8) -> Option<&'static [u8; 8]> {
        let index = slot.checked_sub(self.first_slot())?;
        self.glyphs.get(usize::from(index))
    }

    /// Whether an ASCII character is its own code.
    #[inline]
    pub(crate) fn is_plain(&self, byte: u8) -> bool {
        matches!(byte, b' '..=b'~') && self.displaced.iter().all(|&other| other != byte)
    }

    /// The code that shows `c`, if it was listed or needs no listing.
    #[inline]
    pub(crate) fn code(&self, c: char) -> Option<u8> {
        if c.is_ascii() && self.is_plain(c as u8) {
            return Some(c as u8);
        }
        self.listed_code(c)
    }

    #[inline]
    fn listed_code(&self, c: char) -> Option<u8> {
        for (&listed, &code) in self.characters.iter().zip(self.codes) {
            if listed == c {
                return Some(code);
            }
        }
        None
    }

    /// The code for a cell of a screen that is not [plain](Self::is_plain). It may hold a raw code.
    #[inline]
    pub(crate) fn code_of_cell(&self, c: char) -> u8 {
        let code = match altered::unmarked(c) {
            _ if raw::is_code(c) => Some(c as u8),
            letter if letter != c => self.code(letter),
            _ => self.listed_code(c),
        };
        code.unwrap_or(REPLACEMENT)
    }
}
