//! A frame through type-erased pins, which are slower to set than pins that each have a type.

use crate::{rows, Lines, Marker, Output};
use embedded_hal::delay::DelayNs;
use hd44780_kit::{bus::Parallel4, Hd44780, Module, Screen};
use rp2040_hal::gpio::DynPinId;

type Erased = Output<DynPinId>;

impl Lines {
    /// RS, E and the data lines, with their types erased.
    #[inline(always)]
    pub fn erased(self) -> (Erased, Erased, (Erased, Erased, Erased, Erased)) {
        let (d4, d5, d6, d7) = self.data;
        let data = (
            d4.into_dyn_pin(),
            d5.into_dyn_pin(),
            d6.into_dyn_pin(),
            d7.into_dyn_pin(),
        );
        (self.rs.into_dyn_pin(), self.en.into_dyn_pin(), data)
    }
}

/// Times the flush of a whole frame. Returns the size of the driver, less its pins.
#[inline(always)] // The module is then a constant, as it is in real firmware.
pub fn time_erased_flush(
    lines: Lines,
    delay: impl DelayNs,
    module: Module,
    mut marker: Marker,
) -> usize {
    let (rs, en, data) = lines.erased();
    let pins_bytes = size_of_val(&rs) + size_of_val(&en) + size_of_val(&data);
    let mut lcd = Hd44780::new(Parallel4::new(rs, en, data), delay, module);
    let _ = lcd.init();
    let mut screen = Screen::<20, 4>::new();
    for (row, text) in rows() {
        screen.write_at(0, row, text);
    }
    marker.time(|| {
        let _ = lcd.flush(&mut screen);
    });
    size_of_val(&lcd) - pins_bytes
}
