//! The full drivers send the same bytes, and the small driver leaves the same picture.

use fastrand::Rng;
use hd44780_kit::instruction::{Instruction, Register, ShiftTarget};
use hd44780_kit::{Direction, TextDirection};

use crate::failures::Place;
use crate::rig::{each_of, kinds, wirings, Op, Op::*, Rig, Runner, Size, RUNNERS};

const TEXTS: [&str; 7] = [
    "",
    "a",
    "21°C\n",
    "\r",
    "5 € ~\\",
    "ÄÖÜß ↑↓",
    "long enough to reach the next row\r\nand on",
];

/// A call that the user of `rig` may make next.
pub fn any_op(rng: &mut Rng, rig: &Rig) -> Op<'static> {
    let mut ops = std::iter::repeat_with(|| op_of_any_driver(rng, rig));
    ops.find(|&op| rig.runner.has(op)).unwrap()
}

fn op_of_any_driver(rng: &mut Rng, rig: &Rig) -> Op<'static> {
    let on = rng.bool();
    let direction = if on {
        Direction::Left
    } else {
        Direction::Right
    };
    match rng.u8(..34) {
        0 => [Init, Recover, Refresh][rng.usize(..3)],
        1 => Clear,
        2 => Home,
        3..=5 => Goto(rng.u8(..22), rng.u8(..5)),
        6 => Bytes(&[0, 0xFF, 10, 7]),
        7 => Glyph(rng.u8(..9), std::array::from_fn(|_| rng.u8(..))),
        8 => Release(rng.u8(..9)),
        9 => Display(on),
        10 => Underline(on),
        11 => Blink(on),
        12 => Run(if on {
            TextDirection::LeftToRight
        } else {
            TextDirection::RightToLeft
        }),
        13 => Autoscroll(on && rng.bool()),
        14 => ShiftCursor(direction),
        15 => ShiftDisplay(direction),
        16 => Backlight(on),
        17 => Execute(Instruction::SetDdramAddress(rng.u8(..0x70))),
        18 => Execute(Instruction::SetCgramAddress(rng.u8(..0x48))),
        19 => Execute(Instruction::Shift {
            target: ShiftTarget::Cursor,
            direction,
        }),
        20..=24 => Flush,
        25 => PowerDown,
        // These two are only for a display that is running.
        26 if rig.sim.state().is_display_on() => [Attach, Resume][usize::from(on)],
        27 if on => Brightness(rng.u8(1..)),
        27 => Contrast(rng.u8(20..70)),
        28 => Command(&[(Register::Instruction, 0x81)], rng.u32(..300)),
        _ => Text(TEXTS[rng.usize(..TEXTS.len())]),
    }
}

#[test]
fn every_runner_delivers_the_same_instructions() {
    each_of(&kinds(), &RUNNERS[1..], |wiring, runner| {
        for seed in 0..8 {
            let mut rng = Rng::with_seed(seed);
            let mut rigs = [RUNNERS[0], runner].map(|runner| wiring.cold(Size::Usual, runner));
            for step in 0..50 {
                let (op, col, row) = (any_op(&mut rng, &rigs[0]), rng.u8(..20), rng.u8(..4));
                let text = TEXTS[rng.usize(..TEXTS.len())];
                let _place = Place(format!("seed {seed}, step {step}, {op:?}"));
                let [blocking, other] = rigs.each_mut().map(|rig| {
                    rig.screen.write_at(col, row, text);
                    let outcome = rig.attempt(op);
                    rig.sim.assert_no_violations();
                    // The halves of a 40x4 may take turns by the byte or by the run.
                    let mut writes = rig.take_writes();
                    writes.sort_by_key(|&(controller, ..)| controller);
                    (outcome, writes, rig.sim.backlight_rgb())
                });
                assert_eq!(other, blocking);
            }
        }
    });
}

/// Text that both drivers write alike. Beyond ASCII the full one would write stand-ins.
const PLAIN_TEXTS: [&str; 8] = [
    "",
    "a",
    "\n",
    "\r",
    "tab\tbell\x07 \x1B[32mgreen\x1B[0m\u{80}",
    "twenty characters ..",
    "two\r\nrows\n\n",
    "long enough to reach the next row, and on a small display the end",
];

#[test]
fn the_small_driver_leaves_the_same_glass_as_the_full_one() {
    each_of(&wirings(), &[Runner::Small], |wiring, small| {
        for seed in 0..8 {
            let mut rng = Rng::with_seed(seed);
            let size = [Size::Small, Size::Usual][seed as usize % 2];
            let mut rigs = [Runner::Blocking, small].map(|runner| wiring.cold(size, runner));
            for rig in &mut rigs {
                rig.run(&[Glyph(0, [1; 8]), Glyph(1, [2; 8])]);
            }
            for step in 0..80 {
                let op = match any_op(&mut rng, &rigs[1]) {
                    Text(_) => Text(PLAIN_TEXTS[rng.usize(..PLAIN_TEXTS.len())]),
                    Bytes(_) => Bytes(&[0, b'x', 9]),
                    Glyph(slot @ ..8, rows) => Glyph(slot % 2, rows),
                    op => op,
                };
                let text = ["5 € ~\\", "ÄÖß", "      ", "two\nrows"][rng.usize(..4)];
                let (col, row) = (rng.u8(..22), rng.u8(..5));
                let _place = Place(format!("seed {seed}, step {step}, {op:?}"));
                let [full, small] = rigs.each_mut().map(|rig| {
                    rig.screen.write_at(col, row, text);
                    rig.screen.set_cursor(col, row);
                    let outcome = rig.attempt(op);
                    rig.sim.assert_no_violations();
                    (outcome, rig.look(), rig.sim.state().cgram()[..16].to_vec())
                });
                assert_eq!(small, full);
            }
        }
    });
}
