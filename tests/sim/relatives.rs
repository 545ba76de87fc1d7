//! The AiP31068, the ST7032 and the WS0010.

use embedded_hal::i2c::I2c;
use hd44780_kit::sim::{I2cBus, Panel, Simulator, Start, ViolationKind as Kind};

use crate::rig::{kinds, rows, Rig, MS, US};

pub const AT: u8 = 0x3E;

pub fn powered(panel: Panel, clock_hz: u32) -> (Simulator, I2cBus) {
    let sim = Simulator::new(panel);
    sim.advance_ns(sim.ready_at_ns());
    let bus = sim.native_i2c(AT, clock_hz);
    (sim, bus)
}

#[test]
fn control_bytes_choose_the_register_and_how_long_for() {
    let (sim, mut bus) = powered(Panel::aip31068(16, 2), 100_000);
    assert_eq!(sim.now_ns(), 30 * MS);
    bus.write(AT, &[0x00, 0x38, 0x0C]).unwrap();
    bus.write(AT, &[0xC0, b'a', 0x80, 0xC1, 0x40, b'b', b'@', b'c'])
        .unwrap();
    assert_eq!(rows(&sim), ["a", " b@c"]);
    sim.assert_no_violations();
    assert!(bus.read(AT, &mut [0]).is_err());
    sim.disconnect();
    assert!(bus.write(AT, &[0x40]).is_err());
}

#[test]
fn at_400_khz_bytes_arrive_faster_than_they_execute() {
    let (sim, mut bus) = powered(Panel::st7032(16, 2), 400_000);
    bus.write(AT, b"@abc").unwrap();
    assert_eq!(&sim.state().ddram()[..3], b"ac ");
    assert_eq!(sim.violations()[0].short_by_ns(), Some(26_300 - 22_500));
}

#[test]
fn an_st7032_needs_its_extended_table_and_200_ms() {
    for (wait_ms, expected) in [(200, vec![]), (199, vec![Kind::WakeUpWait])] {
        let (sim, mut bus) = powered(Panel::st7032(16, 2), 100_000);
        bus.write(AT, &[0x00, 0x38, 0x0C]).unwrap();
        assert!(!sim.glass().is_on());
        bus.write(AT, &[0x00, 0x39, 0x14, 0x73, 0x56, 0x6C])
            .unwrap();
        sim.advance_ns(wait_ms * MS);
        bus.write(AT, &[0x00, 0x38]).unwrap();
        let state = sim.state();
        assert_eq!(
            (state.contrast(), state.is_booster_on(), state.follower()),
            (0x23, true, Some(4))
        );
        assert_eq!(
            (state.address_counter(), state.is_extended()),
            (0, !expected.is_empty())
        );
        assert!(sim.glass().is_on());
        assert_eq!(kinds(&sim), expected);
    }
}

#[test]
fn the_extended_table_hides_cgram_and_shifts() {
    for (function_set, reaches) in [(0x38, true), (0x39, false)] {
        let (sim, mut bus) = powered(Panel::st7032(16, 2), 100_000);
        let before = sim.state().cgram()[8];
        bus.write(
            AT,
            &[0x80, function_set, 0x80, 0x18, 0x80, 0x48, 0x40, !before],
        )
        .unwrap();
        assert_eq!(sim.state().cgram()[8] != before, reaches);
        assert_eq!(sim.state().shift_offset(), u8::from(reaches));
    }
}

#[test]
fn five_zero_strobes_resynchronise_a_ws0010_but_no_hd44780() {
    let in_step = |panel, start| {
        let mut rig = Rig::new(Simulator::warm(panel, start), true);
        for lines in [0, 0, 0, 0, 0, 0x20] {
            rig.strobe_after(MS, false, lines);
        }
        rig.wait(10 * MS);
        rig.commands(&[0x28, 0x17, 0x0C, 0x01, 0x06]);
        rig.write(b"Hi");
        rig.rows() == ["Hi", ""] && rig.kinds().is_empty()
    };
    assert!(Start::all().all(|start| in_step(Panel::ws0010(16, 2), start)));
    assert!(!Start::all().all(|start| in_step(Panel::hd44780(16, 2), start)));
}

