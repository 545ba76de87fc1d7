//! A 74HC595 on SPI.

use super::expander::{Edge, Encoder, HasSparePins};
use super::{Bus, PinMap, Progress, Run, SparePin, Width, Wiring};
use crate::{ConfigError, Error};
use embedded_hal::delay::DelayNs;
use embedded_hal::spi::{ErrorType, SpiDevice};

/// A 74HC595 shift register on an `SpiDevice` (mode 0, most significant bit first), with its latch
/// on chip select. It is wired as on Adafruit's backpack unless [`with_map`](Self::with_map) says
/// otherwise.
///
/// The driver times the display with its delay, so the SPI clock's speed does not matter.
#[derive(Debug)]
pub struct Hc595<SPI> {
    spi: SPI,
    encoder: Encoder,
    stage: RestStage,
}

impl<SPI> Hc595<SPI> {
    /// Takes the SPI device. Nothing is sent yet.
    pub const fn new(spi: SPI) -> Self {
        Self {
            spi,
            encoder: Encoder::new(PinMap::HC595_ADAFRUIT),
            stage: RestStage::Wait,
        }
    }

    /// Selects the pin map of another board.
    #[must_use]
    pub const fn with_map(mut self, map: PinMap) -> Self {
        self.encoder.map = map;
        self
    }

    /// Hands the SPI device back.
    pub fn release(self) -> SPI {
        self.spi
    }

    fn plan_write(&mut self, run: &Run<'_>) -> Progress {
        let pace = run.pace();
        match self.encoder.next(run) {
            Edge::Select => Progress::new(0, pace.setup_ns()),
            Edge::Rise => Progress::new(0, pace.high_ns()),
            Edge::Fall => Progress::new(0, pace.low_ns()),
            Edge::LastFall => Progress::new(1, run.after_strobe_ns()),
        }
    }

    /// Plans a `rest` or a `power_down`. Returns whether the port is to be written.
    fn plan_rest(&mut self, run: &Run<'_>) -> Result<(bool, Progress), ConfigError> {
        self.encoder.check_fits_one_port()?;
        let (pace, done) = (run.pace(), Progress::new(1, run.execution_ns()));
        Ok(match run.stage(self.stage) {
            RestStage::Wait => {
                self.stage = RestStage::LowerEnable;
                (false, Progress::new(0, pace.high_ns()))
            }
            RestStage::LowerEnable => {
                self.stage = RestStage::LowerOtherLines;
                // The chip cannot be read. Unless a transfer broke off mid-byte, it holds the last
                // value or the one before, and the last with E low is a safe step from either.
                self.encoder.lower_enable(self.encoder.port, run);
                (true, Progress::new(0, pace.low_ns()))
            }
            RestStage::LowerOtherLines => {
                self.stage = RestStage::default();
                (self.encoder.lower_other_lines(run), done)
            }
        })
    }

    fn port(&self) -> [u8; 1] {
        [self.encoder.port as u8]
    }
}

#[derive(Clone, Copy, Debug, Default)]
enum RestStage {
    /// An abandoned call may have raised E a moment ago.
    #[default]
    Wait,
    LowerEnable,
    LowerOtherLines,
}

impl<SPI> HasSparePins for Hc595<SPI> {
    fn select_spare_pin(&mut self, pin: u8, what: SparePin) -> Result<(), ConfigError> {
        if what == SparePin::Input {
            return Err(ConfigError::OutputOnly(pin));
        }
        self.encoder.select_spare_pin(pin, what, 8)
    }

    fn spare_levels(&self) -> u16 {
        self.encoder.port & self.encoder.spare_pins() & 0xFF
    }

    fn is_powered_down(&self) -> bool {
        self.encoder.is_powered_down
    }
}

impl<SPI: ErrorType> Wiring for Hc595<SPI> {
    type Error = SPI::Error;

    const WIDTH: Width = Width::Four;

    fn controllers(&self) -> u8 {
        self.encoder.controllers()
    }

    fn select_backlight(&mut self, on: bool) -> bool {
        self.encoder.select_backlight(on)
    }
}

impl<SPI: SpiDevice> Bus for Hc595<SPI> {
    fn write(
        &mut self,
        run: &Run<'_>,
        _: &mut impl DelayNs,
    ) -> Result<Progress, Error<SPI::Error>> {
        let progress = self.plan_write(run);
        self.spi.write(&self.port()).map_err(Error::Bus)?;
        Ok(progress)
    }

    fn rest(&mut self, run: &Run<'_>) -> Result<Progress, Error<SPI::Error>> {
        let (writes, progress) = self.plan_rest(run)?;
        if writes {
            self.spi.write(&self.port()).map_err(Error::Bus)?;
        }
        Ok(progress)
    }

    fn power_down(&mut self, run: &Run<'_>) -> Result<Progress, Error<SPI::Error>> {
        self.rest(run)
    }
}

#[cfg(feature = "async")]
impl<SPI: embedded_hal_async::spi::SpiDevice, D> super::AsyncBus<D> for Hc595<SPI> {
    async fn write(&mut self, run: &Run<'_>, _: &mut D) -> Result<Progress, Error<SPI::Error>> {
        let progress = self.plan_write(run);
        self.spi.write(&self.port()).await.map_err(Error::Bus)?;
        Ok(progress)
    }

    async fn rest(&mut self, run: &Run<'_>) -> Result<Progress, Error<SPI::Error>> {
        let (writes, progress) = self.plan_rest(run)?;
        if writes {
            self.spi.write(&self.port()).await.map_err(Error::Bus)?;
        }
        Ok(progress)
    }

    async fn power_down(&mut self, run: &Run<'_>) -> Result<Progress, Error<SPI::Error>> {
        super::AsyncBus::<D>::rest(self, run).await
    }
}
