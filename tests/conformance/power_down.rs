//! Switching the display's supply off on purpose.

use hd44780_kit::bus::SparePin;
use hd44780_kit::sim::{PinDrive, Supply};
use hd44780_kit::{ConfigError, Direction, Error, TextDirection};

use crate::failures::Place;
use crate::polled::leave_unfinished;
use crate::rig::{each_board, each_of, kinds, wirings, Op::*, Rig, Size, Wiring, RUNNERS};

const PICTURE: [&str; 2] = ["5 € each", "\\Ä"];

fn able(mut wirings: Vec<Wiring>) -> Vec<Wiring> {
    wirings.retain(|wiring| !wiring.is_custom());
    wirings
}

/// Powers the display down for a second, and switches its supply on again.
#[track_caller]
fn switch_off_and_on(rig: &mut Rig, supply: Supply) {
    rig.run(&[PowerDown]);
    rig.sim.cut_power(supply);
    rig.sim.advance_ns(1_000_000_000);
    assert_eq!(rig.sim.feeding_lines(), []);
    rig.sim.restore_power(supply);
}

#[test]
fn no_line_feeds_the_display_and_the_next_flush_restores_it() {
    each_of(&able(wirings()), RUNNERS, |wiring, runner| {
        let mut rig = wiring.cold(Size::Usual, runner);
        rig.screen.write_at(0, 0, &PICTURE.join("\n"));
        rig.screen.set_cursor(2, rig.rows - 1);
        rig.run(&[Blink(true), Flush]);
        let before = rig.look();
        for supply in [Supply::Display, Supply::Both] {
            // This leaves RS and every data line high.
            rig.run(&[Bytes(&[0xFF]), PowerDown]);
            assert_eq!(rig.glass().is_backlit(), !wiring.has_backlight);
            switch_off_and_on(&mut rig, supply);
            rig.run(&[Flush]);
            rig.shows(&PICTURE);
            assert_eq!(rig.look(), before, "{supply:?}");
        }
    });
}

#[test]
fn the_next_call_restores_the_modes_the_shift_and_the_cursor() {
    each_of(&able(kinds()), RUNNERS, |wiring, runner| {
        let mut rig = wiring.cold(Size::Usual, runner);
        rig.run(&[Underline(true), Run(TextDirection::RightToLeft)]);
        rig.run(&[ShiftDisplay(Direction::Right), Goto(6, 3)]);
        _ = rig.attempt(Backlight(false));
        switch_off_and_on(&mut rig, Supply::Display);
        rig.run(&[Text("ab")]);
        rig.shows(&["", "", "", "      ba"]);
        assert_eq!(rig.glass().cursor(), Some((5, 3)));
        assert_eq!(rig.glass().is_backlit(), !wiring.has_backlight);
    });
}

#[test]
fn it_can_be_the_first_call() {
    each_of(&able(kinds()), RUNNERS, |wiring, runner| {
        let mut rig = wiring.cold(Size::Small, runner);
        // The host may start long after the display, and find its expander as it powered up.
        rig.sim.advance_ns(1_000_000_000);
        switch_off_and_on(&mut rig, Supply::Display);
        rig.run(&[Text("on")]);
        rig.shows(&["on"]);
    });
}

#[test]
fn it_takes_over_from_a_polled_flush_at_any_point() {
    each_of(&able(kinds()), &RUNNERS[1..2], |wiring, runner| {
        for polls in 1.. {
            let _place = Place(format!("after {polls} polls"));
            let mut rig = wiring.cold(Size::Small, runner);
            rig.screen.write_at(0, 0, "€");
            if !leave_unfinished(&mut rig, Flush, polls) {
                break;
            }
            switch_off_and_on(&mut rig, Supply::Display);
            rig.run(&[Flush]);
            rig.shows(&["€"]);
        }
    });
}

#[test]
fn a_spare_pin_can_switch_the_supply() {
    each_board(|board, runner| {
        let (mut rig, pin) = (board.cold(runner).0, board.spare_pins[0]);
        rig.screen.write_at(0, 0, &PICTURE.join("\n"));
        rig.run(&[Spare(pin, SparePin::High), Flush, PowerDown]);
        let watch = rig.sim.watch();
        rig.run(&[Spare(pin, SparePin::Low)]);
        assert_eq!(rig.sim.backpack().pin(pin), PinDrive::Low);
        assert!(!watch.backlight_changed());
        rig.sim.cut_power(Supply::Display);
        rig.run(&[Spare(pin, SparePin::High)]);
        assert_eq!(rig.sim.feeding_lines(), []);
        rig.sim.restore_power(Supply::Display);
        rig.run(&[Flush, Spare(pin, SparePin::High)]);
        rig.shows(&PICTURE);
        assert!(rig.glass().is_backlit());
    });
}

#[test]
fn a_bus_that_cannot_says_so_and_goes_on_working() {
    let mut unable = kinds();
    unable.retain(Wiring::is_custom);
    each_of(&unable, RUNNERS, |wiring, runner| {
        let mut rig = wiring.cold(Size::Small, runner);
        rig.run(&[Text("a")]);
        let refusal = Error::Config(ConfigError::NoPowerDown);
        assert_eq!(rig.attempt(PowerDown), Err(refusal));
        rig.run(&[Text("b")]);
        rig.shows(&["ab"]);

        // The refusal costs no wake-up, and the next flush sends only what has changed.
        rig.run(&[Flush]);
        rig.take_writes();
        assert_eq!(rig.attempt(PowerDown), Err(refusal));
        rig.screen.write_at(3, 1, "c");
        rig.run(&[Flush]);
        rig.shows(&["", "   c"]);
        assert_eq!(rig.take_writes(), [(0, false, 0xC3), (0, true, b'c')]);
    });
}

#[test]
fn a_refusal_loses_nothing_of_the_polled_call_that_it_took_over_from() {
    let mut unable = kinds();
    unable.retain(Wiring::is_custom);
    each_of(&unable, &RUNNERS[1..2], |wiring, runner| {
        for polls in 1.. {
            let _place = Place(format!("after {polls} polls"));
            let mut rig = wiring.cold(Size::Small, runner);
            rig.screen.write_at(0, 0, "5 €");
            if !leave_unfinished(&mut rig, Flush, polls) {
                break;
            }
            assert_eq!(rig.attempt(PowerDown), Err(ConfigError::NoPowerDown.into()));
            rig.run(&[Flush]);
            rig.shows(&["5 €"]);
        }
    });
}
