//! What must be sent before anything else: a wake-up, and a clear or a home.

use super::modes::{Modes, FORWARDS};
use crate::instruction::bits::{CLEAR, DISPLAY_CONTROL, HOME};
use crate::module::controller::{Description, Occasion, Script};
use crate::module::{Action, Wait};

/// The two instructions that home the display. A clear does all that a home does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Homing {
    None,
    Home,
    Clear,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Agenda {
    /// Why the controller is to be woken up. This is `InStep` if it is not.
    pub occasion: Occasion,
    /// How many bytes of the wake-up have been planned.
    pub planned: u16,
    /// Whether the wake-up waits for the display's supply.
    pub awaits_supply: bool,
    /// Whether the wake-up clears the display, as the datasheets' initialisation does.
    pub is_cold: bool,
    pub homing: Homing,
}

impl Agenda {
    /// A new driver knows nothing of its display, which may have just been switched on.
    pub const fn first_start() -> Self {
        Self {
            awaits_supply: true,
            is_cold: true,
            ..Self::only(Occasion::FirstStart)
        }
    }

    /// A wake-up that neither waits for the supply nor clears.
    pub const fn only(occasion: Occasion) -> Self {
        Self {
            occasion,
            planned: 0,
            awaits_supply: false,
            is_cold: false,
            homing: Homing::None,
        }
    }

    /// Whether no call has yet tried to reach the controller.
    pub fn is_first_start(&self) -> bool {
        self.occasion == Occasion::FirstStart && self.planned == 0
    }

    /// Has the wake-up run from its start. If one is due already, the more thorough stands.
    pub fn add_wake_up(&mut self, occasion: Occasion) {
        self.occasion = self.occasion.max(occasion);
        self.planned = 0;
    }

    /// Takes the wake-up off the agenda. A cold one has done the work of any clear or home.
    pub fn end_wake_up(&mut self) {
        let homing = if self.is_cold {
            Homing::None
        } else {
            self.homing
        };
        *self = Self {
            homing,
            ..Self::only(Occasion::InStep)
        };
    }

    /// Writes the whole wake-up. It gets the controller in step from any state, with its counter
    /// running upwards and its cursor hidden.
    pub fn write_wake_up(
        &self,
        script: &mut Script<'_>,
        controller: &Description,
        modes: &Modes,
        power_up_ms: u16,
    ) {
        let control = modes.control_without_cursor();
        if self.occasion == Occasion::Resume {
            script.add(Action::Rest, Wait::Instruction, 0);
        } else {
            // A controller would ignore the first strobe while it is busy with a clear.
            script.add(Action::Rest, Wait::WakeLong, 0);
            // The wait for the supply follows the first use of the bus. Until that has succeeded,
            // the display may not even be plugged in.
            if self.awaits_supply {
                script.wait_ms(power_up_ms);
            }
            (controller.wake_up)(script);
            (controller.set_up)(script);
            // Return Home undoes any shift, which cannot be read or set outright. The cursor is
            // hidden first, so that it is not seen to jump.
            script.instruction(if self.is_cold {
                DISPLAY_CONTROL
            } else {
                control
            });
            script.slow_instruction(if self.is_cold { CLEAR } else { HOME });
        }
        script.instruction(FORWARDS);
        if self.is_cold || self.occasion == Occasion::Resume {
            script.instruction(control);
        }
    }
}
