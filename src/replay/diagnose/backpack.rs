//! The faults and notes that only a backpack has.

use super::findings::{Findings, NOT_AS_DESCRIBED};
use crate::replay::decode::backpack::{Backpack, SetUp};
use crate::replay::decode::study::Study;
use crate::replay::play::outcome::Outcome;
use crate::replay::shared::{Sample, E, E2, RS};

const UNKNOWN_BOARD: &str = "no known board has this pin map; if the backpack is a usual one, the \
    firmware has the wrong map, and --board shows what the display then does";

/// Whether some write both changes RS and raises E.
pub fn hurries_rs(opening: &[Sample]) -> bool {
    opening.windows(2).any(|pair| {
        let changed = |pin| pair[0].level(pin) != pair[1].level(pin);
        changed(RS) && changed(E) && pair[1].level(E) == Some(true)
    })
}

pub fn diagnose_backpack(
    findings: &mut Findings,
    outcome: &Outcome,
    backpack: &Backpack,
    study: &Study,
    board_was_given: bool,
    hurries_rs: bool,
) {
    if !study.reading().is_for_a_display() {
        findings.faults = [NOT_AS_DESCRIBED.into()].into();
        return;
    }
    // A 40x4 needs a pin for E2, so its map is never a known board's.
    if !board_was_given && !study.wiring.has(E2) && backpack.known_name().is_none() {
        findings.facts.push(UNKNOWN_BOARD.into());
    }
    let notes = [
        (
            backpack.set_up != SetUp::Nothing,
            "the expander's pins are not made outputs in this capture, so that was taken to have \
             been done before it",
        ),
        // With exact times this is among the violations.
        (
            hurries_rs && outcome.sample_period_ns > 0,
            "one write both changes RS and raises E; the datasheet wants RS set first",
        ),
        (
            !outcome.glass.is_backlit(),
            "the backlight is off at the end",
        ),
    ];
    let due = notes.into_iter().filter(|&(applies, _)| applies);
    findings.notes.extend(due.map(|(_, note)| note.into()));
}
