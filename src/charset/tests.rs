//! The text path over every `char`. `tests/text` checks it on the simulated glass.

use std::{format, string::String, vec::Vec};
use unicode_normalization::{char::is_combining_mark, UnicodeNormalization};

use super::rom::{A00, A02, ASCII, CYRILLIC};
use super::{fold, font, raw};
use super::{Appearance, Characters, Codes, Font, Fonts, Need, Printed, Rom, TextPosition};

static WITH_LETTERS: Rom = A00.with_cyrillic_and_greek_stand_ins();
static ROMS: [&Rom; 5] = [&A00, &A02, &CYRILLIC, &ASCII, &WITH_LETTERS];
static ALL_FONTS: [&Font; 4] = [&font::LATIN, &font::CYRILLIC, &font::GREEK, &font::ICONS];

fn cells(text: &str) -> String {
    Characters::new(text).collect()
}

fn codes<'a>(text: &'a str, rom: &'static Rom) -> Codes<'a> {
    Codes::resume(text, rom, TextPosition::default())
}

/// What `write_str` shows on the ASCII ROM.
fn ascii(text: &str) -> String {
    let shown = codes(text, &ASCII).map(|printed| match printed {
        Printed::Code(code) => char::from(code),
        _ => '\n',
    });
    shown.collect()
}

fn fonts(chosen: &'static [&'static Font]) -> Fonts {
    let mut fonts = Fonts::new();
    fonts.choose(chosen);
    fonts.use_text(true, None);
    fonts
}

fn every_char() -> impl Iterator<Item = char> {
    '\0'..=char::MAX
}

#[test]
fn every_composed_character_looks_like_its_decomposed_form() {
    let on_screen = |text: &str, fonts: Fonts, rom| -> Vec<_> {
        let look = |c| match fonts.appearance(c, Some(rom)) {
            Appearance::Code(code) => (code, None),
            Appearance::Glyph {
                glyph, stand_in, ..
            } => (stand_in, Some(glyph.rows())),
        };
        fonts.cells(text).map(look).collect()
    };
    for c in every_char().filter(|&c| !c.nfd().eq([c])) {
        let (composed, decomposed) = (format!("{c}"), String::from_iter(c.nfd()));
        for rom in ROMS {
            assert!(codes(&composed, rom).eq(codes(&decomposed, rom)), "{c:?}");
            for fonts in [fonts(&[]), fonts(&ALL_FONTS)] {
                let [a, b] = [&composed, &decomposed].map(|text| on_screen(text, fonts, rom));
                assert_eq!(a, b, "{c:?}");
            }
        }
    }
}

#[test]
fn a_combining_mark_takes_no_cell_and_no_letter_is_lost() {
    for c in every_char().filter(|c| !matches!(c, '\u{3099}' | '\u{309A}')) {
        let continues_syllable = matches!(c, '\u{1160}'..='\u{11FF}' | '\u{16D67}'..='\u{16D68}');
        let takes_no_cell = codes(c.encode_utf8(&mut [0; 4]), &A00).next().is_none();
        if is_combining_mark(c) && c <= '\u{FFFF}' || continues_syllable {
            assert!(takes_no_cell, "{c:?}");
        } else if c.is_alphanumeric() && !is_combining_mark(c) {
            assert!(!takes_no_cell, "{c:?}");
        }
    }
}

#[test]
fn a_screen_keeps_a_cell_for_what_a_ready_made_rom_has() {
    for c in '\0'..='\u{FFFF}' {
        if ROMS.iter().any(|rom| rom.exact(c).is_some()) {
            let text = format!("{c}");
            assert!(fonts(&[]).cells(&text).eq(Characters::new(&text)), "{c:?}");
        }
    }
}

#[test]
fn the_compiler_cleans_as_the_firmware_does() {
    for c in ('\0'..='\u{FFFF}').chain(['\u{E0001}', '🔔']) {
        assert_eq!(fold::const_clean(c), fold::clean(c), "{c:?}");
    }
}

#[test]
fn glyphs_without_a_fair_stand_in_have_the_greater_need() {
    let mut fonts = fonts(&ALL_FONTS);
    fonts.use_widgets();
    for (characters, expected) in [
        ("▎▄🮀", Need::Widget),
        ("♥❤🔔\\½", Need::Icon),
        ("лдЖЉλΔэїў", Need::Letter),
        ("éÄ€бвйτά", Need::Optional),
    ] {
        for c in characters.chars() {
            let found = fonts.appearance(c, None);
            assert!(
                matches!(found, Appearance::Glyph { need, .. } if need == expected),
                "{c}"
            );
        }
    }
}

#[test]
fn a_small_letter_shares_only_its_own_capital() {
    let pairs = ('\0'..='\u{FFFF}').filter_map(|c| Some((c, super::capital(c)?)));
    assert_eq!(
        pairs
            .inspect(|&(c, capital)| assert!(c.to_uppercase().eq([capital])))
            .count(),
        73
    );
}

