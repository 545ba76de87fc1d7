//! The jobs of the calls that read.

mod evidence;
mod memory;
mod self_test;

pub(crate) use memory::{ReadMemory, ReadStatus};
pub(crate) use self_test::SelfTest;

use super::{Job, State, Step, Work};
use crate::module::{Action, Command, Location, Wait};
use crate::Error;

/// A job that plans reads among its steps.
pub(crate) trait Query: Job {
    type Output;

    /// Whether the busy flag must not be relied on during the call.
    const NEEDS_FIXED_WAITS: bool = false;

    /// Whether the call needs the R/W line.
    const READS_DISPLAY: bool = true;

    /// Refuses bad arguments, before any I/O.
    fn begin<E>(&mut self, _state: &mut State) -> Result<(), Error<E>> {
        Ok(())
    }

    /// Whether the call must now send the controller nothing, not even a wake-up that is due.
    fn leaves_controller_alone(&self) -> bool {
        false
    }

    /// Takes the byte that the last step read.
    fn answer(&mut self, state: &mut State, byte: u8);

    fn finish<E>(self) -> Result<Self::Output, Error<E>>;
}

impl State {
    /// [`plan`](Self::plan), for a query.
    pub fn plan_query(&mut self, query: &mut impl Query, step: &mut Step) -> bool {
        if !query.leaves_controller_alone() {
            return self.plan(query, step);
        }
        step.clear();
        query.plan(self, step) == Work::More || !step.is_empty()
    }

    /// Plans a read of the busy flag and the address counter that was used last.
    pub fn plan_status_read(&self, step: &mut Step) {
        let controller = self.registers.counter.map_or(0, |at| at.controller);
        step.set(
            Command::new(Action::ReadStatus, Wait::Instruction),
            controller,
            0,
        );
    }

    /// Plans the read of `location`, or else an instruction that must come first.
    ///
    /// A read is valid only after an address or another read, so a series of reads must start by
    /// forgetting the counter.
    pub fn plan_memory_read(&mut self, location: Location, step: &mut Step) {
        if !self.plan_access(location, step) {
            let address = self.geometry.memory.after(location.address);
            self.registers.counter = Some(Location {
                address,
                ..location
            });
            step.set(
                Command::new(Action::ReadData, Wait::Data),
                location.controller,
                0,
            );
        }
    }

    /// Notes that the display answered wrongly. Noise or a power cut may be the cause.
    pub fn note_wrong_answer(&mut self) {
        self.recover();
        self.expect_power_up();
    }
}

/// Has an expander read its own pins. The bus keeps the answer.
pub(crate) enum ReadSparePins {
    /// An expander is not set up until the bus has been put at rest.
    RestFirst(Action),
    Read,
    Done,
}

impl Job for ReadSparePins {
    fn plan(&mut self, state: &mut State, step: &mut Step) -> Work {
        match self {
            Self::RestFirst(rest) if !state.is_in_step() => {
                step.set_bus_action(*rest);
                *self = Self::Read;
            }
            Self::RestFirst(_) | Self::Read => {
                step.set_bus_action(Action::ReadSparePins);
                *self = Self::Done;
            }
            Self::Done => {}
        }
        Work::Done
    }
}

impl Query for ReadSparePins {
    type Output = ();

    const READS_DISPLAY: bool = false;

    fn leaves_controller_alone(&self) -> bool {
        true
    }

    fn answer(&mut self, _: &mut State, _: u8) {}

    fn finish<E>(self) -> Result<(), Error<E>> {
        Ok(())
    }
}
