//! The KS0073, the ST7036, the US2066 and the PT6314.

use embedded_hal::i2c::I2c;
use hd44780_kit::sim::{I2cBus, Panel, Rom, Simulator, State, ViolationKind as Kind};

use crate::relatives::{powered, AT};
use crate::rig::{kinds, rows, Rig, MS};

/// Sends bytes written in hex, one at a time and slowly. `d` marks one that is data.
fn send(sim: &Simulator, bus: &mut I2cBus, script: &str) {
    for word in script.split(' ') {
        let (control, hex) = word.strip_prefix('d').map_or((0, word), |hex| (0x40, hex));
        let byte = u8::from_str_radix(hex, 16).unwrap();
        bus.write(AT, &[control, byte]).unwrap();
        sim.advance_ns(200 * MS);
    }
}

/// Rows of `columns` letters, each row of another letter.
fn lettered(columns: usize, rows: u8) -> Vec<String> {
    let row = |row| char::from(b'a' + row).to_string().repeat(columns);
    (0..rows).map(row).collect()
}

#[test]
fn a_ks0073_drives_four_lines_once_told_to() {
    for (four_bit, basic) in [(true, 0x28), (false, 0x38)] {
        let mut rig = Rig::ready(Panel::ks0073(20, 4), four_bit);
        assert_eq!(rig.rows()[2], "~".repeat(20));
        rig.commands(&[basic | 4, 0x09, basic]);
        rig.write(lettered(20, 4).concat().as_bytes());
        assert_eq!((rig.rows(), rig.read(false)), (lettered(20, 4), 0));
        rig.commands(&[0xA1]);
        rig.write(b"X");
        rig.commands(&[0x18]);
        assert_eq!(rig.rows()[1], format!("X{}", "b".repeat(19)));
        rig.sim.assert_no_violations();
        rig.commands(&[0x94]);
        assert_eq!(rig.kinds(), [Kind::UndefinedAddress]);
    }
}

#[test]
fn a_ks0073s_extended_table_hides_the_usual_instructions_and_can_power_it_down() {
    let mut rig = Rig::ready(Panel::ks0073(20, 4), true);
    rig.commands(&[0x2C, 0x08, 0x04, 0xC0, 0x18]);
    let state = rig.sim.state();
    assert!(state.is_display_on() && state.is_incrementing() && state.is_extended());
    assert_eq!((state.address_counter(), state.shift_offset()), (0, 0));
    rig.commands(&[0x03, 0x28, 0x02]);
    assert!(!rig.sim.glass().is_on());
    rig.commands(&[0x2C, 0x02]);
    assert!(rig.sim.glass().is_on());
}

#[test]
fn a_ks0073s_rom_is_not_ascii() {
    let mut rig = Rig::ready(Panel::ks0073(20, 2), true);
    rig.write(b"Az09?$@[\\]^_`{|}~\x7F\x81");
    rig.commands(&[0xC0]);
    rig.write(b"\xFA\xFB\xFC\x1D\xC4\xFD\xFF\xDF\xE1\x80\x8C\x82\x83\x8F\xBE");
    let glass = rig.sim.glass();
    glass.assert_rows(&["Az09?¤¡ÄÖÑÜ§¿äöñüà{0x81}", "[\\]^_{}→←°±²³µß"]);
    assert_ne!(glass.dots(18, 0), [0; 8], "an unknown code is no blank");
}

#[test]
fn a_one_row_st7036_at_0x3c_shows_the_voltages_it_was_given() {
    for (supply_mv, [bias, power, follower, contrast], expected) in [
        (3300, [0x14, 0x55, 0x6D, 0x75], (false, true, Some(5), 0x15)),
        (5000, [0x1C, 0x51, 0x6A, 0x74], (true, false, Some(2), 0x14)),
    ] {
        let sim = Simulator::new(Panel::st7036(8, 1).with_supply_mv(supply_mv));
        let mut bus = sim.native_i2c(0x3C, 100_000);
        sim.advance_ns(40 * MS);
        assert!(bus.write(AT, &[]).is_err());
        bus.write(0x3C, &[0x00, 0x31, bias, power, follower])
            .unwrap();
        sim.advance_ns(200 * MS);
        bus.write(0x3C, &[0x00, contrast, 0x30, 0x0C]).unwrap();
        bus.write(0x3C, b"@Hi").unwrap();
        sim.glass().assert_rows(&["Hi"]);
        sim.assert_no_violations();
        let it = sim.state();
        assert_eq!(
            (
                it.is_bias_quarter(),
                it.is_booster_on(),
                it.follower(),
                it.contrast()
            ),
            expected
        );
    }
}

