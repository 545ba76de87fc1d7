//! Editing a copy of a value. Every kind of value is carried in a `u32`.

use super::frame::Role;
use super::Ui;
use crate::input::Event;

/// The edit in progress, which belongs to the selected item.
#[derive(Clone, Copy, Debug)]
pub(super) struct Edit {
    pub(super) draft: u32,
    /// The value that a live edit puts back when it is discarded.
    original: u32,
    is_live: bool,
    /// Which part of a time or a date is being set.
    field: u8,
}

impl Edit {
    pub(super) const fn new(draft: u32, is_live: bool) -> Self {
        Self {
            draft,
            original: draft,
            is_live,
            field: 0,
        }
    }
}

/// One step of the knob, or one press of up or down.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Turn {
    pub(super) up: bool,
    /// See `Activity::haste`.
    pub(super) haste: u8,
    /// Whether a number goes round at the ends of its range.
    pub(super) wraps: bool,
}

impl Turn {
    pub(super) fn of(event: Event, haste: u8, menu_wraps: bool) -> Self {
        Self {
            up: matches!(event, Event::Up | Event::Clockwise),
            haste,
            wraps: menu_wraps && matches!(event, Event::Up | Event::Down),
        }
    }

    /// The neighbour of `value` among `first..=last`, going round at the ends.
    pub(super) fn cycle(self, value: u32, first: u32, last: u32) -> u32 {
        match self.up {
            true if value < last => value + 1,
            true => first,
            false if value > first => value - 1,
            false => last,
        }
    }
}

/// What differs between the kinds of value.
pub(super) trait Editor {
    /// How many selects it takes to go through the value's parts.
    fn fields(&self) -> u8 {
        1
    }

    /// The allowed value that is nearest to `value`. `None` if no value is allowed.
    fn nearest(&self, value: u32) -> Option<u32>;

    fn turn(&self, draft: u32, field: u8, turn: &Turn) -> u32;
}

impl Ui<'_> {
    /// Makes the next number, choice, time or date change with every turn, so that the user sees
    /// or hears the effect. The value is always the one on show, even if the range shrinks. Back, the
    /// timeout or [`Menu::close`](super::Menu::close) puts the old value back.
    ///
    /// The item still returns `true` only on a commit, which is the time to save the value. If the
    /// item vanishes during the edit, the value is out of the menu's reach and stays as it is.
    ///
    /// ```
    /// # fn page(ui: &mut hd44780_kit::menu::Ui, volume: &mut u8) {
    /// ui.live().number("Volume", volume, 0..=11);
    /// # }
    /// ```
    #[must_use = "this applies to the item that you add with it"]
    pub fn live(&mut self) -> &mut Self {
        self.next_is_live = true;
        self
    }

    /// Edits `value` for the item that was added last, and returns what that item is to show.
    #[inline(never)]
    pub(super) fn edit(&mut self, value: &mut u32, editor: &dyn Editor) -> u32 {
        let edit = match (self.role, &mut self.menu.edit) {
            (Role::Focus | Role::Chosen, Some(edit)) => edit,
            (Role::Chosen, None) => {
                self.menu.edit = Some(Edit::new(*value, self.is_live));
                return *value;
            }
            _ => return *value,
        };
        match self.event {
            Some(Event::Select) => edit.field += 1,
            Some(Event::Back) | None => {}
            Some(event) => {
                let turn = Turn::of(event, self.menu.activity.haste, self.menu.path.wraps);
                edit.draft = editor.turn(edit.draft, edit.field, &turn);
            }
        }
        // The range may have changed since the last frame, so the draft is always fitted anew.
        match editor.nearest(edit.draft) {
            Some(draft) if self.event != Some(Event::Back) => {
                if edit.field < editor.fields() {
                    if edit.is_live {
                        *value = draft;
                    }
                    return draft;
                }
                (*value, self.role) = (draft, Role::Committed);
            }
            _ if edit.is_live => *value = edit.original,
            _ => {}
        }
        self.menu.edit = None;
        *value
    }

    /// Whether the user has just committed the item that was added last.
    pub(super) fn is_committed(&self) -> bool {
        self.role == Role::Committed
    }

    /// Which field of that item is being set, if it is being drawn during an edit.
    pub(super) fn edited_field(&self) -> Option<u8> {
        let edit = self.menu.edit.filter(|_| self.role == Role::Focus)?;
        Some(edit.field)
    }
}
