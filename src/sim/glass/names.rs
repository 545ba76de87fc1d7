//! Naming custom glyphs by their bitmaps.

use std::vec::Vec;

use super::{Cell, Glass, FULL_ROW};
use crate::charset::font::{BLOCKS, CYRILLIC, DEFAULT, GREEK, ICONS, LATIN, SIGNS};

impl Cell {
    fn shows(&self, bitmap: &[u8]) -> bool {
        let row = |index| bitmap.get(index).map_or(0, |bits| bits & FULL_ROW);
        (0..self.height).all(|index| self.dots[index] == row(index))
    }
}

impl Glass {
    /// Names custom glyphs by their bitmaps, so that a test need not know which slot each is in.
    ///
    /// In [`rows`](Self::rows) and [`assert_rows`](Self::assert_rows), a custom character with
    /// one of these bitmaps reads as its name instead of `{n}`. The first match counts.
    #[must_use]
    pub fn with_glyph_names<B: AsRef<[u8]>>(mut self, names: &[(char, B)]) -> Self {
        let cells = self.cells.iter_mut().chain(&mut self.stored).flatten();
        for cell in cells.filter(|cell| cell.name.is_none() && cell.slot.is_some()) {
            let found = names.iter().find(|(_, bitmap)| cell.shows(bitmap.as_ref()));
            cell.name = found.map(|&(name, _)| name);
        }
        self
    }

    /// Names the glyphs of all the [ready-made fonts](mod@crate::charset::font), so that a screen
    /// that uses them reads as text.
    ///
    /// Some characters share a bitmap, as Cyrillic `Г` and Greek `Γ` do. [`rows`](Self::rows) gives
    /// one of them, and [`assert_rows`](Self::assert_rows) accepts any. To name glyphs of your own
    /// too, call [`with_glyph_names`](Self::with_glyph_names) first.
    ///
    /// ```
    /// use hd44780_kit::charset::font;
    /// use hd44780_kit::sim::{Panel, Simulator};
    /// use hd44780_kit::{bus::Parallel4, Hd44780, Module, Screen};
    ///
    /// static FONTS: [&hd44780_kit::charset::Font; 2] = [&font::LATIN, &font::CYRILLIC];
    /// let sim = Simulator::new(Panel::JHD659);
    /// let bus = Parallel4::new(sim.rs(), sim.e(), sim.data4());
    /// let mut screen = Screen::<16, 2>::new().with_fonts(&FONTS);
    /// screen.write_at(0, 0, "Łódź\nМир");
    /// Hd44780::new(bus, sim.delay(), Module::JHD659).flush(&mut screen)?;
    ///
    /// sim.glass().with_font_names().assert_rows(&["Łódź", "Мир"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn with_font_names(mut self) -> Self {
        let fonts = [&DEFAULT, &LATIN, &CYRILLIC, &GREEK, &ICONS, &BLOCKS, &SIGNS];
        let glyphs = fonts.iter().flat_map(|font| font.glyphs());
        let names: Vec<_> = glyphs
            .map(|glyph| (glyph.character(), *glyph.rows()))
            .collect();
        self = self.with_glyph_names(&names);
        let cells = self.stored.iter().flatten();
        for cell in cells.filter(|cell| cell.slot.is_some()) {
            let alike = names.iter().filter(|(_, bitmap)| cell.shows(bitmap));
            self.other_names
                .extend(alike.filter_map(|&(other, _)| Some((cell.name?, other))));
        }
        self
    }
}
