//! What every driver holds, and the bookkeeping around a call to the bus.

use crate::bus::{Bus, Costs, Pace, Progress, Run, Wiring};
use crate::module::Action;
use crate::protocol::{Query, State, Step};
use crate::{ConfigError, Error, Module};
use embedded_hal::delay::DelayNs;

/// Whether the module's description can be used.
#[derive(Clone, Copy, Debug)]
enum Readiness {
    /// `new` is `const`, so it could not ask the bus for the controller's settings.
    AwaitsBusSettings,
    Ready,
    Faulty(ConfigError),
}

#[derive(Debug)]
#[repr(C)] // The bus then starts on a word, so a Cortex-M0 copies a pin map without `memcpy`.
pub(super) struct Parts<B, D> {
    pub state: State,
    pub pace: Pace,
    pub bus: B,
    pub delay: D,
    readiness: Readiness,
}

impl<B: Wiring, D> Parts<B, D> {
    #[inline(always)] // See `State::new`.
    pub const fn new(bus: B, delay: D, module: &Module) -> Self {
        Self {
            state: State::new(module, B::WIDTH, B::CONTROLLER),
            pace: module.pace(),
            readiness: match module.fault_on(B::WIDTH) {
                Some(fault) => Readiness::Faulty(fault),
                None if B::CONTROLLER.is_some() => Readiness::AwaitsBusSettings,
                None => Readiness::Ready,
            },
            bus,
            delay,
        }
    }

    /// Starts every call. It refuses a module that is described wrongly, or that the bus cannot reach.
    pub fn check_module(&mut self) -> Result<(), ConfigError> {
        match self.readiness {
            Readiness::Faulty(fault) => return Err(fault),
            Readiness::AwaitsBusSettings => {
                self.bus
                    .override_settings(&mut self.state.wanted.settings)?;
                self.readiness = Readiness::Ready;
            }
            Readiness::Ready => {}
        }
        match self.state.geometry.controllers > self.bus.controllers() {
            true => Err(ConfigError::NoSecondEnable),
            false => Ok(()),
        }
    }

    /// Starts a call that reads.
    pub fn check_query<Q: Query>(&mut self, query: &mut Q) -> Result<(), Error<B::Error>> {
        if Q::READS_DISPLAY && !self.bus.can_read() {
            return Err(ConfigError::NoReadLine.into());
        }
        self.check_module()?;
        query.begin(&mut self.state)
    }

    /// The bus is asked first, because for most its answer is a constant that spares the code.
    fn has_two_controllers(&self) -> bool {
        self.bus.controllers() > 1 && self.state.geometry.controllers > 1
    }

    /// Applies the bus's answer to the step. Returns the time to wait.
    pub fn account(
        &mut self,
        step: &mut Step,
        answer: Result<Progress, Error<B::Error>>,
    ) -> Result<u32, Error<B::Error>> {
        // The likeliest cause of an error is a display that is unplugged or without power.
        let progress = answer.inspect_err(|_| self.state.expect_power_up())?;
        if !step.advance(progress.finished(), self.has_two_controllers()) {
            self.state.expect_power_up();
            return Err(Error::Timeout);
        }
        Ok(match step.extra_wait_us {
            us @ 1.. if step.is_done() => self.pace.lengthened_ns(progress.wait_ns(), us),
            _ => progress.wait_ns(),
        })
    }

    pub fn costs(&self) -> Costs {
        self.bus.costs(&self.pace)
    }
}

impl<B: Bus, D: DelayNs> Parts<B, D> {
    /// Hands the step to a blocking bus once. Returns the time to wait.
    #[inline(never)] // Merged into the loop that calls it, this would set pins more slowly.
    pub fn send(
        &mut self,
        step: &mut Step,
        settle: Settle<B>,
        is_interleaved: bool,
    ) -> Result<u32, Error<B::Error>> {
        let run = Run::of_step(step, &self.pace, is_interleaved);
        let answer = match run.action() {
            Action::Rest | Action::PowerDown => settle(&mut self.bus, &run),
            _ => self.bus.write(&run, &mut self.delay),
        };
        self.account(step, answer)
    }
}

/// [`Bus::rest`] or [`Bus::power_down`]. It is passed along, so that firmware which never powers the
/// display down does not link the second.
pub(super) type Settle<B> = fn(&mut B, &Run<'_>) -> Result<Progress, Error<<B as Wiring>::Error>>;

/// The method that serves a step with this action.
pub(super) fn settle_for<B: Bus>(action: Action) -> Settle<B> {
    match action {
        Action::PowerDown => B::power_down,
        _ => B::rest,
    }
}
