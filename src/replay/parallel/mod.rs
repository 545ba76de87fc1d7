//! Playing a display's pins, and finding what is wrong with them.

mod guess;
mod observer;
mod oddities;
mod pairing;
mod player;
mod reading;
mod reorder;
mod start_up;
mod step;
mod strobe;
mod stuck;
mod study;
mod wake_up;

use std::{format, string::String, vec::Vec};

pub use guess::{guess, guess_with_a_stuck_line};
pub use oddities::{Byte, Oddities};
pub use reading::Reading;
pub use study::Study;

use super::displays::{drain, Beginning, Displays};
use super::input::{sampling, Capture, Stream};
use super::signals::{Channels, Wiring, DATA_PINS, PINS, RS, RW, UPPER_DATA_PINS};
use super::{Replay, ReplayError, Report};
use crate::sim::{module::Light, Simulator};
use observer::Observer;
use player::Player;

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
    mut capture: Capture,
    wiring: Wiring,
) -> Result<Report, ReplayError> {
    // Once the user maps some channels, the names of the others are in doubt too.
    let in_doubt = capture.channels.mapped != Wiring::default();
    let candidates = if in_doubt {
        u64::MAX
    } else {
        wiring.set_of(..)
    };
    let opening = capture.stream.opening(candidates)?;
    let better = Study::new(opening, wiring).better(opening);
    let others = better.as_ref().map_or(0, |it| it.wiring.set_of(..));

    let opening = capture.stream.opening(wiring.set_of(..) | others)?;
    let study = Study::new(opening, wiring);
    let stated_ns = replay.sample_period_ns;
    let period_ns = stated_ns.unwrap_or_else(|| capture.clues.period_ns(opening));
    let grid_ns = sampling::grid_ns(capture.clues.tick_fs, opening);
    let origin = Origin::Probes {
        better: better.as_ref(),
    };
    let mut report = play(replay, &mut capture.stream, &study, origin, period_ns)?;

    if let Some(better) = better {
        let fault = miswiring(&capture.channels, &wiring, &better);
        report.faults = [fault].into();
    }
    if stated_ns.is_none() && period_ns == 0 && grid_ns >= COARSE_GRID_NS && !report.is_clean() {
        report.notes.push(format!(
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
    let mut report = displays.finish();
    match rewired {
        Some((_, display)) => report.rewired = Some(display.glass()),
        None => observer.diagnose(&mut report, &judged, stream.end_ns),
    }
    Ok(report)
}

fn miswiring(channels: &Channels, used: &Wiring, study: &Study) -> String {
    let better = &study.wiring;
    let mut map = channels.describe(better);
    if used.has(RW) && !better.has(RW) {
        map += ",RW=";
    }
    let reordered =
        used.only(RS..) == better.only(RS..) && used.set_of(DATA_PINS) == better.set_of(DATA_PINS);
    if !reordered {
        return format!(
            "The signals make no sense as they are mapped. Check which probe is on which pin, and \
             then the wires. The waveforms fit --map {map}"
        );
    }
    let moved = better.wired().filter(|&(pin, it)| used.0[pin] != Some(it));
    let carries = |(pin, channel)| format!("{} carries {}", channels.name(channel), PINS[pin]);
    let moved: Vec<_> = moved.map(carries).collect();
    let mut backwards = *used;
    let pins = if moved.len() > UPPER_DATA_PINS.len() {
        DATA_PINS
    } else {
        UPPER_DATA_PINS
    };
    backwards.0[pins].reverse();
    let mistake = if backwards == *better {
        "reversed"
    } else {
        "swapped"
    };
    let outcome = match study.reading().start_up {
        Some(_) => "a proper start-up",
        None => "readable text",
    };
    format!(
        "The data lines are {mistake}: {}. In that order they give {outcome}. Check the \
         wires, and the order of the pins in the firmware. If only the probes are mixed up, give \
         --map {map}",
        moved.join(", ")
    )
}