#[test]
fn a_ws0010_has_long_lines_a_choice_of_rom_and_a_graphic_mode() {
    let mut rig = Rig::ready(Panel::ws0010(16, 2), true);
    rig.commands(&[0x2A, 0xBF]);
    rig.write(&[b'a', 0xA0]);
    rig.sim.assert_no_violations();
    assert_eq!(
        (rig.sim.state().ddram_at(0x3F), rig.sim.state().rom_bits()),
        (b'a', 2)
    );
    assert!(rig.sim.glass().rows()[1].starts_with('Б'));
    for (code, text_mode, shows) in [
        (0x1F, false, false),
        (0x13, true, false),
        (0x17, true, true),
    ] {
        rig.commands(&[code]);
        assert_eq!(
            (rig.sim.state().is_text_mode(), rig.sim.glass().is_on()),
            (text_mode, shows)
        );
    }
    assert_eq!(rig.sim.state().address_counter(), 0x41);
}

#[test]
fn a_ws0010_loses_a_write_that_follows_0x17_too_soon() {
    let usual = Panel::ws0010(16, 2);
    for (panel, wait_us, expected) in [
        (usual, 500, vec![]),
        (usual, 499, vec![Kind::WakeUpWait]),
        (usual.with_text_mode_wait_us(0), 37, vec![]),
        (
            usual.with_text_mode_wait_us(0),
            36,
            vec![Kind::WriteWhileBusy],
        ),
        (Panel::hd44780(16, 2), 37, vec![]),
    ] {
        let mut rig = Rig::ready(panel, false);
        rig.send(false, 0x17);
        rig.strobe_after(wait_us * US, true, b'a');
        assert_eq!(rig.rows()[0].contains('a'), expected.is_empty());
        assert_eq!(rig.kinds(), expected);
    }
}

#[test]
fn a_follower_is_waited_for_each_time_it_starts_and_not_while_it_runs() {
    for panel in [Panel::st7032(16, 2), Panel::st7036(16, 2)] {
        let (sim, mut bus) = powered(panel, 100_000);
        bus.write(AT, &[0x00, 0x39]).unwrap();
        for (code, starts) in [(0x6C, true), (0x6C, false), (0x64, false), (0x6C, true)] {
            bus.write(AT, &[0x00, code]).unwrap();
            let busy_ns = sim.ready_at_ns() - sim.take_log().pop().unwrap().time_ns();
            assert_eq!(busy_ns, if starts { 200 * MS } else { 26_300 });
            sim.advance_ns(busy_ns);
        }
    }
}

#[test]
fn an_st7032s_times_are_those_of_a_380_khz_oscillator() {
    for (khz, clear_ns) in [(380, 1_080_000), (190, 2_160_000)] {
        let (sim, mut bus) = powered(Panel::st7032(16, 2).with_oscillator_khz(khz), 100_000);
        bus.write(AT, &[0x00, 0x01]).unwrap();
        assert_eq!(sim.ready_at_ns() - sim.log()[0].time_ns(), clear_ns);
    }
}

#[test]
fn an_st7032_on_pins_is_blank_until_it_makes_its_voltage() {
    for (supply_mv, settings, shows) in [
        (3300, [0x73, 0x56, 0x6C], true),
        (3300, [0x73, 0x52, 0x6C], false),
        (5000, [0x73, 0x52, 0x6C], true),
        (3300, [0x70, 0x54, 0x6C], false),
        (3300, [0x73, 0x56, 0x64], false),
    ] {
        let panel = Panel::st7032(16, 2).with_parallel_bus();
        let mut rig = Rig::ready(panel.with_supply_mv(supply_mv), true);
        rig.write(b"Hi");
        assert!(!rig.sim.glass().is_on());
        rig.commands(&[0x29]);
        rig.commands(&settings);
        assert_eq!(rig.rows() == ["Hi", ""], shows);
    }
}
