//! Playing a display's pins, and finding what is wrong with them.

use std::format;

use crate::replay::choose::channels::Channels;
use crate::replay::decode::study::Study;
use crate::replay::diagnose::findings::Findings;
use crate::replay::diagnose::miswiring;
use crate::replay::diagnose::observer::Observer;
use crate::replay::identify::second_opinion::better_wiring;
use crate::replay::play::displays::{drain, Beginning, Displays};
use crate::replay::play::player::Player;
use crate::replay::read::sampling;
use crate::replay::read::sampling::Clues;
use crate::replay::report::Report;
use crate::replay::shared::{Replay, ReplayError, Stream, Wiring};
use crate::sim::module::Light;
use crate::sim::Simulator;

/// A grid finer than this is more likely an emulated CPU's clock than an analyser's.
const COARSE_GRID_NS: u64 = 20;

/// Where the pins' levels come from.
#[derive(Clone, Copy)]
pub enum Origin<'a> {
    /// Probes on the pins, with a wiring that makes more sense if there is one.
    Probes { better: Option<&'a Study> },
    /// An expander's model, which misses no pulse. It lights this display's backlight.
    Expander(&'a Simulator),
}

/// Plays pins that an analyser recorded.
pub fn play_capture(
    replay: &Replay,
    stream: &mut Stream,
    clues: Clues,
    channels: &Channels,
    wiring: Wiring,
) -> Result<Report, ReplayError> {
    let better = better_wiring(channels, stream, wiring)?;
    let others = better.as_ref().map_or(0, |it| it.wiring.set_of(..));

    let opening = stream.opening(wiring.set_of(..) | others)?;
    let study = Study::new(opening, wiring);
    let stated_ns = replay.sample_period_ns;
    let period_ns = stated_ns.unwrap_or_else(|| clues.period_ns(opening));
    let grid_ns = sampling::grid_ns(clues.tick_fs, opening);
    let origin = Origin::Probes {
        better: better.as_ref(),
    };
    let mut report = play(replay, stream, &study, origin, period_ns)?;

    if let Some(better) = better {
        let fault = miswiring::describe(channels, &wiring, &better);
        report.findings.faults = [fault].into();
    }
    if stated_ns.is_none() && period_ns == 0 && grid_ns >= COARSE_GRID_NS && !report.is_clean() {
        report.findings.notes.push(format!(
            "the edges lie on a {grid_ns} ns grid; if an analyser sampled them, give that as the \
             sample period"
        ));
    }
    Ok(report)
}

/// Plays the stream as `study` has it wired. With a better wiring, the report has the screen
/// that it gives, in place of a diagnosis.
pub fn play(
    replay: &Replay,
    stream: &mut Stream,
    study: &Study,
    origin: Origin,
    period_ns: u64,
) -> Result<Report, ReplayError> {
    let (better, probed) = match origin {
        Origin::Probes { better } => (better, true),
        Origin::Expander(_) => (None, false),
    };
    let truest = better.unwrap_or(study);
    let beginning = Beginning {
        panel: replay.panel,
        start: truest.start(replay.start),
        four_bit: truest.reading().four_bit,
        period_ns,
    };
    let mut displays = Displays::new(replay, beginning, !study.wide);
    let mut player = Player::new(study, beginning.start);
    let mut observer = Observer::new(study, beginning, replay.start, probed);
    let mut rewired = better.map(|it| (Player::new(it, beginning.start), beginning.never_busy()));
    for sample in stream.by_ref() {
        let sample = sample?;
        let ended = player.play(&sample, displays.each());
        observer.see(&sample, ended, &displays.collect());
        if let Some((player, display)) = &mut rewired {
            player.play(&sample, [&*display]);
            drain(display);
        }
    }
    let judged = displays.judged.clone();
    if let Origin::Expander(socket) = origin {
        judged.module().light = Light::Set(socket.backlight_rgb());
    }
    let outcome = displays.finish();
    let mut findings = Findings::of(&outcome, &replay.panel);
    match rewired {
        Some((_, display)) => findings.rewired = Some(display.glass()),
        None => observer.diagnose(&mut findings, &judged, stream.end_ns),
    }
    Ok(Report { outcome, findings })
}
