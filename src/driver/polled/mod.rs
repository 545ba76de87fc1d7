//! The driver that never waits.

mod call;
mod timer;

pub(super) use call::Call;

use super::parts::{settle_for, Parts};
use crate::bus::Bus;
use crate::module::Action;
use crate::protocol::{Job, NoJob, State, Step, Trust, Wanted};
use crate::{Error, Geometry, Module};
use call::Planned;
use embedded_hal::delay::DelayNs;
use timer::Timer;

/// The caller's own code runs between polls.
const IS_INTERLEAVED: bool = true;

/// [`Hd44780`](crate::Hd44780) for superloops, RTIC and timer interrupts: no call waits for the
/// display.
///
/// Each method takes the time, in wrapping microseconds, and returns [`nb::Error::WouldBlock`] until
/// it is done. One poll sends at most one byte on GPIO, or one character's transfer on an expander.
/// The delay is used only for the pulses on E.
///
/// ```
/// # use hd44780_kit::{bus::Parallel4, sim::{Panel, Simulator}};
/// use hd44780_kit::{nb, Hd44780Polled, Module, Screen};
/// # let sim = Simulator::new(Panel::JHD659);
/// # let (bus, delay) = (Parallel4::new(sim.rs(), sim.e(), sim.data4()), sim.delay());
/// # let micros = || { sim.advance_ns(20_000); (sim.now_ns() / 1000) as u32 };
///
/// let mut lcd = Hd44780Polled::new(bus, delay, Module::JHD659);
/// let mut screen = Screen::<16, 2>::new();
/// screen.write_at(0, 0, "Ready");
/// while lcd.flush(micros(), &mut screen) == Err(nb::Error::WouldBlock) {
///     // Other work, which may draw on the screen.
/// }
/// # sim.glass().assert_rows(&["Ready", ""]);
/// # sim.assert_no_violations();
/// ```
///
/// # Unfinished calls
///
/// Repeat a call, with the same arguments, until it is done. A different call takes over from it.
/// Any recovery, mode or setting of the first call takes effect before the second is done, or after
/// a `power_down` in the call that follows. A flush goes on when it is next
/// polled, but the rest of a text or a glyph is dropped. Taking over from a setting or from
/// `send_command` can cost a wake-up, after which the next flush sends everything.
///
/// A flush is done when the display shows the screen as it is now. If you change the screen faster
/// than the display can follow, the flush is never done, but it still updates every cell in turn.
/// To heal such a display after noise, poll `recover` once and then go on polling `flush`.
///
/// To show one picture on two polled displays, give each its own clone of the screen.
#[derive(Debug)]
pub struct Hd44780Polled<B, D> {
    pub(super) parts: Parts<B, D>,
    /// What to go back to if the bus fails.
    pub(super) before: Wanted,
    /// What a `power_down` that the bus refuses goes back to, unless it took over from another call.
    pub(super) trust_if_refused: Option<Trust>,
    step: Step,
    /// The unfinished call, and how far its job has got.
    pub(super) call: Option<Call>,
    pub(super) planned: Planned,
    /// Whether a call that reaches the controller is unfinished, or was when another took over.
    owes_controller: bool,
    timer: Timer,
}

impl<B, D> Hd44780Polled<B, D> {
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

    /// Tells the driver how many microseconds your clock advances at a time, such as 1,000 for a
    /// millisecond tick. The default is 1.
    #[must_use]
    pub const fn with_clock_resolution_us(mut self, us: u32) -> Self {
        self.timer.resolution_us = us;
        self
    }

    /// The microseconds until the unfinished call is next worth polling, or `None` if there is
    /// none. Polling sooner or much later is harmless.
    pub fn next_poll_in_us(&self, now_us: u32) -> Option<u32> {
        self.call?;
        Some(if self.step.is_done() {
            0
        } else {
            self.timer.due_in_us(now_us)
        })
    }
}

impl<B: Bus, D: DelayNs> Hd44780Polled<B, D> {
    /// Takes the bus and the delay. Nothing is sent yet.
    #[inline]
    pub const fn new(bus: B, delay: D, module: Module) -> Self {
        let parts = Parts::new(bus, delay, &module);
        Self {
            before: parts.state.wanted,
            trust_if_refused: None,
            step: Step::for_polls(),
            parts,
            call: None,
            planned: Planned::NOTHING,
            owes_controller: false,
            timer: Timer::new(),
        }
    }

