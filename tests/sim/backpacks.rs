//! Expanders, driven with port bytes worked out from the boards' pin tables.

use embedded_hal::i2c::I2c;
use embedded_hal::spi::{Operation, SpiDevice};
use hd44780_kit::sim::{
    Board, Expander, I2cBus, Line, Panel, Simulator, Start, ViolationKind as Kind,
};

use crate::rig::{kinds, rows, MS, US};

pub const AT: u8 = 0x20;

/// The pins of RS, E and D4 to D7.
type Pins = (u8, u8, [u8; 4]);
const COMMON: Pins = (0, 2, [4, 5, 6, 7]);

/// Port values for one strobe: set-up, E high, E low.
fn strobe((rs_pin, e_pin, data): Pins, rs: bool, nibble: u8) -> [u16; 3] {
    let bits = (0..4).map(|n| u16::from(nibble >> n & 1) << data[n]);
    let idle = bits.sum::<u16>() | u16::from(rs) << rs_pin;
    [idle, idle | 1 << e_pin, idle]
}

/// Wakes the display and prints `Hi`, slowly.
fn greet(sim: &Simulator, pins: Pins, mut put: impl FnMut(u16)) {
    put(0);
    sim.advance_ns(40 * MS);
    let commands = [3, 3, 3, 2, 2, 8, 0, 0xC, 0, 1, 0, 6].map(|nibble| (false, nibble));
    for (rs, nibble) in commands
        .into_iter()
        .chain([4, 8, 6, 9].map(|nibble| (true, nibble)))
    {
        strobe(pins, rs, nibble).into_iter().for_each(&mut put);
        sim.advance_ns(5 * MS);
    }
    sim.assert_no_violations();
}

pub fn greeted_pcf8574(panel: Panel, clock_hz: u32) -> (Simulator, I2cBus) {
    let sim = Simulator::new(panel);
    let mut bus = sim.pcf8574(AT, Board::PCF8574_COMMON, clock_hz);
    greet(&sim, COMMON, |port| bus.write(AT, &[port as u8]).unwrap());
    (sim, bus)
}

pub fn read(bus: &mut I2cBus, register: u8) -> u8 {
    let mut byte = [0];
    bus.write_read(AT, &[register], &mut byte).unwrap();
    byte[0]
}

#[test]
fn pcf8574_boards_show_text_and_switch_their_backlights() {
    for (board, pins, light_pin, lit_when) in [
        (Board::PCF8574_COMMON, COMMON, 3, [false, true]),
        (
            Board::PCF8574_COMMON.with_backlight_active_low(),
            COMMON,
            3,
            [true, false],
        ),
        (Board::PCF8574_MJKDZ, (6, 4, [0, 1, 2, 3]), 7, [true, false]),
        (Board::PCF8574_LCDXIO, (4, 6, [0, 1, 2, 3]), 7, [true, true]),
        (
            Board::new(7, 0, [5, 3, 1, 2]).with_backlight(6),
            (7, 0, [5, 3, 1, 2]),
            6,
            [false, true],
        ),
    ] {
        let sim = Simulator::new(Panel::JHD659);
        let mut bus = sim.pcf8574(AT, board, 100_000);
        greet(&sim, pins, |port| bus.write(AT, &[port as u8]).unwrap());
        assert_eq!(rows(&sim), ["Hi", ""]);
        let lit = [0, 1 << light_pin].map(|port| {
            bus.write(AT, &[port]).unwrap();
            sim.glass().is_backlit()
        });
        assert_eq!(lit, lit_when, "{board:?}");
    }
}

#[test]
fn a_second_e_takes_the_pin_of_rw() {
    let sim = Simulator::new(Panel::hd44780(40, 4));
    let mut bus = sim.pcf8574(AT, Board::PCF8574_COMMON.with_second_enable(1), 100_000);
    greet(&sim, (0, 1, [4, 5, 6, 7]), |port| {
        bus.write(AT, &[port as u8]).unwrap()
    });
    assert_eq!(rows(&sim)[2..], ["Hi", ""]);
    assert!(!sim.state_of(0).is_display_on());
}

#[test]
fn a_pcf8574_starts_high_and_its_first_pulse_must_end_cleanly() {
    for (first, expected) in [(0xFB, vec![]), (0x08, vec![Kind::AddressHold])] {
        let sim = Simulator::warm(Panel::JHD659, Start::HalfByte(5));
        let mut bus = sim.pcf8574(AT, Board::PCF8574_COMMON, 100_000);
        let mut port = [0];
        bus.read(AT, &mut port).unwrap();
        assert_eq!(port[0] & 0x0F, 0x0F);
        bus.write(AT, &[first]).unwrap();
        assert_eq!(kinds(&sim), expected);
        assert_eq!(sim.state().half_byte(), Some(5));
    }
}

