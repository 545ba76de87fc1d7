//! The registers of the expanders that have any.

/// A register of an MCP23008 or MCP23017, by its name in the datasheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum McpRegister {
    /// The pins that are inputs. At reset, all are.
    Iodir,
    /// The inputs that read inverted.
    Ipol,
    /// The inputs that can raise an interrupt.
    Gpinten,
    /// The levels that raise no interrupt on the pins in INTCON.
    Defval,
    /// The pins that interrupt when they differ from DEFVAL, and not when they change.
    Intcon,
    /// The configuration. BANK and SEQOP take effect. The other bits are only stored, since the
    /// INT pins are not modelled.
    Iocon,
    /// The inputs that are pulled up.
    Gppu,
    /// The pins that raised the pending interrupt.
    Intf,
    /// The port as it was when the interrupt was raised.
    Intcap,
    /// The port. Writing it sets OLAT.
    Gpio,
    /// The output latch.
    Olat,
}

/// Reaching registers without a transfer. Port B is the high byte of each.
pub(super) trait Registers {
    fn get(&self, register: McpRegister) -> u16;

    fn set(&mut self, register: McpRegister, value: u16);
}
