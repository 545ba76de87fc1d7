//! Menus for a knob or a few buttons, drawn on a [`Screen`](crate::Screen).
//!
//! A menu is a closure that lists its items, and [`Menu::show`] runs it on every frame. Nothing of
//! the items is stored, so `if` hides one and `for` makes many. There is no I/O: take events from
//! [`input`](crate::input), and flush the screen with any driver.
//!
//! ```
//! use hd44780_kit::{input::Event, menu::Menu, Screen};
//!
//! let (mut menu, mut screen) = (Menu::new(), Screen::<16, 2>::new());
//! let (mut light, mut minutes) = (false, 10u8);
//!
//! for (now_ms, event) in [(0, None), (500, Some(Event::Select))] {
//!     menu.show(&mut screen, event, now_ms, |ui| {
//!         ui.toggle("Light", &mut light);
//!         ui.number("Minutes", &mut minutes, 1..=90);
//!     });
//! }
//! assert!(light);
//! ```
//!
//! [`Ui`] has a method for each kind of item.

mod activity;
mod choice;
mod date;
mod edit;
mod fields;
mod frame;
mod items;
mod layout;
mod number;
mod path;
mod pen;
mod place;
mod scale;
mod store;
mod text;
mod time;
mod value;
mod words;

pub use crate::quantity::{Integer, Quantity};
pub use date::Date;
pub use frame::Ui;
pub use number::Number;
pub use store::Text;
pub use time::Time;
pub use value::Value;
pub use words::Words;

use crate::{input::Event, AsCanvas};
use activity::{Activity, Presence};
use edit::Edit;
use path::Path;

/// Where the user is in a menu, and the edit in progress. Keep one between frames.
#[derive(Clone, Debug)]
pub struct Menu {
    path: Path,
    edit: Option<Edit>,
    activity: Activity,
}

impl Menu {
    /// How many submenus can be open, one inside another. A deeper one shows `!` in place of its
    /// arrow and does not open.
    pub const MAX_DEPTH: usize = 3;

    /// A menu with its first item selected.
    pub const fn new() -> Self {
        Self {
            path: Path::new(),
            edit: None,
            activity: Activity::new(),
        }
    }

    /// Sets how many seconds without an event discard an edit. The default is 30, and 0 means
    /// never.
    #[must_use]
    pub const fn with_edit_timeout_s(mut self, seconds: u16) -> Self {
        self.activity.edit_timeout_s = seconds;
        self
    }

    /// Sets how many seconds without an event make the menu [idle](Self::is_idle). The default is
    /// 0, which means never.
    #[must_use]
    pub const fn with_idle_after_s(mut self, seconds: u16) -> Self {
        self.set_idle_after_s(seconds);
        self
    }

    /// Changes the time that [`with_idle_after_s`](Self::with_idle_after_s) set, for a menu that has
    /// it as a setting.
    pub const fn set_idle_after_s(&mut self, seconds: u16) {
        self.activity.idle_after_s = seconds;
    }

    /// Acts on `event`, if there is one, and draws the menu that `page` lists.
    ///
    /// Call it on every frame, with or without an event. `now_ms` is any clock in milliseconds,
    /// which may wrap.
    ///
    /// `page` runs several times in each call, so read sensors before the call, and change things
    /// only when an item returns `true` or `Some`. That happens once for each event.
    pub fn show(
        &mut self,
        screen: &mut impl AsCanvas,
        event: Option<Event>,
        now_ms: u32,
        mut page: impl FnMut(&mut Ui<'_>),
    ) {
        frame::show(self, &mut screen.as_canvas(), event, now_ms, &mut page);
    }

    /// Whether the user has left the menu alone for the time given to
    /// [`with_idle_after_s`](Self::with_idle_after_s), so that the backlight can go off.
    ///
    /// The next event ends the idleness and does nothing else, since it was made in the dark.
    pub const fn is_idle(&self) -> bool {
        matches!(self.activity.presence, Presence::Idle)
    }

    /// Makes the menu [idle](Self::is_idle) now. Call it after a deep sleep, so that the key press
    /// which woke the board does not also act on an item.
    pub fn sleep(&mut self) {
        self.activity.presence = Presence::Idle;
    }

    /// Ends idleness and restarts the timeouts, as an event would. Use it for an alarm.
    pub fn wake(&mut self) {
        self.activity.presence = Presence::Unknown;
    }
}

impl Default for Menu {
    fn default() -> Self {
        Self::new()
    }
}
