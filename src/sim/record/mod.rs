//! What is written down as the simulation runs.

pub(crate) mod violation;
pub(super) mod watch;

use std::vec::Vec;

use crate::sim::Line;
use violation::{Detail, Violation, ViolationKind};

/// A byte that a controller executed or answered.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Transfer {
    time_ns: u64,
    controller: usize,
    rs: bool,
    read: bool,
    byte: u8,
}

impl Transfer {
    /// When it was complete: E's last falling edge, or the I²C acknowledge.
    #[must_use]
    pub fn time_ns(&self) -> u64 {
        self.time_ns
    }

    /// Which controller took part: 0, or 1 for the lower half of a 40x4.
    #[must_use]
    pub fn controller(&self) -> usize {
        self.controller
    }

    /// Whether RS was high: RAM data, not an instruction or the busy flag and address.
    #[must_use]
    pub fn is_data(&self) -> bool {
        self.rs
    }

    /// Whether the byte went from the display to the host.
    #[must_use]
    pub fn is_read(&self) -> bool {
        self.read
    }

    /// The byte.
    #[must_use]
    pub fn byte(&self) -> u8 {
        self.byte
    }
}

/// A line taking a level.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Edge {
    pub(crate) time_ns: u64,
    pub(crate) line: Line,
    pub(crate) high: bool,
}

impl Edge {
    /// When, on the virtual clock.
    #[must_use]
    pub fn time_ns(&self) -> u64 {
        self.time_ns
    }

    /// Which line.
    #[must_use]
    pub fn line(&self) -> Line {
        self.line
    }

    /// Its level from then on.
    #[must_use]
    pub fn is_high(&self) -> bool {
        self.high
    }
}

#[derive(Debug, Default)]
pub(crate) struct Records {
    pub violations: Vec<Violation>,
    pub log: Vec<Transfer>,
    /// How often Clear was executed.
    pub clears: u64,
    /// How far an interval may be from what was measured: a capture's sample period.
    pub uncertainty_ns: u64,
}

/// Holds one controller's events, at one instant, against the rules.
pub(crate) struct Judge<'a> {
    pub records: &'a mut Records,
    pub controller: usize,
    pub now_ns: u64,
    /// Noise is not the host's doing, so nothing it breaks is reported.
    pub host_at_fault: bool,
}

impl Judge<'_> {
    pub fn report(&mut self, kind: ViolationKind, detail: Detail) {
        if self.host_at_fault {
            self.records.violations.push(Violation {
                kind,
                time_ns: self.now_ns,
                controller: self.controller,
                detail,
            });
        }
    }

    /// Reports, and returns true, if less than `required_ns` has certainly passed since an event.
    pub fn too_soon(
        &mut self,
        kind: ViolationKind,
        since_ns: Option<u64>,
        required_ns: u64,
    ) -> bool {
        let Some(actual_ns) = since_ns.map(|since_ns| self.now_ns.saturating_sub(since_ns)) else {
            return false;
        };
        let broken = required_ns.saturating_sub(actual_ns) > self.records.uncertainty_ns;
        if broken {
            let interval = Detail::Interval {
                actual_ns,
                required_ns,
            };
            self.report(kind, interval);
        }
        broken
    }

    pub fn log(&mut self, rs: bool, read: bool, byte: u8) {
        self.records.log.push(Transfer {
            time_ns: self.now_ns,
            controller: self.controller,
            rs,
            read,
            byte,
        });
    }
}
