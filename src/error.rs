//! What can go wrong.

use core::fmt;

/// Why a call failed. `E` is the error of the HAL's pins, I²C or SPI.
///
/// A refused argument sends nothing. After any other error the driver remembers the modes and the
/// cursor from before the call. The next call allows for a display that has lost its power: it waits
/// for the supply and wakes the display up again. So repeating the failed call is always right.
///
/// # Wiring errors
///
/// Any call that reaches the display can give these, besides the errors that its own page names.
///
/// - [`Bus`](Self::Bus) or [`NoDevice`](Self::NoDevice): a pin or a transfer failed.
/// - [`Timeout`](Self::Timeout): the busy flag never cleared.
/// - [`EightBitAddress`](Self::EightBitAddress) or [`Config`](Self::Config): the bus or the module
///   was described wrongly, or they do not suit each other. Every call then gives the same error.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// A pin or a transfer failed.
    Bus(E),
    /// Nothing acknowledged the I²C address.
    NoDevice {
        /// The 7-bit address.
        address: u8,
        /// The HAL's error.
        source: E,
    },
    /// The I²C address looks like the 8-bit form that some listings print. Halve it. If the chip
    /// really is there, see [`with_unusual_address`](crate::bus::I2cChip::with_unusual_address).
    EightBitAddress(u8),
    /// The busy flag did not clear, or a bus of your own finished no byte in 256 calls.
    Timeout,
    /// The position is not on the display.
    InvalidPosition {
        /// The column asked for.
        col: u8,
        /// The row asked for.
        row: u8,
    },
    /// There is no such glyph slot in the current font size, or both you and a fixed type want it.
    InvalidSlot(u8),
    /// The controller has no memory at this address.
    InvalidAddress(u8),
    /// The [`Screen`](crate::Screen) is not the size of the module.
    WrongScreenSize {
        /// The module's columns.
        module_cols: u8,
        /// The module's rows.
        module_rows: u8,
    },
    /// The module or its wiring cannot do what was asked.
    Config(ConfigError),
    /// A value's `Display` implementation failed inside `write!`.
    Format,
    /// The self-test got no reply: every data line read the same level.
    NoAnswer,
    /// The self-test found a data line that never changes.
    StuckLine {
        /// The line's number on the display: 4 is D4.
        line: u8,
        /// Whether it is stuck high rather than low.
        high: bool,
    },
    /// The self-test got wrong answers that no single stuck line explains.
    WrongAnswer,
}

impl<E> Error<E> {
    /// The HAL's own error, if it caused this one.
    pub const fn bus_error(&self) -> Option<&E> {
        match self {
            Self::Bus(source) | Self::NoDevice { source, .. } => Some(source),
            _ => None,
        }
    }

    /// The same error with the HAL's part converted, for code that works with any display.
    ///
    /// ```
    /// use hd44780_kit::Error;
    ///
    /// let error: Error<&str> = Error::Bus("overrun");
    /// assert_eq!(error.map(drop), Error::Bus(()));
    /// ```
    pub fn map<F>(self, convert: impl FnOnce(E) -> F) -> Error<F> {
        match self {
            Self::Bus(source) => Error::Bus(convert(source)),
            Self::NoDevice { address, source } => Error::NoDevice {
                address,
                source: convert(source),
            },
            Self::EightBitAddress(address) => Error::EightBitAddress(address),
            Self::Timeout => Error::Timeout,
            Self::InvalidPosition { col, row } => Error::InvalidPosition { col, row },
            Self::InvalidSlot(slot) => Error::InvalidSlot(slot),
            Self::InvalidAddress(address) => Error::InvalidAddress(address),
            Self::WrongScreenSize {
                module_cols,
                module_rows,
            } => Error::WrongScreenSize {
                module_cols,
                module_rows,
            },
            Self::Config(error) => Error::Config(error),
            Self::Format => Error::Format,
            Self::NoAnswer => Error::NoAnswer,
            Self::StuckLine { line, high } => Error::StuckLine { line, high },
            Self::WrongAnswer => Error::WrongAnswer,
        }
    }
}

/// Lets you use `write!(lcd, ...)?` in a function that returns [`fmt::Result`]. The cause is lost.
impl<E> From<Error<E>> for fmt::Error {
    fn from(_: Error<E>) -> Self {
        Self
    }
}

impl<E> From<ConfigError> for Error<E> {
    fn from(error: ConfigError) -> Self {
        Self::Config(error)
    }
}

