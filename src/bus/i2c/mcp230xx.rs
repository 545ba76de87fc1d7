//! The MCP23008 and the MCP23017, whose pins are behind registers.
//!
//! A chip that has lost its power starts again with its register pointer running on. Port values
//! would then run past the port's register into those for direction and configuration. The driver
//! cannot tell that this has happened, so it sets IOCON before every transfer of port values.

use super::backpack::{Backpack, Planner};
use super::i2c_chip::I2cChip;
use super::read_stage::ReadStage;
use super::transfer::{Transfer, Wire};
use crate::bus::expander::HasLamps;
use crate::bus::{Color, PinMap, Progress, Run};

/// An MCP23008 backpack: `Mcp23008::new(i2c, 0x20)`. It is taken to be Adafruit's unless `with_map`
/// says otherwise.
///
/// The driver owns the registers IODIR, IPOL, IOCON, GPPU and OLAT. Its methods are on [`I2cChip`].
pub type Mcp23008<I2C> = I2cChip<Backpack<Mcp<1>>, I2C>;

/// An MCP23017: `Mcp23017::new(i2c, 0x20)`. It is taken to be Adafruit's RGB shield unless
/// `with_map` says otherwise.
///
/// The driver owns the registers IODIR, IPOL, IOCON, GPPU and OLAT. Its methods are on [`I2cChip`].
pub type Mcp23017<I2C> = I2cChip<Backpack<Mcp<2>>, I2C>;

const RATED_CLOCK_HZ: u32 = 400_000;

// The MCP23008's registers. The MCP23017 has each in a pair, at twice the address, unless BANK is set.
const IODIR: u8 = 0x00;
const IPOL: u8 = 0x01;
const IOCON: u8 = 0x05;
const GPPU: u8 = 0x06;
const GPIO: u8 = 0x09;
const OLAT: u8 = 0x0A;
/// The second address of an MCP23017's IOCON. While BANK is set, no register is there.
const PAIRED_IOCON: u8 = 0x0B;

// The bits of IOCON.
/// Moves an MCP23017's port A registers to the MCP23008's addresses.
const BANK: u8 = 0x80;
const MIRROR: u8 = 0x40;
/// Keeps the register pointer still, or on an MCP23017 makes it alternate within a pair.
const SEQOP: u8 = 0x20;
const ODR: u8 = 0x04;
const INTPOL: u8 = 0x02;

#[derive(Debug)]
pub struct Mcp<const PORTS: u8> {
    iocon: u8,
    /// The pins that were last made outputs.
    driven: u16,
    stage: RestStage,
}

impl<const PORTS: u8, I2C> I2cChip<Backpack<Mcp<PORTS>>, I2C> {
    /// Takes the bus and the chip's 7-bit address. Nothing is sent yet.
    #[inline]
    pub const fn new(i2c: I2C, address: u8) -> Self {
        let map = match PORTS {
            1 => PinMap::MCP23008_ADAFRUIT,
            _ => PinMap::MCP23017_ADAFRUIT_RGB,
        };
        let planner = Mcp {
            iocon: SEQOP,
            driven: 0,
            stage: RestStage::SetBank,
        };
        Self::assemble(i2c, address, RATED_CLOCK_HZ, Backpack::new(planner, map))
    }

    /// Sets the bits of IOCON that shape the interrupt pins: MIRROR (0x40), ODR (0x04) and INTPOL
    /// (0x02). Other bits are ignored.
    ///
    /// The driver never writes GPINTEN, DEFVAL or INTCON, so set those yourself over the shared bus.
    /// Do so after a call to the driver has returned `Ok`, and not while one is unfinished, because
    /// the driver briefly moves an MCP23017's registers to other addresses.
    #[must_use]
    pub const fn with_interrupt_bits(mut self, iocon: u8) -> Self {
        self.chip.planner.iocon = SEQOP | iocon & (MIRROR | ODR | INTPOL);
        self
    }
}

