//! Settling by their waveforms which of the wirings that the names allow is the display's.

use std::{format, vec::Vec};

use super::disguise::{hides_start_up, still_lines};
use super::reorder::reorder;
use super::wires::find_wires;
use crate::replay::choose::channels::{Candidate, Origin};
use crate::replay::decode::strobe;
use crate::replay::decode::study::Study;
use crate::replay::shared::{pin_name, ReplayError, Sample, Wiring, D4, E, PINS_AND_WIRES, SCL};

/// With fewer data lines that move, almost anything would pass for a start-up in disguise.
const MIN_MOVING_LINES: u32 = 3;

/// How surely a wiring is that of a display, working or not.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Evidence {
    Nothing,
    Traffic,
    StartUp,
    /// The repeated function sets, which a driver sends without being asked.
    WakeUp,
}

/// A candidate, and what the opening makes of it.
struct Trial<'a> {
    candidate: &'a Candidate,
    evidence: Evidence,
    is_sound: bool,
}

pub struct Choice {
    pub wiring: Wiring,
    /// Whether the waveforms bear it out.
    pub fits: bool,
    /// Whether the names alone would not have led to it.
    pub by_waveform: bool,
    /// The refusal, if another is as good and carries other values.
    pub doubt: Option<ReplayError>,
}

/// A start-up counts even through a stuck line or a swap, lest a sound copy of the bus hide those.
fn evidence(opening: &[Sample], study: &Study) -> Evidence {
    let reading = study.reading();
    if reading.stutters {
        return Evidence::Nothing;
    }
    let moves = (!still_lines(&study.strobes)).count_ones() >= MIN_MOVING_LINES;
    let reordered = moves
        .then(|| reorder(opening, &study.wiring, reading))
        .flatten();
    let reading = reordered.map_or(*reading, |it| *Study::new(opening, it).reading());
    let wakes = reading.start_up.is_some_and(|it| it.wakes);
    let is_disguised = || hides_start_up(study) || study.lacks_lower_lines();
    if (wakes && reading.is_sound()) || (moves && (wakes || is_disguised())) {
        Evidence::WakeUp
    } else if reading.start_up.is_some() && reading.is_sound() {
        Evidence::StartUp
    } else if reading.is_convincing() {
        Evidence::Traffic
    } else {
        Evidence::Nothing
    }
}

pub fn choose_pins(opening: &[Sample], candidates: &[Candidate]) -> Option<Choice> {
    let trial = |candidate| try_pins(opening, candidate);
    // Signals are one if the display could not tell them apart.
    let strobes = |wiring| strobe::of_each_enable(opening, wiring);
    choose(candidates.iter().map(trial).collect(), |one, other| {
        strobes(&one.wiring) == strobes(&other.wiring)
    })
}

fn try_pins<'a>(opening: &[Sample], candidate: &'a Candidate) -> Trial<'a> {
    let study = Study::new(opening, candidate.wiring);
    Trial {
        candidate,
        evidence: evidence(opening, &study),
        is_sound: study.reading().is_sound() && study.reading().oddities.senseless == 0,
    }
}

pub fn choose_wires<'a>(opening: &[Sample], candidates: &'a [Candidate]) -> Option<Choice> {
    let trial = |candidate: &'a Candidate| {
        let is_sound = find_wires(opening, &candidate.wiring).is_some();
        let evidence = if is_sound {
            Evidence::Traffic
        } else {
            Evidence::Nothing
        };
        Trial {
            candidate,
            evidence,
            is_sound,
        }
    };
    let are_one = |one: &Candidate, other: &Candidate| {
        let mut pairs = one.wiring.wired().zip(other.wiring.wired());
        pairs.all(|((_, a), (_, b))| opening.iter().all(|it| it.level(a) == it.level(b)))
    };
    choose(candidates.iter().map(trial).collect(), are_one)
}

fn choose<'a>(
    mut trials: Vec<Trial<'a>>,
    are_one: impl Fn(&'a Candidate, &'a Candidate) -> bool,
) -> Option<Choice> {
    trials.retain(|it| it.candidate.is_plausible || it.evidence > Evidence::Nothing);
    let merit = |it: &Trial| (it.evidence, it.candidate.rank, it.is_sound);
    let best = trials.iter().rev().max_by_key(|it| merit(it))?;
    let candidate = best.candidate;
    let as_well_named = trials
        .iter()
        .filter(|it| it.candidate.rank >= candidate.rank);
    let rivals: Vec<_> = as_well_named
        .filter(|it| !are_one(it.candidate, candidate))
        .collect();
    let equal = rivals.iter().find(|it| merit(it) == merit(best));
    Some(Choice {
        wiring: candidate.wiring,
        fits: best.evidence > Evidence::Nothing,
        by_waveform: !candidate.is_plausible || !rivals.is_empty(),
        doubt: equal.and_then(|it| doubt(candidate, it.candidate)),
    })
}

/// Names one pin in which the two differ: an enable if it can, since the others go with that.
fn doubt(one: &Candidate, other: &Candidate) -> Option<ReplayError> {
    let mut pins = [E, SCL].into_iter().chain(D4..PINS_AND_WIRES).chain(0..D4);
    let pin = pins.find(|&pin| one.wiring.0[pin] != other.wiring.0[pin])?;
    let name = pin_name(pin);
    Some(ReplayError::new(
        &match (&one.origins[pin], &other.origins[pin]) {
            (Some(one), Some(other)) => {
                let advice = if one.mapping == other.mapping {
                    "rename one".into()
                } else {
                    format!("map {} or {}", one.mapping, other.mapping)
                };
                format!(
                    "both `{}` and `{}` could be {name} ({advice})",
                    one.label, other.label
                )
            }
            (one, other) => {
                let Origin { label, mapping } = one.as_ref().or(other.as_ref())?;
                format!("`{label}` may or may not be {name} (map {mapping} or {name}=)")
            }
        },
    ))
}
