//! An oven's front panel. The `menu` example, the Pico and the Uno all run this one file.

use hd44780_kit::input::{Event, IdleTimer};
use hd44780_kit::menu::{Date, Menu, Number, Time, Ui, Words};
use hd44780_kit::{widget::Bar, Align, Charset, Quantity, Screen};
use heapless::String;

const TARGET: Number<i16> = Number::new(50..=250).with_step(5).with_unit("°C");
const OFFSET: Number<i16> = Number::new(-99..=99).with_decimals(1).with_unit("°C");
/// Every string takes RAM on an Uno, so it keeps to English.
const HAS_GERMAN: bool = !cfg!(target_arch = "avr");
const GERMAN: Words = Words::ENGLISH
    .with_on_off("Ein", "Aus")
    .with_yes_no("Ja", "Nein")
    .with_ok_delete("OK", "Entf");
/// A real oven would scan for these.
const NETWORKS: [&str; 3] = ["Küche", "Guests", "Bakery next door"];
const ROOM_TENTHS: i16 = 215;
const MS_PER_TENTH: u32 = 5;

pub struct Panel {
    oven: Oven,
    menu: Menu,
    is_in_menu: bool,
    timer: IdleTimer,
}

impl Panel {
    #[inline(never)] // On the Uno, a copy of the panel would otherwise stay on the stack.
    pub fn new(light_off_after_s: u16) -> Self {
        Self {
            oven: Oven::default(),
            menu: Menu::new().with_wrapping(),
            is_in_menu: false,
            timer: IdleTimer::new(light_off_after_s),
        }
    }

    /// Acts on `event` and draws. Returns the settings when it is time to save them.
    pub fn frame<const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLS, ROWS, impl Charset>,
        event: Option<Event>,
        now_ms: u32,
    ) -> Option<&Settings> {
        let oven = &mut self.oven;
        oven.heat(now_ms);
        let event = self.timer.update(event, now_ms);
        if oven.is_ringing {
            // Nothing times out, so the user returns to whatever the alarm has interrupted.
            self.timer.wake();
            self.menu.wake();
            oven.is_ringing = event.is_none();
            screen.clear();
            let say = speaker(oven.settings.is_german);
            screen.write_at(0, 0, say("Oven is hot", "Ofen ist heiß"));
            screen.write_at(0, 1, say("Press any key", "Taste drücken"));
            return None;
        }

        let (mut must_save, was_in_menu) = (false, self.is_in_menu);
        if was_in_menu || event == Some(Event::Select) {
            // The push that opens the menu must not act on its first item.
            let event = event.filter(|_| was_in_menu);
            let mut page = |ui: &mut Ui| must_save |= oven.page(ui);
            self.menu.show(screen, event, now_ms, &mut page);
            self.is_in_menu = !self.menu.was_left() && !self.timer.is_idle();
            if !self.is_in_menu {
                self.menu.close(&mut page);
            }
        }
        if !self.is_in_menu {
            oven.home(screen);
        }
        must_save.then_some(&oven.settings)
    }

    pub fn is_lit(&self) -> bool {
        !self.timer.is_idle()
    }
}

/// Picks a text in the user's language.
fn speaker(is_german: bool) -> impl Fn(&'static str, &'static str) -> &'static str {
    move |english, german| {
        if HAS_GERMAN && is_german {
            german
        } else {
            english
        }
    }
}

/// What would outlast a power cut.
#[derive(Debug)]
pub struct Settings {
    target: i16,
    has_lamp: bool,
    is_german: bool,
    clock: Time,
    date: Date,
    /// In tenths of a degree.
    offset: i16,
    network: Option<&'static str>,
    password: String<63>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            target: 180,
            has_lamp: false,
            is_german: false,
            clock: Time::default(),
            date: Date::default(),
            offset: 0,
            network: None,
            password: String::new(),
        }
    }
}

