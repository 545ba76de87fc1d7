//! Text, wrapping, glyphs, `Screen` and the backlight.

use hd44780_kit::{ConfigError, Direction, Error, TextDirection};

use crate::rig::{
    each_of, everywhere, everywhere_on, wirings, Op::*, Size, ALL_RUNNERS, HEART, RUNNERS, STAIRS,
};

#[test]
fn text_appears_where_it_is_put_and_clear_removes_it() {
    everywhere(|rig, _| {
        rig.shows(&[""]);
        rig.run(&[
            Text("Hello"),
            Goto(3, 2),
            Text("x\ny"),
            Goto(1, 1),
            Bytes(b"raw"),
        ]);
        rig.shows(&["Hello", " raw", "   x", "y"]);
        rig.run(&[Home, Text("J")]);
        rig.shows(&["Jello", " raw", "   x", "y"]);
        rig.run(&[Clear, Text("new")]);
        rig.shows(&["new"]);
    });
}

#[test]
fn the_first_call_initialises_if_init_was_forgotten() {
    each_of(&wirings(), ALL_RUNNERS, |wiring, runner| {
        let mut rig = wiring.cold(Size::Usual, runner);
        rig.run(&[Text("no init")]);
        rig.shows(&["no init"]);
        assert!(rig.glass().is_backlit());
    });
}

#[test]
fn text_wraps_in_reading_order_and_the_excess_is_dropped() {
    everywhere(|rig, _| {
        let rows = rig.full_rows();
        rig.run(&[Text(&(rows.concat() + "excess")), Text("more\nand more")]);
        rig.shows(&rows);
    });
}

#[test]
fn a_line_end_after_a_full_row_skips_no_row() {
    everywhere(|rig, _| {
        let rows = rig.full_rows();
        rig.run(&[
            Text(&format!("{}\n{}", rows[0], rows[1])),
            Text("\r"),
            Text("\n"),
        ]);
        rig.run(&[Text(&rows[2]), Text("\r\nlast\rL")]);
        rig.shows(&[&rows[0], &rows[1], &rows[2], "Last"]);
    });
}

#[test]
fn right_to_left_text_wraps_mirrored() {
    everywhere_on(RUNNERS, |rig, _| {
        let rows = rig.full_rows();
        rig.run(&[
            Run(TextDirection::RightToLeft),
            Goto(rig.cols - 1, 0),
            Text(&(rows.concat() + "excess")),
        ]);
        let mirrored: Vec<String> = rows.iter().map(|row| row.chars().rev().collect()).collect();
        rig.shows(&mirrored);
    });
}

#[test]
fn a_glyph_shows_on_every_row_and_leaves_the_one_cursor_alone() {
    everywhere(|rig, _| {
        rig.run(&[Underline(true), Goto(5, 1), Glyph(0, HEART)]);
        assert_eq!(rig.glass().cursor(), Some((5, 1)));
        let slot = rig.runner.last_slot();
        rig.run(&[Glyph(slot, STAIRS), Text("A")]);
        for row in 0..rig.rows {
            rig.run(&[Goto(0, row), Bytes(&[0x41, 0, 0x42, slot])]);
            let cursors: Vec<_> = rig
                .glass()
                .cursors()
                .iter()
                .map(|cursor| cursor.position())
                .collect();
            assert_eq!(cursors, [(4, row)]);
        }
        rig.shows(&["A♥B◢", "A♥B◢ A", "A♥B◢", "A♥B◢"]);
    });
}

#[test]
fn the_whole_display_shifts_and_switches_as_one() {
    everywhere_on(RUNNERS, |rig, _| {
        rig.run(&[Text(" a\n b\n c\n d"), ShiftDisplay(Direction::Left)]);
        rig.shows(&["a", "b", "c", "d"]);
        rig.run(&[Display(false)]);
        rig.shows(&[""]);
        rig.run(&[Display(true), Home]);
        rig.shows(&[" a", " b", " c", " d"]);
    });
}

