//! The 74HC595: a shift register whose outputs are latched by chip select rising.

use std::sync::{Arc, Mutex};
use std::vec::Vec;

use embedded_hal::spi::{ErrorType, Operation, SpiDevice};

use super::{board::Board, chip::ExpanderChip, circuit::Circuit, handle::Backpack};
use crate::sim::clock::lock;
use crate::sim::module::line::{blend, Host};
use crate::sim::{Fault, Simulator};

/// A 74HC595 backpack, as an SPI device. Clones are handles on the same chip.
///
/// Its outputs start low and take the last byte of each transaction, which is one
/// [operation](Simulator::operations). It has no data output, so reads give 0 and shift 0 in.
/// Awaited, it suspends before every byte and before chip select rises, and dropping it there
/// latches what has been shifted in.
#[derive(Clone, Debug)]
pub struct Hc595 {
    backpack: Backpack,
    clock_hz: u32,
    log: Arc<Mutex<Vec<u8>>>,
}

#[derive(Debug, Default)]
struct ShiftRegister {
    shifted: u8,
    latch: u16,
}

impl ExpanderChip for ShiftRegister {
    fn reset(&mut self) {
        *self = Self::default();
    }

    fn pins(&self) -> Host {
        Host {
            high: self.latch,
            output: u8::MAX.into(),
            ..Host::UNWIRED
        }
    }

    fn set_outputs(&mut self, levels: u16, pins: u16) {
        blend(&mut self.latch, levels, pins);
    }

    fn write(&mut self, byte: u8) {
        self.shifted = byte;
    }

    fn deselect(&mut self) {
        self.latch = self.shifted.into();
    }
}

enum Step {
    Shift(u8),
    WaitNs(u32),
}

/// Chip select is low for as long as this lives.
struct Selected<'a>(&'a Hc595);

fn steps(operations: &mut [Operation<'_, u8>]) -> Vec<Step> {
    let mut steps = Vec::new();
    for operation in operations {
        let (read, write): (&mut [u8], Vec<u8>) = match operation {
            Operation::Read(read) => (read, Vec::new()),
            Operation::Write(write) => (&mut [], write.to_vec()),
            Operation::Transfer(read, write) => (read, write.to_vec()),
            Operation::TransferInPlace(both) => {
                let write = both.to_vec();
                (both, write)
            }
            Operation::DelayNs(ns) => {
                steps.push(Step::WaitNs(*ns));
                continue;
            }
        };
        read.fill(0);
        let padding = core::iter::repeat_n(0, read.len().saturating_sub(write.len()));
        steps.extend(write.into_iter().chain(padding).map(Step::Shift));
    }
    steps
}

impl Hc595 {
    /// Returns the bytes latched so far, oldest first, and forgets them.
    pub fn take_log(&self) -> Vec<u8> {
        core::mem::take(&mut lock(&self.log))
    }

    fn select(&self) -> Result<Selected<'_>, Fault> {
        self.backpack.display.clock().begin_operation().whole()?;
        Ok(Selected(self))
    }
}

impl Selected<'_> {
    fn take(&self, step: Step) {
        let clock = self.0.backpack.display.clock();
        match step {
            Step::Shift(byte) => {
                clock.begin_step();
                clock.advance_periods(u8::BITS.into(), self.0.clock_hz);
                self.0.backpack.change(|circuit| circuit.chip.write(byte));
            }
            Step::WaitNs(ns) => _ = clock.advance_ns(ns.into()),
        }
    }
}

impl Drop for Selected<'_> {
    fn drop(&mut self) {
        let latched = self.0.backpack.change(|circuit| {
            circuit.chip.deselect();
            circuit.powered.then(|| circuit.pins().high as u8)
        });
        lock(&self.0.log).extend(latched);
    }
}

impl ErrorType for Hc595 {
    type Error = Fault;
}

impl SpiDevice for Hc595 {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Fault> {
        let selected = self.select()?;
        steps(operations)
            .into_iter()
            .for_each(|step| selected.take(step));
        Ok(())
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::spi::SpiDevice for Hc595 {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Fault> {
        let selected = self.select()?;
        for step in steps(operations) {
            self.backpack.display.clock().suspend().await;
            selected.take(step);
        }
        self.backpack.display.clock().suspend().await;
        Ok(())
    }
}

impl Simulator {
    /// Puts this display behind a 74HC595.
    ///
    /// # Panics
    ///
    /// If `clock_hz` is 0, the board uses a pin over 7, or the panel has no parallel bus.
    #[must_use]
    pub fn hc595(&self, board: Board, clock_hz: u32) -> Hc595 {
        assert!(clock_hz > 0, "a bus cannot run at 0 Hz");
        Hc595 {
            backpack: Backpack::fit(self, Circuit::new(ShiftRegister::default(), board)),
            clock_hz,
            log: Arc::default(),
        }
    }
}
