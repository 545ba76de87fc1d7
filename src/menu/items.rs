//! The items that need no editor, and the calls that adjust a page.

use super::frame::{Page, Role};
use super::pen::Draw;
use super::place::{Id, Kind};
use super::{Menu, Ui, Value, Words};

// ROMs A00 and A02 have both arrows, so they take no glyph slot.
const SUBMENU_MARK: &str = "→";
const BACK_MARK: &str = "←";
const TOO_DEEP_MARK: &str = "!";

impl Ui<'_> {
    /// Adds a line of text. It can be selected, so that it scrolls if it is long, and does nothing.
    pub fn label(&mut self, label: &str) {
        self.value(label, "");
    }

    /// Adds a value that the user can only read, such as a measurement.
    ///
    /// A number is never cut. What `format_args!` makes is text, which can be.
    ///
    /// ```
    /// # use hd44780_kit::menu::{Quantity, Ui};
    /// # fn page(ui: &mut Ui, rpm: u16, tenths: i16, volts: f32) {
    /// ui.value("Door", "Open");
    /// ui.value("Fan", rpm);
    /// ui.value("Room", Quantity::new(tenths).with_decimals(1).with_unit("°C"));
    /// ui.value("Battery", Quantity::from_f32(volts, 2).with_unit(" V"));
    /// # }
    /// ```
    pub fn value(&mut self, label: &str, value: impl Value) {
        self.plain_item(Kind::Value, label, &value.shown());
    }

    /// Adds an action. Returns `true` when the user selects it.
    #[must_use = "an action does nothing unless you act on `true`"]
    pub fn action(&mut self, label: &str) -> bool {
        self.plain_item(Kind::Action, label, &"")
    }

    /// Adds a switch, which a select flips at once. Returns `true` when it does.
    pub fn toggle(&mut self, label: &str, on: &mut bool) -> bool {
        let word = if *on { &self.words.on } else { &self.words.off };
        let selected = self.plain_item(Kind::Toggle, label, word);
        *on ^= selected;
        selected
    }

    /// Adds an item that opens another page. `page` runs only while that is open.
    ///
    /// Submenus nest up to [`Menu::MAX_DEPTH`] deep. A page without items gets a
    /// [`back`](Self::back) item that says `(empty)`.
    pub fn submenu(&mut self, label: &str, mut page: impl FnMut(&mut Ui<'_>)) {
        self.any_submenu(label, &mut page);
    }

    fn any_submenu(&mut self, label: &str, page: Page<'_>) {
        let mark = if self.depth < Menu::MAX_DEPTH {
            &SUBMENU_MARK
        } else {
            &TOO_DEEP_MARK
        };
        self.plain_item(Kind::Submenu, label, mark);
        match self.role {
            Role::Way => self.run_page(self.depth + 1, page),
            Role::Chosen if self.depth < Menu::MAX_DEPTH => self.menu.path.enter(),
            _ => {}
        }
    }

    /// Adds an item that leaves this submenu, for users who have no back button and do not know of
    /// the long press. On the top page it sets [`Menu::was_left`].
    pub fn back(&mut self, label: &str) {
        if self.plain_item(Kind::Back, label, &BACK_MARK) {
            self.leave();
        }
    }

    /// Leaves the submenu that this is called in, as after an action that finishes its job.
    ///
    /// On the top page it only sets [`Menu::was_left`]. It does nothing while a value is being
    /// edited.
    pub fn leave(&mut self) {
        if !self.menu.is_editing() {
            self.menu.path.leave(self.depth as u8);
        }
    }

    /// Makes the next item known by `key` in place of its label.
    ///
    /// Use it for a label that changes while its item is open, and for items with the same label
    /// that come and go. The names of a keyed [`choice`](Self::choice)'s options may change too, but
    /// not their order.
    ///
    /// ```
    /// # use hd44780_kit::menu::Ui;
    /// # fn page(ui: &mut Ui, scanning: bool) {
    /// let label = if scanning { "Scanning" } else { "Networks" };
    /// ui.keyed(1).submenu(label, |ui| ui.back("Back"));
    /// # }
    /// ```
    #[must_use = "this applies to the item that you add with it"]
    pub fn keyed(&mut self, key: u32) -> &mut Self {
        self.next_key = Some(key);
        self
    }

    /// Replaces the menu's own English words. Call it first on the top page.
    pub fn set_words(&mut self, words: &'static Words) {
        self.words = words;
    }

    /// Adds and draws an item that is never edited. Returns whether the user has selected it.
    #[inline(never)]
    fn plain_item(&mut self, kind: Kind, label: &str, value: &dyn Draw) -> bool {
        self.add(Id::of(kind), label);
        self.draw(label, value);
        self.role == Role::Chosen
    }
}
