//! A module with two chips on its I²C bus: one for the text, and one for an RGB backlight.

use super::failure::failure;
use super::led_driver::{LedDriver, Setting, RESET_NS};
use super::native::Aip31068;
use super::transfer::Transfer;
use crate::bus::expander::HasLamps;
use crate::bus::{Borrowable, Bus, Color, Costs, Pace, Progress, Run, Width, Wiring};
use crate::module::Action;
use crate::Error;
use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorType, I2c};

/// A Grove, Waveshare or DFRobot (v1.0 or v2.0) RGB module: an AiP31068, and an LED driver on the
/// same I²C bus.
///
/// The driver's `set_backlight`, `set_brightness`, `set_backlight_color` and `set_backlight_rgb`
/// all work on it. The backlight starts white, at full brightness.
///
/// A new `RgbModule` resets an SGM31323 once, which puts the light out for a moment, even in
/// `attach`. Only one source was found for that chip's largest current, and for how to switch its
/// lamps off.
///
/// ```
/// # use hd44780_kit::sim::{BacklightChip, Panel, Simulator};
/// use hd44780_kit::bus::{Aip31068, LedDriver, RgbModule};
/// use hd44780_kit::{Geometry, Hd44780, Module};
/// # let sim = Simulator::new(Panel::grove(16, 2));
/// # let (i2c, delay) = (sim.native_i2c(0x3E, 400_000), sim.delay());
/// # i2c.attach_backlight(&sim, BacklightChip::Pca963x, 0x62);
///
/// let bus = RgbModule::new(Aip31068::new(i2c), LedDriver::GROVE_V4);
/// let mut lcd = Hd44780::new(bus, delay, Module::new(Geometry::SIZE_16X2));
/// lcd.set_backlight_rgb([255, 128, 0])?;
/// # assert_eq!(sim.backlight_brightness(), [255, 128, 0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct RgbModule<I2C> {
    text: Aip31068<I2C>,
    driver: LedDriver,
    /// A reset puts the light out for a moment, so only a new bus sends one.
    needs_reset: bool,
    stage: Stage,
    on: bool,
    brightness: u8,
    color: [u8; 3],
}

/// What one call of a `rest` or a `power_down` goes to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Stage {
    #[default]
    Text,
    Reset,
    /// The number of one of the LED driver's settings.
    Setting(u8),
}

impl<I2C> RgbModule<I2C> {
    /// Takes the bus to the text's controller, and names the LED driver. Nothing is sent yet.
    #[inline]
    pub const fn new(bus: Aip31068<I2C>, driver: LedDriver) -> Self {
        Self {
            text: bus,
            driver,
            needs_reset: driver.reset().is_some(),
            stage: Stage::Text,
            on: true,
            brightness: u8::MAX,
            color: [u8::MAX; 3],
        }
    }

    /// Hands back the bus to the text's controller. The backlight stays as it is.
    pub fn release(self) -> Aip31068<I2C> {
        self.text
    }

    /// How bright each lamp is to be.
    fn levels(&self, run: &Run<'_>) -> [u8; 3] {
        let lit = self.on && run.action() != Action::PowerDown;
        let brightness = if lit { self.brightness } else { 0 };
        // In 256ths, which needs no division and is exact when either factor is 0 or 255.
        let part = u16::from(brightness) + 1;
        self.color
            .map(|level| (u16::from(level) * part / 256) as u8)
    }

    /// The stage of this call. The next call takes the one after it.
    fn take_stage(&mut self, run: &Run<'_>) -> Stage {
        let stage = run.stage(self.stage);
        self.stage = match stage {
            Stage::Text => Stage::Reset,
            Stage::Reset => Stage::Setting(0),
            Stage::Setting(number) => Stage::Setting(number.saturating_add(1)),
        };
        stage
    }

    /// Has the bus called again. An abandoned call may have only just reset the LED driver, so a
    /// reset has its wait on both sides.
    fn pause_for_reset(&self, run: &Run<'_>) -> Progress {
        match self.needs_reset {
            true => Progress::new(0, run.pace().with_margin(RESET_NS)),
            false => Progress::UNFINISHED,
        }
    }

