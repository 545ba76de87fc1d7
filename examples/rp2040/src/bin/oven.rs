//! An oven's front panel, worked with one knob. The panel is in `examples/oven/mod.rs`.
//!
//! The display is wired as for `hello`. The encoder's A, B and push switch go to GP10, GP11 and
//! GP12, and its other pins to GND. GP15 can switch the backlight through a transistor.
#![no_std]
#![no_main]

#[path = "../../../oven/mod.rs"]
mod oven;

use embedded_hal::digital::{InputPin, OutputPin, StatefulOutputPin};
use hd44780_kit::{
    bus::Parallel4,
    input::{Encoder, Knob},
    Hd44780Polled, Module, Screen,
};
use rp2040_examples::Pico;

const FRAME_MS: u32 = 50;
const LIGHT_OFF_AFTER_S: u16 = 60;

#[rp2040_hal::entry]
fn main() -> ! {
    let Pico { pins, timer, .. } = Pico::take();
    let mut a = pins.gpio10.into_pull_up_input();
    let mut b = pins.gpio11.into_pull_up_input();
    let mut switch = pins.gpio12.into_pull_up_input();
    let mut backlight = pins.gpio15.into_push_pull_output();
    let mut led = pins.gpio25.into_push_pull_output();
    let bus = Parallel4::new(
        pins.gpio16.into_push_pull_output(), // RS
        pins.gpio17.into_push_pull_output(), // E
        (
            pins.gpio18.into_push_pull_output(), // D4
            pins.gpio19.into_push_pull_output(), // D5
            pins.gpio20.into_push_pull_output(), // D6
            pins.gpio21.into_push_pull_output(), // D7
        ),
    );
    // The polled driver never waits for the display, so the loop sees every step of the knob.
    let mut lcd = Hd44780Polled::new(bus, timer, Module::JHD615);

    let (mut knob, mut screen) = (Knob::new(Encoder::four_steps()), Screen::<20, 4>::new());
    let mut panel = oven::Panel::new(LIGHT_OFF_AFTER_S);
    let mut last_frame_ms = 0;
    loop {
        let now_ms = (timer.get_counter().ticks() / 1000) as u32;
        let (a_is_high, b_is_high) = (a.is_high().unwrap(), b.is_high().unwrap());
        let event = knob.update(a_is_high, b_is_high, switch.is_low().unwrap(), now_ms);

        if event.is_some() || now_ms.wrapping_sub(last_frame_ms) >= FRAME_MS {
            last_frame_ms = now_ms;
            if let Some(_settings) = panel.frame(&mut screen, event, now_ms) {
                led.toggle().unwrap(); // A real oven would write them to flash here.
            }
            backlight.set_state(panel.is_lit().into()).unwrap();
        }
        // These pins cannot fail, and `WouldBlock` only asks for what the loop does anyway.
        let _ = lcd.flush(timer.get_counter_low(), &mut screen);
    }
}
