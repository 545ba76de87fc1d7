//! The steps of one call, in order.

use super::agenda::Homing;
use super::registers::{Registers, UNKNOWN};
use super::{State, Step, Wanted};
use crate::instruction::bits::{CLEAR, HOME};
use crate::module::controller::{Occasion, Script};
use crate::module::{Address, Command};

/// The part of a call that has bytes of its own to write or read.
pub(crate) trait Job {
    /// Does a bounded amount of work, which may fill the empty step. A job that has said
    /// [`Work::Done`] with the step left empty keeps saying so.
    fn plan(&mut self, state: &mut State, step: &mut Step) -> Work;
}

/// Whether a job has more to do, once the step has been sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Work {
    More,
    Done,
}

impl State {
    /// Plans a call's next step, which may be empty. Returns false when the call is complete.
    ///
    /// The agenda comes first, then the job, then whatever restores the user's modes and cursor.
    pub fn plan(&mut self, job: &mut (dyn Job + '_), step: &mut Step) -> bool {
        step.clear();
        self.plan_wake_up(step)
            || self.plan_homing(step)
            || job.plan(self, step) == Work::More
            || !step.is_empty()
            || self.plan_users_modes(step)
    }

    fn plan_wake_up(&mut self, step: &mut Step) -> bool {
        let agenda = &mut self.wanted.agenda;
        if agenda.occasion == Occasion::InStep {
            return false;
        }
        if agenda.planned == 0 {
            self.registers = Registers::after_wake_up(&self.wanted.modes);
        }
        let mut script = Script::new(
            &self.wanted.settings,
            &self.geometry,
            agenda.occasion,
            agenda.planned,
        );
        agenda.write_wake_up(
            &mut script,
            self.controller,
            &self.wanted.modes,
            self.power_up_ms,
        );
        let goes_on = step.set_from(&script, &mut agenda.planned);
        if !goes_on {
            agenda.end_wake_up();
        }
        goes_on
    }

    fn plan_homing(&mut self, step: &mut Step) -> bool {
        let instruction = match core::mem::replace(&mut self.wanted.agenda.homing, Homing::None) {
            Homing::None => return false,
            Homing::Home => HOME,
            Homing::Clear => {
                // Clear Display also sets left to right.
                self.registers.entry = UNKNOWN;
                CLEAR
            }
        };
        // Some displays do not home on a clear.
        self.registers.counter = None;
        self.registers.shifts = [0; 2];
        step.set_for_all(Command::SLOW_INSTRUCTION, instruction);
        true
    }

    /// Ends a call by making the display's modes, shift and cursor the user's.
    fn plan_users_modes(&mut self, step: &mut Step) -> bool {
        if self.plan_entry_mode(self.wanted.modes.entry, step) {
            return true;
        }
        if self
            .scrolling
            .is_some_and(|code| (code.plan_shift)(self, step))
        {
            return true;
        }
        // A hidden cursor's address can wait for the next write, if the counter is known to be in
        // display memory.
        let address = self.registers.counter.map(|counter| counter.address);
        let mut cursor_in = None;
        if self.wanted.modes.shows_cursor() || !matches!(address, Some(Address::Display(_))) {
            let cursor = self.cursor_target().location;
            if self.plan_address(cursor, step) {
                return true;
            }
            cursor_in = Some(cursor.controller);
        }
        self.plan_display_control(cursor_in, step)
    }

    /// Forgets a step that an unfinished polled call left, if a wake-up is to follow. A controller
    /// that is out of step would misread it, and its busy flag too.
    pub fn drop_before_waking(&mut self, step: &mut Step) {
        let is_due =
            self.wanted.agenda.occasion >= Occasion::Attach && self.wanted.agenda.planned == 0;
        if !is_due || step.is_done() || step.command.is_waking() {
            return;
        }
        self.wanted.take_back_clear(step);
        step.clear();
    }
}

impl Wanted {
    /// Puts a clear back on the agenda, if `step` holds one that has not been sent.
    pub fn take_back_clear(&mut self, step: &Step) {
        if step.command == Command::SLOW_INSTRUCTION && step.unsent() == [CLEAR] {
            self.agenda.homing = Homing::Clear;
        }
    }
}
