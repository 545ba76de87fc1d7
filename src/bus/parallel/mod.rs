//! The display on GPIO pins: describing the wiring.

mod direct;
mod io_pin;
mod lines;
mod optional;
mod port;
mod strobe;
mod traits;

pub use io_pin::{Bidirectional, IoPin, OpenDrain};
pub use optional::{Backlight, ReadLine, Unwired};
pub use port::{Port, ReadPort};

use super::Polarity;
use embedded_hal::digital::OutputPin;

/// The display on GPIO pins. Name it as [`Parallel4`] or [`Parallel8`].
///
/// Connect R/W to ground unless you add it with [`with_rw`](Self::with_rw). The pins' types may
/// differ, but their error type must be the same. Generic code should ask for a [`Bus`](super::Bus):
/// the traits in this type's bounds are sealed.
///
/// Every line but E may be shared with other displays or devices. The driver sets RS, R/W and the
/// data again whenever other code may have moved them.
#[derive(Debug)]
#[must_use]
pub struct Parallel<const LINES: u8, RS, EN, DATA, RW = Unwired, BL = Unwired, EN2 = Unwired> {
    pins: Pins<RS, EN, DATA, RW, BL, EN2>,
    /// What RS and R/W are set for, if that is known.
    selected: Option<strobe::Access>,
}

/// GPIO with four data lines: `Parallel4::new(rs, en, (d4, d5, d6, d7))`. Its methods are on
/// [`Parallel`].
pub type Parallel4<RS, EN, DATA, RW = Unwired, BL = Unwired, EN2 = Unwired> =
    Parallel<4, RS, EN, DATA, RW, BL, EN2>;

/// GPIO with eight data lines: `Parallel8::new(rs, en, (d0, d1, d2, d3, d4, d5, d6, d7))`. Its
/// methods are on [`Parallel`].
pub type Parallel8<RS, EN, DATA, RW = Unwired, BL = Unwired, EN2 = Unwired> =
    Parallel<8, RS, EN, DATA, RW, BL, EN2>;

/// The parts of a [`Parallel`] bus, as [`release`](Parallel::release) hands them back.
#[derive(Debug)]
#[non_exhaustive]
pub struct Pins<RS, EN, DATA, RW, BL, EN2> {
    /// RS.
    pub rs: RS,
    /// E.
    pub enable: EN,
    /// The data lines.
    pub data: DATA,
    /// R/W, if wired.
    pub rw: RW,
    /// The backlight, if wired.
    pub backlight: BL,
    /// The second E of a 40x4, if wired.
    pub second_enable: EN2,
}

impl<const LINES: u8, RS, EN, DATA> Parallel<LINES, RS, EN, DATA>
where
    RS: OutputPin,
    EN: OutputPin<Error = RS::Error>,
    DATA: Port<LINES, Error = RS::Error>,
{
    /// Takes RS, E and the data lines, lowest first. No pin is touched yet.
    pub const fn new(rs: RS, enable: EN, data: DATA) -> Self {
        const {
            assert!(
                LINES == 4 || LINES == 8,
                "the controller has four or eight data lines"
            )
        };
        Pins {
            rs,
            enable,
            data,
            rw: Unwired,
            backlight: Unwired,
            second_enable: Unwired,
        }
        .into_bus()
    }
}

impl<RS, EN, DATA, RW, BL, EN2> Pins<RS, EN, DATA, RW, BL, EN2> {
    const fn into_bus<const LINES: u8>(self) -> Parallel<LINES, RS, EN, DATA, RW, BL, EN2> {
        Parallel {
            pins: self,
            selected: None,
        }
    }
}

impl<const LINES: u8, RS: OutputPin, EN, DATA, BL, EN2>
    Parallel<LINES, RS, EN, DATA, Unwired, BL, EN2>
{
    /// Adds the R/W line, which lets the driver read.
    ///
    /// **A module powered from 5 V then drives 5 V into the data pins.** They must tolerate that,
    /// or sit behind a bidirectional level shifter. An RP2040's do not.
    pub fn with_rw<P>(self, pin: P) -> Parallel<LINES, RS, EN, DATA, ReadLine<P>, BL, EN2>
    where
        P: OutputPin<Error = RS::Error>,
        DATA: ReadPort<LINES>,
    {
        let Pins {
            rs,
            enable,
            data,
            backlight,
            second_enable,
            ..
        } = self.pins;
        Pins {
            rs,
            enable,
            data,
            rw: ReadLine { pin, polls: false },
            backlight,
            second_enable,
        }
        .into_bus()
    }
}

impl<const LINES: u8, RS, EN, DATA, P, BL, EN2>
    Parallel<LINES, RS, EN, DATA, ReadLine<P>, BL, EN2>
{
    /// Asks the display when it is ready, in place of waiting long enough for the slowest one.
    ///
    /// A display that stays busy for about eight times as long as a clear may take gives
    /// [`Error::Timeout`](crate::Error::Timeout).
    pub fn with_busy_flag(mut self) -> Self {
        self.pins.rw.polls = true;
        self
    }
}

impl<const LINES: u8, RS: OutputPin, EN, DATA, RW, EN2>
    Parallel<LINES, RS, EN, DATA, RW, Unwired, EN2>
{
    /// Adds a pin that switches the backlight, through a transistor. The first call turns it on.
    pub fn with_backlight<P>(
        self,
        pin: P,
        polarity: Polarity,
    ) -> Parallel<LINES, RS, EN, DATA, RW, Backlight<P>, EN2>
    where
        P: OutputPin<Error = RS::Error>,
    {
        let Pins {
            rs,
            enable,
            data,
            rw,
            second_enable,
            ..
        } = self.pins;
        Pins {
            rs,
            enable,
            data,
            rw,
            backlight: Backlight {
                pin,
                polarity,
                on: true,
            },
            second_enable,
        }
        .into_bus()
    }
}

impl<const LINES: u8, RS: OutputPin, EN, DATA, RW, BL>
    Parallel<LINES, RS, EN, DATA, RW, BL, Unwired>
{
    /// Adds the E line of the lower two rows of a 40x4.
    pub fn with_second_enable<P>(self, pin: P) -> Parallel<LINES, RS, EN, DATA, RW, BL, P>
    where
        P: OutputPin<Error = RS::Error>,
    {
        let Pins {
            rs,
            enable,
            data,
            rw,
            backlight,
            ..
        } = self.pins;
        Pins {
            rs,
            enable,
            data,
            rw,
            backlight,
            second_enable: pin,
        }
        .into_bus()
    }
}

impl<const LINES: u8, RS, EN, DATA, RW, BL, EN2> Parallel<LINES, RS, EN, DATA, RW, BL, EN2> {
    /// Hands every pin back.
    pub fn release(self) -> Pins<RS, EN, DATA, RW, BL, EN2> {
        self.pins
    }
}
