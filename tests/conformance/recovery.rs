//! Getting in step: after the host resets, and after noise.

use hd44780_kit::sim::{Simulator, Start};
use hd44780_kit::{Direction, TextDirection};

use crate::rig::{
    each_of, everywhere, everywhere_on, wirings, Op::*, Rig, Size, ALL_RUNNERS, RUNNERS,
};

const PICTURE: [&str; 4] = ["5 € each", "\\Ä", "third", "last ~"];

fn show_picture(rig: &mut Rig) {
    rig.screen.write_at(0, 0, &PICTURE.join("\n"));
    rig.screen.set_cursor(1, 2);
    rig.run(&[Underline(true), Flush]);
    rig.shows(&PICTURE);
}

#[test]
fn init_works_from_every_warm_state() {
    each_of(&wirings(), ALL_RUNNERS, |wiring, runner| {
        for start in Start::all() {
            let mut rig = wiring.warm(Size::Usual, runner, start);
            rig.run(&[Init, Text("a\nb\nc\nd")]);
            rig.shows(&["a", "b", "c", "d"]);
            assert_eq!(rig.glass().cursor(), None, "{start:?}");
        }
    });
}

#[test]
fn refresh_undoes_any_noise() {
    let noises: [fn(&Simulator, u64); 4] = [
        |sim, _| sim.stray_pulse(),
        Simulator::flip_modes,
        |sim, seed| {
            sim.scramble_ddram(seed);
            sim.scramble_cgram(seed);
            sim.flip_modes(!seed);
            sim.stray_pulse();
        },
        |sim, _| {
            sim.power_cycle();
            sim.advance_ns(sim.ready_at_ns() - sim.now_ns());
        },
    ];
    everywhere(|rig, _| {
        show_picture(rig);
        let before = rig.sim.glass();
        for (kind, noise) in noises.iter().enumerate() {
            for seed in 0..2 {
                noise(&rig.sim, seed);
                rig.run(&[Refresh]);
                rig.shows(&PICTURE);
                assert_eq!(
                    rig.glass().cursors(),
                    before.cursors(),
                    "noise {kind}, seed {seed}"
                );
            }
        }
    });
}

#[test]
fn refresh_never_blanks_a_healthy_display() {
    everywhere(|rig, _| {
        show_picture(rig);
        let rows = rig.sim.glass().rows();
        rig.sim.record_frames();
        rig.take_writes();
        rig.run(&[Refresh]);
        let frames = rig.sim.take_frames();
        assert!(frames.len() >= 80);
        let mut one_line = [false; 2];
        for (frame, (controller, is_data, byte)) in frames.iter().zip(rig.take_writes()) {
            // On four lines the datasheets' first two strobes spell 0x33: one line, until the third.
            one_line[controller] = !is_data && byte == 0x33;
            if one_line == [false; 2] {
                assert_eq!(frame.rows(), rows, "after {byte:#04x}");
            }
        }
    });
}

#[test]
fn recover_restores_modes_shift_and_cursor_without_clearing() {
    everywhere_on(RUNNERS, |rig, _| {
        rig.run(&[
            Text("kept\n\nalso"),
            Blink(true),
            Run(TextDirection::RightToLeft),
        ]);
        rig.run(&[ShiftDisplay(Direction::Right), Goto(6, rig.rows - 1)]);
        let before = rig.sim.glass();
        for seed in 0..4 {
            rig.sim.flip_modes(seed);
            rig.run(&[Recover]);
            assert_eq!(rig.sim.glass(), before, "seed {seed}");
        }
        rig.run(&[Text("ab")]);
        match rig.rows {
            3 => rig.shows(&[" kept", "", " also ba"]),
            _ => rig.shows(&[" kept", "", " also", "      ba"]),
        }
    });
}

#[test]
fn a_flush_after_recover_sends_everything() {
    everywhere_on(RUNNERS, |rig, _| {
        show_picture(rig);
        rig.sim.scramble_ddram(1);
        rig.sim.scramble_cgram(1);
        rig.run(&[Recover, Flush]);
        rig.shows(&PICTURE);
    });
}
