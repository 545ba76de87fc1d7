//! Backlights that an LED driver or a PWM output dims.

use core::convert::Infallible;

use embedded_hal::pwm::{ErrorType, SetDutyCycle};
use hd44780_kit::bus::Polarity::{ActiveHigh, ActiveLow};
use hd44780_kit::bus::{
    Aip31068, Color, Dimmed, DimmedError, LedDriver, Mcp23017, Parallel4, Pcf8574, RgbModule,
    St7032,
};
use hd44780_kit::sim::{BacklightChip, Board, I2cBus, Panel, Simulator, Supply};
use hd44780_kit::{nb, ConfigError, Error, Geometry, Hd44780, Hd44780Polled, Module, Screen};

use crate::rig::shows;

const MODULE: Module = Module::new(Geometry::SIZE_16X2);
const ORANGE: [u8; 3] = [255, 128, 0];

/// Each maker's module, cold, with its bus.
fn rgb_modules() -> [(Simulator, RgbModule<I2cBus>); 5] {
    [
        (BacklightChip::Pca963x, 0x62, LedDriver::GROVE_V4),
        (BacklightChip::Sgm31323, 0x30, LedDriver::GROVE_V5),
        (BacklightChip::Pca963x, 0x60, LedDriver::WAVESHARE),
        (BacklightChip::Pca963x, 0x60, LedDriver::DFROBOT_V1),
        (BacklightChip::DfrobotV2, 0x2D, LedDriver::DFROBOT_V2),
    ]
    .map(|(chip, address, driver)| {
        let sim = Simulator::new(Panel::grove(16, 2));
        let i2c = sim.native_i2c(0x3E, 400_000);
        i2c.attach_backlight(&sim, chip, address);
        (sim, RgbModule::new(Aip31068::new(i2c), driver))
    })
}

/// An SGM31323 has only 192 steps, so a lamp may be slightly off. Dark and full must be exact.
#[track_caller]
fn glows(sim: &Simulator, expected: [u8; 3]) {
    sim.assert_no_violations();
    let seen = sim.backlight_brightness();
    for (level, wanted) in seen.into_iter().zip(expected) {
        let tolerance = if matches!(wanted, 0 | 255) { 0 } else { 2 };
        assert!(
            level.abs_diff(wanted) <= tolerance,
            "{seen:?} is not {expected:?}"
        );
    }
}

#[test]
fn an_rgb_module_keeps_its_colour_brightness_and_switch_apart() {
    for (sim, mut bus) in rgb_modules() {
        let mut lcd = Hd44780::new(&mut bus, sim.delay(), MODULE);
        lcd.write_str("lit").unwrap();
        glows(&sim, [255; 3]);
        lcd.set_backlight_color(Color::Cyan).unwrap();
        glows(&sim, [0, 255, 255]);
        lcd.set_backlight_rgb(ORANGE).unwrap();
        glows(&sim, ORANGE);
        lcd.set_backlight(false).unwrap();
        lcd.set_brightness(128).unwrap();
        glows(&sim, [0; 3]);
        lcd.set_backlight(true).unwrap();
        glows(&sim, [128, 64, 0]);
        lcd.set_backlight(false).unwrap();
        lcd.set_backlight_rgb([0, 0, 255]).unwrap();
        for level in 0..=255 {
            lcd.set_brightness(level).unwrap();
            glows(&sim, [0, 0, level]);
            assert_eq!(sim.glass().is_backlit(), level > 0);
        }
        shows(&sim, &["lit"]);
    }
}

#[test]
fn refresh_restores_the_colour_and_never_blinks_a_healthy_light() {
    for (sim, bus) in rgb_modules() {
        let mut lcd = Hd44780::new(bus, sim.delay(), MODULE);
        let mut screen = Screen::<16, 2>::new();
        lcd.set_backlight_rgb(ORANGE).unwrap();
        let watch = sim.watch();
        lcd.refresh(&mut screen).unwrap();
        lcd.refresh(&mut screen).unwrap();
        assert!(!watch.backlight_changed());
        for seed in 0..20 {
            sim.flip_modes(seed);
            lcd.refresh(&mut screen).unwrap();
            glows(&sim, ORANGE);
        }
    }
}

