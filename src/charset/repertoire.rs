//! The characters of a fixed display, as its firmware holds them. Public only for the macro's sake.

use super::raw;
use super::rom::REPLACEMENT;

/// The codes and glyphs that [`fixed!`](crate::fixed!) has worked out.
#[derive(Debug)]
pub struct Repertoire {
    /// The printable ASCII that is not at its own code.
    pub(super) displaced: &'static [u8],
    /// Every other character that can be shown, and its code.
    pub(super) codes: &'static [(char, u8)],
    /// They fill the last slots, which leaves slot 0 and upwards to the user.
    pub(crate) glyphs: &'static [[u8; 8]],
}

impl Repertoire {
    pub(super) const SLOTS: u8 = 8;

    /// Takes the lists of a [`Listing`](super::listing::Listing).
    pub const fn new(
        displaced: &'static [u8],
        codes: &'static [(char, u8)],
        glyphs: &'static [[u8; 8]],
    ) -> Self {
        Self {
            displaced,
            codes,
            glyphs,
        }
    }

    /// The slot of the first glyph, or 8 if there is none.
    pub(crate) const fn first_slot(&self) -> u8 {
        Self::SLOTS - self.glyphs.len() as u8
    }

    pub(crate) fn glyph(&self, slot: u8) -> Option<&'static [u8; 8]> {
        let index = slot.checked_sub(self.first_slot())?;
        self.glyphs.get(usize::from(index))
    }

    /// The code that shows `c`, if it was listed or needs no listing.
    #[inline]
    pub(crate) fn code(&self, c: char) -> Option<u8> {
        match u8::try_from(c) {
            Ok(byte @ b' '..=b'~') if self.displaced.iter().all(|&other| other != byte) => {
                Some(byte)
            }
            _ => Some(self.codes.iter().find(|(listed, _)| *listed == c)?.1),
        }
    }

    /// The code for a cell of a screen, which may hold a raw code.
    #[inline]
    pub(crate) fn code_of_cell(&self, c: char) -> u8 {
        match raw::is_code(c) {
            true => c as u8,
            false => self.code(c).unwrap_or(REPLACEMENT),
        }
    }
}
