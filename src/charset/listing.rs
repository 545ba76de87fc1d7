//! Working out a fixed display's characters at compile time. Public only for the macro's sake.

// Only the compiler runs this file, so a bad index is a build error and a large error costs nothing.
#![allow(clippy::indexing_slicing, clippy::result_large_err)]

use super::message::Message;
use super::repertoire::Repertoire;
use super::rom::Kind;
use super::utf8::take;
use super::{capitals, fold, font, Font, Rom, TextSupport};

/// What a menu draws. Where the ROM lacks one, its stand-in serves, so that none takes a slot unasked.
const MENU_MARKS: &str = "→←[]^_";
/// More than any ROM has, with its look-alikes.
const MOST_CODES: usize = 512;
const PRINTABLE_ASCII: usize = 95;

/// A [`Repertoire`] with room to grow. The macro keeps only the part of each list that is used.
#[derive(Debug)]
pub struct Listing {
    /// See [`Repertoire`].
    pub displaced: List<u8, PRINTABLE_ASCII>,
    /// See [`Repertoire`].
    pub codes: List<(char, u8), MOST_CODES>,
    /// See [`Repertoire`].
    pub glyphs: List<[u8; 8], { Repertoire::SLOTS as usize }>,
    rom: Kind,
}

impl Listing {
    /// Gives every character of `texts` a code of `rom`, or else a slot with a glyph.
    pub(crate) const fn new(rom: &Rom, texts: &[&str], fonts: &[&Font]) -> Result<Self, Message> {
        let mut listing = Self {
            displaced: List::new(0),
            codes: List::new(('\0', 0)),
            glyphs: List::new([0; 8]),
            rom: Kind::of(Some(rom)),
        };
        listing.add_ascii(rom);
        let mut number = 0;
        while number < texts.len() {
            let mut at = 0;
            while let Some(c) = take(texts[number], &mut at) {
                if would_read_as_mega(c, take(texts[number], &mut { at }), fonts) {
                    return Err(Message::new("").then_character(c).then(
                        " would show as a capital; in a unit, list and write the micro sign, U+00B5",
                    ));
                }
                if let Err(message) = listing.add(c, rom, fonts) {
                    return Err(message);
                }
            }
            number += 1;
        }
        listing.add_menu_marks(rom);
        Ok(listing)
    }

    /// Takes this listing's lists, trimmed.
    pub const fn repertoire(
        &self,
        displaced: &'static [u8],
        characters: &'static [char],
        codes: &'static [u8],
        glyphs: &'static [[u8; 8]],
    ) -> Repertoire {
        Repertoire {
            displaced,
            characters,
            codes,
            glyphs,
            rom: self.rom,
            text: &TextSupport::FIXED,
        }
    }

    const fn add_ascii(&mut self, rom: &Rom) {
        self.codes.push_front(('\t', b' '));
        let mut byte = b' ';
        while byte <= b'~' {
            match rom.const_exact(byte as char) {
                Some(code) if code == byte => {}
                Some(code) => {
                    self.displaced.push_front(byte);
                    self.codes.push_front((byte as char, code));
                }
                None => self.displaced.push_front(byte),
            }
            byte += 1;
        }
    }

    const fn add_menu_marks(&mut self, rom: &Rom) {
        let mut at = 0;
        while let Some(mark) = take(MENU_MARKS, &mut at) {
            if let (None, Some(code), _) | (None, None, Some(code)) = (
                self.code(mark),
                rom.const_exact(mark),
                rom.const_stand_in(mark),
            ) {
                self.codes.push_front((mark, code));
            }
        }
    }

    const fn add(&mut self, c: char, rom: &Rom, fonts: &[&Font]) -> Result<(), Message> {
        // A whole text may be listed, line ends and all.
        if c.is_ascii_control() || self.code(c).is_some() {
            return Ok(());
        }
        let Some(clean) = fold::clean_cell(c) else {
            return Err(Message::new("").then_character(c).then(
                " does not take one cell; list and write the characters that it stands for",
            ));
        };
        let shown = capitals::shown(clean, fonts);
        let code = match (self.code(shown), rom.const_exact(shown)) {
            (Some(code), _) | (None, Some(code)) => code,
            (None, None) => match self.add_glyph(shown, rom, fonts) {
                Ok(slot) => slot,
                Err(message) => return Err(message),
            },
        };
        self.give(c, code);
        self.give_to_other_cases(shown, code, fonts);
        Ok(())
    }

    const fn give(&mut self, c: char, code: u8) {
        if self.code(c).is_none() {
            self.codes.push_front((c, code));
        }
    }