#[test]
fn an_st7036_takes_its_makers_values_on_i2c() {
    for (count, supply_mv, start, last_row, shows) in [
        (2, 3300, "39 14 55 6D 78 38", "C0", true),
        (2, 5000, "39 1C 52 69 74 38", "C0", true),
        (3, 3300, "39 15 55 6E 72 38", "A0", true),
        (3, 5000, "39 1D 50 6C 7C 38", "A0", true),
        (3, 3300, "39 1D 50 6C 7C 38", "A0", false),
        (3, 3300, "39 14 55 6D 78 38", "A0", false),
        (2, 3300, "3A 14 55 6D 78 38", "C0", false),
    ] {
        let panel = Panel::st7036(16, count).with_supply_mv(supply_mv);
        let (sim, mut bus) = powered(panel, 100_000);
        send(&sim, &mut bus, &format!("{start} 0C {last_row} d48 d69"));
        assert_eq!(rows(&sim).pop().unwrap() == "Hi", shows, "{start}");
        sim.assert_no_violations();
    }
}

#[test]
fn an_st7036_on_pins_runs_through_three_rows_of_sixteen() {
    let mut rig = Rig::ready(Panel::st7036(16, 3).with_parallel_bus(), true);
    rig.commands(&[0x29, 0x15, 0x55, 0x6E]);
    rig.wait(200 * MS);
    rig.commands(&[0x72, 0x28]);
    rig.write(lettered(16, 3).concat().as_bytes());
    assert_eq!((rig.rows(), rig.read(false)), (lettered(16, 3), 0));
    rig.commands(&[0xC0]);
    assert_eq!(rig.kinds(), [Kind::UndefinedAddress]);
}

const US2066_START: &str = "2A 71 d00 28 08 2A 79 D5 70 78 09 06 72 d00 \
    2A 79 DA 10 DC 00 81 7F D9 F1 DB 40 78 28 01 80 0C";

fn started_us2066(rows: u8) -> (Simulator, I2cBus) {
    let (sim, mut bus) = powered(Panel::us2066(20, rows), 100_000);
    assert_eq!(sim.now_ns(), 150 * MS);
    send(&sim, &mut bus, US2066_START);
    (sim, bus)
}

#[test]
fn a_us2066_has_its_rows_0x20_apart_on_either_glass() {
    let (sim, mut bus) = started_us2066(4);
    send(&sim, &mut bus, "d61 A0 d62 C0 d63 E0 d64");
    assert_eq!(rows(&sim), lettered(1, 4));
    let settings = [0x71, 0x72, 0xD9, 0xDB, 0x55].map(|code| sim.state().oled_setting(code));
    assert_eq!(settings, [Some(0), Some(0), Some(0xF1), Some(0x40), None]);

    let (sim, mut bus) = started_us2066(2);
    send(&sim, &mut bus, "d61 A0 d62");
    assert_eq!(rows(&sim), lettered(1, 2));
    send(&sim, &mut bus, "2A 05 28");
    assert_eq!(rows(&sim), [format!("{:>20}", 'b'), format!("{:>20}", 'a')]);
    sim.assert_no_violations();
}

#[test]
fn the_data_after_0x72_selects_a_us2066s_rom() {
    let usual = Panel::us2066(16, 2);
    for (panel, choice, expected) in [
        (usual, 0x00, "aÄ§→"),
        (usual, 0x01, "aÄ§→"),
        (usual, 0x04, "a[_{0xDF}"),
        (usual, 0x08, "a[_{0xDF}"),
        (usual.with_rom(Rom::A02), 0x00, "a[_ß"),
        (usual.with_rom(Rom::A02), 0x04, "a[_ß"),
    ] {
        let (sim, mut bus) = powered(panel, 100_000);
        send(&sim, &mut bus, US2066_START);
        send(
            &sim,
            &mut bus,
            &format!("2A 72 d{choice:X} 28 d61 d5B d5F dDF"),
        );
        sim.glass().assert_rows(&[expected]);
        assert_eq!(sim.state().oled_setting(0x72), Some(choice));
    }
}

