//! Checking the waits of each wake-up: the three 8-bit function sets that begin an initialisation.
//!
//! The simulator checks these only on a display that it has seen powered up.

use std::{format, string::String};

use crate::replay::decode::start_up::{EIGHT_BIT, FOUR_BIT};
use crate::replay::decode::strobe::Strobe;
use crate::replay::play::displays::Beginning;
use crate::replay::shared::CaptureStart;
use crate::sim::clock::NS_PER_US;
use crate::sim::record::violation::Span;

/// The times of three function sets in a row.
type Times = [u64; 3];

/// Watches one enable.
pub struct WakeUpWatch {
    required_ns: [u64; 2],
    period_ns: u64,
    four_bit: bool,
    /// The first three function sets of the current run, and the latest three.
    first: Times,
    latest: Times,
    /// How many function sets have come in a row.
    run: usize,
    /// Whether some three of them have had their waits.
    run_is_proper: bool,
    /// A display that is already awake needs less time.
    awake: bool,
    /// The first hurried wake-up, and whether the display was already awake.
    hurried: Option<(Times, bool)>,
}

impl WakeUpWatch {
    pub fn new(beginning: &Beginning, given: CaptureStart) -> Self {
        let panel = &beginning.panel;
        let applies = u64::from(panel.chip.wakes_slowly());
        Self {
            required_ns: panel
                .wake_up_us
                .map(|us| u64::from(us) * NS_PER_US * applies),
            period_ns: beginning.period_ns,
            four_bit: beginning.four_bit,
            first: [0; 3],
            latest: [0; 3],
            run: 0,
            run_is_proper: false,
            awake: given == CaptureStart::Running,
            hurried: None,
        }
    }

    pub fn see(&mut self, strobe: &Strobe) {
        let is = |nibble| strobe.is_instruction() && strobe.nibble() == nibble;
        if is(EIGHT_BIT) {
            self.latest = [self.latest[1], self.latest[2], strobe.time_ns];
            self.run += 1;
            if self.run == 3 {
                self.first = self.latest;
            }
            let mut waits = waits_ns(self.latest).into_iter().zip(self.required_ns);
            let kept = waits.all(|(ns, required)| ns.saturating_add(self.period_ns) >= required);
            self.run_is_proper |= self.run >= 3 && kept;
            return;
        }
        if self.run >= 3 && (is(FOUR_BIT) || !self.four_bit) {
            if !self.run_is_proper {
                self.hurried.get_or_insert((self.first, self.awake));
            }
            self.awake = true;
        }
        (self.run, self.run_is_proper) = (0, false);
    }

    fn describe(&self, times: Times) -> String {
        let [first, second] = waits_ns(times).map(Span);
        let [long, short] = self.required_ns.map(Span);
        format!(
            "wake-up waits are too short: its strobes, from {}, are {first} and {second} apart, \
             and need {long} and {short}",
            Span(times[0])
        )
    }

    pub fn fault(&self) -> Option<String> {
        let (times, _) = self.hurried.filter(|&(_, awake)| !awake)?;
        Some(format!(
            "The {}. A display may start after a reset of the host and still fail at power-on. \
             Lengthen those delays, and check that the firmware waits for power before them.",
            self.describe(times)
        ))
    }

    pub fn note(&self) -> Option<String> {
        let (times, _) = self.hurried.filter(|&(_, awake)| awake)?;
        let waits = self.describe(times);
        Some(format!("if the display had lost power, the {waits}"))
    }
}

fn waits_ns(times: Times) -> [u64; 2] {
    [times[1] - times[0], times[2] - times[1]]
}
