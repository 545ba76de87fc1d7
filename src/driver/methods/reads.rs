//! Reading the display. The polled driver does not read.

#[cfg(feature = "async")]
use super::prelude::{AsyncDelayNs, Hd44780Async};
use super::prelude::{DelayNs, Error, Hd44780};
#[cfg(feature = "async")]
use crate::bus::AsyncReadBus;
use crate::bus::ReadBus;
use crate::instruction::Status;
use crate::module::Address;
use crate::protocol::{ReadMemory, ReadStatus, SelfTest};
use crate::screen::Verify;
use crate::{Charset, Screen};

/// Reading the display.
impl<B: ReadBus, D: DelayNs> Hd44780<B, D> {
    /// Reads the busy flag and the address counter.
    ///
    /// The driver has already waited for its last instruction, so a flag that is set means a fault.
    ///
    /// # Errors
    ///
    /// [`ConfigError::NoReadLine`](crate::ConfigError::NoReadLine) on a backpack without R/W.
    /// Otherwise the [wiring errors](Error#wiring-errors).
    pub fn read_status(&mut self) -> Result<Status, Error<B::Error>> {
        self.ask(ReadStatus::default())
    }

    /// Fills `buffer` from display memory, going upwards from `address` in the controller's order.
    ///
    /// The cursor stays where it was. On a 40x4 this reads the half that has the cursor.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidAddress`] if the controller has no memory there.
    /// [`ConfigError::NoReadLine`](crate::ConfigError::NoReadLine) on a backpack without R/W.
    /// Otherwise the [wiring errors](Error#wiring-errors).
    pub fn read_ddram(&mut self, address: u8, buffer: &mut [u8]) -> Result<(), Error<B::Error>> {
        let address = Address::Display(address);
        self.ask(ReadMemory { address, buffer })
    }

    /// Fills `buffer` from glyph memory, where slot `n` starts at address `8 * n`.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidAddress`] if the controller has no memory there.
    /// [`ConfigError::NoReadLine`](crate::ConfigError::NoReadLine) on a backpack without R/W.
    /// Otherwise the [wiring errors](Error#wiring-errors).
    pub fn read_cgram(&mut self, address: u8, buffer: &mut [u8]) -> Result<(), Error<B::Error>> {
        let address = Address::Glyph(address);
        self.ask(ReadMemory { address, buffer })
    }

    /// Checks the wiring by setting addresses and reading them back. It writes no memory, so the
    /// text stays as it was. It cannot find RS stuck low.
    ///
    /// # Errors
    ///
    /// The fault that it found: [`Error::NoAnswer`], [`Error::StuckLine`] or
    /// [`Error::WrongAnswer`]. [`ConfigError::NoReadLine`](crate::ConfigError::NoReadLine) on a
    /// backpack without R/W. Otherwise the [wiring errors](Error#wiring-errors).
    pub fn self_test(&mut self) -> Result<(), Error<B::Error>> {
        self.ask(SelfTest::default())
    }

    /// Reads back whether the display still holds the text and the glyphs that were last flushed
    /// from `screen`.
    ///
    /// If it finds a difference, the next flush waits for the supply, wakes the display and sends
    /// everything. The answer is also false, without any reading, when something else has been
    /// written since that flush or a call has failed.
    ///
    /// Modes cannot be read, so noise that changed only those goes unseen.
    ///
    /// # Errors
    ///
    /// [`Error::WrongScreenSize`] if the screen is not the size of the module.
    /// [`ConfigError::NoReadLine`](crate::ConfigError::NoReadLine) on a backpack without R/W.
    /// Otherwise the [wiring errors](Error#wiring-errors).
    pub fn verify<const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &Screen<COLS, ROWS, impl Charset>,
    ) -> Result<bool, Error<B::Error>> {
        self.ask(Verify::new(screen))
    }
}

/// Reading the display.
#[cfg(feature = "async")]
impl<B: AsyncReadBus<D>, D: AsyncDelayNs> Hd44780Async<B, D> {
    /// Reads the busy flag and the address counter. See [`Hd44780::read_status`].
    ///
    /// # Errors
    ///
    /// [`ConfigError::NoReadLine`](crate::ConfigError::NoReadLine) on a backpack without R/W.
    /// Otherwise the [wiring errors](Error#wiring-errors).
    pub async fn read_status(&mut self) -> Result<Status, Error<B::Error>> {
        self.ask(ReadStatus::default()).await
    }

    /// Fills `buffer` from display memory, going upwards from `address` in the controller's order.
    /// See [`Hd44780::read_ddram`].
    ///
    /// # Errors
    ///
    /// [`Error::InvalidAddress`] if the controller has no memory there.
    /// [`ConfigError::NoReadLine`](crate::ConfigError::NoReadLine) on a backpack without R/W.
    /// Otherwise the [wiring errors](Error#wiring-errors).
    pub async fn read_ddram(
        &mut self,
        address: u8,
        buffer: &mut [u8],
    ) -> Result<(), Error<B::Error>> {
        let address = Address::Display(address);
        self.ask(ReadMemory { address, buffer }).await
    }

    /// Fills `buffer` from glyph memory, where slot `n` starts at address `8 * n`. See
    /// [`Hd44780::read_cgram`].
    ///
    /// # Errors
    ///
    /// [`Error::InvalidAddress`] if the controller has no memory there.
    /// [`ConfigError::NoReadLine`](crate::ConfigError::NoReadLine) on a backpack without R/W.
    /// Otherwise the [wiring errors](Error#wiring-errors).
    pub async fn read_cgram(
        &mut self,
        address: u8,
        buffer: &mut [u8],
    ) -> Result<(), Error<B::Error>> {
        let address = Address::Glyph(address);
        self.ask(ReadMemory { address, buffer }).await
    }

    /// Checks the wiring by setting addresses and reading them back. It writes no memory, so the
    /// text stays as it was. See [`Hd44780::self_test`].
    ///
    /// # Errors
    ///
    /// The fault that it found: [`Error::NoAnswer`], [`Error::StuckLine`] or
    /// [`Error::WrongAnswer`]. [`ConfigError::NoReadLine`](crate::ConfigError::NoReadLine) on a
    /// backpack without R/W. Otherwise the [wiring errors](Error#wiring-errors).
    pub async fn self_test(&mut self) -> Result<(), Error<B::Error>> {
        self.ask(SelfTest::default()).await
    }

    /// Reads back whether the display still holds the text and the glyphs that were last flushed
    /// from `screen`. See [`Hd44780::verify`].
    ///
    /// # Errors
    ///
    /// [`Error::WrongScreenSize`] if the screen is not the size of the module.
    /// [`ConfigError::NoReadLine`](crate::ConfigError::NoReadLine) on a backpack without R/W.
    /// Otherwise the [wiring errors](Error#wiring-errors).
    pub async fn verify<const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &Screen<COLS, ROWS, impl Charset>,
    ) -> Result<bool, Error<B::Error>> {
        self.ask(Verify::new(screen)).await
    }
}
