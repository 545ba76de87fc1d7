//! Many actions, of which only a few are looked at.

use super::frame::Task;
use super::Ui;

/// Leaves room for a page's other items, whose index must fit a `u16`.
const MOST_ENTRIES: usize = 60_000;
/// How many entries to each side a search for the selected one looks at.
const SEARCH_REACH: usize = 32;

impl Ui<'_> {
    /// Adds `count` actions, and returns the index of the one that the user selects.
    ///
    /// `label` is asked only about the few entries around the selection, so a list of thousands of
    /// files is as quick as a short one. Only the first 60,000 are listed, and an empty list adds
    /// no rows.
    ///
    /// The selection follows its entry when others come and go. The entry is looked for within 32
    /// places of where it was, and of where it would be if all that came or went were above it.
    ///
    /// ```
    /// # use hd44780_kit::menu::Ui;
    /// # fn page(ui: &mut Ui, networks: &[&str], join: fn(&str)) {
    /// if let Some(index) = ui.list(networks.len(), |index| networks[index]) {
    ///     join(networks[index]);
    ///     ui.leave();
    /// }
    /// # }
    /// ```
    #[must_use = "a list does nothing unless you act on `Some`"]
    pub fn list<L: AsRef<str>>(
        &mut self,
        count: usize,
        mut label: impl FnMut(usize) -> L,
    ) -> Option<usize> {
        let start = self.added;
        let end = start.saturating_add(count.min(MOST_ENTRIES));
        let (places, reach) = self.places_to_look();
        let mut chosen = None;
        for place in places {
            // If the page has shrunk, the selection is about to move to the list's last entry.
            let middle = place.min(end.saturating_sub(1));
            self.added = self.added.max(middle.saturating_sub(reach));
            while self.added < end && self.added <= middle.saturating_add(reach) {
                let index = self.added - start;
                if self.action(label(index).as_ref()) {
                    chosen = Some(index);
                }
            }
        }
        self.added = end;
        chosen
    }

    /// Two places in the page, in order, and how far to each side of them this run needs entries.
    fn places_to_look(&mut self) -> ([usize; 2], usize) {
        let place = *self.menu.path.place(self.depth);
        let selected = usize::from(place.index);
        if self.task != Task::Search || self.depth != self.goal || !place.is_known() {
            return ([selected; 2], self.layout.in_view);
        }
        let length_before = usize::from(*self.menu.path.length(self.depth));
        let moved = selected
            .saturating_add(self.layout.items)
            .saturating_sub(length_before);
        ([selected.min(moved), selected.max(moved)], SEARCH_REACH)
    }
}
