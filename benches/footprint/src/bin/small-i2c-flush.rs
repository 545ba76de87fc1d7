//! The small driver on a PCF8574, flushing a fixed `Screen`.
#![no_std]
#![no_main]

use footprint::{entry, finish, i2c_board, rows, BACKPACK};
use hd44780_kit::{bus::Pcf8574, fixed, Hd44780Small, Module, Screen};

fixed!(Panel = Module::JHD615, "°äö€ß");

#[entry]
fn main() -> ! {
    let (i2c, timer, mut marker) = i2c_board();
    let i2c_bytes = size_of_val(&i2c);
    let bus = Pcf8574::new(i2c, BACKPACK);
    let mut lcd = Hd44780Small::new(bus, timer, Panel);
    let _ = lcd.init();
    let mut screen = Screen::<20, 4, Panel>::fixed();
    for (row, text) in rows() {
        screen.write_at(0, row, text);
    }
    marker.time(|| {
        let _ = lcd.flush(&mut screen);
    });
    finish(size_of_val(&lcd) - i2c_bytes)
}
