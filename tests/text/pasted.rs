//! Ligatures, emoji, coloured logs and other things that arrive by copy and paste.

use crate::rig::{display, drawn, flushed, written, Page, A00, A02};
use hd44780_kit::charset::{font, Font, Rom};
use hd44780_kit::{font, rom, sim, Align};

static ICONS: [&Font; 1] = [&font::ICONS];
static LATIN: [&Font; 1] = [&font::LATIN];

#[test]
fn both_paths_spell_out_what_they_cannot_draw() {
    for (pasted, shown) in [
        ("23 ºC, 23 ˚C", "23 °C, 23 °C"),
        ("Nhiệt độ", "Nhiet do"),
        ("Nhie\u{323}\u{302}t ư\u{301}", "Nhiet u"),
        ("CO₂ don´t ‹b› ﬁn", "CO2 don't <b> fin"),
        ("Cœur More… ™", "Coeur More... TM"),
        ("ひらがな ぱん", "ﾋﾗｶﾞﾅ ﾊﾟﾝ"),
        ("<שָׁלוֹם> <कि> <น้ำ>", "<????> <?> <??>"),
        ("a👍🏽b👨‍👩‍👧‍👦c🇫🇷🇩🇪d", "a?b?c??d"),
        ("🏳️‍🌈 🧑🏿‍🚀 1️⃣ 👍👍", "? ? 1 ??"),
    ] {
        written(A00, pasted).assert_rows(&[shown]);
        drawn(A00, &[], pasted).assert_rows(&[shown]);
    }
    written(A00, "ĳs Ærø Þór").assert_rows(&["ijs AEro Thor"]);
    written(A00, "™ © ½ ±").assert_rows(&["TM (C) 1/2 +-"]);
}

#[test]
fn a_stand_in_never_lengthens_the_number_before_it() {
    for (typed, shown) in [
        ("1½", "1 1/2"),
        ("½ x¼ 2 ¾", "1/2 x1/4 2 3/4"),
        ("12¾\"", "12 3/4\""),
        ("1\u{2060}½ 1\x1B[1m½", "1 1/2 1 1/2"),
        ("10³ 2¹⁰ 5m²", "10^3 2^10 5m2"),
    ] {
        written(A00, typed).assert_rows(&[shown]);
    }
    written(A02, "1½ 10³").assert_rows(&["1½ 10³"]);
    drawn(A00, &[], "1½").assert_rows(&["1½"]);

    // Wherever a row ends, and wherever the buffer of `write!` does.
    for lead in 0..100 {
        let (sim, mut lcd) = display(A00);
        let (returns, spaces, whole) = ("\r".repeat(lead), " ".repeat(lead % 21), 1);
        write!(lcd, "{returns}{spaces}{whole}½ in").unwrap();
        assert_eq!(sim.glass().rows().concat().trim(), "1 1/2 in", "{lead}");
    }
}

#[test]
fn what_can_be_drawn_in_one_cell_still_is() {
    written(A02, "Ærø ½ © ±").assert_rows(&["Ærø ½ © ±"]);
    drawn(A02, &[], "Ærø ½ © ±").assert_rows(&["Ærø ½ © ±"]);
    drawn(A00, &[], "Æ ½ © ±").assert_rows(&["Æ ½ © ±"]);
    drawn(A00, &LATIN, "Cœur Þór").assert_rows(&["Cœur Þór"]);
    drawn(A00, &ICONS, "I❤️U I💚U ♫ More…").assert_rows(&["I♥U I♥U ♪ More…"]);
}

#[test]
fn a_users_font_or_rom_wins_over_a_stand_in() {
    static MINE: [&Font; 1] = [&font! {
        "がệ\u{E49}" => [
            "#.... .#... ..#..", "..... ..... .....", "..... ..... .....", "..... ..... .....",
            "..... ..... .....", "..... ..... .....", "..... ..... .....", "..... ..... .....",
        ],
    }];
    let glass = drawn(A00, &MINE, "がệ\u{E49}");
    assert_eq!([0, 1, 2].map(|col| glass.dots(col, 0)[0]), [16, 8, 4]);

    static OWN: Rom = rom! { 0xB1 => "œが" };
    written((&OWN, sim::Rom::A00), "œがx").assert_rows(&["ｱｲx"]);
}

