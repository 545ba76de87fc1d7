//! The small driver, with a function that draws on any `Canvas`. It must link no Unicode table.
#![no_std]
#![no_main]

use footprint::{entry, finish, gpio_board, rows};
use hd44780_kit::{bus::Parallel4, fixed, Canvas, Hd44780Small, Module, Screen};

fixed!(Panel = Module::JHD615, "°äö€ß");

fn draw(canvas: &mut Canvas) {
    for (row, text) in rows() {
        canvas.write_at(0, row, text);
    }
}

#[entry]
fn main() -> ! {
    let (lines, timer, mut marker) = gpio_board();
    let bus = Parallel4::new(lines.rs, lines.en, lines.data);
    let mut lcd = Hd44780Small::new(bus, timer, Panel);
    let _ = lcd.init();
    let mut screen = Screen::<20, 4, Panel>::fixed();
    core::hint::black_box(draw as fn(&mut Canvas))(&mut screen.canvas());
    marker.time(|| {
        let _ = lcd.flush(&mut screen);
    });
    finish(size_of_val(&lcd))
}
