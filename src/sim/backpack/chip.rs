//! What every expander chip does.

use core::fmt::Debug;

use super::register::Registers;
use crate::sim::module::line::Host;

/// What differs between expanders. Sets of pins have a bit for each pin.
pub(super) trait ExpanderChip: Debug + Send {
    fn pin_count(&self) -> u8 {
        8
    }

    /// Power came on.
    fn reset(&mut self);

    /// What it does with its pins.
    fn pins(&self) -> Host;

    /// Changes its output latch without a transfer.
    fn set_outputs(&mut self, levels: u16, pins: u16);

    /// It was addressed on I²C.
    fn start(&mut self, _read: bool) {}

    fn write(&mut self, byte: u8);

    /// Its chip select rose.
    fn deselect(&mut self) {}

    /// The pins that the next read looks at.
    fn pins_to_read(&self) -> u16 {
        0
    }

    fn read(&mut self, _levels: u16) -> u8 {
        0
    }

    /// The levels on its pins may have changed.
    fn sense(&mut self, _levels: u16) {}

    fn registers(&mut self) -> Option<&mut dyn Registers> {
        None
    }
}
