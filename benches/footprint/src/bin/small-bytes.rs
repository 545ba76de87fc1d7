//! The small driver on the 4-bit bus, writing ROM codes.
#![no_std]
#![no_main]

use footprint::{entry, finish, gpio_board, rows};
use hd44780_kit::{bus::Parallel4, fixed, Hd44780Small, Module};

fixed!(Panel = Module::JHD615);

#[entry]
fn main() -> ! {
    let (lines, timer, mut marker) = gpio_board();
    let bus = Parallel4::new(lines.rs, lines.en, lines.data);
    let mut lcd = Hd44780Small::new(bus, timer, Panel);
    let _ = lcd.init();
    marker.time(|| {
        for (row, text) in rows() {
            let _ = lcd.set_cursor(0, row);
            let _ = lcd.write_bytes(text.as_bytes());
        }
    });
    finish(size_of_val(&lcd))
}
