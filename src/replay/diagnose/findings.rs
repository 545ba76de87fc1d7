//! What a diagnosis has found.

use std::{format, string::String, vec::Vec};

use crate::replay::play::outcome::Outcome;
use crate::sim::record::violation::Span;
use crate::sim::{Glass, Panel};

/// Says that a display was taken to be running, when the user had not said so.
pub const TAKEN_AS_RUNNING: &str = "no initialisation was seen, so the start was taken to be \
    `running`, and text may be out of place until the first address; if the capture does begin at \
    power-on, the firmware never initialises the display";

/// The fault when the user has named a chip or a board that does not fit.
pub const NOT_AS_DESCRIBED: &str =
    "The transfers make no sense for this chip and pin map. Check that the \
    firmware is set up for them, or leave out --chip and --board to see what it is set up for.";

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Findings {
    pub faults: Vec<String>,
    /// What the replay worked out about the capture, and how it read it.
    pub facts: Vec<String>,
    /// Possible causes of a wrong screen, which may also be innocent.
    pub notes: Vec<String>,
    /// Which channel was taken for which pin, when their names make that obvious.
    pub obvious_signals: Option<String>,
    /// The glass with the wiring that a fault proposes.
    pub rewired: Option<Glass>,
    /// The capture holds nothing for a display.
    pub no_display: bool,
    /// The analyser may have missed pulses, though nothing shows that it did.
    pub coarse: bool,
    /// The capture has no start-up, by which swapped data lines are found.
    pub order_is_unchecked: bool,
    /// The violations may come from pulses that the analyser missed.
    pub doubtful: bool,
}

impl Findings {
    /// Those that follow from the outcome alone.
    pub fn of(outcome: &Outcome, panel: &Panel) -> Self {
        let mut findings = Self::default();
        if outcome.wrote_during_power_on {
            let wait = Span(panel.power_on_ns);
            findings.faults.push(format!(
                "The host writes before the display has had {wait} to power up. Wait that long \
                 first, or leave out --start cold if the power was on before the capture began."
            ));
        }
        findings
    }
}
