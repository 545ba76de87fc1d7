//! The LCD Keypad shield: names the key that is held, and switches the backlight with Select.
#![no_std]
#![no_main]

use arduino_uno_examples::{entry, AnalogInput, Delay, Uno};
use embedded_hal::delay::DelayNs;
use hd44780_kit::{
    bus::{Parallel4, Polarity},
    fixed,
    input::{Key, Ladder},
    Geometry, Hd44780Small, Module, Screen,
};

fixed!(Panel = Module::new(Geometry::SIZE_16X2), "°");

fn name(key: Option<Key>) -> &'static str {
    match key {
        Some(Key::Right) => "Right",
        Some(Key::Up) => "Up",
        Some(Key::Down) => "Down",
        Some(Key::Left) => "Left",
        Some(Key::Select) => "Select",
        _ => "Press a key",
    }
}

#[entry]
fn main() -> ! {
    let uno = Uno::take();
    let mut keys = AnalogInput::a0(uno.adc);
    let bus = Parallel4::new(
        uno.d8.into_output(), // RS
        uno.d9.into_output(), // E
        (
            uno.d4.into_output(),
            uno.d5.into_output(),
            uno.d6.into_output(),
            uno.d7.into_output(),
        ),
    )
    // Never `into_output`: on many shields, driving D10 high overloads the pin.
    .with_backlight(uno.d10.into_opendrain_high(), Polarity::ActiveHigh);

    let mut lcd = Hd44780Small::new(bus, Delay, Panel);
    let mut screen = Screen::<16, 2, Panel>::fixed();
    let mut lit = true;
    let mut last_key = None;
    loop {
        // Each key puts a different voltage on A0.
        let key = Ladder::KEYPAD_SHIELD.key(keys.read());
        if key != last_key && key == Some(Key::Select) {
            lit = !lit;
            let _ = lcd.set_backlight(lit);
        }
        last_key = key;

        // Redraw it all: only the cells that changed are sent.
        screen.clear();
        screen.write_at(0, 0, "Uno at 21.5°C");
        screen.write_at(0, 1, name(key));
        let _ = lcd.flush(&mut screen);
        Delay.delay_ms(20); // longer than a key bounces
    }
}
