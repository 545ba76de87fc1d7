//! Which of a capture's signals is which of the display's pins.

mod matcher;
mod names;
mod signal;

use core::ops::RangeBounds;
use std::{format, string::String, vec::Vec};

pub use matcher::Matcher;
pub use names::{pin_name, D4, DATA_PINS, E, E2, PINS, RS, RW, SCL, SDA, UPPER_DATA_PINS};
pub use signal::{Code, Signal, Source};

use super::ReplayError;
use names::PINS_AND_WIRES;

/// One bit that the reader follows. Its place among the [`Channels`] is its bit in a sample.
#[derive(Clone, Debug)]
pub struct Channel {
    source: Source,
    name: String,
}

/// For each pin, and for SDA and SCL, the channel that carries it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Wiring(pub [Option<usize>; PINS_AND_WIRES]);

impl Wiring {
    /// The channels of these pins, as a set.
    pub fn set_of(&self, pins: impl RangeBounds<usize>) -> u64 {
        let wired = self.wired().filter(|(pin, _)| pins.contains(pin));
        wired.fold(0, |set, (_, channel)| set | 1 << channel)
    }

    /// Each (pin, channel).
    pub fn wired(&self) -> impl Iterator<Item = (usize, usize)> + '_ {
        let pins = self.0.iter().enumerate();
        pins.filter_map(|(pin, &channel)| Some((pin, channel?)))
    }

    pub fn has(&self, pin: usize) -> bool {
        self.0[pin].is_some()
    }

    pub fn has_eight_data_lines(&self) -> bool {
        DATA_PINS.into_iter().all(|pin| self.has(pin))
    }

    #[must_use]
    pub fn only(self, pins: impl RangeBounds<usize>) -> Self {
        Self(core::array::from_fn(|pin| {
            self.0[pin].filter(|_| pins.contains(&pin))
        }))
    }

    #[must_use]
    pub fn with(mut self, pin: usize, channel: usize) -> Self {
        self.0[pin] = Some(channel);
        self
    }
}

/// The channels that a reader follows, and what their names and the user say of them.
#[derive(Default)]
pub struct Channels {
    list: Vec<Channel>,
    /// By names and mappings together.
    pub named: Wiring,
    /// By mappings alone.
    pub mapped: Wiring,
    /// Each pin that two signals could be, with advice.
    doubts: Vec<(usize, String)>,
    /// The capture's names, for an error to list.
    pub inventory: String,
}

impl Channels {
    pub fn sources(&self) -> Vec<Source> {
        self.list.iter().map(|channel| channel.source).collect()
    }

    /// For each channel of a format other than VCD, its column or bit.
    #[cfg(feature = "replay")]
    pub fn positions(&self) -> Vec<usize> {
        let position = |channel: &Channel| match channel.source.code {
            Code::Position(position) => Some(position),
            Code::Vcd(_) => None,
        };
        self.list.iter().filter_map(position).collect()
    }

    pub fn name(&self, channel: usize) -> &str {
        &self.list[channel].name
    }

    /// Whether the channel's name leaves it free to be this pin.
    pub fn could_be(&self, channel: usize, pin: usize) -> bool {
        self.named.0[pin] == Some(channel) || names::is_default(self.name(channel))
    }

    /// The wiring as `--map` takes it, control lines first.
    pub fn describe(&self, wiring: &Wiring) -> String {
        let mut wired: Vec<_> = wiring.wired().collect();
        wired.sort_by_key(|&(pin, _)| pin < RS);
        let pair = |&(pin, channel)| format!("{}={}", pin_name(pin), self.name(channel));
        wired.iter().map(pair).collect::<Vec<_>>().join(",")
    }

    /// Whether each of the wiring's channels bears its pin's own name, and none was mapped.
    pub fn is_obvious(&self, wiring: &Wiring) -> bool {
        let alike = |(pin, channel)| self.name(channel).eq_ignore_ascii_case(pin_name(pin));
        self.mapped == Wiring::default() && wiring.wired().all(alike)
    }

    /// Fails if two signals could be one of these pins.
    pub fn check(&self, pins: impl RangeBounds<usize>) -> Result<(), ReplayError> {
        match self.doubts.iter().find(|(pin, _)| pins.contains(pin)) {
            Some((_, advice)) => Err(ReplayError::new(advice)),
            None => Ok(()),
        }
    }
}
