//! Pictures in source to bitmaps, at compile time. Public only for the macros' sake.

// Only the compiler runs this file, so a bad index would be a build error.
#![allow(clippy::indexing_slicing)]

use super::fold::clean_cell;
use super::stored::Stored;
use super::table::Table;
use super::utf8::take;
use super::{Font, Glyph};

/// Some characters, and eight rows that picture them side by side.
pub type Sheet<'a> = (&'a str, [&'a str; 8]);

const BLANK: Glyph = Glyph {
    character: ' ',
    rows: [0; 8],
};
const WIDTH_DOTS: usize = 5;
/// A picture and the space after it.
const PITCH: usize = WIDTH_DOTS + 1;

/// Reads picture `index` of the `count` that `rows` hold.
pub const fn bitmap(rows: &[&str; 8], index: usize, count: usize) -> Result<[u8; 8], &'static str> {
    let mut bitmap = [0; 8];
    let mut y = 0;
    while y < rows.len() {
        let row = rows[y].as_bytes();
        if index >= count || row.len() + 1 != count.saturating_mul(PITCH) {
            return Err(
                "a row needs five dots for each character, with one space between pictures",
            );
        }
        let left = index * PITCH;
        if index > 0 && row[left - 1] != b' ' {
            return Err("pictures are separated by one space");
        }
        let mut x = 0;
        while x < WIDTH_DOTS {
            bitmap[y] = match row[left + x] {
                b'#' => bitmap[y] << 1 | 1,
                b'.' => bitmap[y] << 1,
                _ => return Err("a dot is `#` (lit) or `.` (unlit)"),
            };
            x += 1;
        }
        y += 1;
    }
    Ok(bitmap)
}

/// The glyphs of a font being built, sorted by character. The first `len` count.
#[derive(Debug)]
pub struct Glyphs<const N: usize> {
    glyphs: [Glyph; N],
    len: usize,
}

/// No fewer than the glyphs that `sheets` hold.
pub const fn capacity(mut sheets: &[Sheet<'_>]) -> usize {
    let mut total = 0;
    while let [(characters, _), rest @ ..] = sheets {
        (total, sheets) = (total + characters.len(), rest);
    }
    total
}

impl<const N: usize> Glyphs<N> {
    pub(super) const NONE: Self = Self {
        glyphs: [BLANK; N],
        len: 0,
    };

    /// Gathers the pictures.
    pub const fn new(mut sheets: &[Sheet<'_>]) -> Result<Self, &'static str> {
        let mut all = Self::NONE;
        while let [sheet, rest @ ..] = sheets {
            if let Err(message) = all.draw(sheet) {
                return Err(message);
            }
            sheets = rest;
        }
        Ok(all)
    }

    const fn draw(&mut self, (characters, rows): &Sheet<'_>) -> Result<(), &'static str> {
        let (mut count, mut at) = (0, 0);
        while take(characters, &mut at).is_some() {
            count += 1;
        }
        if count == 0 {
            return Err("a picture needs a character");
        }
        let (mut index, mut at) = (0, 0);
        while let Some(c) = take(characters, &mut at) {
            // Filed under the clean form, which is all that a screen ever holds.
            let Some(character @ ' '..) = clean_cell(c) else {
                return Err("this character never has a cell to itself");
            };
            let rows = match bitmap(rows, index, count) {
                Ok(rows) => rows,
                Err(message) => return Err(message),
            };
            if !self.insert(Glyph { character, rows }) {
                return Err("a character is drawn twice");
            }
            if let Some(character) = twin(character) {
                self.insert(Glyph { character, rows });
            }
            index += 1;
        }
        Ok(())
    }

    /// Returns whether the glyph was new, and so was added.
    pub(super) const fn insert(&mut self, glyph: Glyph) -> bool {
        let mut place = self.len;
        while place > 0 && self.glyphs[place - 1].character >= glyph.character {
            place -= 1;
        }
        if self.len == N || place < self.len && self.glyphs[place].character == glyph.character {
            return false;
        }
        let mut hole = self.len;
        while hole > place {
            self.glyphs[hole] = self.glyphs[hole - 1];
            hole -= 1;
        }
        self.glyphs[place] = glyph;
        self.len += 1;
        true
    }

    /// How many glyphs there are.
    pub const fn count(&self) -> usize {
        self.len
    }

    /// The glyphs alone, so that no spare room reaches flash.
    pub const fn trim<const LEN: usize>(&self) -> [Glyph; LEN] {
        let mut trimmed = [BLANK; LEN];
        let mut index = 0;
        while index < LEN && index < self.len {
            trimmed[index] = self.glyphs[index];
            index += 1;
        }
        trimmed
    }
}

/// The other code point that people type for the same symbol. Each takes two bytes or more, so
/// [`capacity`] has counted it.
const fn twin(c: char) -> Option<char> {
    match c {
        'μ' => Some('\u{B5}'),
        '\u{B5}' => Some('μ'),
        'Ω' => Some('\u{2126}'),
        '\u{2126}' => Some('Ω'),
        _ => None,
    }
}

/// Wraps the result of [`Glyphs::trim`].
pub const fn font(glyphs: &'static [Glyph]) -> Font {
    Font {
        glyphs: Stored::new(glyphs),
        stand_ins: Table::EMPTY,
        text: None,
        ready_made: None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::string::String;

    /// The characters of a font whose rows are all `row`.
    fn drawn(characters: &str, row: &str) -> Result<String, &'static str> {
        let all = Glyphs::<4>::new(&[(characters, [row; 8])])?;
        let glyphs = all.trim::<4>();
        Ok(glyphs[..all.count()].iter().map(Glyph::character).collect())
    }

    #[test]
    fn glyphs_are_sorted_and_serve_both_forms_of_a_symbol() {
        for symbols in ["\u{3A9}\u{3BC}", "\u{2126}\u{B5}"] {
            let found = drawn(symbols, "##### .....").unwrap();
            assert_eq!(found, "\u{B5}\u{3A9}\u{3BC}\u{2126}");
        }
        assert_eq!(drawn(" ", "#####").unwrap(), " ");
    }

    #[test]
    fn trimming_cuts_or_pads() {
        let all = Glyphs::<2>::new(&[("ab", ["##### #####"; 8])]).unwrap();
        assert_eq!(all.trim::<1>().map(|glyph| glyph.character), ['a']);
        assert_eq!(
            all.trim::<3>().map(|glyph| glyph.character),
            ['a', 'b', ' ']
        );
    }

    #[test]
    fn a_bad_picture_is_refused() {
        for (characters, row, complaint) in [
            ("a", "######", "five dots"),
            ("ab", "###########", "separated"),
            ("a", "..x..", "lit"),
            ("", "", "needs a character"),
            ("℃", "#####", "to itself"),
            ("aa", "##### #####", "twice"),
        ] {
            let message = drawn(characters, row).unwrap_err();
            assert!(message.contains(complaint), "{message}");
        }
    }
}
