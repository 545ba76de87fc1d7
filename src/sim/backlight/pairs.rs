//! Transfers that are a register and then its value.

/// What the next byte of a transfer is taken as.
#[derive(Debug, Default)]
pub(super) enum Expects {
    Register,
    Value(u8),
    /// No source says that the pointer moves on, so a transfer sets one register.
    #[default]
    Nothing,
}

impl Expects {
    /// Takes a byte, and returns the register that it is the value of, if any.
    pub fn take(&mut self, byte: u8) -> Option<u8> {
        match core::mem::take(self) {
            Self::Register => *self = Self::Value(byte),
            Self::Value(register) => return Some(register),
            Self::Nothing => {}
        }
        None
    }
}