#[test]
fn one_cell_never_shows_a_part_that_misleads() {
    let mut page = Page::new();
    for (col, c) in (0..).zip("œ…™ﬁ\u{5B0}x".chars()) {
        page.set(col, 0, c);
    }
    flushed(A00, &mut page).assert_rows(&["o.?? x"]);
}

#[test]
fn an_escape_sequence_is_dropped_whole_however_write_splits_it() {
    let link = format!("\x1B]8;;file:///{}\x1B\\OK\x1B]8;;\x07", "x".repeat(120));
    for (log, rows) in [
        ("\x1B[32mOK\x1B[0m", &["OK"][..]),
        ("a\x1B[2J\x1B[1;1H\x1B[?25l\x1B(B\x1Bcb", &["ab"]),
        ("a\x1B[3\nb\x1B]0;title\nc\x1B", &["a", "b", "c"]),
        ("a\x1BP1$r0m\x1B\\b\x1BXс\x1B\\", &["ab"]),
        ("a\x1B^x\x1B\\b\x1B_Gf=24;AA\x1B\\c", &["abc"]),
        (&link, &["OK"]),
    ] {
        written(A00, log).assert_rows(rows);
        for split in (0..=log.len()).filter(|&at| log.is_char_boundary(at)) {
            let (head, tail) = log.split_at(split);
            let (sim, mut lcd) = display(A00);
            write!(lcd, "{head}{tail}").unwrap();
            sim.glass().assert_rows(rows);

            let mut page = Page::new();
            page.console().write_str(head);
            page.console().write_str(tail);
            flushed(A00, &mut page).assert_rows(rows);
        }
    }
}

#[test]
fn one_write_shows_the_same_however_its_text_is_split() {
    fn generic(sink: &mut impl core::fmt::Write, head: &str, tail: &str) {
        write!(sink, "{head}{tail}").unwrap();
    }
    let text = "u\u{308}e\u{323}\u{302}👨‍👩‍👧🇫🇷🇩🇪🇫🇷🇩🇪🇫🇷 é\x1B[1mo\u{308}";
    for (split, _) in text.char_indices() {
        let (head, tail) = text.split_at(split);
        let mut page = Page::new();
        writeln!(page, "{head}{tail}").unwrap();
        writeln!(page.console(), "{head}{tail}").unwrap();
        generic(&mut page.canvas(), head, tail);
        write!(page.field(0, 3, 11, Align::Right), "{head}{tail}").unwrap();
        flushed(A00, &mut page).assert_rows(&["üe?????? eö"; 4]);
    }
}

#[test]
fn a_long_write_on_a_screen_loses_nothing() {
    for lead in 0..=76 {
        let (head, tail) = ("ä".repeat(lead), "ö".repeat(76 - lead));
        let mut page = Page::new();
        write!(page, "<{head}{}{tail}>", 10 + lead).unwrap();
        let shown = flushed(A00, &mut page).rows().concat();
        assert_eq!(shown, format!("<{head}{}{tail}>", 10 + lead));
    }
}

#[test]
fn a_sequence_that_was_cut_off_ends_with_its_field_or_at_a_move() {
    let (mut page, colour) = (Page::new(), 32);
    write!(page.field(0, 1, 4, Align::Right), "\x1B[{colour}mOK\x1B[").unwrap();
    page.write_str("\x1B[");
    page.set_cursor(1, 0);
    page.write_str("ok");
    flushed(A00, &mut page).assert_rows(&[" ok", "  OK"]);
}

#[test]
fn a_long_formatted_text_keeps_each_emoji_in_one_cell() {
    let (sim, mut lcd) = display(A00);
    write!(lcd, "{}", "a👨‍👩‍👧🇫🇷".repeat(6)).unwrap();
    sim.glass().assert_rows(&[&"a??".repeat(6)]);
}
