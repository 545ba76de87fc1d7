//! Fields that run from right to left.
//!
//! An editor would reorder Hebrew in these tables, so capitals stand for its letters.

use crate::rig::{flushed, Page};
use hd44780_kit::charset::Rom;
use hd44780_kit::{fixed, rom, sim, Align, Field, Fit, Module, Quantity, Screen};

fn hebrew(text: &str) -> String {
    let letter = |c| ('A'..='Z').zip('א'..).find(|&(latin, _)| latin == c);
    text.chars()
        .map(|c| letter(c).map_or(c, |pair| pair.1))
        .collect()
}

/// The cells of a field from left to right, and whether its text fitted.
fn laid_out(width: u8, align: Align, write: impl FnOnce(Field<'_>) -> Fit) -> (String, Fit) {
    let mut screen = Screen::<40, 1>::new();
    screen.fill('~');
    let fit = write(screen.field(1, 0, width, align).right_to_left());
    assert_eq!([0, width + 1].map(|col| screen.get(col, 0)), [Some('~'); 2]);
    (
        (1..=width).filter_map(|col| screen.get(col, 0)).collect(),
        fit,
    )
}

fn row(write: impl FnOnce(&mut Field<'_>)) -> String {
    let (row, _) = laid_out(30, Align::Right, |mut field| {
        write(&mut field);
        field.fit()
    });
    row.trim_start().into()
}

#[test]
fn a_hebrew_rom_gets_its_codes_from_the_right() {
    static HEBREW: Rom = rom! { 0xA0 => "אבגדהוזחטיךכלםמןנסעףפץצקרשת" };
    fixed!(Panel = Module::JHD204.with_rom(&HEBREW), "שלום");
    let (mut page, mut fixed) = (Page::new(), Screen::<20, 4, Panel>::fixed());
    page.field(0, 0, 20, Align::Right)
        .right_to_left()
        .write_str("שָׁלוֹם 12");
    fixed
        .field(0, 0, 20, Align::Right)
        .right_to_left()
        .write_str("שלום 12");

    let roms = (&HEBREW, sim::Rom::A00);
    for glass in [flushed(roms, &mut page), flushed(roms, &mut fixed)] {
        let codes: Vec<u8> = (12..20).filter_map(|col| glass.code(col, 0)).collect();
        assert_eq!(codes, b" 12 \xAD\xA5\xAC\xB9");
    }
}

#[test]
fn numbers_and_latin_words_keep_their_order_however_the_text_is_split() {
    for (text, expected) in [
        ("AB CD!", "!DC BA"),
        ("AB wi-fi on, CD", "DC ,wi-fi on BA"),
        ("AB 12:30 CD", "DC 12:30 BA"),
        ("AB: -21.5°c.", ".-21.5°c :BA"),
        ("AB +.5 m/s CD 40%", "40% DC +.5 m/s BA"),
        ("−3 AB -$1,200", "-$1,200 BA -3"),
        ("AB 5 µs 2 mw", "5 µs 2 mw BA"),
        ("AB 10\u{A0}000", "10 000 BA"),
        ("AB 1: 25", "25 :1 BA"),
        ("AB 1 -2", "-2 1 BA"),
        ("AB 1: ok", "ok :1 BA"),
        ("A-5 BC.7", "7.CB 5-A"),
        ("AB…5", "5...BA"),
        ("AB (CD) <5", "5> (DC) BA"),
        ("AB (5) f(x) [on]", "f(x) [on] (5) BA"),
        ("AB\r\ncœur", "coeur BA"),
    ] {
        let (text, expected) = (hebrew(text), hebrew(expected));
        for (split, _) in text.char_indices() {
            let shown = row(|field| {
                field.write_str(&text[..split]);
                write!(field, "{}", &text[split..]).unwrap();
            });
            assert_eq!(shown, expected);
        }
    }
}

#[test]
fn a_quantity_keeps_its_sign_and_unit_whatever_is_around_it() {
    let tenths = |value, unit| Quantity::new(value).with_decimals(1).with_unit(unit);
    for (before, number, after, expected) in [
        ("AB", tenths(-215, "°c"), "CD", "DC-21.5°cBA"),
        ("AB 1 ", tenths(5, "\""), ".", ".0.5\" 1 BA"),
        ("AB ", tenths(-5, " (max.)"), "", "-0.5 (max.) BA"),
        ("AB ", tenths(-5, " אב."), "", ".BA -0.5 BA"),
        (
            "AB 12:",
            Quantity::new(5).with_leading_zeros(2),
            "",
            "12:05 BA",
        ),
        ("AB t=", Quantity::new(-5), " CD", "DC t=-5 BA"),
    ] {
        let shown = row(|field| {
            field.write_str(&hebrew(before));
            field.write_number(number);
            field.write_str(&hebrew(after));
        });
        assert_eq!(shown, hebrew(expected));
    }
}

#[test]
fn a_quantity_is_whole_or_hidden_at_every_width() {
    let number = Quantity::new(-1215).with_decimals(1).with_unit(" v");
    for align in [Align::Left, Align::Center, Align::Right] {
        for width in 0..14 {
            let (shown, fit) = laid_out(width, align, |field| {
                let mut field = field.with_cut_mark('←');
                field.write_str(&hebrew("AB "));
                field.write_number(number);
                field.fit()
            });
            let expected = match width {
                11.. => (hebrew("-121.5 v BA"), Fit::Whole),
                _ => ("#".repeat(width.into()), Fit::Overflow),
            };
            assert_eq!((shown.trim().into(), fit), expected);
        }
    }
}

#[test]
fn text_is_aligned_as_asked_and_cut_at_its_end() {
    for (align, text, mark, expected, fit) in [
        (Align::Left, "A 12", None, "12 A  ", Fit::Whole),
        (Align::Center, "A 12", None, " 12 A ", Fit::Whole),
        (Align::Right, "ABCDEF", Some('←'), "FEDCBA", Fit::Whole),
        (Align::Left, "ABCDEFGH", None, "FEDCBA", Fit::Overflow),
        (Align::Left, "ABCDEFGH", Some('←'), "←EDCBA", Fit::Overflow),
        (Align::Right, "A -12345", Some('←'), "←-12 A", Fit::Overflow),
    ] {
        let shown = laid_out(6, align, |mut field| {
            if let Some(mark) = mark {
                field = field.with_cut_mark(mark);
            }
            field.write_str(&hebrew(text));
            field.fit()
        });
        assert_eq!(shown, (hebrew(expected), fit), "{text}");
    }
}

#[test]
fn no_text_loses_a_cell_or_reorders_a_number_or_a_word() {
    let pieces = [
        "AB", "C", "on", "12", "3.45", " ", " ", "-", ".", ":", "%", "(", ")",
    ];
    let sorted = |text: &str| {
        let mut cells: Vec<char> = text.replace(')', "(").chars().collect();
        cells.retain(|&c| c != ' ');
        cells.sort_unstable();
        cells
    };
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        let chosen: Vec<_> = (0..7).filter_map(|_| random.choice(pieces)).collect();
        let text = hebrew(&chosen.concat());
        let shown = row(|field| field.write_str(&text));
        assert_eq!(sorted(&shown), sorted(&text));
        for piece in chosen.iter().filter(|piece| piece.len() > 1) {
            let expected = hebrew(&piece.replace("AB", "BA"));
            assert!(shown.contains(&expected), "{chosen:?} as {shown}");
        }
    }
}
