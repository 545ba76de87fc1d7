//! The port values that spell a byte, for any expander.

use super::{Color, PinMap, SparePin};
use crate::bus::Run;
use crate::instruction::Register;
use crate::module::Action;
use crate::ConfigError;

/// What a port value does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Edge {
    /// It sets RS and R/W while E is low.
    Select,
    /// It raises E. The data may change with it, since its set-up time runs to the fall.
    Rise,
    /// It lowers E on the upper half of a byte.
    Fall,
    /// It lowers E for the last time in this byte.
    LastFall,
}

#[derive(Clone, Debug)]
pub struct Encoder {
    pub(crate) map: PinMap,
    /// The last value that was handed out.
    pub(crate) port: u16,
    /// Whether the next strobe carries the lower half of a byte.
    lower_half: bool,
    pub(crate) lit: bool,
    /// Whether the lines were last put at rest by a power-down.
    pub(crate) is_powered_down: bool,
    pub(crate) color: Color,
    /// The spare pins that are driven low.
    spare_low: u16,
    /// The spare pins that are driven at all.
    spare_outputs: u16,
}

/// `pins` if `set`, else none.
const fn when(set: bool, pins: u16) -> u16 {
    if set {
        pins
    } else {
        0
    }
}

impl Encoder {
    pub(crate) const fn new(map: PinMap) -> Self {
        Self {
            map,
            port: 0,
            lower_half: false,
            lit: true,
            is_powered_down: false,
            color: Color::White,
            spare_low: 0,
            spare_outputs: 0,
        }
    }

    pub(crate) fn controllers(&self) -> u8 {
        match self.map.enable {
            [_, 0] => 1,
            _ => 2,
        }
    }

    pub(crate) fn can_read(&self) -> bool {
        self.map.rw != 0
    }

    pub(crate) fn select_backlight(&mut self, on: bool) -> bool {
        self.lit = on;
        self.map.lamps != [0; 3]
    }

    /// `pins` is how many the expander has.
    pub(crate) fn select_spare_pin(
        &mut self,
        pin: u8,
        what: SparePin,
        pins: u8,
    ) -> Result<(), ConfigError> {
        if pin >= pins {
            return Err(ConfigError::NoSuchPin(pin));
        }
        let mask = 1 << pin;
        if self.map.used & mask != 0 {
            return Err(ConfigError::NotSpare(pin));
        }
        self.spare_low = self.spare_low & !mask | when(what == SparePin::Low, mask);
        self.spare_outputs = self.spare_outputs & !mask | when(what != SparePin::Input, mask);
        Ok(())
    }

    /// Refuses a map that needs more pins than an 8-pin expander has.
    pub(crate) fn check_fits_one_port(&self) -> Result<(), ConfigError> {
        match (8..16).find(|pin| self.map.used & 1 << pin != 0) {
            Some(pin) => Err(ConfigError::NoSuchPin(pin)),
            None => Ok(()),
        }
    }

    pub(crate) const fn spare_pins(&self) -> u16 {
        !self.map.used
    }

    /// The pins that the expander must drive.
    pub(crate) const fn outputs(&self, reading: bool) -> u16 {
        (self.map.used | self.spare_outputs) & !when(reading, self.map.all_data)
    }

    /// The half byte on the data pins of a port that was read.
    pub(crate) fn half_in(&self, port: u16) -> u8 {
        let lines = self.map.data.iter().rev();
        lines.fold(0, |half, pin| half << 1 | u8::from(port & pin != 0))
    }

    pub(crate) fn is_enabled(&self) -> bool {
        let [first, second] = self.map.enable;
        self.port & (first | second) != 0
    }

    /// Takes over a port that holds `found`. E goes low, and the backlight and the spare pins are
    /// set. The lines that have hold times stay as they are.
    pub(crate) fn lower_enable(&mut self, found: u16, run: &Run<'_>) {
        self.is_powered_down = run.action() == Action::PowerDown;
        let map = &self.map;
        // With R/W high, what was found on the data pins came from the display.
        let data = (found | when(found & map.rw != 0, u16::MAX)) & map.all_data;
        let lit = self.lit && !self.is_powered_down;
        self.port = found & (map.rs | map.rw) | data | self.steady_pins(lit, self.color);
        self.lower_half = false;
    }

    /// The levels of the backlight's pins and the spare ones.
    pub(crate) fn steady_pins(&self, lit: bool, color: Color) -> u16 {
        let ([red, green, blue], [is_red, is_green, is_blue]) = (self.map.lamps, color.lamps());
        let color = when(is_red, red) | when(is_green, green) | when(is_blue, blue);
        let lamps = when(lit, color) ^ self.map.active_low;
        // A PCF8574's pin is an input only while it is written high.
        lamps | self.spare_pins() & !self.spare_low
    }

    /// Puts RS and R/W low, and for a power-down the data too. Returns whether anything changed.
    pub(crate) fn lower_other_lines(&mut self, run: &Run<'_>) -> bool {
        let data = when(run.action() == Action::PowerDown, self.map.all_data);
        let before = self.port;
        self.port &= !(self.map.rs | self.map.rw | data);
        self.port != before
    }

    /// Sets RS and R/W. Returns whether anything changed.
    pub(crate) fn select(&mut self, run: &Run<'_>, reading: bool) -> bool {
        let before = self.port;
        let rs = when(run.register() == Register::Data, self.map.rs);
        // A PCF8574's pin must be written high to be read.
        let rw = when(reading, self.map.rw | self.map.all_data);
        self.port = before & !(self.map.rs | self.map.rw) | rs | rw;
        self.port != before
    }

    /// The pin of the run's E line.
    pub(crate) fn enable(&self, run: &Run<'_>) -> u16 {
        let [first, second] = self.map.enable;
        if run.controller() == 0 {
            first
        } else {
            second
        }
    }

    /// Puts the low four bits of `half` on the data pins.
    pub(crate) fn set_data(&mut self, half: u8) {
        let port = self.port & !self.map.all_data;
        let [d4, d5, d6, d7] = self.map.data;
        self.port = port
            | when(half & 1 != 0, d4)
            | when(half & 2 != 0, d5)
            | when(half & 4 != 0, d6)
            | when(half & 8 != 0, d7);
    }

    /// Moves `port` on by one value in writing the run's first byte.
    pub(crate) fn next(&mut self, run: &Run<'_>) -> Edge {
        if self.is_enabled() {
            self.port &= !self.enable(run);
            self.lower_half = !self.lower_half && !run.is_single_strobe();
            return if self.lower_half {
                Edge::Fall
            } else {
                Edge::LastFall
            };
        }
        if !self.lower_half && self.select(run, false) {
            return Edge::Select;
        }
        self.set_data(if self.lower_half {
            run.first()
        } else {
            run.first() >> 4
        });
        self.port |= self.enable(run);
        Edge::Rise
    }
}
