//! Testing a bus without a driver, and wrapping one of the crate's.

use embedded_hal::delay::DelayNs;
use hd44780_kit::bus::{Bus, Hc595, Parallel4, Progress, Run, St7032, Wiring};
use hd44780_kit::instruction::Register;
use hd44780_kit::sim::{Board, Panel, Simulator};
use hd44780_kit::{forward_wiring, Error, Geometry, Hd44780, Module};

use crate::rig::{sent, shows};

/// Gives any bus a backlight switch, which it only remembers.
struct Lit<B>(B, bool);

impl<B: Wiring> Wiring for Lit<B> {
    type Error = B::Error;

    forward_wiring!(0: B);

    fn select_backlight(&mut self, on: bool) -> bool {
        self.1 = on;
        true
    }
}

impl<B: Bus> Bus for Lit<B> {
    fn write(
        &mut self,
        run: &Run<'_>,
        delay: &mut impl DelayNs,
    ) -> Result<Progress, Error<B::Error>> {
        self.0.write(run, delay)
    }

    fn rest(&mut self, run: &Run<'_>) -> Result<Progress, Error<B::Error>> {
        self.0.rest(run)
    }
}

#[test]
fn a_wrapper_keeps_an_st7032s_controller_and_settings() {
    let sim = Simulator::new(Panel::st7032(16, 2));
    let bus = St7032::new(sim.native_i2c(0x3E, 400_000))
        .with_contrast(45)
        .with_booster(false)
        .with_follower_ratio(2);
    let mut lcd = Hd44780::new(
        Lit(bus, true),
        sim.delay(),
        Module::new(Geometry::SIZE_16X2),
    );
    lcd.write_str("wrapped").unwrap();
    lcd.set_backlight(false).unwrap();
    shows(&sim, &["wrapped"]);
    let state = sim.state();
    assert_eq!(
        (state.contrast(), state.is_booster_on(), state.follower()),
        (45, false, Some(2))
    );
    assert!(!lcd.release().0 .1);
}

#[test]
fn a_wrapper_keeps_the_second_enable() {
    let sim = Simulator::new(Panel::hd44780(40, 4));
    let bus = Parallel4::new(sim.rs(), sim.e(), sim.data4()).with_second_enable(sim.e2());
    let mut lcd = Hd44780::new(
        Lit(bus, true),
        sim.delay(),
        Module::new(Geometry::SIZE_40X4),
    );
    lcd.write_str("a\nb\nc\nd").unwrap();
    shows(&sim, &["a", "b", "c", "d"]);
}

#[test]
fn a_run_has_from_1_to_40_bytes() {
    for (len, is_made) in [(0, false), (1, true), (40, true), (41, false)] {
        let run = Run::new(&Module::JHD204, Register::Data, &[0; 41][..len]);
        assert_eq!(run.is_some(), is_made, "{len}");
    }
}

#[test]
fn a_run_that_a_test_makes_drives_a_bus() {
    const MODULE: Module = Module::new(Geometry::SIZE_40X4);
    let sim = Simulator::new(Panel::hd44780(40, 4).with_oscillator_khz(190));
    let bus = Parallel4::new(sim.rs(), sim.e(), sim.data4()).with_second_enable(sim.e2());
    let mut lcd = Hd44780::new(bus, sim.delay(), MODULE);
    lcd.init().unwrap();
    let (mut bus, mut delay) = lcd.release();

    let run = Run::new(&MODULE, Register::Data, b"lower").unwrap();
    let progress = bus
        .write(&run.with_second_controller(), &mut delay)
        .unwrap();
    assert_eq!(progress.finished(), 5);
    delay.delay_ns(progress.wait_ns());
    shows(&sim, &["", "", "lower"]);

    // Two single strobes are the halves of one byte.
    sim.take_log();
    let run = Run::new(&MODULE, Register::Instruction, &[0x80, 0x50]).unwrap();
    let run = run.with_single_strobe();
    assert!(!run.allows_busy_flag() && run.execution_ns() > 4_100_000);
    assert_eq!(bus.write(&run, &mut delay).unwrap().finished(), 2);
    assert_eq!(sent(&sim), [0x85]);
}

#[test]
fn a_new_run_restarts_the_stages_of_one_that_was_abandoned() {
    let sim = Simulator::new(Panel::JHD659);
    let mut bus = Hc595::new(sim.hc595(Board::HC595_ADAFRUIT, 1_000_000));
    let run = Run::new(&Module::JHD659, Register::Instruction, &[0]).unwrap();
    let mut finished = |attempt| bus.rest(&run.with_attempt(attempt)).unwrap().finished();
    assert_eq!([0, 1, 0, 1, 2].map(&mut finished), [0, 0, 0, 0, 1]);
    // A wrapper may spend its first calls on work of its own.
    assert_eq!([5, 6, 7].map(&mut finished), [0, 0, 1]);
}
