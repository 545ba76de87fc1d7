//! The fonts of capitals. They take their glyphs from the fonts of both cases, at compile time.

// Only the compiler runs this file, so a bad index would be a build error.
#![allow(clippy::indexing_slicing)]

use super::{cyrillic, drawn, greek, Font, Glyph};
use crate::charset::capitals;
use crate::charset::picture::{font, Glyphs};

macro_rules! capitals_of {
    ($both_cases:expr) => {{
        const ALL: &[Glyph] = drawn(&$both_cases);
        const KEPT: Glyphs<{ ALL.len() }> = keep_capitals(ALL);
        font(&const { KEPT.trim::<{ KEPT.count() }>() })
    }};
}

pub(super) const CYRILLIC: Font = capitals_of!(cyrillic::DRAWN);
pub(super) const GREEK: Font = capitals_of!(greek::DRAWN);

/// The glyphs that text in capitals can need. That includes the signs.
const fn keep_capitals<const N: usize>(both_cases: &[Glyph]) -> Glyphs<N> {
    let (mut kept, mut index) = (Glyphs::NONE, 0);
    while index < N {
        let glyph = both_cases[index];
        let c = glyph.character;
        if capitals::greek(capitals::cyrillic(c)) == c && capitals::near_enough(c).is_none() {
            kept.insert(glyph);
        }
        index += 1;
    }
    kept
}
