//! Describing a display: its size, controller, timing and character ROM.

mod command;
pub mod controller;
mod copied;
mod costs;
mod geometry;
mod pace;
mod timing;

pub use command::Width;
pub(crate) use command::{Action, Command, Wait};
pub use controller::settings::{OledRom, Voltage};
pub use controller::ws0010::OledFont;
pub use costs::Costs;
pub use geometry::Geometry;
pub(crate) use geometry::{Address, Location};
pub use pace::Pace;
pub use timing::Timing;

use crate::charset::Rom;
use crate::ConfigError;
use controller::{Controller, Named, Settings};

/// rp2040-hal's `Timer` and Embassy's 1 MHz tick both count whole microseconds.
const DEFAULT_RESOLUTION_NS: u32 = 1_000;

/// Everything the driver needs to know about a display, apart from its wiring.
///
/// The presets are safe on any in-spec part (an oscillator from 190 to 350 kHz, a clear of up to
/// 3 ms) with a delay that may end 1 µs early. State what you know to go faster, or to stay safe
/// with a coarser delay:
///
/// ```
/// use hd44780_kit::{charset::rom, Geometry, Module};
///
/// const AT_THE_LIMIT: Module = Module::JHD204.with_oscillator_khz(270).with_delay_resolution_ns(0);
/// const ON_A_32_KHZ_TICK: Module = Module::JHD659.with_delay_resolution_ns(30_518);
/// const EUROPEAN_24X2: Module = Module::new(Geometry::SIZE_24X2).with_rom(&rom::A02);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Module {
    pub(crate) geometry: Geometry,
    /// `None` is A00. Only the text path names that table, so firmware without text links none.
    pub(crate) rom: Option<&'static Rom>,
    /// `None` is an HD44780, unless the bus belongs to another chip.
    pub(crate) controller: Option<Named>,
    pub(crate) settings: Settings,
    /// What is wrong with this description. The driver's first call reports it.
    pub(crate) fault: Option<ConfigError>,
    pub(crate) pace: Pace,
    pub(crate) timing: Timing,
    oscillator_khz: Option<u16>,
    resolution_ns: u32,
}

impl Module {
    /// JHD204: 20x4, ROM A00. At 5 V it needs 5 V signals.
    pub const JHD204: Self = Self::new(Geometry::SIZE_20X4).with_timing(Timing::JHD204);
    /// JHD615: 20x4, ROM A00. It accepts 3.3 V signals.
    pub const JHD615: Self = Self::new(Geometry::SIZE_20X4).with_timing(Timing::JHD615);
    /// JHD659: 16x2, ROM A00. It accepts 3.3 V signals.
    pub const JHD659: Self = Self::new(Geometry::SIZE_16X2).with_timing(Timing::JHD659);
    /// JH162A: 16x2, ROM A00. It needs 5 V signals.
    pub const JH162A: Self = Self::new(Geometry::SIZE_16X2).with_timing(Timing::JH162A);

    /// Any HD44780-compatible of this size, with [`Timing::HD44780`] and ROM A00. This also
    /// describes a module with an AiP31068.
    #[inline]
    pub const fn new(geometry: Geometry) -> Self {
        Self {
            geometry,
            rom: None,
            controller: None,
            settings: Settings::DEFAULT,
            fault: None,
            pace: const { Pace::new(&Timing::HD44780, None, DEFAULT_RESOLUTION_NS) },
            timing: Timing::HD44780,
            oscillator_khz: None,
            resolution_ns: DEFAULT_RESOLUTION_NS,
        }
    }

