//! Translating between an expander's pins and a display's lines.

use super::board::Board;
use crate::sim::module::{light::Light, line::Host};
use crate::sim::Line;

impl Board {
    /// Each line and its pin, as sets.
    fn wires(&self) -> impl Iterator<Item = (u16, u16)> + '_ {
        Line::ALL.iter().map(|line| line.bit()).zip(self.lines)
    }

    pub(super) fn to_lines(self, pins: u16) -> u16 {
        if pins == 0 {
            return 0;
        }
        self.wires()
            .filter(|(_, pin)| pins & pin != 0)
            .map(|(line, _)| line)
            .sum()
    }

    pub(super) fn to_pins(self, lines: u16) -> u16 {
        self.wires()
            .filter(|(line, _)| lines & line != 0)
            .map(|(_, pin)| pin)
            .sum()
    }

    pub(super) fn to_host(self, pins: Host) -> Host {
        Host {
            high: self.to_lines(pins.high),
            output: self.to_lines(pins.output),
            open_drain: self.to_lines(pins.open_drain),
            pulled_up: self.to_lines(pins.pulled_up),
        }
    }

    /// A light whose pin is an input is dark, whichever level would light it.
    pub(super) fn light(&self, pins: Host) -> Light {
        let active = if self.light_active_high {
            pins.high
        } else {
            !pins.high
        };
        Light::Set(
            self.lights
                .map(|pin| pin == 0 || pin & active & pins.output != 0),
        )
    }

    /// The pins that go to the base of an NPN transistor, which a weak pull-up cannot raise.
    pub(super) fn transistor_bases(&self) -> u16 {
        if self.light_has_npn && self.light_active_high {
            self.lights[0] | self.lights[1] | self.lights[2]
        } else {
            0
        }
    }
}
