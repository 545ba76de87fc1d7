//! The MCP23008 and MCP23017: one or two ports of eleven registers each.

use super::chip::ExpanderChip;
use super::register::{McpRegister, McpRegister::*, Registers};
use crate::sim::module::line::{blend, Host};

/// In the order of their addresses.
const REGISTERS: [McpRegister; 11] = [
    Iodir, Ipol, Gpinten, Defval, Intcon, Iocon, Gppu, Intf, Intcap, Gpio, Olat,
];

const BANK: u16 = 0x80;
const SEQOP: u16 = 0x20;
/// The bits of IOCON that exist, in the MCP23008 and in the MCP23017.
const IOCON_BITS: [u8; 2] = [0x3E, 0xFE];
/// Where port B's registers start when BANK is set.
const BANK_B: u8 = 0x10;
/// The pins of ports A and B.
const PORT_PINS: [u16; 2] = [0x00FF, 0xFF00];

#[derive(Debug)]
pub(super) struct Mcp230xx {
    ports: usize,
    /// Port B is the high byte of each.
    values: [u16; REGISTERS.len()],
    pointer: u8,
    expects_pointer: bool,
    /// The levels that its pins were last seen to have.
    levels: u16,
}

impl Mcp230xx {
    pub fn new(ports: usize) -> Self {
        let mut chip = Self {
            ports,
            values: Default::default(),
            pointer: 0,
            expects_pointer: false,
            levels: 0,
        };
        chip.set(Iodir, u16::MAX);
        chip
    }

    /// Whether each register of port A lies next to its twin of port B.
    fn is_paired(&self) -> bool {
        self.ports == 2 && self.get(Iocon) & BANK == 0
    }

    /// The (register, port) at an address.
    fn decode(&self, address: u8) -> Option<(McpRegister, usize)> {
        let (register, port) = if self.is_paired() {
            (address / 2, address % 2)
        } else {
            (address % BANK_B, address / BANK_B)
        };
        let register = *REGISTERS.get(usize::from(register))?;
        (usize::from(port) < self.ports).then_some((register, port.into()))
    }

    fn advance(&mut self) {
        if self.get(Iocon) & SEQOP != 0 {
            self.pointer ^= u8::from(self.is_paired());
        } else {
            let mut later = (self.pointer..2 * BANK_B).skip(1);
            self.pointer = later
                .find(|&address| self.decode(address).is_some())
                .unwrap_or(0);
        }
    }

    fn store(&mut self, register: McpRegister, port: usize, byte: u8) {
        let value = u16::from_le_bytes([byte; 2]);
        match register {
            Intf | Intcap => {}
            Iocon => self.values[Iocon as usize] = (byte & IOCON_BITS[self.ports - 1]).into(),
            Gpio => self.set_outputs(value, PORT_PINS[port]),
            _ => blend(&mut self.values[register as usize], value, PORT_PINS[port]),
        }
    }

    fn with_polarity(&self, levels: u16) -> u16 {
        levels ^ (self.get(Ipol) & self.get(Iodir))
    }
}

impl Registers for Mcp230xx {
    fn get(&self, register: McpRegister) -> u16 {
        self.values[if register == Gpio { Olat } else { register } as usize]
    }

    fn set(&mut self, register: McpRegister, value: u16) {
        let ports = if register == Iocon { 1 } else { self.ports };
        for (port, byte) in value.to_le_bytes().into_iter().enumerate().take(ports) {
            self.store(register, port, byte);
        }
    }
}

impl ExpanderChip for Mcp230xx {
    fn pin_count(&self) -> u8 {
        8 * self.ports as u8
    }

    fn reset(&mut self) {
        *self = Self::new(self.ports);
    }

    fn pins(&self) -> Host {
        Host {
            high: self.get(Olat),
            output: !self.get(Iodir),
            open_drain: 0,
            pulled_up: self.get(Gppu) & self.get(Iodir),
        }
    }

    fn set_outputs(&mut self, levels: u16, pins: u16) {
        blend(&mut self.values[Olat as usize], levels, pins);
    }

    fn start(&mut self, read: bool) {
        self.expects_pointer = !read;
    }

    fn write(&mut self, byte: u8) {
        if core::mem::take(&mut self.expects_pointer) {
            self.pointer = byte;
            return;
        }
        if let Some((register, port)) = self.decode(self.pointer) {
            self.store(register, port, byte);
        }
        self.advance();
    }

    fn pins_to_read(&self) -> u16 {
        match self.decode(self.pointer) {
            Some((Gpio, port)) => PORT_PINS[port],
            _ => 0,
        }
    }

    fn read(&mut self, levels: u16) -> u8 {
        let place = self.decode(self.pointer);
        self.advance();
        let Some((register, port)) = place else {
            return 0;
        };
        let byte = match register {
            Gpio => self.with_polarity(levels).to_le_bytes()[port],
            Iocon => self.get(Iocon) as u8,
            _ => self.get(register).to_le_bytes()[port],
        };
        if matches!(register, Gpio | Intcap) {
            // A pin that still differs from DEFVAL interrupts again at once.
            self.values[Intf as usize] &= !PORT_PINS[port];
            self.sense(self.levels);
        }
        byte
    }

    fn sense(&mut self, levels: u16) {
        let mut expected = core::mem::replace(&mut self.levels, levels);
        blend(&mut expected, self.get(Defval), self.get(Intcon));
        let raised = (levels ^ expected) & self.get(Gpinten) & self.get(Iodir);
        let captured = self.with_polarity(levels);
        for pins in PORT_PINS {
            if raised & pins != 0 && self.get(Intf) & pins == 0 {
                self.values[Intf as usize] |= raised & pins;
                blend(&mut self.values[Intcap as usize], captured, pins);
            }
        }
    }

    fn registers(&mut self) -> Option<&mut dyn Registers> {
        Some(self)
    }
}
