//! Failures, dropped futures and unfinished calls, one on top of another.

use fastrand::Rng;

use crate::equivalence::any_op;
use crate::failures::Place;
use crate::rig::{each_of, kinds, Op, Op::*, Rig, Runner, Size, ALL_RUNNERS};

/// Makes a call that may fail, and that the caller may walk away from.
fn mishap(rig: &mut Rig, runner: Runner, op: Op<'_>, rng: &mut Rng) -> String {
    let most = 2 << rng.u8(..7);
    let (n, bytes) = (rng.u32(1..most), rng.usize(..6));
    match (runner, rng.bool()) {
        (Runner::Polled(_), true) => {
            crate::polled::leave_unfinished(rig, op, n);
            format!("{op:?}, left after {n} polls")
        }
        #[cfg(feature = "async")]
        (Runner::Async, true) => {
            crate::asynch::cancel(rig, op, n as usize);
            format!("{op:?}, dropped at await {n}")
        }
        _ => {
            let fault = rig.sim.fail_operation_after_bytes((n - 1).into(), bytes);
            let error = rig.attempt(op).err();
            let expected = (!rig.sim.cancel_failure()).then_some(&fault);
            assert_eq!(error.as_ref().and_then(|error| error.bus_error()), expected);
            format!(
                "{op:?}, failing operation {} after {bytes} bytes: {error:?}",
                n - 1
            )
        }
    }
}

#[test]
fn a_flush_is_right_after_any_run_of_them() {
    each_of(&kinds(), ALL_RUNNERS, |wiring, runner| {
        for seed in 0..60 {
            let mut rng = Rng::with_seed(seed);
            let mut rig = wiring.cold(Size::Small, runner);
            let mut place = Place(format!("seed {seed}"));
            rig.screen.write_at(0, 0, "1 €\nÄ");
            if seed % 4 != 0 {
                rig.run(&[Flush]);
            }
            for _ in 0..6 {
                let op = any_op(&mut rng, &rig);
                place.0 += &format!("\n  {}", mishap(&mut rig, runner, op, &mut rng));
            }
            rig.run(&[Display(true), Flush]);
            rig.shows(&["1 €", "Ä"]);
        }
    });
}
