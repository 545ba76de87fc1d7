//! A 20x4 with a chosen ROM.

use hd44780_kit::bus::{Bus, Parallel4};
use hd44780_kit::charset::{font, rom, Font, Rom};
use hd44780_kit::sim::{self, Delay, Fault, Glass, Panel, Simulator};
use hd44780_kit::{Charset, Hd44780, Module, Screen};

pub type Page = Screen<20, 4>;
/// The driver's table, and the chip that it is used on.
pub type Roms = (&'static Rom, sim::Rom);

pub static A00: Roms = (&rom::A00, sim::Rom::A00);
pub static A02: Roms = (&rom::A02, sim::Rom::A02);
pub static CYRILLIC: Roms = (&rom::CYRILLIC, sim::Rom::Cyrillic);
pub static ASCII: Roms = (&rom::ASCII, sim::Rom::A00);
pub static ALL: [Roms; 6] = [
    A00,
    A02,
    CYRILLIC,
    ASCII,
    (&rom::ASCII, sim::Rom::A02),
    (&rom::ASCII, sim::Rom::Cyrillic),
];

pub fn display((table, chip): Roms) -> (Simulator, Hd44780<impl Bus<Error = Fault>, Delay>) {
    let sim = Simulator::new(Panel::JHD204.with_rom(chip));
    let bus = Parallel4::new(sim.rs(), sim.e(), sim.data4());
    let lcd = Hd44780::new(bus, sim.delay(), Module::JHD204.with_rom(table));
    (sim, lcd)
}

pub fn written(roms: Roms, text: &str) -> Glass {
    let (sim, mut lcd) = display(roms);
    lcd.write_str(text).unwrap();
    sim.assert_no_violations();
    sim.glass()
}

pub fn flushed(roms: Roms, page: &mut Screen<20, 4, impl Charset>) -> Glass {
    let (sim, mut lcd) = display(roms);
    lcd.flush(page).unwrap();
    sim.assert_no_violations();
    sim.glass()
}

/// `text` through a screen, with glyphs named after their characters.
pub fn drawn(roms: Roms, fonts: &'static [&'static Font], text: &str) -> Glass {
    let mut page = Page::new().with_fonts(fonts);
    page.write_str(text);
    named(flushed(roms, &mut page), fonts)
}

pub fn named(glass: Glass, fonts: &[&Font]) -> Glass {
    let glyphs = fonts
        .iter()
        .flat_map(|font| font.glyphs())
        .chain(font::DEFAULT.glyphs());
    let names: Vec<_> = glyphs
        .map(|glyph| (glyph.character(), glyph.rows()))
        .collect();
    glass.with_glyph_names(&names)
}
