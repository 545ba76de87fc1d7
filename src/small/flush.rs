//! Showing a fixed screen.

use super::{Cursor, Hd44780Small, WakeUp};
use crate::bus::{Bus, Request};
use crate::{AsCanvas, Canvas, Error, Fixed, Screen};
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
        self.show(screen)
    }

    /// A flush, or a refresh if it `heals`, of a screen of any size and kind.
    pub(crate) fn flush_canvas(
        &mut self,
        mut canvas: Canvas<'_>,
        heals: bool,
    ) -> Result<(), Error<B::Error>> {
        canvas.shape().check_size(&Self::GEOMETRY)?;
        if heals {
            self.suspect_noise();
        }
        self.show(&mut canvas)
    }

    fn suspect_noise(&mut self) {
        self.wanted.due = self.wanted.due.max(WakeUp::AfterNoise);
    }

    #[inline(never)] // Beside its caller's screen, an AVR would reach its variables slowly.
    fn show(&mut self, screen: &mut impl AsCanvas) -> Result<(), Error<B::Error>> {
        let mut screen = screen.as_canvas();
        self.wake_up_if_due();
        let hash = screen.write_changes::<P>(self.flushed, |start, code| {
            if let Some((col, row)) = start {
                self.hide_cursor();
                self.send_address(Cursor { col, row });
                self.is_addressed = false;
            }
            self.send(Request::Data, code);
        });
        self.flushed = Some(hash);
        let (col, row) = screen.cursor();
        if self.wanted.cursor != (Cursor { col, row }) {
            self.move_to(Cursor { col, row });
        }
        self.finish()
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
        self.suspect_noise();
        self.flush(screen)
    }
}
