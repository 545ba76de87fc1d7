//! The levels of a capture's channels at one time.

use std::vec::Vec;

/// Up to 64 channels at one time.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sample {
    /// The time in the file's own unit.
    pub ticks: u64,
    pub time_ns: u64,
    high: u64,
    /// The channels that are neither x, z nor unrecorded.
    known: u64,
}

impl Sample {
    /// For times in nanoseconds. `high` and `known` are sets of channels.
    pub fn new(time_ns: u64, high: u64, known: u64) -> Self {
        Self {
            ticks: time_ns,
            time_ns,
            high,
            known,
        }
    }

    pub fn level(&self, channel: usize) -> Option<bool> {
        (self.known >> channel & 1 == 1).then_some(self.high >> channel & 1 == 1)
    }

    pub fn set(&mut self, channel: usize, level: Option<bool>) {
        let others = !(1 << channel);
        self.high = (self.high & others) | u64::from(level == Some(true)) << channel;
        self.known = (self.known & others) | u64::from(level.is_some()) << channel;
    }

    /// Makes this set of channels unrecorded.
    pub fn forget(&mut self, channels: u64) {
        self.high &= !channels;
        self.known &= !channels;
    }

    /// The set of channels in which the two differ.
    pub fn differences(&self, other: &Self) -> u64 {
        (self.high ^ other.high) | (self.known ^ other.known)
    }
}

/// The channels that are both high and low in these samples.
pub fn changing<'a>(samples: impl IntoIterator<Item = &'a Sample>) -> Vec<usize> {
    let (high, low) = samples.into_iter().fold((0, 0), |(high, low), sample| {
        (high | sample.high, low | (sample.known & !sample.high))
    });
    (0..64).filter(|bit| (high & low) >> bit & 1 == 1).collect()
}

/// How many samples an interval spans, allowing for rounded times. This is `u64::MAX` if the times
/// are exact.
pub fn samples_in(interval_ns: u64, period_ns: u64) -> u64 {
    let rounded_ns = interval_ns.saturating_add(period_ns / 2);
    rounded_ns.checked_div(period_ns).unwrap_or(u64::MAX)
}
