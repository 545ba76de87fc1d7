//! Bitmaps for the characters that a ROM lacks.

use super::font::ReadyMade;
use super::stored::{Item, Stored};
use super::table::Table;
use super::TextSupport;
use core::hash::{Hash, Hasher};

/// A character and its 5x8 bitmap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glyph {
    pub(super) character: char,
    pub(super) rows: [u8; 8],
}

impl Glyph {
    /// The character that this glyph depicts.
    pub const fn character(&self) -> char {
        self.character
    }

    /// The rows from the top down. Bit 4 is the leftmost dot.
    pub const fn rows(&self) -> &[u8; 8] {
        &self.rows
    }
}

/// Glyphs for characters that the ROM may lack.
///
/// Pick one from [`font`](mod@super::font), or draw your own with
/// [`font!`](crate::font!).
#[derive(Debug)]
pub struct Font {
    /// Sorted by character, each once.
    pub(super) glyphs: Stored<Glyph>,
    /// For the letters of its alphabet.
    pub(super) stand_ins: Table,
    /// How a screen must read text, if this font changes that.
    pub(super) text: Option<&'static TextSupport>,
    pub(super) ready_made: Option<ReadyMade>,
}

// The other fields follow from `ready_made`.
impl PartialEq for Font {
    fn eq(&self, other: &Self) -> bool {
        (self.glyphs, self.ready_made) == (other.glyphs, other.ready_made)
    }
}

impl Eq for Font {}

impl Hash for Font {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.glyphs, self.ready_made).hash(state);
    }
}

impl Font {
    /// Every glyph, in code point order.
    ///
    /// On AVR the ready-made fonts are in flash, which no reference can reach, so calling this
    /// puts a copy in RAM, at 12 bytes a glyph. Name the font in the call, as in
    /// `font::ICONS.glyphs()`, or the compiler may have to copy them all.
    #[inline(always)] // So that the copies of the other fonts are dropped.
    pub const fn glyphs(&self) -> &'static [Glyph] {
        match (self.glyphs.as_slice(), self.ready_made) {
            (Some(glyphs), _) => glyphs,
            (None, Some(font)) => font.glyphs(),
            (None, None) => &[],
        }
    }

    #[inline(never)]
    pub(super) fn find(&self, c: char) -> Option<GlyphRef> {
        let glyph = self.glyphs.last_where(|glyph| glyph.character <= c)?;
        (glyph.load().character == c).then_some(GlyphRef(glyph))
    }
}

/// A glyph of some font. Two are equal if they are the very same one.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(target_pointer_width = "64", repr(C, packed))] // Keeps a 20x4 screen to 512 bytes.
pub(crate) struct GlyphRef(Item<Glyph>);

impl GlyphRef {
    pub(crate) fn character(self) -> char {
        self.0.load().character
    }

    pub(crate) fn rows(self) -> [u8; 8] {
        self.0.load().rows
    }
}

impl PartialEq for GlyphRef {
    fn eq(&self, other: &Self) -> bool {
        self.0.is_same(other.0)
    }
}

impl Eq for GlyphRef {}
