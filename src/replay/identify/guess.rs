//! Finding a wiring under which a capture makes sense.

use std::vec::Vec;

use super::disguise;
use crate::replay::decode::reading::Reading;
use crate::replay::decode::start_up;
use crate::replay::decode::strobe::{of_each_enable, pulses, strobes, Pulse};
use crate::replay::decode::study::Study;
use crate::replay::shared::{
    changing, Sample, Wiring, D4, DATA_PINS, E, E2, RS, RW, UPPER_DATA_PINS,
};

/// Bounds the search, which grows with the fourth power of this.
const MAX_CHANNELS: usize = 16;
/// The pulses among which a start-up is sought.
const LEADING_PULSES: usize = 32;
/// The pulses by which a candidate is judged.
const JUDGED_PULSES: usize = 160;
/// Bounds the time spent on a capture that has many false start-ups.
const MAX_CANDIDATES: usize = 2000;
const D4_AND_D5: u8 = 0x30;

pub fn read(pulses: &[Pulse], wiring: &Wiring) -> Reading {
    Reading::of(&strobes(pulses, wiring), wiring.has_eight_data_lines())
}

/// Each way to give `pin` a channel that is still free. If the user has chosen one, there is one.
pub fn choices<'a>(
    wiring: Wiring,
    pin: usize,
    from: &'a [usize],
) -> impl Iterator<Item = Wiring> + 'a {
    let chosen = wiring.has(pin);
    let free = move |&&channel: &&usize| !chosen && !wiring.0.contains(&Some(channel));
    let each = from
        .iter()
        .filter(free)
        .map(move |&it| wiring.with(pin, it));
    each.chain(chosen.then_some(wiring))
}

/// The wiring that makes the most sense of the opening, keeping the pins in `fixed`.
pub fn guess(opening: &[Sample], fixed: &Wiring) -> Option<Wiring> {
    fits(opening, fixed).first().map(|fit| fit.wiring)
}

/// A wiring that makes convincing sense of the opening.
pub struct Fit {
    pub wiring: Wiring,
    pub reading: Reading,
}

impl Fit {
    /// Whether this is no mere variant of the best fit, and would show something else.
    pub fn rivals(&self, best: &Self, opening: &[Sample]) -> bool {
        let (one, other) = (&self.wiring, &best.wiring);
        let stands_apart = one.0[E] != other.0[E]
            || one.set_of(DATA_PINS) & other.set_of(DATA_PINS) == 0
            || self.reading.rank() == best.reading.rank();
        stands_apart && self.reading.is_certain() && self.writes(opening) != best.writes(opening)
    }

    fn writes(&self, opening: &[Sample]) -> Vec<(bool, u8)> {
        let [mut strobes, _] = of_each_enable(opening, &self.wiring);
        strobes.retain(|it| !it.read);
        let lines = if self.reading.four_bit { 0xF0 } else { 0xFF };
        strobes.iter().map(|it| (it.rs, it.data & lines)).collect()
    }
}

/// All of them that keep the pins in `fixed`, best first.
pub fn fits(opening: &[Sample], fixed: &Wiring) -> Vec<Fit> {
    let mut fits = fits_over(opening, fixed, JUDGED_PULSES);
    // A fault after the start-up may spoil the longer stretch under every wiring.
    if fits.is_empty() {
        fits = fits_over(opening, fixed, LEADING_PULSES);
    }
    fits.sort_by_key(|fit| fit.reading.rank());
    fits
}

fn fits_over(opening: &[Sample], fixed: &Wiring, judged_pulses: usize) -> Vec<Fit> {
    let mut channels = changing(opening);
    channels.truncate(MAX_CHANNELS);
    let mut fits = Vec::new();
    for with_e in choices(fixed.only(..=E2), E, &channels) {
        let mut pulses = pulses(opening, with_e.0[E].unwrap_or_default());
        pulses.truncate(judged_pulses);
        let mut lines = changing(pulses.iter().map(|pulse| &pulse.held));
        lines.truncate(MAX_CHANNELS);
        let candidates = choices(with_e, RS, &lines).flat_map(|wiring| {
            if UPPER_DATA_PINS.into_iter().all(|pin| wiring.has(pin)) {
                return [wiring].into();
            }
            let mut candidates = in_a_row(wiring, &lines);
            candidates.retain(|it| is_recorded(it, &pulses));
            candidates.extend(with_a_start_up(wiring, &lines, &pulses));
            candidates
        });
        for wiring in candidates.take(MAX_CANDIDATES) {
            let (wiring, reading) = with_reads(wiring, &lines, &pulses);
            if reading.is_convincing() {
                fits.push(Fit { wiring, reading });
            }
        }
    }
    fits
}

