//! The backlight, and what switches, colours and dims it.

mod dfrobot_v2;
mod pairs;
mod pca963x;
mod pwm;
mod sgm31323;

use core::fmt::Debug;
use std::boxed::Box;

use super::fault::noise::Noise;
use super::i2c::Target;
use super::module::{Light, Module};
use super::record::Judge;
use super::{I2cBus, Line, Simulator};
use dfrobot_v2::DfrobotV2;
use pca963x::Pca963x;
pub(crate) use pwm::Duty;
pub use pwm::Pwm;
use sgm31323::Sgm31323;

const FULL: u8 = u8::MAX;

/// An LED driver that lights an RGB module, on the same I²C bus as its text controller.
///
/// These models rest on second-hand facts. Each is dark until it is set up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BacklightChip {
    /// A PCA9632 or PCA9633: at 0x62 on Grove modules up to v4, and at 0x60 on Waveshare's and
    /// DFRobot's v1.0. Blinking is not modelled.
    Pca963x,
    /// An SGM31323: at 0x30 on Grove v5. A current of 0xBF is full brightness, and 0 is dim but
    /// lit. It loses what it is sent within 200 µs of its reset command. Its timers are not
    /// modelled.
    Sgm31323,
    /// The unnamed chip at 0x2D on DFRobot's RGB v2.0. Registers 1, 2 and 3 are the duties of red,
    /// green and blue. Only its maker's library tells of it, so it is assumed to start dark, to
    /// take one register in a transfer, and to refuse a read.
    DfrobotV2,
}

/// What differs between LED drivers.
pub(crate) trait LedDriver: Debug + Send {
    /// Power came on.
    fn reset(&mut self);

    fn scramble(&mut self, noise: &mut Noise);

    /// It was addressed. Returns whether it acknowledges.
    fn start(&mut self, read: bool) -> bool;

    /// Returns whether it acknowledges.
    fn write(&mut self, byte: u8, judge: &mut Judge) -> bool;

    fn read(&mut self) -> u8 {
        u8::MAX
    }

    /// How bright red, green and blue are.
    fn levels(&self) -> [u8; 3];
}

/// `level` times `part / whole`, to the nearest. What is lit at all stays lit.
fn dim(level: u8, part: u16, whole: u16) -> u8 {
    let (product, whole) = (u32::from(level) * u32::from(part), u32::from(whole));
    ((product + whole / 2) / whole).max(product.min(1)) as u8
}

impl Module {
    pub(crate) fn backlight_level(&self) -> bool {
        self.levels() & Line::Backlight.bit() != 0
    }

    /// The switch, the LED driver and the PWM pin are in series.
    pub(crate) fn backlight_brightness(&self) -> [u8; 3] {
        let switched_on = match self.light {
            _ if !self.powered => [false; 3],
            Light::Set(rgb) => rgb,
            Light::Switched { active_high } => [self.backlight_level() == active_high; 3],
        };
        let driver = self.led_driver.as_ref();
        let levels = driver.map_or([FULL; 3], |driver| driver.levels());
        core::array::from_fn(|colour| {
            let level = levels[colour] * u8::from(switched_on[colour]);
            self.duty.map_or(level, |duty| duty.apply(level))
        })
    }

    pub(crate) fn backlight_rgb(&self) -> [bool; 3] {
        self.backlight_brightness().map(|level| level > 0)
    }
}

/// A display's LED driver as the I²C bus sees it.
struct OnI2c {
    display: Simulator,
    /// The display's count of power cuts when it was last addressed. A later cut ends the transfer.
    addressed_in: u64,
}

impl OnI2c {
    /// `None` if it is not listening.
    fn with<T>(
        &self,
        now_ns: u64,
        act: impl FnOnce(&mut dyn LedDriver, &mut Judge) -> T,
    ) -> Option<T> {
        let module = &mut *self.display.module();
        if !module.hears_host() || module.power_cuts != self.addressed_in {
            return None;
        }
        let mut judge = Judge {
            records: &mut module.records,
            controller: 0,
            now_ns,
            host_at_fault: true,
        };
        let result = act(module.led_driver.as_deref_mut()?, &mut judge);
        module.notice_backlight();
        Some(result)
    }
}

impl Target for OnI2c {
    fn start(&mut self, read: bool, now_ns: u64) -> bool {
        self.addressed_in = self.display.module().power_cuts;
        self.with(now_ns, |driver, _| driver.start(read)) == Some(true)
    }

    fn write(&mut self, byte: u8, now_ns: u64) -> bool {
        self.with(now_ns, |driver, judge| driver.write(byte, judge)) == Some(true)
    }

    fn read(&mut self, now_ns: u64) -> u8 {
        let byte = self.with(now_ns, |driver, _| driver.read());
        byte.unwrap_or(u8::MAX)
    }
}

impl I2cBus {
    /// Puts the LED driver of `display`'s backlight on the bus. It shares the display's supply.
    ///
    /// # Panics
    ///
    /// If `address` is over 0x7F, the display already has an LED driver, or it is on another
    /// virtual clock than the bus.
    pub fn attach_backlight(&self, display: &Simulator, chip: BacklightChip, address: u8) {
        self.assert_same_host(display);
        let driver: Box<dyn LedDriver> = match chip {
            BacklightChip::Pca963x => Box::<Pca963x>::default(),
            BacklightChip::Sgm31323 => Box::<Sgm31323>::default(),
            BacklightChip::DfrobotV2 => Box::<DfrobotV2>::default(),
        };
        let earlier = display.module().led_driver.replace(driver);
        assert!(earlier.is_none(), "this display already has an LED driver");
        let target = OnI2c {
            display: display.clone(),
            addressed_in: 0,
        };
        self.attach(address, target);
    }
}

/// The backlight.
impl Simulator {
    /// Whether the backlight's line is high. [`Glass::is_backlit`](super::Glass::is_backlit) says
    /// whether that lights it.
    #[must_use]
    pub fn backlight_level(&self) -> bool {
        self.module().backlight_level()
    }

    /// Whether the backlight's red, green and blue are lit. A plain backlight is all three or none.
    #[must_use]
    pub fn backlight_rgb(&self) -> [bool; 3] {
        self.module().backlight_rgb()
    }

    /// How bright the backlight's red, green and blue are, from 0 for dark to 255 for full.
    #[must_use]
    pub fn backlight_brightness(&self) -> [u8; 3] {
        self.module().backlight_brightness()
    }
}
