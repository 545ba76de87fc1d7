//! What a replay found.

use std::string::String;

use crate::replay::diagnose::findings::Findings;
use crate::replay::play::outcome::Outcome;
use crate::sim::{Glass, Violation};

/// What a [`Replay`](crate::sim::Replay) found.
///
/// It displays as the screen's rows, an empty line, the [faults](Self::faults) and then the rest.
/// The alternate form, `{:#}`, puts the verdict first and draws a frame round each screen.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report {
    pub(crate) outcome: Outcome,
    pub(crate) findings: Findings,
}

impl Report {
    /// What the display shows when the capture ends.
    #[must_use]
    pub fn glass(&self) -> &Glass {
        &self.outcome.glass
    }

    /// What is wrong apart from the violations, such as a stuck line or an unanswered address.
    ///
    /// Each is a few sentences for a person to read, with what to check. The wording may change.
    pub fn faults(&self) -> impl Iterator<Item = &str> {
        self.findings.faults.iter().map(String::as_str)
    }

    /// The first hundred violations, oldest first.
    #[must_use]
    pub fn violations(&self) -> &[Violation] {
        &self.outcome.violations
    }

    /// How many violations there were in all.
    #[must_use]
    pub fn violation_count(&self) -> u64 {
        self.outcome.violation_count
    }

    /// With the oscillator unknown: the first rule that is broken only on a slow controller, at
    /// 190 kHz. Such firmware works on some modules and fails on others. Nothing counts once the
    /// firmware reads the busy flag, since it then keeps pace with any controller.
    #[must_use]
    pub fn marginal(&self) -> Option<Violation> {
        self.outcome.marginal
    }

    /// Whether there is no [fault](Self::faults) and no violation, not even a
    /// [marginal](Self::marginal) one.
    #[must_use]
    pub fn is_clean(&self) -> bool {
        self.findings.faults.is_empty()
            && self.outcome.violation_count == 0
            && self.outcome.marginal.is_none()
    }

    /// By how much a limit could be missed unreported; 0 for a trace taken as exact.
    #[must_use]
    pub fn sample_period_ns(&self) -> u64 {
        self.outcome.sample_period_ns
    }
}
