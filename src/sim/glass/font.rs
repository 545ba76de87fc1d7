//! The dot pattern at each code of a ROM.

use std::{collections::HashMap, sync::LazyLock};

use super::{shapes::SHAPES, Dots, Rom};

/// Stands in for the symbols that no source identifies.
const UNIDENTIFIED: &str = "150A150A150A15";

static BY_CHARACTER: LazyLock<HashMap<char, Dots>> = LazyLock::new(|| {
    let entry = |word: &str| {
        let mut chars = word.chars();
        Some((chars.next()?, decode(chars.as_str())))
    };
    words().filter_map(entry).collect()
});

fn words() -> impl Iterator<Item = &'static str> {
    SHAPES.iter().flat_map(|group| group.split_whitespace())
}

fn decode(hex: &str) -> Dots {
    core::array::from_fn(|row| {
        let digits = hex.get(2 * row..2 * row + 2);
        digits
            .and_then(|digits| u8::from_str_radix(digits, 16).ok())
            .unwrap_or(0)
    })
}

/// The pictures that Unicode has no single character for.
fn unnamed(rom: Rom, code: u8) -> &'static str {
    match (rom, code) {
        // g, j, p, q and y with tails for the 5x10 font
        (Rom::A00, 0xE7) => "00000F1111110F01010E",
        (Rom::A00, 0xEA) => "0200060202020202120C",
        (Rom::A00, 0xF0) => "00001E1111111E101010",
        (Rom::A00, 0xF1) => "00000F1111110F010101",
        (Rom::A00, 0xF9) => "0000111111110F01010E",
        // A raised -1, and x with a bar
        (Rom::A00, 0xE9) => "011D01",
        (Rom::A00, 0xF8) => "1F00110A040A11",
        // Small 10, 12 and 15
        (Rom::Cyrillic, 0x7B) => "00001715151517",
        (Rom::Cyrillic, 0x7C) => "00001711171417",
        (Rom::Cyrillic, 0x7D) => "00001714171117",
        (Rom::Cyrillic, 0x5C | 0x7F | 0xA0..) | (Rom::Ks0073 | Rom::Ascii, _) => UNIDENTIFIED,
        _ => "",
    }
}

pub(super) fn pattern(rom: Rom, code: u8) -> Dots {
    match rom.character(code) {
        Some(character) => BY_CHARACTER.get(&character).copied().unwrap_or_default(),
        None => decode(unnamed(rom, code)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_character_but_space_is_drawn() {
        for rom in [Rom::A00, Rom::A02, Rom::Cyrillic, Rom::Ks0073, Rom::Ascii] {
            for code in 0..=u8::MAX {
                if let Some(character) = rom.character(code) {
                    let blank = pattern(rom, code) == Dots::default();
                    assert_eq!(blank, character == ' ', "{rom:?} {code:#04x} {character}");
                }
            }
        }
    }

    #[test]
    fn every_shape_is_whole_rows_of_five_dots_and_given_once() {
        for word in words() {
            let digits: Option<std::vec::Vec<_>> = word
                .chars()
                .skip(1)
                .map(|digit| digit.to_digit(16))
                .collect();
            let digits = digits.expect(word);
            assert!(digits.len() % 2 == 0 && digits.len() <= 22, "{word}");
            assert!(digits.iter().step_by(2).all(|&high| high <= 1), "{word}");
        }
        assert_eq!(words().count(), BY_CHARACTER.len());
    }
}
