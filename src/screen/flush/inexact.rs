//! Counting the cells that do not show their own character.

use super::Flush;
use crate::charset::repertoire::Repertoire;
use crate::charset::{raw, rom, Rom};
use crate::protocol::SLOTS;
use crate::screen::{cell::Cell, Screen};
use crate::Charset;

impl<const COLS: usize, const ROWS: usize, T: Charset> Screen<COLS, ROWS, T> {
    /// How many cells of the last flush show anything but the exact character. This is for a host
    /// test of a translation, and needs the `sim` feature.
    ///
    /// It counts every stand-in and `?`, whatever the cause, and each cell of a spelling such as `oe`
    /// for `œ`. A look-alike is exact, and so is a capital that a font of capitals asks for.
    ///
    /// ```
    /// use hd44780_kit::sim::{Panel, Simulator};
    /// use hd44780_kit::{bus::Parallel4, charset::font, Hd44780, Module, Screen};
    ///
    /// let sim = Simulator::new(Panel::JHD659);
    /// let bus = Parallel4::new(sim.rs(), sim.e(), sim.data4());
    /// let mut screen = Screen::<16, 2>::new().with_fonts(const { &[&font::LATIN] });
    /// screen.write_at(0, 0, "Nhiệt độ"); // Shows "Nhiet đo".
    /// Hd44780::new(bus, sim.delay(), Module::JHD659).flush(&mut screen)?;
    ///
    /// assert_eq!((screen.inexact_cells(), screen.glyph_overflow()), (2, 0));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn inexact_cells(&self) -> usize {
        let Some(listed) = T::LISTED else {
            return self.record.inexact.into();
        };
        let rom = T::ROM.unwrap_or(&rom::A00);
        count(self.cells.as_flattened(), |c, _| {
            is_listed_exactly(c, listed, rom)
        })
    }
}

impl Flush<'_> {
    pub(super) fn count_inexact(&mut self, rom: Option<&Rom>) {
        let inexact = count(self.cells, |c, code| {
            let c = self.fonts.shown(c);
            match self.record.slots.glyph(code) {
                Some(glyph) => glyph.character() == c,
                None => rom.unwrap_or(&rom::A00).exact(c) == Some(code),
            }
        });
        self.record.inexact = inexact.try_into().unwrap_or(u8::MAX);
    }
}

/// Counts the cells whose character and code fail `is_exact`. A raw code is what was asked for.
fn count(cells: &[Cell], is_exact: impl Fn(char, u8) -> bool) -> usize {
    let fails = |cell: &&Cell| {
        raw::unless_code(cell.character()).is_some_and(|c| !is_exact(c, cell.code()))
    };
    cells.iter().filter(fails).count()
}

/// A fixed screen's glyphs are all exact, but a menu's marks and a few capitals may have stand-ins.
fn is_listed_exactly(c: char, listed: &Repertoire, rom: &Rom) -> bool {
    listed
        .code(c)
        .is_some_and(|code| code < SLOTS || rom.shows_in_either_case(c, code))
}