#[test]
fn rs_in_the_same_byte_as_e_is_not_set_up() {
    let (sim, mut bus) = greeted_pcf8574(Panel::JHD659, 100_000);
    bus.write(AT, &[0x84, 0x80]).unwrap();
    assert_eq!(kinds(&sim), [Kind::AddressSetup]);
}

#[test]
fn the_bus_clock_paces_a_batch() {
    // Two port bytes pass between characters: 45 µs at 400 kHz.
    for (khz, text, expected) in [
        (270, "Hiab", vec![]),
        (190, "Hia", vec![Kind::WriteWhileBusy]),
    ] {
        let (sim, mut bus) = greeted_pcf8574(Panel::JHD659.with_oscillator_khz(khz), 400_000);
        bus.write(AT, &[0x65, 0x61, 0x15, 0x11, 0x65, 0x61, 0x25, 0x21])
            .unwrap();
        assert_eq!((rows(&sim)[0].as_str(), kinds(&sim)), (text, expected));
    }
}

#[test]
fn one_kind_of_pcf8574_takes_only_the_first_byte() {
    for (expander, lit) in [
        (Expander::Pcf8574, true),
        (Expander::Pcf8574FirstByteOnly, false),
    ] {
        let sim = Simulator::new(Panel::JHD659);
        let mut bus = sim.i2c_bus(100_000);
        bus.attach_backpack(&sim, expander, AT, Board::PCF8574_COMMON);
        bus.write(AT, &[0x00, 0x08]).unwrap();
        assert_eq!(
            (sim.glass().is_backlit(), sim.backlight_level()),
            (lit, lit)
        );
    }
}

#[test]
fn a_pcf8574_reads_only_pins_that_are_high() {
    let (sim, mut bus) = greeted_pcf8574(Panel::JHD659, 100_000);
    let mut status = |idle: u8| {
        [0; 2].map(|_| {
            let mut port = [0];
            bus.write(AT, &[idle, idle | 4]).unwrap();
            bus.read(AT, &mut port).unwrap();
            bus.write(AT, &[idle]).unwrap();
            port[0]
        })
    };
    assert_eq!((status(0xF2), kinds(&sim)), ([0x06, 0x26], vec![]));
    assert_eq!(
        (status(0x02), kinds(&sim)),
        ([0x06, 0x06], vec![Kind::BusContention; 2])
    );
    sim.stick(Line::D7, true);
    assert_eq!(status(0xF2), [0x86, 0xA6]);
}

#[test]
fn an_mcp23008_does_nothing_until_its_pins_are_outputs() {
    let sim = Simulator::new(Panel::JHD659);
    let mut bus = sim.mcp23008(AT, Board::MCP23008_ADAFRUIT, 400_000);
    bus.write(AT, &[0x09, 0x84]).unwrap();
    assert_eq!((sim.e_pulses(), sim.glass().is_backlit()), (0, false));
    assert_eq!(
        [0x00, 0x09, 0x0A].map(|at| read(&mut bus, at)),
        [0xFF, 0x78, 0x84]
    );
    // The pointer runs from OLAT round to IODIR.
    bus.write(AT, &[0x0A, 0x80, 0x00]).unwrap();
    assert!(sim.glass().is_backlit());
    greet(&sim, (1, 2, [3, 4, 5, 6]), |port| {
        bus.write(AT, &[0x09, port as u8]).unwrap()
    });
    assert_eq!(rows(&sim), ["Hi", ""]);
}

#[test]
fn seqop_holds_an_mcp23008s_pointer() {
    let sim = Simulator::new(Panel::JHD659);
    let mut bus = sim.mcp23008(AT, Board::MCP23008_ADAFRUIT, 400_000);
    bus.write(AT, &[0x05, 0xA0]).unwrap();
    bus.write(AT, &[0x09, 1, 2, 3]).unwrap();
    assert_eq!(
        [0x00, 0x05, 0x0A].map(|at| read(&mut bus, at)),
        [0xFF, 0x20, 3]
    );
}

