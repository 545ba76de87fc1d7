//! The small driver on the 4-bit bus, flushing a menu of ten different items.
#![no_std]
#![no_main]

use hd44780_kit::{fixed, Hd44780Small, Module, Screen};
use uno_bench::{entry, gpio_board, Delay, TenItems};

fixed!(Panel = Module::JHD615, "°äö€ß");

#[entry]
fn main() -> ! {
    let (lines, marker) = gpio_board();
    let mut lcd = Hd44780Small::new(lines.into_bus(), Delay, Panel);
    let _ = lcd.init();
    let mut screen = Screen::<20, 4, Panel>::fixed();
    TenItems::new().show(&mut screen);
    marker.time(|| {
        let _ = lcd.flush(&mut screen);
    })
}
