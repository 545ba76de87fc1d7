//! The small driver's formatting, numbers and refusals.

use core::fmt;

use hd44780_kit::bus::{Aip31068, Bus, Pcf8574, PinMap, Progress, Run, Width, Wiring};
use hd44780_kit::sim::{self, Board};
use hd44780_kit::{fixed, ConfigError, Error, Geometry, Hd44780Small, Module, Quantity, Voltage};

use crate::rig::{pins, shows, slowest, small, HEART};

fixed!(Panel = Module::JHD659, "°€");

#[test]
fn write_drops_an_escape_sequence_that_comes_in_pieces() {
    let (sim, mut lcd) = small(sim::Panel::JHD659, Panel);
    let (colour, price) = std::hint::black_box((32, 5));
    write!(lcd, "\x1B[{colour}m{price:>3} €").unwrap();
    shows(&sim, &["  5 €"]);
}

#[cfg(feature = "ufmt")]
#[test]
fn uwrite_does_too_and_another_call_ends_the_sequence() {
    let (sim, mut lcd) = small(sim::Panel::JHD659, Panel);
    ufmt::uwrite!(lcd, "\x1B[{}m{} €\x1B]", 32, 5).unwrap();
    lcd.set_cursor(0, 1).unwrap();
    ufmt::uwrite!(lcd, "next").unwrap();
    shows(&sim, &["5 €", "next"]);
}

#[test]
fn a_write_that_fails_can_be_repeated() {
    struct Broken;
    impl fmt::Display for Broken {
        fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
            Err(fmt::Error)
        }
    }
    let (sim, mut lcd) = small(sim::Panel::JHD659, Panel);
    lcd.write_str(">").unwrap();
    assert_eq!(write!(lcd, "ab{Broken}"), Err(Error::Format));
    let number = std::hint::black_box(12);
    let fault = sim.fail_operation(45);
    assert_eq!(write!(lcd, "T={number}°"), Err(Error::Bus(fault)));
    write!(lcd, "T={number}°").unwrap();
    sim.glass().with_font_names().assert_rows(&[">T=12°"]);
}

#[test]
fn a_number_is_whole_or_plainly_absent() {
    let degrees = Quantity::new(-215).with_decimals(1).with_unit("°C");
    for (col, number, width, row) in [
        (0, Quantity::new(-121), 3, "###|"),
        (0, Quantity::new(-121), 5, " -121|"),
        (0, degrees, 7, "-21.5°C|"),
        (0, degrees, 6, "######|"),
        (0, Quantity::new(7).with_leading_zeros(2), 2, "07|"),
        (0, Quantity::from_f32(f32::NAN, 1), 4, "####|"),
        (13, Quantity::new(1500), 4, "             ###"),
    ] {
        let (sim, mut lcd) = small(sim::Panel::JHD659, Panel);
        lcd.set_cursor(col, 0).unwrap();
        lcd.write_number(number, width).unwrap();
        lcd.write_str("|").unwrap();
        shows(&sim, &[row, if col == 0 { "" } else { "|" }]);
    }
}

#[test]
fn a_listed_glyphs_slot_is_refused_and_a_free_one_survives_a_wake_up() {
    let (sim, mut lcd) = small(sim::Panel::JHD659, Panel);
    assert_eq!(lcd.define_glyph(7, HEART), Err(Error::InvalidSlot(7)));
    assert_eq!(sim.operations(), 0);
    lcd.define_glyph(6, HEART.map(|dots| dots | 0xE0)).unwrap();
    lcd.init().unwrap();
    lcd.write_bytes(&[6, 7]).unwrap();
    let glass = sim.glass().with_glyph_names(&[('♥', HEART)]);
    glass.with_font_names().assert_rows(&["♥€"]);
}

#[test]
fn a_wrong_description_is_refused_by_every_call_and_nothing_is_sent() {
    fn refuses<B: Bus<Error = sim::Fault>>(
        sim: &sim::Simulator,
        bus: B,
        fixed: impl hd44780_kit::Fixed,
        error: impl Into<Error<sim::Fault>>,
    ) {
        let (mut lcd, error) = (
            Hd44780Small::new(bus, sim.delay(), fixed),
            Err(error.into()),
        );
        assert_eq!([lcd.write_str("a"), lcd.init(), lcd.home()], [error; 3]);
        assert_eq!((sim.operations(), sim.now_ns()), (0, 0));
    }
    fixed!(Double = Module::new(Geometry::SIZE_40X4));
    fixed!(Oled = Module::us2066(Geometry::SIZE_16X2, Voltage::V3_3));
    fixed!(Vfd = Module::pt6314(Geometry::SIZE_16X2));
    let sim = &slowest(sim::Panel::JHD659);
    refuses(sim, pins(sim), Double, ConfigError::NoSecondEnable);
    refuses(sim, pins(sim), Oled, ConfigError::WrongBus);

    let i2c = sim.i2c_bus(100_000);
    let backpack = |address| Pcf8574::new(i2c.clone(), address);
    refuses(sim, Aip31068::new(i2c.clone()), Vfd, ConfigError::WrongBus);
    refuses(sim, backpack(0x4E), Panel, Error::EightBitAddress(0x4E));
    refuses(
        sim,
        backpack(0x27).with_clock_hz(0),
        Panel,
        ConfigError::InvalidClock,
    );
    let too_wide = backpack(0x27).with_map(PinMap::MCP23017_ADAFRUIT_RGB);
    refuses(sim, too_wide, Panel, ConfigError::NoSuchPin(8));
}

#[test]
fn a_missing_backpack_is_named_at_once() {
    let sim = slowest(sim::Panel::JHD659);
    let i2c = sim.pcf8574(0x27, Board::PCF8574_COMMON, 100_000);
    let mut lcd = Hd44780Small::new(Pcf8574::new(i2c, 0x3F), sim.delay(), Panel);
    assert!(matches!(
        lcd.init(),
        Err(Error::NoDevice { address: 0x3F, .. })
    ));
    assert!(sim.now_ns() < 1_000_000);
}

#[test]
fn a_bus_that_never_finishes_is_a_timeout() {
    struct Stuck;
    impl Wiring for Stuck {
        type Error = ();
        const WIDTH: Width = Width::Eight;
    }
    impl Bus for Stuck {
        fn write(
            &mut self,
            _: &Run<'_>,
            _: &mut impl embedded_hal::delay::DelayNs,
        ) -> Result<Progress, Error<()>> {
            Ok(Progress::new(0, 0))
        }
    }
    let sim = slowest(sim::Panel::JHD659);
    assert_eq!(
        Hd44780Small::new(Stuck, sim.delay(), Panel).init(),
        Err(Error::Timeout)
    );
}

#[test]
fn a_borrowed_bus_works_and_a_full_driver_can_take_over() {
    let sim = slowest(sim::Panel::JHD659);
    let mut bus = Pcf8574::new(sim.pcf8574(0x27, Board::PCF8574_COMMON, 100_000), 0x27);
    Hd44780Small::new(&mut bus, sim.delay(), Panel)
        .write_str("small")
        .unwrap();
    let mut full = hd44780_kit::Hd44780::new(bus, sim.delay(), Module::JHD659);
    full.resume();
    full.write_str("\nfull").unwrap();
    shows(&sim, &["small", "full"]);
}
