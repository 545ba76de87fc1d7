//! Reading the display back, and comparing it with a screen's record.

use super::record::Phase;
use crate::charset::GlyphRef;
use crate::instruction::bits::FIVE_DOTS;
use crate::module::{Address, Location};
use crate::protocol::{Bitmap, Job, Query, State, Step, Work, SLOTS};
use crate::{Charset, Error, Screen};

/// What is to be read next.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Check {
    /// The counter comes first. Reading it takes no write, which a display that is half a byte out
    /// would take for some other instruction.
    Counter,
    Cell {
        col: u8,
        row: u8,
    },
    GlyphRow {
        slot: u8,
        controller: u8,
        row: u8,
    },
    Passed,
    /// The screen has no record of this display, so there is nothing to compare.
    NoRecord,
    Failed,
}

pub(crate) struct Verify<'a, const COLS: usize, const ROWS: usize, T> {
    screen: &'a Screen<COLS, ROWS, T>,
    check: Check,
    /// What the planned read should return, and the bits of it that count.
    expected: u8,
    mask: u8,
}

impl<'a, const COLS: usize, const ROWS: usize, T: Charset> Verify<'a, COLS, ROWS, T> {
    pub fn new(screen: &'a Screen<COLS, ROWS, T>) -> Self {
        Self {
            screen,
            check: Check::Counter,
            expected: 0,
            mask: 0,
        }
    }

    fn plan_cell(&mut self, col: u8, row: u8, state: &mut State, step: &mut Step) {
        let Some(cells) = self.screen.cells.get(usize::from(row)) else {
            return self.check_slot(0);
        };
        let Some(cell) = cells.get(usize::from(col)) else {
            self.check = Check::Cell {
                col: 0,
                row: row + 1,
            };
            return;
        };
        (self.expected, self.mask) = (cell.code(), u8::MAX);
        let location = Location {
            controller: state.geometry.controller(row),
            address: Address::Display(state.geometry.address(col, row)),
        };
        state.plan_memory_read(location, step);
    }

    fn plan_glyph_row(
        &mut self,
        slot: u8,
        controller: u8,
        row: u8,
        state: &mut State,
        step: &mut Step,
    ) {
        let rows = match T::LISTED {
            Some(repertoire) => repertoire.glyph(slot).copied(),
            None => self.screen.record.slots.glyph(slot).map(GlyphRef::rows),
        };
        let Some(rows) = &rows.filter(|_| controller < state.geometry.controllers) else {
            return self.check_slot(slot + 1);
        };
        let Some((address, dots)) = Bitmap { slot, rows }.row(row, state) else {
            self.check = Check::GlyphRow {
                slot,
                controller: controller + 1,
                row: 0,
            };
            return;
        };
        (self.expected, self.mask) = (dots, FIVE_DOTS);
        state.plan_memory_read(
            Location {
                controller,
                address,
            },
            step,
        );
    }

    fn check_slot(&mut self, slot: u8) {
        self.check = match slot {
            SLOTS.. => Check::Passed,
            _ => Check::GlyphRow {
                slot,
                controller: 0,
                row: 0,
            },
        };
    }
}

impl<const COLS: usize, const ROWS: usize, T: Charset> Job for Verify<'_, COLS, ROWS, T> {
    fn plan(&mut self, state: &mut State, step: &mut Step) -> Work {
        match self.check {
            Check::Counter => {
                let counter = state.registers.counter.map(|counter| counter.address);
                (self.expected, self.mask) = match counter {
                    Some(at @ Address::Display(address)) if state.geometry.memory.has(at) => {
                        (address, u8::MAX)
                    }
                    _ => (0, 0),
                };
                state.plan_status_read(step);
            }
            Check::Cell { .. } if state.plan_hidden_cursor(step) => {}
            Check::Cell { col, row } => self.plan_cell(col, row, state, step),
            Check::GlyphRow {
                slot,
                controller,
                row,
            } => self.plan_glyph_row(slot, controller, row, state, step),
            Check::Passed | Check::NoRecord | Check::Failed => return Work::Done,
        }
        Work::More
    }
}

impl<const COLS: usize, const ROWS: usize, T: Charset> Query for Verify<'_, COLS, ROWS, T> {
    type Output = bool;

    fn begin<E>(&mut self, state: &mut State) -> Result<(), Error<E>> {
        self.screen.shape().begin(false, state)?;
        let record = &self.screen.record;
        let is_current = record.phase == Phase::Idle && state.wanted.glyph_slots.changed.is_empty();
        if !(state.is_in_step() && record.describes(state) && is_current) {
            self.check = Check::NoRecord;
        }
        Ok(())
    }

    fn leaves_controller_alone(&self) -> bool {
        self.check == Check::Failed
    }

    fn answer(&mut self, state: &mut State, byte: u8) {
        if (byte ^ self.expected) & self.mask != 0 {
            state.note_wrong_answer();
            self.check = Check::Failed;
        }
        match &mut self.check {
            Check::Counter => {
                state.registers.counter = None;
                self.check = Check::Cell { col: 0, row: 0 };
            }
            Check::Cell { col, .. } => *col += 1,
            Check::GlyphRow { row, .. } => *row += 1,
            Check::Passed | Check::NoRecord | Check::Failed => {}
        }
    }

    fn finish<E>(self) -> Result<bool, Error<E>> {
        Ok(self.check == Check::Passed)
    }
}
