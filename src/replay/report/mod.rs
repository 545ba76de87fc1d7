//! What a replay found.

mod text;

use std::{string::String, vec::Vec};

use super::listing::Listing;
use crate::sim::{Glass, Violation, ViolationKind};

const VIOLATIONS_KEPT: usize = 100;

/// What a [`Replay`](super::Replay) found.
///
/// It displays as the screen's rows, an empty line, the [faults](Self::faults) and then the rest.
/// The alternate form, `{:#}`, puts the verdict first and draws a frame round each screen.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report {
    pub(super) glass: Glass,
    /// The glass of a controller that is never busy.
    pub(super) intended: Glass,
    /// The glass with the wiring that a fault proposes.
    pub(super) rewired: Option<Glass>,
    /// False if the capture holds nothing for a display.
    pub(super) found_display: bool,
    pub(super) faults: Vec<String>,
    /// Which channel was taken for which pin, when their names make that obvious.
    pub(super) obvious_signals: Option<String>,
    /// What the replay worked out about the capture, and how it read it.
    pub(super) facts: Vec<String>,
    /// Possible causes of a wrong screen, which may also be innocent.
    pub(super) notes: Vec<String>,
    pub(super) listing: Listing,
    /// The analyser may have missed pulses, though nothing shows that it did.
    pub(super) coarse: bool,
    /// The capture has no start-up, by which swapped data lines are found.
    pub(super) order_is_unchecked: bool,
    /// The violations may come from pulses that the analyser missed.
    pub(super) doubtful: bool,
    pub(super) wrote_during_power_on: bool,
    /// The oscillator of the controller that finds marginal violations.
    pub(super) slowest_khz: u32,
    violations: Vec<Violation>,
    violation_count: u64,
    lost_a_write: bool,
    marginal: Option<Violation>,
    sample_period_ns: u64,
}

impl Report {
    pub(super) fn new(glass: Glass, sample_period_ns: u64) -> Self {
        Self {
            intended: glass.clone(),
            glass,
            rewired: None,
            found_display: true,
            faults: Vec::new(),
            obvious_signals: None,
            facts: Vec::new(),
            notes: Vec::new(),
            listing: Listing::default(),
            coarse: false,
            order_is_unchecked: false,
            doubtful: false,
            wrote_during_power_on: false,
            slowest_khz: 0,
            violations: Vec::new(),
            violation_count: 0,
            lost_a_write: false,
            marginal: None,
            sample_period_ns,
        }
    }

    /// Takes the violations of one instant, and those that the slowest controller saw in it.
    pub(super) fn add(&mut self, mut violations: Vec<Violation>, on_slowest: &[Violation]) {
        use ViolationKind::{WakeUpWait, WriteDuringPowerOn, WriteWhileBusy};
        // A controller that missed the wake-up takes any later writes for one.
        violations.retain(|it| !(self.wrote_during_power_on && it.kind() == WakeUpWait));
        let has = |kind| violations.iter().any(|violation| violation.kind() == kind);
        self.wrote_during_power_on |= has(WriteDuringPowerOn);
        self.lost_a_write |= [WriteWhileBusy, WakeUpWait, WriteDuringPowerOn]
            .into_iter()
            .any(has);
        // After a loss the two controllers may be out of step, and no longer comparable.
        if self.marginal.is_none() && !self.lost_a_write {
            self.marginal = on_slowest
                .iter()
                .find(|violation| !has(violation.kind()))
                .copied();
        }
        self.violation_count += violations.len() as u64;
        let room = VIOLATIONS_KEPT - self.violations.len();
        self.violations.extend(violations.into_iter().take(room));
    }

    /// What the display shows when the capture ends.
    #[must_use]
    pub fn glass(&self) -> &Glass {
        &self.glass
    }

    /// What is wrong apart from the violations, such as a stuck line or an unanswered address.
    ///
    /// Each is a few sentences for a person to read, with what to check. The wording may change.
    pub fn faults(&self) -> impl Iterator<Item = &str> {
        self.faults.iter().map(String::as_str)
    }

    /// The first hundred violations, oldest first.
    #[must_use]
    pub fn violations(&self) -> &[Violation] {
        &self.violations
    }

    /// How many violations there were in all.
    #[must_use]
    pub fn violation_count(&self) -> u64 {
        self.violation_count
    }

    /// With the oscillator unknown: the first rule that is broken only on a slow controller, at
    /// 190 kHz. Such firmware works on some modules and fails on others. Nothing counts once the
    /// firmware reads the busy flag, since it then keeps pace with any controller.
    #[must_use]
    pub fn marginal(&self) -> Option<Violation> {
        self.marginal
    }

    /// Whether there is no [fault](Self::faults) and no violation, not even a
    /// [marginal](Self::marginal) one.
    #[must_use]
    pub fn is_clean(&self) -> bool {
        self.faults.is_empty() && self.violation_count == 0 && self.marginal.is_none()
    }

    /// By how much a limit could be missed unreported; 0 for a trace taken as exact.
    #[must_use]
    pub fn sample_period_ns(&self) -> u64 {
        self.sample_period_ns
    }
}
