//! The small driver on the 4-bit bus, flushing a fixed `Screen`, and told that the delay is exact.
#![no_std]
#![no_main]

use hd44780_kit::{fixed, Hd44780Small, Module, Screen};
use uno_bench::{entry, gpio_board, rows, Delay};

fixed!(Panel = Module::JHD615.with_delay_resolution_ns(0), "°äö€ß");

#[entry]
fn main() -> ! {
    let (lines, marker) = gpio_board();
    let mut lcd = Hd44780Small::new(lines.into_bus(), Delay, Panel);
    let _ = lcd.init();
    let mut screen = Screen::<20, 4, Panel>::fixed();
    for (row, text) in rows() {
        screen.write_at(0, row, text);
    }
    marker.time(|| {
        let _ = lcd.flush(&mut screen);
    })
}
