//! Why no display was found.

use crate::{bus::PinMap, Error};
use core::fmt;

/// Why a [`Detector`](super::Detector) found no display. `E` is the error of the HAL's I²C.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum DetectError<E> {
    /// A transfer failed. Some HALs, linux-embedded-hal among them, report an empty address in this
    /// way, so the search goes on if it was the first read from an address.
    Bus(E),
    /// The address given to [`with_address`](super::Detector::with_address) is not a
    /// PCF8574's. Nothing was sent.
    InvalidAddress(u8),
    /// No chip acknowledged any of the addresses.
    NoDevice,
    /// A chip answers, but not as a PCF8574 backpack does. It may be a sensor or an MCP230xx.
    OtherChip {
        /// The 7-bit address.
        address: u8,
    },
    /// A chip behaves like a PCF8574, but no display answers through it, so the pin map is unknown.
    /// R/W may be tied to ground, the display may have no power, or there may be no display.
    UnknownMap {
        /// The 7-bit address.
        address: u8,
    },
    /// Something answers through a PCF8574 as a display would, but fails the self-test.
    SelfTest {
        /// The 7-bit address.
        address: u8,
        /// The map that was tested.
        map: PinMap,
        /// What the [self-test](crate::Hd44780::self_test) found.
        fault: Error<E>,
    },
}

impl<E> DetectError<E> {
    /// Of two addresses without a display, the user wants to hear of the more promising.
    pub(super) fn or_closer(self, other: Self) -> Self {
        let closeness = |error: &Self| match error {
            Self::InvalidAddress(_) | Self::NoDevice => 0,
            Self::OtherChip { .. } => 1,
            // The backpack may be at the address that failed.
            Self::Bus(_) => 2,
            Self::UnknownMap { .. } => 3,
            Self::SelfTest { .. } => 4,
        };
        if closeness(&other) > closeness(&self) {
            other
        } else {
            self
        }
    }
}

impl<E: fmt::Debug> fmt::Display for DetectError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(source) => write!(f, "the I2C bus failed: {source:?}"),
            Self::InvalidAddress(address) => write!(
                f,
                "{address:#04X} cannot be searched: use 0x20 to 0x27 or 0x38 to 0x3F"
            ),
            Self::NoDevice => f.write_str("no backpack answers: check its power, SDA and SCL"),
            Self::OtherChip { address } => write!(
                f,
                "the chip at {address:#04X} does not behave like a PCF8574 backpack"
            ),
            Self::UnknownMap { address } => write!(
                f,
                "cannot tell the pin map: no display answers through the PCF8574 at \
                 {address:#04X}; check R/W and the display's power"
            ),
            Self::SelfTest { address, fault, .. } => {
                write!(f, "the self-test failed at {address:#04X}: {fault}")
            }
        }
    }
}

impl<E: fmt::Debug> core::error::Error for DetectError<E> {}
