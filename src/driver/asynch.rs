//! The driver that waits by awaiting.

use super::parts::Parts;
use crate::bus::{AsyncBus, AsyncReadBus, Pause, Progress, Run};
use crate::module::Action;
use crate::protocol::{Job, NoJob, Query, State, Step, Wanted};
use crate::{Error, Geometry, Module};
use embedded_hal_async::delay::DelayNs;

/// Other tasks run while a call waits.
const IS_INTERLEAVED: bool = true;

/// [`Hd44780`](crate::Hd44780) with every method awaited.
///
/// On GPIO the delay must implement the blocking `DelayNs` too, as Embassy's does. The driver
/// blocks for the short pulses on E, and awaits the time between bytes.
///
/// # Cancellation
///
/// Any future may be dropped at any point, which counts as a failed call. Part of it may have
/// reached the display. The driver keeps the modes and the cursor from before it, so you can repeat
/// it, and the next call wakes the display again.
///
/// # `Send`
///
/// The future of `write!` is never `Send`, because `fmt::Arguments` is not. Where that matters,
/// format into a [`Screen`](crate::Screen). The others are `Send` if the bus and the delay are.
#[derive(Debug)]
#[repr(C)]
pub struct Hd44780Async<B, D> {
    pub(super) parts: Parts<B, D>,
    /// What to go back to, from the start of a call's I/O until the call succeeds. A dropped future
    /// cannot go back itself, so the next call does.
    pub(super) before: Option<Wanted>,
}

impl<B, D> Hd44780Async<B, D> {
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
        let state = &self.parts.state;
        self.before
            .unwrap_or(state.wanted)
            .cursor_cell(&state.geometry)
    }
}

impl<B: AsyncBus<D>, D: DelayNs> Hd44780Async<B, D> {
    /// Takes the bus and the delay. Nothing is sent yet.
    #[inline(always)] // See `State::new`.
    pub const fn new(bus: B, delay: D, module: Module) -> Self {
        Self {
            parts: Parts::new(bus, delay, &module),
            before: None,
        }
    }

    /// Makes a call that only changes the state.
    pub(super) async fn change(
        &mut self,
        change: impl FnOnce(&mut State),
    ) -> Result<(), Error<B::Error>> {
        let change = |state: &mut State| {
            change(state);
            Ok(())
        };
        self.call(change, &mut NoJob).await
    }

    /// Makes a call that has the bus act on its own lines, and leaves the controller alone.
    pub(super) async fn act_on_bus(
        &mut self,
        action: Action,
        change: impl FnOnce(&mut State) -> Result<(), Error<B::Error>>,
    ) -> Result<(), Error<B::Error>> {
        self.begin(change)?;
        let mut step = Step::new();
        step.set_bus_action(action);
        self.send_whole(&mut step).await?;
        self.before = None;
        Ok(())
    }

    /// Makes a call. `change` comes first, and may refuse it before anything is sent.
    pub(super) async fn call(
        &mut self,
        change: impl FnOnce(&mut State) -> Result<(), Error<B::Error>>,
        job: &mut (dyn Job + Send),
    ) -> Result<(), Error<B::Error>> {
        self.begin(change)?;
        self.run(job).await?;
        self.before = None;
        Ok(())
    }

    fn begin(
        &mut self,
        change: impl FnOnce(&mut State) -> Result<(), Error<B::Error>>,
    ) -> Result<(), Error<B::Error>> {
        self.undo_unfinished_call();
        self.parts.check_module()?;
        let before = self.parts.state.wanted;
        change(&mut self.parts.state)?;
        self.before = Some(before);
        Ok(())
    }

    pub(super) fn undo_unfinished_call(&mut self) {
        if let Some(before) = self.before.take() {
            self.parts.state.roll_back(&before);
        }
    }

    /// Sends each step that the state plans.
    pub(super) async fn run(&mut self, job: &mut (dyn Job + Send)) -> Result<(), Error<B::Error>> {
        let mut step = Step::new();
        while self.parts.state.plan(job, &mut step) {
            self.send_whole(&mut step).await?;
        }
        Ok(())
    }

    async fn send_whole(&mut self, step: &mut Step) -> Result<(), Error<B::Error>> {
        while !step.is_done() {
            let wait_ns = self.send(step).await?;
            self.wait(wait_ns).await;
        }
        Ok(())
    }

    /// Hands the step to the bus once. Returns the time to wait.
    async fn send(&mut self, step: &mut Step) -> Result<u32, Error<B::Error>> {
        let Parts {
            bus, delay, pace, ..
        } = &mut self.parts;
        let run = Run::of_step(step, pace, IS_INTERLEAVED);
        let answer = match run.action() {
            Action::Rest => bus.rest(&run).await,
            Action::PowerDown => bus.power_down(&run).await,
            _ => bus.write(&run, delay).await,
        };
        self.parts.account(step, answer)
    }

    async fn wait(&mut self, ns: u32) {
        if ns != 0 {
            Pause::new(ns, &self.parts.pace)
                .wait(&mut self.parts.delay)
                .await;
        }
    }
}

impl<B: AsyncReadBus<D>, D: DelayNs> Hd44780Async<B, D> {
    /// Makes a call that reads.
    pub(super) async fn ask<Q: Query>(
        &mut self,
        mut query: Q,
    ) -> Result<Q::Output, Error<B::Error>> {
        self.undo_unfinished_call();
        self.parts.check_query(&mut query)?;
        self.before = Some(self.parts.state.wanted);
        let mut step = Step::new();
        step.fixed_waits = Q::NEEDS_FIXED_WAITS;
        while self.parts.state.plan_query(&mut query, &mut step) {
            if step.is_read() {
                let byte = self.read(&mut step).await?;
                query.answer(&mut self.parts.state, byte);
            } else {
                self.send_whole(&mut step).await?;
            }
        }
        self.before = None;
        query.finish()
    }

    async fn read(&mut self, step: &mut Step) -> Result<u8, Error<B::Error>> {
        let mut byte = 0;
        while !step.is_done() {
            let Parts {
                bus, delay, pace, ..
            } = &mut self.parts;
            let answer = bus
                .read(&Run::of_step(step, pace, IS_INTERLEAVED), delay)
                .await;
            byte = answer.as_ref().map_or(0, Progress::byte);
            let wait_ns = self.parts.account(step, answer)?;
            self.wait(wait_ns).await;
        }
        Ok(byte)
    }
}