    /// A module with a [controller that you describe](controller).
    ///
    /// The controller's layout decides where the rows lie. If they do not fit it, every call to
    /// the driver gives [`ConfigError::InvalidGeometry`].
    #[inline]
    pub const fn with_controller<C: Controller>(geometry: Geometry) -> Self {
        let mut module = Self::new(geometry);
        module.controller = Some(const { Named::of::<C>() });
        module.rom = C::ROM;
        module.timing = C::TIMING;
        module.pace = const { Pace::new(&C::TIMING, None, DEFAULT_RESOLUTION_NS) };
        match geometry.laid_out(C::LAYOUT) {
            Ok(geometry) => module.geometry = geometry,
            Err(fault) => module.fault = Some(fault),
        }
        module
    }

    /// The same module with another character ROM.
    #[must_use]
    #[inline]
    pub const fn with_rom(self, rom: &'static Rom) -> Self {
        Self {
            rom: Some(rom),
            ..self
        }
    }

    /// The same module with another timing table.
    #[must_use]
    #[inline]
    pub const fn with_timing(self, timing: Timing) -> Self {
        Self { timing, ..self }.paced()
    }

    /// Tells the driver the lowest frequency at which this display's oscillator runs, so that it
    /// need not allow for 190 kHz. Every wait is scaled to it, and a clear no longer gets at least
    /// 3 ms. 0 counts as 1.
    #[must_use]
    #[inline]
    pub const fn with_oscillator_khz(self, khz: u16) -> Self {
        Self {
            oscillator_khz: Some(khz),
            ..self
        }
        .paced()
    }

    /// States how early the delay can end: one tick for a delay that counts a free-running timer,
    /// or 0 for one that is never early. The default is 1,000.
    #[must_use]
    #[inline]
    pub const fn with_delay_resolution_ns(self, ns: u32) -> Self {
        Self {
            resolution_ns: ns,
            ..self
        }
        .paced()
    }

    /// Sets the contrast to start with, for a controller that sets its own. It runs from 0 to 63.
    /// With more, every call to the driver gives [`ConfigError::InvalidContrast`].
    #[must_use]
    pub const fn with_contrast(mut self, contrast: u8) -> Self {
        if let Err(fault) = self.settings.set_contrast(contrast) {
            self.fault = Some(fault);
        }
        self
    }

    /// Switches the voltage booster of an ST7032 or ST7036: on for a 3.3 V supply, and off for 5 V.
    /// An ST7032's starts on. This changes no other setting.
    #[must_use]
    pub const fn with_booster(mut self, on: bool) -> Self {
        self.settings.booster = on;
        self
    }

    /// Sets the ratio of the voltage follower of an ST7032 or ST7036, from 0 to 7. More counts as 7.
    #[must_use]
    pub const fn with_follower_ratio(mut self, ratio: u8) -> Self {
        self.settings.set_follower_ratio(ratio);
        self
    }

    /// The module's size and memory layout.
    pub const fn geometry(&self) -> Geometry {
        self.geometry
    }

    /// The waits, for a driver to keep.
    ///
    /// They are built anew and not copied whole. A copy would keep a constant module in the firmware,
    /// where an AVR gives it 90 bytes of RAM.
    #[inline]
    pub(crate) const fn pace(&self) -> Pace {
        self.pace.with_resolution_ns(self.resolution_ns)
    }

    /// The settings for a bus of this width.
    #[inline]
    pub(crate) const fn settings_on(&self, width: Width) -> Settings {
        self.settings.wired(width, &self.geometry)
    }

    /// What is wrong with this description, or with driving it through a bus of this width.
    #[inline]
    pub(crate) const fn fault_on(&self, width: Width) -> Option<ConfigError> {
        match &self.controller {
            Some(controller) if !controller.suits(width) => Some(ConfigError::WrongBus),
            _ => self.fault,
        }
    }

    /// Works the waits out again. It is inlined so that this happens at compile time even outside
    /// a `const`, which keeps 64-bit division out of the firmware: 9 kB on an AVR.
    #[inline(always)]
    const fn paced(self) -> Self {
        Self {
            pace: Pace::new(&self.timing, self.oscillator_khz, self.resolution_ns),
            ..self
        }
    }
}
