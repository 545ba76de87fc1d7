//! The driver that waits by blocking.

use super::parts::{settle_for, Parts, Settle};
use crate::bus::{Bus, Pause, Progress, ReadBus, Run};
use crate::module::Action;
use crate::protocol::{Job, NoJob, Query, State, Step, Wanted};
use crate::{Error, Geometry, Module};
use embedded_hal::delay::DelayNs;

/// No other code runs in the middle of a call.
const IS_INTERLEAVED: bool = false;

/// A character display, driven by blocking calls.
///
/// ```
/// use embedded_hal::delay::DelayNs;
/// use hd44780_kit::{bus::Bus, Error, Hd44780};
///
/// /// Works on any wiring.
/// fn report<B: Bus>(lcd: &mut Hd44780<B, impl DelayNs>, rpm: u16) -> Result<(), Error<B::Error>> {
///     lcd.set_cursor(0, 0)?;
///     lcd.write_str("21.5°C\n")?;
///     lcd.write_number(rpm, 5)?;
///     lcd.write_str(" rpm")
/// }
/// # use hd44780_kit::{bus::Parallel4, sim::{Panel, Simulator}, Module};
/// # let sim = Simulator::new(Panel::JHD659);
/// # let bus = Parallel4::new(sim.rs(), sim.e(), sim.data4());
/// # report(&mut Hd44780::new(bus, sim.delay(), Module::JHD659), 900).unwrap();
/// # assert_eq!(sim.glass().rows()[1], "  900 rpm       ");
/// ```
///
/// Noise or a broken transfer can leave a display misreading what it is sent, for example by
/// pairing the wrong halves of bytes. The *wake-up* is a sequence that puts this right from any
/// state. The driver sends it by itself in its first call, and in the call after an error.
#[derive(Debug)]
#[repr(C)] // It was released with this, so removing it would break the API.
pub struct Hd44780<B, D> {
    pub(super) parts: Parts<B, D>,
    /// Where the last piece of a `uwrite!` broke off. Any other call ends the sequence.
    #[cfg(feature = "ufmt")]
    pub(super) escape: crate::charset::Escape,
}

impl<B, D> Hd44780<B, D> {
    /// The delay, for the application's own waits.
    pub fn delay_mut(&mut self) -> &mut D {
        &mut self.parts.delay
    }

    /// Hands back the bus and the delay. The display keeps showing what it shows.
    pub fn release(self) -> (B, D) {
        (self.parts.bus, self.parts.delay)
    }

    /// The module's size and memory layout.
    pub const fn geometry(&self) -> Geometry {
        self.parts.state.geometry
    }

    /// The column and row at which the next character goes. This is `None` once text has run off
    /// the display, or at an address that the display does not show.
    pub fn cursor(&self) -> Option<(u8, u8)> {
        self.parts.state.cursor_cell()
    }
}

impl<B: Bus, D: DelayNs> Hd44780<B, D> {
    /// Takes the bus and the delay. Nothing is sent yet.
    #[inline(always)] // See `State::new`.
    pub const fn new(bus: B, delay: D, module: Module) -> Self {
        Self {
            parts: Parts::new(bus, delay, &module),
            #[cfg(feature = "ufmt")]
            escape: crate::charset::Escape::Outside,
        }
    }

    /// Makes a call that only changes the state.
    pub(super) fn change(
        &mut self,
        change: impl FnOnce(&mut State),
    ) -> Result<(), Error<B::Error>> {
        let change = |state: &mut State| {
            change(state);
            Ok(())
        };
        self.call(change, &mut NoJob)
    }

    /// Makes a call that has the bus act on its own lines, and leaves the controller alone.
    pub(super) fn act_on_bus(&mut self, action: Action) -> Result<(), Error<B::Error>> {
        self.parts.check_module()?;
        let mut step = Step::new();
        step.set_bus_action(action);
        self.send_whole(&mut step, settle_for(action))
            .inspect_err(|_| self.parts.state.lose_track())
    }

    /// Makes a call. `change` comes first, and may refuse it before anything is sent.
    pub(super) fn call(
        &mut self,
        change: impl FnOnce(&mut State) -> Result<(), Error<B::Error>>,
        job: &mut dyn Job,
    ) -> Result<(), Error<B::Error>> {
        #[cfg(feature = "ufmt")]
        {
            self.escape = crate::charset::Escape::Outside;
        }
        self.parts.check_module()?;
        let before = self.parts.state.wanted;
        change(&mut self.parts.state)?;
        self.run(job, &before)
    }

    /// Sends each step that the state plans. If one fails, the state goes back to `before`.
    // Inside its caller's large stack frame, this takes far more flash on an AVR.
    #[cfg_attr(target_arch = "avr", inline(never))]
    fn run(&mut self, job: &mut dyn Job, before: &Wanted) -> Result<(), Error<B::Error>> {
        let mut step = Step::new();
        while self.parts.state.plan(job, &mut step) {
            self.send_whole(&mut step, B::rest)
                .inspect_err(|_| self.parts.state.roll_back(before))?;
        }
        Ok(())
    }

    fn send_whole(&mut self, step: &mut Step, settle: Settle<B>) -> Result<(), Error<B::Error>> {
        while !step.is_done() {
            let wait_ns = self.parts.send(step, settle, IS_INTERLEAVED)?;
            self.wait(wait_ns);
        }
        Ok(())
    }

    fn wait(&mut self, ns: u32) {
        if ns != 0 {
            Pause::new(ns, &self.parts.pace).block(&mut self.parts.delay);
        }
    }
}

impl<B: ReadBus, D: DelayNs> Hd44780<B, D> {
    /// Makes a call that reads.
    pub(super) fn ask<Q: Query>(&mut self, mut query: Q) -> Result<Q::Output, Error<B::Error>> {
        self.parts.check_query(&mut query)?;
        let before = self.parts.state.wanted;
        self.run_query(&mut query)
            .inspect_err(|_| self.parts.state.roll_back(&before))?;
        query.finish()
    }

    #[cfg_attr(target_arch = "avr", inline(never))] // See `run`.
    fn run_query<Q: Query>(&mut self, query: &mut Q) -> Result<(), Error<B::Error>> {
        let mut step = Step::new();
        step.fixed_waits = Q::NEEDS_FIXED_WAITS;
        while self.parts.state.plan_query(query, &mut step) {
            if step.is_read() {
                let byte = self.read(&mut step)?;
                query.answer(&mut self.parts.state, byte);
            } else {
                let settle = settle_for(step.command.action);
                self.send_whole(&mut step, settle)?;
            }
        }
        Ok(())
    }

    fn read(&mut self, step: &mut Step) -> Result<u8, Error<B::Error>> {
        let mut byte = 0;
        while !step.is_done() {
            let Parts {
                bus, delay, pace, ..
            } = &mut self.parts;
            let answer = bus.read(&Run::of_step(step, pace, IS_INTERLEAVED), delay);
            byte = answer.as_ref().map_or(0, Progress::byte);
            let wait_ns = self.parts.account(step, answer)?;
            self.wait(wait_ns);
        }
        Ok(byte)
    }
}
