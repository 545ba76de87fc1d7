//! `lcd` on type-erased pins.
#![no_std]
#![no_main]

#[path = "../lcd_hardware.rs"]
mod lcd_hardware;

use footprint::{entry, finish, gpio_board, rows};
use lcd_hardware::Hardware;

#[entry]
fn main() -> ! {
    let (lines, timer, mut marker) = gpio_board();
    let (rs, en, data) = lines.erased();
    let mut lcd = Hardware(rs, en, data, timer).start();
    marker.time(|| {
        for (row, text) in rows() {
            lcd.position(0, row);
            lcd.print(text);
        }
    });
    finish(size_of_val(&lcd))
}
