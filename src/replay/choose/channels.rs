//! Which of a capture's signals is which of the display's pins.

use core::ops::RangeBounds;
use std::{format, string::String, vec::Vec};

use super::names;
use crate::replay::read::capture::Selection;
use crate::replay::read::signal::Source;
use crate::replay::shared::{pin_name, ReplayError, Wiring, E, E2, RS};

/// One bit that the reader follows. Its place among the [`Channels`] is its bit in a sample.
#[derive(Clone, Debug)]
pub struct Channel {
    pub source: Source,
    pub name: String,
}

/// The channels that a reader follows, and what their names and the user say of them.
#[derive(Default)]
pub struct Channels {
    pub list: Vec<Channel>,
    /// By names and mappings together.
    pub named: Wiring,
    /// By mappings alone.
    pub mapped: Wiring,
    /// Each pin that two signals could be, with advice.
    pub doubts: Vec<(usize, String)>,
    /// The capture's names, for an error to list.
    pub inventory: String,
}

impl Channels {
    pub fn selection(&self) -> Selection {
        Selection {
            sources: self.list.iter().map(|channel| channel.source).collect(),
            enables: self.named.set_of(E..=E2),
        }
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
