//! Draws every font and widget, and screens in several languages, through the driver and the simulator, as SVG files.
//!
//! `cargo run --example fonts -- DIRECTORY` (the default is `target/fonts`). The manual's picture is
//! `capitals-russian-menu.svg`.

use hd44780_kit::charset::{font, rom, Font, Rom};
use hd44780_kit::sim::{Panel, Simulator};
use hd44780_kit::widget::{Bar, BigDigits, Marquee, Paragraph, Sparkline};
use hd44780_kit::{bus::Parallel4, Hd44780, Module, Screen};
use std::{error::Error, fs, path::PathBuf};

type Page = Screen<20, 4>;

const SLOTS: usize = 8;

static FONTS: [(&str, [&Font; 1]); 6] = [
    ("default", [&font::DEFAULT]),
    ("latin", [&font::LATIN]),
    ("cyrillic", [&font::CYRILLIC]),
    ("greek", [&font::GREEK]),
    ("blocks", [&font::BLOCKS]),
    ("icons", [&font::ICONS]),
];

/// As many glyphs to a page as there are slots, each above the last four digits of its code point.
fn font_pages() -> impl Iterator<Item = (String, Page)> {
    FONTS.iter().flat_map(|(name, fonts)| {
        (1..)
            .zip(fonts[0].glyphs().chunks(SLOTS))
            .map(move |(number, glyphs)| {
                let mut page = Page::new().with_fonts(fonts);
                for (index, glyph) in (0..).zip(glyphs) {
                    let (col, row, c) = (index % 4 * 5, index / 4 * 2, glyph.character());
                    page.write_at(col, row, &format!("H{c}n"));
                    page.write_at(col, row + 1, &format!("{:04X}", u32::from(c) & 0xFFFF));
                }
                (format!("{name}-{number:02}"), page)
            })
    })
}

/// Whole pages, each in its alphabet's font and in capitals. They are model-written.
fn alphabet_pages() -> impl Iterator<Item = (String, [Page; 2])> {
    static CYRILLIC: [&Font; 2] = [&font::CYRILLIC, &font::CYRILLIC_CAPITALS];
    static GREEK: [&Font; 2] = [&font::GREEK, &font::GREEK_CAPITALS];
    #[rustfmt::skip]
    let texts = [
        ("russian-menu", &CYRILLIC, "Настройки печати\nСкорость 40 mm/s\nОшибка датчика\nОткройте дверцу"),
        ("russian", &CYRILLIC, "Температура в доме 21°C. Дверь закрыта, отопление включено."),
        ("ukrainian-menu", &CYRILLIC, "Налаштування друку\nШвидкість 40 mm/s\nПомилка датчика\nНемає живлення"),
        ("ukrainian", &CYRILLIC, "Температура в будинку 21°C. Двері зачинені, опалення є."),
        ("bulgarian", &CYRILLIC, "Температура в къщата 21°C. Вратата е затворена."),
        ("serbian", &CYRILLIC, "Температура у кући 21°C. Грејање је укључено, уређај ради."),
        ("greek-menu", &GREEK, "Ρυθμίσεις εκτύπωσης\nΠαλμός 7 µs 2 mW\nΣφάλμα αισθητήρα\nΨύξη, έξοδος, γλώσσα"),
        ("greek", &GREEK, "Θερμοκρασία σπιτιού 21°C. Η πόρτα είναι κλειστή, το φως αναμμένο."),
    ];
    texts.into_iter().map(|(name, fonts, text)| {
        let pages = [&fonts[..1], &fonts[1..]].map(|fonts| page_of_text(fonts, text));
        (format!("capitals-{name}"), pages)
    })
}

/// Languages that are best shown with no font but the default.
fn language_pages() -> impl Iterator<Item = (String, Page)> {
    let texts = [
        (
            "vietnamese",
            "Nhiệt độ trong nhà 21°C. Cửa đã đóng, máy sưởi đang bật.",
        ),
        ("japanese", "へやの おんど 21℃。ドアは しまって います。"),
    ];
    texts
        .into_iter()
        .map(|(language, text)| (format!("language-{language}"), page_of_text(&[], text)))
}

