//! Putting a display behind an expander on I²C.

use super::handle::{Backpack, OnI2c};
use super::{board::Board, circuit::Circuit, mcp230xx::Mcp230xx, pcf8574::Pcf8574};
use crate::sim::{I2cBus, Simulator};

/// An I²C port expander. Each starts as it does at power-on, and a byte reaches its pins at the
/// acknowledge.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Expander {
    /// A PCF8574 or PCF8574A. Its pins start high, E and R/W included, and one must be high to be
    /// read.
    ///
    /// That first pulse of E is not the host's, so it does not count as a read, but RS and R/W
    /// must be held as it ends unless the display is still powering up.
    Pcf8574,
    /// A PCF8574 as TI's datasheet describes it: only the first byte of a transfer reaches the pins.
    Pcf8574FirstByteOnly,
    /// An MCP23008. Its pins start as inputs.
    Mcp23008,
    /// An MCP23017. Its pins start as inputs.
    Mcp23017,
}

impl I2cBus {
    /// Puts a backpack on the bus, wired to `display`.
    ///
    /// # Panics
    ///
    /// If `address` is over 0x7F, the board uses a pin that the expander lacks, the panel has no
    /// parallel bus, or the display is on another virtual clock than the bus.
    pub fn attach_backpack(
        &self,
        display: &Simulator,
        expander: Expander,
        address: u8,
        board: Board,
    ) {
        self.assert_same_host(display);
        let circuit = match expander {
            Expander::Pcf8574 => Circuit::new(Pcf8574::new(usize::MAX), board),
            Expander::Pcf8574FirstByteOnly => Circuit::new(Pcf8574::new(1), board),
            Expander::Mcp23008 => Circuit::new(Mcp230xx::new(1), board),
            Expander::Mcp23017 => Circuit::new(Mcp230xx::new(2), board),
        };
        self.attach(address, OnI2c(Backpack::fit(display, circuit)));
    }
}

/// A new I²C bus with this display on it, behind a backpack.
///
/// Each panics as [`i2c_bus`](Self::i2c_bus) and [`I2cBus::attach_backpack`] do.
impl Simulator {
    /// Behind a PCF8574 or PCF8574A.
    #[must_use]
    pub fn pcf8574(&self, address: u8, board: Board, clock_hz: u32) -> I2cBus {
        self.behind(Expander::Pcf8574, address, board, clock_hz)
    }

    /// Behind an MCP23008.
    #[must_use]
    pub fn mcp23008(&self, address: u8, board: Board, clock_hz: u32) -> I2cBus {
        self.behind(Expander::Mcp23008, address, board, clock_hz)
    }

    /// Behind an MCP23017.
    #[must_use]
    pub fn mcp23017(&self, address: u8, board: Board, clock_hz: u32) -> I2cBus {
        self.behind(Expander::Mcp23017, address, board, clock_hz)
    }

    fn behind(&self, expander: Expander, address: u8, board: Board, clock_hz: u32) -> I2cBus {
        let bus = self.i2c_bus(clock_hz);
        bus.attach_backpack(self, expander, address, board);
        bus
    }
}
