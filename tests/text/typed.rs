//! Text as people type, paste and save it.

use crate::rig::{drawn, written, A00, A02, ALL, ASCII, CYRILLIC};
use hd44780_kit::charset::{font, Font, Rom};
use hd44780_kit::{rom, sim};

static FONTS: [&Font; 3] = [&font::LATIN, &font::CYRILLIC, &font::GREEK];

#[test]
fn untidy_text_looks_like_its_clean_form() {
    let cases = [
        ("\u{FEFF}Gro\u{308}ße", "Größe"),
        ("cafe\u{301} z\u{30C}a\u{328} s\u{326}", "café žą ș"),
        ("и\u{306}е\u{308}і\u{308}у\u{306} и\u{301}", "йёїў и"),
        ("α\u{301}ι\u{308}\u{301}Ω\u{301}", "άΐΏ"),
        (
            "a\u{200B}b\u{AD}c\u{200D}d\u{FE0F}e\u{2066}f\u{E0100}",
            "abcdef",
        ),
        ("1\t2\u{A0}3\u{202F}4\u{2009}5\u{3000}6", "1 2 3 4 5 6"),
        ("“it’s” – −5 — 3′", "\"it's\" - -5 - 3'"),
        ("5\u{B5}A 1k\u{2126} 3\u{212A}", "5\u{3BC}A 1k\u{3A9} 3K"),
        ("21℃ 70℉", "21°C 70°F"),
        ("ＡＢｃ１２！＼～￥", "ABc12!\\~¥"),
        ("ガス ハ\u{309A}ン カ゛", "ｶﾞｽ ﾊﾟﾝ ｶﾞ"),
        ("a\0\x01\x07\x08\x1B\x7F\u{9B}b", "ab"),
        ("a\r\nb\u{85}c\u{2028}d", "a\nb\nc\nd"),
    ];
    for roms in ALL {
        for (untidy, clean) in cases {
            assert_eq!(written(roms, untidy), written(roms, clean), "{untidy:?}");
            assert_eq!(
                drawn(roms, &FONTS, untidy),
                drawn(roms, &FONTS, clean),
                "{untidy:?}"
            );
        }
    }
}

#[test]
fn each_rom_shows_its_own_characters() {
    let cases = [
        (A00, "21°C äöü ¥ 5µΩ →←", "21°C äöü ¥ 5μΩ →←"),
        (A00, "「デジタル」。千円", "｢ﾃﾞｼﾞﾀﾙ｣｡千円"),
        (A02, "Ångström ½ \\~ ПРИВЕТ", "Ångström ½ \\~ ПРИВЕТ"),
        (CYRILLIC, "Съешь ещё, №5 «Щи»", "Съешь ещё, №5 «Щи»"),
    ];
    for (roms, text, shown) in cases {
        written(roms, text).assert_rows(&[shown]);
        drawn(roms, &[], text).assert_rows(&[shown]);
    }
}

#[test]
fn what_a_rom_lacks_gets_a_stand_in_or_one_replacement_cell() {
    written(A00, "Café Łódź Straße").assert_rows(&["Cafe Lodz Straβe"]);
    written(A00, "a\\b~c 漢😀 1≠2 1=\u{338}2").assert_rows(&["a?b?c ?? 1?2 1?2"]);
    written(A02, "мир █▁").assert_rows(&["МИр #_"]);
    written(A02, "ά").assert_rows(&["α"]);
    written(CYRILLIC, "{5°}").assert_rows(&["(5○)"]);
    written(ASCII, "ä 5µm² ｱ").assert_rows(&["a 5um2 ?"]);
}

#[test]
fn a_users_own_table_is_followed() {
    // Deliberately not the chip's chart, so that the glass shows which code was sent.
    static MINE: Rom = rom! { 0x24 => "\u{FFFD}", 0x5B => "Ș", 0xB1 => "ж😀", 0xB1 => "Ж" };
    written((&MINE, sim::Rom::A00), "#$%[Șж😀Жéа").assert_rows(&["#S%([ｱｲｱea"]);
}

#[test]
fn a_code_is_given_for_one_exact_cell_only() {
    assert_eq!(['カ', 'ガ'].map(|c| A00.0.code(c)), [Some(0xB6), None]);
    // The stand-in of a stand-in is no more exact.
    static CAPITAL: Rom = rom! { 0x80 => "И" };
    assert_eq!(
        ['И', 'и', 'й'].map(|c| CAPITAL.code(c)),
        [Some(0x80), None, None]
    );
}
