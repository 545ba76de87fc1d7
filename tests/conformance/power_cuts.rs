//! The power fails at every step of a call. No test waits for the display on the driver's behalf.
//!
//! The driver reads nothing unasked, so it sees a cut only if a call fails. The first `Ok` after that
//! must be right. Any other cut is undone by `init`, or by a `refresh` once the reset is over.

use std::sync::{Arc, OnceLock};

use hd44780_kit::bus::SparePin;
use hd44780_kit::sim::ViolationKind::{
    AddressHold, DataHold, UndefinedAddress, WriteDuringPowerOn,
};
use hd44780_kit::sim::{Moment, PinDrive, Supply};

use crate::failures::Place;
use crate::rig::{each_board, each_of, kinds, wirings, Op, Op::*, Rig, Size, Wiring, ALL_RUNNERS};

const MS: u64 = 1_000_000;
const PERIOD_NS: u64 = 20 * MS;
/// Far more than any outage and reset here take.
const MOST_PERIODS: u32 = 60;
/// The power is back at once, within a byte, within a call, and within or after a wait for it.
const OUTAGES_NS: [u64; 5] = [0, 30_000, MS, 25 * MS, 70 * MS];
const PICTURE: [&str; 2] = ["T=20 Ä", " z"];

/// When the power came back.
type Restored = Arc<OnceLock<u64>>;

fn plan_cut(rig: &Rig, supply: Supply, step: u64, outage_ns: u64) -> Restored {
    let restored = Restored::default();
    let note = restored.clone();
    rig.sim.schedule(Moment::AfterSteps(step), move |sim| {
        sim.cut_power(supply);
        sim.schedule(Moment::AfterNs(outage_ns), move |sim| {
            sim.restore_power(supply);
            note.set(sim.now_ns()).unwrap();
        });
    });
    restored
}

/// Shows a screen, and then edits it into [`PICTURE`].
fn stage(mut rig: Rig) -> Rig {
    rig.screen.write_at(0, 0, "T=19 €");
    rig.run(&[Flush]);
    rig.screen.write_at(0, 0, &PICTURE.join("\n"));
    rig
}

fn steps_of(mut rig: Rig, op: Op<'_>) -> u64 {
    let first = rig.sim.steps();
    rig.run(&[op]);
    rig.sim.steps() - first
}

#[track_caller]
fn assert_healed(rig: &Rig) {
    rig.glass().assert_rows(&PICTURE);
    assert!(rig.glass().is_backlit());
}

/// An MCP230xx that reset unseen in mid-call may have been left with E high. Lowering it is one
/// strobe that the driver does not know of, and so cannot time.
#[track_caller]
fn forgive_the_first_strobe(rig: &Rig) {
    let mut untimed = rig.sim.violations();
    untimed.retain(|broken| broken.kind() != UndefinedAddress);
    untimed.dedup_by_key(|broken| broken.time_ns());
    assert!(untimed.len() <= 1, "{untimed:?}");
    rig.forgive(&[UndefinedAddress, AddressHold, DataHold, WriteDuringPowerOn]);
}

/// Repeats a call that has failed, at once and then every 20 ms. Its first `Ok` must be right.
fn retry(rig: &mut Rig, op: Op<'_>) {
    for _ in 0..MOST_PERIODS {
        rig.sim.take_violations();
        if rig.attempt(op).is_ok() {
            // A wake-up may complete half a byte into any address.
            rig.forgive(&[UndefinedAddress]);
            return assert_healed(rig);
        }
        rig.sim.advance_ns(PERIOD_NS);
    }
    panic!("{op:?} never works again");
}

/// The user, who has switched the supply on, calls `init` at that very moment.
fn init_at_once(rig: &mut Rig, restored: &Restored) {
    while restored.get().is_none() {
        rig.sim.advance_ns(10_000);
    }
    rig.sim.take_violations();
    rig.run(&[Init, Flush]);
    forgive_the_first_strobe(rig);
    assert_healed(rig);
}

/// Refreshes every 20 ms, right through the outage and the reset.
fn keep_refreshing(rig: &mut Rig, restored: &Restored) {
    for _ in 0..MOST_PERIODS {
        let is_ready = restored.get().is_some() && rig.sim.now_ns() >= rig.sim.ready_at_ns();
        rig.sim.take_violations();
        match rig.attempt(Refresh) {
            Ok(()) if is_ready => {
                forgive_the_first_strobe(rig);
                return assert_healed(rig);
            }
            Ok(()) => rig.sim.advance_ns(PERIOD_NS),
            Err(_) if !is_ready => return retry(rig, Refresh),
            Err(error) => panic!("{error}"),
        }
    }
    panic!("the display never becomes ready");
}

/// What the user does about a cut that the driver did not see.
type Cure = fn(&mut Rig, &Restored);
const CURES: [Cure; 4] = [init_at_once, init_at_once, init_at_once, keep_refreshing];

/// Goes round and round a table.
fn in_turn<T: Copy>(table: &[T], turn: u64) -> T {
    table[turn as usize % table.len()]
}

