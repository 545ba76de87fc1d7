//! Injected faults.

use embedded_hal::digital::OutputPin;
use hd44780_kit::sim::{Line, Panel, Simulator, Start, ViolationKind as Kind};

use crate::rig::{Rig, MS, US};

#[test]
fn the_nth_operation_fails_once_and_without_effect() {
    let sim = Simulator::new(Panel::JHD204);
    let mut light = sim.backlight();
    light.set_low().unwrap();
    let fault = sim.fail_operation(1);
    assert_eq!((light.set_low(), light.set_high()), (Ok(()), Err(fault)));
    assert_eq!((fault.operation(), sim.operations()), (2, 3));
    assert!(!sim.backlight_level() && !sim.cancel_failure());
    sim.fail_operation(0);
    assert!(sim.cancel_failure());
    assert_eq!(light.set_high(), Ok(()));
    assert!(sim.glass().is_backlit());
    let _inverted = sim.backlight_active_low();
    assert!(!sim.glass().is_backlit());
}

#[test]
fn a_stray_pulse_puts_a_4_bit_bus_out_of_step() {
    let mut rig = Rig::ready(Panel::JHD659, true);
    rig.send(true, b'D');
    rig.sim.stray_pulse();
    assert_eq!(rig.sim.state().half_byte(), Some(4));
    rig.strobe(true, 0x10);
    assert_eq!(rig.rows(), ["DA", ""]);
    rig.sim.assert_no_violations();
}

#[test]
fn a_stray_pulse_repeats_a_byte_on_an_8_bit_bus() {
    let mut rig = Rig::ready(Panel::JHD659, false);
    rig.send(true, b'a');
    rig.sim.stray_pulse();
    rig.write(b"b");
    assert_eq!(rig.rows(), ["aab", ""]);
    rig.sim.assert_no_violations();
}

#[test]
fn a_display_busy_with_a_clear_ignores_the_first_strobe() {
    let mut rig = Rig::new(Simulator::warm(Panel::JH162A, Start::FourBit), true);
    rig.sim.start_clear();
    assert_eq!(rig.sim.ready_at_ns(), 1_530_000);
    rig.strobe_after(MS, false, 0x30);
    assert_eq!(
        (rig.sim.state().half_byte(), rig.kinds()),
        (None, vec![Kind::WriteWhileBusy])
    );
}

#[test]
fn corruption_is_repeatable_and_reaches_every_mode() {
    let corrupted = |seed, corrupt: fn(&Simulator, u64)| {
        let sim = Simulator::new(Panel::JHD204);
        corrupt(&sim, seed);
        sim.state()
    };
    for corrupt in [
        Simulator::flip_modes,
        Simulator::scramble_ddram,
        Simulator::scramble_cgram,
    ] {
        assert_eq!(corrupted(1, corrupt), corrupted(1, corrupt));
        assert_ne!(corrupted(1, corrupt), corrupted(2, corrupt));
    }
    let modes = |seed| {
        let s = corrupted(seed, Simulator::flip_modes);
        let flags = [
            s.is_display_on(),
            s.is_cursor_on(),
            s.is_blink_on(),
            s.is_incrementing(),
            s.is_entry_shift_on(),
        ];
        [
            &flags[..],
            &[
                s.is_four_bit(),
                s.lines() == 2,
                s.is_font_5x10(),
                s.is_in_cgram(),
                s.shift_offset() > 20,
            ],
        ]
        .concat()
    };
    for mode in 0..10 {
        let set = (0..16).filter(|&seed| modes(seed)[mode]).count();
        assert!(
            0 < set && set < 16,
            "mode {mode} was set by {set} of 16 seeds"
        );
    }
}

#[test]
fn a_power_cycle_starts_the_display_afresh() {
    let mut rig = Rig::ready(Panel::JHD659, true);
    rig.write(b"lost");
    rig.sim.power_cycle();
    assert!(!rig.sim.glass().is_on() && !rig.sim.state().is_four_bit());
    rig.strobe_after(39 * MS, false, 0x30);
    rig.strobe_after(MS, false, 0x30);
    rig.strobe_after(MS, false, 0x30);
    assert_eq!(rig.kinds(), [Kind::WriteDuringPowerOn, Kind::WakeUpWait]);
}

/// Wakes a display that noise hit at power-on, with these waits after the first two strobes.
fn woken_after_noise(seed: u64, stray_pulse: bool, waits_us: [u64; 2]) -> Rig {
    let mut rig = Rig::new(Simulator::new(Panel::JHD659), true);
    rig.sim.flip_modes(seed);
    if stray_pulse && rig.sim.state().is_four_bit() {
        rig.put(0);
        rig.set(Line::Rs, false);
        rig.set(Line::Rw, false);
        rig.sim.stray_pulse();
        assert_eq!(rig.sim.state().half_byte(), Some(0));
    }
    let [first_us, second_us] = waits_us;
    for (wait_us, lines) in [
        (40_000, 0x30),
        (first_us, 0x30),
        (second_us, 0x30),
        (40, 0x20),
    ] {
        rig.strobe_after(wait_us * US, false, lines);
    }
    rig.wait(40 * US);
    rig
}

#[test]
fn the_datasheets_wake_up_undoes_noise_at_power_on_and_no_shorter_one_does() {
    for (seed, stray_pulse) in (0..32).flat_map(|seed| [(seed, false), (seed, true)]) {
        let mut rig = woken_after_noise(seed, stray_pulse, [4100, 100]);
        rig.commands(&[0x28, 0x0C, 0x01, 0x06]);
        rig.write(b"Hi");
        rig.sim.glass().assert_rows(&["Hi"]);
        assert_eq!((rig.sim.glass().cursor(), rig.read(false)), (None, 2));
        rig.sim.assert_no_violations();

        for waits_us in [[4099, 100], [4100, 99]] {
            let kinds = woken_after_noise(seed, stray_pulse, waits_us).kinds();
            assert_eq!(kinds.first(), Some(&Kind::WakeUpWait), "seed {seed}");
        }
    }
}

#[test]
fn both_sides_see_a_stuck_line() {
    let mut rig = Rig::ready(Panel::JHD659, false);
    rig.sim.stick(Line::D5, false);
    rig.write(b"a");
    rig.sim.unstick(Line::D5);
    rig.write(b"a");
    assert_eq!(rig.rows(), ["Aa", ""]);
    rig.sim.stick(Line::D7, true);
    assert_eq!(rig.read(false), 0x82);
}

#[test]
fn a_disconnected_display_hears_and_says_nothing() {
    let mut rig = Rig::ready(Panel::JHD659, true);
    rig.sim.disconnect();
    rig.write(b"a");
    assert_eq!(rig.read(false), 0xFF);
    rig.sim.reconnect();
    rig.write(b"b");
    assert_eq!(rig.rows(), ["b", ""]);
    rig.sim.assert_no_violations();
}