#[test]
fn an_rgb_module_is_dark_from_a_power_down_until_the_next_call() {
    for (sim, bus) in rgb_modules() {
        let mut lcd = Hd44780::new(bus, sim.delay(), MODULE);
        lcd.set_backlight_rgb(ORANGE).unwrap();
        lcd.power_down().unwrap();
        glows(&sim, [0; 3]);
        sim.cut_power(Supply::Display);
        sim.restore_power(Supply::Display);
        lcd.write_str("back").unwrap();
        shows(&sim, &["back"]);
        glows(&sim, ORANGE);
    }
}

#[test]
fn the_polled_driver_sets_a_colour_and_powers_down() {
    for (sim, bus) in rgb_modules() {
        let mut lcd = Hd44780Polled::new(bus, sim.delay(), MODULE);
        let micros = || {
            sim.advance_ns(20_000);
            (sim.now_ns() / 1000) as u32
        };
        // The second colour takes over from the first, wherever that has got to.
        for polls in 0..40 {
            for _ in 0..polls {
                let _ = lcd.set_backlight_rgb(micros(), [1, 2, 3]);
            }
            nb::block!(lcd.set_backlight_rgb(micros(), ORANGE)).unwrap();
            glows(&sim, ORANGE);
        }
        nb::block!(lcd.set_backlight_color(micros(), Color::Magenta)).unwrap();
        glows(&sim, [255, 0, 255]);
        nb::block!(lcd.power_down(micros())).unwrap();
        glows(&sim, [0; 3]);
    }
}

#[cfg(feature = "async")]
#[test]
fn the_async_driver_sets_a_colour_and_powers_down() {
    use hd44780_kit::Hd44780Async;

    embassy_futures::block_on(async {
        for (sim, bus) in rgb_modules() {
            let mut lcd = Hd44780Async::new(bus, sim.delay(), MODULE);
            lcd.set_backlight_rgb(ORANGE).await.unwrap();
            glows(&sim, ORANGE);
            lcd.power_down().await.unwrap();
            glows(&sim, [0; 3]);
        }
        let (sim, bus) = dimmed_shield();
        let mut lcd = Hd44780Async::new(bus, sim.delay(), MODULE);
        lcd.set_backlight_color(Color::Green).await.unwrap();
        lcd.set_brightness(100).await.unwrap();
        glows(&sim, [0, 100, 0]);
        lcd.self_test().await.unwrap();

        let sim = Simulator::new(Panel::JHD659);
        let pins = Parallel4::new(sim.rs(), sim.e(), sim.data4());
        let bus = Dimmed::new(pins, sim.backlight_pwm(255), ActiveHigh);
        let mut lcd = Hd44780Async::new(bus, sim.delay(), MODULE);
        lcd.init().await.unwrap();
        lcd.power_down().await.unwrap();
        glows(&sim, [0; 3]);
    });
}

#[test]
fn a_missing_or_misaddressed_led_driver_is_named() {
    let [(sim, bus), ..] = rgb_modules();
    let bus = RgbModule::new(bus.release(), LedDriver::GROVE_V5);
    let mut lcd = Hd44780::new(bus, sim.delay(), MODULE);
    assert!(matches!(
        lcd.init(),
        Err(Error::NoDevice { address: 0x30, .. })
    ));
    let (bus, delay) = lcd.release();
    let bus = RgbModule::new(bus.release(), LedDriver::Pca963x(0xC4));
    let refused = Hd44780::new(bus, delay, MODULE).init();
    assert_eq!(refused, Err(Error::EightBitAddress(0xC4)));
}

#[test]
fn a_pwm_of_any_period_and_polarity_dims_switches_and_powers_down() {
    for period in [1, 100, 255, u16::MAX] {
        for polarity in [ActiveHigh, ActiveLow] {
            let sim = Simulator::new(Panel::JHD659);
            let pwm = sim.backlight_pwm(period);
            let pwm = if polarity == ActiveLow {
                pwm.into_active_low()
            } else {
                pwm
            };
            let pins = Parallel4::new(sim.rs(), sim.e(), sim.data4());
            let mut bus = Dimmed::new(pins, pwm, polarity);
            let mut lcd = Hd44780::new(&mut bus, sim.delay(), MODULE);
            lcd.init().unwrap();
            glows(&sim, [255; 3]);
            for level in 0..=255 {
                lcd.set_brightness(level).unwrap();
                let [seen, ..] = sim.backlight_brightness();
                assert_eq!(seen > 0, level > 0);
                assert!(u16::from(seen.abs_diff(level)) <= 255u16.div_ceil(period));
            }
            lcd.set_backlight(false).unwrap();
            glows(&sim, [0; 3]);
            lcd.set_backlight(true).unwrap();
            lcd.power_down().unwrap();
            glows(&sim, [0; 3]);
            lcd.write_str("back").unwrap();
            glows(&sim, [255; 3]);
        }
    }
}

