//! Playing the writes to a display on I²C.

use std::{boxed::Box, vec::Vec};

use super::pins;
use super::pins::Origin;
use crate::replay::decode::backpack::Backpack;
use crate::replay::decode::expander::Port;
use crate::replay::decode::native::Native;
use crate::replay::decode::study::Study;
use crate::replay::diagnose::backpack::{diagnose_backpack, hurries_rs};
use crate::replay::diagnose::findings::{Findings, NOT_AS_DESCRIBED, TAKEN_AS_RUNNING};
use crate::replay::play::displays::{Beginning, Displays};
use crate::replay::report::Report;
use crate::replay::shared::{CaptureStart, Events, Replay, ReplayError, Stream, E2};
use crate::sim::Simulator;

/// Any will do: each simulated bus has no other chip.
const ADDRESS: u8 = 0x3E;

/// Plays the writes to a backpack.
pub fn play_backpack(
    replay: &Replay,
    backpack: &Backpack,
    writes: Events,
    period_ns: u64,
) -> Result<Report, ReplayError> {
    let wiring = backpack.wiring();
    if replay.panel.controllers() > 1 && !wiring.has(E2) {
        return Err(ReplayError::new(
            "this size needs E2 for its lower half, which the board's pin map lacks",
        ));
    }
    let port = Port::new(backpack);
    let mut pins = Stream::new(Box::new(writes.map(|event| Ok(port.see(&event?)))));
    let opening = pins.opening(wiring.set_of(..))?;
    let study = Study::new(opening, wiring);
    let hurried = hurries_rs(opening);
    let origin = Origin::Expander(&port.socket);
    let Report {
        outcome,
        mut findings,
    } = pins::play(replay, &mut pins, &study, origin, period_ns)?;
    let given = replay.board.is_some();
    diagnose_backpack(&mut findings, &outcome, backpack, &study, given, hurried);
    Ok(Report { outcome, findings })
}

/// Plays the writes to a display with I²C of its own.
pub fn play_native(
    replay: &Replay,
    native: &Native,
    writes: Events,
    period_ns: u64,
) -> Result<Report, ReplayError> {
    let taken_as_running = replay.start == CaptureStart::Unknown && !native.starts_up;
    let beginning = Beginning {
        panel: native.panel,
        start: if taken_as_running {
            CaptureStart::Running
        } else {
            replay.start
        },
        four_bit: false,
        period_ns,
    };
    let mut displays = Displays::new(replay, beginning, false);
    let attach = |display: &Simulator| display.native_i2c(ADDRESS, 100_000);
    let buses: Vec<_> = displays.each().map(attach).collect();
    for event in writes {
        let event = event?;
        for bus in &buses {
            event.send_to(bus, ADDRESS);
        }
        displays.collect();
    }
    let outcome = displays.finish();
    let mut findings = Findings::of(&outcome, &native.panel);
    if !native.is_for_a_display() {
        findings.faults = [NOT_AS_DESCRIBED.into()].into();
    }
    findings
        .notes
        .extend(taken_as_running.then(|| TAKEN_AS_RUNNING.into()));
    Ok(Report { outcome, findings })
}
