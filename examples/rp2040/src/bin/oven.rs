//! An oven's front panel, worked with one knob. The menu is in `examples/oven/mod.rs`.
//!
//! The display is wired as for `hello`. The encoder's A, B and push switch go to GP10, GP11 and
//! GP12, and its other pins to GND.
#![no_std]
#![no_main]

#[path = "../../../oven/mod.rs"]
mod oven;
#[path = "../../../oven/wifi.rs"]
mod wifi;

use embedded_hal::digital::InputPin;
use hd44780_kit::{
    bus::Parallel4,
    input::{Buttons, Encoder, Key},
    menu::Menu,
    Hd44780Polled, Module, Screen,
};
use rp2040_examples::Pico;

const FRAME_MS: u32 = 50;

#[rp2040_hal::entry]
fn main() -> ! {
    let Pico { pins, timer, .. } = Pico::take();
    let mut a = pins.gpio10.into_pull_up_input();
    let mut b = pins.gpio11.into_pull_up_input();
    let mut switch = pins.gpio12.into_pull_up_input();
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

    let (mut knob, mut push) = (Encoder::four_steps(), Buttons::new());
    let (mut screen, mut menu) = (Screen::<20, 4>::new(), Menu::new());
    let (mut oven, mut wifi) = (oven::Oven::new(215), wifi::Wifi::default());
    let mut last_frame_ms = 0;
    loop {
        let now_ms = (timer.get_counter().ticks() / 1000) as u32;
        let key = switch.is_low().unwrap().then_some(Key::Select);
        let turn = knob.update(a.is_high().unwrap(), b.is_high().unwrap());
        let event = turn.or_else(|| push.update(key, now_ms));

        if event.is_some() || now_ms.wrapping_sub(last_frame_ms) >= FRAME_MS {
            last_frame_ms = now_ms;
            menu.show(&mut screen, event, now_ms, |ui| {
                oven::panel(ui, &mut oven, |ui| wifi::settings(ui, &mut wifi));
            });
        }
        // These pins cannot fail, and `WouldBlock` only asks for what the loop does anyway.
        let _ = lcd.flush(timer.get_counter_low(), &mut screen);
    }
}
