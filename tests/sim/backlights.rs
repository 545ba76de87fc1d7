//! LED drivers and PWM.

use embedded_hal::{i2c::I2c, pwm::SetDutyCycle};
use hd44780_kit::sim::{
    BacklightChip, Board, I2cBus, Panel, Simulator, Supply, ViolationKind as Kind,
};

use crate::rig::{kinds, US};

const AT: u8 = 0x62;
const PCA_WHITE: [[u8; 2]; 6] = [[0, 0], [1, 0], [8, 0xAA], [4, 255], [3, 255], [2, 255]];
const SGM_WHITE: [[u8; 2]; 4] = [[4, 0x15], [6, 0xBF], [7, 0xBF], [8, 0xBF]];

fn grove(chip: BacklightChip) -> (Simulator, I2cBus) {
    let sim = Simulator::new(Panel::grove(16, 2));
    let bus = sim.native_i2c(0x3E, 400_000);
    bus.attach_backlight(&sim, chip, AT);
    (sim, bus)
}

fn set(bus: &mut I2cBus, writes: &[[u8; 2]]) {
    for write in writes {
        bus.write(AT, write).unwrap();
    }
}

#[test]
fn a_pca963x_dims_only_when_awake_and_told_to() {
    let (sim, mut bus) = grove(BacklightChip::Pca963x);
    set(&mut bus, &[[4, 200], [3, 100], [2, 50]]);
    for (write, rgb) in [
        ([8, 0xAA], [0, 0, 0]),
        ([0, 0x00], [200, 100, 50]),
        ([8, 0x24], [200, 255, 0]),
        ([8, 0x3A], [200, 100, 50]),
        ([6, 0x80], [100, 100, 50]),
        ([1, 0x10], [155, 155, 205]),
    ] {
        set(&mut bus, &[write]);
        assert_eq!(sim.backlight_brightness(), rgb, "{write:02X?}");
    }
}

#[test]
fn a_pca963xs_pointer_moves_only_on_request() {
    for (control, duties) in [
        (0x04, [0, 0, 3, 0]),
        (0x84, [0, 0, 1, 2]),
        (0xA4, [3, 0, 1, 2]),
    ] {
        let (_, mut bus) = grove(BacklightChip::Pca963x);
        let mut read = [0; 4];
        bus.write(AT, &[control, 1, 2, 3]).unwrap();
        bus.write_read(AT, &[0x82], &mut read).unwrap();
        assert_eq!(read, duties);
        assert!(bus.write(AT, &[0x0D, 0]).is_err());
    }
}

#[test]
fn an_sgm31323_is_dim_at_zero_and_dark_only_when_switched_off() {
    let (sim, mut bus) = grove(BacklightChip::Sgm31323);
    set(&mut bus, &[[4, 0x15], [6, 0xFF], [7, 0x5F], [8, 0]]);
    assert_eq!(sim.backlight_brightness(), [255, 128, 1]);
    set(&mut bus, &[[4, 0x04]]);
    assert_eq!(sim.backlight_rgb(), [false, true, false]);
    assert!(bus.read(AT, &mut [0]).is_err());
}

#[test]
fn an_sgm31323_loses_what_follows_its_reset_too_soon() {
    for (wait_us, expected) in [(200, vec![]), (100, vec![Kind::WakeUpWait])] {
        let (sim, mut bus) = grove(BacklightChip::Sgm31323);
        set(&mut bus, &[[4, 0x15], [0, 0x07]]);
        sim.advance_ns(wait_us * US);
        set(&mut bus, &[[4, 0x15]]);
        assert_eq!(sim.glass().is_backlit(), expected.is_empty());
        assert_eq!(kinds(&sim), expected);
    }
}

#[test]
fn a_dfrobot_v2_needs_no_start_and_has_red_green_and_blue_at_1_2_and_3() {
    let (sim, mut bus) = grove(BacklightChip::DfrobotV2);
    set(&mut bus, &[[0, 9], [4, 9]]);
    assert!(!sim.glass().is_backlit());
    set(&mut bus, &[[3, 50], [2, 100]]);
    bus.write(AT, &[1, 200, 9, 9]).unwrap();
    assert_eq!(sim.backlight_brightness(), [200, 100, 50]);
    assert!(bus.read(AT, &mut [0]).is_err());
}

#[test]
fn noise_upsets_an_led_driver_and_a_power_cut_resets_it() {
    for (chip, white) in [
        (BacklightChip::Pca963x, &PCA_WHITE[..]),
        (BacklightChip::Sgm31323, &SGM_WHITE[..]),
        (BacklightChip::DfrobotV2, &[[1, 255], [2, 255], [3, 255]]),
    ] {
        let (sim, mut bus) = grove(chip);
        for seed in 0..8 {
            set(&mut bus, white);
            assert_eq!(sim.backlight_brightness(), [255; 3]);
            let watch = sim.watch();
            sim.flip_modes(seed);
            assert!(watch.backlight_changed());
        }
        set(&mut bus, white);
        sim.cut_power(Supply::Display);
        assert!(bus.write(AT, &[]).is_err());
        sim.restore_power(Supply::Display);
        assert_eq!(sim.backlight_brightness(), [0; 3]);
    }
}

#[test]
fn a_pwm_pin_dims_in_either_polarity() {
    let sim = Simulator::new(Panel::JHD659);
    let mut pwm = sim.backlight_pwm(1000);
    assert!(!sim.glass().is_backlit());
    for (duty, level) in [(1, 1), (1000, 255), (200, 51)] {
        pwm.set_duty_cycle(duty).unwrap();
        assert_eq!(sim.backlight_brightness(), [level; 3]);
    }
    let fault = sim.fail_operation(0);
    assert_eq!(pwm.set_duty_cycle_fully_on(), Err(fault));
    let _inverted = pwm.into_active_low();
    assert_eq!(sim.backlight_brightness(), [204; 3]);
}

#[test]
fn a_pwm_pin_is_in_series_with_a_backpacks_switch() {
    let sim = Simulator::new(Panel::JHD659);
    let mut bus = sim.pcf8574(AT, Board::PCF8574_COMMON, 100_000);
    sim.backlight_pwm(255).set_duty_cycle(90).unwrap();
    for (port, level) in [(0x00, 0), (0x08, 90)] {
        bus.write(AT, &[port]).unwrap();
        assert_eq!(sim.backlight_brightness(), [level; 3]);
    }
}

#[test]
#[should_panic(expected = "duty cycle 101 is over the maximum, 100")]
fn a_duty_cycle_cannot_exceed_the_period() {
    let mut pwm = Simulator::new(Panel::JHD659).backlight_pwm(100);
    let _ = pwm.set_duty_cycle(101);
}
