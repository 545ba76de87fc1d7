//! A number at the cursor, whole or not at all.

use super::prelude::*;
use crate::charset::{rom, Codes, Printed, TextPosition};
use crate::Quantity;

/// No display has a longer row.
const MOST_CELLS: u8 = 80;

/// Numbers.
impl<B: Bus, D: DelayNs> Hd44780<B, D> {
    /// Writes a [`Quantity`], or an integer of up to 32 bits, at the right of the next `width` cells.
    /// If it does not fit with its unit, they fill with `#`.
    ///
    /// The cells end with the row, so a number never wraps. It reads from left to right in either
    /// text direction.
    ///
    /// ```
    /// # use hd44780_kit::{bus::Parallel4, sim::{Panel, Simulator}, Hd44780, Module, Quantity};
    /// # let sim = Simulator::new(Panel::JHD659);
    /// # let bus = Parallel4::new(sim.rs(), sim.e(), sim.data4());
    /// # let mut lcd = Hd44780::new(bus, sim.delay(), Module::JHD659);
    /// lcd.write_number(Quantity::new(215).with_decimals(1).with_unit("°C"), 7)?;
    /// lcd.write_number(12345, 4)?;
    /// sim.glass().assert_rows(&[" 21.5°C####"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Only the [wiring errors](Error#wiring-errors).
    pub fn write_number(
        &mut self,
        number: impl Into<Quantity>,
        width: u8,
    ) -> Result<(), Error<B::Error>> {
        let mut codes = Row::new();
        spell(&self.parts.state, &number.into(), width, &mut codes);
        self.write_bytes(&codes)
    }
}

type Row = heapless::Vec<u8, { MOST_CELLS as usize }>;

/// Adds the codes to send to `codes`, which has room for them all.
fn spell(state: &State, number: &Quantity, width: u8, codes: &mut Row) {
    let room = match state.cursor_cell() {
        Some((col, _)) if state.is_forwards() => state.geometry.cols - col,
        Some((col, _)) => col + 1,
        None => MOST_CELLS,
    };
    let rom = state.rom.unwrap_or(&rom::A00);
    let codes_of = |unit| {
        Codes::resume(unit, rom, TextPosition::START).filter_map(|printed| match printed {
            Printed::Code(code) => Some(code),
            Printed::LineFeed => Some(b' '),
            Printed::CarriageReturn => None,
        })
    };
    let mut put = |code| _ = codes.push(code);
    let unit_cells = codes_of(number.unit()).count();
    let unit = number.write_right_aligned(width.min(room), unit_cells, &mut put);
    codes_of(unit).for_each(put);
    if !state.is_forwards() {
        codes.reverse();
    }
}
