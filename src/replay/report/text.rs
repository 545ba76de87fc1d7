//! A report in words.

use core::fmt::{self, Formatter};
use std::{format, string::String};

use super::Report;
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
        match (self.violations.first(), self.marginal) {
            (Some(first), _) => format!(
                "fault: The firmware breaks the datasheet's rules, first {first}. Check what it \
                 sends then, and its delays."
            ),
            (None, Some(_)) => "fault: The firmware is too quick for a slow controller, so it \
                works on some modules only. Lengthen its delays."
                .into(),
            (None, None) if self.coarse => {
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
        if let Some(glass) = &self.rewired {
            return write_screen(f, "wired that way, it would show", &glass.switched_on());
        }
        if self.found_display && !self.glass.is_on() {
            let heading = "the display is off; its memory holds";
            write_screen(f, heading, &self.glass.switched_on())?;
        }
        if self.lost_a_write && self.intended.rows() != self.glass.rows() {
            write_screen(f, "had no write been lost, it would show", &self.intended)?;
        }
        Ok(())
    }

    fn write_violations(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.violation_count {
            0 => write!(f, "no violations")?,
            1 => write!(f, "1 violation")?,
            count => write!(f, "{count} violations")?,
        }
        match self.sample_period_ns {
            0 => write!(f, " (times taken as exact)")?,
            ns => write!(f, " (times known to {ns} ns)")?,
        }
        if self.doubtful {
            return write!(f, ", but a capture with missed pulses cannot be judged");
        }
        for violation in &self.violations {
            write!(f, "\n  {violation}")?;
        }
        if let more @ 1.. = self.violation_count - self.violations.len() as u64 {
            write!(f, "\n  and {more} more")?;
        }
        if let Some(violation) = self.marginal {
            write!(
                f,
                "\nmarginal: on a {} kHz controller, first {violation}",
                self.slowest_khz
            )?;
        }
        Ok(())
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if f.alternate() {
            write_lines(f, "fault: ", &self.faults)?;
            if self.faults.is_empty() {
                writeln!(f, "{}", self.verdict_on_timing())?;
                if self.order_is_unchecked {
                    writeln!(f, "{ORDER_IS_UNCHECKED}")?;
                }
            }
            writeln!(f)?;
            if self.found_display {
                write_screen(f, "", &self.glass)?;
            }
        } else {
            write_screen(f, "", &self.glass)?;
            writeln!(f)?;
            write_lines(f, "fault: ", &self.faults)?;
        }
        self.write_other_screens(f)?;
        if f.alternate() || !self.faults.is_empty() {
            write_lines(f, "", &self.obvious_signals)?;
        }
        write_lines(f, "", &self.facts)?;
        if self.found_display {
            self.write_violations(f)?;
        } else {
            write!(f, "no timing was checked")?;
        }
        for note in &self.notes {
            write!(f, "\nnote: {}", printable(note))?;
        }
        write!(f, "{}", self.listing)
    }
}
