//! The US2066, which drives OLED modules over I²C. The facts are second-hand.

use super::{Controller, Layout, OledRom, Script, Voltage};
use crate::charset::{rom, Rom};
use crate::instruction::bits::when;
use crate::{Geometry, Module, Timing};

// The chip has three instruction sets. The OLED set is reached through the extended one.
const ORDINARY_SET: u8 = 0x28;
const EXTENDED_SET: u8 = 0x2A;
const ENTER_OLED_SET: u8 = 0x79;
const LEAVE_OLED_SET: u8 = 0x78;

// The extended set. The first two take a value as data.
const REGULATOR: u8 = 0x71;
const ROM_CHOICE: u8 = 0x72;
const FOUR_LINES: u8 = 0x09;
const UPRIGHT: u8 = 0x06;

// The OLED set. Each takes a value as a second instruction.
const CLOCK: u8 = 0xD5;
const SEGMENT_PINS: u8 = 0xDA;
const SEGMENT_SUPPLY: u8 = 0xDC;
const BRIGHTNESS: u8 = 0x81;
const PHASE_LENGTHS: u8 = 0xD9;
const DESELECT_LEVEL: u8 = 0xDB;

/// In the value of `SEGMENT_PINS`.
const ALTERNATING_PINS: u8 = 0x10;

struct Us2066;

impl Controller for Us2066 {
    const NAME: &'static str = "US2066";
    const TIMING: Timing = Timing::HD44780.with_power_up_ms(150);
    const LAYOUT: Layout = Layout::line_per_row(&[0x00, 0x20, 0x40, 0x60], 20);
    const ROM: Option<&'static Rom> = Some(&rom::US2066);
    const HAS_PARALLEL_PORT: bool = false;
    // The font bit selects double height.
    const HAS_TALL_FONT: bool = false;
    const HAS_BRIGHTNESS: bool = true;

    fn wake_up(script: &mut Script<'_>) {
        // A command that awaits its value takes the first byte, and the OLED set ignores it. In
        // either case the second byte leads to the extended set.
        send(script, &[EXTENDED_SET, LEAVE_OLED_SET, ORDINARY_SET]);
    }

    fn set_up(script: &mut Script<'_>) {
        send(script, &[EXTENDED_SET, REGULATOR]);
        script.data(match script.settings.supply {
            Voltage::V3_3 => 0x00,
            Voltage::V5 => 0x5C,
        });
        send(script, &[ENTER_OLED_SET, CLOCK, 0x70, LEAVE_OLED_SET]);
        send(script, &[FOUR_LINES, UPRIGHT, ROM_CHOICE]);
        script.data(match script.settings.oled_rom {
            OledRom::A => 0x00,
            OledRom::B => 0x04,
            OledRom::C => 0x08,
        });
        script.instruction(ENTER_OLED_SET);
        let pins = when(!script.settings.sequential_segments, ALTERNATING_PINS);
        send(script, &[SEGMENT_PINS, pins]);
        send(script, &[SEGMENT_SUPPLY, 0x00]);
        send(script, &[BRIGHTNESS, script.brightness()]);
        send(script, &[PHASE_LENGTHS, 0xF1]);
        send(script, &[DESELECT_LEVEL, 0x40]);
        send(script, &[LEAVE_OLED_SET, ORDINARY_SET]);
    }

    fn adjust(script: &mut Script<'_>) {
        send(script, &[EXTENDED_SET, ENTER_OLED_SET]);
        send(script, &[BRIGHTNESS, script.brightness()]);
        send(script, &[LEAVE_OLED_SET, ORDINARY_SET]);
    }
}

fn send(script: &mut Script<'_>, instructions: &[u8]) {
    for &byte in instructions {
        script.instruction(byte);
    }
}

impl Module {
    /// A US2066 OLED of up to 20x4 on I²C, which `set_brightness` dims. Its description rests on
    /// second-hand reports.
    ///
    /// Its bus is `Aip31068::new(i2c).with_address(0x3C)`, or 0x3D. `supply` is the voltage of its
    /// logic.
    ///
    /// Only letters, digits and the commonest punctuation are assumed to be at their ASCII codes. A
    /// [`Screen`](crate::Screen) draws ``$ @ [ \ ] ^ _ ` { | } ~`` as glyphs, and `write_str` shows
    /// a stand-in. ROM A seems to be laid out as a KS0073's is. If yours is, add
    /// `.with_rom(&rom::KS0073)`.
    #[inline]
    pub const fn us2066(geometry: Geometry, supply: Voltage) -> Self {
        let mut module = Self::with_controller::<Us2066>(geometry);
        module.settings.supply = supply;
        module
    }

    /// Has a US2066 show another of its ROMs. Other controllers ignore this.
    ///
    /// The crate has no table for ROM B or C. Write their codes with `write_bytes`, or describe
    /// them with [`rom!`](crate::rom!) and pass that to [`with_rom`](Self::with_rom).
    #[must_use]
    pub const fn with_oled_rom(mut self, rom: OledRom) -> Self {
        self.settings.oled_rom = rom;
        self
    }

    /// Tells a US2066 that its segment pins are wired to the glass in sequence, as on Newhaven's
    /// NHD-0216AW-XB3 and NHD-0216MW-XB3. Other controllers ignore this.
    ///
    /// The start-up then has the command `DA 00` in place of `DA 10`.
    #[must_use]
    pub const fn with_sequential_segments(mut self) -> Self {
        self.settings.sequential_segments = true;
        self
    }
}
