//! Finding a broken wire by setting addresses and reading them back. Memory is never written.

use super::evidence::{probe_address, Evidence, PROBES};
use super::Query;
use crate::instruction::bits::EIGHT_BIT;
use crate::module::{Action, Command, Location, Wait};
use crate::protocol::{Job, State, Step, Work};
use crate::Error;

/// An odd number of strobes swaps the halves of a byte round, and three bring back an 8-bit bus.
const RETRY_STROBES: u8 = 3;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Stage {
    /// Under busy-flag pacing, the last instruction may still be running.
    #[default]
    Wait,
    /// Before the retry.
    Strobes {
        left: u8,
    },
    /// The number of a probe.
    Probe(usize),
    Passed,
    Failed,
}

#[derive(Default)]
pub(crate) struct SelfTest {
    stage: Stage,
    eight_bit: bool,
    controller: u8,
    is_retry: bool,
    evidence: Evidence,
}

impl Job for SelfTest {
    fn plan(&mut self, state: &mut State, step: &mut Step) -> Work {
        match self.stage {
            Stage::Wait => {
                step.set(Command::new(Action::Rest, Wait::Clear), 0, 0);
                self.stage = Stage::Probe(0);
            }
            Stage::Strobes { left: 0 } => self.stage = Stage::Probe(0),
            Stage::Strobes { left } => {
                let strobe = Command::new(Action::Strobe, Wait::WakeLong);
                step.set(
                    strobe,
                    self.controller,
                    state.wanted.settings.function | EIGHT_BIT,
                );
                self.stage = Stage::Strobes { left: left - 1 };
            }
            Stage::Probe(probe) => {
                let Some(address) = probe_address(probe, &state.geometry) else {
                    return Work::Done;
                };
                let location = Location {
                    controller: self.controller,
                    address,
                };
                if !state.plan_address(location, step) {
                    state.plan_status_read(step);
                }
            }
            Stage::Passed | Stage::Failed => return Work::Done,
        }
        Work::More
    }
}

impl SelfTest {
    /// What follows a whole round of probes.
    fn after_round(&mut self, state: &State) -> Stage {
        if self.is_retry {
            return Stage::Failed;
        }
        if !self.evidence.failed {
            self.controller += 1;
            self.evidence = Evidence::default();
            return match self.controller < state.geometry.controllers {
                true => Stage::Probe(0),
                false => Stage::Passed,
            };
        }
        if self.evidence.diagnose::<()>(self.eight_bit, false) != Error::WrongAnswer {
            return Stage::Failed;
        }
        // A wake-up over a broken line can leave the controller at the wrong width or half a byte
        // out, where its answers say little.
        (self.is_retry, self.evidence.failed) = (true, false);
        Stage::Strobes {
            left: RETRY_STROBES,
        }
    }
}

impl Query for SelfTest {
    type Output = ();

    // The busy flag travels on a line under test.
    const NEEDS_FIXED_WAITS: bool = true;

    fn begin<E>(&mut self, state: &mut State) -> Result<(), Error<E>> {
        self.eight_bit = state.wanted.settings.function & EIGHT_BIT != 0;
        state.registers.counter = None;
        Ok(())
    }

    /// Whatever followed over a broken line could do harm.
    fn leaves_controller_alone(&self) -> bool {
        self.stage == Stage::Failed
    }

    fn answer(&mut self, state: &mut State, byte: u8) {
        let Stage::Probe(probe) = self.stage else {
            return;
        };
        self.evidence
            .add(probe, &state.geometry, byte, self.eight_bit);
        self.stage = match self.evidence.next_probe(probe, self.eight_bit) {
            next if next < PROBES.len() => Stage::Probe(next),
            _ => self.after_round(state),
        };
        if self.stage == Stage::Failed {
            state.note_wrong_answer();
        }
    }

    fn finish<E>(self) -> Result<(), Error<E>> {
        match self.stage {
            Stage::Passed => Ok(()),
            // A stuck line would have failed the retry too.
            _ if !self.evidence.failed => Err(Error::WrongAnswer),
            _ => Err(self.evidence.diagnose(self.eight_bit, self.is_retry)),
        }
    }
}
