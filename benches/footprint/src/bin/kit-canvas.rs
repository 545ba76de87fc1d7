//! The full driver, with a function that draws codes on any `Canvas`. It must link no Unicode table.
#![no_std]
#![no_main]

use footprint::{entry, finish, gpio_board, rows};
use hd44780_kit::{bus::Parallel4, Canvas, Hd44780, Module, Screen};

fn draw(canvas: &mut Canvas) {
    for (row, text) in rows() {
        canvas.write_bytes_at(0, row, text.as_bytes());
    }
}

#[entry]
fn main() -> ! {
    let (lines, timer, mut marker) = gpio_board();
    let bus = Parallel4::new(lines.rs, lines.en, lines.data);
    let mut lcd = Hd44780::new(bus, timer, Module::JHD615);
    let _ = lcd.init();
    let mut screen = Screen::<20, 4>::new();
    core::hint::black_box(draw as fn(&mut Canvas))(&mut screen.canvas());
    marker.time(|| {
        let _ = lcd.flush(&mut screen);
    });
    finish(size_of_val(&lcd))
}