fn dimmed_shield() -> (Simulator, Dimmed<Mcp23017<I2cBus>, hd44780_kit::sim::Pwm>) {
    let sim = Simulator::new(Panel::JHD659);
    let i2c = sim.mcp23017(0x20, Board::MCP23017_ADAFRUIT_RGB, 400_000);
    let bus = Dimmed::new(Mcp23017::new(i2c, 0x20), sim.backlight_pwm(255), ActiveHigh);
    (sim, bus)
}

#[test]
fn a_dimmed_shield_keeps_its_colours_reads_and_buttons() {
    let (sim, bus) = dimmed_shield();
    let mut lcd = Hd44780::new(bus, sim.delay(), MODULE);
    lcd.set_brightness(100).unwrap();
    lcd.set_backlight_color(Color::Yellow).unwrap();
    // Its lamps can be dimmed only together.
    let refused = lcd.set_backlight_rgb(ORANGE);
    assert_eq!(refused, Err(ConfigError::NoDimming.into()));
    lcd.self_test().unwrap();
    sim.backpack().press(2);
    assert_eq!(lcd.read_spare_pins().unwrap() & 0x1F, 0b11011);
    let refused = lcd.set_spare_pin(15, hd44780_kit::bus::SparePin::Low);
    assert_eq!(refused, Err(ConfigError::NotSpare(15).into()));
    glows(&sim, [100, 100, 0]);
}

#[test]
fn a_dimmed_st7032_bus_still_starts_its_chip() {
    let sim = Simulator::new(Panel::st7032(16, 2));
    let bus = St7032::new(sim.native_i2c(0x3E, 400_000)).with_contrast(45);
    let bus = Dimmed::new(bus, sim.backlight_pwm(255), ActiveHigh);
    Hd44780::new(bus, sim.delay(), MODULE)
        .write_str("on")
        .unwrap();
    shows(&sim, &["on"]);
    assert_eq!(sim.state().contrast(), 45);
}

/// A PWM as most HALs have it, which cannot fail.
struct Timer(u16);

impl ErrorType for Timer {
    type Error = Infallible;
}

impl SetDutyCycle for Timer {
    fn max_duty_cycle(&self) -> u16 {
        1000
    }

    fn set_duty_cycle(&mut self, duty: u16) -> Result<(), Infallible> {
        self.0 = duty;
        Ok(())
    }
}

#[test]
fn an_error_says_whether_the_bus_or_the_pwm_failed() {
    let sim = Simulator::new(Panel::JHD659);
    let i2c = sim.pcf8574(0x27, Board::PCF8574_COMMON, 100_000);
    let bus = Dimmed::new(Pcf8574::new(i2c.clone(), 0x27), Timer(0), ActiveHigh);
    let mut lcd = Hd44780::new(bus, sim.delay(), MODULE);
    lcd.set_brightness(51).unwrap();
    let fault = sim.fail_operation(0);
    assert_eq!(lcd.clear(), Err(Error::Bus(DimmedError::Bus(fault))));
    i2c.detach(0x27);
    assert!(matches!(
        lcd.clear(),
        Err(Error::NoDevice { address: 0x27, .. })
    ));
    let (_, Timer(duty)) = lcd.release().0.release();
    assert_eq!(duty, 200);

    let sim = Simulator::new(Panel::aip31068(16, 2));
    let bus = Aip31068::new(sim.native_i2c(0x3E, 400_000));
    let bus = Dimmed::new(bus, sim.backlight_pwm(255), ActiveHigh);
    let fault = sim.fail_operation(0);
    let failed = Hd44780::new(bus, sim.delay(), MODULE).set_brightness(9);
    assert_eq!(failed, Err(Error::Bus(DimmedError::Pwm(fault))));
}
