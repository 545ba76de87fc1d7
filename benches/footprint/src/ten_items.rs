//! The measured menu, which benches/uno uses too.

use core::hint::black_box;
use hd44780_kit::menu::{Menu, Number};
use hd44780_kit::AsCanvas;

const TARGET: Number<i16> = Number::new(50..=300)
    .with_step(5)
    .with_decimals(1)
    .with_unit("°C");

/// A menu of ten different items, and the values that it edits.
pub struct TenItems {
    menu: Menu,
    target: i16,
    minutes: u8,
    mode: u8,
    light: bool,
}

impl TenItems {
    #[expect(clippy::new_without_default, reason = "only the benchmarks make one")]
    pub const fn new() -> Self {
        Self {
            menu: Menu::new(),
            target: 215,
            minutes: 10,
            mode: 0,
            light: false,
        }
    }

    /// Draws a frame. The state and the input are hidden from the optimiser, so all the code stays.
    pub fn show(&mut self, screen: &mut impl AsCanvas) {
        let (this, event, now_ms, rpm) = black_box((self, None, 0, 900u16));
        this.menu.show(screen, event, now_ms, |ui| {
            ui.label("Ready");
            ui.value("Fan", rpm);
            ui.number("Target", &mut this.target, TARGET);
            ui.number("Minutes", &mut this.minutes, 1..=90);
            ui.choice("Mode", &mut this.mode, &[(0, "Bake"), (1, "Grill")]);
            ui.toggle("Light", &mut this.light);
            black_box(ui.action("Start"));
            ui.submenu("Settings", |ui| {
                ui.back("Back");
                black_box(ui.confirm("Reset"));
            });
        });
    }
}
