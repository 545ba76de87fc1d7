//! Showing a fixed screen.

use super::{Cursor, Hd44780Small, WakeUp};
use crate::bus::Bus;
use crate::{Error, Fixed, Screen};
use embedded_hal::delay::DelayNs;

/// Showing a [`Screen`].
impl<B: Bus, D: DelayNs, P: Fixed> Hd44780Small<B, D, P> {
    /// Makes the display show `screen`, by sending the cells that have changed.
    ///
    /// It leaves the display's cursor where the screen's is, and hides a visible one while cells are
    /// written. It sends every cell after a direct write such as `write_str` or `clear`, after an
    /// error, and after another screen's flush. If nothing has changed it sends no cell, so it may
    /// then return `Ok` even if the display is unplugged.
    ///
    /// # Errors
    ///
    /// Only the [wiring errors](Error#wiring-errors).
    pub fn flush<const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLS, ROWS, P>,
    ) -> Result<(), Error<B::Error>> {
        self.wake_up_if_due();
        let hash = screen.write_changes(self.flushed, |col, row, code| {
            self.hide_cursor();
            self.go_to(Cursor { col, row });
            self.put(code);
        });
        self.flushed = Some(hash);
        let (col, row) = screen.cursor();
        self.go_to(Cursor { col, row });
        self.finish()
    }

    /// Moves the cursor, unless it is there already.
    fn go_to(&mut self, cursor: Cursor) {
        if self.wanted.cursor != cursor {
            self.move_to(cursor);
        }
    }

    /// Wakes the display from any state, without blanking it, and sends the whole screen. This
    /// undoes whatever noise or a power cut did. See [`Hd44780::refresh`](crate::Hd44780::refresh).
    ///
    /// # Errors
    ///
    /// Only the [wiring errors](Error#wiring-errors).
    pub fn refresh<const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLS, ROWS, P>,
    ) -> Result<(), Error<B::Error>> {
        self.due = self.due.max(WakeUp::AfterNoise);
        self.flush(screen)
    }
}