#[test]
fn the_rgb_shield_shows_text_in_colour_and_reads() {
    let sim = Simulator::new(Panel::JHD659);
    let mut bus = sim.mcp23017(AT, Board::MCP23017_ADAFRUIT_RGB, 400_000);
    assert_eq!(sim.backlight_rgb(), [false; 3]);
    bus.write(AT, &[0x00, 0x3F, 0x00]).unwrap();
    greet(&sim, (7, 5, [4, 3, 2, 1]), |port| {
        bus.write(AT, &[0x13, port as u8]).unwrap()
    });
    assert_eq!(rows(&sim), ["Hi", ""]);
    for (a, b, rgb) in [
        (0x80, 1, [true, false, false]),
        (0x40, 1, [false, true, false]),
        (0xC0, 0, [false, false, true]),
    ] {
        bus.write(AT, &[0x12, a, b]).unwrap();
        assert_eq!(sim.backlight_rgb(), rgb);
    }
    for (directions, expected) in [(0x1E, vec![]), (0x00, vec![Kind::BusContention; 2])] {
        bus.write(AT, &[0x01, directions]).unwrap();
        let ports = [0; 2].map(|_| {
            bus.write(AT, &[0x13, 0x40]).unwrap();
            bus.write(AT, &[0x13, 0x60]).unwrap();
            read(&mut bus, 0x13)
        });
        bus.write(AT, &[0x13, 0x40]).unwrap();
        assert_eq!(ports == [0x60, 0x68], expected.is_empty());
        assert_eq!(kinds(&sim), expected);
    }
}

#[test]
fn an_mcp23017s_held_pointer_alternates_unless_bank_is_set() {
    let sim = Simulator::new(Panel::JHD659);
    let mut bus = sim.mcp23017(AT, Board::MCP23017_ADAFRUIT_RGB, 400_000);
    bus.write(AT, &[0x0A, 0x20]).unwrap();
    bus.write(AT, &[0x13, 1, 2, 3]).unwrap();
    assert_eq!(
        [0x0B, 0x14, 0x15].map(|at| read(&mut bus, at)),
        [0x20, 2, 3]
    );
    bus.write(AT, &[0x0A, 0xA0]).unwrap();
    bus.write(AT, &[0x19, 4, 5]).unwrap();
    assert_eq!(
        [0x05, 0x15, 0x0A, 0x1A, 0x10].map(|at| read(&mut bus, at)),
        [0xA0, 0xA0, 2, 5, 0xFF]
    );
}

#[test]
fn a_74hc595_latches_once_a_transaction() {
    let sim = Simulator::new(Panel::JHD659);
    let mut spi = sim.hc595(Board::HC595_ADAFRUIT, 8_000_000);
    greet(&sim, (1, 2, [6, 5, 4, 3]), |port| {
        spi.write(&[port as u8]).unwrap()
    });
    assert_eq!(rows(&sim), ["Hi", ""]);
    spi.take_log();
    let (before_ns, pulses) = (sim.now_ns(), sim.e_pulses());
    spi.transaction(&mut [Operation::Write(&[0x04, 0x80]), Operation::DelayNs(500)])
        .unwrap();
    assert_eq!(
        (sim.now_ns() - before_ns, sim.e_pulses()),
        (2 * US + 500, pulses)
    );
    assert!(sim.glass().is_backlit());
    let fault = sim.fail_operation(0);
    assert_eq!(spi.write(&[0]), Err(fault));
    assert_eq!(spi.take_log(), [0x80]);
}

#[test]
fn a_fast_74hc595_makes_too_short_a_pulse() {
    let sim = Simulator::warm(Panel::JHD659, Start::FourBit);
    let mut spi = sim.hc595(Board::HC595_ADAFRUIT, 20_000_000);
    spi.write(&[0x04]).unwrap();
    spi.write(&[0x00]).unwrap();
    assert_eq!(kinds(&sim), [Kind::EHigh]);
}

#[test]
#[should_panic(expected = "this expander has only 8 pins")]
fn a_board_must_fit_its_expander() {
    let _ = Simulator::new(Panel::JHD659).pcf8574(AT, Board::MCP23017_ADAFRUIT_RGB, 100_000);
}

#[test]
#[should_panic(expected = "that pin is RS, E or a data line")]
fn a_board_cannot_use_a_pin_twice() {
    let _ = Board::PCF8574_COMMON.with_backlight(4);
}

#[test]
fn a_pcf8574a_at_0x3e_works_and_can_be_read() {
    let sim = Simulator::new(Panel::JHD659);
    let mut bus = sim.pcf8574(0x3E, Board::PCF8574_COMMON, 100_000);
    greet(&sim, COMMON, |port| bus.write(0x3E, &[port as u8]).unwrap());
    let mut port = [0];
    bus.read(0x3E, &mut port).unwrap();
    assert_eq!((rows(&sim)[0].as_str(), port), ("Hi", [0x91]));
    sim.assert_no_violations();
}
