//! The signs that the times in a file are not those of the capture.

use crate::replay::shared::Sample;

/// With fewer changes than this, their rhythm says nothing.
const MIN_CHANGES: u64 = 16;

#[derive(Default)]
pub struct Rhythm {
    /// The longest time from one row to the next.
    longest_gap_ns: u64,
    /// The channels that changed in the last row, and at its time, as sets.
    changed_last: u64,
    changed_at_once: u64,
    changes: u64,
    /// Those in the row after another.
    hasty_changes: u64,
    has_pulse_of_no_width: bool,
}

impl Rhythm {
    pub fn see(&mut self, before: &Sample, sample: &Sample) {
        let (changed, gap_ns) = (sample.differences(before), sample.time_ns - before.time_ns);
        self.longest_gap_ns = self.longest_gap_ns.max(gap_ns);
        self.changes += u64::from(changed != 0);
        self.hasty_changes += u64::from(changed != 0 && self.changed_last != 0);
        self.changed_last = changed;
        if gap_ns > 0 {
            self.changed_at_once = 0;
        }
        self.has_pulse_of_no_width |= changed & self.changed_at_once != 0;
        self.changed_at_once |= changed;
    }

    pub fn doubt(&self, rate_hz: Option<f64>) -> Option<&'static str> {
        let skips_no_sample = rate_hz.is_some_and(|hz| (self.longest_gap_ns as f64) < 2e9 / hz);
        if skips_no_sample
            && self.changes >= MIN_CHANGES
            && 10 * self.hasty_changes >= 9 * self.changes
        {
            return Some(
                "nearly every change comes one sample after the last, as when an export leaves \
                 out the repeated rows and then counts the rest, which sigrok's dedup=true can do",
            );
        }
        self.has_pulse_of_no_width.then_some(
            "a channel changes twice at one time, as when a spreadsheet has rounded the times",
        )
    }
}
