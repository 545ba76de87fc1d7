//! Addresses and instructions, as a datasheet gives them.

use super::prelude::*;
use crate::hash::Hash;
use crate::instruction::{Instruction, Register};
use crate::module::Address;
use crate::protocol::{Execute, RawCommand};

/// Addresses and instructions.
impl<B: Bus, D: DelayNs> Hd44780<B, D> {
    /// Goes to an address in display memory, whether or not the display shows it.
    ///
    /// Text then follows the memory and does not wrap, until a line end, `set_cursor`, `home` or
    /// `clear`. On a 40x4 the address is in the half that has the cursor.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidAddress`] if the controller has no memory there. Otherwise the [wiring
    /// errors](Error#wiring-errors).
    pub fn set_ddram_address(&mut self, address: u8) -> Result<(), Error<B::Error>> {
        self.call(
            |state| state.set_address(Address::Display(address)),
            &mut NoJob,
        )
    }

    /// Goes to an address in glyph memory, from 0x00 to 0x3F.
    ///
    /// [`write_bytes`](Self::write_bytes) then writes rows of dots, and the slots that it touches
    /// become yours, as after `define_glyph`. Text, or any move of the cursor, returns to display
    /// memory.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidAddress`] if the controller has no memory there. Otherwise the [wiring
    /// errors](Error#wiring-errors).
    pub fn set_cgram_address(&mut self, address: u8) -> Result<(), Error<B::Error>> {
        self.call(
            |state| state.set_address(Address::Glyph(address)),
            &mut NoJob,
        )
    }

    /// Executes one of the HD44780's instructions, and keeps track of what it does.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidAddress`] for an address outside the memory. [`Error::Config`] for a read,
    /// or for a function set that contradicts the wiring or the module. Otherwise the [wiring
    /// errors](Error#wiring-errors).
    pub fn execute(&mut self, instruction: Instruction) -> Result<(), Error<B::Error>> {
        let job = &mut Execute {
            instruction,
            planned: &mut 0,
        };
        self.call(|state| state.execute(instruction, B::HAS_TALL_FONT), job)
    }

    /// Sends a maker's own command, with nothing between its bytes.
    ///
    /// Each byte is given the usual execution time and `execution_us` more, up to two seconds. Both
    /// halves of a 40x4 get it.
    ///
    /// The driver assumes that the command ends in the ordinary instruction set, and that it
    /// changes neither the bus width, the lines, the text, the glyphs, the modes nor the shift.
    /// It does send the cursor's address again. It does not remember the command, so `refresh`
    /// cannot restore it after a power cut. For a setting that must last, describe
    /// the [controller](crate::controller).
    ///
    /// ```
    /// # use embedded_hal::delay::DelayNs;
    /// # use hd44780_kit::{bus::Bus, Error, Hd44780};
    /// use hd44780_kit::instruction::Register::{Data, Instruction};
    ///
    /// /// Lights the first of an ST7032's icons, on a two-row module on I²C.
    /// fn show_icon<B: Bus>(lcd: &mut Hd44780<B, impl DelayNs>) -> Result<(), Error<B::Error>> {
    ///     let bytes = [
    ///         (Instruction, 0x39), // the extended set
    ///         (Instruction, 0x5E), // icons on, with the default booster and contrast
    ///         (Instruction, 0x40), // icon address 0
    ///         (Data, 0x10),
    ///         (Instruction, 0x38), // the ordinary set
    ///     ];
    ///     lcd.send_command(&bytes, 0)
    /// }
    /// ```
    ///
    /// # Errors
    ///
    /// Only the [wiring errors](Error#wiring-errors).
    pub fn send_command(
        &mut self,
        bytes: &[(Register, u8)],
        execution_us: u32,
    ) -> Result<(), Error<B::Error>> {
        self.call(
            no_change,
            &mut RawCommand {
                bytes,
                execution_us,
                planned: &mut 0,
            },
        )
    }
}

/// Addresses and instructions.
#[cfg(feature = "async")]
impl<B: AsyncBus<D>, D: AsyncDelayNs> Hd44780Async<B, D> {
    /// Goes to an address in display memory, whether or not the display shows it. See
    /// [`Hd44780::set_ddram_address`].
    ///
    /// # Errors
    ///
    /// [`Error::InvalidAddress`] if the controller has no memory there. Otherwise the [wiring
    /// errors](Error#wiring-errors).
    pub async fn set_ddram_address(&mut self, address: u8) -> Result<(), Error<B::Error>> {
        self.call(
            |state| state.set_address(Address::Display(address)),
            &mut NoJob,
        )
        .await
    }

