//! Playing a capture of I²C: finding the display on the bus, and what it is behind.

mod backpack;
mod decode;
mod expander;
#[cfg(feature = "replay")]
mod export;
mod identify;
mod native;
mod traffic;

use std::{boxed::Box, format, vec::Vec};

pub use decode::find_wires;
#[cfg(feature = "replay")]
pub use export::play_export;

use super::input::Capture;
use super::signals::Wiring;
use super::{Replay, ReplayError, Report};
use crate::sim::{I2cBus, Simulator};
use backpack::Backpack;
use decode::Decoder;
use identify::Device;
use traffic::{could_be_the_display, Traffic};

/// How many events are read ahead to find the display.
const LOOK_AHEAD: usize = 1 << 17;
/// A PCF8574 is rated for 100 kHz. This allows for the error of measuring that.
const FAST_FOR_A_PCF8574_KHZ: u128 = 115;

/// The fault when the user has named a chip or a board that does not fit.
const NOT_AS_DESCRIBED: &str =
    "The transfers make no sense for this chip and pin map. Check that the \
    firmware is set up for them, or leave out --chip and --board to see what it is set up for.";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    Address { address: u8, read: bool },
    Data(u8),
}

/// A byte on the bus.
#[derive(Clone, Copy, Debug)]
pub struct Event {
    pub time_ns: u64,
    pub part: Part,
    pub acknowledged: bool,
    /// The period of SCL, if it could be measured from this byte.
    pub clock_period_ns: Option<u64>,
}

impl Event {
    /// Repeats this part of a write, to the simulated chip at `address`.
    fn send_to(&self, bus: &I2cBus, address: u8) {
        match self.part {
            Part::Address { .. } => bus.recorded_start(address, self.time_ns),
            Part::Data(byte) => bus.recorded_write(address, byte, self.time_ns),
        }
    }
}

pub type Events<'a> = Box<dyn Iterator<Item = Result<Event, ReplayError>> + 'a>;

/// Plays SDA and SCL as an analyser recorded them.
pub fn play_wires(
    replay: &Replay,
    mut capture: Capture,
    wires: Wiring,
) -> Result<Report, ReplayError> {
    let opening = capture.stream.opening(wires.set_of(..))?;
    let stated_ns = replay.sample_period_ns;
    let period_ns = stated_ns.unwrap_or_else(|| capture.clues.period_ns(opening));
    let mut decoder = Decoder::new(&wires);
    let decode = |sample: Result<_, _>| sample.map(|it| decoder.see(&it)).transpose();
    let mut report = play(
        replay,
        Box::new(capture.stream.filter_map(decode)),
        period_ns,
    )?;
    match decoder.fault(period_ns) {
        Some(fault) => {
            report.faults = [fault].into();
            report.doubtful = true;
        }
        None => report.notes.extend(decoder.note()),
    }
    Ok(report)
}

fn play(replay: &Replay, events: Events, period_ns: u64) -> Result<Report, ReplayError> {
    check_settings(replay)?;
    let mut traffic = Traffic::new(replay.listing);
    let wanted = |&at: &u8| could_be_the_display(at, replay.address);
    let mut addressed = |event: Event| Some((traffic.see(&event).filter(wanted)?, event));
    let mut writes = events.filter_map(|event| event.map(&mut addressed).transpose());
    let opening: Vec<_> = writes.by_ref().take(LOOK_AHEAD).collect::<Result<_, _>>()?;
    let displays = identify::displays(replay, &opening);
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
            native.play(replay, writes, period_ns)?,
            native.describe(*address),
        ),
        Device::Backpack(backpack) => (
            expander::play(replay, backpack, writes, period_ns)?,
            backpack.describe(*address),
        ),
    };
    let facts = [format!("display: {description}")].into_iter();
    report
        .facts
        .splice(..0, facts.chain(traffic.facts(Some(*address))));
    report.faults.splice(..0, traffic.dropouts(*address));
    for (other, _) in &displays[1..] {
        let note = format!("there is another display at {other:#04X}; --address chooses it");
        report.notes.push(note);
    }
    let fast = traffic.clock_khz(Some(*address)) > Some(FAST_FOR_A_PCF8574_KHZ);
    if fast && matches!(device, Device::Backpack(it) if it.is_pcf8574()) {
        let note = "a PCF8574 is rated for 100 kHz, though many work faster";
        report.notes.push(note.into());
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
    let mut report = Report::new(Simulator::new(replay.panel).glass(), period_ns);
    report.found_display = false;
    report.faults.push(traffic.why_no_display(replay.address));
    report.facts = [traffic.facts(None), traffic.first_transfers()].concat();
    report
}
