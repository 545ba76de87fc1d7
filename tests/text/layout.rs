//! Measuring, wrapping and cutting text, and drawing on a screen of any size.

use crate::rig::{flushed, Page, A00};
use hd44780_kit::widget::{Bar, BigDigits, Marquee, Paragraph, Sparkline};
use hd44780_kit::{Align, Canvas, Fit, Screen};

/// The rows joined by `|`, with `#` for a raw code.
fn text(canvas: &Canvas<'_>) -> String {
    let cell = |col, row| canvas.get(col, row).unwrap_or('#');
    let row = |row| (0..canvas.cols()).map(|col| cell(col, row)).collect();
    let rows: Vec<String> = (0..canvas.rows()).map(row).collect();
    rows.join("|")
}

/// What `draw` leaves on a screen that was full of dots.
fn over_dots<const COLS: usize, const ROWS: usize>(
    draw: impl FnOnce(&mut Screen<COLS, ROWS>),
) -> String {
    let mut screen = Screen::new();
    screen.fill('.');
    draw(&mut screen);
    text(&screen.canvas())
}

#[test]
fn the_width_of_a_text_is_how_far_it_moves_the_cursor() {
    for text in ["", "abc", "e\u{301}\u{200B}", "21℃", "ガス", "Cœur™ ½"] {
        let mut page = Page::new();
        page.write_str(text);
        assert_eq!(page.width_of(text), page.cursor().0.into(), "{text}");
    }
    assert_eq!(Page::new().canvas().width_of("ab\r\nabcd\nc"), 4);
}

#[test]
fn a_paragraph_wraps_at_spaces() {
    const BOX: Paragraph = Paragraph::new(0, 0, 5, 3);
    for (written, expected, rows) in [
        ("", "     |     |     ", 0),
        ("ab cd ef", "ab cd|ef   |     ", 2),
        ("abcde   fg", "abcde|fg   |     ", 2),
        ("abcde\nfg\n", "abcde|fg   |     ", 2),
        ("abcde \r\nfg", "abcde|fg   |     ", 2),
        ("a\n\n b", "a    |     | b   ", 3),
        ("  abcd e", "abcd |e    |     ", 2),
        ("a\n       bc", "a    |bc   |     ", 2),
        ("  abc de", "  abc|de   |     ", 2),
        ("a bcdefgh i", "a    |bcdef|gh i ", 3),
        ("ab 5\u{A0}km", "ab   |5 km |     ", 2),
        ("ab 21℃ e\u{301}", "ab   |21°C |é    ", 3),
        ("abcd℃", "abcd°|C    |     ", 2),
        ("a bbbb cccc d", "a    |bbbb |cccc ", 4),
    ] {
        let shown = over_dots::<5, 3>(|screen| {
            assert_eq!(BOX.rows_needed(&mut *screen, written), rows, "{written:?}");
            assert_eq!(BOX.draw_on(screen, written, 0) == Fit::Whole, rows <= 3);
        });
        assert_eq!(shown, expected, "{written:?}");
    }
}

#[test]
fn an_indent_gives_way_to_a_word_that_fits_the_row() {
    let shown = over_dots::<16, 2>(|screen| {
        Paragraph::new(0, 0, 16, 2).draw_on(screen, "  Troubleshooting", 0);
    });
    assert_eq!(shown, "Troubleshooting |                ");
}

#[test]
fn a_paragraph_pages_and_scrolls_within_the_screen() {
    // The screen's edges leave it four columns and two rows.
    let (corner, words) = (Paragraph::new(1, 1, 9, 9), "one two six ten a");
    for (page, expected, fit) in [
        (0, ".....|.one |.two ", Fit::Overflow),
        (2, ".....|.a   |.    ", Fit::Whole),
        (usize::MAX, ".....|.    |.    ", Fit::Whole),
    ] {
        let shown = over_dots::<5, 3>(|screen| {
            assert_eq!(corner.pages_needed(&mut *screen, words), 3);
            assert_eq!(corner.draw_page(screen, words, page), fit);
        });
        assert_eq!(shown, expected);
    }
    let right = corner.with_align(Align::Right);
    let shown = over_dots::<5, 3>(|screen| _ = right.draw_on(screen, words, 3));
    assert_eq!(shown, ".....|. ten|.   a");
    for nowhere in [(5, 0, 9, 9), (0, 255, 9, 255), (0, 0, 0, 2), (0, 0, 5, 0)] {
        let nowhere = Paragraph::new(nowhere.0, nowhere.1, nowhere.2, nowhere.3);
        let shown = over_dots::<5, 3>(|screen| {
            assert_eq!(nowhere.draw_page(screen, "a", 0), Fit::Overflow);
        });
        assert_eq!(shown, ".....|.....|.....");
    }
}