    /// Plans what the LED driver is sent in this call, if anything. Every setting is sent each time,
    /// because the LED driver may have lost any of them.
    fn plan<E>(
        &mut self,
        stage: Stage,
        run: &Run<'_>,
    ) -> Result<(Option<Setting>, Progress), Error<E>> {
        if let address @ 0x80.. = self.driver.address() {
            return Err(Error::EightBitAddress(address));
        }
        let Stage::Setting(number) = stage else {
            let reset = self.driver.reset().filter(|_| self.needs_reset);
            return Ok((reset, self.pause_for_reset(run)));
        };
        self.needs_reset = false;
        let setting = self.driver.setting(number, self.levels(run));
        let progress = match setting {
            Some(_) => Progress::UNFINISHED,
            None => {
                self.stage = Stage::default();
                Progress::new(1, run.execution_ns())
            }
        };
        Ok((setting, progress))
    }
}

impl<I2C> Borrowable for RgbModule<I2C> {}

impl<I2C> HasLamps for RgbModule<I2C> {
    fn select_color(&mut self, color: Color) {
        self.color = color.lamps().map(|lit| if lit { u8::MAX } else { 0 });
    }

    fn select_rgb(&mut self, rgb: [u8; 3]) -> bool {
        self.color = rgb;
        true
    }
}

impl<I2C: ErrorType> Wiring for RgbModule<I2C> {
    type Error = I2C::Error;

    const WIDTH: Width = Width::Serial;

    fn costs(&self, pace: &Pace) -> Costs {
        self.text.costs(pace)
    }

    fn select_backlight(&mut self, on: bool) -> bool {
        self.on = on;
        true
    }

    fn select_brightness(&mut self, brightness: u8) -> bool {
        self.brightness = brightness;
        true
    }
}

impl<I2C: I2c> Bus for RgbModule<I2C> {
    fn write(
        &mut self,
        run: &Run<'_>,
        delay: &mut impl DelayNs,
    ) -> Result<Progress, Error<I2C::Error>> {
        self.text.write(run, delay)
    }

    fn rest(&mut self, run: &Run<'_>) -> Result<Progress, Error<I2C::Error>> {
        let stage = self.take_stage(run);
        if stage == Stage::Text {
            let mut transfer = Transfer::new();
            _ = self.text.plan_rest(run, &mut transfer)?;
            self.text.perform(&transfer)?;
            return Ok(self.pause_for_reset(run));
        }
        let ((setting, progress), address) = (self.plan(stage, run)?, self.driver.address());
        if let Some(setting) = setting {
            let result = self.text.i2c.write(address, &setting);
            result.map_err(|source| failure(address, source))?;
        }
        Ok(progress)
    }

    fn power_down(&mut self, run: &Run<'_>) -> Result<Progress, Error<I2C::Error>> {
        self.rest(run)
    }
}

#[cfg(feature = "async")]
mod asynch {
    use super::{failure, Error, Progress, RgbModule, Run, Stage};
    use crate::bus::AsyncBus;
    use embedded_hal_async::i2c::I2c;

    impl<I2C: I2c, D> AsyncBus<D> for RgbModule<I2C> {
        async fn write(
            &mut self,
            run: &Run<'_>,
            delay: &mut D,
        ) -> Result<Progress, Error<I2C::Error>> {
            self.text.write(run, delay).await
        }

        async fn rest(&mut self, run: &Run<'_>) -> Result<Progress, Error<I2C::Error>> {
            let stage = self.take_stage(run);
            if stage == Stage::Text {
                let answer = AsyncBus::<D>::rest(&mut self.text, run).await;
                return answer.map(|_| self.pause_for_reset(run));
            }
            let ((setting, progress), address) = (self.plan(stage, run)?, self.driver.address());
            if let Some(setting) = setting {
                let result = self.text.i2c.write(address, &setting).await;
                result.map_err(|source| failure(address, source))?;
            }
            Ok(progress)
        }

        async fn power_down(&mut self, run: &Run<'_>) -> Result<Progress, Error<I2C::Error>> {
            AsyncBus::<D>::rest(self, run).await
        }
    }
}
