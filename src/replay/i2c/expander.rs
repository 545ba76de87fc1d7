//! The pins of a simulated expander, as recorded writes move them.

use std::boxed::Box;

use super::backpack::{Backpack, SetUp};
use super::{Event, Events, NOT_AS_DESCRIBED};
use crate::replay::input::{Sample, Stream};
use crate::replay::parallel::{self, Origin, Study};
use crate::replay::signals::{E, E2, RS};
use crate::replay::{Replay, ReplayError, Report};
use crate::sim::{I2cBus, Panel, Simulator};

/// The MCP23008's registers. The MCP23017 has each in a pair, at twice the address.
const IODIR: u8 = 0x00;
const IOCON: u8 = 0x05;
const HOLD_POINTER: u8 = 0x20;
/// Any will do: the simulated bus has no other chip.
const ADDRESS: u8 = 0x20;

const UNKNOWN_BOARD: &str = "no known board has this pin map; if the backpack is a usual one, the \
    firmware has the wrong map, and --board shows what the display then does";

/// The expander's model, on a display that is there only to have pins, and so hears nothing.
pub struct Port {
    socket: Simulator,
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

/// Plays the writes to a backpack.
pub fn play(
    replay: &Replay,
    backpack: &Backpack,
    writes: Events,
    period_ns: u64,
) -> Result<Report, ReplayError> {
    let wiring = backpack.wiring();
    if replay.panel.controllers() > 1 && !wiring.has(E2) {
        return Err(ReplayError::new(
            "this size needs E2 for its lower half, which the board's pin map lacks",
        ));
    }
    let port = Port::new(backpack);
    let mut pins = Stream::new(Box::new(writes.map(|event| Ok(port.see(&event?)))));
    let opening = pins.opening(wiring.set_of(..))?;
    let study = Study::new(opening, wiring);
    let hurries_rs = opening.windows(2).any(|pair| {
        let changed = |pin| pair[0].level(pin) != pair[1].level(pin);
        changed(RS) && changed(E) && pair[1].level(E) == Some(true)
    });
    let origin = Origin::Expander(&port.socket);
    let mut report = parallel::play(replay, &mut pins, &study, origin, period_ns)?;
    if !study.reading().is_for_a_display() {
        report.faults = [NOT_AS_DESCRIBED.into()].into();
        return Ok(report);
    }
    // A 40x4 needs a pin for E2, so its map is never a known board's.
    if replay.board.is_none() && !wiring.has(E2) && backpack.known_name().is_none() {
        report.facts.push(UNKNOWN_BOARD.into());
    }
    let notes = [
        (
            backpack.set_up != SetUp::Nothing,
            "the expander's pins are not made outputs in this capture, so that was taken to have \
             been done before it",
        ),
        // With exact times this is among the violations.
        (
            hurries_rs && period_ns > 0,
            "one write both changes RS and raises E; the datasheet wants RS set first",
        ),
        (
            !report.glass.is_backlit(),
            "the backlight is off at the end",
        ),
    ];
    let due = notes.into_iter().filter(|&(applies, _)| applies);
    report.notes.extend(due.map(|(_, note)| note.into()));
    Ok(report)
}
