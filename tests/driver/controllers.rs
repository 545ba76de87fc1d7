//! What only the KS0073, the ST7036, the US2066 and the PT6314 have.

use hd44780_kit::bus::{Aip31068, OpenDrain, Parallel4, Parallel8, St7032};
use hd44780_kit::charset::rom;
use hd44780_kit::sim::{Delay, I2cBus, Line, Panel, Pin, Simulator, Start};
use hd44780_kit::Voltage::{V3_3, V5};
use hd44780_kit::{ConfigError, Error, FontSize, Geometry, Hd44780, Module, OledRom, Screen};

use crate::rig::{eight_bit, four_bit, ready, sent, shows};

const KS0073: Module = Module::ks0073(Geometry::SIZE_20X4);
const ST7036: Module = Module::st7036(Geometry::SIZE_16X3, V3_3);
const PT6314: Module = Module::pt6314(Geometry::SIZE_20X2);

fn on_i2c(sim: &Simulator, module: Module) -> Hd44780<Aip31068<I2cBus>, Delay> {
    let bus = Aip31068::new(sim.native_i2c(0x3C, 400_000)).with_address(0x3C);
    Hd44780::new(bus, sim.delay(), module)
}

#[test]
fn a_ks0073_has_a_line_for_each_of_four_rows() {
    for start in Start::all() {
        let sim = Simulator::warm(Panel::ks0073(20, 4), start);
        let mut lcd = eight_bit(&sim, sim.delay(), KS0073);
        lcd.write_str("a\nb\nc\nd").unwrap();
        shows(&sim, &["a", "b", "c", "d"]);
        let firsts = [0x00, 0x20, 0x40, 0x60].map(|address| sim.state().ddram_at(address));
        assert_eq!(&firsts, b"abcd");
        assert_eq!(
            lcd.set_ddram_address(0x14),
            Err(Error::InvalidAddress(0x14))
        );
    }
}

#[test]
fn a_ks0073_with_two_rows_has_the_usual_long_lines() {
    let (sim, mut lcd) = ready(Panel::ks0073(24, 2), Module::ks0073(Geometry::SIZE_24X2));
    lcd.write_str("twenty-four cells in all, and more").unwrap();
    shows(&sim, &["twenty-four cells in all", ", and more"]);
}

#[test]
fn a_ks0073_shows_the_signs_that_its_rom_has_moved() {
    let (sim, mut lcd) = ready(Panel::ks0073(20, 4), KS0073);
    let rows = [
        "[\\]^_{}→←°±²³ß",
        "ÄÖÑÜ§¿äöñüà¤¡",
        "Az09!\"#%&'()*+,-./:;",
        "<=>?",
    ];
    lcd.write_str(&rows.join("\n")).unwrap();
    shows(&sim, &rows);
    lcd.clear().unwrap();
    lcd.write_str("$@`|~").unwrap();
    shows(&sim, &["Sa'I?"]);
}

#[test]
fn a_us2066_is_sent_no_disputed_code_unless_a_table_is_named() {
    let module = Module::us2066(Geometry::SIZE_16X2, V3_3);
    for (module, row) in [
        (module, "Sa(?)?-'(I)?"),
        (module.with_rom(&rom::KS0073), "Sa[\\]^_'{I}?"),
    ] {
        let sim = Simulator::new(Panel::us2066(16, 2));
        on_i2c(&sim, module).write_str("$@[\\]^_`{|}~").unwrap();
        shows(&sim, &[row]);
    }
}

#[test]
fn an_st7036_gets_its_makers_values_for_each_size_and_supply() {
    let lists = [
        (Geometry::SIZE_8X1, V3_3, 3300, [0x14, 0x55, 0x6D, 0x75]),
        (Geometry::SIZE_8X1, V5, 5000, [0x1C, 0x51, 0x6A, 0x74]),
        (Geometry::SIZE_16X2, V3_3, 3300, [0x14, 0x55, 0x6D, 0x78]),
        (Geometry::SIZE_16X2, V5, 5000, [0x1C, 0x52, 0x69, 0x74]),
        (Geometry::SIZE_16X3, V3_3, 3300, [0x15, 0x55, 0x6E, 0x72]),
        (Geometry::SIZE_16X3, V5, 5000, [0x1D, 0x50, 0x6C, 0x7C]),
    ];
    for (geometry, supply, mv, values) in lists {
        let rows = geometry.rows();
        let panel = Panel::st7036(geometry.cols(), rows).with_supply_mv(mv);
        let module = Module::st7036(geometry, supply);
        let expected = &["a", "b", "c"][..rows.into()];

        let sim = Simulator::new(panel);
        let bus = St7032::new(sim.native_i2c(0x3E, 400_000));
        let mut lcd = Hd44780::new(bus, sim.delay(), module);
        lcd.write_str("a\nb\nc").unwrap();
        shows(&sim, expected);
        let mut settings = sent(&sim)[2..6].to_vec();
        settings.sort_unstable();
        assert_eq!(settings, values);

        let sim = Simulator::new(panel.with_parallel_bus());
        let mut lcd = eight_bit(&sim, sim.delay(), module);
        lcd.write_str("a\nb\nc").unwrap();
        shows(&sim, expected);
    }
}

