//! Making the transfers that a chip's planner asks for, blocking or async.

use super::direct::Port;
use super::failure::failure;
use super::i2c_chip::I2cChip;
use super::transfer::{Chip, ReadChip, Transfer};
use crate::bus::{direct::send_as_runs, Bus, Progress, Queue, ReadBus, Request, Run};
use crate::{ConfigError, Error, Fixed};
use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorType, I2c};

impl<CHIP: Chip, I2C: ErrorType> I2cChip<CHIP, I2C> {
    /// Every first use of the bus is a `rest`, so that is where a wrong description is refused.
    fn check_description(&self) -> Result<(), Error<I2C::Error>> {
        // These are twice 0x20-0x27 and 0x38-0x3F. Other devices live there, so nothing is sent to
        // find out.
        let looks_doubled = matches!(self.address >> 4, 0x4 | 0x7);
        if self.address > 0x7F || (looks_doubled && !self.allows_any_address) {
            return Err(Error::EightBitAddress(self.address));
        }
        if self.wire.clock_ns == 0 {
            return Err(ConfigError::InvalidClock.into());
        }
        Ok(())
    }

    pub(super) fn plan_rest(
        &mut self,
        run: &Run<'_>,
        transfer: &mut Transfer,
    ) -> Result<Progress, Error<I2C::Error>> {
        self.check_description()?;
        Ok(self.chip.rest(&self.wire, run, transfer)?)
    }

    /// Takes note of how a transfer ended.
    fn conclude(&mut self, result: Result<(), I2C::Error>) -> Result<(), Error<I2C::Error>> {
        self.wire.is_broken = result.is_err();
        result.map_err(|source| failure(self.address, source))
    }
}

impl<CHIP: Chip, I2C: I2c> I2cChip<CHIP, I2C> {
    pub(super) fn perform(&mut self, transfer: &Transfer) -> Result<(), Error<I2C::Error>> {
        let result = match (transfer.bytes(), self.wire.buffer_for(transfer)) {
            ([], []) => return Ok(()),
            (bytes, []) => self.i2c.write(self.address, bytes),
            (bytes, buffer) if CHIP::HAS_REGISTERS => {
                self.i2c.write_read(self.address, bytes, buffer)
            }
            (_, buffer) => self.i2c.read(self.address, buffer),
        };
        self.conclude(result)
    }
}

impl<CHIP: Chip, I2C: I2c> Bus for I2cChip<CHIP, I2C> {
    #[inline(never)] // Its transfer and that of `rest` are then not on the stack together.
    fn write(
        &mut self,
        run: &Run<'_>,
        _: &mut impl DelayNs,
    ) -> Result<Progress, Error<I2C::Error>> {
        let mut transfer = Transfer::new();
        let progress = self.chip.write(&self.wire, run, &mut transfer);
        self.perform(&transfer).map(|()| progress)
    }

    #[inline(never)] // See `write`.
    fn rest(&mut self, run: &Run<'_>) -> Result<Progress, Error<I2C::Error>> {
        let mut transfer = Transfer::new();
        let progress = self.plan_rest(run, &mut transfer)?;
        self.perform(&transfer).map(|()| progress)
    }

    fn power_down(&mut self, run: &Run<'_>) -> Result<Progress, Error<I2C::Error>> {
        self.rest(run)
    }

    fn send_directly<P: Fixed>(
        &mut self,
        what: (Request, u8, u8),
        queue: &mut Queue,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<Self::Error>> {
        if let (Request::Rest, ..) = what {
            self.check_description()?;
        }
        let pace = &const { P::MODULE.pace() };
        let Some(encoder) = self.chip.bare_port() else {
            return send_as_runs(self, what, queue, pace, delay);
        };
        let mut port = Port {
            i2c: &mut self.i2c,
            address: self.address,
            batch: self.wire.batch,
            queue,
            result: Ok(()),
        };
        match what {
            (Request::Finish, ..) => port.transfer(),
            (Request::Rest, ..) => {
                encoder.check_fits_one_port()?;
                port.rest(encoder, &self.wire);
            }
            _ => port.write(encoder, &self.wire, what, pace.byte_ns()),
        }
        let result = port.result;
        self.conclude(result)
    }
}

impl<CHIP: ReadChip, I2C: I2c> ReadBus for I2cChip<CHIP, I2C> {
    fn read(&mut self, run: &Run<'_>, _: &mut impl DelayNs) -> Result<Progress, Error<I2C::Error>> {
        let mut transfer = Transfer::new();
        let progress = self.chip.read(&self.wire, run, &mut transfer);
        self.perform(&transfer).map(|()| progress)
    }
}

#[cfg(feature = "async")]
mod asynch {
    use super::{Chip, Error, I2cChip, Progress, ReadChip, Run, Transfer};
    use crate::bus::{AsyncBus, AsyncReadBus};
    use embedded_hal_async::i2c::I2c;

    impl<CHIP: Chip, I2C: I2c> I2cChip<CHIP, I2C> {
        async fn perform_async(&mut self, transfer: &Transfer) -> Result<(), Error<I2C::Error>> {
            if transfer.is_empty() {
                return Ok(());
            }
            // This stands if the future is dropped.
            self.wire.is_broken = true;
            let result = match (transfer.bytes(), self.wire.buffer_for(transfer)) {
                (bytes, []) => self.i2c.write(self.address, bytes).await,
                (bytes, buffer) if CHIP::HAS_REGISTERS => {
                    self.i2c.write_read(self.address, bytes, buffer).await
                }
                (_, buffer) => self.i2c.read(self.address, buffer).await,
            };
            self.conclude(result)
        }
    }

    impl<CHIP: Chip, I2C: I2c, D> AsyncBus<D> for I2cChip<CHIP, I2C> {
        async fn write(&mut self, run: &Run<'_>, _: &mut D) -> Result<Progress, Error<I2C::Error>> {
            let mut transfer = Transfer::new();
            let progress = self.chip.write(&self.wire, run, &mut transfer);
            self.perform_async(&transfer).await.map(|()| progress)
        }

        async fn rest(&mut self, run: &Run<'_>) -> Result<Progress, Error<I2C::Error>> {
            let mut transfer = Transfer::new();
            let progress = self.plan_rest(run, &mut transfer)?;
            self.perform_async(&transfer).await.map(|()| progress)
        }

        async fn power_down(&mut self, run: &Run<'_>) -> Result<Progress, Error<I2C::Error>> {
            AsyncBus::<D>::rest(self, run).await
        }
    }

    impl<CHIP: ReadChip, I2C: I2c, D> AsyncReadBus<D> for I2cChip<CHIP, I2C> {
        async fn read(&mut self, run: &Run<'_>, _: &mut D) -> Result<Progress, Error<I2C::Error>> {
            let mut transfer = Transfer::new();
            let progress = self.chip.read(&self.wire, run, &mut transfer);
            self.perform_async(&transfer).await.map(|()| progress)
        }
    }
}