fn is_recorded(wiring: &Wiring, pulses: &[Pulse]) -> bool {
    let has_level = |channel| pulses.iter().any(|it| it.held.level(channel).is_some());
    wiring
        .wired()
        .all(|(_, channel)| channel < u64::BITS as usize && has_level(channel))
}

/// Four or eight data lines on neighbouring channels, in either direction.
fn in_a_row(wiring: Wiring, lines: &[usize]) -> Vec<Wiring> {
    let mut rows: Vec<Vec<usize>> = Vec::new();
    rows.extend(lines.windows(4).map(Vec::from));
    // Short text may leave D7 of an 8-bit bus low, so that it is not among the lines that change.
    for seven in lines.windows(7) {
        rows.push(seven.iter().copied().chain([seven[6] + 1]).collect());
    }
    rows.extend(lines.windows(8).map(Vec::from));
    let reversed: Vec<_> = rows
        .iter()
        .map(|row| row.iter().rev().copied().collect())
        .collect();
    let rows = rows.iter().chain(&reversed);
    rows.filter_map(|row| wire(wiring, row)).collect()
}

/// Puts the highest data lines on these channels, unless that contradicts the wiring so far.
fn wire(wiring: Wiring, row: &[usize]) -> Option<Wiring> {
    let mut pins = (RS - row.len()..).zip(row);
    pins.try_fold(wiring, |wiring, (pin, channel)| {
        let mut choices = choices(wiring, pin, core::slice::from_ref(channel));
        choices.find(|it| it.0[pin] == Some(*channel))
    })
}

/// Four data lines in any order. A start-up picks out D4 and D5, whatever the others are.
fn with_a_start_up(wiring: Wiring, lines: &[usize], pulses: &[Pulse]) -> Vec<Wiring> {
    let leading = &pulses[..pulses.len().min(LEADING_PULSES)];
    let starts_up = |it: &Wiring| start_up::find(&strobes(leading, it), true, D4_AND_D5).is_some();
    let give = |pin| move |wiring| choices(wiring, pin, lines);
    let lower = choices(wiring, D4, lines).flat_map(give(D4 + 1));
    let all = lower.filter(starts_up).flat_map(give(D4 + 2));
    let whole = all.flat_map(give(D4 + 3));
    let complete = |it: &Wiring| Reading::of(&strobes(leading, it), false).start_up.is_some();
    whole.filter(complete).take(MAX_CANDIDATES).collect()
}

/// Adds R/W if some channel is high only for strobes that could be reads of the busy flag.
fn with_reads(wiring: Wiring, lines: &[usize], pulses: &[Pulse]) -> (Wiring, Reading) {
    let plain = (wiring, read(pulses, &wiring));
    if plain.1.oddities.total() == 0 || plain.1.start_up.is_none() {
        return plain;
    }
    let only_polls = |it: &Wiring| {
        strobes(pulses, it)
            .iter()
            .skip(1)
            .all(|it| !(it.read && it.rs))
    };
    let polling = choices(wiring, RW, lines).filter(only_polls);
    let readings = polling.map(|wiring| (wiring, read(pulses, &wiring)));
    let better = |(_, it): &(_, Reading)| it.is_sound() && 2 * it.cost() < plain.1.cost();
    readings
        .filter(better)
        .min_by_key(|(_, it)| it.rank())
        .unwrap_or(plain)
}

/// A 4-bit bus whose data lines are on rising channels, and of which RS or one data line is stuck.
///
/// Such a capture makes sense under no wiring, so the wake-up on the other lines has to tell.
pub fn guess_with_a_stuck_line(opening: &[Sample], fixed: &Wiring) -> Option<Wiring> {
    let all: Vec<_> = (0..MAX_CHANNELS).collect();
    let mut enables = changing(opening);
    enables.truncate(MAX_CHANNELS);
    let mut each_enable = choices(fixed.only(..=E2), E, &enables);
    each_enable.find_map(|with_e| {
        let mut pulses = pulses(opening, with_e.0[E]?);
        pulses.truncate(JUDGED_PULSES);
        // The first pulse may be the host booting.
        let moving = changing(pulses.iter().skip(1).map(|pulse| &pulse.held));
        let rows = |wiring| all.windows(4).filter_map(move |row| wire(wiring, row));
        let mut candidates = choices(with_e, RS, &all).flat_map(rows);
        candidates.find(|wiring| {
            let lines = wiring.only(D4..=RS);
            let still = lines.wired().filter(|(_, it)| !moving.contains(it));
            still.count() == 1
                && is_recorded(wiring, &pulses)
                && disguise::looks_stuck(&Study::of_strobes(
                    *wiring,
                    false,
                    [strobes(&pulses, wiring), Vec::new()],
                ))
        })
    })
}
