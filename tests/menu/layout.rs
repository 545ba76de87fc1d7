//! Displays of every size, and texts too long for them.

use crate::rig::{rig, Rig};
use hd44780_kit::menu::{Date, Menu, Number};

fn sized<const COLS: usize, const ROWS: usize>() -> Rig<(u16, Date), COLS, ROWS> {
    Rig::new(Menu::new(), (180, Date::default()), |ui, (target, date)| {
        ui.number("Target", target, Number::new(0..=250).with_unit("°C"));
        ui.date("Date", date);
        ui.label("End");
    })
}

#[test]
fn one_row_shows_one_item_and_both_marks_in_one_cell() {
    let mut rig = sized::<16, 1>();
    rig.shows(&["Target   180°C v"])
        .press(".")
        .shows(&["Target  [180°C]v"]);
    rig.press("hj")
        .shows(&["Dat 2000-01-01 :"])
        .press("j")
        .shows(&["End            ^"]);
}

#[test]
fn eight_by_two_puts_the_value_below_its_label() {
    let mut rig = sized::<8, 2>();
    rig.shows(&["Target v", "   180°C"])
        .press(".")
        .shows(&["Target v", " [180°C]"]);
    rig.press("hj").shows(&["Date   :", "2000-01-"]);
    rig.wait(1750).shows(&["Date   :", "  -01-01"]);
    rig.press(".").wait(1750).shows(&["Date   :", " [2000]-"]);
    rig.press(".").shows(&["Date   :", "-[01]-01"]);
    rig.press(".").shows(&["Date   :", "-01-[01]"]);
    rig.press("hj").shows(&["End    ^"]);
}

#[test]
fn forty_by_four_and_screens_too_small_to_use() {
    let rows = sized::<40, 4>().rows();
    assert_eq!(rows[0], format!(">Target{:>31}", "180°C"));
    let keys = ".k.j....jk";
    assert_eq!(sized::<0, 0>().press(keys).state.0, 181);
    assert_eq!(sized::<1, 1>().press(keys).state.0, 181);
    assert_eq!(sized::<2, 2>().press(keys).state.0, 181);
    assert_eq!(sized::<3, 3>().press(keys).state.0, 181);
    assert_eq!(sized::<300, 3>().press(keys).state.0, 181);
}

#[test]
fn whatever_was_on_the_screen_is_replaced() {
    let mut rig = sized::<20, 4>();
    rig.screen.fill('#');
    rig.press("jj")
        .shows(&[" Target      180°C", " Date   2000-01-01", ">End"]);
}

#[test]
fn only_the_selected_label_scrolls_and_its_value_stands_still() {
    let mut rig = rig((), |ui, ()| {
        ui.value("Kitchen temperature", 215u8);
        ui.value("Outside temperature", 80u8);
    });
    let other = " Outside temper 80";
    rig.wait(1399).shows(&[">Kitchen tempe 215", other]);
    rig.wait(1).shows(&[">itchen temper 215", other]);
    rig.wait(5 * 350).shows(&[">n temperature 215", other]);
    rig.wait(2 * 350).shows(&[">n temperature 215", other]);
    rig.wait(350).shows(&[">Kitchen tempe 215", other]);
    rig.wait(1400)
        .press("j")
        .shows(&[" Kitchen tempe 215", ">Outside temper 80"]);
}

#[test]
fn a_text_too_long_for_its_row_is_marked_as_cut_or_scrolls() {
    let mut rig = Rig::<_, 12, 2>::new(Menu::new(), (), |ui, ()| {
        ui.label("Top");
        ui.value("Sum", "abcdefghi");
    });
    rig.shows(&[">Top", " Sum abc.."])
        .press("j")
        .shows(&[" Top", ">Sum abcde"]);
    rig.wait(7 * 350).shows(&[" Top", ">Sum efghi"]);
}

#[test]
fn text_is_measured_in_cells() {
    let mut rig = rig((), |ui, ()| {
        ui.value("Gro\u{308}ße\u{200B}", "21℃");
        ui.value("Two\r\nlines", "\u{FEFF}5 €");
    });
    rig.shows(&[">Größe        21°C", " Two lines     5 €"]);
}
