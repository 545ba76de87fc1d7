//! Playing a capture of levels, whichever bus it holds.

use std::{boxed::Box, format, vec::Vec};

use super::{i2c, pins};
use crate::replay::choose::channels::Channels;
use crate::replay::identify::bus::find_bus;
use crate::replay::read::capture::Capture;
use crate::replay::report::Report;
use crate::replay::shared::{Replay, ReplayError, Stream};

pub fn play_levels(
    replay: &Replay,
    capture: Capture,
    channels: &Channels,
) -> Result<Report, ReplayError> {
    let Capture {
        mut levels,
        clues,
        mut remarks,
    } = capture;
    let selection = channels.selection();
    let samples = core::iter::from_fn(|| levels.next_sample(&selection, &mut remarks).transpose());
    let mut stream = Stream::new(Box::new(samples));
    let bus = find_bus(replay, channels, &mut stream)?;
    let wiring = bus.wiring;
    let mut facts = Vec::new();
    let signals = format!("signals: {}", channels.describe(&wiring));
    let obvious = !bus.by_waveform && channels.is_obvious(&wiring);
    if bus.by_waveform {
        facts.push(format!(
            "{signals} (worked out from the waveforms; --map overrules)"
        ));
    } else if !obvious {
        facts.push(signals.clone());
    }
    let mut report = if bus.is_i2c() {
        i2c::play_wires(replay, &mut stream, clues, wiring)?
    } else {
        pins::play_capture(replay, &mut stream, clues, channels, wiring)?
    };
    if let Some(rival) = bus.rival {
        let map = channels.describe(&rival);
        report
            .findings
            .notes
            .push(format!("the waveforms also fit --map {map}"));
    }
    report.findings.obvious_signals = obvious.then_some(signals);
    report.findings.facts.splice(..0, facts);
    drop(stream);
    report
        .findings
        .check_channels(&mut remarks, channels, &wiring)?;
    let has_blame = !report.is_clean();
    report.findings.add_remarks(remarks, has_blame);
    Ok(report)
}
