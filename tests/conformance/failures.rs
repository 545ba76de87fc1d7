//! A failure at every bus operation: that very error comes back, and the next call works.

use hd44780_kit::{instruction::Register, Direction, Error};

use crate::rig::{
    each_of, kinds, wirings, Look, Op, Op::*, Rig, Runner, Size, Wiring, ALL_RUNNERS, HEART,
    RUNNERS, STAIRS,
};

/// A call to interrupt, and the display that it finds.
pub struct Scene<'a> {
    pub wiring: &'a Wiring,
    pub runner: Runner,
    pub op: Op<'static>,
}

impl Scene<'_> {
    /// `init` finds a cold display. Other calls find a flushed screen that has since been edited,
    /// and a cursor near the end of a row: on a 40x4, the last row of the upper half.
    pub fn stage(&self) -> Rig {
        let mut rig = self.wiring.cold(Size::Small, self.runner);
        rig.screen.write_at(0, 0, "1 €");
        if self.op != Init {
            let row = rig.rows / 2 - 1;
            rig.screen.set_cursor(rig.cols - 2, row);
            rig.run(&[Flush, Underline(true)]);
            rig.screen.write_at(0, 0, "2 Ä");
            rig.screen.write_at(1, row + 1, "z");
        }
        rig
    }

    /// Makes the call, then draws with whatever cursor and glyph it left.
    pub fn finish(&self, rig: &mut Rig) -> Look {
        rig.run(&[self.op, Text("!")]);
        if let Glyph(slot, _) = self.op {
            rig.run(&[Bytes(&[slot])]);
        }
        rig.sim.assert_no_violations();
        rig.look()
    }
}

/// Each operation of the call, with each count of bytes that can get across before it fails.
pub fn ways_to_fail(scene: &Scene<'_>) -> Vec<(u64, usize)> {
    let mut rig = scene.stage();
    let (first, _) = (
        rig.sim.operations(),
        rig.i2c.as_ref().map(|i2c| i2c.take_log()),
    );
    rig.run(&[scene.op]);
    let transfers = rig.i2c.map(|i2c| i2c.take_log()).unwrap_or_default();
    let bytes = |n: u64| {
        transfers.get(n as usize).map_or(0, |transfer| {
            transfer.written().len() + transfer.read().len()
        })
    };
    (0..rig.sim.operations() - first)
        .flat_map(|n| (0..=bytes(n)).map(move |bytes| (n, bytes)))
        .collect()
}

/// Says where a test was when it panicked.
pub struct Place(pub String);

impl Drop for Place {
    fn drop(&mut self) {
        if std::thread::panicking() {
            println!("^ that was {}", self.0);
        }
    }
}

pub fn fail(scene: &Scene<'_>, (n, bytes): (u64, usize)) -> (Rig, Place) {
    let place = Place(format!(
        "{:?}, failing operation {n} after {bytes} bytes",
        scene.op
    ));
    let mut rig = scene.stage();
    let fault = rig.sim.fail_operation_after_bytes(n, bytes);
    assert_eq!(rig.attempt(scene.op), Err(Error::Bus(fault)));
    (rig, place)
}

fn repeating_is_right(wirings: &[Wiring], runners: &[Runner], op: Op<'static>) {
    let mut runners = runners.to_vec();
    runners.retain(|runner| runner.has(op));
    each_of(wirings, &runners, |wiring, runner| {
        let scene = Scene { wiring, runner, op };
        let expected = scene.finish(&mut scene.stage());
        let ways = ways_to_fail(&scene);
        assert!(!ways.is_empty());
        for way in ways {
            let (mut rig, _place) = fail(&scene, way);
            assert_eq!(scene.finish(&mut rig), expected);
        }
    });
}

#[test]
fn in_init() {
    repeating_is_right(&wirings(), ALL_RUNNERS, Init);
}

#[test]
fn in_text() {
    repeating_is_right(&wirings(), ALL_RUNNERS, Text("abc"));
}

#[test]
fn in_a_glyph() {
    repeating_is_right(&kinds(), ALL_RUNNERS, Glyph(1, STAIRS));
}

#[test]
fn in_a_flush() {
    repeating_is_right(&kinds(), ALL_RUNNERS, Flush);
}

#[test]
fn in_a_refresh() {
    // The longest call by far. Its parts, a wake-up and a flush, fail above on every runner.
    repeating_is_right(&kinds(), &[Runner::Blocking, Runner::Small], Refresh);
}

#[test]
fn in_a_single_instruction() {
    for op in [
        Clear,
        Command(&[(Register::Instruction, 0x81)], 100),
        Blink(true),
        ShiftDisplay(Direction::Right),
        ShiftCursor(Direction::Left),
    ] {
        repeating_is_right(&kinds(), ALL_RUNNERS, op);
    }
}

#[test]
fn in_switching_the_backlight() {
    let lit: Vec<_> = wirings()
        .into_iter()
        .filter(|wiring| wiring.has_backlight)
        .collect();
    repeating_is_right(&lit, ALL_RUNNERS, Backlight(false));
}

#[test]
fn in_a_power_down() {
    let mut able = kinds();
    // A controller on I²C has no lines to lower.
    able.retain(|wiring| !wiring.is_custom() && !wiring.is_native_i2c());
    repeating_is_right(&able, ALL_RUNNERS, PowerDown);
}

#[test]
fn a_flush_repairs_what_a_failed_call_left() {
    for op in [Text("abc"), Glyph(0, HEART)] {
        each_of(
            &kinds(),
            &[RUNNERS[0], RUNNERS[1], Runner::Small],
            |wiring, runner| {
                let scene = Scene { wiring, runner, op };
                let mut untouched = scene.stage();
                untouched.run(&[Flush]);
                for way in ways_to_fail(&scene) {
                    let (mut rig, _place) = fail(&scene, way);
                    rig.run(&[Flush]);
                    rig.shows(&untouched.glass().rows());
                }
            },
        );
    }
}