#[test]
fn wrapping_loses_no_letter_and_breaks_only_long_words() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let width = random.u8(1..=8);
        let words: Vec<String> = (0..random.u8(..8))
            .map(|_| (0..random.u8(1..9)).map(|_| random.lowercase()).collect())
            .collect();
        let mut screen = Screen::<8, 64>::new();
        let indented = " ".repeat(random.usize(..10)) + &words.join(" ");
        let fit = Paragraph::new(0, 0, width, 64).draw_on(&mut screen, &indented, 0);
        let shown = text(&screen.canvas()).replace('|', " ");
        let pieces = words.iter().flat_map(|w| w.as_bytes().chunks(width.into()));
        assert!(shown.split_whitespace().map(str::as_bytes).eq(pieces));
        assert_eq!(fit, Fit::Whole);
    }
}

#[test]
fn a_field_marks_only_text_that_is_cut() {
    for (written, expected) in [("abc", " abc."), ("abcd", "abcd."), ("abcde", "abc→.")] {
        let shown = over_dots::<5, 1>(|screen| {
            let mut field = screen.field(0, 0, 4, Align::Right).with_cut_mark('→');
            field.write_str(written);
        });
        assert_eq!(shown, expected);
    }
}

#[test]
fn a_console_can_keep_the_start_of_a_message() {
    for (before, message, expected) in [
        ("", "aabbccdd", "aa|bb|cc"),
        ("1\n2\n3\n", "a", "2 |3 |a "),
        ("1\n2\n3\n", "a\nb\nc\nd\ne", "a |b |c "),
        ("1\n2\n3", "abbccdd", "3a|bb|cc"),
        ("1\n2\n33", "aabbccdd", "aa|bb|cc"),
    ] {
        let mut screen = Screen::<2, 3>::new();
        screen.console().write_str(before);
        let mut console = screen.console().keep_start();
        message
            .chars()
            .for_each(|c| write!(console, "{c}").unwrap());
        assert_eq!(text(&screen.canvas()), expected, "{before:?} {message:?}");
    }
}

#[test]
fn graphs_take_integers_of_any_type() {
    let bar = Bar::new(0, 0, 4).with_range(-100..=100);
    assert_eq!(over_dots::<4, 1>(|s| bar.draw_on(s, 50_u32)), "███ ");
    assert_eq!(over_dots::<4, 1>(|s| bar.draw_on(s, u32::MAX)), "████");
    assert_eq!(over_dots::<4, 1>(|s| bar.draw_on(s, i64::MIN)), "    ");
    let samples: &[i16] = &[-5, 30, 60, i16::MAX];
    let line = Sparkline::new(0, 0, 4);
    assert_eq!(over_dots::<4, 1>(|s| line.draw_on(s, samples)), "▂▄▆█");
    for (part, whole, expected) in [
        (0, 0, "    "),
        (1, 2, "██  "),
        (9, 2, "████"),
        (u32::MAX - 1, u32::MAX, "███▊"),
    ] {
        let shown = over_dots::<4, 1>(|s| bar.draw_fraction(s, part, whole));
        assert_eq!(shown, expected);
    }
}

#[test]
fn what_is_drawn_on_a_canvas_reaches_the_glass() {
    fn draw(canvas: &mut Canvas<'_>) {
        let (last_col, last_row) = (canvas.cols() - 1, canvas.rows() - 1);
        canvas.field(16, 0, 9, Align::Right).write_str("up");
        BigDigits::two_rows(0, 0, 3).draw_args_on(&mut *canvas, format_args!("{}", 'V'));
        Marquee::new(0, 2, 3).draw_on(&mut *canvas, "ab\ncd", 1);
        canvas.write_bytes_at(last_col - 1, last_row, b"\xDFCF");
        canvas.set_cursor(0, last_row);
        write!(canvas, "{}", 7).unwrap();
    }
    let mut page = Page::new();
    draw(&mut page.canvas());
    flushed(A00, &mut page).assert_rows(&[
        "                  up",
        "V",
        "b c",
        "7                 °C",
    ]);
}
