//! Controllers with an I²C port of their own.

use super::i2c_chip::I2cChip;
use super::transfer::{Chip, Transfer, Wire};
use crate::bus::{Costs, Pace, Progress, Run, Width};
use crate::instruction::{bits::when, Register};
use crate::module::controller::{self, Description, Settings};
use crate::module::{Action, Wait};
use crate::ConfigError;

/// An AiP31068, as on Grove's modules and DFRobot's RGB LCD1602 v1.0 and v2.0:
/// `Aip31068::new(i2c)`. Describe the module with
/// [`Module::new`](crate::Module::new), and light it with [`RgbModule`](super::RgbModule).
///
/// Other controllers with the same I²C port work on it too, with their own [`Module`](crate::Module)
/// and `with_address`. Its methods are on [`I2cChip`].
pub type Aip31068<I2C> = I2cChip<Native<false>, I2C>;

/// An ST7032: `St7032::new(i2c)`. Describe the module with
/// [`Module::st7032`](crate::Module::st7032).
///
/// Its methods are on [`I2cChip`].
pub type St7032<I2C> = I2cChip<Native<true>, I2C>;

const ADDRESS: u8 = 0x3E;
const RATED_CLOCK_HZ: u32 = 400_000;
/// In a control byte: another control byte follows the next byte.
const MORE_CONTROL: u8 = 0x80;
/// In a control byte: RS.
const DATA: u8 = 0x40;
/// The bytes that a transfer takes to deliver its first: the address, a control byte, and itself.
const LEAD_IN: u8 = 3;

/// A controller on I²C. An ST7032's bus may hold voltage settings, which overrule the module's.
#[derive(Debug)]
pub struct Native<const ST7032: bool> {
    contrast: Option<u8>,
    booster: Option<bool>,
    follower_ratio: Option<u8>,
}

impl<const ST7032: bool, I2C> I2cChip<Native<ST7032>, I2C> {
    /// Takes the bus. The chip's address is 0x3E. Nothing is sent yet.
    #[inline]
    pub const fn new(i2c: I2C) -> Self {
        let chip = Native {
            contrast: None,
            booster: None,
            follower_ratio: None,
        };
        Self::assemble(i2c, ADDRESS, RATED_CLOCK_HZ, chip)
    }

    /// Sets another 7-bit address, such as 0x3C for a US2066 or for Newhaven's ST7036 module.
    #[must_use]
    pub const fn with_address(mut self, address: u8) -> Self {
        self.address = address;
        self
    }
}

impl<I2C> St7032<I2C> {
    /// Sets the contrast to start with, from 0 to 63. The default is 32.
    #[must_use]
    pub const fn with_contrast(mut self, contrast: u8) -> Self {
        self.chip.contrast = Some(contrast);
        self
    }

    /// Switches the voltage booster: on, the default, for a 3.3 V supply, and off for 5 V.
    #[must_use]
    pub const fn with_booster(mut self, on: bool) -> Self {
        self.chip.booster = Some(on);
        self
    }

    /// Sets the voltage follower's ratio, from 0 to 7. More counts as 7, and the default is 4.
    #[must_use]
    pub const fn with_follower_ratio(mut self, ratio: u8) -> Self {
        self.chip.follower_ratio = Some(ratio);
        self
    }
}

/// How bytes are kept far enough apart. The chip does not stretch the clock while it is busy.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Spacing {
    /// A byte takes longer on the wire than in the controller.
    BackToBack,
    /// A control byte before each halves their rate.
    ControlByteEach,
    TransferEach,
}

impl Spacing {
    fn new(wire: &Wire, execution_ns: u32) -> Self {
        match wire.bytes_in(execution_ns) {
            0 | 1 => Self::BackToBack,
            2 => Self::ControlByteEach,
            _ => Self::TransferEach,
        }
    }
}

impl<const ST7032: bool> Chip for Native<ST7032> {
    const WIDTH: Width = Width::Serial;
    const CONTROLLER: Option<&'static Description> = match ST7032 {
        true => Some(Description::of::<controller::St7032>()),
        false => None,
    };

    fn override_settings(&self, settings: &mut Settings) -> Result<(), ConfigError> {
        settings.booster = self.booster.unwrap_or(settings.booster);
        settings.set_follower_ratio(self.follower_ratio.unwrap_or(settings.follower_ratio));
        settings.set_contrast(self.contrast.unwrap_or(settings.contrast))
    }

    fn costs(&self, wire: &Wire, pace: &Pace) -> Costs {
        let address = wire.transfer_ns(LEAD_IN);
        match Spacing::new(wire, pace.exact_ns(Wait::Data)) {
            Spacing::BackToBack => Costs::new(wire.bytes_ns(1), address, wire.transfer_ns(2)),
            Spacing::ControlByteEach => Costs::new(wire.bytes_ns(2), address, wire.transfer_ns(1)),
            // Each is a transfer and a wait, and a character's wait is never the shorter.
            Spacing::TransferEach => Costs::new(address + 1, address, 0),
        }
    }

    fn rest(
        &mut self,
        wire: &Wire,
        run: &Run<'_>,
        transfer: &mut Transfer,
    ) -> Result<Progress, ConfigError> {
        // A module that has failed to answer may be unplugged. The wait for its supply must not
        // start before it answers again, so it is sent a control byte, which does nothing.
        // An ordinary start sends none: these chips' start-up sequences begin with that wait.
        if wire.is_broken && run.action() == Action::Rest {
            transfer.push(0);
        }
        Ok(Progress::new(1, run.execution_ns()))
    }

    fn write(&mut self, wire: &Wire, run: &Run<'_>, transfer: &mut Transfer) -> Progress {
        let register = when(run.register() == Register::Data, DATA);
        let spacing = Spacing::new(wire, run.exact_ns());
        let room = match spacing {
            Spacing::BackToBack => wire.batch.saturating_sub(1),
            Spacing::ControlByteEach => wire.batch / 2,
            Spacing::TransferEach => 1,
        };
        let count = room.max(1).min(run.bytes().len() as u8);
        let control_each = spacing == Spacing::ControlByteEach;
        for (number, &byte) in (1..=count).zip(run.bytes()) {
            if control_each || number == 1 {
                transfer.push(register | when(control_each && number < count, MORE_CONTROL));
            }
            transfer.push(byte);
        }
        Progress::new(count, run.after_transfer_ns(wire.bytes_ns(LEAD_IN)))
    }
}
