//! A number is never cut, on a display of any size.

use crate::rig::Rig;
use fastrand::Rng;
use hd44780_kit::menu::{Date, Menu, Number, Quantity, Time};

fn one<const COLS: usize, const ROWS: usize>(
    label: &'static str,
    value: i32,
    number: Number<i32>,
) -> Rig<i32, COLS, ROWS> {
    Rig::new(Menu::new(), value, move |ui, value| {
        ui.number(label, value, number);
        ui.label("End");
    })
}

const ANY: Number<i32> = Number::new(i32::MIN..=i32::MAX);

#[test]
fn the_label_gives_way_first_and_then_the_unit() {
    one::<8, 1>("RPM", 1500, ANY).shows(&["R 1500 v"]);
    let celsius = ANY.with_decimals(1).with_unit("°C");
    one::<8, 1>("T", -215, celsius)
        .shows(&["-21.5°C"])
        .press(".")
        .shows(&["[-21.5]v"]);
    one::<8, 1>("T", -21500, celsius).shows(&["-2150.0"]);
    let energy = ANY.with_unit(" kWh");
    one::<16, 2>("Energy", 1_234_567, energy).shows(&[">E 1234567 kWh", " End"]);
    one::<8, 1>("N", 123_456_789, ANY).shows(&["     # v"]);
}

#[test]
fn an_edit_without_room_for_brackets_has_a_star() {
    let mut rig = one::<8, 2>("Hz", 14_070_000, ANY);
    rig.shows(&["Hz     v", "14070000"]).press(".kkk");
    rig.shows(&["*Hz    v", "14070003"]).press(".");
    assert_eq!(rig.shows(&["Hz     v", "14070003"]).state, 14_070_003);
    one::<8, 1>("Hz", 7_070_000, ANY)
        .press(".")
        .shows(&["*7070000"]);
}

/// The text of the item that has the only digits on the screen: its row, or both of an 8x2.
fn with_digits(rows: &[String]) -> &str {
    let mut found = rows
        .iter()
        .filter(|row| row.contains(|c: char| c.is_ascii_digit() || c == '#'));
    let row = found
        .next()
        .unwrap_or_else(|| panic!("no number in {rows:#?}"));
    assert_eq!(found.next(), None);
    row
}

fn a_number_is_whole<const COLS: usize, const ROWS: usize>(rng: &mut Rng) {
    let (label, unit) = (
        "L".repeat(rng.usize(..24)),
        ["", "°C", " kWh"][rng.usize(..3)],
    );
    let (value, decimals) = (rng.i32(..) >> rng.u8(..32), rng.u8(..13) >> rng.u8(..4));
    let mut rig = Rig::<_, COLS, ROWS>::new(Menu::new(), value, move |ui, value| {
        ui.label("Top");
        ui.live()
            .number(&label, value, ANY.with_decimals(decimals).with_unit(unit));
        ui.label("End");
    });
    let is_always_in_view = ROWS > 2 || (ROWS == 2 && COLS >= 12);
    for key in ["", "j", ".", "k", "j", "j", "."]
        .into_iter()
        .skip(usize::from(!is_always_in_view))
    {
        rig.press(key);
        for _ in 0..4 {
            let digits = Quantity::new(rig.state).with_decimals(decimals).to_string();
            let rows = rig.rows();
            let row = with_digits(&rows);
            let shown: String = row
                .chars()
                .filter(|c| "-.#0123456789".contains(*c))
                .collect();
            if digits.len() > COLS {
                assert_eq!(shown, "#", "{digits} in {rows:#?}");
            } else {
                assert!(
                    shown == digits && row.contains(&digits),
                    "{digits} in {rows:#?}"
                );
                let has_unit = row.contains(&format!("{digits}{unit}"));
                assert!(has_unit || !row.contains(['L', '°', 'k']), "{rows:#?}");
                assert!(!row.contains(&format!("{digits}v")), "{rows:#?}");
            }
            let is_marked = rows.concat().contains(['[', '*']);
            let has_no_spare_cell = digits.len() == COLS || COLS == 1;
            assert!(
                is_marked == rig.menu.is_editing() || has_no_spare_cell,
                "{rows:#?}"
            );
            rig.wait(rng.u32(..3000));
        }
    }
}

/// Whatever shows of `19:28:37` or `1987-06-25` is whole fields, and each has its turn.
fn fields_are_whole<const COLS: usize, const ROWS: usize>(is_date: bool) {
    let time = Time::new(19, 28).unwrap().with_second(37).unwrap();
    let state = (time, Date::new(1987, 6, 25).unwrap());
    let mut rig = Rig::<_, COLS, ROWS>::new(Menu::new(), state, move |ui, (time, date)| {
        _ = if is_date {
            ui.date("When", date)
        } else {
            ui.time("When", time)
        }
    });
    let fields = if is_date {
        ["1987", "06", "25"]
    } else {
        ["19", "28", "37"]
    };
    let shown = |rows: Vec<String>| {
        let runs = with_digits(&rows).split(|c: char| !c.is_ascii_digit());
        let runs: Vec<_> = runs
            .filter(|run| !run.is_empty())
            .map(String::from)
            .collect();
        assert!(runs.iter().all(|run| fields.contains(&&**run)), "{rows:#?}");
        runs
    };
    let seen: Vec<_> = (0..20).flat_map(|_| shown(rig.wait(350).rows())).collect();
    for field in fields {
        let is_edited = shown(rig.press(".").rows()).contains(&field.into());
        assert!(field.len() > COLS || (is_edited && seen.contains(&field.into())));
    }
}

fn check<const COLS: usize, const ROWS: usize>() {
    let mut rng = Rng::with_seed((COLS * 10 + ROWS) as u64);
    (0..100).for_each(|_| a_number_is_whole::<COLS, ROWS>(&mut rng));
    fields_are_whole::<COLS, ROWS>(false);
    fields_are_whole::<COLS, ROWS>(true);
}

#[test]
fn numbers_times_and_dates_are_whole_on_every_size_of_display() {
    macro_rules! widths {
        ($($cols:literal)*) => {$(
            check::<$cols, 1>();
            check::<$cols, 2>();
            check::<$cols, 4>();
        )*};
    }
    widths!(3 6 8 10 12 16 20 24 40);
    check::<16, 3>();
}
