//! What only the AiP31068, the ST7032 and the WS0010 have.

use hd44780_kit::bus::{Aip31068, St7032};
use hd44780_kit::instruction::Instruction;
use hd44780_kit::sim::{Panel, Simulator, Start};
use hd44780_kit::{ConfigError, Direction, Error, FontSize, Geometry, Hd44780, Module, OledFont};

use crate::rig::{eight_bit, four_bit, sent, shows, HEART};

const ST7032: Module = Module::st7032(Geometry::SIZE_16X2);

fn st7032() -> Simulator {
    Simulator::new(Panel::st7032(16, 2).with_oscillator_khz(190))
}

#[test]
fn an_st7032_starts_as_its_datasheet_says() {
    let sim = st7032();
    let mut lcd = Hd44780::new(
        St7032::new(sim.native_i2c(0x3E, 400_000)),
        sim.delay(),
        ST7032,
    );
    lcd.write_str("on").unwrap();
    shows(&sim, &["on"]);
    assert_eq!(sent(&sim)[..7], [0x38, 0x39, 0x14, 0x70, 0x56, 0x6C, 0x38]);
    // The supply, and the follower twice.
    assert!(sim.now_ns() < 470_000_000);
}

#[test]
fn an_st7032_refuses_the_5x10_font_that_an_aip31068_has() {
    let geometry = Geometry::SIZE_16X1_LINEAR;
    let sim = Simulator::new(Panel::st7032(16, 1));
    let bus = St7032::new(sim.native_i2c(0x3E, 400_000));
    let mut lcd = Hd44780::new(bus, sim.delay(), Module::st7032(geometry));
    let function = Instruction::FunctionSet {
        eight_bit: true,
        two_lines: false,
        font: FontSize::Dots5x10,
    };
    let refused = Err(ConfigError::NoTallFont.into());
    assert_eq!(lcd.set_font_size(FontSize::Dots5x10), refused);
    assert_eq!(lcd.execute(function), refused);
    lcd.set_font_size(FontSize::Dots5x8).unwrap();
    lcd.define_glyph(1, HEART).unwrap();
    lcd.write_bytes(&[1]).unwrap();
    assert_eq!(sim.glass().dots(0, 0), HEART);

    let sim = Simulator::new(Panel::aip31068(16, 1));
    let bus = Aip31068::new(sim.native_i2c(0x3E, 400_000));
    let mut lcd = Hd44780::new(bus, sim.delay(), Module::new(geometry));
    lcd.set_font_size(FontSize::Dots5x10).unwrap();
    assert_eq!(sim.glass().dots(0, 0).len(), 11);
}

#[test]
fn an_st7032_takes_its_supply_settings() {
    for (contrast, booster, ratio, held_ratio) in
        [(0, false, 0, 0), (63, true, 6, 6), (21, false, 200, 7)]
    {
        let sim = st7032();
        let bus = St7032::new(sim.native_i2c(0x3E, 400_000))
            .with_contrast(contrast)
            .with_booster(booster)
            .with_follower_ratio(ratio);
        Hd44780::new(bus, sim.delay(), ST7032).init().unwrap();
        let state = sim.state();
        assert_eq!(
            (state.contrast(), state.is_booster_on(), state.follower()),
            (contrast, booster, Some(held_ratio))
        );
    }
    let sim = st7032();
    let bus = St7032::new(sim.native_i2c(0x3E, 400_000)).with_contrast(64);
    assert_eq!(
        Hd44780::new(bus, sim.delay(), ST7032).init(),
        Err(ConfigError::InvalidContrast(64).into())
    );
}

#[test]
fn contrast_changes_quickly_disturbs_nothing_and_is_restored() {
    let sim = st7032();
    let mut lcd = Hd44780::new(
        St7032::new(sim.native_i2c(0x3E, 400_000)),
        sim.delay(),
        ST7032,
    );
    lcd.write_str("ab").unwrap();
    for contrast in 0..=63 {
        let began_ns = sim.now_ns();
        lcd.set_contrast(contrast).unwrap();
        assert_eq!(
            (sim.state().contrast(), sim.state().is_extended()),
            (contrast, false)
        );
        assert!(sim.now_ns() - began_ns < 10_000_000);
    }
    assert_eq!(
        lcd.set_contrast(64),
        Err(Error::Config(ConfigError::InvalidContrast(64)))
    );
    sim.flip_modes(1);
    lcd.recover().unwrap();
    assert_eq!(sim.state().contrast(), 63);
    lcd.define_glyph(0, HEART).unwrap();
    lcd.write_bytes(&[0]).unwrap();
    lcd.shift_display(Direction::Right).unwrap();
    shows(&sim, &[" ab{0}"]);
    assert_eq!(sim.glass().dots(3, 0), HEART);
}

#[test]
fn contrast_can_be_the_first_call() {
    let sim = st7032();
    let mut lcd = Hd44780::new(
        St7032::new(sim.native_i2c(0x3E, 400_000)),
        sim.delay(),
        ST7032,
    );
    lcd.set_contrast(9).unwrap();
    lcd.write_str("dim").unwrap();
    shows(&sim, &["dim"]);
    assert_eq!(sim.state().contrast(), 9);
}

