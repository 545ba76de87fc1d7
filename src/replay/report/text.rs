//! A report in words.

use core::fmt::{self, Formatter};
use std::{format, string::String};

use super::summary::Report;
use crate::sim::glass::printable;
use crate::sim::Glass;

const ORDER_IS_UNCHECKED: &str =
    "The capture holds no initialisation, so swapped data lines may have \
    gone unnoticed. If the text below is wrong, record again from before the host starts.";

/// The alternate form frames the rows, so that blank ones can be seen.
fn write_screen(f: &mut Formatter<'_>, heading: &str, glass: &Glass) -> fmt::Result {
    if !heading.is_empty() {
        writeln!(f, "{heading}:")?;
    }
    let rows = glass.rows();
    if !f.alternate() {
        let mut rows = rows.iter();
        return rows.try_for_each(|row| writeln!(f, "{}", row.trim_end()));
    }
    let edge = "-".repeat(glass.size().0.into());
    writeln!(f, "+{edge}+")?;
    for row in &rows {
        writeln!(f, "|{row}|")?;
    }
    writeln!(f, "+{edge}+")
}

/// A line may quote names from the file.
fn write_lines<'a>(
    f: &mut Formatter<'_>,
    prefix: &str,
    lines: impl IntoIterator<Item = &'a String>,
) -> fmt::Result {
    let mut lines = lines.into_iter();
    lines.try_for_each(|line| writeln!(f, "{prefix}{}", printable(line)))
}

impl Report {
    /// The verdict on a capture that has no faults.
    fn verdict_on_timing(&self) -> String {
        match (self.outcome.violations.first(), self.outcome.marginal) {
            (Some(first), _) => format!(
                "fault: The firmware breaks the datasheet's rules, first {first}. Check what it \
                 sends then, and its delays."
            ),
            (None, Some(_)) => "fault: The firmware is too quick for a slow controller, so it \
                works on some modules only. Lengthen its delays."
                .into(),
            (None, None) if self.findings.coarse => {
                "No fault was found, but pulses may have been missed. If \
                the display shows something else, record again at 4 MHz or more."
                    .into()
            }
            (None, None) => "No fault was found in these signals. If the display shows something \
                else, check its contrast, its supply and the wires beyond the probes."
                .into(),
        }
    }

    fn write_other_screens(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if let Some(glass) = &self.findings.rewired {
            return write_screen(f, "wired that way, it would show", &glass.switched_on());
        }
        if !self.findings.no_display && !self.outcome.glass.is_on() {
            let heading = "the display is off; its memory holds";
            write_screen(f, heading, &self.outcome.glass.switched_on())?;
        }
        if self.outcome.lost_a_write && self.outcome.intended.rows() != self.outcome.glass.rows() {
            write_screen(
                f,
                "had no write been lost, it would show",
                &self.outcome.intended,
            )?;
        }
        Ok(())
    }

    fn write_violations(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.outcome.violation_count {
            0 => write!(f, "no violations")?,
            1 => write!(f, "1 violation")?,
            count => write!(f, "{count} violations")?,
        }
        match self.outcome.sample_period_ns {
            0 => write!(f, " (times taken as exact)")?,
            ns => write!(f, " (times known to {ns} ns)")?,
        }
        if self.findings.doubtful {
            return write!(f, ", but a capture with missed pulses cannot be judged");
        }
        for violation in &self.outcome.violations {
            write!(f, "\n  {violation}")?;
        }
        if let more @ 1.. = self.outcome.violation_count - self.outcome.violations.len() as u64 {
            write!(f, "\n  and {more} more")?;
        }
        if let Some(violation) = self.outcome.marginal {
            write!(
                f,
                "\nmarginal: on a {} kHz controller, first {violation}",
                self.outcome.slowest_khz
            )?;
        }
        Ok(())
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if f.alternate() {
            write_lines(f, "fault: ", &self.findings.faults)?;
            if self.findings.faults.is_empty() {
                writeln!(f, "{}", self.verdict_on_timing())?;
                if self.findings.order_is_unchecked {
                    writeln!(f, "{ORDER_IS_UNCHECKED}")?;
                }
            }
            writeln!(f)?;
            if !self.findings.no_display {
                write_screen(f, "", &self.outcome.glass)?;
            }
        } else {
            write_screen(f, "", &self.outcome.glass)?;
            writeln!(f)?;
            write_lines(f, "fault: ", &self.findings.faults)?;
        }
        self.write_other_screens(f)?;
        if f.alternate() || !self.findings.faults.is_empty() {
            write_lines(f, "", &self.findings.obvious_signals)?;
        }
        write_lines(f, "", &self.findings.facts)?;
        if self.findings.no_display {
            write!(f, "no timing was checked")?;
        } else {
            self.write_violations(f)?;
        }
        for note in &self.findings.notes {
            write!(f, "\nnote: {}", printable(note))?;
        }
        write!(f, "{}", self.outcome.listing)
    }
}
