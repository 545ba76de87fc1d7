//! `write!` on the driver.

use std::fmt;

use hd44780_kit::sim::Panel;
use hd44780_kit::{Error, Geometry};

use crate::rig::{ready_16x2, ready_of_size, shows};

/// Writes its text, then fails.
struct Broken<'a>(&'a str);

impl fmt::Display for Broken<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0).and(Err(fmt::Error))
    }
}

#[test]
fn values_are_formatted_at_the_cursor() {
    let (sim, mut lcd) = ready_16x2();
    let (degrees, rpm) = (21.46, 900);
    writeln!(lcd, "{degrees:.1}°C").unwrap();
    write!(lcd, "{rpm:>5} rpm").unwrap();
    shows(&sim, &["21.5°C", "  900 rpm"]);
}

#[test]
fn long_text_shows_as_write_str_shows_it_wherever_an_accent_falls() {
    for before in 85..100 {
        let (head, tail) = ("x".repeat(before), "u\u{308}äö¥".repeat(20));
        let (plain, mut lcd) = ready_of_size(Panel::hd44780(40, 4), Geometry::SIZE_40X4);
        lcd.write_str(&format!("{head}a\u{308}{tail}")).unwrap();
        let (sim, mut lcd) = ready_of_size(Panel::hd44780(40, 4), Geometry::SIZE_40X4);
        let accent = '\u{308}';
        write!(lcd, "{head}a{accent}{tail}").unwrap();
        assert_eq!(sim.glass(), plain.glass(), "{before}");
    }
}

#[test]
fn a_flood_of_accents_loses_no_letter() {
    let (sim, mut lcd) = ready_16x2();
    write!(lcd, "ab{}cd", "\u{301}".repeat(200)).unwrap();
    shows(&sim, &["abcd"]);
}

#[test]
fn a_bus_error_comes_back_and_the_call_can_be_repeated() {
    let text: String = ('a'..='z').cycle().take(150).collect();
    for n in [0, 7, 500, 1_300, 1_750] {
        let (sim, mut lcd) = ready_of_size(Panel::hd44780(40, 4), Geometry::SIZE_40X4);
        lcd.write_str(">").unwrap();
        let fault = sim.fail_operation(n);
        assert_eq!(write!(lcd, "{text}"), Err(Error::Bus(fault)));
        assert_eq!(
            (sim.operations(), lcd.cursor()),
            (fault.operation() + 1, Some((1, 0)))
        );
        write!(lcd, "{text}").unwrap();
        shows(
            &sim,
            &[
                &format!(">{}", &text[..39]),
                &text[39..79],
                &text[79..119],
                &text[119..],
            ],
        );
    }
}

#[test]
fn a_value_that_fails_to_format_leaves_the_cursor_and_shift_alone() {
    for (length, autoscroll) in [(3, false), (120, false), (120, true)] {
        let (sim, mut lcd) = ready_16x2();
        lcd.write_str("ab").unwrap();
        lcd.set_autoscroll(autoscroll).unwrap();
        assert_eq!(
            write!(lcd, "{}", Broken(&"x".repeat(length))),
            Err(Error::Format)
        );
        lcd.set_autoscroll(false).unwrap();
        lcd.write_str("c").unwrap();
        assert_eq!(
            (sim.glass().code(2, 0), sim.state().shift_offset()),
            (Some(b'c'), 0)
        );
        sim.assert_no_violations();
    }
}

#[test]
fn generic_code_can_use_the_fmt_trait() {
    let (sim, mut lcd) = ready_16x2();
    let sink: &mut dyn fmt::Write = &mut lcd;
    sink.write_str("a").unwrap();
    sink.write_char('b').unwrap();
    write!(sink, "{:03}", 7).unwrap();
    shows(&sim, &["ab007"]);
    sim.fail_operation(0);
    assert_eq!(sink.write_str("c"), Err(fmt::Error));
    sim.fail_operation(0);
    assert_eq!(write!(sink, "{:03}", 7), Err(fmt::Error));
}

#[cfg(feature = "ufmt")]
#[test]
fn ufmt_works_and_keeps_the_bus_error() {
    let (sim, mut lcd) = ready_16x2();
    ufmt::uwrite!(lcd, "{} V", 12u8).unwrap();
    shows(&sim, &["12 V"]);
    let fault = sim.fail_operation(0);
    assert_eq!(ufmt::uwrite!(lcd, "{}", 1u8), Err(Error::Bus(fault)));
}

#[cfg(feature = "ufmt")]
#[test]
fn ufmt_drops_an_escape_sequence_wherever_it_is_split() {
    let text = "a\x1B[32mOK\x1B]0;Tür\x07ö\x1B[0m!";
    for (at, _) in text.char_indices() {
        let (sim, mut lcd) = ready_16x2();
        ufmt::uwrite!(lcd, "{}{}", &text[..at], &text[at..]).unwrap();
        shows(&sim, &["aOKö!"]);
    }
}

#[cfg(feature = "ufmt")]
#[test]
fn another_call_ends_a_sequence_that_ufmt_left_open() {
    let (sim, mut lcd) = ready_16x2();
    ufmt::uwrite!(lcd, "a\x1B[{}", 3u8).unwrap();
    lcd.set_cursor(0, 1).unwrap();
    ufmt::uwrite!(lcd, "{}m", 12u8).unwrap();
    shows(&sim, &["a", "12m"]);
}