    /// Goes to an address in glyph memory, from 0x00 to 0x3F. See [`Hd44780::set_cgram_address`].
    ///
    /// # Errors
    ///
    /// [`Error::InvalidAddress`] if the controller has no memory there. Otherwise the [wiring
    /// errors](Error#wiring-errors).
    pub async fn set_cgram_address(&mut self, address: u8) -> Result<(), Error<B::Error>> {
        self.call(
            |state| state.set_address(Address::Glyph(address)),
            &mut NoJob,
        )
        .await
    }

    /// Executes one of the HD44780's instructions, and keeps track of what it does. See
    /// [`Hd44780::execute`].
    ///
    /// # Errors
    ///
    /// [`Error::InvalidAddress`] for an address outside the memory. [`Error::Config`] for a read,
    /// or for a function set that contradicts the wiring or the module. Otherwise the [wiring
    /// errors](Error#wiring-errors).
    pub async fn execute(&mut self, instruction: Instruction) -> Result<(), Error<B::Error>> {
        let job = &mut Execute {
            instruction,
            planned: &mut 0,
        };
        self.call(|state| state.execute(instruction, B::HAS_TALL_FONT), job)
            .await
    }

    /// Sends a maker's own command, with nothing between its bytes. See [`Hd44780::send_command`].
    ///
    /// # Errors
    ///
    /// Only the [wiring errors](Error#wiring-errors).
    pub async fn send_command(
        &mut self,
        bytes: &[(Register, u8)],
        execution_us: u32,
    ) -> Result<(), Error<B::Error>> {
        self.call(
            no_change,
            &mut RawCommand {
                bytes,
                execution_us,
                planned: &mut 0,
            },
        )
        .await
    }
}

/// Addresses and instructions.
impl<B: Bus, D: DelayNs> Hd44780Polled<B, D> {
    /// Goes to an address in display memory, whether or not the display shows it. See
    /// [`Hd44780::set_ddram_address`].
    ///
    /// # Errors
    ///
    /// `WouldBlock` until it is done. [`Error::InvalidAddress`] if the controller has no memory
    /// there. Otherwise the [wiring errors](Error#wiring-errors).
    pub fn set_ddram_address(
        &mut self,
        now_us: u32,
        address: u8,
    ) -> nb::Result<(), Error<B::Error>> {
        self.set_address(now_us, Address::Display(address))
    }

    /// Goes to an address in glyph memory, from 0x00 to 0x3F. See [`Hd44780::set_cgram_address`].
    ///
    /// # Errors
    ///
    /// `WouldBlock` until it is done. [`Error::InvalidAddress`] if the controller has no memory
    /// there. Otherwise the [wiring errors](Error#wiring-errors).
    pub fn set_cgram_address(
        &mut self,
        now_us: u32,
        address: u8,
    ) -> nb::Result<(), Error<B::Error>> {
        self.set_address(now_us, Address::Glyph(address))
    }

    /// Executes one of the HD44780's instructions, and keeps track of what it does. See
    /// [`Hd44780::execute`].
    ///
    /// # Errors
    ///
    /// `WouldBlock` until it is done. [`Error::InvalidAddress`] for an address outside the memory.
    /// [`Error::Config`] for a read, or for a function set that contradicts the wiring or the
    /// module. Otherwise the [wiring errors](Error#wiring-errors).
    pub fn execute(
        &mut self,
        now_us: u32,
        instruction: Instruction,
    ) -> nb::Result<(), Error<B::Error>> {
        self.begin(Call::Execute(instruction), |state, _| {
            state.execute(instruction, B::HAS_TALL_FONT)
        })?;
        let mut planned = self.planned.bytes;
        let polled = self.poll(
            now_us,
            &mut Execute {
                instruction,
                planned: &mut planned,
            },
        );
        self.planned.bytes = planned;
        polled
    }

    /// Sends a maker's own command, with nothing between its bytes. See [`Hd44780::send_command`].
    ///
    /// # Errors
    ///
    /// `WouldBlock` until it is done. Otherwise the [wiring errors](Error#wiring-errors).
    pub fn send_command(
        &mut self,
        now_us: u32,
        bytes: &[(Register, u8)],
        execution_us: u32,
    ) -> nb::Result<(), Error<B::Error>> {
        let mut hash = Hash::START;
        for &(register, byte) in bytes {
            hash.add_all(&[register as u8, byte]);
        }
        self.begin(Call::SendCommand(hash, execution_us), |_, _| Ok(()))?;
        let mut planned = self.planned.bytes;
        let polled = self.poll(
            now_us,
            &mut RawCommand {
                bytes,
                execution_us,
                planned: &mut planned,
            },
        );
        self.planned.bytes = planned;
        self.planned.needs_wake_up_if_left = planned > 0;
        polled
    }

    fn set_address(&mut self, now_us: u32, address: Address) -> nb::Result<(), Error<B::Error>> {
        self.begin(Call::SetAddress(address), |state, _| {
            state.set_address(address)
        })?;
        self.poll(now_us, &mut NoJob)
    }
}
