//! The display's pins, and which channel carries each. A pin's number is its place in `Line::ALL`.

use core::ops::{Range, RangeBounds};

use crate::sim::module::line::PINS;

pub const DATA_PINS: Range<usize> = 0..8;
pub const UPPER_DATA_PINS: Range<usize> = 4..8;
pub const D4: usize = 4;
pub const RS: usize = 8;
pub const RW: usize = 9;
pub const E: usize = 10;
pub const E2: usize = 11;
/// Those without which a parallel bus cannot be played.
pub const NEEDED_PINS: [usize; 6] = [D4, D4 + 1, D4 + 2, D4 + 3, RS, E];
/// The two wires of I²C are numbered after the pins.
pub const SDA: usize = 12;
pub const SCL: usize = 13;
pub const PINS_AND_WIRES: usize = 14;

pub fn pin_name(pin: usize) -> &'static str {
    match pin {
        SDA => "SDA",
        SCL => "SCL",
        _ => PINS[pin],
    }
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

    /// Takes the pins that it lacks from the other.
    #[must_use]
    pub fn or(self, other: Self) -> Self {
        Self(core::array::from_fn(|pin| self.0[pin].or(other.0[pin])))
    }

    #[must_use]
    pub fn with(mut self, pin: usize, channel: usize) -> Self {
        self.0[pin] = Some(channel);
        self
    }
}
