//! Counting the cells that do not show their own character.

use crate::rig::{flushed, Page, A00, A02};
use hd44780_kit::charset::{font, Font};
use hd44780_kit::widget::{Bar, Paragraph};
use hd44780_kit::{fixed, Align, Module, Screen};

static LATIN: [&Font; 1] = [&font::LATIN];
static CYRILLIC: [&Font; 1] = [&font::CYRILLIC];
static CAPITALS: [&Font; 1] = [&font::CYRILLIC_CAPITALS];

#[test]
fn every_kind_of_loss_is_counted_and_nothing_else() {
    for (roms, fonts, text, count) in [
        (A00, &[][..], "Why? Größe 21℃ 5€ “ガス” u\u{308}", 0),
        (A00, &LATIN, "Nhiệt độ", 2),
        (A00, &LATIN, "Nhie\u{323}\u{302}t đo\u{323}\u{302}", 2),
        (A00, &[], "Nhiệt độ", 3),
        (A00, &[], "Café", 1),
        (A02, &[], "Café", 0),
        (A00, &[], "漢👍🏽", 2),
        (A00, &[], "Cœur…", 5),
        (A00, &LATIN, "Cœur", 0),
        (A02, &[], "мир", 2),
        (A00, &CYRILLIC, "Вместо них\nРеспублика Чад", 2),
        (A00, &CYRILLIC, "дДжлфцщыю", 1),
        (A00, &CAPITALS, "Ошибка датчика", 0),
        (A00, &CAPITALS, "Звук", 2),
    ] {
        let mut page = Page::new().with_fonts(fonts);
        page.write_str(text);
        flushed(roms, &mut page);
        assert_eq!(page.inexact_cells(), count, "{text}");
    }
}

#[test]
fn the_count_follows_the_cells() {
    let mut page = Page::new();
    page.field(0, 1, 9, Align::Center).write_str("œuf dur");
    Paragraph::new(0, 2, 9, 1).draw_on(&mut page, "™", 0);
    Bar::new(0, 3, 9).draw(&mut page, 42);
    page.set_code(4, 3, 0xDF);
    page.scroll_up();
    flushed(A00, &mut page)
        .with_font_names()
        .assert_rows(&["oeuf dur", "TM", "███▋°"]);
    assert_eq!((page.inexact_cells(), page.get(0, 0)), (4, Some('o')));

    page.write_at(0, 0, "oe");
    flushed(A00, &mut page);
    assert_eq!(page.inexact_cells(), 2);
}

#[test]
fn a_fixed_screen_counts_what_was_not_listed() {
    fixed!(Panel = Module::JHD204, "°€’");
    let mut screen = Screen::<20, 4, Panel>::fixed();
    screen.write_str("5°’ € → café ä?");
    flushed(A00, &mut screen)
        .with_font_names()
        .assert_rows(&["5°' € → caf? ??"]);
    assert_eq!(screen.inexact_cells(), 2);
}
