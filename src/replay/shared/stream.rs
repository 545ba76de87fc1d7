//! Samples, of which the first can be studied before any is played.

use std::{boxed::Box, collections::VecDeque};

use super::error::ReplayError;
use super::sample::Sample;

/// How many changes are read ahead.
const LOOK_AHEAD: usize = 1 << 15;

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
