//! Pages that change under the user's hand.

use crate::rig::{rig, Rig};
use hd44780_kit::menu::{Menu, Time, Ui, Words};
use hd44780_kit::Screen;

/// A number for each label whose flag is set.
fn numbers<const N: usize>(labels: [&'static str; N]) -> Rig<([bool; N], [u8; N])> {
    rig(([true; N], [0; N]), move |ui, (shown, values)| {
        for index in (0..N).filter(|&index| shown[index]) {
            ui.number(labels[index], &mut values[index], 0..=9);
        }
    })
}

#[test]
fn an_edit_follows_its_item() {
    let mut rig = numbers(["A", "B", "C"]);
    rig.press("j.k").state.0[0] = false;
    rig.press("k").is_on("B [2]").state.0[0] = true;
    assert_eq!(rig.press(".").is_on("B 2").state.1, [0, 2, 0]);
}

#[test]
fn an_edit_goes_with_its_item_and_the_event_with_it() {
    for key in [".", "k", "h"] {
        let mut rig = numbers(["A", "B", "C"]);
        rig.press("j.k").state.0[1] = false;
        rig.press(key).is_on("C 0").state.0[1] = true;
        assert_eq!(rig.wait(1).is_on("C 0").state.1, [0; 3]);
    }
}

#[test]
fn an_edit_stays_with_its_own_item_among_namesakes() {
    let mut rig = numbers(["A", "Zone", "Zone", "Zone"]);
    rig.press("jj.k").state.0[0] = false;
    assert_eq!(rig.press(".").state.1, [0, 0, 1, 0]);
}

#[test]
fn an_edit_is_discarded_when_a_namesake_goes() {
    for gone in 0..3 {
        let mut rig = numbers(["Zone"; 3]);
        rig.press("j.k").state.0[gone] = false;
        assert_eq!(rig.press(".").is_on("Zone 0").state.1, [0; 3]);
    }
}

#[test]
fn hundreds_of_namesakes_can_each_be_edited() {
    let mut rig = numbers(["Zone"; 300]);
    rig.press(&"j".repeat(280)).press(".k.");
    assert_eq!(rig.state.1.iter().position(|&value| value == 1), Some(280));
    assert_eq!(rig.state.1.iter().sum::<u8>(), 1);
}

#[test]
fn a_key_tells_namesakes_apart_and_outlives_a_label() {
    let mut rig = rig((0, "Zone", [0u8; 3]), |ui, (first, label, values)| {
        for (key, value) in (0..).zip(values).skip(*first) {
            ui.keyed(key).number(label, value, 0..=9);
        }
    });
    rig.press("j.k");
    (rig.state.0, rig.state.1) = (1, "Room");
    assert_eq!(rig.press(".").state.2, [0, 1, 0]);
}

#[test]
fn a_select_meant_for_a_vanished_action_does_not_run_its_successor() {
    let mut rig = rig((true, false), |ui, (busy, erased)| {
        _ = *busy && ui.action("Pause");
        *erased |= ui.action("Erase");
    });
    rig.state.0 = false;
    assert!(!rig.press(".").is_on("Erase").state.1);
}

#[test]
fn an_action_that_renames_itself_keeps_the_selection() {
    let mut rig = rig(false, |ui, running| {
        ui.label("Oven");
        *running ^= ui.action(if *running { "Stop" } else { "Start" });
    });
    rig.press("j.").is_on("Stop").press(".").is_on("Start");
}

#[test]
fn a_submenu_stays_open_while_it_moves_and_closes_when_it_goes() {
    let mut rig = rig((false, true, 0u8), |ui, (alarm, present, value)| {
        if *alarm {
            ui.submenu("Alarm", |ui| ui.label("Too hot"));
        }
        if *present {
            ui.submenu("Probe", |ui| _ = ui.number("N", value, 0..=9));
        }
    });
    rig.press("..k").state.0 = true;
    rig.press("k").is_on("N [2]").state.1 = false;
    assert_eq!(rig.press(".").shows(&[">Alarm           →"]).state.2, 0);
}

#[test]
fn a_choice_whose_options_change_drops_its_edit() {
    let mut rig = rig((0, 'b'), |ui, (first, value)| {
        ui.choice("C", value, &[('a', "A"), ('b', "B"), ('c', "C")][*first..]);
    });
    rig.press(".").state.0 = 1;
    assert_eq!(rig.press(".").is_on("C B").state.1, 'b');
}

#[test]
fn a_label_that_changes_on_every_run_does_not_trap_the_selection() {
    let mut rig = rig(0u32, |ui, runs| {
        *runs += 1;
        ui.label(&runs.to_string());
        ui.label("Next");
    });
    assert!(rig.selected().parse::<u32>().is_ok());
    rig.press("j").is_on("Next");
}

static GERMAN: Words = Words::ENGLISH.with_on_off("Ein", "Aus");

/// A page whose labels are in `shown`, and on which the user sets `language`.
fn translated(ui: &mut Ui, shown: usize, language: &mut usize, is_live: bool) {
    let text = |both: [&'static str; 2]| both[shown];
    ui.set_words([&Words::ENGLISH, &GERMAN][shown]);
    ui.label(text(["Oven", "Ofen"]));
    ui.submenu(text(["Setup", "Optionen"]), |ui| {
        ui.back(text(["Back", "Zurück"]));
        ui.submenu(text(["Display", "Anzeige"]), |ui| {
            ui.toggle(text(["Light", "Licht"]), &mut false);
            let names = [text(["English", "Engl."]), text(["German", "Deutsch"])];
            let ui = if is_live { ui.keyed(1).live() } else { ui };
            let options = [(0, names[0]), (1, names[1])];
            ui.choice(text(["Language", "Sprache"]), language, &options);
        });
    });
}

#[test]
fn a_change_of_language_keeps_the_place() {
    let mut rig = rig(0, |ui, language| translated(ui, *language, language, false));
    rig.press("j.j.j.k.").wait(1);
    rig.shows(&[" Licht         Aus", ">Sprache   Deutsch"]);
    rig.press(".k.").is_on("Language English");
    rig.press("h")
        .is_on("Display →")
        .press("h")
        .is_on("Setup →");
}

#[test]
fn it_does_so_too_if_the_labels_are_chosen_before_each_frame() {
    let (mut menu, mut screen, mut language) = (Menu::new(), Screen::<16, 2>::new(), 0);
    let events = "j.j.j.k.".chars().map(|key| Some(crate::rig::event(key)));
    for event in events.chain([None, None]) {
        let shown = language;
        menu.show(&mut screen, event, 0, |ui| {
            translated(ui, shown, &mut language, false)
        });
    }
    assert_eq!(
        format!("{screen:?}"),
        r#"Screen [" Licht     Aus  ", ">Sprac Deutsch  "]"#
    );
}

#[test]
fn a_keyed_live_choice_goes_on_when_it_renames_everything() {
    let mut rig = rig(0, |ui, language| translated(ui, *language, language, true));
    assert_eq!(
        rig.press("j.j.j.k")
            .wait(1)
            .is_on("Sprache [Deutsch]")
            .state,
        1
    );
    assert_eq!(rig.press("kk").is_on("Sprache [Deutsch]").state, 1);
    assert_eq!(rig.press("h").is_on("Language English").state, 0);
}

#[test]
fn a_keyed_choice_that_loses_an_option_drops_its_edit() {
    let mut rig = rig((0, 'b'), |ui, (first, value)| {
        let options = [('a', "A"), ('b', "B"), ('c', "C")];
        ui.keyed(1).choice("C", value, &options[*first..]);
    });
    rig.press(".").state.0 = 1;
    assert_eq!(rig.press(".").is_on("C B").state.1, 'b');
}

#[test]
fn a_submenu_that_another_replaces_closes_and_no_edit_lands_in_there() {
    for keys in [".", "..", "..k", "..kk"] {
        let mut rig = rig((0, [0u8; 2]), |ui, (zone, targets)| {
            ui.submenu(["Hall", "Attic"][*zone], |ui| {
                ui.live().number("Target", &mut targets[*zone], 0..=9);
            });
        });
        rig.press(keys).state.0 = 1;
        assert_eq!(rig.press("k").is_on("Attic →").state.1[1], 0);
    }
}

#[test]
fn a_submenu_that_its_own_action_removes_closes() {
    for successor in ["", "submenu", "label"] {
        let mut rig = rig(true, move |ui, is_there| {
            if *is_there {
                ui.submenu("First", |ui| *is_there &= !ui.action("Delete"));
            } else if successor == "label" {
                ui.label("None left");
            }
            if !successor.is_empty() {
                ui.submenu("Second", |ui| _ = ui.action("Delete"));
            }
        });
        rig.press("..").is_on(match successor {
            "" => "(empty) ←",
            "label" => "None left",
            _ => "Second →",
        });
    }
}

#[test]
fn the_selection_follows_a_lists_entry() {
    // The entries that there are afterwards. Before, they are 10,000 to 10,099.
    for after in [
        9997..10_100,
        5000..10_100,
        10_045..10_100,
        9990..10_090,
        9997..30_000,
        5000..10_120,
    ] {
        let state = (10_000..10_100, None, 0);
        let mut rig = Rig::<_, 16, 2>::new(Menu::new(), state, |ui, (entries, chosen, asked)| {
            ui.label("Top");
            let name = |index: usize| {
                *asked += 1;
                (entries.start + index).to_string()
            };
            if let Some(index) = ui.list(entries.len(), name) {
                *chosen = Some(entries.start + index);
            }
            ui.label("End");
        });
        rig.press(&"j".repeat(51)).is_on("10050").state = (after, None, 0);
        assert_eq!(rig.press(".").is_on("10050").state.1, Some(10_050));
        assert!(rig.state.2 < 160, "{} labels", rig.state.2);
    }
}

#[test]
fn a_select_for_an_entry_that_is_out_of_reach_returns_none() {
    let mut rig = rig((1000..1100, None), |ui, (entries, chosen)| {
        *chosen = ui
            .list(entries.len(), |index| (entries.start + index).to_string())
            .or(*chosen);
    });
    rig.press("jj").state.0 = 500..1600;
    assert_eq!(rig.press(".").state.1, None);
}

#[test]
fn a_time_that_loses_its_seconds_drops_its_edit() {
    let mut rig = rig(Time::default().with_second(0).unwrap(), |ui, time| {
        _ = ui.time("At", time)
    });
    rig.press(".k..").is_on("At 01:00:[00]").state = Time::default();
    assert_eq!(rig.wait(1).is_on("At 00:00").state, Time::default());
}
