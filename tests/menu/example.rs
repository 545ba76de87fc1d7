//! The oven's panel that the examples share.

use crate::rig::{event, KEY_MS};
use hd44780_kit::{input::Event, Screen};

#[path = "../../examples/oven/mod.rs"]
mod oven;

struct Kitchen {
    panel: oven::Panel,
    screen: Screen<16, 2>,
    now_ms: u32,
    saved: Vec<String>,
}

impl Kitchen {
    fn new() -> Self {
        Self {
            panel: oven::Panel::new(60),
            screen: Screen::new(),
            now_ms: 0,
            saved: Vec::new(),
        }
    }

    fn frame(&mut self, after_ms: u32, event: Option<Event>) -> &mut Self {
        self.now_ms += after_ms;
        let settings = self.panel.frame(&mut self.screen, event, self.now_ms);
        self.saved
            .extend(settings.map(|settings| format!("{settings:?}")));
        self
    }

    fn wait_s(&mut self, seconds: u32) -> &mut Self {
        (0..seconds).fold(self, |kitchen, _| kitchen.frame(1000, None))
    }

    fn press(&mut self, keys: &str) -> &mut Self {
        keys.chars()
            .fold(self, |kitchen, key| kitchen.frame(KEY_MS, Some(event(key))))
    }

    #[track_caller]
    fn shows(&mut self, expected: [&str; 2]) -> &mut Self {
        let text = |row| {
            (0..16)
                .filter_map(|col| self.screen.get(col, row))
                .collect::<String>()
        };
        assert_eq!([0, 1].map(|row| text(row).trim_end().to_owned()), expected);
        self
    }
}

#[test]
fn an_alarm_of_any_length_returns_to_the_edit_that_it_interrupted() {
    let mut kitchen = Kitchen::new();
    kitchen.wait_s(1).shows([" 21.5°C      Off", "█▊"]);
    kitchen
        .press("..+.++")
        .wait_s(600)
        .shows(["Oven is hot", "Press any key"]);
    assert!(kitchen.panel.is_lit());
    kitchen
        .press(".")
        .wait_s(1)
        .shows([" Stop", ">Target [190°C]v"]);
    assert_eq!(kitchen.saved.len(), 0);
    kitchen
        .press(".h")
        .wait_s(1)
        .shows(["190.0°C  → 190°C", &"█".repeat(16)]);
    assert!(matches!(&kitchen.saved[..], [saved] if saved.contains("target: 190")));
}

#[test]
fn an_idle_panel_goes_home_and_keeps_nothing_that_was_not_committed() {
    let mut kitchen = Kitchen::new();
    kitchen
        .press(".--.++++.++")
        .wait_s(60)
        .shows([" 21.5°C      Off", "█▊"]);
    assert!(!kitchen.panel.is_lit());
    kitchen.press(".").shows([" 21.5°C      Off", "█▊"]);
    assert!(kitchen.panel.is_lit() && kitchen.saved.is_empty());
    kitchen.press(".").shows([">Start", " Target  180°C v"]);
}

#[test]
fn down_and_select_alone_set_a_language_and_a_network_and_leave() {
    let mut kitchen = Kitchen::new();
    kitchen
        .press(".jjj.j.j.")
        .wait_s(1)
        .shows([" Zurück      ←", ">Sprac Deutsch v"]);
    kitchen
        .press("jjjj.j.jj..jj.")
        .shows([" Netz    Küche ^", ">Passwort **** v"]);
    kitchen.press("jj.j.").shows([" 21.5°C      Aus", "█▊"]);
    assert_eq!(kitchen.saved.len(), 3);
    assert!(kitchen.saved[2].contains(r#"network: Some("Küche"), password: "a""#));
}
