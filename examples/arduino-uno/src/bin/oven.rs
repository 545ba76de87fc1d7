//! An oven's front panel on the LCD Keypad shield. The panel is in `examples/oven/mod.rs`.
#![no_std]
#![no_main]

#[path = "../../../oven/mod.rs"]
mod oven;

use arduino_uno_examples::{entry, AnalogInput, Clock, Delay, Uno};
use embedded_hal::digital::OutputPin;
use hd44780_kit::{
    bus::{Parallel4, Polarity},
    fixed,
    input::{Buttons, Ladder},
    widget::Bar,
    Geometry, Hd44780Small, Module, Screen,
};

const LIGHT_OFF_AFTER_S: u16 = 10;

// A password can have `\` and `~`, which the ROM lacks.
fixed!(
    Shield = Module::new(Geometry::SIZE_16X2),
    "°ü\\~",
    Bar::new(0, 0, 0).characters()
);

#[entry]
fn main() -> ! {
    let uno = Uno::take();
    let (mut keys, mut clock) = (AnalogInput::a0(uno.adc), Clock::new(uno.tc1));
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
    let mut lcd = Hd44780Small::new(bus, Delay, Shield);
    let mut led = uno.d13.into_output();

    let (mut screen, mut buttons) = (Screen::<16, 2, Shield>::fixed(), Buttons::new());
    let mut panel = oven::Panel::new(LIGHT_OFF_AFTER_S);
    loop {
        let now_ms = clock.now_ms();
        let event = buttons.update(Ladder::KEYPAD_SHIELD.key(keys.read()), now_ms);
        let to_save = panel.frame(&mut screen, event, now_ms);
        // A real oven would write them to its EEPROM here. These pins cannot fail.
        let _ = led.set_state(to_save.is_some().into());
        let _ = lcd.flush(&mut screen);
        let _ = lcd.set_backlight(panel.is_lit());
    }
}
