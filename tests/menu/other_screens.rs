//! A menu beside a home screen and pop-ups.

use crate::rig::{rig, Rig};
use hd44780_kit::input::{Event, IdleTimer};
use hd44780_kit::menu::Ui;

fn page(ui: &mut Ui, (target, name, draft): &mut (u16, String, String)) {
    ui.label("Top");
    ui.submenu("Page", |ui| {
        ui.live().number("Target", target, 0..=250);
        ui.text("Name", name, draft);
        ui.back("Back");
    });
    ui.back("Home");
}

fn panel() -> Rig<(u16, String, String)> {
    rig((200, "x".into(), String::new()), page)
}

#[test]
fn cancelling_an_edit_is_told_from_leaving() {
    let mut rig = panel();
    let mut after = |keys| {
        let menu = &rig.press(keys).menu;
        (menu.is_editing(), menu.was_left())
    };
    assert_eq!(after("j.."), (true, false));
    assert_eq!(after("h"), (false, false), "it ends the edit");
    assert_eq!(after("h"), (false, false), "it leaves the submenu");
    assert_eq!(after("h"), (false, true));
    assert_eq!(after(".jj."), (false, false), "the submenu's back item");
    assert_eq!(after("j."), (false, true), "the top page's back item");
    assert!(!rig.wait(1).menu.was_left());
}

#[test]
fn an_edit_on_the_top_page_ends_without_leaving_it() {
    let mut rig = rig(0u8, |ui, value| _ = ui.number("N", value, 0..=9));
    assert!(!rig.press(".h").menu.was_left());
    assert!(!rig.press(".").wait(30_000).menu.was_left());
}

#[test]
fn close_discards_any_edit_and_goes_to_the_first_item() {
    for keys in ["", "jj", "j.", "j..kk", "j.j.++."] {
        let mut rig = panel();
        rig.press(keys);
        rig.menu.close(|ui| page(ui, &mut rig.state));
        assert_eq!((rig.state.0, &*rig.state.1), (200, "x"));
        assert!(!rig.menu.is_editing());
        rig.wait(1)
            .shows(&[">Top", " Page            →", " Home            ←"]);
    }
}

#[test]
fn close_works_on_an_idle_menu_and_leaves_it_idle() {
    let mut rig = panel();
    rig.press("j..kk").menu.sleep();
    rig.menu.close(|ui| page(ui, &mut rig.state));
    assert_eq!((rig.state.0, rig.menu.is_idle()), (200, true));
}

#[test]
fn an_edit_outlasts_a_long_pop_up_if_the_menu_is_woken() {
    let mut rig = panel();
    rig.press("j..kk").menu.wake();
    rig.wait(600_000).is_on("Target [202]");
}

#[test]
fn an_idle_timer_counts_from_the_last_event_and_swallows_the_one_that_wakes_it() {
    let (mut timer, key) = (IdleTimer::new(10), Some(Event::Select));
    let mut at = |ms: u32, event| {
        (
            timer.update(event, ms.wrapping_sub(15_000)),
            timer.is_idle(),
        )
    };
    assert_eq!(at(0, None), (None, false));
    assert_eq!(at(9000, key), (key, false));
    assert_eq!(at(18_999, None), (None, false));
    assert_eq!(at(19_000, None), (None, true));
    assert_eq!(at(20_000, key), (None, false));
    assert_eq!(at(20_001, key), (key, false));
}
