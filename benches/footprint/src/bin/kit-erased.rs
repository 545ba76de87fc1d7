//! This crate on the 4-bit bus, flushing a `Screen` through type-erased pins.
#![no_std]
#![no_main]

use footprint::{entry, finish, gpio_board, time_erased_flush};
use hd44780_kit::Module;

#[entry]
fn main() -> ! {
    let (lines, timer, marker) = gpio_board();
    finish(time_erased_flush(lines, timer, Module::JHD615, marker))
}