impl<const PORTS: u8> Mcp<PORTS> {
    /// Plans a write to a register of each port.
    fn write(transfer: &mut Transfer, register: u8, value: u16) {
        transfer.push(register * PORTS);
        Backpack::<Self>::push(transfer, value);
    }

    fn write_one(transfer: &mut Transfer, address: u8, value: u8) {
        transfer.push(address);
        transfer.push(value);
    }

    fn hold_pointer(&self, transfer: &mut Transfer) {
        Self::write_one(transfer, IOCON * PORTS, self.iocon);
    }

    fn drive(&mut self, outputs: u16, transfer: &mut Transfer) {
        self.driven = outputs;
        Self::write(transfer, IODIR, !outputs);
    }
}

#[derive(Clone, Copy, Debug, Default)]
enum RestStage {
    /// IOCON's address depends on BANK, which earlier firmware may have set. This write sets BANK
    /// if it is clear and does nothing otherwise, so the next is sure to find IOCON.
    #[default]
    SetBank,
    SetIocon,
    ReadPortIfUnknown,
    /// A spare output that is to be an input lets go before its level changes.
    ReleasePins,
    LowerEnable,
    /// The pins become outputs only once their levels are right.
    DrivePins,
    LowerOtherLines,
}

impl<const PORTS: u8> Planner for Mcp<PORTS> {
    const PORTS: u8 = PORTS;
    const PORT_REGISTER: Option<u8> = Some(GPIO * PORTS);
    const BYTES_BEFORE_VALUES: u8 = 3;

    fn before_values(&self, transfer: &mut Transfer) {
        self.hold_pointer(transfer);
    }

    fn rest(
        chip: &mut Backpack<Self>,
        wire: &Wire,
        run: &Run<'_>,
        transfer: &mut Transfer,
    ) -> Progress {
        use RestStage::*;
        let (mcp, outputs) = (&mut chip.planner, chip.encoder.outputs(false));
        chip.planner.stage = match run.stage(mcp.stage) {
            SetBank => {
                if PORTS == 2 {
                    Self::write_one(transfer, PAIRED_IOCON, BANK | mcp.iocon);
                }
                SetIocon
            }
            SetIocon => {
                Self::write_one(transfer, IOCON, mcp.iocon);
                ReadPortIfUnknown
            }
            ReadPortIfUnknown => {
                if chip.is_port_unknown {
                    // The latch is read and not the pins, which IPOL may invert.
                    transfer.push(OLAT * PORTS);
                    transfer.reads = PORTS;
                }
                ReleasePins
            }
            ReleasePins => {
                if mcp.driven & !outputs != 0 {
                    Self::write(transfer, IODIR, !(mcp.driven & outputs));
                }
                LowerEnable
            }
            LowerEnable => {
                chip.lower_enable(wire, run, transfer);
                DrivePins
            }
            DrivePins => {
                mcp.drive(outputs, transfer);
                LowerOtherLines
            }
            LowerOtherLines => {
                mcp.stage = RestStage::default();
                return chip.lower_other_lines(run, transfer);
            }
        };
        Progress::UNFINISHED
    }

    fn set_register_for_read(chip: &mut Backpack<Self>, stage: ReadStage, transfer: &mut Transfer) {
        let (mcp, encoder) = (&mut chip.planner, &chip.encoder);
        match stage {
            ReadStage::HoldPointer => mcp.hold_pointer(transfer),
            ReadStage::ClearInversion => Self::write(transfer, IPOL, 0),
            ReadStage::PullUpSparePins => Self::write(transfer, GPPU, !encoder.outputs(false)),
            ReadStage::ReleaseDataPins => mcp.drive(encoder.outputs(true), transfer),
            ReadStage::DriveDataPins => mcp.drive(encoder.outputs(false), transfer),
            _ => {}
        }
    }
}

impl<I2C> HasLamps for Mcp23017<I2C> {
    fn select_color(&mut self, color: Color) {
        self.chip.encoder.color = color;
    }
}
