//! The values that a number or a choice can take, and the steps between them.

use super::edit::{Editor, Turn};
use crate::quantity::divide;
use core::num::NonZeroU32;

const HASTE_FOR_TENS: u8 = 10;
const HASTE_FOR_HUNDREDS: u8 = 50;

pub(super) struct Scale {
    pub(super) min: u32,
    pub(super) max: u32,
    /// `None` for options, which go round one by one.
    pub(super) step: Option<NonZeroU32>,
}

impl Editor for Scale {
    fn nearest(&self, value: u32) -> Option<u32> {
        (self.min <= self.max).then(|| value.max(self.min).min(self.max))
    }

    fn turn(&self, draft: u32, _field: u8, turn: Turn) -> u32 {
        let Some(value) = self.nearest(draft) else {
            return draft;
        };
        let Some(step) = self.step.map(NonZeroU32::get) else {
            return turn.cycle(value, self.min, self.max);
        };
        let steps_in_range = divide(self.max - self.min, step).0;
        // Neither product can overflow, for each is less than the range.
        let stride = match turn.haste {
            HASTE_FOR_HUNDREDS.. if steps_in_range > 1000 => 100 * step,
            HASTE_FOR_TENS.. if steps_in_range > 100 => 10 * step,
            _ => step,
        };
        // From between two steps, the way to the next one counts as a whole step.
        match divide(value - self.min, step).1 {
            past if turn.up => value.saturating_add(stride - past),
            0 => value.saturating_sub(stride),
            past => value.saturating_sub(stride - step + past),
        }
    }
}
