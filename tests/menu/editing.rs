//! Numbers, choices, times and dates.

use crate::rig::{rig, Rig};
use hd44780_kit::menu::{Date, Integer, Menu, Number, Time};

const TARGET: Number<i16> = Number::new(-50..=300)
    .with_step(5)
    .with_decimals(1)
    .with_unit("°C");

/// The state is the value, and how often it was committed.
fn number<T: Integer + 'static>(value: T, number: Number<T>) -> Rig<(T, u8)> {
    rig((value, 0), move |ui, (value, commits)| {
        *commits += u8::from(ui.number("N", value, number));
    })
}

#[test]
fn an_edit_changes_a_copy_that_select_commits() {
    let mut rig = number(215, TARGET);
    rig.shows(&[">N          21.5°C"]).press(".");
    rig.shows(&[">N         [21.5°C]"])
        .press("kk+j-k")
        .is_on("N [22.5°C]");
    assert_eq!(rig.state, (215, 0));
    rig.press(".").is_on("N 22.5°C");
    assert_eq!(rig.state, (225, 1));
}

#[test]
fn back_discards_an_edit() {
    let mut rig = number(215, TARGET);
    assert_eq!(rig.press(".kkh").is_on("N 21.5°C").state, (215, 0));
}

#[test]
fn turning_stops_at_whole_steps_and_at_the_ends() {
    let mut rig = number(3u8, Number::new(1..=13).with_step(5));
    rig.press(".");
    for (key, shown) in "kkkkjjjj".chars().zip([6, 11, 13, 13, 11, 6, 1, 1]) {
        rig.press(&key.to_string()).is_on(&format!("N [{shown}]"));
    }
}

#[test]
fn the_widest_ranges_and_steps_do_not_overflow() {
    let whole = Number::new(i32::MIN..=i32::MAX);
    number(i32::MAX - 1, whole)
        .press(".kkk")
        .is_on("N [2147483647]");
    number(i32::MIN + 1, whole)
        .press(".jjj")
        .is_on("N [-2147483648]");
    number(-7, whole.with_step(i32::MAX))
        .press(".kkk")
        .is_on("N [2147483647]");
    let whole = Number::new(0..=u32::MAX).with_step(u32::MAX);
    number(9, whole)
        .press(".kk")
        .is_on("N [4294967295]")
        .press("j")
        .is_on("N [0]");
    number(0i8, Number::new(-128..=127).with_step(-3))
        .press(".j")
        .is_on("N [-1]");
    number(0u8, Number::new(0..=9).with_step(0))
        .press(".k")
        .is_on("N [1]");
}

#[test]
fn a_value_outside_its_range_is_left_alone_until_an_edit_is_committed() {
    let mut rig = number(999, TARGET);
    rig.is_on("N 99.9°C")
        .press(".")
        .is_on("N [30.0°C]")
        .press("h");
    assert_eq!(rig.state.0, 999);
    assert_eq!(rig.press("..").state.0, 300);
    number(-999, TARGET).press(".k").is_on("N [-4.5°C]");
}

#[test]
#[allow(clippy::reversed_empty_ranges)]
fn an_empty_range_cannot_be_edited() {
    let mut rig = number(7u8, Number::new(9..=1));
    assert_eq!(rig.press(".").is_on("N 7").press("k.").state, (7, 0));
}

#[test]
fn a_range_that_changes_during_an_edit_holds_the_draft() {
    let mut rig = rig((8u8, 9), |ui, (value, max)| {
        _ = ui.number("N", value, 1..=*max)
    });
    rig.press(".").state.1 = 5;
    assert_eq!(rig.press(".").state.0, 5);
    rig.press(".j").state.1 = 0;
    assert_eq!(rig.press(".").is_on("N 5").state.0, 5);
}

#[test]
fn a_spun_knob_accelerates_only_a_wide_range() {
    let spin = |max: u16, gap_ms, keys: &str| {
        let mut rig = number(0, Number::new(0..=max));
        rig.press(".").press_every(gap_ms, keys).press(".").state.0
    };
    assert_eq!(spin(101, 30, "+++++"), 32);
    assert_eq!(spin(100, 30, "+++++"), 5);
    assert_eq!(spin(101, 60, "+++++"), 5);
    assert_eq!(spin(101, 30, "++++-"), 21, "turning back is slow again");
    assert_eq!(spin(1000, 30, &"+".repeat(32)), 302);
    assert_eq!(spin(1001, 30, &"+".repeat(12)), 282);
    assert_eq!(spin(1000, 100, &"k".repeat(12)), 30, "a held button");
    assert_eq!(spin(1000, 200, &"k".repeat(12)), 12, "a tapped button");
}

#[test]
fn rows_and_options_never_accelerate() {
    let mut rig = rig(0, |ui, value| {
        let names: Vec<_> = (0..200).map(|n| n.to_string()).collect();
        let options: Vec<_> = (0..).zip(names.iter().map(String::as_str)).collect();
        ui.choice("C", value, &options);
        _ = ui.list(500, |index| index.to_string());
    });
    let spin = "+".repeat(40);
    rig.press(".").press_every(5, &spin).is_on("C [40]");
    rig.press("h").press_every(5, &spin).is_on("39");
}

#[test]
fn a_live_edit_shows_at_once_and_is_undone_unless_committed() {
    let mut rig = rig((20u8, 0, 5u8), |ui, (volume, commits, other)| {
        *commits += u8::from(ui.live().number("Volume", volume, 0..=11));
        ui.number("Other", other, 0..=11);
    });
    assert_eq!(rig.press(".").is_on("Volume [11]").state, (11, 0, 5));
    assert_eq!(rig.press("jj").state, (9, 0, 5));
    assert_eq!(rig.press("h").state, (20, 0, 5));
    assert_eq!(rig.press(".j").wait(30_000).state, (20, 0, 5));
    assert_eq!(rig.press(".j.").state, (10, 1, 5));
    assert_eq!(
        rig.press("j.k").state,
        (10, 1, 5),
        "only the next item is live"
    );
}