#[derive(Default)]
struct Oven {
    settings: Settings,
    /// The password while it is being entered.
    draft: String<63>,
    is_on: bool,
    is_preheating: bool,
    is_ringing: bool,
    tenths_above_room: i16,
    heated_ms: u32,
}

impl Oven {
    #[inline(never)] // On the Uno, its variables then take no RAM while the menu runs.
    fn home<const COLS: usize, const ROWS: usize>(
        &self,
        screen: &mut Screen<COLS, ROWS, impl Charset>,
    ) {
        let (cols, tenths, target) = (COLS as u8, self.tenths(), self.settings.target);
        screen.clear();
        let celsius = Quantity::new(tenths).with_decimals(1).with_unit("°C");
        screen.field(0, 0, 7, Align::Right).write_number(celsius);
        let mut goal = screen.field(cols - 7, 0, 7, Align::Right);
        if self.is_on {
            goal.write_str("→ ");
            goal.write_number(Quantity::new(target).with_unit("°C"));
        } else {
            goal.write_str(speaker(self.settings.is_german)("Off", "Aus"));
        }
        let range = 0..=10 * i32::from(target);
        Bar::new(0, 1, cols)
            .with_range(range)
            .draw_on(screen, tenths);
    }

    /// Returns whether the user has committed a setting.
    fn page(&mut self, ui: &mut Ui) -> bool {
        let is_german = HAS_GERMAN && self.settings.is_german;
        let say = speaker(is_german);
        ui.set_words(if is_german { &GERMAN } else { &Words::ENGLISH });

        let (settings, draft) = (&mut self.settings, &mut self.draft);
        if ui.action(if self.is_on {
            say("Stop", "Stopp")
        } else {
            "Start"
        }) {
            self.is_on = !self.is_on;
            self.is_preheating = self.is_on;
        }
        let mut save = ui.number(say("Target", "Soll"), &mut settings.target, TARGET);
        save |= ui.toggle(say("Lamp", "Lampe"), &mut settings.has_lamp);
        ui.submenu(say("Setup", "Optionen"), |ui| {
            let back = say("Back", "Zurück");
            ui.back(back);
            let languages = &[(false, "English"), (true, "Deutsch")];
            save |= HAS_GERMAN
                && ui.choice(
                    say("Language", "Sprache"),
                    &mut settings.is_german,
                    languages,
                );
            save |= ui.time(say("Clock", "Uhr"), &mut settings.clock);
            save |= ui.date(say("Date", "Datum"), &mut settings.date);
            save |= ui.live().number("Sensor", &mut settings.offset, OFFSET);
            ui.submenu(say("Wi-Fi", "WLAN"), |ui| {
                ui.back(back);
                if let Some(index) = ui.list(NETWORKS.len(), |index| NETWORKS[index]) {
                    (settings.network, save) = (Some(NETWORKS[index]), true);
                    ui.leave();
                }
            });
            if let Some(network) = settings.network {
                ui.value(say("Network", "Netz"), network);
                save |= ui.password(say("Password", "Passwort"), &mut settings.password, draft);
            }
            if ui.confirm("Reset") {
                (*settings, save) = (Settings::default(), true);
            }
        });
        ui.back(say("Close", "Schließen"));
        save
    }

    fn tenths(&self) -> i16 {
        ROOM_TENTHS + self.tenths_above_room + self.settings.offset
    }

    /// Stands in for the heating element and the sensor, and rings when preheating is over.
    fn heat(&mut self, now_ms: u32) {
        while now_ms.wrapping_sub(self.heated_ms) >= MS_PER_TENTH {
            self.heated_ms = self.heated_ms.wrapping_add(MS_PER_TENTH);
            let missing = 10 * self.settings.target - self.tenths();
            self.tenths_above_room += match self.is_on {
                true => missing.signum(),
                false => -self.tenths_above_room.signum(),
            };
            if self.is_preheating && missing <= 0 {
                (self.is_preheating, self.is_ringing) = (false, true);
            }
        }
    }
}
