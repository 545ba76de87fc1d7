//! The words in which a controller's description, the protocol and a bus talk to each other.

/// How a bus presents a byte to the controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Width {
    /// Two pulses on E, with the upper half first on D7-D4.
    Four,
    /// One pulse on E, with the byte on D7-D0.
    Eight,
    /// Whole bytes into the controller's own serial port, which cannot lose its place.
    Serial,
}

/// What a bus is asked to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    WriteInstruction,
    WriteData,
    /// Pulse E once, which on a 4-bit bus sends only the upper half of the byte.
    Strobe,
    /// Put E low and the backlight as selected. Nothing reaches the controller.
    Rest,
    /// Put every line low and the backlight off.
    PowerDown,
    ReadStatus,
    ReadData,
    /// Read the pins of a port expander. Nothing reaches the controller.
    ReadSparePins,
}

/// What the controller needs time for after a byte. [`Pace`](super::Pace) knows how long each is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wait {
    Instruction,
    Data,
    /// Clear Display or Return Home.
    Clear,
    /// The datasheets' "more than 100 µs" during the wake-up.
    WakeShort,
    /// The datasheets' "more than 4.1 ms" during the wake-up.
    WakeLong,
}

/// An action, and the time that must follow it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Command {
    pub action: Action,
    /// The wait after each byte.
    pub wait: Wait,
}

impl Command {
    pub const INSTRUCTION: Self = Self::new(Action::WriteInstruction, Wait::Instruction);
    pub const SLOW_INSTRUCTION: Self = Self::new(Action::WriteInstruction, Wait::Clear);
    pub const DATA: Self = Self::new(Action::WriteData, Wait::Data);

    pub const fn new(action: Action, wait: Wait) -> Self {
        Self { action, wait }
    }

    /// Whether this is part of the wake-up, which works in any state.
    pub const fn is_waking(self) -> bool {
        matches!(self.wait, Wait::WakeShort | Wait::WakeLong)
    }
}
