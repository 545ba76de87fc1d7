//! The small driver on a PCF8574, writing ROM codes.
#![no_std]
#![no_main]

use footprint::{entry, finish, i2c_board, rows, BACKPACK};
use hd44780_kit::{bus::Pcf8574, fixed, Hd44780Small, Module};

fixed!(Panel = Module::JHD615);

#[entry]
fn main() -> ! {
    let (i2c, timer, mut marker) = i2c_board();
    let i2c_bytes = size_of_val(&i2c);
    let bus = Pcf8574::new(i2c, BACKPACK);
    let mut lcd = Hd44780Small::new(bus, timer, Panel);
    let _ = lcd.init();
    marker.time(|| {
        for (row, text) in rows() {
            let _ = lcd.set_cursor(0, row);
            let _ = lcd.write_bytes(text.as_bytes());
        }
    });
    finish(size_of_val(&lcd) - i2c_bytes)
}
