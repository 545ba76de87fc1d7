//! A 20x4 on a PCF8574 backpack, with a bar that follows A0. README.md has the wiring.
//!
//! It writes straight to the display, without a `Screen`, which leaves nearly all of the chip to the
//! application.
#![no_std]
#![no_main]

use arduino_uno_examples::{entry, AnalogInput, Delay, I2c, Uno};
use embedded_hal::{delay::DelayNs, i2c::ErrorKind};
use hd44780_kit::{bus::Pcf8574, fixed, Error, Hd44780Small, Module};

fixed!(Panel = Module::JHD204, "ü°█");

const BAR_CELLS: u16 = 16;
/// A reading of 0 to 1023 fills one cell for each of these.
const READING_PER_CELL: u16 = 64;

type Lcd = Hd44780Small<Pcf8574<I2c>, Delay, Panel>;

fn draw(lcd: &mut Lcd, reading: u16) -> Result<(), Error<ErrorKind>> {
    lcd.set_cursor(0, 0)?;
    lcd.write_str("Kühlraum 4.5°C\n\nA0 ")?;
    for cell in 0..BAR_CELLS {
        let is_lit = cell * READING_PER_CELL < reading;
        lcd.write_str(if is_lit { "█" } else { " " })?;
    }
    Ok(())
}

#[entry]
fn main() -> ! {
    let uno = Uno::take();
    let mut knob = AnalogInput::a0(uno.adc);
    let bus = Pcf8574::new(I2c::new(uno.twi), 0x27);

    let mut lcd = Hd44780Small::new(bus, Delay, Panel);
    loop {
        // The first call wakes the display, and so does the first after an error.
        let _ = draw(&mut lcd, knob.read());
        Delay.delay_ms(50);
    }
}