#[test]
fn a_screen_is_flushed_and_then_only_its_changes() {
    everywhere(|rig, _| {
        rig.run(&[Text("stale text"), Blink(true)]);
        rig.screen.write_at(0, 0, "T=21\n5 €\n\\Ä\n~ €");
        rig.screen.set_cursor(2, rig.rows - 1);
        rig.run(&[Flush]);
        rig.shows(&["T=21", "5 €", "\\Ä", "~ €"]);
        assert_eq!(rig.glass().cursor(), Some((2, rig.rows - 1)));

        rig.run(&[Blink(false)]);
        rig.take_writes();
        rig.run(&[Flush]);
        assert_eq!(rig.take_writes(), []);
        rig.screen.write_at(0, 0, "T=22");
        rig.run(&[Flush]);
        assert_eq!(rig.take_writes(), [(0, false, 0x83), (0, true, b'2')]);
        rig.shows(&["T=22", "5 €", "\\Ä", "~ €"]);
    });
}

#[test]
fn a_full_screen_is_flushed_around_the_users_glyph() {
    everywhere(|rig, _| {
        let mut rows = rig.full_rows();
        rows[usize::from(rig.rows) - 1].replace_range(..2, "€Ö");
        rig.screen.write_at(0, 0, &rows.join("\n"));
        rig.run(&[Glyph(0, HEART), Flush, Goto(0, 0), Bytes(&[0])]);
        rows[0].replace_range(..1, "♥");
        rig.shows(&rows);
    });
}

#[test]
fn the_backlight_changes_at_once_without_a_pulse_and_stays() {
    everywhere(|rig, wiring| {
        assert!(rig.glass().is_backlit());
        for on in [false, true] {
            let pulses = rig.sim.e_pulses();
            let outcome = rig.attempt(Backlight(on));
            assert_eq!(rig.sim.e_pulses(), pulses);
            if !wiring.has_backlight {
                assert_eq!(outcome, Err(Error::Config(ConfigError::NoBacklight)));
                continue;
            }
            assert_eq!((outcome, rig.glass().is_backlit()), (Ok(()), on));
            rig.sim.record_frames();
            let recover = if rig.runner.has(Recover) {
                Recover
            } else {
                Refresh
            };
            rig.run(&[Text("a"), Clear, recover, Init, Text("b")]);
            assert!(rig
                .sim
                .take_frames()
                .iter()
                .all(|frame| frame.is_backlit() == on));
            rig.shows(&["b"]);
        }
    });
}

#[test]
fn the_backlight_can_be_switched_before_init() {
    let lit: Vec<_> = wirings()
        .into_iter()
        .filter(|wiring| wiring.has_backlight)
        .collect();
    each_of(&lit, ALL_RUNNERS, |wiring, runner| {
        let mut rig = wiring.cold(Size::Small, runner);
        rig.run(&[Backlight(false)]);
        assert!(!rig.glass().is_backlit());
        assert_eq!(rig.sim.e_pulses(), 0);
        rig.run(&[Text("dark")]);
        rig.shows(&["dark"]);
        assert!(!rig.glass().is_backlit());
    });
}

#[test]
fn a_refused_argument_sends_nothing_and_changes_nothing() {
    everywhere(|rig, _| {
        rig.run(&[Text("a")]);
        let (operations, col, row) = (rig.sim.operations(), rig.cols, rig.rows);
        assert_eq!(
            rig.attempt(Goto(col, 0)),
            Err(Error::InvalidPosition { col, row: 0 })
        );
        assert_eq!(
            rig.attempt(Goto(0, row)),
            Err(Error::InvalidPosition { col: 0, row })
        );
        assert_eq!(rig.attempt(Glyph(8, HEART)), Err(Error::InvalidSlot(8)));
        assert_eq!(rig.sim.operations(), operations);
        rig.take_writes();
        rig.run(&[Text("b")]);
        assert_eq!(rig.take_writes(), [(0, true, b'b')]);
    });
}
