//! Playing a capture of I²C: finding the display on the bus, and what it is behind.

use std::{boxed::Box, format, vec::Vec};

use super::device::{play_backpack, play_native};
use crate::replay::decode::backpack::Backpack;
use crate::replay::decode::i2c::Decoder;
use crate::replay::diagnose::findings::Findings;
use crate::replay::diagnose::traffic::Traffic;
use crate::replay::identify::device::{find_displays, Device};
use crate::replay::play::outcome::Outcome;
use crate::replay::read::sampling::Clues;
use crate::replay::report::Report;
use crate::replay::shared::{
    could_be_the_display, Event, Events, Replay, ReplayError, Stream, Wiring,
};
use crate::sim::Simulator;

/// How many events are read ahead to find the display.
pub const LOOK_AHEAD: usize = 1 << 17;
/// A PCF8574 is rated for 100 kHz. This allows for the error of measuring that.
const FAST_FOR_A_PCF8574_KHZ: u128 = 115;

/// Plays SDA and SCL as an analyser recorded them.
pub fn play_wires(
    replay: &Replay,
    stream: &mut Stream,
    clues: Clues,
    wires: Wiring,
) -> Result<Report, ReplayError> {
    let opening = stream.opening(wires.set_of(..))?;
    let stated_ns = replay.sample_period_ns;
    let period_ns = stated_ns.unwrap_or_else(|| clues.period_ns(opening));
    let mut decoder = Decoder::new(&wires);
    let decode = |sample: Result<_, _>| sample.map(|it| decoder.see(&it)).transpose();
    let mut report = play(replay, Box::new(stream.filter_map(decode)), period_ns)?;
    match decoder.fault(period_ns) {
        Some(fault) => {
            report.findings.faults = [fault].into();
            report.findings.doubtful = true;
        }
        None => report.findings.notes.extend(decoder.note()),
    }
    Ok(report)
}

pub fn play(replay: &Replay, events: Events, period_ns: u64) -> Result<Report, ReplayError> {
    check_settings(replay)?;
    let mut traffic = Traffic::new(replay.listing);
    let wanted = |&at: &u8| could_be_the_display(at, replay.address);
    let mut addressed = |event: Event| Some((traffic.see(&event).filter(wanted)?, event));
    let mut writes = events.filter_map(|event| event.map(&mut addressed).transpose());
    let opening: Vec<_> = writes.by_ref().take(LOOK_AHEAD).collect::<Result<_, _>>()?;
    let displays = find_displays(replay, &opening);
    let mut writes = opening.into_iter().map(Ok).chain(writes);

    let Some((address, device)) = displays.first() else {
        writes.try_for_each(|write| write.map(drop))?;
        drop(writes);
        return Ok(without_a_display(replay, &traffic, period_ns));
    };
    let own = |(at, event)| (at == *address).then_some(event);
    let writes = Box::new(writes.filter_map(move |write| write.map(own).transpose()));
    let (mut report, description) = match device {
        Device::Native(native) => (
            play_native(replay, native, writes, period_ns)?,
            native.describe(*address),
        ),
        Device::Backpack(backpack) => (
            play_backpack(replay, backpack, writes, period_ns)?,
            backpack.describe(*address),
        ),
    };
    let facts = [format!("display: {description}")].into_iter();
    report
        .findings
        .facts
        .splice(..0, facts.chain(traffic.facts(Some(*address))));
    report
        .findings
        .faults
        .splice(..0, traffic.dropouts(*address));
    for (other, _) in &displays[1..] {
        let note = format!("there is another display at {other:#04X}; --address chooses it");
        report.findings.notes.push(note);
    }
    let fast = traffic.clock_khz(Some(*address)) > Some(FAST_FOR_A_PCF8574_KHZ);
    if fast && matches!(device, Device::Backpack(it) if it.is_pcf8574()) {
        let note = "a PCF8574 is rated for 100 kHz, though many work faster";
        report.findings.notes.push(note.into());
    }
    Ok(report)
}

fn check_settings(replay: &Replay) -> Result<(), ReplayError> {
    let has_backpack = replay.names_a_backpack();
    let native = !replay.panel.chip.is_parallel();
    let problem = if replay.address.is_some_and(|it| it > 0x7F) {
        "an I²C address has 7 bits, so it is at most 0x7F"
    } else if native && has_backpack {
        "a display with I²C of its own has no backpack"
    } else if native && replay.panel.controllers() > 1 {
        "a display with I²C of its own cannot be of this size"
    } else if Backpack::candidates(replay.expander, replay.board).is_empty() {
        "the board uses pins that this expander lacks"
    } else {
        return Ok(());
    };
    Err(ReplayError::new(problem))
}

fn without_a_display(replay: &Replay, traffic: &Traffic, period_ns: u64) -> Report {
    let findings = Findings {
        no_display: true,
        faults: [traffic.why_no_display(replay.address)].into(),
        facts: [traffic.facts(None), traffic.first_transfers()].concat(),
        ..Findings::default()
    };
    let outcome = Outcome::new(Simulator::new(replay.panel).glass(), period_ns);
    Report { outcome, findings }
}
