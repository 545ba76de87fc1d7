//! Noise before every kind of start, on every controller. No test here waits for the display.

use hd44780_kit::sim::Simulator;

use crate::failures::Place;
use crate::rig::{
    chips::LISTED, each_of, kinds, wirings, Op, Op::*, Rig, Runner, Size, Wiring, ALL_RUNNERS,
    RUNNERS,
};

/// Six glyphs, because the address of the sixth is an ST7032's instruction to start its follower.
const PICTURE: [&str; 2] = [LISTED, "Hello 42"];

/// One wiring of each kind, and every wiring of the controllers that noise can upset in more ways.
fn noisy_wirings() -> Vec<Wiring> {
    let kinds: Vec<_> = kinds().iter().map(|wiring| wiring.name).collect();
    let mut all = wirings();
    all.retain(|wiring| kinds.contains(&wiring.name) || wiring.is_relative());
    all
}

/// Runs a test with enough seeds to meet each of a controller's modes.
fn each_seed(test: impl Fn(&Wiring, Runner, u64)) {
    each_of(&noisy_wirings(), ALL_RUNNERS, |wiring, runner| {
        let seeds = match (wiring.has_follower(), runner) {
            (true, Runner::Blocking) => 100,
            (true, _) => 30,
            (false, _) => 8,
        };
        for seed in 0..seeds {
            let _place = Place(format!("seed {seed}"));
            test(wiring, runner, seed);
        }
    });
}

fn upset(sim: &Simulator, seed: u64) {
    sim.flip_modes(seed);
    if seed % 3 == 0 {
        sim.stray_pulse();
    }
}

/// A running display that noise has upset. With `garbled`, it has also misread a flush just now.
fn upset_display(wiring: &Wiring, runner: Runner, seed: u64, garbled: bool) -> Rig {
    let mut rig = wiring.cold(Size::Small, runner);
    rig.run(&[Flush]);
    upset(&rig.sim, seed);
    rig.screen.write_at(0, 0, &PICTURE.join("\n"));
    if garbled {
        // With the busy flag, a display that is out of step can seem to stay busy.
        _ = rig.attempt(Flush);
        // The driver cannot know that it is being misread, so what that broke is not its fault.
        rig.sim.take_violations();
    }
    rig
}

#[track_caller]
fn heals(mut rig: Rig, start: Op<'_>) {
    if !rig.runner.has(start) {
        return;
    }
    let _place = Place(format!("{start:?}"));
    rig.run(&[start, Flush]);
    rig.shows(&PICTURE);
    assert_eq!(rig.glass().cursor(), None);
}

#[test]
fn the_same_driver_heals_the_display() {
    each_seed(|wiring, runner, seed| {
        for start in [Refresh, Recover, Init, Attach] {
            for garbled in [false, true] {
                heals(upset_display(wiring, runner, seed, garbled), start);
            }
        }
    });
}

#[test]
fn a_new_driver_heals_the_display() {
    each_seed(|wiring, runner, seed| {
        for start in [Attach, Init, Flush, Refresh] {
            for garbled in [false, true] {
                let rig = upset_display(wiring, runner, seed, garbled);
                heals(rig.restarted(), start);
            }
        }
    });
}

#[test]
fn refresh_heals_what_resume_takes_on_trust() {
    each_seed(|wiring, runner, seed| {
        if !runner.has(Resume) {
            return;
        }
        let mut rig = upset_display(wiring, runner, seed, false).restarted();
        rig.run(&[Resume]);
        _ = rig.attempt(Flush);
        rig.sim.take_violations();
        heals(rig, Refresh);
    });
}

#[test]
fn the_call_after_an_error_heals_the_display() {
    each_seed(|wiring, runner, seed| {
        let mut rig = upset_display(wiring, runner, seed, false);
        rig.sim.fail_operation(seed % 5);
        assert!(rig.attempt(Flush).is_err());
        rig.run(&[Goto(0, 0)]);
        // Lowering E can complete a write of the failed call, which the display misread.
        rig.sim.take_violations();
        heals(rig, Flush);
    });
}

#[test]
fn the_very_first_start_heals_the_display() {
    each_seed(|wiring, runner, seed| {
        for start in [Init, Flush] {
            let mut rig = wiring.cold(Size::Small, runner);
            rig.sim.flip_modes(seed);
            rig.screen.write_at(0, 0, &PICTURE.join("\n"));
            heals(rig, start);
        }
    });
}

#[test]
fn the_host_may_reset_while_the_follower_settles() {
    let mut wirings = wirings();
    wirings.retain(Wiring::has_follower);
    each_of(&wirings, &RUNNERS[1..2], |wiring, runner| {
        for start in [Init, Attach] {
            let mut rig = wiring.cold(Size::Small, runner);
            while rig.sim.state().follower().is_none() {
                assert!(crate::polled::leave_unfinished(&mut rig, Init, 1));
            }
            rig.screen.write_at(0, 0, &PICTURE.join("\n"));
            heals(rig.restarted(), start);
        }
    });
}
