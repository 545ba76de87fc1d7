//! The bus that a capture has been found to hold.

use super::candidates::Choice;
use crate::replay::choose::channels::Channels;
use crate::replay::shared::{ReplayError, Stream, Wiring, E, SDA};

/// The pins of a parallel bus, or else the two wires of I²C.
pub struct Bus {
    pub wiring: Wiring,
    /// Whether the names alone would not have led to it.
    pub by_waveform: bool,
    /// Other channels that make sense as a display's too.
    pub rival: Option<Wiring>,
}

impl Bus {
    pub fn new(wiring: Wiring, by_waveform: bool) -> Self {
        Self {
            wiring,
            by_waveform,
            rival: None,
        }
    }

    pub fn chosen(choice: Choice) -> Result<Self, ReplayError> {
        choice
            .doubt
            .map_or(Ok(Self::new(choice.wiring, choice.by_waveform)), Err)
    }

    pub fn guessed(wiring: Wiring, channels: &Channels) -> Self {
        let is_news = |(pin, channel)| channels.named.0[pin] != Some(channel);
        Self::new(wiring, wiring.wired().any(is_news))
    }

    pub fn is_i2c(&self) -> bool {
        self.wiring.has(SDA)
    }
}

/// Whether the opening has enough of the wiring's enable to judge it by.
pub fn is_in_view(wiring: &Wiring, stream: &Stream) -> bool {
    wiring.0[E].is_some_and(|enable| !stream.crowds_out(enable))
}
