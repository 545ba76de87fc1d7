//! A round of a flush for a fixed screen, whose codes and slots were chosen when the firmware was built.

use super::record::{Pass, Phase};
use super::{Flush, CELLS_PER_POLL};
use crate::charset::repertoire::Repertoire;
use crate::module::Address;
use crate::protocol::{State, Step, Trust, Work};
use crate::screen::cell::Mark;

impl Flush<'_> {
    /// [`plan_any_text`](Self::plan_any_text), without the phases that give out slots.
    pub(super) fn plan_fixed(
        &mut self,
        repertoire: &Repertoire,
        state: &mut State,
        step: &mut Step,
    ) -> Work {
        let record = &mut *self.record;
        if record.needs_new_round(state, *self.has_begun) {
            let has_lost_slots = !state.wanted.glyph_slots.changed.is_empty();
            record.begin_round(state);
            if has_lost_slots || record.trust != Trust::Flushed {
                record.phase = Phase::Upload { row: 0 };
            }
            *self.has_begun = true;
            return Work::More;
        }
        self.record.phase = match self.record.phase {
            Phase::Upload { row } => self.upload_fixed(repertoire, row, state, step),
            Phase::Scan { cell, .. } => self.scan_fixed(repertoire, cell, state, step),
            Phase::Send(walk) => self.send(walk, state, step),
            _ => {
                state.follow_screen(self.record.cursor);
                return Work::Done;
            }
        };
        state.flushed = self.record.hash;
        Work::More
    }

    /// Sends the next rows. The glyphs lie side by side, so they go as one tall bitmap.
    fn upload_fixed(
        &mut self,
        repertoire: &Repertoire,
        mut row: u8,
        state: &mut State,
        step: &mut Step,
    ) -> Phase {
        let rows = repertoire.glyphs.as_flattened();
        while let Some(&dots) = rows.get(usize::from(row)) {
            let address = Address::Glyph(repertoire.first_slot() * 8 + row);
            if !state.plan_glyph_byte(address, dots, step) {
                return Phase::Upload { row };
            }
            self.record.hash.add(dots);
            row += 1;
        }
        scan_from(0)
    }

    fn scan_fixed(
        &mut self,
        repertoire: &Repertoire,
        first: u8,
        state: &State,
        step: &Step,
    ) -> Phase {
        let mut next = first;
        for cell in self.cells.get_mut(usize::from(first)..).unwrap_or(&mut []) {
            let code = cell.fixed_code(repertoire);
            let is_held = self.record.is_held(*cell, code);
            cell.set_code(code);
            if !is_held {
                cell.mark(Mark::Unsent);
                self.record.has_unsent = true;
            }
            next += 1;
            if step.is_polled() && next % CELLS_PER_POLL == 0 {
                return scan_from(next);
            }
        }
        match self.record.has_unsent {
            true => Phase::Send(self.begin_walk(Mark::Unsent, state)),
            false => Phase::Idle,
        }
    }
}

const fn scan_from(cell: u8) -> Phase {
    let pass = Pass::RomCodes;
    Phase::Scan { pass, cell }
}
