//! Pulses of an enable, and what the other pins held at each.

use std::vec::Vec;

use crate::replay::shared::{Sample, Wiring, DATA_PINS, E, E2, RS, RW};

/// How many pulses of a capture's opening are studied.
const STUDIED_PULSES: usize = 400;
/// How many pulses are kept of a stretch that repeats one byte.
const KEPT_REPEATS: usize = 8;

/// A pulse on one channel.
#[derive(Clone, Copy)]
pub struct Pulse {
    rose_ns: u64,
    fell_ns: u64,
    /// False if the channel was already high when the capture began.
    rise_was_seen: bool,
    /// The channels just before the fall.
    pub held: Sample,
    /// Whether another channel changed while this one was high.
    pub disturbed: bool,
}

/// A pulse of an enable, as the display takes it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Strobe {
    /// When the enable fell.
    pub time_ns: u64,
    pub width_ns: u64,
    /// False if the enable was already high when the capture began.
    pub rise_was_seen: bool,
    pub rs: bool,
    pub read: bool,
    /// D7 to D0.
    pub data: u8,
}

impl Strobe {
    pub fn new(pulse: &Pulse, wiring: &Wiring) -> Self {
        let high = |pin| level(&pulse.held, wiring, pin);
        Self {
            time_ns: pulse.fell_ns,
            width_ns: pulse.fell_ns - pulse.rose_ns,
            rise_was_seen: pulse.rise_was_seen,
            rs: high(RS),
            read: high(RW),
            data: DATA_PINS.fold(0, |data, pin| data | u8::from(high(pin)) << pin),
        }
    }

    pub fn nibble(&self) -> u8 {
        self.data >> 4
    }

    pub fn is_instruction(&self) -> bool {
        !self.rs && !self.read
    }

    pub fn is_data(&self) -> bool {
        self.rs && !self.read
    }

    /// Whether the two could be halves of one byte.
    pub fn is_like(&self, other: &Self) -> bool {
        (self.rs, self.read) == (other.rs, other.read)
    }

    pub fn joined(&self, lower: &Self) -> u8 {
        (self.data & 0xF0) | lower.nibble()
    }
}

/// Gives x, z and unwired pins the levels of lines left alone: data high, and the others low.
pub fn level(sample: &Sample, wiring: &Wiring, pin: usize) -> bool {
    let recorded = wiring.0[pin].and_then(|channel| sample.level(channel));
    recorded.unwrap_or(pin < RS)
}

/// Follows one channel. An x or z leaves it as it was, since a gap in the recording is no pulse.
#[derive(Default)]
pub struct PulseFinder {
    /// The first sample in which it was high, and whether its rise was seen.
    high_since: Option<(Sample, bool)>,
    before: Option<Sample>,
    began_ns: Option<u64>,
}

impl PulseFinder {
    pub fn is_high(&self) -> bool {
        self.high_since.is_some()
    }

    pub fn see(&mut self, sample: &Sample, channel: usize) -> Option<Pulse> {
        let before = self.before.replace(*sample);
        let began_ns = *self.began_ns.get_or_insert(sample.time_ns);
        if sample.level(channel)? {
            self.high_since
                .get_or_insert((*sample, sample.time_ns > began_ns));
            return None;
        }
        let ((first, rise_was_seen), held) = (self.high_since.take()?, before?);
        Some(Pulse {
            rose_ns: first.time_ns,
            fell_ns: sample.time_ns,
            rise_was_seen,
            held,
            disturbed: held.differences(&first) != 0,
        })
    }
}

/// The first pulses on a channel. Long repeats of a byte are cut short, or else polls of the busy
/// flag would crowd out the writes.
pub fn pulses(opening: &[Sample], channel: usize) -> Vec<Pulse> {
    let (mut finder, mut pulses) = (PulseFinder::default(), Vec::<Pulse>::new());
    let mut repeats = 0;
    for pulse in opening.iter().filter_map(|it| finder.see(it, channel)) {
        let twin = pulses.iter().nth_back(1);
        let repeated = twin.is_some_and(|it| it.held.differences(&pulse.held) == 0);
        repeats = if repeated { repeats + 1 } else { 0 };
        pulses.push(pulse);
        if repeats == KEPT_REPEATS {
            repeats -= 2;
            pulses.truncate(pulses.len() - 2);
        }
        if pulses.len() == STUDIED_PULSES {
            break;
        }
    }
    pulses
}

pub fn strobes(pulses: &[Pulse], wiring: &Wiring) -> Vec<Strobe> {
    pulses.iter().map(|it| Strobe::new(it, wiring)).collect()
}

/// The first strobes of E and of E2.
pub fn of_each_enable(opening: &[Sample], wiring: &Wiring) -> [Vec<Strobe>; 2] {
    [E, E2].map(|pin| match wiring.0[pin] {
        Some(channel) => strobes(&pulses(opening, channel), wiring),
        None => Vec::new(),
    })
}