    /// Lists each letter that a font of capitals shows as `shown`.
    const fn give_to_other_cases(&mut self, shown: char, code: u8, fonts: &[&Font]) {
        let (mut next, last) = match shown {
            'Ά'..='ώ' => ('Ά' as u32, 'ώ'),
            'Ѐ'..='ԯ' => ('Ѐ' as u32, 'ԯ'),
            _ => return,
        };
        while next <= last as u32 {
            match char::from_u32(next) {
                Some(letter) if capitals::shown(letter, fonts) == shown => self.give(letter, code),
                _ => {}
            }
            next += 1;
        }
    }

    /// Gives `c` the highest slot that is free, unless it is a capital that does without.
    const fn add_glyph(&mut self, c: char, rom: &Rom, fonts: &[&Font]) -> Result<u8, Message> {
        let of_rom = match rom.font {
            Some(font) => font,
            None => &font::DEFAULT,
        };
        let unnamed = [&font::BLOCKS, &font::DEFAULT, of_rom];
        let rows = match (glyph(c, fonts), glyph(c, &unnamed), stand_in(c, rom, fonts)) {
            (Some(rows), _, _) | (None, Some(rows), _) => rows,
            (None, None, Some(code)) => return Ok(code),
            (None, None, None) => {
                return Err(Message::new("neither the ROM nor a font has ")
                    .then_character(c)
                    .then("; name a font that has it, as in `; fonts = [font::LATIN]`, or draw one with `font!`"))
            }
        };
        if self.glyphs.count() == Repertoire::SLOTS as usize {
            return Err(Message::new("the ROM lacks ")
                .then_character(c)
                .then(", and it would be the ninth glyph; a display has eight slots, and a bar takes four"));
        }
        self.glyphs.push_front(rows);
        let slot = Repertoire::SLOTS - self.glyphs.count() as u8;
        self.codes.push_front((c, slot));
        Ok(slot)
    }

    /// The code that `c` has so far.
    const fn code(&self, c: char) -> Option<u8> {
        let mut codes = self.codes.items();
        while let [(listed, code), rest @ ..] = codes {
            if *listed == c {
                return Some(*code);
            }
            codes = rest;
        }
        let mut displaced = self.displaced.items();
        while let [byte, rest @ ..] = displaced {
            if *byte as char == c {
                return None;
            }
            displaced = rest;
        }
        match c {
            ' '..='~' => Some(c as u8),
            _ => None,
        }
    }
}

/// The code for a letter that the font of Cyrillic capitals leaves to ASCII.
const fn stand_in(c: char, rom: &Rom, fonts: &[&Font]) -> Option<u8> {
    match capitals::near_enough(c) {
        Some(ascii) if capitals::shown('я', fonts) == 'Я' => rom.const_exact(ascii),
        _ => None,
    }
}

/// Whether `c` is a Greek mu that stands for micro, and would become a capital.
const fn would_read_as_mega(c: char, next: Option<char>, fonts: &[&Font]) -> bool {
    c == 'μ'
        && capitals::shown(c, fonts) != c
        && matches!(next, Some(next) if capitals::begins_unit(next))
}

/// The bitmap of `c` in the first font that has one.
const fn glyph(c: char, mut fonts: &[&Font]) -> Option<[u8; 8]> {
    while let [font, later @ ..] = fonts {
        let mut glyphs = font.glyphs();
        while let [glyph, rest @ ..] = glyphs {
            if glyph.character == c {
                return Some(glyph.rows);
            }
            glyphs = rest;
        }
        fonts = later;
    }
    None
}

/// Up to `MOST` items, in a list that grows at its front.
#[derive(Debug)]
pub struct List<T, const MOST: usize> {
    places: [T; MOST],
    first: usize,
}

impl<T: Copy, const MOST: usize> List<T, MOST> {
    const fn new(filler: T) -> Self {
        Self {
            places: [filler; MOST],
            first: MOST,
        }
    }

    const fn push_front(&mut self, item: T) {
        self.first -= 1;
        self.places[self.first] = item;
    }

    const fn items(&self) -> &[T] {
        self.places.split_at(self.first).1
    }

    /// How many items there are.
    pub const fn count(&self) -> usize {
        MOST - self.first
    }

    /// The items, of which there are `N`.
    pub const fn trim<const N: usize>(&self) -> [T; N] {
        let mut trimmed = [self.places[0]; N];
        let mut index = 0;
        while index < N {
            trimmed[index] = self.items()[index];
            index += 1;
        }
        trimmed
    }
}

impl<const MOST: usize> List<(char, u8), MOST> {
    /// The characters and the codes of the `N` items, in two lists that need no padding.
    pub const fn unzip<const N: usize>(&self) -> ([char; N], [u8; N]) {
        let (mut characters, mut codes, mut index) = (['\0'; N], [0; N], 0);
        while index < N {
            (characters[index], codes[index]) = self.items()[index];
            index += 1;
        }
        (characters, codes)
    }
}
