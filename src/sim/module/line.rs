//! The wires between host and display.

/// A signal on a module's connector.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Line {
    /// Data bit 0, unused on a 4-bit bus.
    D0,
    /// Data bit 1, unused on a 4-bit bus.
    D1,
    /// Data bit 2, unused on a 4-bit bus.
    D2,
    /// Data bit 3, unused on a 4-bit bus.
    D3,
    /// Data bit 4.
    D4,
    /// Data bit 5.
    D5,
    /// Data bit 6.
    D6,
    /// Data bit 7, and the busy flag.
    D7,
    /// Register select: low for instructions, high for data.
    Rs,
    /// High to read, low to write.
    Rw,
    /// Enable.
    E,
    /// Enable of a 40x4's lower half.
    E2,
    /// The backlight's switch.
    Backlight,
}

impl Line {
    /// Every line, D0 first.
    pub const ALL: &'static [Self] = {
        use Line::*;
        &[D0, D1, D2, D3, D4, D5, D6, D7, Rs, Rw, E, E2, Backlight]
    };

    /// Its place in a set of lines, whose low byte is the data bus.
    pub(crate) const fn bit(self) -> u16 {
        1 << self as u16
    }
}

/// The names of the lines but the backlight, in the order of [`Line::ALL`].
pub(crate) const PINS: [&str; 12] = [
    "D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "RS", "RW", "E", "E2",
];

pub(crate) const DATA: u16 = 0x00FF;
pub(crate) const UPPER_DATA: u16 = 0x00F0;
pub(crate) const LOWER_DATA: u16 = 0x000F;
pub(crate) const ADDRESS: u16 = Line::Rs.bit() | Line::Rw.bit();
/// Each controller's enable.
pub(crate) const ENABLES: [u16; 2] = [Line::E.bit(), Line::E2.bit()];

pub(crate) fn assign(set: &mut u16, lines: u16, member: bool) {
    *set = if member { *set | lines } else { *set & !lines };
}

/// Gives the members of `which` the values that they have in `from`.
pub(crate) fn blend(set: &mut u16, from: u16, which: u16) {
    *set = (*set & !which) | (from & which);
}

/// What the host's pins do, as sets of lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Host {
    pub high: u16,
    pub output: u16,
    pub open_drain: u16,
    /// Inputs that have a pull-up on the host's side.
    pub pulled_up: u16,
}

impl Host {
    pub const UNWIRED: Self = Self {
        high: DATA,
        output: 0,
        open_drain: 0,
        pulled_up: 0,
    };

    /// Left alone, data lines are pulled up and the others are taken to be low.
    pub fn levels(self) -> u16 {
        self.sources() | (DATA & !self.output)
    }

    /// The lines that it drives high or pulls up.
    pub fn sources(self) -> u16 {
        (self.high & self.output) | self.pulled_up
    }

    /// Does with `lines` what `other` does.
    pub fn copy(&mut self, other: Self, lines: u16) {
        blend(&mut self.high, other.high, lines);
        blend(&mut self.output, other.output, lines);
        blend(&mut self.open_drain, other.open_drain, lines);
        blend(&mut self.pulled_up, other.pulled_up, lines);
    }

    /// The lines that it would fight over.
    pub fn driven(self) -> u16 {
        self.output & !(self.open_drain & self.high)
    }
}
