//! What passes between a backpack and its display.

use crate::sim::module::{line::DATA, Module};

impl Module {
    /// All the pins of an expander change at once.
    pub(super) fn follow_backpack(&mut self, index: usize, now_ns: u64) {
        let (host, light) = self.backpacks[index].settle();
        self.light = light;
        self.drive(now_ns, |lines| *lines = host);
    }

    /// As [`follow_backpack`](Self::follow_backpack), for levels that are not the host's doing.
    pub(super) fn preset_backpack(&mut self, index: usize, now_ns: u64) {
        let settled = self.backpacks[index].settle();
        self.preset(now_ns, |module| (module.host, module.light) = settled);
    }

    pub(super) fn sample_backpack(&mut self, index: usize, now_ns: u64, pins: u16) -> u16 {
        let circuit = &self.backpacks[index];
        let (board, own) = (circuit.board, circuit.own_levels());
        let high = self.sample(now_ns, board.to_lines(pins) & DATA);
        ((own & !board.to_pins(DATA)) | board.to_pins(high)) & pins
    }

    pub(crate) fn switch_backpacks(&mut self, on: bool, now_ns: u64) {
        for index in 0..self.backpacks.len() {
            let circuit = &mut self.backpacks[index];
            if core::mem::replace(&mut circuit.powered, on) == on {
                continue;
            }
            circuit.chip.reset();
            circuit.addressed = false;
            let levels = self.levels();
            self.each(now_ns, |interface, panel, judge| {
                interface.is_enabled(levels) && interface.glitch(levels, panel, judge)
            });
            self.preset_backpack(index, now_ns);
        }
    }
}
