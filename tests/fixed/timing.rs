//! The small driver keeps the datasheet's timing at every corner.

use hd44780_kit::bus::{Bus, Parallel8, Pcf8574};
use hd44780_kit::sim::DelayModel::{self, *};
use hd44780_kit::sim::{Board, Panel, Simulator, Start};
use hd44780_kit::{fixed, Fixed, Geometry, Hd44780Small, Module, Timing};

use crate::rig::{pins, HEART};

fn exercise(sim: &Simulator, bus: impl Bus, model: DelayModel, fixed: impl Fixed) {
    let mut lcd = Hd44780Small::new(bus, sim.delay_with(model), fixed);
    for _ in 0..2 {
        lcd.init().unwrap();
        lcd.clear().unwrap();
        lcd.write_str("Xne\ntwo ").unwrap();
        lcd.define_glyph(1, HEART).unwrap();
        lcd.write_bytes(&[1]).unwrap();
        lcd.home().unwrap();
        lcd.write_str("o").unwrap();
    }
}

/// Whether the tuned paths break no rule, from power-on and from every other state.
fn is_clean(panel: Panel, fixed: impl Fixed, model: DelayModel) -> bool {
    let starts = || [None].into_iter().chain(Start::all().map(Some));
    (0..4)
        .flat_map(|wiring| starts().map(move |start| (wiring, start)))
        .all(|(wiring, start)| {
            let sim = &start.map_or_else(
                || Simulator::new(panel),
                |start| Simulator::warm(panel, start),
            );
            let backpack = |hz| {
                Pcf8574::new(sim.pcf8574(0x27, Board::PCF8574_COMMON, hz), 0x27).with_clock_hz(hz)
            };
            match wiring {
                0 => exercise(sim, pins(sim), model, fixed),
                1 => exercise(
                    sim,
                    Parallel8::new(sim.rs(), sim.e(), sim.data8()),
                    model,
                    fixed,
                ),
                2 => exercise(sim, backpack(100_000), model, fixed),
                _ => exercise(sim, backpack(1_000_000), model, fixed),
            }
            let is_clean = sim.violations().is_empty();
            if is_clean {
                let glass = sim.glass().with_glyph_names(&[('♥', HEART)]);
                glass.assert_rows(&["one", "two ♥"]);
            }
            is_clean
        })
}

fixed!(Jhd659 = Module::JHD659);

#[test]
fn the_defaults_survive_any_good_part_and_a_sloppy_delay() {
    fixed!(Jh162a = Module::JH162A);
    fixed!(General = Module::new(Geometry::SIZE_16X2));
    let st7066u = Panel::hd44780(16, 2).with_st7066u_limits();
    for model in [
        Exact,
        RoundsUpToNs(31_000),
        EndsEarlyByNs(1_000),
        TicksAtHz(1_000_000),
    ] {
        for khz in [190, 350] {
            let part = |panel: Panel| panel.with_oscillator_khz(khz).with_clear_time_us(3_000);
            assert!(is_clean(part(Panel::JHD659), Jhd659, model), "{model:?}");
            assert!(is_clean(part(Panel::JH162A), Jh162a, model), "{model:?}");
            assert!(is_clean(part(Panel::JH162A), General, model), "{model:?}");
            assert!(is_clean(part(st7066u), General, model), "{model:?}");
        }
    }
}

#[test]
fn a_coarse_tick_is_safe_once_stated() {
    fixed!(Coarse = Module::JHD659.with_delay_resolution_ns(30_518));
    let panel = Panel::JHD659.with_oscillator_khz(190);
    assert!(!is_clean(panel, Jhd659, TicksAtHz(32_768)));
    assert!(is_clean(panel, Coarse, TicksAtHz(32_768)));
}

#[test]
fn an_exact_delay_and_a_known_oscillator_reach_the_limit() {
    fixed!(
        Told = Module::JHD659
            .with_oscillator_khz(270)
            .with_delay_resolution_ns(0)
    );
    assert!(is_clean(
        Panel::JHD659.with_oscillator_khz(270),
        Told,
        Exact
    ));
    assert!(!is_clean(
        Panel::JHD659.with_oscillator_khz(265),
        Told,
        Exact
    ));
}

#[test]
fn a_part_that_misses_its_datasheet_works_with_a_slower_timing() {
    fixed!(Slow = Module::JHD659.with_timing(Timing::SLOW));
    let panel = (Panel::JHD659.with_clear_time_us(6_000))
        .with_instruction_time_us(100)
        .with_power_on_time_ms(100);
    assert!(!is_clean(panel, Jhd659, Exact));
    assert!(is_clean(panel, Slow, EndsEarlyByNs(1_000)));
}
