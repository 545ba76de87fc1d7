//! Lending a bus to a driver.

use super::{
    Bus, Costs, Hc595, I2cChip, Pace, Parallel, Progress, Queue, ReadBus, Request, Run, Width,
    Wiring,
};
use crate::module::controller::{Description, Settings};
use crate::{ConfigError, Error, Fixed};
use embedded_hal::delay::DelayNs;

/// Makes `&mut bus` a bus too, so that a driver can borrow it: `Hd44780::new(&mut bus, ..)`.
///
/// Every bus in this crate has this. For a bus of your own, write `impl Borrowable for MyBus {}`.
//
// It is opt-in so that it cannot clash with a user's own `impl Bus for &mut MyBus`.
pub trait Borrowable {}

impl<B: Borrowable> Borrowable for &mut B {}
impl<CHIP, I2C> Borrowable for I2cChip<CHIP, I2C> {}
impl<SPI> Borrowable for Hc595<SPI> {}
impl<const LINES: u8, RS, EN, DATA, RW, BL, EN2> Borrowable
    for Parallel<LINES, RS, EN, DATA, RW, BL, EN2>
{
}

impl<B: Wiring + Borrowable> Wiring for &mut B {
    type Error = B::Error;

    const WIDTH: Width = B::WIDTH;
    const HAS_TALL_FONT: bool = B::HAS_TALL_FONT;
    const CONTROLLER: Option<&'static Description> = B::CONTROLLER;

    fn override_settings(&self, settings: &mut Settings) -> Result<(), ConfigError> {
        B::override_settings(self, settings)
    }

    fn controllers(&self) -> u8 {
        B::controllers(self)
    }

    fn can_read(&self) -> bool {
        B::can_read(self)
    }

    fn costs(&self, pace: &Pace) -> Costs {
        B::costs(self, pace)
    }

    fn select_backlight(&mut self, on: bool) -> bool {
        B::select_backlight(self, on)
    }

    fn select_brightness(&mut self, brightness: u8) -> bool {
        B::select_brightness(self, brightness)
    }
}

impl<B: Bus + Borrowable> Bus for &mut B {
    fn write(
        &mut self,
        run: &Run<'_>,
        delay: &mut impl DelayNs,
    ) -> Result<Progress, Error<B::Error>> {
        B::write(self, run, delay)
    }

    fn rest(&mut self, run: &Run<'_>) -> Result<Progress, Error<B::Error>> {
        B::rest(self, run)
    }

    fn power_down(&mut self, run: &Run<'_>) -> Result<Progress, Error<B::Error>> {
        B::power_down(self, run)
    }

    const CAN_FAIL: bool = B::CAN_FAIL;
    const USES_QUEUE: bool = B::USES_QUEUE;

    fn send_directly<P: Fixed>(
        &mut self,
        what: (Request, u8, u8),
        queue: &mut Queue,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<Self::Error>> {
        B::send_directly::<P>(self, what, queue, delay)
    }
}

impl<B: ReadBus + Borrowable> ReadBus for &mut B {
    fn read(
        &mut self,
        run: &Run<'_>,
        delay: &mut impl DelayNs,
    ) -> Result<Progress, Error<B::Error>> {
        B::read(self, run, delay)
    }
}

#[cfg(feature = "async")]
impl<B: super::AsyncBus<D> + Borrowable, D> super::AsyncBus<D> for &mut B {
    async fn write(&mut self, run: &Run<'_>, delay: &mut D) -> Result<Progress, Error<B::Error>> {
        B::write(self, run, delay).await
    }

    async fn rest(&mut self, run: &Run<'_>) -> Result<Progress, Error<B::Error>> {
        B::rest(self, run).await
    }

    async fn power_down(&mut self, run: &Run<'_>) -> Result<Progress, Error<B::Error>> {
        B::power_down(self, run).await
    }
}

#[cfg(feature = "async")]
impl<B: super::AsyncReadBus<D> + Borrowable, D> super::AsyncReadBus<D> for &mut B {
    async fn read(&mut self, run: &Run<'_>, delay: &mut D) -> Result<Progress, Error<B::Error>> {
        B::read(self, run, delay).await
    }
}
