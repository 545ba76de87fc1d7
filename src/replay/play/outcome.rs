//! What the simulated displays made of a capture.

use std::vec::Vec;

use crate::replay::decode::listing::Listing;
use crate::sim::{Glass, Violation, ViolationKind};

const VIOLATIONS_KEPT: usize = 100;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    pub glass: Glass,
    /// The glass of a controller that is never busy.
    pub intended: Glass,
    pub listing: Listing,
    pub violations: Vec<Violation>,
    pub violation_count: u64,
    pub lost_a_write: bool,
    pub wrote_during_power_on: bool,
    pub marginal: Option<Violation>,
    /// The oscillator of the controller that finds marginal violations.
    pub slowest_khz: u32,
    pub sample_period_ns: u64,
}

impl Outcome {
    pub fn new(glass: Glass, sample_period_ns: u64) -> Self {
        Self {
            intended: glass.clone(),
            glass,
            listing: Listing::default(),
            violations: Vec::new(),
            violation_count: 0,
            lost_a_write: false,
            wrote_during_power_on: false,
            marginal: None,
            slowest_khz: 0,
            sample_period_ns,
        }
    }

    /// Takes the violations of one instant, and those that the slowest controller saw in it.
    pub fn add(&mut self, mut violations: Vec<Violation>, on_slowest: &[Violation]) {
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
}
