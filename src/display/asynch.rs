//! The trait of the async driver.

// Naming the futures as `Send` would shut out single-threaded HALs. They are `Send` when the parts are.
#![allow(async_fn_in_trait)]

use crate::bus::AsyncBus;
use crate::{AsCanvas, Error, Hd44780Async};
use core::fmt::Debug;
use embedded_hal_async::delay::DelayNs;

/// [`TextDisplay`](crate::TextDisplay), awaited. It cannot be `dyn`.
pub trait AsyncTextDisplay {
    /// The HAL's error.
    type BusError: Debug;

    /// The columns and the rows.
    fn size(&self) -> (u8, u8);

    /// See [`TextDisplay::flush`](crate::TextDisplay::flush).
    async fn flush(&mut self, screen: &mut impl AsCanvas) -> Result<(), Error<Self::BusError>>;

    /// See [`TextDisplay::refresh`](crate::TextDisplay::refresh).
    async fn refresh(&mut self, screen: &mut impl AsCanvas) -> Result<(), Error<Self::BusError>>;

    /// See [`TextDisplay::write_at`](crate::TextDisplay::write_at).
    async fn write_at(&mut self, col: u8, row: u8, text: &str)
        -> Result<(), Error<Self::BusError>>;

    /// Blanks the display.
    async fn clear(&mut self) -> Result<(), Error<Self::BusError>>;

    /// Switches the backlight.
    async fn set_backlight(&mut self, on: bool) -> Result<(), Error<Self::BusError>>;
}

impl<B: AsyncBus<D>, D: DelayNs> AsyncTextDisplay for Hd44780Async<B, D> {
    type BusError = B::Error;

    fn size(&self) -> (u8, u8) {
        (self.geometry().cols(), self.geometry().rows())
    }

    async fn flush(&mut self, screen: &mut impl AsCanvas) -> Result<(), Error<B::Error>> {
        self.flush_canvas(screen.as_canvas(), false).await
    }

    async fn refresh(&mut self, screen: &mut impl AsCanvas) -> Result<(), Error<B::Error>> {
        self.flush_canvas(screen.as_canvas(), true).await
    }

    async fn write_at(&mut self, col: u8, row: u8, text: &str) -> Result<(), Error<B::Error>> {
        self.set_cursor(col, row).await?;
        self.write_str(text).await
    }

    async fn clear(&mut self) -> Result<(), Error<B::Error>> {
        Self::clear(self).await
    }

    async fn set_backlight(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        Self::set_backlight(self, on).await
    }
}
