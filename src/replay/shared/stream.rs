//! Samples, of which the first can be studied before any is played.

use std::{boxed::Box, collections::VecDeque, vec::Vec};

use super::error::ReplayError;
use super::sample::{changing, Sample};

/// How many changes are read ahead.
const LOOK_AHEAD: usize = 1 << 15;
/// Of an enable, to judge a wiring by.
const ENOUGH_CHANGES: usize = 320;

pub type Samples<'a> = Box<dyn Iterator<Item = Result<Sample, ReplayError>> + 'a>;

/// Yields the samples in which a channel of interest changes.
pub struct Stream<'a> {
    ahead: VecDeque<Sample>,
    rest: Samples<'a>,
    of_interest: u64,
    muted: u64,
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
            muted: 0,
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

    /// Treats this set of channels as if they had not been recorded.
    pub fn mute(&mut self, channels: u64) {
        self.muted |= channels;
        self.ahead.iter_mut().for_each(|it| it.forget(channels));
    }

    /// How often a channel changes in the opening.
    pub fn changes(&self, channel: usize) -> usize {
        let pairs = self.ahead.iter().zip(self.ahead.iter().skip(1));
        pairs
            .filter(|(a, b)| a.differences(b) >> channel & 1 == 1)
            .count()
    }

    /// Whether other channels have left this one too little of the opening to judge it by.
    pub fn crowds_out(&self, channel: usize) -> bool {
        self.ahead.len() == LOOK_AHEAD && self.changes(channel) < ENOUGH_CHANGES
    }

    /// Mutes the channels that fill the opening, such as a simulation's clock, but for the set
    /// `kept`. Returns false if there are none. Otherwise the next opening reaches further.
    pub fn mute_the_busiest(&mut self, kept: u64) -> bool {
        if self.ahead.len() < LOOK_AHEAD {
            return false;
        }
        let channels = changing(&self.ahead).into_iter();
        let changes: Vec<_> = channels.map(|it| (it, self.changes(it))).collect();
        let most = changes.iter().map(|it| it.1).max().unwrap_or(0);
        let busy = changes.iter().filter(|it| it.1 > most / 4);
        let busy = busy.fold(0, |set, (channel, _)| set | 1 << channel) & !kept;
        self.mute(busy);
        busy != 0
    }

    fn is_news(&mut self, sample: &Sample) -> bool {
        let before = core::mem::replace(&mut self.latest, *sample);
        sample.differences(&before) & self.of_interest != 0
    }

    fn read(&mut self) -> Result<Option<Sample>, ReplayError> {
        while let Some(mut sample) = self.rest.next().transpose()? {
            sample.forget(self.muted);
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
