//! Moving about, and the items that act at once.

use crate::rig::{rig, Rig};
use hd44780_kit::menu::{Menu, Quantity, Ui, Words};
use hd44780_kit::{input::Event, Screen};
use std::cell::Cell;

fn letters(ui: &mut Ui, (): &mut ()) {
    for label in ["A", "B", "C", "D", "E", "F"] {
        ui.label(label);
    }
}

#[test]
fn the_state_is_small() {
    assert!(size_of::<Menu>() <= 72, "{}", size_of::<Menu>());
}

#[test]
fn scrolls_only_at_the_edges_and_stops_at_the_ends() {
    let mut rig = rig((), letters);
    let top = [">A", " B", " C", " D                 v"];
    rig.shows(&top).press("k").shows(&top);
    rig.press("jjj")
        .shows(&[" A", " B", " C", ">D                 v"]);
    rig.press("j")
        .shows(&[" B                 ^", " C", " D", ">E                 v"]);
    rig.press("jjj")
        .shows(&[" C                 ^", " D", " E", ">F"]);
    rig.press("kkk")
        .shows(&[">C                 ^", " D", " E", " F"]);
    rig.press("kk").shows(&top);
}

#[test]
fn clockwise_is_the_later_row() {
    rig((), letters)
        .press("++")
        .is_on("C")
        .press("-")
        .is_on("B");
}

#[test]
fn an_event_on_the_very_first_frame_acts() {
    let (mut screen, mut runs) = (Screen::<16, 2>::new(), 0);
    Menu::new().show(&mut screen, Some(Event::Select), 1 << 31, |ui| {
        runs += u8::from(ui.action("Go"));
    });
    assert_eq!(runs, 1);
}

#[test]
fn an_action_runs_once_and_rows_above_it_show_its_effect_in_the_same_frame() {
    let mut rig = rig(0u8, |ui, count| {
        ui.value("Count", *count);
        *count += u8::from(ui.action("Add"));
    });
    rig.press("j.").shows(&[" Count           1", ">Add"]);
    rig.wait(10).press("kj");
    assert_eq!(rig.state, 1);
}

#[test]
fn a_toggle_flips_at_once() {
    let mut rig = rig((false, 0), |ui, (on, flips)| {
        *flips += u8::from(ui.toggle("Light", on))
    });
    rig.is_on("Light Off").press(".").is_on("Light On");
    assert_eq!(rig.state, (true, 1));
    rig.press("jkh.").is_on("Light Off");
}

#[test]
fn a_confirmation_starts_at_no() {
    let mut rig = rig(0, |ui, runs| *runs += u8::from(ui.confirm("Erase")));
    rig.is_on("Erase")
        .press(".")
        .is_on("Erase [No]")
        .press(".")
        .is_on("Erase");
    rig.press(".j")
        .is_on("Erase [Yes]")
        .press("h")
        .is_on("Erase");
    rig.press(".+").wait(30_000).is_on("Erase");
    assert_eq!(rig.state, 0);
    rig.press(".k.")
        .is_on("Erase")
        .press(".")
        .is_on("Erase [No]");
    assert_eq!(rig.state, 1);
}

#[test]
fn a_confirmation_cannot_be_live() {
    let mut rig = rig(0, |ui, runs| *runs += u8::from(ui.live().confirm("Erase")));
    assert_eq!(rig.press(".j").is_on("Erase [Yes]").state, 0);
}

#[test]
fn a_submenu_opens_at_its_top_and_returns_to_the_same_view() {
    let mut rig = rig((), |ui, state| {
        letters(ui, state);
        ui.submenu("More", |ui| {
            ui.label("Inside");
            ui.back("Back");
        });
        ui.label("G");
    });
    let outside = [" E                 ^", " F", ">More            →", " G"];
    let inside = [">Inside", " Back            ←"];
    rig.press("jjjjjjjk").shows(&outside);
    rig.press(".").shows(&inside).press("j.").shows(&outside);
    rig.press(".").shows(&inside).press("h").shows(&outside);
    rig.press("h").shows(&outside);
}

#[test]
fn the_select_that_opens_a_submenu_does_not_reach_its_first_item() {
    let mut rig = rig(false, |ui, on| {
        ui.submenu("More", |ui| _ = ui.toggle("Light", on))
    });
    rig.press(".").is_on("Light Off");
}

#[test]
fn a_submenu_past_the_greatest_depth_is_marked_and_stays_shut() {
    fn nest(ui: &mut Ui, depth: usize) {
        ui.submenu(&format!("Level {depth}"), |ui| nest(ui, depth + 1));
    }
    let mut rig = rig((), |ui, ()| nest(ui, 0));
    assert_eq!(Menu::MAX_DEPTH, 3);
    rig.press("..")
        .is_on("Level 2 →")
        .press(".")
        .is_on("Level 3 !");
    rig.press("..")
        .is_on("Level 3 !")
        .press("hhh")
        .is_on("Level 0 →");
}

#[test]
fn an_empty_page_says_so_and_a_select_leaves_it() {
    let mut rig = rig((), |ui, ()| {
        ui.submenu("Files", |ui| assert_eq!(ui.list(0, |_| "File"), None));
    });
    rig.press(".jjk")
        .shows(&[">(empty)         ←"])
        .press(".")
        .is_on("Files →");
    crate::rig::rig((), |_, ()| {})
        .press("j.hk")
        .shows(&[">(empty)         ←"]);
}

