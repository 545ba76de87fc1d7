//! The open pages, and how far each has scrolled.

use super::{place::Place, Menu};

const PAGES: usize = Menu::MAX_DEPTH + 1;

/// The selected item of each open page, from the top page down.
#[derive(Clone, Debug)]
#[repr(C)] // Keeps the small fields within reach of Thumb's short loads.
pub(super) struct Path {
    /// How many submenus are open.
    pub(super) depth: u8,
    pub(super) wraps: bool,
    pub(super) was_left: bool,
    /// Whether the user has just changed something, which may rename the open submenus.
    pub(super) expects_new_labels: bool,
    /// How many items are in view above each page's selected one.
    shown_above: [i8; PAGES],
    /// How many items each page had when it was last surveyed.
    lengths: [u16; PAGES],
    places: [Place; PAGES],
}

#[allow(clippy::indexing_slicing)] // Every index is taken modulo the arrays' length.
impl Path {
    pub(super) const fn new() -> Self {
        Self {
            depth: 0,
            wraps: false,
            was_left: false,
            expects_new_labels: false,
            shown_above: [0; PAGES],
            lengths: [0; PAGES],
            places: [Place::at(0); PAGES],
        }
    }

    /// Goes to the first item of the top page.
    pub(super) fn reset(&mut self) {
        (self.depth, self.places[0]) = (0, Place::at(0));
    }

    pub(super) fn length(&mut self, depth: usize) -> &mut u16 {
        &mut self.lengths[depth % PAGES]
    }

    /// The selected item of the page that is `depth` submenus down.
    pub(super) fn place(&mut self, depth: usize) -> &mut Place {
        &mut self.places[depth % PAGES]
    }

    fn on_show(&mut self) -> (&mut Place, &mut i8) {
        let page = usize::from(self.depth) % PAGES;
        (&mut self.places[page], &mut self.shown_above[page])
    }

    /// Opens the selected submenu at its first item.
    pub(super) fn enter(&mut self) {
        self.depth += 1;
        self.expects_new_labels = false;
        *self.on_show().0 = Place::at(0);
    }

    /// Leaves the page that is `depth` submenus down.
    pub(super) fn leave(&mut self, depth: u8) {
        if depth == 0 {
            self.was_left = true;
        } else if depth <= self.depth {
            self.depth = depth - 1;
        }
    }

    /// Selects the next or the previous of `items` items.
    pub(super) fn step(&mut self, down: bool, items: usize) {
        let (wraps, way) = (self.wraps, if down { 1 } else { -1 });
        let (place, above) = self.on_show();
        let mut index = usize::from(place.index).wrapping_add_signed(way.into());
        if index < items {
            *above = above.wrapping_add(way);
        } else if wraps {
            index = if down { 0 } else { items.wrapping_sub(1) };
        } else {
            return;
        }
        *place = Place::at(index as u16);
    }

    /// Scrolls no more than it takes to show the selected item and to fill the view. Returns the
    /// index of the first item in view.
    pub(super) fn scroll(&mut self, items: usize, in_view: usize) -> usize {
        let (place, shown_above) = self.on_show();
        let index = usize::from(place.index);
        let above = ((*shown_above).max(0) as usize).min(in_view - 1);
        let first = index
            .saturating_sub(above)
            .min(items.saturating_sub(in_view));
        *shown_above = (index - first) as i8;
        first
    }
}
