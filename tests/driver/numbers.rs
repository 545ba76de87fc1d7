//! Numbers, on the driver and in a field.

use fastrand::Rng;
use hd44780_kit::widget::Bar;
use hd44780_kit::{Align, Error, Fit, Quantity, Screen, TextDirection};

use crate::rig::{ready_16x2, shows};

fn row(screen: &Screen<24, 1>) -> String {
    (0..24).map(|col| screen.get(col, 0).unwrap()).collect()
}

/// A number, and its text as `core::fmt` writes it.
fn any_number(rng: &mut Rng) -> (Quantity, String) {
    let value = rng.i32(..) >> rng.u8(..32);
    let (decimals, zeros) = (rng.u8(..4), rng.u8(..4));
    let unit = ["", " V", "°C"][rng.usize(..3)];
    let width = usize::from(decimals + zeros.max(1));
    let mut text = format!("{:0width$}", value.unsigned_abs());
    if decimals > 0 {
        text.insert(text.len() - usize::from(decimals), '.');
    }
    let number = Quantity::new(value).with_decimals(decimals).with_unit(unit);
    let sign = if value < 0 { "-" } else { "" };
    (
        number.with_leading_zeros(zeros),
        [sign, &text, unit].concat(),
    )
}

fn or_hashes(text: &str, width: usize) -> String {
    match text.chars().count() <= width {
        true => text.into(),
        false => "#".repeat(width),
    }
}

#[test]
fn a_field_shows_a_number_whole_or_fills_with_hashes() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..3000 {
        let (number, text) = any_number(&mut rng);
        assert_eq!(number.to_string(), text);
        let (col, asked) = (rng.u8(..24), rng.u8(..16));
        let width = usize::from(asked.min(24 - col));
        let shown = or_hashes(&text, width);
        for (align, expected) in [
            (Align::Left, format!("{shown:<width$}")),
            (Align::Center, format!("{shown:^width$}")),
            (Align::Right, format!("{shown:>width$}")),
        ] {
            let mut screen = Screen::new();
            screen.fill('~');
            let mut field = screen.field(col, 0, asked, align).with_cut_mark('→');
            field.write_number(number);
            assert_eq!(field.fit() == Fit::Whole, shown == text);
            let expected = "~".repeat(col.into()) + &expected;
            assert_eq!(row(&screen), format!("{expected:~<24}"));
        }
    }
}

#[test]
fn numbers_and_text_share_a_field() {
    for (width, expected) in [(6, "07:05"), (5, "07:05"), (4, "####")] {
        let mut screen = Screen::new();
        let mut field = screen.field(0, 0, width, Align::Left);
        field.write_number(Quantity::new(7u8).with_leading_zeros(2));
        field.write_str(":");
        field.write_number(Quantity::new(5u8).with_leading_zeros(2));
        assert_eq!(row(&screen).trim_end(), expected);
    }
}

#[test]
fn the_driver_shows_a_number_whole_or_as_hashes_and_never_wraps_it() {
    let mut rng = Rng::with_seed(2);
    let (sim, mut lcd) = ready_16x2();
    for _ in 0..300 {
        let (number, text) = any_number(&mut rng);
        let (col, asked) = (rng.u8(..16), rng.u8(..20));
        let (direction, start, width) = if rng.bool() {
            (TextDirection::LeftToRight, col, asked.min(16 - col))
        } else {
            let width = asked.min(col + 1);
            (TextDirection::RightToLeft, col + 1 - width, width)
        };
        lcd.clear().unwrap();
        lcd.set_direction(direction).unwrap();
        lcd.set_cursor(col, 0).unwrap();
        lcd.write_number(number, asked).unwrap();
        let (shown, end) = (or_hashes(&text, width.into()), usize::from(start + width));
        shows(&sim, &[&format!("{shown:>end$}")]);
    }
}

#[test]
fn a_number_that_the_bus_broke_off_can_be_written_again() {
    let (sim, mut lcd) = ready_16x2();
    let fault = sim.fail_operation(40);
    assert_eq!(lcd.write_number(u32::MAX, 11), Err(Error::Bus(fault)));
    lcd.write_number(u32::MAX, 11).unwrap();
    lcd.write_number(Quantity::new(5i8).with_unit("℃"), 4)
        .unwrap();
    shows(&sim, &[" 4294967295 5°C"]);
}

#[test]
fn a_float_is_rounded_as_core_rounds_it() {
    let mut rng = Rng::with_seed(3);
    let mut shown = 0;
    for _ in 0..50_000 {
        let (value, decimals) = (f32::from_bits(rng.u32(..)), rng.usize(..50));
        // `core` rounds a half to even. The next `f64` outwards is past the half.
        let nudged = f64::from_bits(f64::from(value).to_bits() + 1);
        let mut expected = format!("{nudged:.decimals$}");
        match expected.replace(['-', '.'], "").parse::<u32>() {
            Ok(0) => expected = expected.replace('-', ""),
            Ok(_) => shown += 1,
            Err(_) => expected = "#".into(),
        }
        let number = Quantity::from_f32(value, decimals as u8);
        assert_eq!(number.to_string(), expected, "{value:e} to {decimals}");
    }
    assert!(shown > 2000, "{shown}");
}

#[test]
fn halves_zeros_and_the_largest_floats() {
    for (value, decimals, expected) in [
        (21.25, 1, "21.3"),
        (-2.5, 0, "-3"),
        (-0.04, 1, "0.0"),
        (-0.0, 2, "0.00"),
        (9.996, 2, "10.00"),
        (16_777_215.0, 2, "16777215.00"),
        (4_294_967_040.0, 0, "4294967040"),
        (4_294_967_296.0, 0, "#"),
        (f32::MAX, 255, "#"),
    ] {
        assert_eq!(Quantity::from_f32(value, decimals).to_string(), expected);
    }
}

#[test]
fn what_is_no_number_shows_no_digit() {
    for (value, bar) in [
        (f32::NAN, "  "),
        (f32::NEG_INFINITY, "  "),
        (f32::INFINITY, "██"),
        (1e12, "██"),
    ] {
        let number = Quantity::from_f32(value, 1).with_unit("V");
        let mut screen = Screen::new();
        screen.field(0, 0, 5, Align::Right).write_number(number);
        Bar::new(5, 0, 2).draw_on(&mut screen, number);
        assert_eq!(row(&screen), format!("#####{bar:19}"));
        let (sim, mut lcd) = ready_16x2();
        lcd.write_number(number, 5).unwrap();
        shows(&sim, &["#####"]);
    }
}

#[test]
fn a_format_pads_a_number_and_never_cuts_it() {
    let n = Quantity::new(-215).with_decimals(1).with_unit("°C");
    assert_eq!(
        format!("{n:9}|{n:<9}|{n:*^10}|{n:2.3}"),
        "  -21.5°C|-21.5°C  |*-21.5°C**|-21.5°C"
    );
}

#[cfg(feature = "ufmt")]
#[test]
fn ufmt_writes_a_number() {
    let (sim, mut lcd) = ready_16x2();
    let number = Quantity::new(i32::MIN).with_decimals(2).with_unit("°C");
    ufmt::uwrite!(lcd, "{}!", number).unwrap();
    shows(&sim, &["-21474836.48°C!"]);
}
