//! Other users of RS, R/W and the data lines.

use fastrand::Rng;
use hd44780_kit::bus::{Parallel4, Parallel8};
use hd44780_kit::sim::{Panel, Simulator, ViolationKind};

use crate::equivalence::any_op;
use crate::failures::Place;
use crate::rig::{
    chips::Jhd, data_pins, each_of, kinds, wirings, Flex, Lcd, Op, Op::*, Rig, Runner, Size,
    ALL_RUNNERS,
};
use crate::rig::{Wiring, MOST_POLLS, RUNNERS};

/// Makes a call, and lets `meddle` run wherever other code could.
fn run_meddled(rig: &mut Rig, op: Op<'_>, mut meddle: impl FnMut()) {
    meddle();
    _ = rig.attempt_with(op, meddle);
}

/// Makes random calls through `run`. The display must look like a twin that has its lines to itself.
fn matches_a_twin(wiring: &Wiring, runner: Runner, run: impl Fn(&mut Rig, Op<'_>, &mut Rng)) {
    let mut rng = Rng::with_seed(1);
    let [mut rig, mut twin] = [(); 2].map(|()| wiring.cold(Size::Small, runner));
    for step in 0..80 {
        let op = any_op(&mut rng, &twin);
        let _place = Place(format!("step {step}, {op:?}"));
        let (col, text) = (rng.u8(..8), rng.alphabetic().to_string());
        rig.screen.write_at(col, 1, &text);
        twin.screen.write_at(col, 1, &text);
        run(&mut rig, op, &mut rng);
        _ = twin.attempt(op);
        assert_eq!(rig.take_writes(), twin.take_writes());
        assert_eq!(rig.look(), twin.look());
    }
}

#[test]
fn pins_may_move_between_calls_polls_and_awaits() {
    let mut on_pins = wirings();
    on_pins
        .retain(|wiring| !(wiring.is_native_i2c() || wiring.has_backpack() || wiring.is_custom()));
    each_of(&on_pins, ALL_RUNNERS, |wiring, runner| {
        matches_a_twin(wiring, runner, |rig, op, rng| {
            let sim = rig.sim.clone();
            run_meddled(rig, op, || sim.scramble_lines(rng.u64(..)));
            sim.assert_no_violations();
        });
    });
}

/// The driver owns an expander's port, and spends no byte on setting RS to the level that it left
/// there. So if someone has moved RS, it moves back as E rises, without its set-up time.
#[test]
fn an_expanders_lines_may_move_between_calls_at_the_cost_of_the_set_up_time() {
    let mut backpacks = kinds();
    backpacks.retain(Wiring::has_backpack);
    each_of(&backpacks, ALL_RUNNERS, |wiring, runner| {
        matches_a_twin(wiring, runner, |rig, op, rng| {
            // The other user keeps the display's hold time.
            rig.sim.advance_ns(1_000);
            if rig.sim.e_pulses() > 0 {
                rig.sim.scramble_lines(rng.u64(..));
            }
            _ = rig.attempt(op);
            rig.forgive(&[ViolationKind::AddressSetup]);
        });
    });
}

type Connect = fn(&Simulator, Runner) -> Lcd;

const SHARED_WIRINGS: [Connect; 3] = [
    |sim, runner| {
        let bus = Parallel4::new(sim.rs(), sim.e(), sim.data4());
        Lcd::new::<Jhd, _>(bus, sim.delay(), Size::Usual, runner)
    },
    |sim, runner| {
        let bus = Parallel8::new(sim.rs(), sim.e(), sim.data8());
        Lcd::new::<Jhd, _>(bus, sim.delay(), Size::Usual, runner)
    },
    |sim, runner| {
        let data: (_, _, _, _) = data_pins(sim).map(Flex).into();
        let bus = Parallel4::new(sim.rs(), sim.e(), data).with_rw(sim.rw());
        Lcd::new::<Jhd, _>(bus.with_busy_flag(), sim.delay(), Size::Usual, runner)
    },
];

/// Two displays that share everything but E.
fn pair(connect: Connect, runners: [Runner; 2]) -> [Rig; 2] {
    let panel = Panel::JHD204.with_oscillator_khz(190);
    let first = Simulator::new(panel);
    let second = first.sharing_lines(panel);
    [(first, runners[0]), (second, runners[1])].map(|(sim, runner)| {
        let lcd = connect(&sim, runner);
        Rig::new(sim, lcd, runner)
    })
}

#[test]
fn two_displays_take_turns_by_the_call() {
    for connect in SHARED_WIRINGS {
        for &first in ALL_RUNNERS {
            for &second in ALL_RUNNERS {
                let _place = Place(format!("{first:?} beside {second:?}"));
                let [mut a, mut b] = pair(connect, [first, second]);
                a.run(&[Init]);
                b.run(&[Init, Text("b")]);
                a.run(&[Text("A")]);
                b.run(&[Goto(0, 1)]);
                a.run(&[Text("a")]);
                b.run(&[Text("B")]);
                a.run(&[Goto(3, 3)]);
                b.run(&[Text("C")]);
                a.run(&[Text("D")]);
                a.shows(&["Aa", "", "", "   D"]);
                b.shows(&["b", "BC"]);
            }
        }
    }
}

const PICTURES: [[&str; 2]; 2] = [["first €", "Ä"], ["~ second", "display"]];

/// Has both displays flush at once, from power-on. Their writes must really have been interleaved.
fn flush_together(runner: Runner, flush_both: impl Fn(&mut [Rig; 2])) {
    for connect in SHARED_WIRINGS {
        let mut rigs = pair(connect, [runner; 2]);
        for (rig, rows) in rigs.iter_mut().zip(PICTURES) {
            rig.screen.write_at(0, 0, &rows.join("\n"));
        }
        flush_both(&mut rigs);
        let [a, b] = rigs.each_ref().map(|rig| {
            let data = rig.sim.log().into_iter().filter(|byte| byte.is_data());
            data.map(|byte| byte.time_ns()).collect::<Vec<_>>()
        });
        assert!(a.first() < b.last() && b.first() < a.last());
        for (rig, rows) in rigs.iter().zip(PICTURES) {
            rig.shows(&rows);
        }
    }
}

#[test]
fn two_displays_take_turns_by_the_poll() {
    flush_together(RUNNERS[1], |rigs| {
        let is_done = (0..MOST_POLLS).any(|_| {
            rigs[0].sim.advance_ns(7_000);
            rigs.each_mut().map(|rig| rig.poll(Flush)) == [Ok(()); 2]
        });
        assert!(is_done);
    });
}

#[cfg(feature = "async")]
#[test]
fn two_displays_take_turns_by_the_await() {
    use embassy_futures::{block_on, join::join_array};

    flush_together(Runner::Async, |rigs| {
        let flushes = rigs.each_mut().map(|rig| match &mut rig.lcd {
            Lcd::Async(lcd) => lcd.call(Flush, &mut rig.screen),
            _ => panic!("this rig is not async"),
        });
        assert_eq!(block_on(join_array(flushes)), [Ok(()); 2]);
    });
}
