//! Putting each new cell of a right-to-left text in its place.
//!
//! A *run* is a stretch that reads from left to right, such as a number or some Latin words. Spaces
//! and punctuation after a run are *undecided*: they lie to its left, until more of the run follows
//! and takes them in. So from the left, the text is the undecided cells, the run, and all the rest.

use super::kind::{mirrored, Kind};
use crate::screen::cell::Cell;
use core::ops::Range;

/// How far a text has been put in order, in cells.
#[derive(Clone, Copy, Debug)]
pub(super) struct Order {
    pub(super) placed: usize,
    undecided: usize,
    run: usize,
    /// Whether a [`Kind::Space`] is among the undecided cells.
    has_space: bool,
}

impl Order {
    /// The order of a text whose first `placed` cells stay as they are.
    pub(super) const fn after(placed: usize) -> Self {
        Self {
            placed,
            undecided: 0,
            run: 0,
            has_space: false,
        }
    }

    /// Moves the first cell that has no place yet, which is of this `kind`, to where it belongs.
    pub(super) fn place(&mut self, text: &mut [Cell], kind: Kind) {
        move_to_front(text, self.placed);
        self.placed += 1;
        self.undecided += 1;
        let end = self.undecided + self.run;
        self.run = match kind {
            _ if self.continues_run(text, kind) => {
                turn(text, self.undecided..end);
                end
            }
            Kind::Space | Kind::Opening | Kind::Other => {
                self.has_space |= kind == Kind::Space;
                return;
            }
            Kind::RightToLeft | Kind::Closing => 0,
            Kind::Letter | Kind::KnownUnit => 1,
            Kind::Digit | Kind::Unit => 1 + self.sign_and_point(text),
        };
        turn(text, 0..self.run);
        (self.undecided, self.has_space) = (0, false);
    }

    /// Moves the cell that came last to the left end, where the text is cut.
    pub(super) fn end(&mut self, text: &mut [Cell]) {
        if let (0, Some(last)) = (self.undecided, self.run.checked_sub(1)) {
            move_to_front(text, last);
        }
        self.run = 0;
    }

    /// Whether the new cell, which is the first, belongs to the run.
    fn continues_run(&self, text: &[Cell], kind: Kind) -> bool {
        let run = self.undecided..self.undecided + self.run;
        let in_run = |wanted| count(text, run.clone(), wanted);
        let is_near = !self.has_space || in_run(Kind::Letter) > 0;
        let follows_spaces = count(text, 1..self.undecided, Kind::Space) + 1 == self.undecided;
        match kind {
            _ if run.is_empty() => false,
            Kind::KnownUnit => true,
            // `5 V` is one run. `1 25` and `1: OK` are two, and read from the right.
            Kind::Letter | Kind::Unit => is_near || follows_spaces,
            Kind::Digit => is_near,
            Kind::Closing => in_run(Kind::Opening) > in_run(Kind::Closing),
            _ => false,
        }
    }

    /// How many undecided cells belong to a number that starts with the new cell, as in `-.5`.
    fn sign_and_point(&self, text: &[Cell]) -> usize {
        let at = |index: usize| text.get(index).and_then(|cell| cell.text()).unwrap_or(' ');
        // Straight after a Hebrew letter, they are a hyphen and a full stop.
        let is_free =
            |index| index < self.undecided && Kind::of(at(index + 1)) != Kind::RightToLeft;
        let point = usize::from(at(1) == '.' && at(2) != '.' && is_free(1));
        let is_sign = matches!(at(point + 1), '+' | '-' | '−' | '±') && is_free(point + 1);
        point + usize::from(is_sign)
    }
}

fn count(text: &[Cell], range: Range<usize>, kind: Kind) -> usize {
    let cells = text.get(range).unwrap_or_default().iter();
    cells
        .filter(|cell| Kind::of(cell.character()) == kind)
        .count()
}

/// Makes cell `index` the first, facing the other way.
fn move_to_front(text: &mut [Cell], index: usize) {
    turn(text, 0..index);
    turn(text, 0..index + 1);
}

/// Makes some cells read the other way. Turning them twice changes nothing.
fn turn(text: &mut [Cell], range: Range<usize>) {
    let mut cells = text.get_mut(range).unwrap_or_default().iter_mut();
    while let Some(left) = cells.next() {
        let mut c = left.character();
        if let Some(right) = cells.next_back() {
            let held = right.character();
            right.set(mirrored(c));
            c = held;
        }
        left.set(mirrored(c));
    }
}
