//! The small driver on the 4-bit bus, writing text.
#![no_std]
#![no_main]

use footprint::{entry, finish, gpio_board, rows};
use hd44780_kit::{bus::Parallel4, fixed, Hd44780Small, Module};

// With the two arrows that are always there, this makes seven characters. € and ß are glyphs.
fixed!(Panel = Module::JHD615, "°äö€ß");

#[entry]
fn main() -> ! {
    let (lines, timer, mut marker) = gpio_board();
    let bus = Parallel4::new(lines.rs, lines.en, lines.data);
    let mut lcd = Hd44780Small::new(bus, timer, Panel);
    let _ = lcd.init();
    marker.time(|| {
        for (row, text) in rows() {
            let _ = lcd.set_cursor(0, row);
            let _ = lcd.write_str(text);
        }
    });
    finish(size_of_val(&lcd))
}
