//! `lcd` on the 4-bit bus.
#![no_std]
#![no_main]

#[path = "../../../footprint/src/lcd_hardware.rs"]
mod lcd_hardware;

use lcd_hardware::Hardware;
use uno_bench::{entry, gpio_board, rows, Delay};

#[entry]
fn main() -> ! {
    let (lines, marker) = gpio_board();
    let mut lcd = Hardware(lines.rs, lines.en, lines.data, Delay).start();
    marker.time(|| {
        for (row, text) in rows() {
            lcd.position(0, row);
            lcd.print(text);
        }
    })
}
