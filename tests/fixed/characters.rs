//! What `fixed!` makes of each character, and what it refuses.

use hd44780_kit::charset::{font, rom, Font};
use hd44780_kit::sim::{self, Rom};
use hd44780_kit::{fixed, Fixed, Geometry, Module, Screen};

use crate::rig::{shows, small, written, HEART};

fixed!(Ascii = Module::JHD659);
fixed!(Panel = Module::JHD659, "°ä€");

#[test]
fn a_listed_character_gets_its_rom_code_or_the_highest_free_slot() {
    let (sim, mut lcd) = small(sim::Panel::JHD659, Panel);
    lcd.init().unwrap();
    written(&sim);
    lcd.write_str("°ä€→").unwrap();
    assert_eq!(written(&sim), [0xDF, 0xE1, 7, 0x7E]);
    shows(&sim, &["°ä€→"]);
    assert_eq!(lcd.unlisted(), None);
}

#[test]
fn an_unlisted_character_is_a_question_mark_and_is_reported() {
    for c in ['ö', '\\', '~', '\u{308}', '\u{D0041}', '😀'] {
        let (sim, mut lcd) = small(sim::Panel::JHD659, Panel);
        lcd.write_str(&format!("a{c}b")).unwrap();
        shows(&sim, &["a?b"]);
        assert_eq!(lcd.unlisted(), Some(c));

        let mut screen = Screen::<16, 2, Panel>::fixed();
        screen.write_at(0, 1, "?");
        screen.set_code(1, 1, b'A');
        assert_eq!(screen.unlisted(), None);
        screen.write_at(0, 0, &format!("a{c}b"));
        screen.set(3, 0, c);
        lcd.flush(&mut screen).unwrap();
        shows(&sim, &["a?b?", "?A"]);
        assert!(screen.unlisted().is_some());
    }
}

#[test]
fn control_codes_and_escape_sequences_show_nothing() {
    let controls = ('\0'..='\u{9F}').filter(|c| c.is_control() && !"\t\n\r\x1B".contains(*c));
    let text = String::from_iter(controls) + "\x1B[1;32mO\x1B(B\x1B]0;title\x07\x1BP1$r\x1B\\K\t!";
    let (sim, mut lcd) = small(sim::Panel::JHD659, Ascii);
    lcd.write_str(&text).unwrap();
    shows(&sim, &["OK !"]);

    let mut screen = Screen::<16, 2, Ascii>::fixed();
    screen.write_at(1, 1, &text);
    screen.set(1, 1, '\x01');
    lcd.flush(&mut screen).unwrap();
    shows(&sim, &["", "  K !"]);
    assert_eq!((lcd.unlisted(), screen.unlisted()), (None, None));
    assert_eq!(screen.width_of(&text), 4);
}

#[test]
fn ascii_is_right_on_every_rom_or_else_a_question_mark() {
    fn check<P: Fixed>(panel: sim::Panel, fixed: P, lacking: &str) {
        let (sim, mut lcd) = small(panel, fixed);
        for c in '!'..='~' {
            lcd.home().unwrap();
            lcd.write_str(&c.to_string()).unwrap();
            let expected = if lacking.contains(c) { '?' } else { c };
            shows(&sim, &[&expected.to_string()]);
        }
    }
    fixed!(Complete = Module::JHD659, "\\~");
    fixed!(European = Module::JHD659.with_rom(&rom::A02));
    fixed!(Ks0073 = Module::ks0073(Geometry::SIZE_20X4));
    check(sim::Panel::JHD659, Ascii, "\\~");
    check(sim::Panel::JHD659, Complete, "");
    check(sim::Panel::JHD659.with_rom(Rom::A02), European, "");
    check(sim::Panel::ks0073(20, 4), Ks0073, "$@`|~");
}

#[test]
fn a_menus_marks_take_no_slot_where_the_rom_lacks_them() {
    fixed!(Unknown = Module::JHD659.with_rom(&rom::ASCII); fonts = [font::ICONS]);
    let (sim, mut lcd) = small(sim::Panel::JHD659, Unknown);
    lcd.write_str("→←[]").unwrap();
    shows(&sim, &["><[]"]);
    assert_eq!(lcd.define_glyph(7, HEART), Ok(()));
}

#[test]
fn named_fonts_come_first_and_a_character_may_be_listed_twice() {
    static MINE: Font = hd44780_kit::font! {
        "€" => [".....", ".#.#.", "#####", "#####", ".###.", "..#..", ".....", "....."],
    };
    const GREETING: &str = "Żółć\n";
    fixed!(Polish = Module::JHD659, GREETING, "€€ł", "‘\u{A0}"; fonts = [MINE, font::LATIN]);
    let (sim, mut lcd) = small(sim::Panel::JHD659, Polish);
    lcd.write_str(GREETING).unwrap();
    lcd.write_str("€\u{A0}‘").unwrap();
    let mut names: Vec<_> = (font::LATIN.glyphs().iter())
        .map(|glyph| (glyph.character(), *glyph.rows()))
        .collect();
    names.push(('♥', HEART));
    let glass = sim.glass().with_glyph_names(&names);
    glass.assert_rows(&["Żółć", "♥ '"]);
    assert!(lcd.define_glyph(2, HEART).is_ok() && lcd.define_glyph(3, HEART).is_err());
}

#[test]
fn each_build_error_names_its_cause() {
    let too_bright = Module::st7032(Geometry::SIZE_16X2).with_contrast(64);
    let too_wide = Module::ks0073(Geometry::SIZE_40X4);
    for (module, text, cause) in [
        (Module::JHD659, "Café", "a font has `é` (U+00E9)"),
        (
            Module::JHD659,
            "€ÄÖÜß↑↓±½",
            "`½` (U+00BD), and it would be the ninth",
        ),
        (Module::JHD659, "℃", "`℃` (U+2103) does not take one cell"),
        (too_bright, "", "contrast 64 is above 63"),
        (too_wide, "", "its rows do not fit"),
    ] {
        let complaint = module.__listing(&[text], &[]).unwrap_err();
        assert!(
            complaint.message().contains(cause),
            "{}",
            complaint.message()
        );
    }
}
