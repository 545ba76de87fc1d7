//! An oven's front panel. The `menu` example, the Pico and the Uno all run this one file.

use hd44780_kit::menu::{Date, Number, Quantity, Time, Ui};

const TARGET: Number<u16> = Number::new(50..=250).with_step(5).with_unit("°C");
const TIMER: Number<u16> = Number::new(0..=600).with_unit(" min");
const OFFSET: Number<i16> = Number::new(-99..=99).with_decimals(1).with_unit("°C");
const MODES: [(Mode, &str); 3] = [
    (Mode::Bake, "Bake"),
    (Mode::Fan, "Fan"),
    (Mode::Grill, "Grill"),
];

/// `more_settings` adds the items that only some boards have.
pub fn panel(ui: &mut Ui, oven: &mut Oven, mut more_settings: impl FnMut(&mut Ui)) {
    let celsius = Quantity::new(oven.tenths + oven.offset).with_decimals(1);
    ui.value("Oven", celsius.with_unit("°C"));
    ui.number("Target", &mut oven.target, TARGET);
    ui.choice("Mode", &mut oven.mode, &MODES);
    if ui.action(if oven.heating { "Stop" } else { "Start" }) {
        oven.heating = !oven.heating;
    }
    ui.number("Timer", &mut oven.minutes, TIMER);
    ui.toggle("Light", &mut oven.light);
    ui.submenu("Settings", |ui| {
        ui.back("Back");
        ui.time("Clock", &mut oven.clock);
        ui.date("Date", &mut oven.date);
        ui.live().number("Sensor offset", &mut oven.offset, OFFSET);
        more_settings(ui);
        if ui.confirm("Restore factory settings") {
            *oven = Oven::new(oven.tenths);
        }
    });
}

#[derive(Clone, PartialEq)]
enum Mode {
    Bake,
    Fan,
    Grill,
}

/// What the panel shows and sets.
pub struct Oven {
    /// The sensor's reading, in tenths of a degree.
    pub tenths: i16,
    pub heating: bool,
    pub target: u16,
    mode: Mode,
    minutes: u16,
    light: bool,
    clock: Time,
    date: Date,
    offset: i16,
}

impl Oven {
    pub fn new(tenths: i16) -> Self {
        Self {
            tenths,
            heating: false,
            target: 180,
            mode: Mode::Bake,
            minutes: 0,
            light: false,
            clock: Time::default(),
            date: Date::default(),
            offset: 0,
        }
    }
}