/// Cuts the power at a step of `op`, and heals the display. Returns whether the driver saw the cut.
fn survive(
    rig: &mut Rig,
    op: Op<'_>,
    supply: Supply,
    step: u64,
    outage_ns: u64,
    cure: Cure,
) -> bool {
    let _place = Place(format!(
        "{op:?}, {supply:?} cut at step {step} for {outage_ns} ns"
    ));
    let restored = plan_cut(rig, supply, step, outage_ns);
    let is_seen = rig.attempt(op).is_err();
    match is_seen {
        true => retry(rig, Flush),
        false => cure(rig, &restored),
    }
    is_seen
}

fn supplies(wiring: &Wiring) -> &'static [Supply] {
    match wiring.has_backpack() {
        true => &[Supply::Display, Supply::Backpack, Supply::Both],
        false => &[Supply::Display],
    }
}

/// Each step is tried with each supply and runner. The outages and the cures take turns, starting
/// from another place each time.
fn at_every_step_of(op: Op<'static>) {
    each_of(&kinds(), ALL_RUNNERS, |wiring, runner| {
        let staged = || stage(wiring.cold(Size::Small, runner));
        let (steps, mut seen) = (steps_of(staged(), op), false);
        let turn = ALL_RUNNERS
            .iter()
            .position(|&other| other == runner)
            .unwrap() as u64;
        for (offset, &supply) in (3 * turn..).zip(supplies(wiring)) {
            for step in 0..steps {
                let outage_ns = in_turn(&OUTAGES_NS, step + offset);
                let cure = in_turn(&CURES, step + offset);
                seen |= survive(&mut staged(), op, supply, step, outage_ns, cure);
            }
        }
        assert!(seen || staged().i2c.is_none(), "no cut made a call fail");
    });
}

#[test]
fn during_a_flush() {
    at_every_step_of(Flush);
}

#[test]
fn during_init() {
    at_every_step_of(Init);
}

#[test]
fn between_calls() {
    each_of(&wirings(), ALL_RUNNERS, |wiring, runner| {
        for &supply in supplies(wiring) {
            for cure in [init_at_once, keep_refreshing] {
                let _place = Place(format!("{supply:?}"));
                let mut rig = stage(wiring.cold(Size::Small, runner));
                rig.sim.cut_power(supply);
                rig.sim.restore_power(supply);
                let restored = Restored::new(rig.sim.now_ns().into());
                // The display misses this flush, or takes it wrongly.
                _ = rig.attempt(Flush);
                cure(&mut rig, &restored);
            }
        }
    });
}

#[test]
fn a_module_is_plugged_in_again_at_any_moment_of_a_flush_loop() {
    each_of(&wirings(), ALL_RUNNERS, |wiring, runner| {
        for outage_ns in (MS..45 * MS).step_by(3_700_000) {
            let _place = Place(format!("unplugged for {outage_ns} ns"));
            let mut rig = stage(wiring.cold(Size::Small, runner));
            if rig.i2c.is_none() {
                return;
            }
            plan_cut(&rig, Supply::Both, 0, outage_ns);
            assert!(rig.attempt(Flush).is_err());
            retry(&mut rig, Flush);
        }
    });
}

#[test]
fn a_backpack_is_first_plugged_in_after_the_firmware_has_started() {
    each_of(&kinds(), ALL_RUNNERS, |wiring, runner| {
        for after_ns in (0..130 * MS).step_by(7_300_000) {
            let mut rig = wiring.cold(Size::Small, runner);
            if rig.i2c.is_none() || !wiring.has_backpack() {
                return;
            }
            rig.screen.write_at(0, 0, &PICTURE.join("\n"));
            plan_cut(&rig, Supply::Both, 0, after_ns);
            retry(&mut rig, Flush);
        }
    });
}

#[test]
fn no_spare_input_is_ever_driven_and_a_spare_output_comes_back() {
    each_board(|board, runner| {
        // A board's only spare pin is an input if it can be.
        let (outputs, inputs) = match board.spare_pins {
            [_] if board.has_inputs() => board.spare_pins.split_at(0),
            pins => pins.split_at(1),
        };
        let staged = || {
            let mut rig = board.cold(runner).0;
            for &pin in outputs {
                rig.run(&[Spare(pin, SparePin::Low)]);
            }
            stage(rig)
        };
        for step in 0..steps_of(staged(), Flush) {
            let mut rig = staged();
            // An outage of no length is the one that the driver is least likely to see.
            survive(
                &mut rig,
                Flush,
                Supply::Backpack,
                step,
                0,
                in_turn(&CURES, step),
            );
            let backpack = rig.sim.backpack();
            for &pin in inputs {
                let history = backpack.take_pin_history(pin);
                let was_driven = history.iter().any(|drive| drive.is_driven());
                assert!(!was_driven, "pin {pin}, cut at step {step}: {history:?}");
            }
            for &pin in outputs {
                assert_eq!(backpack.pin(pin), PinDrive::Low, "cut at step {step}");
            }
        }
    });
}
