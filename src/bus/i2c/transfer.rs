//! One I²C transfer, planned without making it.
//!
//! The traits are sealed by being unreachable from outside the crate.

use crate::bus::expander::Encoder;
use crate::bus::{Costs, Pace, Progress, Run, Width};
use crate::module::controller::{Description, Settings};
use crate::ConfigError;
use heapless::Vec;

/// A register, an RS set-up, and a row of 40 characters at four bytes each. A transfer is built on
/// the stack, so an AVR's holds a row of 20.
pub(super) const LONGEST_TRANSFER: u8 = if cfg!(target_arch = "avr") { 84 } else { 164 };
/// Eight bits and an acknowledge.
const CLOCKS_PER_BYTE: u32 = 9;
const START_AND_STOP_CLOCKS: u32 = 2;

/// A write, then a read. Either may be empty.
#[derive(Debug)]
pub struct Transfer {
    /// How many bytes to read.
    pub(super) reads: u8,
    bytes: Vec<u8, { LONGEST_TRANSFER as usize }>,
}

impl Transfer {
    pub(super) const fn new() -> Self {
        Self {
            reads: 0,
            bytes: Vec::new(),
        }
    }

    /// Adds a byte. Planners stop at the batch length, so there is always room.
    pub(super) fn push(&mut self, byte: u8) {
        let _ = self.bytes.push(byte);
    }

    pub(super) fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    #[cfg(feature = "async")]
    pub(super) fn is_empty(&self) -> bool {
        self.reads == 0 && self.bytes.is_empty()
    }
}

/// What a chip's planner knows about the I²C bus.
#[derive(Debug)]
pub struct Wire {
    /// The shortest period of the clock. This is 0 if the stated frequency is invalid.
    pub(super) clock_ns: u32,
    /// The most bytes in a transfer.
    pub(super) batch: u8,
    /// Whether the last transfer failed or was dropped, so that the chip took an unknown part of it.
    pub(super) is_broken: bool,
    received: [u8; 2],
}

impl Wire {
    #[inline] // A constant frequency is then divided at compile time.
    pub(super) const fn new(clock_hz: u32) -> Self {
        Self {
            clock_ns: Self::clock_ns(clock_hz),
            batch: LONGEST_TRANSFER,
            is_broken: false,
            received: [0; 2],
        }
    }

    #[inline]
    pub(super) const fn clock_ns(clock_hz: u32) -> u32 {
        match clock_hz {
            1_000..=1_000_000 => 1_000_000_000 / clock_hz,
            _ => 0,
        }
    }

    /// The least time that some bytes take in a transfer.
    pub(super) const fn bytes_ns(&self, bytes: u8) -> u32 {
        bytes as u32 * CLOCKS_PER_BYTE * self.clock_ns
    }

    /// The least time of a whole transfer of `bytes`, of which the address is one.
    pub(super) const fn transfer_ns(&self, bytes: u8) -> u32 {
        self.bytes_ns(bytes) + START_AND_STOP_CLOCKS * self.clock_ns
    }

    /// How many bytes it takes to fill a time, up to 255.
    pub(super) fn bytes_in(&self, ns: u32) -> u8 {
        // The answer is small, and counting up to it spares small chips the division routine.
        (0..u8::MAX)
            .find(|&bytes| self.bytes_ns(bytes) >= ns)
            .unwrap_or(u8::MAX)
    }

    /// Where the bytes that a transfer reads are to go.
    pub(super) fn buffer_for(&mut self, transfer: &Transfer) -> &mut [u8] {
        let buffer = self.received.get_mut(..usize::from(transfer.reads));
        buffer.unwrap_or(&mut [])
    }

    /// What the last read returned, with its first byte lowest.
    pub(super) const fn received(&self) -> u16 {
        u16::from_le_bytes(self.received)
    }
}

/// Turns the calls of a bus into transfers, for one kind of chip. Each method is as in
/// [`Wiring`](crate::bus::Wiring) or [`Bus`](crate::bus::Bus), and plans at most one transfer.
pub trait Chip {
    const WIDTH: Width;
    const CONTROLLER: Option<&'static Description> = None;
    /// Whether a read starts by naming a register.
    const HAS_REGISTERS: bool = false;

    fn override_settings(&self, _: &mut Settings) -> Result<(), ConfigError> {
        Ok(())
    }

    fn controllers(&self) -> u8 {
        1
    }

    fn can_read(&self) -> bool {
        false
    }

    fn select_backlight(&mut self, _on: bool) -> bool {
        false
    }

    /// The encoder of a chip whose every byte goes straight to its pins.
    fn bare_port(&mut self) -> Option<&mut Encoder> {
        None
    }

    fn costs(&self, wire: &Wire, pace: &Pace) -> Costs;

    /// Plans a `rest` or a `power_down`, as the run's action says.
    fn rest(
        &mut self,
        wire: &Wire,
        run: &Run<'_>,
        transfer: &mut Transfer,
    ) -> Result<Progress, ConfigError>;

    fn write(&mut self, wire: &Wire, run: &Run<'_>, transfer: &mut Transfer) -> Progress;
}

pub trait ReadChip: Chip {
    fn read(&mut self, wire: &Wire, run: &Run<'_>, transfer: &mut Transfer) -> Progress;
}
