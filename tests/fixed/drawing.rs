//! Fields, the console, widgets and menus look the same on a fixed screen as on any other.

use hd44780_kit::menu::{Menu, Number};
use hd44780_kit::sim::Panel;
use hd44780_kit::widget::{Bar, BigDigits, Marquee, Paragraph, Sparkline};
use hd44780_kit::{fixed, input::Event, Align, Canvas, Fixed, Hd44780, Module, Quantity, Screen};

use crate::rig::{pins, slowest, small};

/// Draws on both kinds of screen, and compares every dot.
#[track_caller]
fn looks_alike<P: Fixed>(fixed: P, draw: impl Fn(&mut Canvas<'_>)) {
    let (sim, mut lcd) = small(Panel::JHD204, fixed);
    let mut screen = Screen::<20, 4, P>::fixed();
    draw(&mut screen.canvas());
    lcd.flush(&mut screen).unwrap();
    assert_eq!(screen.unlisted(), None);

    let full = slowest(Panel::JHD204);
    let mut any_text = Screen::<20, 4>::new();
    draw(&mut any_text.canvas());
    let mut lcd = Hd44780::new(pins(&full), full.delay(), P::MODULE);
    lcd.flush(&mut any_text).unwrap();

    let (got, wanted) = (sim.glass(), full.glass());
    assert!(wanted.rows().iter().any(|row| !row.trim().is_empty()));
    for (col, row) in (0..4).flat_map(|row| (0..20).map(move |col| (col, row))) {
        assert_eq!(
            got.dots(col, row),
            wanted.dots(col, row),
            "\n{got}\n{wanted}"
        );
    }
}

fixed!(Texts = Module::JHD204, "°ä€");

#[test]
fn fields_and_wrapped_text() {
    looks_alike(Texts, |canvas| {
        let mut field = canvas.field(0, 0, 6, Align::Left).with_cut_mark('→');
        field.write_str("Wärmepumpe");
        write!(canvas.field(7, 0, 6, Align::Center), "{} €", 5).unwrap();
        let degrees = Quantity::new(-215).with_decimals(1).with_unit("°C");
        canvas.field(13, 0, 7, Align::Right).write_number(degrees);
        Paragraph::new(0, 1, 10, 2).draw_on(canvas, "Wärme costs 5 €", 0);
        Marquee::new(12, 1, 8).draw_on(canvas, "Now playing: 5 €", 9);
        canvas.set_cursor(15, 2);
        canvas.write_str("wraps round");
    });
}

#[test]
fn the_console_scrolls() {
    let (sim, mut lcd) = small(Panel::JHD204, Texts);
    let mut screen = Screen::<20, 4, Texts>::fixed();
    for line in 1..=6 {
        writeln!(screen.console(), "{line} €").unwrap();
    }
    lcd.flush(&mut screen).unwrap();
    sim.glass()
        .with_font_names()
        .assert_rows(&["3 €", "4 €", "5 €", "6 €"]);
}

#[test]
fn every_length_of_a_bar() {
    const BAR: Bar = Bar::new(0, 0, 20);
    fixed!(WithBar = Module::JHD204, BAR.characters());
    for percent in 1..=100 {
        looks_alike(WithBar, |canvas| BAR.draw_on(canvas, percent));
    }
}

#[test]
fn every_big_digit() {
    const LOW: BigDigits = BigDigits::two_rows(0, 0, 20);
    const TALL: BigDigits = BigDigits::four_rows(0, 0, 20);
    fixed!(Low = Module::JHD204, LOW.characters());
    fixed!(Tall = Module::JHD204, TALL.characters());
    for text in ["0123", "4567", "-8:9"] {
        looks_alike(Low, |canvas| _ = LOW.draw_on(canvas, text));
        looks_alike(Tall, |canvas| _ = TALL.draw_on(canvas, text));
    }
}

#[test]
fn a_sparkline_lists_just_the_blocks_that_it_draws() {
    for levels in 2..=8 {
        let graph = Sparkline::new(0, 0, 20).with_levels(levels);
        let mut screen = Screen::<20, 1>::new();
        graph.draw(&mut screen, (0..20).map(|step| step * 5 + 3));
        let mut drawn: Vec<_> = (0..20).filter_map(|col| screen.get(col, 0)).collect();
        drawn.dedup();
        assert_eq!(String::from_iter(drawn), graph.characters());
    }
    const GRAPH: Sparkline = Sparkline::new(0, 0, 20).with_levels(8);
    fixed!(WithGraph = Module::JHD204, GRAPH.characters());
    looks_alike(WithGraph, |canvas| {
        GRAPH.draw_on(canvas, (0..20).map(|step| step * 5))
    });
}

#[test]
fn a_menu_needs_nothing_listed_but_its_own_words() {
    use Event::*;
    const TARGET: Number<i16> = Number::new(0..=300).with_decimals(1).with_unit("°C");
    let events = [Down, Select, Up, Select, Down, Select, Down, Down, Down];
    for count in 0..=events.len() {
        looks_alike(Texts, |canvas| {
            let (mut menu, mut target, mut light) = (Menu::new(), 215, false);
            let events = events[..count].iter().copied().map(Some);
            for (frame, event) in (0..).zip([None].into_iter().chain(events)) {
                menu.show(canvas, event, frame * 100, |ui| {
                    ui.toggle("Wärme", &mut light);
                    ui.number("Target", &mut target, TARGET);
                    ui.submenu("More", |ui| {
                        ui.back("Back");
                        (0..5).for_each(|number| ui.value("Value", number));
                    });
                });
            }
        });
    }
}
