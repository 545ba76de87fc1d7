//! The fonts that show an alphabet as capitals.

use crate::rig::{drawn, flushed, Page, A00, A02, ALL, CYRILLIC};
use hd44780_kit::charset::{font, Font};
use hd44780_kit::sim::{Panel, Simulator};
use hd44780_kit::widget::{Bar, Marquee};
use hd44780_kit::{bus::Parallel4, fixed, Align, Hd44780Small, Module, Screen};
use unicode_normalization::{char::is_combining_mark, UnicodeNormalization};

static BOTH: [&Font; 2] = [&font::CYRILLIC_CAPITALS, &font::GREEK_CAPITALS];

fn page_of(text: &str) -> Page {
    let mut page = Page::new().with_fonts(&BOTH);
    page.write_str(text);
    page
}

#[test]
fn every_letter_shows_as_the_capital_that_unicode_gives_it() {
    let cyrillic = ('Ѐ'..='ԯ').map(|c| (c, c.to_uppercase().collect::<String>()));
    let greek = ('Ά'..='ώ').chain("ϐϑϕϖϰϱϵ".chars()).chain('ἀ'..='ὧ');
    let greek = greek.filter(|c| c.is_alphabetic()).map(|c| {
        let bare = c.nfd().filter(|&part| !is_combining_mark(part));
        (c, bare.flat_map(char::to_uppercase).collect())
    });
    let letters: Vec<(char, String)> = cyrillic.chain(greek).collect();
    for roms in ALL {
        for few in letters.chunks(8) {
            let text = String::from_iter(few.iter().map(|(c, _)| c));
            let capitals = String::from_iter(few.iter().map(|(_, capital)| capital.as_str()));
            let (shown, expected) = (drawn(roms, &BOTH, &text), drawn(roms, &BOTH, &capitals));
            assert_eq!(shown, expected, "{text}");
        }
    }
}

#[test]
fn words_read_as_capitals_on_each_rom() {
    for (roms, text, shown) in [
        (A00, "Ошибка датчика", "ОШИБКА ДАТЧИКА"),
        (A00, "Зуд, ёж, тень", "3YД, EЖ, ТЕНb"),
        (A00, "Її ґанок є", "ЇЇ ҐАНОК Є"),
        (A00, "Уређај ћути", "YРЕЂАЈ ЋYТИ"),
        (A02, "Зуд, ёж, тень", "ЗУД, ËЖ, ТЕНb"),
        (CYRILLIC, "Зуд, ёж, тень", "ЗУД, ЁЖ, ТЕНb"),
        (A00, "Ρυθμίσεις προϊόντος", "ΡΥΘΜΙΣΕΙΣ ΠΡΟΙΟΝΤΟΣ"),
        (A02, "Άκυρο, ε\u{301}ξοδος", "ΑΚΥΡΟ, ΕΞΟΔΟΣ"),
        (A00, "Wi-Fi вкл. Größe", "Wi-Fi ВКЛ. Größe"),
    ] {
        let glass = flushed(roms, &mut page_of(text)).with_font_names();
        glass.assert_rows(&[shown]);
    }
    // Each font is for its own alphabet.
    drawn(A00, &BOTH[..1], "да σα").assert_rows(&["ДА σα"]);
    drawn(CYRILLIC, &BOTH[1..], "да σα").assert_rows(&["да ΣΑ"]);
}

#[test]
fn all_of_greek_fits_the_slots_of_a00() {
    let mut page = page_of(&String::from_iter(
        ('Ά'..='ώ').filter(|c| c.is_alphabetic()),
    ));
    flushed(A00, &mut page);
    assert_eq!((page.glyph_overflow(), page.inexact_cells()), (0, 0));
}

#[test]
fn micro_never_becomes_mega() {
    for mu in ['\u{B5}', '\u{3BC}'] {
        for roms in [A00, A02, CYRILLIC] {
            let mut page = Page::new().with_fonts(&BOTH);
            page.write_str(&format!("7 {mu}s 2 mW 3 {mu}Ω\n"));
            let unit = String::from("s");
            writeln!(page, "7 {mu}{unit} μια").unwrap();
            page.field(0, 2, 3, Align::Left)
                .write_str(&format!("7 {mu}s"));
            Marquee::new(0, 3, 3).draw(&mut page, &format!("7 {mu}s"), 0);
            let glass = flushed(roms, &mut page).with_font_names();
            glass.assert_rows(&["7 µs 2 mW 3 µΩ", "7 µs ΜΙΑ", "7 µ", "7 µ"]);
        }
    }
}

#[test]
fn every_way_to_draw_gives_capitals_and_the_cells_keep_the_text() {
    let mut page = Page::new().with_fonts(&BOTH);
    Bar::new(0, 1, 1).draw(&mut page, 40);
    page.set(0, 0, 'ж');
    page.canvas().write_at(1, 0, "λ");
    page.write_bytes_at(2, 0, b"\xE5");
    let glass = flushed(A00, &mut page).with_font_names();
    glass.assert_rows(&["ЖΛσ", "▍"]);
    assert_eq!(page.get(0, 0), Some('ж'));

    let mut page = page.with_fonts(const { &[&font::CYRILLIC] });
    page.set(1, 0, ' ');
    let glass = flushed(A00, &mut page).with_font_names();
    glass.assert_rows(&["ж σ", "▍"]);
}

#[test]
fn a_fixed_display_shows_both_cases_from_one_slot_whichever_is_listed() {
    const TEXT: &str = "Ошибка ДАТЧИКА\nЗуд ёж\nΡυθμίσεις ΡΥΘΜΙΣΕΙΣ\n7 µs 2 mW";
    const ROWS: [&str; 4] = [
        "ОШИБКА ДАТЧИКА",
        "3YД EЖ",
        "ΡΥΘΜΙΣΕΙΣ ΡΥΘΜΙΣΕΙΣ",
        "7 µs 2 mW",
    ];
    macro_rules! check {
        ($listed:expr) => {{
            fixed!(Listed = Module::JHD204, $listed, "µ"; fonts = [font::CYRILLIC_CAPITALS, font::GREEK_CAPITALS]);
            let mut screen = Screen::<20, 4, Listed>::fixed();
            screen.write_str(TEXT);
            flushed(A00, &mut screen).with_font_names().assert_rows(&ROWS);
            assert_eq!(screen.inexact_cells(), 3);

            let sim = Simulator::new(Panel::JHD204);
            let bus = Parallel4::new(sim.rs(), sim.e(), sim.data4());
            Hd44780Small::new(bus, sim.delay(), Listed).write_str(TEXT).unwrap();
            sim.glass().with_font_names().assert_rows(&ROWS);
            sim.assert_no_violations();
        }};
    }
    // Each needs eight glyphs, so a second slot for any letter would fail the build.
    check!("ошибка датчика зуд ёж ρυθμίσεις");
    check!("ОШИБКА ДАТЧИКА ЗУД ЁЖ ΡΥΘΜΙΣΕΙΣ");
    check!(TEXT);
}