#[test]
fn a_discarded_edit_leaves_what_the_application_wrote_meanwhile() {
    let mut rig = number(215, TARGET);
    rig.press(".k").state.0 = 100;
    rig.wait(1).is_on("N [22.0°C]").press("h").is_on("N 10.0°C");
}

const FANS: [(char, &str); 3] = [('o', "Off"), ('l', "Low"), ('h', "High")];

#[test]
fn a_choice_goes_round() {
    let mut rig = rig('l', |ui, fan| _ = ui.choice("Fan", fan, &FANS));
    rig.press(".+")
        .is_on("Fan [High]")
        .press("k")
        .is_on("Fan [Off]");
    assert_eq!(rig.press("-").state, 'l');
    assert_eq!(rig.press(".").is_on("Fan High").state, 'h');
}

#[test]
fn a_value_that_is_no_option_survives_even_a_live_edit() {
    let mut rig = rig('x', |ui, fan| _ = ui.live().choice("Fan", fan, &FANS));
    rig.is_on("Fan ?").press(".").is_on("Fan [Off]");
    assert_eq!(rig.press("kh").state, 'x');
    assert_eq!(rig.press("..").state, 'o');
    assert_eq!(rig.press(".k").state, 'l');
    assert_eq!(rig.press("h").state, 'o');
}

#[test]
fn a_choice_without_options_cannot_be_edited() {
    rig('x', |ui, fan| _ = ui.choice("Fan", fan, &[]))
        .press(".")
        .is_on("Fan ?");
}

#[test]
fn a_time_is_set_by_fields_and_committed_whole() {
    let start = Time::new(23, 0).unwrap();
    let mut rig = rig(start, |ui, time| _ = ui.time("At", time));
    rig.is_on("At 23:00").press(".k").is_on("At [00]:00");
    assert_eq!(rig.press(".j").is_on("At 00:[59]").state, start);
    assert_eq!(rig.press("h").state, start);
    let time = rig.press(".j.k.").is_on("At 22:01").state;
    assert_eq!((time.hour(), time.minute()), (22, 1));
    assert_eq!((Time::new(24, 0), Time::new(0, 60)), (None, None));
}

#[test]
fn a_day_stays_within_its_month() {
    let mut rig = rig(Date::new(2023, 1, 31).unwrap(), |ui, date| {
        _ = ui.date("On", date)
    });
    rig.press(".k").is_on("On [2024]-01-31");
    rig.press(".k")
        .is_on("On 2024-[02]-29")
        .press("k")
        .is_on("On 2024-[03]-31");
    rig.press("j.")
        .is_on("On 2024-02-[29]")
        .press("k")
        .is_on("On 2024-02-[01]");
    let date = rig.press("j.").state;
    assert_eq!((date.year(), date.month(), date.day()), (2024, 2, 29));
    assert_eq!(rig.press(".k...").state, Date::new(2025, 2, 28).unwrap());
}

#[test]
fn four_centuries_have_146_097_days() {
    let days =
        |year| (0..=13).flat_map(move |m| (0..=32).filter_map(move |d| Date::new(year, m, d)));
    assert_eq!((1900..2300).flat_map(days).count(), 146_097);
    assert_eq!(
        [1900, 2000, 9999, 10_000].map(|year| days(year).count()),
        [365, 366, 365, 0]
    );
}

#[test]
fn a_time_and_a_date_print_as_the_menu_shows_them() {
    let (time, date) = (Time::new(7, 5).unwrap(), Date::new(987, 2, 3).unwrap());
    let mut rig = rig((), move |ui, ()| {
        ui.value("T", time);
        ui.value("D", date);
    });
    rig.is_on("T 07:05").press("j").is_on("D 0987-02-03");
    assert_eq!(format!("{date} {time}"), "0987-02-03 07:05");
}

#[test]
fn a_live_value_agrees_with_the_screen_when_its_range_shrinks() {
    let mut rig = rig((7u8, 9), |ui, (value, max)| {
        _ = ui.live().number("N", value, 0..=*max)
    });
    rig.press(".").state.1 = 4;
    assert_eq!(rig.wait(1).is_on("N [4]").state.0, 4);
    assert_eq!(rig.press("j").is_on("N [3]").state.0, 3);
    assert_eq!(rig.press("h").is_on("N 7").state.0, 7);
}

#[test]
fn a_time_can_have_seconds() {
    let start = Time::new(7, 30).unwrap();
    assert_eq!((start.second(), start.with_second(60)), (None, None));
    let mut rig = rig(start.with_second(0).unwrap(), |ui, time| {
        _ = ui.time("At", time)
    });
    rig.is_on("At 07:30:00")
        .press(".k.j.j")
        .is_on("At 08:29:[59]");
    let time = rig.press(".").is_on("At 08:29:59").state;
    assert_eq!((time.second(), &*time.to_string()), (Some(59), "08:29:59"));
}

#[test]
fn with_wrapping_a_button_takes_a_number_round_and_a_knob_does_not() {
    let mut rig: Rig<u8> = Rig::new(Menu::new().with_wrapping(), 6, |ui, value| {
        ui.number("N", value, Number::new(1..=13).with_step(5));
    });
    rig.press(".");
    for (key, shown) in "j-jj+++k".chars().zip([1, 1, 13, 11, 13, 13, 13, 1]) {
        rig.press(&key.to_string()).is_on(&format!("N [{shown}]"));
    }
}
