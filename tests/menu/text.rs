//! Text entry.

use crate::rig::{rig, Rig};
use hd44780_kit::menu::Menu;

/// Turns until the first row ends in `entry` between brackets, and selects it.
fn pick<S, const COLS: usize, const ROWS: usize>(rig: &mut Rig<S, COLS, ROWS>, entry: &str) {
    for _ in 0..110 {
        if rig.rows()[0].ends_with(&format!("[{entry}]")) {
            rig.press(".");
            return;
        }
        rig.press("+");
    }
    panic!("{entry:?} is not on the wheel");
}

#[test]
fn every_printable_character_can_be_entered_with_one_knob() {
    let wanted: String = (' '..='~').collect();
    let state = (
        heapless::String::<95>::new(),
        heapless::String::<100>::new(),
    );
    let mut rig = Rig::<_, 16, 1>::new(Menu::new(), state, |ui, (key, draft)| {
        ui.password("Key", key, draft);
    });
    rig.shows(&["Key"]).press(".");
    for c in wanted.chars() {
        pick(&mut rig, &c.to_string());
    }
    assert_eq!(rig.shows(&["tuvwxyz{|}~[OK]"]).state.0, "");
    rig.press(".").shows(&["Key       ****"]);
    assert_eq!(rig.state.0, wanted.as_str());
    rig.press(".").shows(&["Key         [a]"]);
}

fn name(text: &str) -> Rig<(String, [u8; 8], u8)> {
    rig((text.into(), [0xFF; 8], 0), |ui, (name, draft, commits)| {
        *commits += u8::from(ui.text("Name", name, &mut draft[..]));
    })
}

#[test]
fn an_edit_starts_from_the_old_text_and_deletes_whole_characters() {
    let mut rig = name("Küß");
    rig.is_on("Name Küß").press(".").is_on("Name Küß[OK]");
    rig.press("+.")
        .is_on("Name Kü[Del]")
        .press("++.")
        .is_on("Name Küb[b]");
    rig.press("---.").is_on("Name Küb");
    assert_eq!((rig.state.0.as_str(), rig.state.2), ("Küb", 1));
    rig.press(".+.....")
        .is_on("Name [Del]")
        .press("-.")
        .is_on("Name");
}

#[test]
fn back_and_the_timeout_discard_a_text() {
    let mut rig = name("ab");
    rig.press(".++.h").is_on("Name ab");
    rig.press(".++.").wait(30_000).is_on("Name ab");
    assert_eq!(rig.state.2, 0);
}

#[test]
fn a_text_longer_than_the_draft_is_cut_between_characters_and_only_by_a_commit() {
    let mut rig = name("abcdefgäh");
    rig.press(".")
        .is_on("Name abcdefg[OK]")
        .press("h")
        .is_on("Name abcdefgäh");
    rig.press(".++.").is_on("Name abcdefga[OK]");
}

#[test]
fn a_string_serves_as_a_draft_in_the_same_way() {
    let state = (String::from("äöü"), heapless::String::<5>::new());
    let mut rig = rig(state, |ui, (name, draft)| _ = ui.text("Name", name, draft));
    rig.press(".")
        .is_on("Name äö[OK]")
        .press("+.")
        .is_on("Name ä[Del]");
    rig.press("+...")
        .is_on("Name äaaa[OK]")
        .press("++.")
        .is_on("Name äaaa[OK]");
    assert_eq!(rig.press(".").state.0, "äaaa");
}

#[test]
fn a_full_text_takes_no_more() {
    let mut rig = rig((*b"x\0\0", [0; 8]), |ui, (bytes, draft)| {
        ui.text("Name", &mut bytes[..], &mut draft[..]);
    });
    rig.press(".++..")
        .is_on("Name xaa[OK]")
        .press("+++.")
        .is_on("Name xaa[OK]");
    assert_eq!(&rig.press(".").state.0, b"xaa");
    assert_eq!(&rig.press(".+..-.").state.0, b"x\0\0");
}

#[test]
fn bad_bytes_and_an_empty_draft_do_no_harm() {
    let mut rig = rig(*b"ok\xFFz", |ui, bytes| {
        _ = ui.text("Name", &mut bytes[..], &mut [][..])
    });
    rig.is_on("Name ok").press(".++.+.h").is_on("Name ok");
    assert_eq!(&rig.state, b"ok\xFFz");
}

#[test]
fn a_pin_is_entered_from_digits_alone() {
    let mut rig = rig(([0; 4], [0; 4]), |ui, (pin, draft)| {
        ui.password_with_alphabet("PIN", &mut pin[..], &mut draft[..], "0123456789");
    });
    rig.press(".")
        .is_on("PIN [0]")
        .press("---")
        .is_on("PIN [9]");
    rig.press(".+++..+.").is_on("PIN 9001[OK]");
    assert_eq!(&rig.press(".").is_on("PIN ****").state.0, b"9001");
}

#[test]
fn an_alphabet_can_have_any_characters_or_none() {
    let state = ("aä€😀", heapless::String::<7>::new(), String::new());
    let mut rig = rig(state, |ui, (alphabet, name, draft)| {
        ui.text_with_alphabet("Name", name, draft, alphabet);
    });
    rig.press(".+.+.").is_on("Name ä€[€]");
    rig.press("+.").is_on("Name ä€[OK]");
    rig.press("---.").is_on("Name ä€ä[OK]");
    assert_eq!(rig.press(".").state.1, "ä€ä");
    rig.state.0 = "";
    rig.press(".+")
        .is_on("Name ä€ä[Del]")
        .press("+")
        .is_on("Name ä€ä[OK]");
}

#[test]
fn del_removes_what_shows_as_one_cell() {
    for cell in [
        "u\u{308}",
        "e\u{323}\u{302}",
        "👍🏽",
        "🇩🇪",
        "👩\u{200D}👩\u{200D}👧",
        "z\u{200B}",
    ] {
        let mut rig = rig((format!("a{cell}"), String::new()), |ui, (name, draft)| {
            ui.text("Name", name, draft);
        });
        assert_eq!(rig.press(".+.-.").state.0, "a", "{cell:?}");
    }
}
