//! The KS0073's extended table.

use crate::sim::controller::effect::Effect;
use crate::sim::controller::state::{Memory, State};

impl State {
    /// Only Clear and function set keep their meanings.
    pub(super) fn execute_ks0073(&mut self, code: u8) -> Option<Effect> {
        match code {
            0x01 | 0x20..=0x3F => return None,
            // Power-down. A wake-up strobe can complete half a byte into it.
            0x02..=0x03 => self.driving = code & 1 == 0,
            0x08..=0x0F => self.more_lines = code & 1 != 0,
            0x40..=0x7F => self.point_at(Memory::Icons, code),
            // The segments' direction and scrolling by dots are not modelled.
            _ => {}
        }
        Some(Effect::Plain)
    }
}
