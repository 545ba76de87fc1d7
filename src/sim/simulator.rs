//! The handle on a simulated display, and what can be seen through it.

use core::fmt;
use std::string::String;
use std::sync::{Arc, Mutex, MutexGuard};
use std::vec::Vec;

use super::clock::{lock, Clock};
use super::controller::Controller;
use super::fault::noise::Noise;
use super::module::Module;
use super::{Edge, Glass, Panel, Start, State, Transfer, Violation};

const VIOLATIONS_SHOWN: usize = 10;

/// A character display on a virtual clock. Clones are handles on the same display.
#[derive(Clone)]
pub struct Simulator {
    pub(super) clock: Clock,
    pub(super) module: Arc<Mutex<Module>>,
}

/// Making one.
impl Simulator {
    /// A display whose power comes on at time 0.
    ///
    /// It ignores the bus for its power-on time, enforces the waits of initialisation by
    /// instruction, and has garbage in CGRAM.
    #[must_use]
    pub fn new(panel: Panel) -> Self {
        Self::cold(Clock::new(), panel)
    }

    /// A display that was running when the host reset: garbage in RAM, shifted, writing backwards,
    /// with a blinking cursor.
    ///
    /// # Panics
    ///
    /// If a [`Start::HalfByte`] is over 15.
    #[must_use]
    pub fn warm(panel: Panel, start: Start) -> Self {
        let left = |index| Controller::running(start.left_behind(panel.chip, index));
        Self::on(Clock::new(), Module::new(panel, left))
    }

    /// Another display on the same host, whose power comes on now.
    ///
    /// The two share the clock, the count of operations and any planned failure.
    #[must_use]
    pub fn beside(&self, panel: Panel) -> Self {
        Self::cold(self.clock.clone(), panel)
    }

    fn cold(clock: Clock, panel: Panel) -> Self {
        let (now_ns, mut noise) = (clock.now_ns(), Noise::new(0));
        let module = Module::new(panel, |_| {
            Controller::powered_at(now_ns, &panel, &mut noise)
        });
        Self::on(clock, module)
    }

    pub(super) fn on(clock: Clock, module: Module) -> Self {
        let module = Arc::new(Mutex::new(module));
        Self { clock, module }
    }

    pub(crate) fn clock(&self) -> &Clock {
        &self.clock
    }

    pub(crate) fn module(&self) -> MutexGuard<'_, Module> {
        lock(&self.module)
    }
}

/// Looking at it.
impl Simulator {
    /// The module it simulates.
    #[must_use]
    pub fn panel(&self) -> Panel {
        self.module().panel
    }

    /// What it shows now.
    #[must_use]
    pub fn glass(&self) -> Glass {
        self.module().glass()
    }

    /// The registers and memory of its first, and usually only, controller.
    #[must_use]
    pub fn state(&self) -> State {
        self.state_of(0)
    }

    /// The registers and memory of controller 0 or, in a 40x4, 1.
    ///
    /// # Panics
    ///
    /// If the panel has no such controller.
    #[must_use]
    #[track_caller]
    pub fn state_of(&self, controller: usize) -> State {
        match self.module().interfaces.get(controller) {
            Some(interface) => interface.controller.state.clone(),
            None => panic!("this panel has no controller {controller}"),
        }
    }

    /// When every controller will have finished what it is doing; now, if they have.
    #[must_use]
    pub fn ready_at_ns(&self) -> u64 {
        let module = self.module();
        let times = module
            .interfaces
            .iter()
            .map(|interface| interface.controller.ready_at_ns());
        times.fold(self.now_ns(), u64::max)
    }

    /// How often the host has raised E or E2.
    #[must_use]
    pub fn e_pulses(&self) -> u64 {
        self.module().e_pulses
    }

    /// The rules broken so far, oldest first.
    #[must_use]
    pub fn violations(&self) -> Vec<Violation> {
        self.module().records.violations.clone()
    }

    /// Returns the violations so far and forgets them.
    pub fn take_violations(&self) -> Vec<Violation> {
        core::mem::take(&mut self.module().records.violations)
    }

    /// Checks that no rule has been broken.
    ///
    /// # Panics
    ///
    /// If one has, listing the first few violations.
    #[track_caller]
    pub fn assert_no_violations(&self) {
        let violations = self.violations();
        let shown = violations.iter().take(VIOLATIONS_SHOWN);
        let list = shown.fold(String::new(), |list, next| std::format!("{list}\n  {next}"));
        assert!(
            violations.is_empty(),
            "{} violation(s), beginning:{list}",
            violations.len()
        );
    }

    /// The bytes executed and read so far, oldest first. A lost write is not among them.
    #[must_use]
    pub fn log(&self) -> Vec<Transfer> {
        self.module().records.log.clone()
    }

    /// Returns the log so far and forgets it.
    pub fn take_log(&self) -> Vec<Transfer> {
        core::mem::take(&mut self.module().records.log)
    }

    /// From now on, keeps a snapshot of the glass after every executed write.
    pub fn record_frames(&self) {
        self.module().frames.get_or_insert_default();
    }

    /// Returns the [recorded](Self::record_frames) snapshots and forgets them. Recording goes on.
    pub fn take_frames(&self) -> Vec<Glass> {
        self.module()
            .frames
            .as_mut()
            .map(core::mem::take)
            .unwrap_or_default()
    }

    /// Starts a new trace of the lines, which opens with the present level of each.
    pub fn record_trace(&self) {
        self.module().start_trace(self.now_ns());
    }

    /// The [recorded](Self::record_trace) line changes, the display's own included, oldest first.
    #[must_use]
    pub fn trace(&self) -> Vec<Edge> {
        self.module().trace.clone().unwrap_or_default()
    }
}

impl fmt::Debug for Simulator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Simulator")
            .field("size", &self.panel().size())
            .field("now_ns", &self.now_ns())
            .finish_non_exhaustive()
    }
}