#[test]
fn an_st7032_on_gpio_gets_its_voltages() {
    let sim = Simulator::new(
        Panel::st7032(16, 2)
            .with_parallel_bus()
            .with_oscillator_khz(190),
    );
    let mut lcd = four_bit(&sim, sim.delay(), ST7032.with_contrast(40));
    lcd.write_str("pins").unwrap();
    shows(&sim, &["pins"]);
    assert_eq!(sim.state().contrast(), 40);
    lcd.set_contrast(17).unwrap();
    sim.flip_modes(3);
    lcd.recover().unwrap();
    shows(&sim, &["pins"]);
    assert_eq!(sim.state().contrast(), 17);
}

#[test]
fn an_st7032_can_run_at_its_stated_380_khz() {
    let time_ns = |module: Module| {
        let sim = Simulator::new(
            Panel::st7032(16, 2)
                .with_parallel_bus()
                .with_oscillator_khz(380),
        );
        let mut lcd = eight_bit(&sim, sim.delay(), module);
        lcd.write_str("gone").unwrap();
        let began_ns = sim.now_ns();
        lcd.clear().unwrap();
        lcd.write_str("at its own speed").unwrap();
        shows(&sim, &["at its own speed"]);
        sim.now_ns() - began_ns
    };
    assert!(time_ns(ST7032.with_oscillator_khz(380)) < 1_700_000);
    assert!(time_ns(ST7032) > 3_000_000);
}

#[test]
fn the_st7032_bus_starts_its_chip_for_a_module_that_names_none() {
    let sim = st7032();
    let bus = St7032::new(sim.native_i2c(0x3E, 400_000)).with_contrast(45);
    let mut lcd = Hd44780::new(bus, sim.delay(), Module::new(Geometry::SIZE_16X2));
    lcd.write_str("plain").unwrap();
    shows(&sim, &["plain"]);
    assert_eq!(sim.state().contrast(), 45);
    // The bus's contrast is only the one to start with.
    lcd.set_contrast(20).unwrap();
    sim.flip_modes(1);
    lcd.recover().unwrap();
    assert_eq!(sim.state().contrast(), 20);
}

#[test]
fn an_aip31068_gets_no_strobes_and_may_be_at_another_address() {
    let sim = Simulator::new(Panel::aip31068(16, 2));
    let i2c = sim.native_i2c(0x3A, 400_000);
    let mut lcd = Hd44780::new(
        Aip31068::new(i2c),
        sim.delay(),
        Module::new(Geometry::SIZE_16X2),
    );
    assert!(matches!(
        lcd.init(),
        Err(Error::NoDevice { address: 0x3E, .. })
    ));
    let (bus, delay) = lcd.release();
    let bus = Aip31068::new(bus.release()).with_address(0x3A);
    Hd44780::new(bus, delay, Module::new(Geometry::SIZE_16X2))
        .write_str("here")
        .unwrap();
    shows(&sim, &["here"]);
    assert_eq!(sent(&sim)[..3], [0x38, 0x08, 0x01]);
}

#[test]
fn a_ws0010_gets_its_table_and_text_mode_from_any_state() {
    let fonts = [
        (OledFont::Japanese, 0, "ｱä"),
        (OledFont::Western1, 1, "ab"),
        (OledFont::Russian, 2, "Жя"),
        (OledFont::Western2, 3, "ab"),
    ];
    let panel = Panel::ws0010(16, 2);
    for (font, bits, text) in fonts {
        let module = Module::ws0010(Geometry::SIZE_16X2, font);
        for wide in [false, true] {
            for sim in Start::all()
                .map(|start| Simulator::warm(panel, start))
                .chain([Simulator::new(panel)])
            {
                if wide {
                    eight_bit(&sim, sim.delay(), module)
                        .write_str(text)
                        .unwrap();
                } else {
                    four_bit(&sim, sim.delay(), module).write_str(text).unwrap();
                }
                shows(&sim, &[text]);
                assert_eq!(
                    (sim.state().rom_bits(), sim.state().is_text_mode()),
                    (bits, true)
                );
            }
        }
    }
}

#[test]
fn a_ws0010_has_lines_of_64_cells() {
    let sim = Simulator::new(Panel::ws0010(16, 2));
    let mut lcd = four_bit(
        &sim,
        sim.delay(),
        Module::ws0010(Geometry::SIZE_16X2, OledFont::Japanese),
    );
    lcd.set_ddram_address(0x3F).unwrap();
    lcd.write_str("ab").unwrap();
    lcd.shift_display(Direction::Right).unwrap();
    lcd.recover().unwrap();
    shows(&sim, &["a", " b"]);
    assert_eq!(
        lcd.set_ddram_address(0x80),
        Err(Error::InvalidAddress(0x80))
    );
}

#[test]
fn a_one_line_ws0010_has_all_128_cells_in_its_line() {
    let sim = Simulator::new(Panel::ws0010(16, 1));
    let module = Module::ws0010(Geometry::SIZE_16X1_LINEAR, OledFont::Japanese);
    let mut lcd = four_bit(&sim, sim.delay(), module);
    lcd.set_ddram_address(0x7F).unwrap();
    lcd.write_str("ab").unwrap();
    assert_eq!(lcd.cursor(), Some((1, 0)));
    for _ in 0..127 {
        lcd.shift_display(Direction::Left).unwrap();
    }
    lcd.recover().unwrap();
    shows(&sim, &["ab"]);
}
