//! Making the transfers that a chip's planner asks for, blocking or async.

use super::direct::Port;
use super::failure::failure;
use super::i2c_chip::I2cChip;
use super::transfer::{Chip, ReadChip, Transfer};
use crate::bus::{whole, Bus, Progress, ReadBus, Run, Sending};
use crate::{ConfigError, Error, Fixed};
use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorType, I2c};

impl<CHIP: Chip, I2C: ErrorType> I2cChip<CHIP, I2C> {
    /// Every first use of the bus is a `rest`, so that is where a wrong description is refused.
    fn check_description(&self) -> Result<(), Error<I2C::Error>> {
        match self.address {
            0x40..=0x4F | 0x70..=0x7F if self.allows_any_address => {}
            // These are twice 0x20-0x27 and 0x38-0x3F. Other devices live there, so nothing is sent
            // to find out.
            0x40..=0x4F | 0x70.. => return Err(Error::EightBitAddress(self.address)),
            _ => {}
        }
        if self.wire.clock_ns == 0 {
            return Err(ConfigError::InvalidClock.into());
        }
        Ok(())
    }

    fn plan_rest(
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
    fn perform(&mut self, transfer: &Transfer) -> Result<(), Error<I2C::Error>> {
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

    fn write_and_wait<P: Fixed>(
        &mut self,
        to: (Sending, u8),
        bytes: &[u8],
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<I2C::Error>> {
        if to.0 == Sending::Rest {
            self.check_description()?;
        }
        let pace = &const { P::MODULE.pace() };
        let Some(encoder) = self.chip.bare_port() else {
            return whole::write(self, to, bytes, pace, delay);
        };
        let mut port = Port::new(&mut self.i2c, self.address, self.wire.batch);
        if to.0 == Sending::Rest {
            encoder.check_fits_one_port()?;
            port.rest(encoder, &self.wire);
        } else {
            port.write(encoder, &self.wire, to, bytes, pace.byte_ns());
        }
        let result = port.finish();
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
