//! Starting, stopping, and getting back in step.

use crate::module::controller::Occasion;
use crate::protocol::agenda::{Agenda, Homing};
use crate::protocol::cursor::Cursor;
use crate::protocol::modes::Modes;
use crate::protocol::{State, Trust, Wanted};

impl State {
    pub fn init(&mut self) {
        self.wanted.modes = Modes::new();
        self.wanted.cursor = Cursor::HOME;
        self.wanted.agenda.add_wake_up(Occasion::Recover);
        self.wanted.agenda.is_cold = true;
        self.expect_power_up();
        self.trust = Trust::Blank;
    }

    pub fn recover(&mut self) {
        self.wanted.agenda.add_wake_up(Occasion::Recover);
        self.trust = self.trust.doubted();
    }

    pub fn attach(&mut self) {
        if self.wanted.agenda.is_first_start() {
            self.wanted.agenda = Agenda::only(Occasion::Attach);
        }
        self.wanted.agenda.add_wake_up(Occasion::Attach);
        self.wanted.agenda.is_cold = false;
        self.trust = Trust::Inherited;
    }

    pub fn resume(&mut self) {
        if self.wanted.agenda.is_first_start() {
            self.wanted.agenda = Agenda::only(Occasion::Resume);
            self.trust = Trust::Inherited;
        }
    }

    pub fn power_down(&mut self) {
        self.wanted.agenda.add_wake_up(Occasion::Recover);
        self.expect_power_up();
        self.trust = Trust::Unknown;
    }

    /// Goes back to before a `power_down` that the bus refused, and that so sent nothing.
    pub fn take_back_power_down(&mut self, before: &Wanted, trust: Trust) {
        (self.wanted, self.trust) = (*before, trust);
    }

    /// Goes back to before a call that failed or was dropped.
    pub fn roll_back(&mut self, before: &Wanted) {
        let awaits_supply = self.wanted.agenda.awaits_supply;
        self.wanted = *before;
        self.wanted.agenda.awaits_supply |= awaits_supply;
        self.lose_track();
    }

    /// Stops trusting the display, which a call may have left in any state.
    pub fn lose_track(&mut self) {
        self.wanted.agenda.add_wake_up(Occasion::Interruption);
        self.trust = Trust::Unknown;
    }

    /// Has the next wake-up wait for the display's supply.
    pub fn expect_power_up(&mut self) {
        self.wanted.agenda.awaits_supply = true;
    }

    pub fn is_in_step(&self) -> bool {
        self.wanted.agenda.occasion == Occasion::InStep && self.wanted.agenda.homing == Homing::None
    }
}
