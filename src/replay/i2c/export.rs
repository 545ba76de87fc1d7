//! I²C that an analyser has already decoded.

use std::{boxed::Box, string::String, vec::Vec};

use super::{play, traffic::could_be_the_display, Event, Events, Part, LOOK_AHEAD};
use crate::replay::{Replay, ReplayError, Report};

/// An export does not give its sample period, so 1 µs is assumed.
const PERIOD_NS: u64 = 1000;

/// `facts` are the reader's.
pub fn play_export(
    replay: &Replay,
    mut events: Events,
    mut facts: Vec<String>,
) -> Result<Report, ReplayError> {
    let opening: Vec<_> = events.by_ref().take(LOOK_AHEAD).collect::<Result<_, _>>()?;
    let shifted = has_eight_bit_addresses(&opening, replay.address);
    if shifted {
        facts.push("the file's addresses include the read bit; these are the 7-bit ones".into());
    }
    let unshift = move |mut event: Event| {
        if let Part::Address { address, .. } = &mut event.part {
            *address >>= u8::from(shifted);
        }
        event
    };
    let events = opening.into_iter().map(Ok).chain(events);
    let events = Box::new(events.map(move |event| event.map(unshift)));
    let mut report = play(replay, events, replay.sample_period_ns.unwrap_or(PERIOD_NS))?;
    report.facts.splice(..0, facts);
    Ok(report)
}

/// Saleae's software can show an address with its read bit, so that 0x27 is 0x4E.
fn has_eight_bit_addresses(events: &[Event], wanted: Option<u8>) -> bool {
    let addresses = events.iter().filter_map(|event| match event.part {
        Part::Address { address, read } => Some((address, read)),
        Part::Data(_) => None,
    });
    let is_display = |address| could_be_the_display(address, wanted);
    let any = |test: &dyn Fn(u8) -> bool| addresses.clone().any(|(address, _)| test(address));
    let ends_in_read_bit = addresses.clone().all(|(it, read)| (it & 1 == 1) == read);
    any(&|it| it > 0x7F)
        || (ends_in_read_bit && !any(&is_display) && any(&|it| is_display(it >> 1)))
}
