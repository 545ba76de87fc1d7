//! One of a few named options, and the question before an action.

use super::place::{Id, Kind};
use super::scale::Scale;
use super::Ui;

/// Options are numbered from 1, and this stands for a value that is none of them.
const UNLISTED: u32 = 0;
const NO: u32 = 1;
const YES: u32 = 2;

const fn options_up_to(max: u32) -> Scale {
    Scale {
        min: 1,
        max,
        step: 0,
    }
}

impl Ui<'_> {
    /// Adds a choice among named options. Returns `true` when the user commits one.
    ///
    /// Turning goes round from the last option to the first. A value that is none of them shows as
    /// `?`, and its edit starts at the first. With no options, the item cannot be edited.
    ///
    /// ```
    /// #[derive(Clone, PartialEq)]
    /// enum Fan { Off, Low, High }
    ///
    /// # fn page(ui: &mut hd44780_kit::menu::Ui, fan: &mut Fan) {
    /// ui.choice("Fan", fan, &[(Fan::Off, "Off"), (Fan::Low, "Low"), (Fan::High, "High")]);
    /// # }
    /// ```
    pub fn choice<T: Clone + PartialEq>(
        &mut self,
        label: &str,
        value: &mut T,
        options: &[(T, &str)],
    ) -> bool {
        let (mut id, mut before) = (Id::of(Kind::Choice), UNLISTED);
        for (number, (option, name)) in (1..).zip(options) {
            // With other options it is another item, or a draft would come to mean something else.
            id = id.and_text(name);
            if option == value {
                before = number;
            }
        }
        if self.next_key.is_some() {
            // A key vouches for the options' names, so only their number counts.
            id = Id::of(Kind::Choice).and(options.len() as u32);
        }
        self.add(id, label);
        // A number cannot bring back a value that is not listed.
        self.is_live &= before != UNLISTED;

        let option = |number: u32| options.get((number as usize).wrapping_sub(1));
        let mut after = before;
        let shown = self.edit(&mut after, &options_up_to(options.len() as u32));
        self.draw(label, option(shown).map_or(&"?", |(_, name)| name));
        if let Some((chosen, _)) = option(after).filter(|_| after != before) {
            value.clone_from(chosen);
        }
        self.is_committed()
    }

    /// Adds an action that asks first. Returns `true` when the user selects it, turns `No` to
    /// `Yes` and selects again.
    #[must_use = "an action does nothing unless you act on `true`"]
    pub fn confirm(&mut self, label: &str) -> bool {
        self.add(Id::of(Kind::Confirm), label);
        // A live answer would run the action as soon as `Yes` showed.
        self.is_live = false;
        let mut answer = UNLISTED;
        let shown = self.edit(&mut answer, &const { options_up_to(YES) });
        let word = match shown {
            NO => &self.words.no,
            YES => &self.words.yes,
            _ => &"",
        };
        self.draw(label, word);
        answer == YES
    }
}
