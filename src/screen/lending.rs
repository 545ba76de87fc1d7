//! Getting a canvas that is ready for text, without linking tables that the firmware cannot need.
//!
//! The Unicode tables are needed only if firmware has a screen for any text, and also draws text.
//! A `Screen` knows its kind from its type. A `Canvas` does not, so it also asks
//! [`has_any_text_screen`].

use super::lent::has_any_text_screen;
use super::{Canvas, Screen};
use crate::Charset;

/// What widgets and menus draw on: a [`Screen`] or a [`Canvas`].
pub trait AsCanvas {
    /// Borrows it as a canvas.
    fn as_canvas(&mut self) -> Canvas<'_>;

    /// False for a fixed screen.
    #[doc(hidden)]
    #[inline]
    fn shows_any_text(&mut self) -> bool
    where
        Self: Sized,
    {
        self.as_canvas().is_for_any_text()
    }
}

impl<const COLS: usize, const ROWS: usize, T: Charset> AsCanvas for Screen<COLS, ROWS, T> {
    fn as_canvas(&mut self) -> Canvas<'_> {
        self.canvas()
    }

    fn shows_any_text(&mut self) -> bool {
        T::LISTED.is_none()
    }
}

impl AsCanvas for Canvas<'_> {
    fn as_canvas(&mut self) -> Canvas<'_> {
        Canvas {
            cells: self.cells,
            cols: self.cols,
            rows: self.rows,
            fonts: self.fonts,
            listed: self.listed,
            record: self.record,
        }
    }
}

impl<'a> Canvas<'a> {
    #[inline]
    pub(super) fn is_for_any_text(&self) -> bool {
        self.listed.is_none() && has_any_text_screen()
    }

    /// Borrows a canvas whose [`fonts`](Self::fonts) can read text.
    #[inline]
    pub(crate) fn for_text(target: &'a mut impl AsCanvas) -> Self {
        let is_any_text = target.shows_any_text();
        let canvas = target.as_canvas();
        canvas.fonts.use_text(is_any_text, canvas.listed);
        canvas
    }

    /// Borrows a canvas that can show the characters which widgets draw with.
    #[inline]
    pub(crate) fn for_widget(target: &'a mut impl AsCanvas) -> Self {
        let is_any_text = target.shows_any_text();
        let canvas = target.as_canvas();
        if is_any_text {
            canvas.record.edited |= canvas.fonts.use_widgets();
        }
        canvas
    }
}
