//! A letter and its combining accents to one accented letter.

use super::stored::in_flash;
use super::table::{Run, Step, Table, TO_SMALL};
use super::unicode;

static ACCENTED: Table = in_flash!(Run, unicode::ACCENTED);

// What a table's values count from, for letters of these scripts.
const LATIN: u16 = 0xC0;
pub(super) const GREEK_AND_CYRILLIC: u16 = 0x380;

/// One of the combining accents, U+0300 to U+036F, by its low byte.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Accent(u8);

impl Accent {
    const COMMA_BELOW: Self = Self(0x26);
    const CEDILLA: Self = Self(0x27);
    /// The stroke of a decomposed `≠`.
    const NEGATION: Self = Self(0x38);

    pub fn new(c: char) -> Option<Self> {
        matches!(c, '\u{300}'..='\u{36F}').then_some(Self(c as u8))
    }
}

/// What `base` is with all of `accents`. If no such letter is known it stays bare, which is also the
/// stand-in of its composed form.
pub(super) fn apply(mut base: char, accents: impl Iterator<Item = Accent>) -> char {
    let mut letter = Some(base);
    for accent in accents {
        letter = letter.and_then(|letter| compose(letter, accent));
        match letter {
            // `й` is a letter of its own, which a stress mark must not turn back into `и`.
            Some(cyrillic @ 'Ѐ'..) => base = cyrillic,
            // Dropping the stroke would say the opposite.
            _ if accent == Accent::NEGATION && base > ' ' => base = char::REPLACEMENT_CHARACTER,
            _ => {}
        }
    }
    letter.unwrap_or(base)
}

/// The letter that `base` and one accent make, if it is known.
pub(super) fn compose(base: char, mut accent: Accent) -> Option<char> {
    // One row of dots cannot tell the two apart.
    if accent == Accent::COMMA_BELOW {
        accent = Accent::CEDILLA;
    }
    let (key, origin) = match base {
        '\0'..='\x7F' => (latin_key(accent, base as u8), LATIN),
        '\u{380}'..='\u{47F}' => (other_key(accent, base), GREEK_AND_CYRILLIC),
        _ => return None,
    };
    let value = ACCENTED.look_up(key.into())?.value;
    char::from_u32((origin + u16::from(value)).into())
}

/// A number for each pair. A capital and its small letter are neighbours, so that they share a run.
const fn latin_key(accent: Accent, base: u8) -> u16 {
    let letter = 2 * base.to_ascii_uppercase() + base.is_ascii_lowercase() as u8;
    u16::from_be_bytes([accent.0, letter])
}

/// These come after all the Latin keys.
const fn other_key(accent: Accent, base: char) -> u16 {
    u16::from_be_bytes([0x80 + accent.0, greek_or_cyrillic(base)])
}

/// A table's value for a Greek or Cyrillic letter.
pub(super) const fn greek_or_cyrillic(letter: char) -> u8 {
    (letter as u16 - GREEK_AND_CYRILLIC) as u8
}

/// The run for one accented letter.
pub(super) const fn one(accent: char, base: char, letter: char) -> Run {
    let accent = Accent(accent as u8);
    let (key, value) = match base.is_ascii() {
        true => (latin_key(accent, base as u8), (letter as u16 - LATIN) as u8),
        false => (other_key(accent, base), greek_or_cyrillic(letter)),
    };
    Run::new(key as u32, key as u32, Step::Same, value)
}

/// The run for an accented Latin capital and its small letter.
pub(super) const fn both_cases(accent: char, base: char, capital: char, small: char) -> Run {
    let step = match small as u32 - capital as u32 {
        TO_SMALL => Step::Cases,
        _ => Step::Counting,
    };
    let key = latin_key(Accent(accent as u8), base as u8) as u32;
    Run::new(key, key + 1, step, (capital as u16 - LATIN) as u8)
}
