//! Cyrillic and Greek on ROMs that lack them.

use crate::rig::{display, flushed, written, Page, A00, A02, ASCII, CYRILLIC};
use hd44780_kit::charset::{font, rom, Font, Rom};
use hd44780_kit::widget::Bar;

static FONTS: [&Font; 2] = [&font::CYRILLIC, &font::GREEK];
static WITH_LETTERS: [Rom; 4] = [
    rom::A00.with_cyrillic_and_greek_stand_ins(),
    rom::A02.with_cyrillic_and_greek_stand_ins(),
    rom::CYRILLIC.with_cyrillic_and_greek_stand_ins(),
    rom::ASCII.with_cyrillic_and_greek_stand_ins(),
];

#[test]
fn every_letter_has_the_same_stand_in_on_both_paths() {
    let greek = ('Ά'..='ώ').filter(|c| c.is_alphabetic());
    let further = "ҐґҒғҔҕҖҗҘҙҚқҜҝҠҡҢңҤҥҪҫҮүҰұҲҳҶҷҸҹҺһӀӏӔӕӘәӨөϐϑϕϖϰϱϲϵ".chars();
    let letters: Vec<char> = greek.chain('Ѐ'..='џ').chain(further).collect();
    for (roms, with_letters) in [A00, A02, CYRILLIC, ASCII].into_iter().zip(&WITH_LETTERS) {
        let (sim, mut lcd) = display(roms);
        (0..8).for_each(|slot| lcd.define_glyph(slot, [0; 8]).unwrap());
        for text in letters.chunks(80).map(String::from_iter) {
            let mut page = Page::new().with_fonts(&FONTS);
            page.write_str(&text);
            lcd.flush(&mut page).unwrap();
            let rows = sim.glass().rows();
            assert!(!rows.concat().contains('?'), "{text} as {rows:?}");
            assert_eq!(written((with_letters, roms.1), &text).rows(), rows);
        }
    }
}

#[test]
fn a_small_letter_is_not_shown_as_another_of_its_alphabet() {
    let alphabets = [
        "αβγδεζηθικλμνξοπρςστυφχψω",
        "абвгдежзиклмнопрстуфхцчшщъыьэюяђјљњћџ",
    ];
    for (roms, with_letters) in [A00, A02, CYRILLIC, ASCII].into_iter().zip(&WITH_LETTERS) {
        for alphabet in alphabets {
            let glass = written((with_letters, roms.1), alphabet);
            for (at, c) in (0..).zip(alphabet.chars()) {
                let code = glass.code(at % 20, at / 20);
                for other in alphabet.chars().filter(|&other| other != c) {
                    let capital = other.to_uppercase().next().unwrap();
                    assert_ne!(code, roms.0.code(other), "{c} on {:?}", roms.1);
                    let is_own = c.to_uppercase().eq([capital]);
                    assert!(is_own || code != roms.0.code(capital), "{c} as {capital}");
                }
            }
        }
    }
    written(A00, "σς").assert_rows(&["σs"]);
}

#[test]
fn write_str_has_the_stand_ins_only_on_request() {
    let with_letters = (&WITH_LETTERS[0], A00.1);
    written(with_letters, "Привет, Чад! Γλώσσα").assert_rows(&["npuBeT, 4ag! Glwσσα"]);
    written(A00, "Чад").assert_rows(&["?a?"]);
}

#[test]
fn slots_go_first_to_letters_without_a_fair_stand_in() {
    let mut page = Page::new().with_fonts(&FONTS);
    page.write_str("Вместо них\nРеспублика Чад");
    let glass = flushed(A00, &mut page).with_font_names();
    glass.assert_rows(&["Вместо них", "РеспублиKа 4ад"]);
    assert_eq!(page.glyph_overflow(), 2);
}

#[test]
fn a_small_letter_shares_its_capitals_slot_only_when_slots_are_short() {
    for (text, shown) in [
        ("дД", "дД"),
        ("дДжлфцщыю", "ДДжлфцщыю"),
        ("Δδζλξφψ ΓΘ", "ΔΔζλξφψ ΓΘ"),
    ] {
        let mut page = Page::new().with_fonts(&FONTS);
        page.write_str(text);
        flushed(A00, &mut page)
            .with_font_names()
            .assert_rows(&[shown]);
    }
}

#[test]
fn a_bar_and_an_icon_keep_their_slots_below_a_greek_title() {
    static WITH_ICONS: [&Font; 2] = [&font::GREEK, &font::ICONS];
    let mut page = Page::new().with_fonts(&WITH_ICONS);
    page.write_str("ΓΔΘΛΞΠΦΨ δζλξφψ\n🔔");
    Bar::new(0, 3, 20).draw(&mut page, 7);
    let glass = flushed(A00, &mut page).with_font_names();
    glass.assert_rows(&["ΓΔΘΛΞΠFY ΔzΛΞfy", "🔔", "", "█▍"]);
}
