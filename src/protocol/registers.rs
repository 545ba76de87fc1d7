//! What the controller's registers are believed to hold.
//!
//! Each `set_` method makes sure of one register. If the register needs an instruction, the method
//! puts that in the empty step and returns true.

use super::modes::{Modes, FORWARDS};
use super::Step;
use crate::module::{Command, Location};
use crate::Geometry;

/// No instruction is 0, so a register that is believed to hold this is always set again.
pub(super) const UNKNOWN: u8 = 0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Registers {
    /// The address counter that was used last, if it is known. Past the end of a line this may be an address that
    /// does not exist, which matches no cell.
    pub counter: Option<Location>,
    pub(super) entry: u8,
    /// The display control of each controller.
    pub(super) controls: [u8; 2],
    /// The shift of each controller.
    pub(super) shifts: [u8; 2],
}

impl Registers {
    /// What a wake-up leaves.
    pub(super) const fn after_wake_up(modes: &Modes) -> Self {
        Self {
            counter: None,
            entry: FORWARDS,
            controls: [modes.control_without_cursor(); 2],
            shifts: [0; 2],
        }
    }

    pub(super) fn set_counter(&mut self, to: Location, step: &mut Step) -> bool {
        if self.counter == Some(to) {
            return false;
        }
        self.counter = Some(to);
        step.set(
            Command::INSTRUCTION,
            to.controller,
            to.address.instruction(),
        );
        step.send_to_all_if_glyph(to.address);
        true
    }

    pub(super) fn set_entry(&mut self, to: u8, step: &mut Step) -> bool {
        if self.entry == to {
            return false;
        }
        self.entry = to;
        step.set_for_all(Command::INSTRUCTION, to);
        true
    }

    /// Only the controller that `cursor_in` names shows the cursor.
    pub(super) fn set_controls(
        &mut self,
        modes: &Modes,
        cursor_in: Option<u8>,
        geometry: &Geometry,
        step: &mut Step,
    ) -> bool {
        for (controller, held) in (0..geometry.controllers).zip(&mut self.controls) {
            let control = match cursor_in == Some(controller) {
                true => modes.control,
                false => modes.control_without_cursor(),
            };
            if *held != control {
                *held = control;
                step.set(Command::INSTRUCTION, controller, control);
                return true;
            }
        }
        false
    }
}
