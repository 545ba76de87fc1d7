//! Finding where a 4-bit bus goes out of step, so that nibbles pair with the wrong partners.
//!
//! RS and R/W change only between bytes, so an odd number of strobes between two changes proves
//! that one is extra or missing. Which one is then a matter of likelihood.

use std::{collections::VecDeque, format, string::String, vec::Vec};

use crate::replay::decode::pairing::{lone_strobes, CLEAR_MARGIN};
use crate::replay::decode::start_up::{EIGHT_BIT, FOUR_BIT};
use crate::replay::decode::strobe::Strobe;
use crate::sim::record::violation::Span;

/// How many strobes are remembered. It is even, so that forgetting keeps a run's parity.
const REMEMBERED: usize = 1024;
/// How many recent strobes show what is usual.
const USUAL: usize = 64;
/// A WS0010 is woken by this many zeros.
const WAKING_ZEROS: usize = 5;
/// A host that is silent for this long, and for many of its usual gaps, has finished.
const SILENCE_NS: u64 = 5_000_000;
const SILENT_GAPS: u64 = 20;

#[derive(Clone, Copy)]
struct Slip {
    likeliest_ns: u64,
    /// The first and last strobes of the run that holds it.
    bounds_ns: (u64, u64),
    /// The rhythm, the text or the pulse itself shows it, and not only the count.
    evident: bool,
    mended_ns: Option<u64>,
}

/// Watches one enable, from the start of a byte.
#[derive(Default)]
pub struct StepWatch {
    period_ns: u64,
    /// Whether the current run is known to have begun with a whole byte.
    anchored: bool,
    recent: VecDeque<Strobe>,
    /// How many of the recent strobes have the latest one's RS and R/W.
    run: usize,
    /// How many strobes in a row have been the same instruction nibble.
    repeats: usize,
    first: Option<Slip>,
    /// Proved by the start of the current run, unless that turns out to be a wake-up.
    suspected: Option<Slip>,
    count: u64,
}

impl StepWatch {
    pub fn new(period_ns: u64, anchored: bool) -> Self {
        Self {
            period_ns,
            anchored,
            ..Self::default()
        }
    }

    pub fn see(&mut self, strobe: Strobe) {
        let last = self.recent.back().copied();
        let repeated = last.filter(|it| it.is_instruction() && strobe.is_instruction());
        let woken = repeated.is_some_and(|last| match last.nibble() {
            EIGHT_BIT => self.repeats >= 2,
            0 => self.repeats >= WAKING_ZEROS,
            _ => false,
        });
        let ends_wake_up = woken && strobe.nibble() == FOUR_BIT;
        if ends_wake_up {
            // A host that is reset in mid-byte leaves half of one, and then mends that itself.
            let at_once = self.run == self.repeats;
            self.suspected.take_if(|slip| at_once && !slip.evident);
            self.confirm();
            if let Some(slip) = &mut self.first {
                slip.mended_ns.get_or_insert(strobe.time_ns);
            }
        } else if last.is_some_and(|last| !last.is_like(&strobe)) {
            self.confirm();
            self.suspected = self.locate();
            (self.run, self.anchored) = (0, true);
        }
        let same = repeated.is_some_and(|last| last.nibble() == strobe.nibble());
        self.repeats = if same { self.repeats + 1 } else { 1 };
        self.run = if ends_wake_up { 0 } else { self.run + 1 };
        self.recent.push_back(strobe);
        if self.recent.len() > REMEMBERED {
            self.recent.drain(..2);
            self.run -= if self.run > self.recent.len() { 2 } else { 0 };
        }
    }

    fn confirm(&mut self) {
        if let Some(slip) = self.suspected.take() {
            self.first.get_or_insert(slip);
            self.count += 1;
        }
    }

    /// The usual width of a pulse, a gap that few are shorter than, and the usual gap.
    fn usual_ns(&self) -> (u64, u64, u64) {
        let latest = || self.recent.iter().rev().take(USUAL.max(self.run));
        let mut widths: Vec<_> = latest().map(|it| it.width_ns).collect();
        let pairs = latest().zip(latest().skip(1));
        let mut gaps: Vec<_> = pairs.map(|(b, a)| b.time_ns - a.time_ns).collect();
        widths.sort_unstable();
        gaps.sort_unstable();
        let at = |sorted: &[u64], part| sorted.get(sorted.len() / part).copied().unwrap_or(0);
        (at(&widths, 2), at(&gaps, 4), at(&gaps, 2))
    }

    /// Where the current run slipped, if its length is odd.
    fn locate(&self) -> Option<Slip> {
        if self.run % 2 == 0 {
            return None;
        }
        let run = self.recent.range(self.recent.len() - self.run..);
        let run: Vec<_> = run.copied().collect();
        let (width_ns, short_gap_ns, _) = self.usual_ns();
        let well_under =
            |ns: u64, usual_ns: u64| ns.saturating_add(self.period_ns) <= usual_ns / 3 * 2;
        // A glitch is narrower than the host's pulses, or comes too soon after one.
        let strangeness = |at: usize| {
            let Some(strobe) = run.get(at) else { return 0 };
            let gap_ns = at.checked_sub(1).map(|it| strobe.time_ns - run[it].time_ns);
            let crowded = gap_ns.is_some_and(|ns| well_under(ns, short_gap_ns));
            2 * usize::from(well_under(strobe.width_ns, width_ns)) + usize::from(crowded)
        };
        let places = lone_strobes(&run);
        let cost_if_cut_short = places.last()?.1;
        let candidates = places.iter().map(|&(lone, cost)| {
            // An extra strobe between two halves looks like a lone one just before them.
            let at = lone + usize::from(strangeness(lone + 1) > strangeness(lone));
            (cost + CLEAR_MARGIN * (3 - strangeness(at)), at, cost)
        });
        let (_, at, cost) = candidates.min()?;
        let gain = cost_if_cut_short.saturating_sub(cost);
        Some(Slip {
            likeliest_ns: run[at].time_ns,
            bounds_ns: (run.first()?.time_ns, run.last()?.time_ns),
            evident: gain >= CLEAR_MARGIN || (gain > 0 && strangeness(at) > 0),
            mended_ns: None,
        })
    }

    /// The fault, if there is one. `end_ns` is when the capture ends.
    pub fn verdict(&mut self, enable: &str, end_ns: u64) -> Option<String> {
        self.confirm();
        // Half a byte at the very end is innocent if the capture just stops there.
        let silence_ns = end_ns.saturating_sub(self.recent.back()?.time_ns);
        let finished = silence_ns > SILENCE_NS.max(self.usual_ns().2.saturating_mul(SILENT_GAPS));
        self.suspected = self
            .locate()
            .filter(|slip| slip.evident || (finished && self.anchored));
        self.confirm();

        let slip = self.first?;
        let [at, from, to] = [slip.likeliest_ns, slip.bounds_ns.0, slip.bounds_ns.1].map(Span);
        let mut fault = format!("The display goes out of step at about {at}");
        if from.0 < to.0 {
            fault += &format!(" (between {from} and {to})");
        }
        fault += &format!(
            ": {enable} has one pulse too many or too few, so the halves of later bytes pair up \
             wrongly."
        );
        if let Some(mended_ns) = slip.mended_ns {
            fault += &format!(" A wake-up mends that at {}.", Span(mended_ns));
        }
        if self.count > 1 {
            fault += &format!(" It happens {} times in all.", self.count);
        }
        Some(fault + &format!(" Check {enable} for noise, a long or loose wire, or other code that drives its pin."))
    }
}
