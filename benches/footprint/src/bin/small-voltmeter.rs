//! A 16x2 voltmeter: the small driver, a fixed `Screen`, and two fixed-point fields.
#![no_std]
#![no_main]

use core::hint::black_box;
use footprint::{entry, finish, gpio_board};
use hd44780_kit::{bus::Parallel4, fixed, Align, Hd44780Small, Module, Quantity, Screen};

fixed!(Panel = Module::JHD659);

#[entry]
fn main() -> ! {
    let (lines, timer, mut marker) = gpio_board();
    let bus = Parallel4::new(lines.rs, lines.en, lines.data);
    let mut lcd = Hd44780Small::new(bus, timer, Panel);
    let _ = lcd.init();
    let mut screen = Screen::<16, 2, Panel>::fixed();
    screen.write_at(0, 0, "Voltage\nCurrent");
    let (millivolts, milliamps) = black_box((12_345u16, -250i16));
    marker.time(|| {
        let volts = Quantity::new(millivolts).with_decimals(3).with_unit(" V");
        screen.field(7, 0, 9, Align::Right).write_number(volts);
        let amps = Quantity::new(milliamps).with_decimals(3).with_unit(" A");
        screen.field(7, 1, 9, Align::Right).write_number(amps);
        let _ = lcd.flush(&mut screen);
    });
    finish(size_of_val(&lcd))
}
