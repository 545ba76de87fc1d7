//! What executing an instruction leads to.

/// What an instruction means for the timing and the checks that follow it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effect {
    Plain,
    Cleared,
    Homed,
    /// The data register was loaded from RAM, so a read is valid.
    Addressed,
    UndefinedAddress(u8),
    FollowerStarted,
    TextModeSelected,
}