#[test]
fn a_us2066_is_garbled_unless_it_gets_the_segment_pins_that_its_glass_needs() {
    let usual = Panel::us2066(16, 2);
    for (panel, with_10, with_00) in [
        (usual.with_segment_pins(0x00), "ba c", "abc"),
        (usual.with_segment_pins(0x10), "abc", "ba c"),
        (usual, "abc", "abc"),
    ] {
        let (sim, mut bus) = powered(panel, 100_000);
        send(&sim, &mut bus, &format!("{US2066_START} d61 d62 d63"));
        sim.glass().assert_rows(&[with_10]);
        send(&sim, &mut bus, "2A 79 DA 00 78 28");
        sim.glass().assert_rows(&[with_00]);
    }
}

#[test]
#[should_panic(expected = "only a US2066 has this setting")]
fn an_lcd_has_no_segment_pins_to_set() {
    let _ = Panel::JHD659.with_segment_pins(0);
}

#[test]
fn a_us2066s_brightness_is_a_value_and_never_an_instruction() {
    let (sim, mut bus) = started_us2066(2);
    send(&sim, &mut bus, "d61");
    for level in [0x00, 0x01, 0x78, 0x81, 0xFF] {
        send(&sim, &mut bus, &format!("2A 79 81 {level:X} 78 28"));
        let state = sim.state();
        assert_eq!((state.brightness(), state.is_extended()), (level, false));
        assert_eq!((rows(&sim)[0].as_str(), state.address_counter()), ("a", 1));
    }
    send(&sim, &mut bus, "2A 79 28 01 08");
    assert!(sim.state().is_extended() && sim.glass().is_on());
    assert_eq!((rows(&sim)[0].as_str(), kinds(&sim)), ("a", vec![]));
}

#[test]
fn a_pt6314_is_dimmed_by_function_set() {
    let mut rig = Rig::ready(Panel::pt6314(20, 2), true);
    rig.write(b"VFD");
    for (bits, level) in (0..).zip([255, 191, 128, 64]) {
        rig.commands(&[0x28 | bits]);
        assert_eq!(rig.sim.state().brightness(), level);
    }
    assert_eq!((rig.rows()[0].as_str(), rig.kinds()), ("VFD", vec![]));
}

#[test]
fn noise_upsets_each_setting_and_a_power_cut_resets_it() {
    type Setting = fn(&State) -> bool;
    let more_lines: Setting = |state| state.lines() > 2;
    let cases: [(Panel, Setting); 14] = [
        (Panel::st7032(16, 2), State::is_bias_quarter),
        (Panel::st7032(16, 2), State::is_booster_on),
        (Panel::st7032(16, 2), |state| state.follower().is_some()),
        (Panel::st7036(16, 3), State::is_bias_quarter),
        (Panel::ks0073(20, 4), more_lines),
        (Panel::ks0073(20, 4), State::is_extended),
        (Panel::st7036(16, 3), more_lines),
        (Panel::st7036(16, 3), State::is_booster_on),
        (Panel::st7036(16, 3), |state| state.follower().is_some()),
        (Panel::st7036(16, 3), |state| state.contrast() > 0),
        (Panel::us2066(20, 4), more_lines),
        (Panel::us2066(20, 4), State::is_extended),
        (Panel::us2066(20, 4), |state| state.brightness() != 0x7F),
        (Panel::pt6314(20, 2), |state| state.brightness() != 255),
    ];
    for (case, (panel, is_upset)) in cases.into_iter().enumerate() {
        let sim = Simulator::new(panel);
        let _ = (0..16).find(|&seed| {
            sim.flip_modes(seed);
            is_upset(&sim.state())
        });
        assert!(is_upset(&sim.state()), "case {case}");
        sim.power_cycle();
        assert!(!is_upset(&sim.state()), "case {case}");
    }
}

#[test]
#[should_panic(expected = "this controller cannot drive so large a glass")]
fn an_st7036_has_no_fourth_row() {
    let _ = Panel::st7036(16, 4);
}
