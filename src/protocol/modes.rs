//! The modes that the user wants, kept as the instructions that set them.

use crate::instruction::bits::{
    AUTOSCROLL, BLINK, DISPLAY_CONTROL, DISPLAY_ON, ENTRY_MODE, INCREMENT, UNDERLINE,
};

/// The entry mode for left to right without autoscroll.
pub(super) const FORWARDS: u8 = ENTRY_MODE | INCREMENT;

#[derive(Clone, Copy, Debug)]
pub(super) struct Modes {
    /// The Entry Mode Set instruction.
    pub entry: u8,
    /// The Display Control instruction.
    pub control: u8,
    /// The cells by which the display is shifted left.
    pub shift: u8,
}

impl Modes {
    /// The modes after `init`. Copying them from a constant would make a Cortex-M0 link `memcpy`.
    pub const fn new() -> Self {
        Self {
            entry: FORWARDS,
            control: DISPLAY_CONTROL | DISPLAY_ON,
            shift: 0,
        }
    }

    pub const fn is_forwards(&self) -> bool {
        self.entry & INCREMENT != 0
    }

    pub const fn autoscrolls(&self) -> bool {
        self.entry & AUTOSCROLL != 0
    }

    pub const fn shows_cursor(&self) -> bool {
        self.control & (UNDERLINE | BLINK) != 0
    }

    pub const fn control_without_cursor(&self) -> u8 {
        self.control & !(UNDERLINE | BLINK)
    }
}
