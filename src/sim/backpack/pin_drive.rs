//! The states of an expander's pin.

use crate::sim::module::line::Host;

/// What an expander does with one of its pins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PinDrive {
    /// Nothing: it is an input without a pull-up, or the chip has no power. A spare pin that
    /// floats reads low, as if its button were pressed.
    Floating,
    /// It pulls it up weakly: an input with a pull-up, or a PCF8574's pin that was written high.
    PulledUp,
    /// It drives it low.
    Low,
    /// It drives it high.
    High,
}

impl PinDrive {
    pub(super) const ALL: [Self; 4] = [Self::Floating, Self::PulledUp, Self::Low, Self::High];

    /// Whether it is [`Low`](Self::Low) or [`High`](Self::High).
    #[must_use]
    pub const fn is_driven(self) -> bool {
        matches!(self, Self::Low | Self::High)
    }

    /// The pins that are in this state.
    pub(super) fn among(self, pins: Host) -> u16 {
        match self {
            Self::Floating => !pins.driven() & !pins.sources(),
            Self::PulledUp => !pins.driven() & pins.sources(),
            Self::Low => pins.driven() & !pins.high,
            Self::High => pins.driven() & pins.high,
        }
    }
}
