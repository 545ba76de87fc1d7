//! An oven's front panel on the LCD Keypad shield. The menu is in `examples/oven/mod.rs`.
#![no_std]
#![no_main]

#[path = "../../../oven/mod.rs"]
mod oven;

use arduino_uno_examples::{entry, AnalogInput, Clock, Delay, Uno};
use hd44780_kit::{
    bus::{Parallel4, Polarity},
    input::{Buttons, Ladder},
    menu::Menu,
    Geometry, Hd44780, Module, Screen,
};

const MODULE: Module = Module::new(Geometry::SIZE_16X2);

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
    let mut lcd = Hd44780::new(bus, Delay, MODULE);

    let (mut screen, mut buttons) = (Screen::<16, 2>::new(), Buttons::new());
    let mut menu = Menu::new().with_idle_after_s(10);
    let mut oven = oven::Oven::new(215);
    loop {
        let now_ms = clock.now_ms();
        let event = buttons.update(Ladder::KEYPAD_SHIELD.key(keys.read()), now_ms);
        menu.show(&mut screen, event, now_ms, |ui| {
            oven::panel(ui, &mut oven, |_| {});
        });
        // `lcd.flush(&mut screen)` takes 5 kB more flash than this, which the chip lacks beside a
        // menu of this size. These pins cannot fail.
        for row in 0..2 {
            let _ = lcd.set_cursor(0, row);
            for c in (0..16).filter_map(|col| screen.get(col, row)) {
                let _ = lcd.write_str(c.encode_utf8(&mut [0; 4]));
            }
        }
        let _ = lcd.set_backlight(!menu.is_idle());
    }
}
