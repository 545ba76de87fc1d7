//! The built-in fonts, and those that users draw.

use crate::rig::{display, drawn, flushed, Page, A00, A02, ASCII, CYRILLIC};
use core::fmt::Debug;
use hd44780_kit::bus::{Aip31068, Bus, Parallel4};
use hd44780_kit::charset::{font, Font};
use hd44780_kit::sim::{Panel, Simulator};
use hd44780_kit::{fixed, font, glyph, Fixed, Geometry, Hd44780, Module, Screen, Voltage};

static FONTS: [&Font; 6] = [
    &font::DEFAULT,
    &font::LATIN,
    &font::CYRILLIC,
    &font::GREEK,
    &font::BLOCKS,
    &font::ICONS,
];

#[test]
fn every_glyph_reaches_the_glass() {
    for fonts in FONTS.chunks(1) {
        for glyphs in fonts[0].glyphs().chunks(8) {
            let text: String = glyphs.iter().map(|glyph| glyph.character()).collect();
            let glass = drawn(ASCII, fonts, &text);
            for (col, glyph) in (0..).zip(glyphs) {
                assert_eq!(glass.dots(col, 0), glyph.rows(), "{}", glyph.character());
            }
        }
    }
}

#[test]
fn different_characters_look_different() {
    // Five columns cannot show eight widths.
    let alike = ["ÐĐ", "\u{B5}\u{3BC}", "\u{3A9}\u{2126}", "▉▊", "▋▌", "▎▏"];
    for font in FONTS {
        for (index, first) in font.glyphs().iter().enumerate() {
            for second in font.glyphs()[..index]
                .iter()
                .filter(|other| other.rows() == first.rows())
            {
                let pair = String::from_iter([second.character(), first.character()]);
                assert!(alike.contains(&pair.as_str()), "{pair}");
            }
        }
    }
}

#[test]
fn the_fonts_cover_their_alphabets_on_every_rom() {
    let alphabets = [
        (
            1,
            "àâæçéèêëîïôœùûüÿáíñóúãõåøäöðþýìòąćęłńśźżčďěňřšťůžĺľŕőűđășțğşə",
        ),
        (2, "абвгдеёжзийклмнопрстуфхцчшщъыьэюяґєіїўђјљњћџѓѕќѐѝ"),
        (3, "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋ"),
    ];
    for roms in [A00, A02, CYRILLIC, ASCII] {
        for (font, small) in alphabets {
            for c in small.chars().chain(small.to_uppercase().chars()) {
                let mut page = Page::new().with_fonts(&FONTS[font..=font]);
                page.set(0, 0, c);
                let code = flushed(roms, &mut page).code(0, 0).unwrap();
                assert!(
                    code < 8 || roms.0.code(c) == Some(code),
                    "{c} on {:?}",
                    roms.1
                );
            }
        }
    }
}

#[test]
fn the_default_font_fills_the_gaps_in_a00() {
    drawn(A00, &[], "C:\\~ 5€ ÄÖÜ ↑↓").assert_rows(&["C:\\~ 5€ ÄÖÜ ↑↓"]);
    drawn(A00, &[], "Größe").assert_rows(&["Größe"]);
}

#[test]
fn a_screen_shows_all_of_ascii_on_the_relatives_own_roms() {
    fn check(sim: &Simulator, bus: impl Bus<Error: Debug>, module: Module) {
        let mut lcd = Hd44780::new(bus, sim.delay(), module);
        for text in Vec::from_iter(' '..='~').chunks(19).map(String::from_iter) {
            let mut page = Page::new();
            page.write_str(&text);
            lcd.flush(&mut page).unwrap();
            sim.glass().with_font_names().assert_rows(&[&text]);
            assert_eq!(page.inexact_cells(), 0);
        }
        sim.assert_no_violations();
    }
    let sim = Simulator::new(Panel::ks0073(20, 4));
    let bus = Parallel4::new(sim.rs(), sim.e(), sim.data4());
    check(&sim, bus, Module::ks0073(Geometry::SIZE_20X4));

    let sim = Simulator::new(Panel::us2066(20, 4));
    let bus = Aip31068::new(sim.native_i2c(0x3C, 100_000)).with_address(0x3C);
    check(&sim, bus, Oled::MODULE);

    fixed!(
        Oled = Module::us2066(Geometry::SIZE_20X4, Voltage::V3_3),
        "$@"
    );
    let mut screen = Screen::<20, 4, Oled>::fixed();
    screen.write_str("$5 @");
    assert_eq!((screen.unlisted(), screen.inexact_cells()), (None, 0));
}

#[test]
fn a_users_pictures_show_dot_for_dot() {
    static MINE: [&Font; 1] = [&font! {
        "🚀ș€" => [
            "#.... ....# #####",
            ".#... ...#. .....",
            "..#.. ..#.. .....",
            "...#. .#... .....",
            "....# #.... .....",
            "..... ..... .....",
            "..... ..... .....",
            "##... ...## .....",
        ],
    }];
    let glass = drawn(A00, &MINE, "🚀s\u{326}€");
    assert_eq!(glass.dots(0, 0), [16, 8, 4, 2, 1, 0, 0, 24]);
    assert_eq!(glass.dots(1, 0), [1, 2, 4, 8, 16, 0, 0, 3]);
    assert_eq!(glass.dots(2, 0), [31, 0, 0, 0, 0, 0, 0, 0]);
}

#[test]
fn a_picture_serves_define_glyph() {
    let (sim, mut lcd) = display(A00);
    let corner = glyph!["###..", "#....", "#....", ".....", ".....", ".....", ".....", "....#"];
    lcd.define_glyph(3, corner).unwrap();
    lcd.write_bytes(&[3]).unwrap();
    assert_eq!(sim.glass().dots(0, 0), [28, 16, 16, 0, 0, 0, 0, 1]);
}
