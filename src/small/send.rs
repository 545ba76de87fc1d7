//! Handing bytes to the bus, and waiting for the slow instructions.

use super::Hd44780Small;
use crate::bus::{wait_us, Bus, Request};
use crate::instruction::bits::SET_CGRAM;
use crate::module::Wait;
use crate::Fixed;
use embedded_hal::delay::DelayNs;

impl<B: Bus, D: DelayNs, P: Fixed> Hd44780Small<B, D, P> {
    /// What to ask of the delay so that `wait` really passes.
    pub(super) const fn us(wait: Wait) -> u32 {
        let pace = P::MODULE.pace();
        pace.with_margin(pace.exact_ns(wait)).div_ceil(1000)
    }

    pub(super) fn wait_us(&mut self, us: u32) {
        self.send_queue();
        if !self.has_failed() {
            match B::USES_QUEUE {
                true => self.delay.delay_us(us),
                // GPIO makes waits of its own, and shares this copy of the HAL's loop.
                false => wait_us(&mut self.delay, us),
            }
        }
    }

    /// Sends a byte to the selected controller. The bus allows it the ordinary execution time.
    #[inline(never)]
    pub(super) fn send(&mut self, request: Request, byte: u8) {
        let controller = match Self::GEOMETRY.controllers {
            1 => 0,
            _ => self.controller,
        };
        if !self.has_failed() {
            let what = (request, controller, byte);
            let outcome = self
                .bus
                .send_directly::<P>(what, &mut self.queue, &mut self.delay);
            if outcome.is_err() {
                self.outcome = outcome;
            }
        }
    }

    pub(super) fn send_queue(&mut self) {
        if B::USES_QUEUE {
            self.send(Request::Finish, 0);
        }
    }

    /// Has the bytes that follow go to one half of a 40x4.
    pub(super) fn select(&mut self, controller: u8) {
        if Self::GEOMETRY.controllers > 1 && controller != self.controller {
            self.send_queue();
            self.controller = controller;
        }
    }

    /// Sends a byte to every controller.
    pub(super) fn send_to_all(&mut self, request: Request, byte: u8) {
        for controller in 0..Self::GEOMETRY.controllers {
            self.select(controller);
            self.send(request, byte);
        }
    }

    pub(super) fn instruction(&mut self, byte: u8) {
        self.send_to_all(Request::Instruction, byte);
    }

    /// Sends Clear Display or Return Home.
    pub(super) fn slow_instruction(&mut self, byte: u8) {
        self.instruction(byte);
        self.wait_us(const { Self::us(Wait::Clear) });
    }

    /// Fills glyph memory from the start of a slot.
    pub(super) fn upload(&mut self, slot: u8, rows: &[u8]) {
        self.instruction(SET_CGRAM | slot << 3);
        for &dots in rows {
            self.send_to_all(Request::Data, dots);
        }
        self.is_addressed = false;
    }
}