#[test]
fn the_booster_changes_nothing_else() {
    for (supply, booster, bias) in [(V3_3, false, 0x14), (V5, true, 0x1C)] {
        let sim = Simulator::new(Panel::st7036(16, 2));
        let module = Module::st7036(Geometry::SIZE_16X2, supply).with_booster(booster);
        on_i2c(&sim, module).init().unwrap();
        assert_eq!(
            (sent(&sim)[2], sim.state().is_booster_on()),
            (bias, booster)
        );
    }
    for (supply, booster, regulator) in [(V3_3, false, 0x00), (V5, true, 0x5C)] {
        let sim = Simulator::new(Panel::us2066(16, 2));
        let module = Module::us2066(Geometry::SIZE_16X2, supply).with_booster(booster);
        on_i2c(&sim, module).init().unwrap();
        assert_eq!(sim.state().oled_setting(0x71), Some(regulator));
    }
}

#[test]
fn a_us2066_keeps_the_rom_and_the_segment_wiring_that_were_chosen() {
    for (rom, value) in [(OledRom::A, 0x00), (OledRom::B, 0x04), (OledRom::C, 0x08)] {
        let sim = Simulator::new(Panel::us2066(16, 2));
        let module = Module::us2066(Geometry::SIZE_16X2, V3_3).with_oled_rom(rom);
        let mut lcd = on_i2c(&sim, module.with_sequential_segments());
        lcd.init().unwrap();
        sim.flip_modes(1);
        lcd.recover().unwrap();
        let settings = [0x72, 0xDA].map(|command| sim.state().oled_setting(command));
        assert_eq!(settings, [Some(value), Some(0x00)]);
        sim.assert_no_violations();
    }
}

#[test]
fn a_us2066_gets_every_setting_from_any_state() {
    for (supply, regulator) in [(V3_3, 0x00), (V5, 0x5C)] {
        let sim = Simulator::new(Panel::us2066(16, 2));
        let mut lcd = on_i2c(&sim, Module::us2066(Geometry::SIZE_16X2, supply));
        let mut screen = Screen::<16, 2>::new();
        screen.write_at(0, 0, "upper\nlower");
        lcd.set_brightness(0x33).unwrap();
        for seed in 0..100 {
            sim.flip_modes(seed);
            lcd.refresh(&mut screen).unwrap();
            shows(&sim, &["upper", "lower"]);
            let commands = [0x71, 0x72, 0x81, 0xD5, 0xD9, 0xDA, 0xDB, 0xDC];
            assert_eq!(
                commands.map(|command| sim.state().oled_setting(command).unwrap()),
                [regulator, 0x00, 0x33, 0x70, 0xF1, 0x10, 0x40, 0x00]
            );
        }
    }
}

#[test]
fn a_us2066_takes_every_brightness_even_one_that_spells_a_command() {
    let sim = Simulator::new(Panel::us2066(20, 4));
    let mut lcd = on_i2c(&sim, Module::us2066(Geometry::SIZE_20X4, V3_3));
    lcd.write_str("lit").unwrap();
    for level in 0..=255 {
        lcd.set_brightness(level).unwrap();
        assert_eq!(sim.state().brightness(), level);
        lcd.recover().unwrap();
        assert_eq!(sim.state().brightness(), level);
    }
    shows(&sim, &["lit"]);
}

#[test]
fn a_pt6314_takes_the_nearest_of_its_four_levels() {
    let (sim, mut lcd) = ready(Panel::pt6314(20, 2), PT6314);
    for wanted in 0..=255u8 {
        lcd.set_brightness(wanted).unwrap();
        let errors = [64, 128, 191, 255].map(|level| wanted.abs_diff(level));
        let error = wanted.abs_diff(sim.state().brightness());
        assert_eq!(Some(&error), errors.iter().min(), "{wanted}");
    }
    sim.assert_no_violations();
}

#[test]
fn a_dimmed_pt6314_on_eight_lines_does_not_flash_in_a_recovery() {
    let sim = Simulator::new(Panel::pt6314(20, 2));
    let mut lcd = eight_bit(&sim, sim.delay(), PT6314);
    lcd.set_brightness(128).unwrap();
    sim.take_log();
    lcd.recover().unwrap();
    let mut function_sets = sent(&sim);
    function_sets.retain(|byte| (0x20..0x40).contains(byte));
    assert_eq!(function_sets, [0x3A; 4]);
}

