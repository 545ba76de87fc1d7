//! Where the next character goes, and showing the cursor there.

use super::{Hd44780Small, WakeUp};
use crate::bus::{Bus, Request};
use crate::instruction::bits::{CLEAR, HOME, SET_DDRAM};
use crate::{Error, Fixed};
use embedded_hal::delay::DelayNs;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Cursor {
    /// A full row wraps only at the next character, so that a line end after it skips no row.
    pub col: u8,
    /// This is past the last row once a line end has led off the display.
    pub row: u8,
}

impl Cursor {
    pub const HOME: Self = Self { col: 0, row: 0 };
}

/// Clearing, and moving the cursor.
impl<B: Bus, D: DelayNs, P: Fixed> Hd44780Small<B, D, P> {
    /// Blanks the display and goes to (0, 0). This takes milliseconds, and can flicker.
    ///
    /// # Errors
    ///
    /// Only the [wiring errors](Error#wiring-errors).
    pub fn clear(&mut self) -> Result<(), Error<B::Error>> {
        self.flushed = None;
        self.go_home(CLEAR)
    }

    /// Goes to (0, 0).
    ///
    /// # Errors
    ///
    /// Only the [wiring errors](Error#wiring-errors).
    pub fn home(&mut self) -> Result<(), Error<B::Error>> {
        self.go_home(HOME)
    }

    /// Goes to a column and a row, both counted from 0.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidPosition`] if the display has no such cell. Otherwise the [wiring
    /// errors](Error#wiring-errors).
    pub fn set_cursor(&mut self, col: u8, row: u8) -> Result<(), Error<B::Error>> {
        if col >= Self::GEOMETRY.cols || row >= Self::GEOMETRY.rows {
            return Err(Error::InvalidPosition { col, row });
        }
        self.wake_up_if_due();
        self.move_to(Cursor { col, row });
        self.finish()
    }

    fn go_home(&mut self, instruction: u8) -> Result<(), Error<B::Error>> {
        self.wake_up_if_due();
        self.slow_instruction(instruction);
        // The address is sent again, because some displays do not home on a clear.
        self.move_to(Cursor::HOME);
        self.finish()
    }

    /// Moves the cursor. Its address is sent when it is needed.
    pub(super) fn move_to(&mut self, cursor: Cursor) {
        (self.wanted.cursor, self.is_addressed) = (cursor, false);
    }

    /// The cell that the next character goes to, unless text has run off the display.
    pub(super) fn next_cell(&self) -> Option<Cursor> {
        let Cursor { col, row } = self.wanted.cursor;
        let is_full = col >= Self::GEOMETRY.cols;
        let row = row + u8::from(is_full);
        let col = if is_full { 0 } else { col };
        (row < Self::GEOMETRY.rows).then_some(Cursor { col, row })
    }

    /// Writes a code at the cursor, and moves on in reading order.
    pub(super) fn put(&mut self, code: u8) {
        let Some(mut cell) = self.next_cell() else {
            return;
        };
        if !self.is_addressed {
            self.send_address(cell);
        }
        cell.col += 1;
        // The next cell in memory is elsewhere after a row, and after the left half of a split 16x1.
        self.is_addressed = cell.col != Self::GEOMETRY.cols && cell.col != Self::GEOMETRY.span_len;
        (self.wanted.cursor, self.flushed) = (cell, None);
        self.send(Request::Data, code);
    }

    pub(super) fn send_address(&mut self, Cursor { col, row }: Cursor) {
        let (span, offset) = Self::GEOMETRY.place_of(col, row);
        let start = const { Self::GEOMETRY.starts }
            .get(usize::from(span % 4))
            .copied();
        self.select(Self::GEOMETRY.controller(row));
        self.send(
            Request::Instruction,
            SET_DDRAM | (start.unwrap_or(0) + offset),
        );
    }

    /// Has a visible cursor show where the next character goes, or else in the last cell.
    pub(super) fn place_cursor(&mut self) {
        // After an error, the wake-up that is due comes first.
        if !self.wanted.shows_cursor() || self.wanted.due != WakeUp::NotDue {
            return;
        }
        // On a 40x4 it may have to change controllers.
        if Self::GEOMETRY.controllers > 1 {
            self.hide_cursor();
        }
        if !self.is_addressed || Self::GEOMETRY.controllers > 1 {
            let (col, row) = (Self::GEOMETRY.cols - 1, Self::GEOMETRY.rows - 1);
            self.send_address(self.next_cell().unwrap_or(Cursor { col, row }));
        }
        if !self.is_cursor_shown {
            self.send(Request::Instruction, self.wanted.control);
        }
        (self.is_addressed, self.is_cursor_shown) = (true, true);
    }

    /// Keeps a visible cursor from being seen to follow the writes, until the call ends.
    pub(super) fn hide_cursor(&mut self) {
        if core::mem::take(&mut self.is_cursor_shown) {
            self.instruction(self.wanted.control_without_cursor());
        }
    }
}
