//! Playing a capture of levels, whichever bus it holds.

use std::{boxed::Box, format, vec::Vec};

use super::{i2c, pins};
use crate::replay::choose::channels::Channels;
use crate::replay::identify::bus::{find_bus, Bus};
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
    let (Bus::Parallel(wiring) | Bus::I2c(wiring)) = bus;
    let mut facts = Vec::new();
    let signals = format!("signals: {}", channels.describe(&wiring));
    let obvious = channels.is_obvious(&wiring);
    if wiring
        .wired()
        .any(|(pin, it)| channels.named.0[pin] != Some(it))
    {
        facts.push(format!(
            "{signals} (worked out from the waveforms; --map overrules)"
        ));
    } else if !obvious {
        facts.push(signals.clone());
    }
    let mut report = match bus {
        Bus::Parallel(wiring) => pins::play_capture(replay, &mut stream, clues, channels, wiring)?,
        Bus::I2c(wiring) => i2c::play_wires(replay, &mut stream, clues, wiring)?,
    };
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