#[test]
fn a_long_list_is_asked_only_about_the_entries_near_the_selection() {
    let mut rig = rig((Cell::new(0), None), |ui, (asked, chosen)| {
        ui.label("Files");
        let name = |index| {
            asked.set(asked.get() + 1);
            format!("File {index}")
        };
        *chosen = ui.list(1_000_000, name).or(*chosen);
    });
    rig.press(&"j".repeat(300));
    rig.shows(&[
        " File 296          ^",
        " File 297",
        " File 298",
        ">File 299          v",
    ]);
    rig.state.0.set(0);
    rig.wait(10);
    assert!(rig.state.0.get() <= 18, "{:?}", rig.state.0);
    assert_eq!(rig.press(".").state.1, Some(299));
}

#[test]
fn items_after_a_list_are_reached_and_a_list_that_shrinks_keeps_the_selection() {
    let mut rig = rig(40, |ui, count| {
        _ = ui.list(*count, |index| index.to_string());
        ui.label("End");
    });
    rig.press(&"j".repeat(45))
        .shows(&[" 37                ^", " 38", " 39", ">End"]);
    rig.press("kk").state = 2;
    rig.wait(1).shows(&[" 0", " 1", ">End"]);
}

#[test]
fn an_action_can_leave_its_submenu() {
    let mut rig = rig((), |ui, ()| {
        ui.submenu("Outer", |ui| {
            ui.submenu("Inner", |ui| {
                if ui.action("Done") {
                    ui.leave();
                }
            });
        });
        ui.leave();
    });
    rig.press("..").is_on("Done").press(".").is_on("Inner →");
}

#[test]
fn a_submenu_can_close_itself_and_the_select_meant_for_it_is_dropped() {
    let mut rig = rig(false, |ui, is_done| {
        ui.submenu("Joining", |ui| {
            ui.label("Wait");
            if *is_done {
                ui.leave();
            }
        });
        ui.label("End");
    });
    rig.press(".").is_on("Wait").state = true;
    rig.press(".").shows(&[">Joining         →", " End"]);
}

#[test]
fn values_of_every_kind_are_shown() {
    let mut rig = Rig::<_, 20, 8>::new(Menu::new(), (), |ui, ()| {
        ui.value("a", i32::MIN);
        ui.value("b", u32::MAX);
        ui.value("c", 0u8);
        ui.value("d", Quantity::new(-5i8).with_decimals(2).with_unit(" V"));
        ui.value("e", Quantity::new(1200u16).with_decimals(1));
        ui.value("f", Quantity::new(7u8).with_decimals(11));
        ui.value("g", format_args!("{:.1}\n{}", 2.25, "Ω"));
        ui.value("h", "text");
    });
    rig.shows(&[
        ">a     -2147483648",
        " b      4294967295",
        " c               0",
        " d         -0.05 V",
        " e           120.0",
        " f   0.00000000007",
        " g           2.2 Ω",
        " h            text",
    ]);
}

#[test]
fn an_escape_sequence_is_dropped_even_if_it_is_formatted_in_pieces() {
    let mut rig = Rig::<_, 20, 8>::new(Menu::new(), 32, |ui, colour| {
        ui.value("a", format_args!("\x1B[{colour}mOK\x1B["));
        ui.value("b", format_args!("next"));
    });
    rig.shows(&[">a              OK", " b            next"]);
}

#[test]
fn the_menus_own_words_can_be_replaced() {
    static GERMAN: Words = Words::ENGLISH
        .with_on_off("Ein", "Aus")
        .with_yes_no("Ja", "Nein")
        .with_ok_delete("Fertig", "Entf")
        .with_empty("(leer)");
    let mut rig = rig(
        (false, String::new(), String::new()),
        |ui, (on, name, draft)| {
            ui.set_words(&GERMAN);
            ui.toggle("Licht", on);
            _ = ui.confirm("Neu");
            ui.text("Name", name, draft);
            ui.submenu("Mehr", |_| {});
        },
    );
    rig.is_on("Licht Aus").press(".").is_on("Licht Ein");
    rig.press("j.")
        .is_on("Neu [Nein]")
        .press("j")
        .is_on("Neu [Ja]");
    rig.press("hj.-")
        .is_on("Name [Entf]")
        .press("-")
        .is_on("Name [Fertig]");
    rig.press("hj.").shows(&[">(leer)          ←"]);
}

#[test]
fn with_wrapping_a_page_goes_round() {
    let mut rig: Rig<()> = Rig::new(Menu::new().with_wrapping(), (), letters);
    let top = [">A", " B", " C", " D                 v"];
    rig.press("jjjjjj").shows(&top);
    rig.press("k")
        .shows(&[" C                 ^", " D", " E", ">F"]);
    rig.press("k")
        .shows(&[" C                 ^", " D", ">E", " F"]);
    rig.press("++").shows(&top);
}

#[test]
fn with_wrapping_the_end_of_a_long_list_is_one_press_away() {
    let mut rig: Rig<()> = Rig::new(Menu::new().with_wrapping(), (), |ui, ()| {
        _ = ui.list(5000, |index| index.to_string());
    });
    rig.press("k").is_on("4999").press("j").is_on("0");
}
