//! Describing a controller that the crate does not know.
//!
//! Every character display understands the HD44780's instructions, but its relatives start up in
//! their own ways. A [`Controller`] says how one differs, and has the HD44780's answer as the
//! default for each item but its name. The driver runs the description in `init`, and again in
//! every `recover` and `refresh`, so whatever it sets is restored after noise or a power cut.
//!
//! ```
//! use hd44780_kit::controller::{Controller, Script};
//! use hd44780_kit::{Geometry, Module};
//!
//! /// A Noritake CU-U, which takes its brightness as a data byte after a function set.
//! struct CuU;
//!
//! impl Controller for CuU {
//!     const NAME: &'static str = "CU-U";
//!     const HAS_BRIGHTNESS: bool = true;
//!
//!     fn set_up(script: &mut Script<'_>) {
//!         script.function_set(0);
//!         script.data(3 - script.brightness() / 64);
//!     }
//! }
//!
//! const DISPLAY: Module = Module::with_controller::<CuU>(Geometry::SIZE_20X2);
//! ```

mod description;
mod hd44780;
mod ks0073;
mod pt6314;
mod script;
pub(super) mod settings;
mod st7032;
mod st7036;
mod us2066;
pub(super) mod ws0010;

pub use super::geometry::Layout;
#[doc(hidden)] // Only for the sake of `forward_wiring!`.
pub use description::Description;
pub(crate) use description::Named;
pub(crate) use hd44780::Hd44780;
pub(crate) use script::Occasion;
pub use script::Script;
#[doc(hidden)] // Only for the sake of `forward_wiring!`.
pub use settings::Settings;
use settings::{OledRom, Voltage};
pub(crate) use st7032::St7032;

use super::Timing;
use crate::charset::Rom;

/// How a controller differs from the HD44780. Make a module of it with
/// [`Module::with_controller`](crate::Module::with_controller).
///
/// The functions write a [`Script`] and do no I/O. The driver calls each one many times, once for
/// each byte that it sends, so the same script must always get the same list of bytes.
pub trait Controller {
    /// The chip's name. Two modules are equal only if their controllers have the same name.
    const NAME: &'static str;

    /// The chip's bus limits and execution times.
    const TIMING: Timing = Timing::HD44780;

    /// Where the rows lie in the chip's memory.
    const LAYOUT: Layout = Layout::HD44780;

    /// The chip's character ROM. `None` stands for A00, the usual one.
    const ROM: Option<&'static Rom> = None;

    /// Whether the chip can be driven through RS, E and data lines, on GPIO or a backpack. If not,
    /// such a bus gives [`ConfigError::WrongBus`](crate::ConfigError::WrongBus).
    const HAS_PARALLEL_PORT: bool = true;

    /// Whether the chip can be driven through a serial port of its own, such as the
    /// [`Aip31068`](crate::bus::Aip31068) bus's. If not, such a bus gives the same error.
    const HAS_SERIAL_PORT: bool = true;

    /// Whether bit 2 of a function set selects the 5x10 font.
    const HAS_TALL_FONT: bool = true;

    /// Whether the scripts send [`Script::contrast`]. If not, `set_contrast` gives an error.
    const HAS_CONTRAST: bool = false;

    /// Whether the scripts send [`Script::brightness`]. If not, `set_brightness` needs a backlight
    /// that can be dimmed.
    const HAS_BRIGHTNESS: bool = false;

    /// Gets the chip to take whole bytes at the bus's width, whatever state it is in. It may be
    /// holding half a byte, or be part of the way through one of these scripts.
    fn wake_up(script: &mut Script<'_>) {
        script.standard_wake_up(0);
    }

    /// Sends a [function set](Script::function_set), then the maker's own settings, and ends in the
    /// ordinary instruction set.
    ///
    /// This must neither clear the display nor switch it off, because `refresh` runs it too. The
    /// driver goes on to set the entry mode and the display control, and to clear if need be.
    fn set_up(script: &mut Script<'_>) {
        script.function_set(0);
    }

    /// Sends a new contrast or brightness to a running chip, and ends in the ordinary instruction
    /// set. It must leave the address counter and the modes alone. The default repeats
    /// [`set_up`](Self::set_up).
    fn adjust(script: &mut Script<'_>) {
        Self::set_up(script);
    }
}
