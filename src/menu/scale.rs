//! The values that a number or a choice can take, and the steps between them.

use super::edit::{Editor, Turn};
use crate::quantity::divide;

const HASTE_FOR_TENS: u8 = 10;
const HASTE_FOR_HUNDREDS: u8 = 50;

pub(super) struct Scale {
    pub(super) min: u32,
    pub(super) max: u32,
    /// It is 0 for options, which go round one by one.
    pub(super) step: u32,
}

impl Editor for Scale {
    #[inline(never)]
    fn nearest(&self, value: u32) -> Option<u32> {
        (self.min <= self.max).then(|| value.max(self.min).min(self.max))
    }

    fn turn(&self, draft: u32, _field: u8, turn: &Turn) -> u32 {
        let Some(value) = self.nearest(draft) else {
            return draft;
        };
        let end = if turn.up { self.max } else { self.min };
        if self.step == 0 || (turn.wraps && value == end) {
            return turn.cycle(value, self.min, self.max);
        }
        let last = divide(self.max - self.min, self.step).0;
        let stride = turn.stride(last);
        // From between two steps, the way to the next one counts as a whole step.
        let (steps, past) = divide(value - self.min, self.step);
        let steps = match turn.up {
            true if last - steps >= stride => steps + stride,
            true => return end,
            false => (steps + u32::from(past > 0)).saturating_sub(stride),
        };
        self.min + steps * self.step
    }
}

impl Turn {
    /// How many steps it moves in a range of that many.
    fn stride(&self, steps_in_range: u32) -> u32 {
        if self.haste < HASTE_FOR_TENS || steps_in_range <= 100 {
            1
        } else if self.haste < HASTE_FOR_HUNDREDS || steps_in_range <= 1000 {
            10
        } else {
            100
        }
    }
}