#[test]
fn a_size_or_a_font_that_the_controller_lacks_is_refused() {
    for module in [
        Module::ks0073(Geometry::SIZE_40X4),
        Module::st7036(Geometry::SIZE_16X4, V5),
        Module::st7036(Geometry::new(20, &[0x00, 0x40, 0x14]).unwrap(), V5),
    ] {
        let sim = Simulator::new(Panel::JHD204);
        let refused = four_bit(&sim, sim.delay(), module).write_str("no");
        assert_eq!(refused, Err(ConfigError::InvalidGeometry.into()));
        assert_eq!(sim.operations(), 0);
    }
    let sim = Simulator::new(Panel::us2066(20, 2));
    let refused = on_i2c(&sim, Module::us2066(Geometry::SIZE_24X2, V5)).init();
    assert_eq!(refused, Err(ConfigError::InvalidGeometry.into()));

    let (_, mut lcd) = ready(Panel::ks0073(8, 1), Module::ks0073(Geometry::SIZE_8X1));
    let refused = lcd.set_font_size(FontSize::Dots5x10);
    assert_eq!(refused, Err(ConfigError::NoTallFont.into()));
}

#[test]
fn a_bus_that_the_controller_has_no_port_for_is_refused() {
    let refused = Err(ConfigError::WrongBus.into());
    for module in [KS0073, PT6314] {
        let sim = Simulator::new(Panel::aip31068(20, 4));
        assert_eq!(on_i2c(&sim, module).write_str("no"), refused);
        assert_eq!(sim.operations(), 0);
    }
    let sim = Simulator::new(Panel::JHD204);
    let module = Module::us2066(Geometry::SIZE_20X4, V5);
    assert_eq!(four_bit(&sim, sim.delay(), module).write_str("no"), refused);
    assert_eq!(sim.operations(), 0);
}

fn open_drain<const N: usize>(sim: &Simulator) -> [OpenDrain<Pin>; N] {
    std::array::from_fn(|n| OpenDrain::new(sim.pin(Line::ALL[8 - N + n]).into_open_drain()))
}

#[test]
fn the_busy_flag_can_pace_a_start_up_that_has_several_function_sets() {
    for (panel, module) in [
        (Panel::ks0073(20, 4), KS0073),
        (Panel::st7036(16, 3).with_parallel_bus(), ST7036),
    ] {
        let sim = Simulator::new(panel.with_oscillator_khz(190));
        let data: (_, _, _, _) = open_drain(&sim).into();
        let bus = Parallel4::new(sim.rs(), sim.e(), data).with_rw(sim.rw());
        let mut lcd = Hd44780::new(bus.with_busy_flag(), sim.delay(), module);
        lcd.write_str("a\nb\nc").unwrap();
        lcd.attach().unwrap();
        shows(&sim, &["a", "b", "c"]);
    }
}

/// What the self-test says of a running display once `stuck` is so.
fn self_test(
    (panel, module): (Panel, Module),
    wide: bool,
    stuck: Option<(usize, bool)>,
) -> Result<(), Error<()>> {
    let sim = Simulator::new(panel);
    let break_line = || stuck.map(|(line, high)| sim.stick(Line::ALL[line], high));
    let verdict = if wide {
        let data: (_, _, _, _, _, _, _, _) = open_drain(&sim).into();
        let bus = Parallel8::new(sim.rs(), sim.e(), data).with_rw(sim.rw());
        let mut lcd = Hd44780::new(bus, sim.delay(), module);
        lcd.init().unwrap();
        break_line();
        lcd.self_test()
    } else {
        let data: (_, _, _, _) = open_drain(&sim).into();
        let bus = Parallel4::new(sim.rs(), sim.e(), data).with_rw(sim.rw());
        let mut lcd = Hd44780::new(bus, sim.delay(), module);
        lcd.init().unwrap();
        break_line();
        lcd.self_test()
    };
    if stuck.is_none() {
        sim.assert_no_violations();
    }
    verdict.map_err(|error| error.map(drop))
}

#[test]
fn the_self_test_passes_sound_wiring_to_three_or_four_lines_and_blames_no_sound_line() {
    let mut wrong = Vec::new();
    for display in [
        (Panel::ks0073(20, 4), KS0073),
        (Panel::st7036(16, 3).with_parallel_bus(), ST7036),
    ] {
        for (wide, lines) in [(false, 4..8), (true, 0..8)] {
            assert_eq!(self_test(display, wide, None), Ok(()));
            for stuck in lines.flat_map(|line| [(line, false), (line, true)]) {
                match self_test(display, wide, Some(stuck)) {
                    Err(Error::StuckLine { line, high }) if (line.into(), high) == stuck => {}
                    Err(Error::WrongAnswer | Error::NoAnswer) => {}
                    verdict => wrong.push((display.0.size(), wide, stuck, verdict)),
                }
            }
        }
    }
    assert_eq!(wrong, []);
}