#[test]
fn composed_and_decomposed_letters_are_the_same_character() {
    let blocks = ('\0'..='\u{17F}')
        .chain('Ș'..='ț')
        .chain('Ά'..='ώ')
        .chain('ァ'..='ー');
    // The Greek semicolon, U+0387, is a dot that the first range has.
    let letters = blocks
        .filter(|&c| c != '\u{387}')
        .chain("ЙйЁёЇїЎў\u{37E}\u{212A}\u{212B}".chars());
    for c in letters {
        let text = format!("<{c}{c}>");
        let clean = cells(&text);
        assert_eq!(cells(&text.nfd().collect::<String>()), clean, "{c:?}");
        assert_eq!(cells(&text.nfc().collect::<String>()), clean, "{c:?}");
    }
}

#[test]
fn a_mark_makes_the_right_letter_or_none() {
    for base in ('!'..='\u{4FF}')
        .chain('\u{1380}'..='\u{1480}')
        .filter(|c| cells(&format!("{c}")) == format!("{c}"))
    {
        for mark in ('\u{300}'..='\u{36F}').filter(|&mark| mark != '\u{338}') {
            let shown = cells(&format!("{base}{mark}"));
            let as_mark = if mark == '\u{326}' { '\u{327}' } else { mark };
            let composed: String = [base, as_mark].into_iter().nfc().collect();
            assert!(
                shown == composed || shown == format!("{base}"),
                "{base:?} {mark:?} {shown}"
            );
        }
    }
}

#[test]
fn a_negated_sign_never_shows_as_the_plain_one() {
    assert_eq!(cells("a=\u{338}b"), "a\u{FFFD}b");
    assert_eq!(cells("\n\u{338}"), "\n");
}

#[test]
fn katakana_means_the_same_in_half_width() {
    for c in ('ァ'..='ー').filter(|&c| !"ヮヰヱヵヶヸヹ".contains(c)) {
        let shown = cells(&format!("{c}"));
        assert!(shown.chars().all(|c| A00.code(c).is_some()), "{c}");
        assert_eq!(shown.nfkc().collect::<String>(), format!("{c}"));
    }
    for text in ["ガパ", "カ゛ハ゜", "ｶﾞﾊﾟ", "ｶ\u{3099}ﾊ\u{309A}"] {
        assert_eq!(cells(text), "ｶﾞﾊﾟ");
    }
}

#[test]
fn cells_are_clean_and_stay_so() {
    for c in every_char() {
        let once = cells(c.encode_utf8(&mut [0; 4]));
        assert!(
            once.chars()
                .all(|c| !c.is_control() || c == '\n' || c == '\r'),
            "{c:?}"
        );
        assert!(
            once.chars()
                .all(|c| !c.is_whitespace() || " \n\r".contains(c)),
            "{c:?}"
        );
        assert_eq!(cells(&once), once);
        assert!(once.chars().all(|c| !raw::is_code(c)), "{c:?}");
        // Anything visible keeps a cell.
        assert!(
            !once.is_empty() || !c.is_alphanumeric() || ('\u{300}'..='\u{36F}').contains(&c),
            "{c:?}"
        );
    }
}

#[test]
fn any_position_resumes() {
    let text = "\u{FEFF}a℃e\u{301}ガ\u{200B}🔔\r\n\x1B[1m½bが℉\u{FE0F}";
    let all: Vec<Printed> = codes(text, &A00).collect();
    assert_eq!(all.len(), 17);
    let mut codes = codes(text, &A00);
    for taken in 0..=all.len() {
        assert!(Codes::resume(text, &A00, codes.position()).eq(all[taken..].iter().copied()));
        codes.next();
    }
}

#[test]
fn nothing_becomes_a_cgram_code() {
    for rom in ROMS {
        for c in ('\0'..='\u{1FFFF}').chain((0..=u8::MAX).map(raw::character)) {
            let is_slot = |printed| matches!(printed, Printed::Code(..0x10));
            assert!(
                !codes(c.encode_utf8(&mut [0; 4]), rom).any(is_slot),
                "{c:?}"
            );
            assert!(rom.code(c).is_none_or(|code| code >= 0x10), "{c:?}");
        }
    }
}

#[test]
fn an_accented_letter_falls_back_to_its_base() {
    for c in every_char().filter(|c| c.is_alphabetic()) {
        if let Some(base) = c.nfd().next().filter(char::is_ascii) {
            assert_eq!(ascii(&format!("{c}")), format!("{base}"));
        }
    }
    assert_eq!(
        ascii("ÆÐ×ØÞßæð÷øþĐđĦħıĲĳĸĿŀŁłŉŊŋŒœŦŧſ"),
        "AEDxOThsaed?othDdHhiIJijkLlLlnNnOEoeTts"
    );
}

#[test]
fn plain_text_is_taken_in_one_go_up_to_a_letter_with_a_mark() {
    let mut plain = codes("plaine\u{301}…x", &A02);
    assert_eq!(plain.take_plain(2), b"pl");
    assert_eq!(plain.take_plain(4), b"ain");
    assert_eq!(plain.next(), Some(Printed::Code(0xE9)));
    assert_eq!(plain.next(), Some(Printed::Code(b'.')));
    assert_eq!(plain.take_plain(40), b"", "two dots come first");
}
