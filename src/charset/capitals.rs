//! Showing every letter of an alphabet as its capital.
//!
//! Only the fonts of capitals point to this code, so other firmware does not link it.

use super::font::ReadyMade;
use super::{altered, fold, Appearance, Cells, Font, Fonts, Rom, TextSupport};

const MICRO_SIGN: char = '\u{B5}';
const OHM_SIGN: char = '\u{2126}';

/// How a screen reads text if one of its fonts is of capitals.
pub(super) const TEXT: TextSupport = TextSupport {
    next_cell,
    search: Some(search),
};

fn next_cell(cells: &mut Cells<'_>) -> Option<char> {
    let next = TextSupport::UNICODE.next_cell;
    match next(cells)? {
        'μ' if next(&mut cells.clone())
            .map(altered::unmarked)
            .is_some_and(begins_unit) =>
        {
            Some(MICRO_SIGN)
        }
        c => Some(c),
    }
}

fn search(fonts: &Fonts, c: char, rom: Option<&'static Rom>) -> Appearance {
    let c = altered::unmarked(c);
    let modern = match c {
        // Ancient Greek shows as its modern letters, so those are what must become capitals.
        'ἀ'..='ῼ' => fold::stand_in(c).and_then(|cells| cells.first()),
        _ => None,
    };
    fonts.search(shown(modern.unwrap_or(c), fonts.chosen()), rom)
}

/// Whether a Greek mu before `c` is meant as the micro sign. As a capital it would read as mega.
pub(super) const fn begins_unit(c: char) -> bool {
    c.is_ascii_alphabetic() || matches!(c, 'Ω' | OHM_SIGN)
}

/// What `fonts` show for `c`: its capital if one of them asks for that, or else `c`.
pub(super) const fn shown(mut c: char, mut fonts: &[&Font]) -> char {
    while let [font, later @ ..] = fonts {
        c = match font.ready_made {
            Some(ReadyMade::CyrillicCapitals) => cyrillic(c),
            Some(ReadyMade::GreekCapitals) => greek(c),
            _ => c,
        };
        fonts = later;
    }
    c
}

/// The ASCII for a Cyrillic capital that is so like it that a glyph would be a waste of a slot.
pub(super) const fn near_enough(capital: char) -> Option<char> {
    match capital {
        'Ё' => Some('E'),
        'З' => Some('3'),
        'У' => Some('Y'),
        _ => None,
    }
}

pub(super) const fn cyrillic(c: char) -> char {
    match c {
        'а'..='я' => back(c, 0x20),
        'ѐ'..='џ' => back(c, 0x50),
        // From here on, each small letter follows its capital.
        'Ѡ'..='ҁ' | 'Ҋ'..='ҿ' | 'Ӑ'..='ԯ' => back(c, c as u32 % 2),
        'Ӂ'..='ӎ' => back(c, 1 - c as u32 % 2),
        'ӏ' => 'Ӏ',
        _ => c,
    }
}

/// Greek in capitals is written without accents.
pub(super) const fn greek(c: char) -> char {
    match c {
        'ά' | 'Ά' => 'Α',
        'ϐ' => 'Β',
        'έ' | 'Έ' | 'ϵ' => 'Ε',
        'ή' | 'Ή' => 'Η',
        'ϑ' => 'Θ',
        'ί' | 'Ί' | 'ϊ' | 'Ϊ' | 'ΐ' => 'Ι',
        'ϰ' => 'Κ',
        'ό' | 'Ό' => 'Ο',
        'ϖ' => 'Π',
        'ϱ' => 'Ρ',
        'ς' | 'ϲ' => 'Σ',
        'ύ' | 'Ύ' | 'ϋ' | 'Ϋ' | 'ΰ' => 'Υ',
        'ϕ' => 'Φ',
        'ώ' | 'Ώ' => 'Ω',
        'α'..='ω' => back(c, 0x20),
        _ => c,
    }
}

/// The character that comes `places` before `c`.
const fn back(c: char, places: u32) -> char {
    match char::from_u32(c as u32 - places) {
        Some(earlier) => earlier,
        None => c,
    }
}

#[cfg(feature = "sim")]
impl Fonts {
    /// See [`shown`].
    pub(crate) fn shown(&self, c: char) -> char {
        shown(c, self.chosen())
    }
}

#[cfg(feature = "sim")]
impl Rom {
    /// Whether `code` shows `c`, or what a font of capitals would make of it.
    pub(crate) fn shows_in_either_case(&self, c: char, code: u8) -> bool {
        let c = fold::single_cell(c);
        [c, greek(cyrillic(c))]
            .map(|c| self.exact(c))
            .contains(&Some(code))
    }
}
