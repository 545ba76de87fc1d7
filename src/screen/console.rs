//! Writing to a screen as to a terminal.

use super::{pieces, Canvas, Screen};
use crate::{Charset, Unicode};
use core::fmt;

/// A writer that scrolls its [`Screen`] up to make room. See [`Screen::console`].
///
/// ```
/// use hd44780_kit::Screen;
///
/// let mut screen = Screen::<16, 2>::new();
/// for line in 1..=3 {
///     writeln!(screen.console(), "{line} ok")?;
/// }
/// assert_eq!((screen.get(0, 0), screen.get(0, 1)), (Some('2'), Some('3')));
/// # Ok::<(), core::fmt::Error>(())
/// ```
#[derive(Debug)]
pub struct Console<'a, const COLS: usize, const ROWS: usize, T = Unicode> {
    screen: &'a mut Screen<COLS, ROWS, T>,
    /// How many more rows may scroll away, if there is a limit.
    scrolls_left: Option<usize>,
}

impl<'a, const COLS: usize, const ROWS: usize, T: Charset> Console<'a, COLS, ROWS, T> {
    pub(super) fn new(screen: &'a mut Screen<COLS, ROWS, T>) -> Self {
        Self {
            screen,
            scrolls_left: None,
        }
    }

    /// Stops scrolling once the row where this console starts writing is at the top, and drops the
    /// rest of the text. Use it for a message whose start matters most, such as a panic's.
    ///
    /// ```
    /// use hd44780_kit::Screen;
    ///
    /// let mut screen = Screen::<16, 2>::new();
    /// writeln!(screen.console(), "Started")?;
    /// write!(screen.console().keep_start(), "Error {}: the sensor on the roof is not answering", 7)?;
    /// assert_eq!(screen.get(0, 0), Some('E'));
    /// # Ok::<(), core::fmt::Error>(())
    /// ```
    #[must_use]
    pub fn keep_start(mut self) -> Self {
        let (col, row) = self.screen.cursor();
        let row_is_full = usize::from(col) == COLS;
        self.scrolls_left = Some(usize::from(row) + usize::from(row_is_full));
        self
    }

    /// Writes text at the screen's cursor.
    pub fn write_str(&mut self, text: &str) {
        let mut unlimited = usize::MAX;
        let scrolls = self.scrolls_left.as_mut().unwrap_or(&mut unlimited);
        Canvas::for_text(self.screen).print(text, scrolls);
    }

    /// Makes `write!` work without importing `core::fmt::Write`.
    ///
    /// # Errors
    ///
    /// Only if a value fails to format itself.
    pub fn write_fmt(&mut self, args: fmt::Arguments<'_>) -> fmt::Result {
        pieces::write(args, &mut |text: &str| self.write_str(text))
    }
}