/// Lets you use `write!(screen, ...)?` in a function that also flushes.
impl<E> From<fmt::Error> for Error<E> {
    fn from(_: fmt::Error) -> Self {
        Self::Format
    }
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(source) => write!(f, "the display's bus failed: {source:?}"),
            Self::NoDevice { address, source } => {
                write!(
                    f,
                    "no device answers at I2C address {address:#04x}: {source:?}"
                )
            }
            Self::EightBitAddress(address) => write!(
                f,
                "{address:#04x} is an 8-bit I2C address; use its 7-bit form, {:#04x}",
                address >> 1
            ),
            Self::Timeout => f.write_str("timed out: the display stayed busy; check R/W and D7"),
            Self::InvalidPosition { col, row } => {
                write!(f, "column {col}, row {row} is not on the display")
            }
            Self::InvalidSlot(slot) => {
                write!(f, "there is no glyph slot {slot}: slots are 0 to 7, or 0, 2, 4 and 6 in the 5x10 font")
            }
            Self::InvalidAddress(address) => {
                write!(f, "the controller has no memory at address {address:#04x}")
            }
            Self::WrongScreenSize {
                module_cols,
                module_rows,
            } => {
                write!(
                    f,
                    "this module needs a Screen<{module_cols}, {module_rows}>"
                )
            }
            Self::Config(error) => error.fmt(f),
            Self::Format => f.write_str("a value failed to format itself"),
            Self::NoAnswer => f.write_str("nothing answers: check the display's power, E and R/W"),
            Self::StuckLine { line, high } => {
                write!(
                    f,
                    "data line D{line} is stuck {}",
                    if *high { "high" } else { "low" }
                )
            }
            Self::WrongAnswer => f.write_str(
                "the display answers wrongly: check RS, and for swapped or bridged data lines",
            ),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}

/// A description of a module or a wiring that cannot be right, or that lacks what a call needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ConfigError {
    /// The rows are missing, too many, overlap, or lie outside the controller's memory.
    InvalidGeometry,
    /// A pin map gives this expander pin two jobs.
    PinUsedTwice(u8),
    /// A pin map names a pin that the expander does not have.
    NoSuchPin(u8),
    /// The stated I²C clock is below 1 kHz or above 1 MHz.
    InvalidClock,
    /// The contrast is above 63.
    InvalidContrast(u8),
    /// The wiring has no backlight control.
    NoBacklight,
    /// The pin map has no R/W line, so the display cannot be read.
    NoReadLine,
    /// The module has two controllers, and the wiring only one E line.
    NoSecondEnable,
    /// The module has no 5x10 font, or a 5x10 glyph was defined while that font is not selected.
    NoTallFont,
    /// A function set that was passed to `execute` contradicts the bus width or the module's lines.
    FunctionMismatch,
    /// A read was passed to `execute`, which returns no data.
    ReadInstruction,
    /// The controller's contrast cannot be set by software.
    NoContrast,
    /// Neither the backlight nor the controller can be dimmed.
    NoDimming,
    /// The bus does not implement [`power_down`](crate::bus::Bus::power_down).
    NoPowerDown,
    /// The display uses this expander pin.
    NotSpare(u8),
    /// This expander pin cannot be an input.
    OutputOnly(u8),
    /// The module's controller needs its own I²C port and the bus has parallel lines, or the reverse.
    WrongBus,
    /// A fixed screen was made for another character ROM than the module's.
    WrongRom,
}

impl fmt::Display for ConfigError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::PinUsedTwice(pin) => return write!(f, "the pin map uses pin {pin} twice"),
            Self::NoSuchPin(pin) => return write!(f, "the expander has no pin {pin}"),
            Self::InvalidContrast(level) => return write!(f, "contrast {level} is above 63"),
            Self::NotSpare(pin) => return write!(f, "the display uses expander pin {pin}"),
            Self::OutputOnly(pin) => return write!(f, "expander pin {pin} cannot be an input"),
            Self::NoContrast => "this controller's contrast is set by its V0 pin, not by software",
            Self::NoDimming => "neither this backlight nor this controller can be dimmed",
            Self::WrongBus => "this module's controller cannot be driven through this kind of bus",
            Self::WrongRom => "this fixed screen is for another ROM",
            Self::NoPowerDown => "this bus cannot put its lines low for a power-down",
            Self::InvalidGeometry => {
                "a module has one to four rows that fit its memory and do not overlap"
            }
            Self::InvalidClock => "the I2C clock must be from 1 kHz to 1 MHz",
            Self::NoBacklight => "this wiring has no backlight control",
            Self::NoReadLine => "this wiring has no R/W line, so it cannot read",
            Self::NoSecondEnable => "a 40x4 module needs a second E line",
            Self::NoTallFont => {
                "5x10 characters need a one-line module with the 5x10 font selected"
            }
            Self::FunctionMismatch => {
                "the function set contradicts the bus width or the module's lines"
            }
            Self::ReadInstruction => {
                "execute cannot read; use read_status, read_ddram or read_cgram"
            }
        })
    }
}

impl core::error::Error for ConfigError {}
