//! What a reader has had to assume, and what it has found amiss.

use std::{string::String, vec::Vec};

use crate::replay::shared::{ReplayError, Sample};

#[derive(Default)]
pub struct Remarks {
    /// What the user should know of how the file was read.
    pub facts: Vec<String>,
    /// Why the file's times may not be those of the capture.
    pub doubt_of_times: Option<String>,
    /// Each channel's first value that is no level. It matters only if the channel is used.
    pub unreadable: Vec<(usize, ReplayError)>,
    /// When each channel first became unknown, having had a level.
    pub gaps_ns: Vec<(usize, u64)>,
}

impl Remarks {
    /// Adds a fact, unless it is there already.
    #[cfg(feature = "replay")]
    pub fn state(&mut self, fact: &str) {
        if !self.facts.iter().any(|it| it == fact) {
            self.facts.push(fact.into());
        }
    }

    pub fn see_unreadable(&mut self, channel: usize, error: impl FnOnce() -> ReplayError) {
        if self.unreadable.iter().all(|&(it, _)| it != channel) {
            self.unreadable.push((channel, error()));
        }
    }

    /// Takes the last sample before a channel becomes unknown, and the time at which it does.
    pub fn see_unknown(&mut self, channel: usize, before: &Sample, time_ns: u64) {
        if before.level(channel).is_some() && self.gaps_ns.iter().all(|&(it, _)| it != channel) {
            self.gaps_ns.push((channel, time_ns));
        }
    }
}
