//! A backlight that a PWM output dims, beside any wiring.

use super::expander::{HasLamps, HasSparePins};
use super::Wiring;
use super::{Borrowable, Bus, Color, Polarity, Progress, ReadBus, Run, SparePin};
use crate::{ConfigError, Error};
use core::fmt;
use embedded_hal::delay::DelayNs;
use embedded_hal::pwm::SetDutyCycle;

/// Any bus, and a PWM output that dims its display's backlight.
///
/// The driver's `set_brightness` then sets the duty cycle, and `set_backlight` switches both the
/// PWM and any backlight pin that the bus has. Everything else that the bus can do, it still does.
///
/// Start the PWM yourself, at a few hundred hertz or more. The duty cycle is proportional to the
/// brightness. A fade looks more even if you square the level, as `level * level / 255` in a `u16`.
///
/// ```
/// # use hd44780_kit::sim::{Board, Panel, Simulator};
/// use hd44780_kit::bus::{Dimmed, Pcf8574, Polarity};
/// use hd44780_kit::{Hd44780, Module};
/// # let sim = Simulator::new(Panel::JHD659);
/// # let (i2c, delay) = (sim.pcf8574(0x27, Board::PCF8574_COMMON, 100_000), sim.delay());
/// # let pwm = sim.backlight_pwm(1000);
///
/// let bus = Dimmed::new(Pcf8574::new(i2c, 0x27), pwm, Polarity::ActiveHigh);
/// let mut lcd = Hd44780::new(bus, delay, Module::JHD659);
/// lcd.set_brightness(64)?;
/// # assert_eq!(sim.backlight_brightness(), [64; 3]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Dimmed<B, PWM> {
    bus: B,
    pwm: PWM,
    polarity: Polarity,
    on: bool,
    brightness: u8,
}

/// The HAL's error from either part of a [`Dimmed`] bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum DimmedError<B, P> {
    /// The display's bus failed.
    Bus(B),
    /// The PWM output failed.
    Pwm(P),
}

impl<B: fmt::Debug, P: fmt::Debug> fmt::Display for DimmedError<B, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(source) => write!(f, "the display's bus failed: {source:?}"),
            Self::Pwm(source) => write!(f, "the backlight's PWM failed: {source:?}"),
        }
    }
}

impl<B: fmt::Debug, P: fmt::Debug> core::error::Error for DimmedError<B, P> {}

impl<B, PWM> Dimmed<B, PWM> {
    /// Takes the bus, and a PWM output that is already running. `polarity` is the level that lights
    /// the backlight. The duty cycle is not set yet.
    pub const fn new(bus: B, pwm: PWM, polarity: Polarity) -> Self {
        Self {
            bus,
            pwm,
            polarity,
            on: true,
            brightness: u8::MAX,
        }
    }

    /// Hands back the bus and the PWM output.
    pub fn release(self) -> (B, PWM) {
        (self.bus, self.pwm)
    }
}

/// What a bus answers.
type Answer<B> = Result<Progress, Error<<B as Wiring>::Error>>;

fn from_bus<B, P>(
    answer: Result<Progress, Error<B>>,
) -> Result<Progress, Error<DimmedError<B, P>>> {
    answer.map_err(|error| error.map(DimmedError::Bus))
}

impl<B: Wiring, PWM: SetDutyCycle> Dimmed<B, PWM> {
    /// Sets the duty cycle once the bus has finished its own part of a `rest` or a `power_down`.
    fn light_after(&mut self, answer: Answer<B>, lit: bool) -> Answer<Self> {
        let progress = from_bus(answer)?;
        if progress.finished() > 0 {
            let duty = self.duty(if lit { self.brightness } else { 0 });
            let result = self.pwm.set_duty_cycle(duty);
            result.map_err(|source| Error::Bus(DimmedError::Pwm(source)))?;
        }
        Ok(progress)
    }

    fn duty(&self, brightness: u8) -> u16 {
        let period = self.pwm.max_duty_cycle();
        // Rounding up keeps the dimmest setting lit on a PWM with few steps.
        let lit = (u32::from(period) * u32::from(brightness)).div_ceil(u8::MAX.into()) as u16;
        match self.polarity {
            Polarity::ActiveHigh => lit,
            Polarity::ActiveLow => period - lit,
        }
    }
}

impl<B, PWM> Borrowable for Dimmed<B, PWM> {}

impl<B: Wiring, PWM: SetDutyCycle> Wiring for Dimmed<B, PWM> {
    type Error = DimmedError<B::Error, PWM::Error>;

    crate::forward_wiring!(bus: B);

    fn select_backlight(&mut self, on: bool) -> bool {
        self.on = on;
        self.bus.select_backlight(on);
        true
    }

    fn select_brightness(&mut self, brightness: u8) -> bool {
        self.brightness = brightness;
        true
    }
}

impl<B: Bus, PWM: SetDutyCycle> Bus for Dimmed<B, PWM> {
    fn write(&mut self, run: &Run<'_>, delay: &mut impl DelayNs) -> Answer<Self> {
        from_bus(self.bus.write(run, delay))
    }

    fn rest(&mut self, run: &Run<'_>) -> Answer<Self> {
        let answer = self.bus.rest(run);
        self.light_after(answer, self.on)
    }

    fn power_down(&mut self, run: &Run<'_>) -> Answer<Self> {
        let answer = self.bus.power_down(run);
        self.light_after(answer, false)
    }
}

impl<B: ReadBus, PWM: SetDutyCycle> ReadBus for Dimmed<B, PWM> {
    fn read(&mut self, run: &Run<'_>, delay: &mut impl DelayNs) -> Answer<Self> {
        from_bus(self.bus.read(run, delay))
    }
}

#[cfg(feature = "async")]
impl<B: super::AsyncBus<D>, PWM: SetDutyCycle, D> super::AsyncBus<D> for Dimmed<B, PWM> {
    async fn write(&mut self, run: &Run<'_>, delay: &mut D) -> Answer<Self> {
        from_bus(self.bus.write(run, delay).await)
    }

    async fn rest(&mut self, run: &Run<'_>) -> Answer<Self> {
        let answer = self.bus.rest(run).await;
        self.light_after(answer, self.on)
    }

    async fn power_down(&mut self, run: &Run<'_>) -> Answer<Self> {
        let answer = self.bus.power_down(run).await;
        self.light_after(answer, false)
    }
}

#[cfg(feature = "async")]
impl<B: super::AsyncReadBus<D>, PWM: SetDutyCycle, D> super::AsyncReadBus<D> for Dimmed<B, PWM> {
    async fn read(&mut self, run: &Run<'_>, delay: &mut D) -> Answer<Self> {
        from_bus(self.bus.read(run, delay).await)
    }
}

impl<B: HasSparePins, PWM> HasSparePins for Dimmed<B, PWM> {
    fn select_spare_pin(&mut self, pin: u8, what: SparePin) -> Result<(), ConfigError> {
        self.bus.select_spare_pin(pin, what)
    }

    fn spare_levels(&self) -> u16 {
        self.bus.spare_levels()
    }

    fn is_powered_down(&self) -> bool {
        self.bus.is_powered_down()
    }
}

impl<B: HasLamps, PWM> HasLamps for Dimmed<B, PWM> {
    fn select_color(&mut self, color: Color) {
        self.bus.select_color(color);
    }

    fn select_rgb(&mut self, rgb: [u8; 3]) -> bool {
        self.bus.select_rgb(rgb)
    }
}
