//! The host loses its RAM while the display stays lit.

use hd44780_kit::bus::SparePin;
use hd44780_kit::sim::{PinDrive, Start, ViolationKind};
use hd44780_kit::{Direction, TextDirection};

use crate::failures::Place;
use crate::rig::RUNNERS;
use crate::rig::{each_board, each_of, kinds, wirings, Canvas, Op::*, Rig, Runner, Size, Wiring};

const BEFORE: [&str; 2] = ["T=19 €Ä", "\\ kept"];
const AFTER: [&str; 2] = ["T=20 €Ä", "\\ kept"];

fn draw(rig: &mut Rig, rows: [&str; 2]) {
    rig.screen = Canvas::new(rig.cols);
    rig.screen.write_at(0, 0, &rows.join("\n"));
}

/// A display that shows [`BEFORE`], and a driver that knows nothing of it.
fn woken(wiring: &Wiring, runner: Runner) -> Rig {
    let mut rig = wiring.cold(Size::Usual, runner);
    draw(&mut rig, BEFORE);
    rig.run(&[Flush]);
    rig.restarted()
}

#[test]
fn attach_works_from_every_state_and_keeps_the_text() {
    each_of(&kinds(), RUNNERS, |wiring, runner| {
        for start in Start::all() {
            let _place = Place(format!("{start:?}"));
            let mut rig = wiring.warm(Size::Small, runner, start);
            if wiring.name.contains("PCF8574") {
                // This one is as it powered up, with E high. Lowering E is a strobe.
                _ = rig.attempt(Backlight(true));
            }
            let (before, watch) = (rig.sim.state(), rig.sim.watch());
            rig.run(&[Attach]);
            assert!(!watch.was_cleared());
            // How much memory there is can depend on the number of lines.
            assert_eq!(rig.sim.state().ddram()[..40], before.ddram()[..40]);
            rig.run(&[Text("new")]);
            assert!(rig.glass().rows()[0].starts_with("new"));
            assert_eq!(rig.glass().cursor(), None);
            // The wake-up may complete half a byte into any address.
            rig.forgive(&[ViolationKind::UndefinedAddress]);
        }
    });
}

#[test]
fn a_new_driver_writes_one_row_and_keeps_the_other() {
    each_of(&wirings(), RUNNERS, |wiring, runner| {
        for take_over in [Attach, Resume] {
            let _place = Place(format!("{take_over:?}"));
            let mut rig = woken(wiring, runner);
            let (began_ns, watch) = (rig.sim.now_ns(), rig.sim.watch());
            rig.run(&[take_over, Goto(2, 1), Text("anew")]);
            rig.shows(&[BEFORE[0], "\\ anew"]);
            assert!(!watch.was_off() && !watch.was_blank() && !watch.was_cleared());
            assert!(!watch.backlight_changed());
            let took_ns = rig.sim.now_ns() - began_ns;
            let follower_ns = match (take_over, wiring.has_follower()) {
                (Attach, true) => 400_000_000,
                _ => 0,
            };
            assert!(
                took_ns < follower_ns + 50_000_000,
                "it waited for the supply"
            );
        }
    });
}

#[test]
fn a_flush_after_it_blanks_nothing_and_spoils_no_glyph() {
    each_of(&kinds(), RUNNERS, |wiring, runner| {
        for take_over in [Attach, Resume] {
            let _place = Place(format!("{take_over:?}"));
            let mut rig = woken(wiring, runner);
            let before = rig.sim.glass();
            draw(&mut rig, AFTER);
            rig.run(&[take_over]);
            rig.sim.record_frames();
            rig.run(&[Flush]);
            rig.shows(&AFTER);
            let (after, frames) = (rig.sim.glass(), rig.sim.take_frames());
            assert!(frames.len() >= 80, "every cell is sent");
            for frame in frames {
                for (col, row) in (0..8).flat_map(|col| [(col, 0), (col, 1)]) {
                    let allowed = [before.dots(col, row), after.dots(col, row)];
                    assert!(allowed.contains(&frame.dots(col, row)), "{frame}");
                }
            }
        }
    });
}

#[test]
fn a_flush_after_it_replaces_whatever_was_there() {
    each_of(&kinds(), RUNNERS, |wiring, runner| {
        for take_over in [Attach, Resume] {
            let mut rig = woken(wiring, runner);
            draw(&mut rig, ["Ö~", ""]);
            rig.run(&[take_over, Flush]);
            rig.shows(&["Ö~"]);
        }
    });
}

#[test]
fn the_modes_become_the_default_ones() {
    each_of(&kinds(), RUNNERS, |wiring, runner| {
        let mut rig = wiring.cold(Size::Small, runner);
        rig.run(&[Text("kept"), Blink(true), Run(TextDirection::RightToLeft)]);
        rig.run(&[Display(false)]);
        rig = rig.restarted();
        rig.run(&[Resume, Text("wa")]);
        rig.shows(&["wapt"]);
        assert_eq!(rig.glass().cursor(), None);

        rig.run(&[ShiftDisplay(Direction::Left), Underline(true)]);
        rig = rig.restarted();
        rig.run(&[Attach, Text("s")]);
        rig.shows(&["sapt"]);
        assert_eq!(rig.glass().cursor(), None);
    });
}

#[test]
fn one_digit_after_resume_is_quick() {
    let limits_us = [("4-bit GPIO", 1_000), ("PCF8574", 3_000)];
    for (name, limit_us) in limits_us {
        let mut named = kinds();
        named.retain(|wiring| wiring.name == name);
        each_of(&named, RUNNERS, |wiring, runner| {
            let mut rig = woken(wiring, runner);
            let began_ns = rig.sim.now_ns();
            rig.run(&[Resume, Goto(3, 0), Text("8")]);
            let took_us = (rig.sim.now_ns() - began_ns) / 1000;
            println!("{name}, {runner:?}: {took_us} µs");
            assert!(took_us <= limit_us);
            rig.shows(&["T=18 €Ä", BEFORE[1]]);
        });
    }
}

#[test]
fn a_new_bus_keeps_the_backlight_as_it_is() {
    each_board(|board, runner| {
        for (take_over, lit) in [
            (Attach, true),
            (Attach, false),
            (Resume, true),
            (Resume, false),
        ] {
            let _place = Place(format!("{take_over:?}, lit: {lit}"));
            let (mut rig, firmware) = board.cold(runner);
            rig.run(&[Backlight(lit), Text("T=19")]);
            let watch = rig.sim.watch();
            rig.lcd = firmware(runner);
            if !lit {
                rig.run(&[Backlight(false)]);
            }
            rig.run(&[take_over, Goto(2, 0), Text("20")]);
            rig.shows(&["T=20"]);
            assert!(!watch.backlight_changed() && !watch.was_blank());
        }
    });
}

#[test]
fn a_spare_output_that_is_set_first_does_not_move() {
    each_board(|board, runner| {
        let (mut rig, firmware) = board.cold(runner);
        let (backpack, pin) = (rig.sim.backpack(), board.spare_pins[0]);
        rig.run(&[Spare(pin, SparePin::Low), Text("T=19")]);
        backpack.take_pin_history(pin);
        rig.lcd = firmware(runner);
        rig.run(&[Spare(pin, SparePin::Low), Resume, Goto(2, 0), Text("20")]);
        rig.shows(&["T=20"]);
        assert_eq!(backpack.take_pin_history(pin), [PinDrive::Low]);
    });
}
