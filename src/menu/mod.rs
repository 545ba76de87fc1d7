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
mod list;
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

pub use crate::quantity::Quantity;
pub use date::Date;
pub use frame::Ui;
pub use number::Number;
pub use store::Text;
pub use time::Time;
pub use value::{Integer, Value};
pub use words::Words;

use crate::{input::Event, AsCanvas, Canvas};
use activity::Activity;
use edit::Edit;
use path::Path;

/// Where the user is in a menu, and the edit in progress. Keep one between frames.
#[derive(Clone, Debug)]
#[repr(C)] // Keeps the small fields within reach of Thumb's short loads.
pub struct Menu {
    edit: Option<Edit>,
    path: Path,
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

    /// Makes each page go round from its last item to its first, and back. Up and Down then also go
    /// round at the ends of a number's range, so that one of them and Select reach everything. A
    /// knob still stops a number at its ends.
    #[must_use]
    pub const fn with_wrapping(mut self) -> Self {
        self.path.wraps = true;
        self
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
        self.activity.timer.after_s = seconds;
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
        let canvas = &mut Canvas::for_text(screen);
        frame::show(self, canvas, event, now_ms, &mut page);
    }

    /// Whether a value is being edited.
    pub const fn is_editing(&self) -> bool {
        self.edit.is_some()
    }

    /// Whether the user asked to leave the menu in the last frame: with Back on the top page, or with
    /// a [`back`](Ui::back) item there. A Back that discards an edit does not count.
    pub const fn was_left(&self) -> bool {
        self.path.was_left
    }

    /// Discards any edit, and goes to the first item of the top page. It draws nothing.
    ///
    /// Pass the same `page` as to [`show`](Self::show), so that a [live](Ui::live) value can be put
    /// back. Call it when you stop showing the menu, unless the user is to return to the edit.
    ///
    /// ```
    /// use hd44780_kit::input::Event::{Select, Up};
    /// use hd44780_kit::{menu::{Menu, Ui}, Screen};
    ///
    /// fn page(ui: &mut Ui, volume: &mut u8) {
    ///     ui.live().number("Volume", volume, 0..=11);
    /// }
    ///
    /// let (mut menu, mut screen, mut volume) = (Menu::new(), Screen::<16, 2>::new(), 5);
    /// for event in [Select, Up] {
    ///     menu.show(&mut screen, Some(event), 0, |ui| page(ui, &mut volume));
    /// }
    /// assert_eq!(volume, 6);
    /// menu.close(|ui| page(ui, &mut volume));
    /// assert_eq!((volume, menu.is_editing()), (5, false));
    /// ```
    pub fn close(&mut self, mut page: impl FnMut(&mut Ui<'_>)) {
        if self.is_editing() {
            frame::act_and_draw(self, None, Some(Event::Back), 0, &mut page);
        }
        self.edit = None;
        self.path.reset();
    }

    /// Whether the user has left the menu alone for the time given to
    /// [`with_idle_after_s`](Self::with_idle_after_s), so that the backlight can go off.
    ///
    /// The next event ends the idleness and does nothing else, since it was made in the dark. A
    /// panel with other screens beside the menu uses an [`IdleTimer`](crate::input::IdleTimer).
    pub const fn is_idle(&self) -> bool {
        self.activity.timer.is_idle()
    }

    /// Makes the menu [idle](Self::is_idle) now. Call it after a deep sleep, so that the key press
    /// which woke the board does not also act on an item.
    pub fn sleep(&mut self) {
        self.activity.timer.sleep();
    }

    /// Ends idleness and restarts the timeouts, as an event would. Use it for an alarm, and on
    /// returning from a pop-up, so that the edit which it interrupted has not timed out.
    pub fn wake(&mut self) {
        self.activity.timer.wake();
    }
}

impl Default for Menu {
    fn default() -> Self {
        Self::new()
    }
}
