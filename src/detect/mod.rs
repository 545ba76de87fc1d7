//! Finding a PCF8574 backpack's address, pin map and backlight polarity.
//!
//! ```
//! use hd44780_kit::{detect::Detector, Hd44780, Module};
//! # use hd44780_kit::sim::{Board, Panel, Simulator};
//! # let sim = Simulator::new(Panel::JHD659);
//! # let board = Board::PCF8574_COMMON.with_npn_backlight();
//! # let (mut i2c, mut delay) = (sim.pcf8574(0x3F, board, 100_000), sim.delay());
//!
//! let backpack = Detector::new().detect(&mut i2c, &mut delay)?;
//! assert_eq!(
//!     backpack.to_string(),
//!     "let bus = Pcf8574::new(i2c, 0x3F).with_map(PinMap::PCF8574_COMMON);"
//! );
//!
//! let mut lcd = Hd44780::new(backpack.bus(i2c), delay, Module::JHD659);
//! lcd.write_str("Found it")?;
//! # sim.glass().assert_rows(&["Found it"]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Once you know your board, put the printed line in place of the call. That saves the flash and
//! the time that detection takes.
//!
//! # What it can find
//!
//! It knows the common, the mjkdz and the LCDXIO board, and needs the display's R/W line to be
//! wired. It cannot find the display's size or character ROM. It does not guess at an MCP23008's or
//! MCP23017's wiring, because those chips' outputs could fight the display's. The method comes from
//! another driver's experience, and has been tested only on the simulator.
//!
//! # What it does to other chips
//!
//! It reads a byte from 0x27, 0x3F, then the rest of 0x20-0x27 and 0x38-0x3D, and stops at the
//! first display. It leaves 0x3E alone, where a read is reported to hang a Grove module, unless
//! you name that address.
//!
//! A chip that answers is sent single bytes until it proves not to be a backpack, which usually
//! takes one or two. To a sensor or an MCP230xx a single byte selects a register, and changes none.
//!
//! **A PCF8574 that drives something else, such as relays, has its pins switched and left high.**
//! If the bus has one, name the display's address with [`Detector::with_address`].
//!
//! # What it does to the display
//!
//! The first few reads cannot keep to the datasheet, because it is not yet known which pin is which.
//! On an mjkdz or LCDXIO board, some contents of the display's memory make the PCF8574 pull two
//! data lines low against the display for a few transfers. The display is then woken up in two-line
//! mode, with its text and glyphs as they were. If R/W is not wired, the display takes the reads for
//! writes, and may show stray characters until it is next cleared.

mod confirm;
mod detected;
mod error;
mod host;
mod layout;
mod probe;
mod search;

pub use detected::Detected;
pub use error::DetectError;

use crate::bus::Polarity;
use embedded_hal::{delay::DelayNs, i2c::I2c};

/// Looks for a display on a PCF8574 backpack. The [module's page](self) says what that involves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Detector {
    address: Option<u8>,
    polarity: Option<Polarity>,
}

impl Detector {
    /// A detector that tries every address of a backpack but 0x3E. Nothing is sent yet.
    pub const fn new() -> Self {
        Self {
            address: None,
            polarity: None,
        }
    }

    /// Tries only this address, and leaves every other chip alone.
    ///
    /// This is the only way to find a PCF8574A at 0x3E. **Do not name 0x3E if a Grove module may be
    /// there**: a read is reported to hang it, or the bus, until its power is cycled.
    #[must_use]
    pub const fn with_address(mut self, address: u8) -> Self {
        self.address = Some(address);
        self
    }

    /// States the level that lights the backlight, in place of
    /// [what the board suggests](Detected::is_polarity_guessed).
    #[must_use]
    pub const fn with_polarity(mut self, polarity: Polarity) -> Self {
        self.polarity = Some(polarity);
        self
    }

    /// Finds the first backpack whose display passes the [self-test](crate::Hd44780::self_test),
    /// and leaves that display awake.
    ///
    /// It allows each chip that answers 100 ms for a display to power up. The I²C clock may run at
    /// up to 1 MHz.
    ///
    /// # Errors
    ///
    /// A [`DetectError`], which says how far the search got. If several chips answered, it is about
    /// the one that was most like a display. The call can always be repeated.
    pub fn detect<I2C: I2c>(
        self,
        i2c: &mut I2C,
        delay: &mut impl DelayNs,
    ) -> Result<Detected, DetectError<I2C::Error>> {
        host::finish(self.search(&mut host::Blocking { i2c, delay }))
    }

    /// [`detect`](Self::detect), awaited. If the future is dropped, the call can be repeated.
    ///
    /// # Errors
    ///
    /// A [`DetectError`], which says how far the search got. If several chips answered, it is about
    /// the one that was most like a display.
    #[cfg(feature = "async")]
    pub async fn detect_async<I2C: embedded_hal_async::i2c::I2c>(
        self,
        i2c: &mut I2C,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<Detected, DetectError<I2C::Error>> {
        self.search(&mut host::Async { i2c, delay }).await
    }
}
