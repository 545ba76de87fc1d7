//! The pins of a simulated expander, as recorded writes move them.

use super::backpack::{Backpack, SetUp};
use crate::replay::shared::{Event, Sample};
use crate::sim::{I2cBus, Panel, Simulator};

/// The MCP23008's registers. The MCP23017 has each in a pair, at twice the address.
const IODIR: u8 = 0x00;
const IOCON: u8 = 0x05;
const HOLD_POINTER: u8 = 0x20;
/// Any will do: the simulated bus has no other chip.
const ADDRESS: u8 = 0x20;

/// The expander's model, on a display that is there only to have pins, and so hears nothing.
pub struct Port {
    pub socket: Simulator,
    bus: I2cBus,
}

impl Port {
    pub fn new(backpack: &Backpack) -> Self {
        let socket = Simulator::new(Panel::JHD659);
        socket.disconnect();
        let bus = socket.i2c_bus(100_000);
        bus.attach_backpack(&socket, backpack.expander, ADDRESS, backpack.board);
        let ports = backpack.ports();
        let write = |register: u8, values: &[u8]| {
            bus.recorded_start(ADDRESS, 0);
            for &byte in [register * ports].iter().chain(values) {
                bus.recorded_write(ADDRESS, byte, 0);
            }
        };
        if backpack.set_up != SetUp::Nothing {
            write(IODIR, &[0, 0][..ports.into()]);
        }
        if backpack.set_up == SetUp::OutputsAndHeldPointer {
            write(IOCON, &[HOLD_POINTER]);
        }
        Self { socket, bus }
    }

    /// Takes part of a write to the expander, and returns the display's pins after it.
    pub fn see(&self, event: &Event) -> Sample {
        event.send_to(&self.bus, ADDRESS);
        Sample::new(
            event.time_ns,
            self.socket.module().levels().into(),
            u64::MAX,
        )
    }
}
