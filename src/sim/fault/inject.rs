//! Things that go wrong on purpose.

use super::noise::Noise;
use crate::sim::controller::state::State;
use crate::sim::module::line::assign;
use crate::sim::{Fault, Line, Simulator};

const CLEAR: u8 = 0x01;

/// Faults. What they do is not the host's doing, so none is reported as a violation.
impl Simulator {
    /// How many pin calls, I²C transactions and SPI transactions the host has begun.
    #[must_use]
    pub fn operations(&self) -> u64 {
        self.clock().operations()
    }

    /// Makes the `n`th operation from now fail without effect, 0 being the next, and returns the
    /// error it will give. It replaces any failure planned before.
    pub fn fail_operation(&self, n: u64) -> Fault {
        self.fail_operation_after_bytes(n, 0)
    }

    /// As [`fail_operation`](Self::fail_operation), but an I²C transaction first gets up to
    /// `bytes` bytes across, not counting addresses. It fails even if those are all it had.
    pub fn fail_operation_after_bytes(&self, n: u64, bytes: usize) -> Fault {
        self.clock().plan_failure(n, bytes)
    }

    /// Calls off a planned failure, and returns whether it was still to come.
    pub fn cancel_failure(&self) -> bool {
        self.clock().cancel_failure()
    }

    /// Every controller sees one pulse of E, with the other lines as the host left them.
    ///
    /// Time passes until the display is idle, both before the pulse, so that it is not simply
    /// lost, and after it.
    pub fn stray_pulse(&self) {
        let now_ns = self.clock().advance_to_ns(self.ready_at_ns());
        let mut module = self.module();
        let levels = module.levels();
        module.each(now_ns, |interface, panel, judge| {
            panel.chip.is_parallel() && interface.glitch(levels, panel, judge)
        });
        drop(module);
        self.clock().advance_to_ns(self.ready_at_ns());
    }

    /// Makes the display busy with a Clear, as if the host had sent one just before it reset.
    pub fn start_clear(&self) {
        let now_ns = self.clock().advance_to_ns(self.ready_at_ns());
        self.module().each(now_ns, |interface, panel, judge| {
            interface.controller.state.half_byte = None;
            interface.controller.write_byte(false, CLEAR, panel, judge)
        });
    }

    /// Gives every mode a value that depends only on `seed`: display, cursor, blink, entry mode,
    /// bus width, lines, font, shift and address counter.
    ///
    /// It also upsets a relative's own settings, such as its instruction table, contrast and
    /// brightness, and the registers of a [`BacklightChip`](crate::sim::BacklightChip).
    ///
    /// On a display that is still powering up, it stands for an internal reset that failed, so
    /// the modes last until the host sets them.
    pub fn flip_modes(&self, seed: u64) {
        if let Some(driver) = &mut self.module().led_driver {
            driver.scramble(&mut Noise::new(!seed));
        }
        self.corrupt(seed, State::flip_modes);
    }

    /// Fills DDRAM with garbage that depends only on `seed`.
    pub fn scramble_ddram(&self, seed: u64) {
        self.corrupt(seed, |state, noise| noise.fill(&mut state.ddram));
    }

    /// Fills CGRAM with garbage that depends only on `seed`.
    pub fn scramble_cgram(&self, seed: u64) {
        self.corrupt(seed, |state, noise| noise.fill(&mut state.cgram));
    }

    fn corrupt(&self, seed: u64, change: impl Fn(&mut State, &mut Noise)) {
        let mut noise = Noise::new(seed);
        let mut module = self.module();
        for interface in &mut module.interfaces {
            change(&mut interface.controller.state, &mut noise);
        }
        module.update_watches();
    }

    /// Holds a line high or low, for host and display alike.
    pub fn stick(&self, line: Line, high: bool) {
        self.module().preset(self.now_ns(), |module| {
            module.stuck.0 |= line.bit();
            assign(&mut module.stuck.1, line.bit(), high);
        });
    }

    /// Frees a [stuck](Self::stick) line.
    pub fn unstick(&self, line: Line) {
        self.module()
            .preset(self.now_ns(), |module| module.stuck.0 &= !line.bit());
    }

    /// Cuts the signal lines: the display keeps its picture and hears nothing, and data lines that
    /// the host lets go of read high.
    pub fn disconnect(&self) {
        let mut module = self.module();
        module.connected = false;
        module
            .interfaces
            .iter_mut()
            .for_each(|interface| interface.forget_strobe());
    }

    /// Undoes [`disconnect`](Self::disconnect).
    pub fn reconnect(&self) {
        self.module().connected = true;
    }
}
