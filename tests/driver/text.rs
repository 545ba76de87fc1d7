//! Wrapping, line ends and character codes.

use hd44780_kit::{Screen, TextDirection};

use crate::rig::{ready_16x2, ready_20x4, sent, shows};

const FULL: &str = "0123456789abcdef";

#[test]
fn a_full_row_and_a_line_end_reach_the_very_next_row_however_they_are_split() {
    for end in ["\n", "\r\n"] {
        let text = format!("{FULL}{end}next");
        for split in 0..=text.len() {
            let (sim, mut lcd) = ready_16x2();
            lcd.write_str(&text[..split]).unwrap();
            lcd.write_str(&text[split..]).unwrap();
            shows(&sim, &[FULL, "next"]);
        }
    }
}

#[test]
fn calls_that_do_not_move_the_cursor_keep_a_full_rows_line_end() {
    let (sim, mut lcd) = ready_16x2();
    lcd.write_str(FULL).unwrap();
    assert_eq!(lcd.cursor(), Some((0, 1)));
    lcd.set_blink(true).unwrap();
    assert_eq!(sim.glass().cursor(), Some((0, 1)));
    lcd.define_glyph(0, [0; 8]).unwrap();
    lcd.set_direction(TextDirection::LeftToRight).unwrap();
    lcd.recover().unwrap();
    lcd.write_str("\nnext").unwrap();
    shows(&sim, &[FULL, "next"]);
}

#[test]
fn no_line_end_reaches_the_display() {
    let (sim, mut lcd) = ready_20x4();
    lcd.set_cursor(3, 2).unwrap();
    lcd.write_str("x\ny").unwrap();
    assert_eq!(sent(&sim), [0x80 + 0x17, 0x178, 0x80 + 0x54, 0x179]);
    shows(&sim, &["", "", "   x", "y"]);
}

#[test]
fn a_lone_carriage_return_goes_to_the_start_of_this_row() {
    let (sim, mut lcd) = ready_16x2();
    lcd.write_str(&format!("{FULL}\rA\n{FULL}\rB")).unwrap();
    shows(&sim, &["A123456789abcdef", "B123456789abcdef"]);
}

#[test]
fn nothing_brings_text_back_from_below_the_last_row_but_a_move() {
    let (sim, mut lcd) = ready_16x2();
    lcd.write_str("top").unwrap();
    lcd.write_str(&"\nx\r".repeat(300)).unwrap();
    lcd.write_str(&"y".repeat(300)).unwrap();
    assert_eq!(lcd.cursor(), None);
    shows(&sim, &["top", "x"]);
    lcd.set_cursor(15, 1).unwrap();
    lcd.write_str("z").unwrap();
    shows(&sim, &["top", "x              z"]);
}

#[test]
fn right_to_left_rows_start_at_the_last_column() {
    let (sim, mut lcd) = ready_16x2();
    lcd.set_direction(TextDirection::RightToLeft).unwrap();
    lcd.write_str("\rab\ncd\rE").unwrap();
    shows(&sim, &["              ba", "              dE"]);
}

#[test]
fn bytes_are_untranslated_and_none_is_a_line_end() {
    let (sim, mut lcd) = ready_16x2();
    lcd.write_bytes(&[0x41, 0x00, 0x42, 0x0A, 0x0D, 0x5C, 0xFF])
        .unwrap();
    assert_eq!(
        sent(&sim),
        [0x141, 0x100, 0x142, 0x10A, 0x10D, 0x15C, 0x1FF]
    );
}

#[test]
fn characters_map_to_rom_a00() {
    let (sim, mut lcd) = ready_16x2();
    lcd.write_str("21°Cäöü¥").unwrap();
    assert_eq!(
        sent(&sim),
        [0x132, 0x131, 0x1DF, 0x143, 0x1E1, 0x1EF, 0x1F5, 0x15C]
    );
    lcd.write_str("\\~").unwrap();
    let stand_ins = sent(&sim);
    assert_eq!(stand_ins.len(), 2);
    assert!(
        stand_ins
            .iter()
            .all(|code| ![0x15C, 0x17E, 0x17F].contains(code)),
        "{stand_ins:x?}"
    );
}

#[test]
fn ported_code_shows_what_the_migration_page_says() {
    let (sim, mut lcd) = ready_16x2();
    lcd.write_str("I \x01 Rust").unwrap();
    writeln!(lcd, "{}", 223 as char).unwrap();
    lcd.write_bytes(b"I \x01 Rust").unwrap();
    lcd.write_str("°").unwrap();
    shows(&sim, &["I  Rustβ", "I {1} Rust°"]);
}

#[test]
fn empty_text_sends_nothing() {
    let (sim, mut lcd) = ready_16x2();
    let operations = sim.operations();
    lcd.write_str("").unwrap();
    lcd.write_bytes(&[]).unwrap();
    assert_eq!(sim.operations(), operations);
}

#[test]
fn a_screen_takes_text_as_the_driver_does() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let text: String = (0..rng.u8(..7))
            .map(|_| [FULL, "x", "yz", "\n", "\r"][rng.usize(..5)])
            .collect();
        let (direct, mut lcd) = ready_16x2();
        lcd.write_str(&text).unwrap();
        let (flushed, mut lcd) = ready_16x2();
        let mut screen = Screen::<16, 2>::new();
        screen.write_str(&text);
        lcd.flush(&mut screen).unwrap();
        assert_eq!(flushed.glass(), direct.glass(), "{text:?}");
    }
}
