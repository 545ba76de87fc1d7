//! Brightness, contrast and makers' own commands, on every driver.

use hd44780_kit::instruction::Register::{Data, Instruction};
use hd44780_kit::{ConfigError, Error};

use crate::failures::{fail, ways_to_fail, Scene};
use crate::rig::{each_of, wirings, Op, Op::*, Rig, Size, Wiring, RUNNERS};

const DIMMABLE: [&str; 5] = [
    "US2066",
    "PT6314",
    "Grove v4",
    "Grove v5",
    "PCF8574 and PWM",
];
const WITH_CONTRAST: [&str; 5] = [
    "ST7032",
    "ST7032 at 1 MHz",
    "ST7036 on I²C",
    "ST7036 on GPIO",
    "ST7036 on a PCF8574",
];
/// Sets a US2066's brightness to 0x21.
const US2066_COMMAND: Op<'static> = Command(
    &[
        (Instruction, 0x2A),
        (Instruction, 0x79),
        (Instruction, 0x81),
        (Instruction, 0x21),
        (Instruction, 0x78),
        (Instruction, 0x28),
    ],
    0,
);

fn named(names: &[&str]) -> Vec<Wiring> {
    let mut found = wirings();
    found.retain(|wiring| names.contains(&wiring.name));
    assert_eq!(found.len(), names.len());
    found
}

/// The display's own brightness or its backlight's, whichever is dimmed.
fn brightness(rig: &Rig) -> u8 {
    let [red, green, blue] = rig.sim.backlight_brightness();
    assert_eq!([green, blue], [red; 2]);
    red.min(rig.sim.state().brightness())
}

fn contrast(rig: &Rig) -> u8 {
    rig.sim.state().contrast()
}

/// The setting disturbs nothing, and `refresh` restores it after noise and after a power cut.
fn lasts(names: &[&str], op: Op<'static>, read: fn(&Rig) -> u8, expected: u8) {
    each_of(&named(names), RUNNERS, |wiring, runner| {
        let mut rig = wiring.cold(Size::Usual, runner);
        rig.screen.write_at(0, 0, "1 €");
        rig.run(&[Flush, Goto(4, 0), Text("a"), op, Text("b")]);
        rig.shows(&["1 € ab"]);
        assert_eq!(read(&rig), expected);
        for seed in 0..20 {
            if seed == 0 {
                rig.sim.power_cycle();
                rig.sim.advance_ns(rig.sim.ready_at_ns() - rig.sim.now_ns());
            } else {
                rig.sim.flip_modes(seed);
            }
            rig.run(&[Refresh]);
            rig.shows(&["1 €"]);
            assert_eq!(read(&rig), expected, "seed {seed}");
        }
    });
}

/// Wherever the call fails, repeating it is right.
fn can_be_repeated(names: &[&str], op: Op<'static>, read: fn(&Rig) -> u8, expected: u8) {
    each_of(&named(names), RUNNERS, |wiring, runner| {
        let scene = Scene { wiring, runner, op };
        let look = scene.finish(&mut scene.stage());
        for way in ways_to_fail(&scene) {
            let (mut rig, _place) = fail(&scene, way);
            assert_eq!(scene.finish(&mut rig), look);
            assert_eq!(read(&rig), expected);
        }
    });
}

#[test]
fn brightness_lasts() {
    lasts(&DIMMABLE, Brightness(64), brightness, 64);
}

#[test]
fn contrast_lasts() {
    lasts(&WITH_CONTRAST, Contrast(43), contrast, 43);
}

#[test]
fn a_failed_change_of_brightness_can_be_repeated() {
    can_be_repeated(&DIMMABLE, Brightness(64), brightness, 64);
}

#[test]
fn a_failed_change_of_contrast_can_be_repeated() {
    can_be_repeated(&WITH_CONTRAST, Contrast(43), contrast, 43);
}

#[test]
fn a_failed_command_can_be_repeated() {
    can_be_repeated(&["US2066"], US2066_COMMAND, brightness, 0x21);
}

#[test]
fn hardware_that_lacks_a_setting_says_so_and_is_sent_nothing() {
    each_of(&wirings(), RUNNERS, |wiring, runner| {
        let mut rig = wiring.cold(Size::Small, runner);
        for (names, op, lack) in [
            (&DIMMABLE[..], Brightness(9), ConfigError::NoDimming),
            (&WITH_CONTRAST[..], Contrast(9), ConfigError::NoContrast),
        ] {
            if !names.contains(&wiring.name) {
                assert_eq!(rig.attempt(op), Err(Error::Config(lack)));
            }
        }
        assert_eq!(rig.sim.operations(), 0);
    });
}

#[test]
fn a_command_gets_its_time_and_leaves_the_cursor_alone() {
    // A glyph's top row, written by hand, moves the address counter.
    let command = [(Instruction, 0x48), (Data, 0x15)];
    each_of(&wirings(), RUNNERS, |wiring, runner| {
        let mut rig = wiring.cold(Size::Small, runner);
        rig.run(&[Text("ab")]);
        rig.sim.take_log();
        rig.run(&[Command(&command, 7_000), Text("c")]);
        rig.shows(&["abc"]);
        let mut log = rig.sim.take_log();
        log.retain(|transfer| !transfer.is_read() && transfer.controller() == 0);
        let sent: Vec<_> = log
            .iter()
            .map(|write| (write.is_data(), write.byte()))
            .collect();
        assert_eq!(
            sent,
            [(false, 0x48), (true, 0x15), (false, 0x82), (true, b'c')]
        );
        for pair in log[..3].windows(2) {
            assert!(pair[1].time_ns() - pair[0].time_ns() > 7_000_000);
        }
        for controller in 0..rig.sim.panel().controllers() {
            assert_eq!(rig.sim.state_of(controller).cgram()[8], 0x15);
        }
    });
}

#[test]
fn a_call_can_follow_a_command_or_a_setting_that_was_left_half_way() {
    for op in [US2066_COMMAND, Brightness(64)] {
        each_of(&named(&["US2066"]), &RUNNERS[1..], |wiring, runner| {
            let scene = Scene { wiring, runner, op };
            for n in 1.. {
                let mut rig = scene.stage();
                let was_left = match runner {
                    #[cfg(feature = "async")]
                    crate::rig::Runner::Async => crate::asynch::cancel(&mut rig, op, n as usize),
                    _ => crate::polled::leave_unfinished(&mut rig, op, n),
                };
                if !was_left {
                    assert!(n > 6);
                    break;
                }
                rig.run(&[Flush]);
                rig.shows(&["2 Ä", " z"]);
                assert!(!rig.sim.state().is_extended());
            }
        });
    }
}
