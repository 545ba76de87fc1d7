//! Chips that are not a backpack, in its place or beside it.

use crate::rig::*;
use embedded_hal::i2c::{ErrorKind, NoAcknowledgeSource};
use embedded_hal_mock::eh1::{delay::NoopDelay, i2c::Mock, i2c::Transaction};
use hd44780_kit::detect::{DetectError, Detector};
use hd44780_kit::sim::{Board, Expander, I2cBus, McpRegister, Panel, Simulator};

/// Searches a bus with only a sensor on it, and checks that no register changes. Also returns how
/// many writes the sensor had.
fn detect_sensor(
    mut value_of: impl FnMut(u8) -> u8,
) -> (DetectError<hd44780_kit::sim::Fault>, usize) {
    let i2c = I2cBus::new(100_000);
    let sensor = i2c.attach_sensor(ADDRESS);
    (0..=u8::MAX).for_each(|index| sensor.set_register(index, value_of(index)));
    let registers = || Vec::from_iter((0..=u8::MAX).map(|index| sensor.register(index)));
    let before = registers();
    let error = detect(&i2c).unwrap_err();
    let writes = writes_to(&i2c, ADDRESS);
    assert!(writes.iter().all(|bytes| bytes.len() == 1));
    assert_eq!(registers(), before);
    (error, writes.len())
}

#[test]
fn a_sensor_is_never_a_display_and_keeps_its_registers() {
    let other = DetectError::OtherChip { address: ADDRESS };
    assert_eq!(detect_sensor(|_| 0x00), (other, 1));
    assert_eq!(detect_sensor(|_| 0xFF), (other, 2));
    for value in 0..=u8::MAX {
        assert_eq!(detect_sensor(|_| value).0, other);
    }
    let mut random = fastrand::Rng::with_seed(16);
    let writes = (0..500).map(|_| detect_sensor(|_| random.u8(..)).1);
    assert!(writes.filter(|&count| count <= 2).count() > 450);
}

#[test]
fn a_sensor_that_mimics_a_display_fails_the_self_test() {
    let (error, _) = detect_sensor(|index| if index == 0xFE { 0x0E } else { index });
    assert!(matches!(error, DetectError::SelfTest { .. }), "{error}");
}

#[test]
fn a_chip_that_refuses_the_first_byte_gets_no_other() {
    let refusal = ErrorKind::NoAcknowledge(NoAcknowledgeSource::Data);
    let mut i2c = Mock::new(&[
        Transaction::read(0x20, vec![0]),
        Transaction::write(0x20, vec![0xFF]).with_error(refusal),
    ]);
    let outcome = Detector::new()
        .with_address(0x20)
        .detect(&mut i2c, &mut NoopDelay);
    assert_eq!(outcome, Err(DetectError::OtherChip { address: 0x20 }));
    i2c.done();
}

#[test]
fn an_mcp230xx_is_not_guessed_at_and_is_passed_over() {
    use McpRegister::*;
    for (chip, board) in [
        (Expander::Mcp23008, Board::MCP23008_ADAFRUIT),
        (Expander::Mcp23017, Board::MCP23017_ADAFRUIT_RGB),
    ] {
        for iocon in [0x00, 0x20, 0x80, 0xA0] {
            let sim = Simulator::new(PANEL);
            let (other, i2c) = (sim.beside(PANEL), sim.i2c_bus(100_000));
            i2c.attach_backpack(&other, chip, ADDRESS, board);
            other.backpack().set_register(Iocon, iocon);
            let registers = || {
                [Iodir, Ipol, Gpinten, Defval, Intcon, Iocon, Gppu, Olat]
                    .map(|register| other.backpack().register(register))
            };
            let before = registers();
            assert_eq!(
                detect(&i2c),
                Err(DetectError::OtherChip { address: ADDRESS })
            );
            assert_eq!(writes_to(&i2c, ADDRESS), [[0xFF]]);

            i2c.attach_backpack(&sim, Expander::Pcf8574, 0x20, COMMON);
            assert_eq!(detect(&i2c).unwrap().address(), 0x20);
            assert_eq!((registers(), other.e_pulses()), (before, 0));
        }
    }
}

#[test]
fn the_search_passes_over_a_sensor_and_stops_at_the_display() {
    let sim = Simulator::new(PANEL);
    let i2c = sim.pcf8574(0x3F, COMMON, 100_000);
    let _sensors = [0x27, 0x38].map(|address| i2c.attach_sensor(address));
    let found = detect(&i2c).unwrap();
    assert_eq!(writes_to(&i2c, 0x27), [[0xFF]]);
    assert!(i2c.log().iter().all(|transfer| transfer.address() != 0x38));
    assert_drives(&sim, found.bus(i2c));
}

#[test]
fn the_error_is_about_the_chip_most_like_a_display() {
    let i2c = Simulator::new(PANEL).pcf8574(0x21, COMMON.without_rw(), 100_000);
    let _sensors = [0x27, 0x38].map(|address| i2c.attach_sensor(address));
    assert_eq!(detect(&i2c), Err(DetectError::UnknownMap { address: 0x21 }));
}

#[test]
fn an_error_at_an_empty_address_does_not_end_the_search() {
    let sim = Simulator::new(PANEL);
    let i2c = sim.pcf8574(0x3F, COMMON, 100_000);
    sim.fail_operation(0);
    assert_eq!(detect(&i2c).unwrap().address(), 0x3F);
}

#[test]
fn a_stated_address_is_the_only_one_touched() {
    let (sim, i2c) = cold(COMMON);
    i2c.attach_backpack(&sim.beside(PANEL), Expander::Pcf8574, 0x22, COMMON);
    let found = detect_with(Detector::new().with_address(0x22), &i2c).unwrap();
    assert_eq!(found.address(), 0x22);
    assert!(i2c.log().iter().all(|transfer| transfer.address() == 0x22));
}

#[test]
fn a_pcf8574a_at_0x3e_is_found_only_on_request() {
    let i2c = Simulator::new(PANEL).pcf8574(0x3E, COMMON, 100_000);
    assert_eq!(detect(&i2c), Err(DetectError::NoDevice));
    let found = detect_with(Detector::new().with_address(0x3E), &i2c).unwrap();
    assert_eq!(found.address(), 0x3E);
}

#[test]
fn no_search_touches_0x3e_and_nothing_is_sent_outside_the_backpacks_addresses() {
    let i2c = Simulator::new(Panel::grove(16, 2)).native_i2c(0x3E, 100_000);
    for address in [0x00, 0x1F, 0x28, 0x37, 0x40, 0x4E, 0xFF] {
        let outcome = detect_with(Detector::new().with_address(address), &i2c);
        assert_eq!(outcome, Err(DetectError::InvalidAddress(address)));
    }
    assert_eq!(i2c.log(), []);
    assert_eq!(detect(&i2c), Err(DetectError::NoDevice));
    assert!(i2c.log().iter().all(|transfer| transfer.address() != 0x3E));
}