    /// Polls a call that only changes the state.
    pub(super) fn change(
        &mut self,
        now_us: u32,
        call: Call,
        change: impl FnOnce(&mut State),
    ) -> nb::Result<(), Error<B::Error>> {
        self.begin(call, |state, _| {
            change(state);
            Ok(())
        })?;
        self.poll(now_us, &mut NoJob)
    }

    /// Starts a call, unless it is the unfinished one. If `change` refuses it, the unfinished call is
    /// left alone.
    pub(super) fn begin(
        &mut self,
        call: Call,
        change: impl FnOnce(&mut State, &mut B) -> Result<(), Error<B::Error>>,
    ) -> Result<(), Error<B::Error>> {
        if self.call == Some(call) {
            return Ok(());
        }
        self.parts.check_module()?;
        let before = self.parts.state.wanted;
        change(&mut self.parts.state, &mut self.parts.bus)?;
        self.take_over(call, &before);
        Ok(())
    }

    fn take_over(&mut self, call: Call, before: &Wanted) {
        if self.call.is_some() && self.planned.needs_wake_up_if_left {
            self.parts.state.lose_track();
        }
        // What an unfinished call asked for stands, even if this one fails.
        self.before = *before;
        self.before.take_back_clear(&self.step);
        self.parts.state.drop_before_waking(&mut self.step);
        self.call = Some(call);
        self.planned = Planned::NOTHING;
    }

    /// Polls a call that reaches the controller.
    #[inline(never)] // Merged into a main loop, the planner takes more flash.
    pub(super) fn poll(
        &mut self,
        now_us: u32,
        job: &mut dyn Job,
    ) -> nb::Result<(), Error<B::Error>> {
        self.owes_controller = true;
        self.plan_or_send(now_us, None, job)
    }

    /// Does only one of the two, so that neither adds to the other's time. The bus action
    /// `first` is planned before anything else.
    fn plan_or_send(
        &mut self,
        now_us: u32,
        first: Option<Action>,
        job: &mut dyn Job,
    ) -> nb::Result<(), Error<B::Error>> {
        let has_waited = self.timer.is_over(now_us);
        if self.step.is_done() {
            if let Some(action) = first {
                self.planned.bus_action = true;
                self.step.clear();
                self.step.set_bus_action(action);
            } else if !(self.owes_controller && self.parts.state.plan(job, &mut self.step)) {
                self.end_call();
                return Ok(());
            }
        } else if has_waited {
            let settle = settle_for(self.step.command.action);
            match self.parts.send(&mut self.step, settle, IS_INTERLEAVED) {
                Ok(wait_ns) => self.timer.set(now_us, wait_ns),
                Err(error) => return Err(self.abandon(error)),
            }
        }
        Err(nb::Error::WouldBlock)
    }

    /// Polls a call that has the bus act on its own lines. It then sends the controller only what a
    /// call that it took over from has left due. After a power-down that waits for the next call.
    pub(super) fn act_on_bus(
        &mut self,
        now_us: u32,
        action: Action,
    ) -> nb::Result<(), Error<B::Error>> {
        let unplanned = (!self.planned.bus_action).then_some(action);
        self.owes_controller &= action != Action::PowerDown;
        let polled = self.plan_or_send(now_us, unplanned, &mut NoJob);
        self.planned.needs_wake_up_if_left = !self.planned.bus_action;
        polled
    }

    /// Has a call that has just finished start again at the next poll.
    pub(super) fn repeat(&mut self, call: Call) -> nb::Result<(), Error<B::Error>> {
        self.call = Some(call);
        self.before = self.parts.state.wanted;
        Err(nb::Error::WouldBlock)
    }

    fn abandon(&mut self, error: Error<B::Error>) -> nb::Error<Error<B::Error>> {
        self.parts.state.roll_back(&self.before);
        self.step.clear();
        self.end_call();
        error.into()
    }

    fn end_call(&mut self) {
        self.call = None;
        self.owes_controller = false;
    }
}