fn page_of_text(fonts: &'static [&'static Font], text: &str) -> Page {
    let mut page = Page::new().with_fonts(fonts);
    Paragraph::new(0, 0, 20, 4).draw_on(&mut page, text, 0);
    page
}

fn widget_pages() -> Vec<(String, Page)> {
    let page = |name: &str, draw: &dyn Fn(&mut Page)| {
        let mut page = Page::new();
        draw(&mut page);
        (format!("widget-{name}"), page)
    };
    let mut pages = vec![
        page("bars", &|page| {
            for (row, value) in (0..).zip([21, 42, 63, 84]) {
                Bar::new(0, row, 20).draw(page, value);
            }
        }),
        page("sparklines", &|page| {
            let wave = (0..20).map(|x| (50.0 + 49.0 * (f64::from(x) / 3.0).sin()) as i32);
            Sparkline::new(0, 0, 20)
                .with_levels(8)
                .draw(page, wave.clone());
            Sparkline::new(0, 2, 20).draw(page, wave);
            Marquee::new(0, 3, 20).draw(page, "A marquee goes round and round", 21);
        }),
        page("two-rows", &|page| {
            BigDigits::two_rows(0, 0, 20).draw(page, "01234");
            BigDigits::two_rows(0, 2, 20).draw(page, "56789");
        }),
        page("two-rows-signs", &|page| {
            BigDigits::two_rows(0, 0, 20).draw(page, "-8.5V");
            BigDigits::two_rows(0, 2, 20).draw(page, "23:59");
        }),
    ];
    for (number, text) in (1..).zip(["01234", "56789", "-1:0.5V"]) {
        pages.push(page(&format!("four-rows-{number}"), &|page| {
            BigDigits::four_rows(0, 0, 20).draw(page, text);
        }));
    }
    pages
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut directory = PathBuf::from("target/fonts");
    let mut parser = lexopt::Parser::from_env();
    while let Some(argument) = parser.next()? {
        match argument {
            lexopt::Arg::Value(path) => directory = path.into(),
            other => return Err(format!("{}; usage: fonts [DIRECTORY]", other.unexpected()).into()),
        }
    }
    fs::create_dir_all(&directory)?;

    let save = |name: String, svg: String| {
        let path = directory.join(name).with_extension("svg");
        println!("{}", path.display());
        fs::write(path, svg)
    };
    // With nothing but ASCII taken from the ROM, every glyph comes from its font.
    for (name, page) in font_pages().chain(widget_pages()) {
        save(name, picture(&rom::ASCII, page)?)?;
    }
    for (name, page) in language_pages() {
        save(name, picture(&rom::A00, page)?)?;
    }
    for (name, [left, right]) in alphabet_pages() {
        let (left, right) = (picture(&rom::A00, left)?, picture(&rom::A00, right)?);
        save(
            name,
            side_by_side(&left, &right).ok_or("a picture has no size")?,
        )?;
    }
    Ok(())
}

/// What a display with this ROM shows of `page`, as SVG.
fn picture(rom: &'static Rom, mut page: Page) -> Result<String, Box<dyn Error>> {
    let sim = Simulator::new(Panel::JHD204);
    let bus = Parallel4::new(sim.rs(), sim.e(), sim.data4());
    Hd44780::new(bus, sim.delay(), Module::JHD204.with_rom(rom)).flush(&mut page)?;
    sim.assert_no_violations();
    Ok(sim.glass().with_font_names().to_svg())
}

/// Joins two pictures of one size.
fn side_by_side(left: &str, right: &str) -> Option<String> {
    const GAP_PX: u32 = 20;
    let pixels = |attribute: &str| {
        left.split(attribute)
            .nth(1)?
            .split('"')
            .nth(1)?
            .parse()
            .ok()
    };
    let (width, height): (u32, u32) = (pixels(" width=")?, pixels(" height=")?);
    // Both pictures give their shapes the same names.
    let right = right
        .replace("id=\"", "id=\"right-")
        .replace("href=\"#", "href=\"#right-");
    Some(format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{}\" height=\"{height}\">\n\
         {left}<g transform=\"translate({})\">\n{right}</g>\n</svg>\n",
        2 * width + GAP_PX,
        width + GAP_PX,
    ))
}
