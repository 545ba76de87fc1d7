//! `small-flush`, with a menu of ten different items.
#![no_std]
#![no_main]

use footprint::{entry, finish, gpio_board, TenItems};
use hd44780_kit::{bus::Parallel4, fixed, Hd44780Small, Module, Screen};

fixed!(Panel = Module::JHD615, "°äö€ß");

#[entry]
fn main() -> ! {
    let (lines, timer, mut marker) = gpio_board();
    let bus = Parallel4::new(lines.rs, lines.en, lines.data);
    let mut lcd = Hd44780Small::new(bus, timer, Panel);
    let _ = lcd.init();
    let mut screen = Screen::<20, 4, Panel>::fixed();
    TenItems::new().show(&mut screen);
    marker.time(|| {
        let _ = lcd.flush(&mut screen);
    });
    finish(size_of_val(&lcd))
}
