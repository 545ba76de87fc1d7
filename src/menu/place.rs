//! Which item is selected, and how it is found again when others come and go.

use crate::hash::Hash;

/// What an item is known by from frame to frame: a hash of its kind and its label.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Id(Hash);

impl Id {
    const NONE: Self = Self(Hash::ZERO);

    pub(super) const fn of(kind: Kind) -> Self {
        Self(Hash::START).and(kind as u32)
    }

    pub(super) const fn and(mut self, more: u32) -> Self {
        self.0.add_word(more);
        self
    }

    #[inline(never)]
    pub(super) fn and_text(self, text: &str) -> Self {
        text.bytes().fold(self, |id, byte| id.and(byte.into()))
    }
}

/// Keeps apart items of different kinds that have the same label.
#[derive(Clone, Copy)]
pub(super) enum Kind {
    Value,
    Action,
    Confirm,
    Submenu,
    Back,
    Toggle,
    Choice,
    Number,
    Time,
    Date,
    Text,
}

/// The selected item of one page.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
    pub(super) id: Id,
    pub(super) index: u16,
    /// How many items of the page have this id. It is 0 while only the index is known.
    namesakes: u8,
    /// How many of those come before this one.
    namesakes_before: u8,
}

impl Place {
    /// Whichever item turns out to be at `index`.
    pub(super) const fn at(index: u16) -> Self {
        Self {
            id: Id::NONE,
            index,
            namesakes: 0,
            namesakes_before: 0,
        }
    }

    /// Whether it is more than an index.
    pub(super) const fn is_known(&self) -> bool {
        self.namesakes != 0
    }
}

/// What a survey says of the selected item.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Finding {
    Found,
    /// The place now names the item at its index, whose namesakes another survey must count.
    Uncounted,
    /// As `Uncounted`, and that may not be the item which was selected.
    Gone,
}

/// A search for the selected item, through one run of its page's closure.
#[derive(Debug)]
pub(super) struct Survey {
    /// The selected item. Until it is found, the one that is at its index, or else the last one.
    best: Place,
    pub(super) is_found: bool,
    /// How many items the page has.
    pub(super) length: usize,
    namesakes: u8,
}

impl Survey {
    pub(super) const fn new() -> Self {
        Self {
            best: Place::at(0),
            is_found: false,
            length: 0,
            namesakes: 0,
        }
    }

    pub(super) fn see(&mut self, id: Id, index: usize, sought: &Place) {
        let namesakes_before = self.namesakes;
        if id == sought.id {
            self.namesakes = namesakes_before.saturating_add(1);
            let is_it = match sought.namesakes {
                // Without a count, or with too many to count, only the index can tell.
                0 | u8::MAX => index == sought.index.into(),
                _ => namesakes_before == sought.namesakes_before,
            };
            if is_it {
                (self.best.namesakes_before, self.is_found) = (namesakes_before, true);
                (self.best.id, self.best.index) = (id, index as u16);
            }
        }
        if !self.is_found && index <= sought.index.into() {
            (self.best.id, self.best.index) = (id, index as u16);
        }
    }

    /// Moves `place` to where its item was found.
    pub(super) fn conclude(&self, place: &mut Place) -> Finding {
        let counted = core::mem::replace(place, self.best).namesakes;
        // If a namesake has come or gone, there is no telling which of them was selected.
        if self.is_found && (counted == 0 || counted == self.namesakes) {
            place.namesakes = self.namesakes;
            Finding::Found
        } else if counted == 0 {
            Finding::Uncounted
        } else {
            Finding::Gone
        }
    }
}
