//! I²C that an analyser has already decoded.

use std::{boxed::Box, vec::Vec};

use super::i2c;
use crate::replay::identify::address::has_eight_bit_addresses;
use crate::replay::read::capture::Transfers;
use crate::replay::read::remarks::Remarks;
use crate::replay::report::Report;
use crate::replay::shared::{Event, Part, Replay, ReplayError};

/// An export does not give its sample period, so 1 µs is assumed.
const PERIOD_NS: u64 = 1000;

pub fn play_export(
    replay: &Replay,
    mut transfers: Box<dyn Transfers + '_>,
    mut remarks: Remarks,
) -> Result<Report, ReplayError> {
    let mut events = core::iter::from_fn(|| transfers.next_event(&mut remarks).transpose()).fuse();
    let opening: Vec<_> = events
        .by_ref()
        .take(i2c::LOOK_AHEAD)
        .collect::<Result<_, _>>()?;
    let shifted = has_eight_bit_addresses(&opening, replay.address);
    let unshift = move |mut event: Event| {
        if let Part::Address { address, .. } = &mut event.part {
            *address >>= u8::from(shifted);
        }
        event
    };
    let events = opening.into_iter().map(Ok).chain(events);
    let events = Box::new(events.map(move |event| event.map(unshift)));
    let mut report = i2c::play(replay, events, replay.sample_period_ns.unwrap_or(PERIOD_NS))?;
    if shifted {
        remarks.state("the file's addresses include the read bit; these are the 7-bit ones");
    }
    report.findings.facts.splice(..0, remarks.facts);
    Ok(report)
}
