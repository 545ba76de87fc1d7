//! Samples, of which the first can be studied before any is played.

use std::{boxed::Box, collections::VecDeque, vec::Vec};

use super::ReplayError;

/// How many changes are read ahead.
const LOOK_AHEAD: usize = 1 << 15;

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

pub type Samples<'a> = Box<dyn Iterator<Item = Result<Sample, ReplayError>> + 'a>;

/// Yields the samples in which a channel of interest changes.
pub struct Stream<'a> {
    ahead: VecDeque<Sample>,
    rest: Samples<'a>,
    of_interest: u64,
    latest: Sample,
    /// The time of the last sample read, whether or not anything changed in it.
    pub end_ns: u64,
}

impl<'a> Stream<'a> {
    pub fn new(samples: Samples<'a>) -> Self {
        Self {
            ahead: VecDeque::new(),
            rest: Box::new(samples.fuse()),
            of_interest: u64::MAX,
            latest: Sample::default(),
            end_ns: 0,
        }
    }

    /// Loses interest in all but this set of channels, and returns their first changes.
    pub fn opening(&mut self, channels: u64) -> Result<&[Sample], ReplayError> {
        self.of_interest &= channels;
        self.latest = Sample::default();
        let mut ahead = core::mem::take(&mut self.ahead);
        ahead.retain(|sample| self.is_news(sample));
        while ahead.len() < LOOK_AHEAD {
            let Some(sample) = self.read()? else { break };
            ahead.push_back(sample);
        }
        self.ahead = ahead;
        Ok(self.ahead.make_contiguous())
    }

    fn is_news(&mut self, sample: &Sample) -> bool {
        let before = core::mem::replace(&mut self.latest, *sample);
        sample.differences(&before) & self.of_interest != 0
    }

    fn read(&mut self) -> Result<Option<Sample>, ReplayError> {
        while let Some(sample) = self.rest.next().transpose()? {
            self.end_ns = sample.time_ns;
            if self.is_news(&sample) {
                return Ok(Some(sample));
            }
        }
        Ok(None)
    }
}

impl Iterator for Stream<'_> {
    type Item = Result<Sample, ReplayError>;

    fn next(&mut self) -> Option<Self::Item> {
        let ahead = self.ahead.pop_front().map(Ok);
        ahead.or_else(|| self.read().transpose())
    }
}
