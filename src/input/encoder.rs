//! A rotary encoder's two contacts.

use super::Event;

/// Decodes a rotary encoder into one event for each detent, which is a click of the knob.
///
/// It follows both contacts through their whole cycle, so bounce and a turn that springs back give
/// no event. Call [`update`](Self::update) about once a millisecond, or from an interrupt on both
/// pins. For an encoder with a push button, put it in a [`Knob`](super::Knob).
///
/// ```
/// use hd44780_kit::input::{Encoder, Event};
///
/// let mut knob = Encoder::four_steps();
/// assert_eq!(knob.update(false, true), None);
/// assert_eq!(knob.update(false, false), None);
/// assert_eq!(knob.update(true, false), None);
/// assert_eq!(knob.update(true, true), Some(Event::Clockwise));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Encoder {
    steps_per_detent: u8,
    /// Where the contacts were in their cycle of four steps. `None` before the first reading.
    phase: Option<u8>,
    /// Steps clockwise since the last detent.
    travel: i8,
}

impl Encoder {
    /// An encoder that rests with both pins high, and makes a whole cycle between detents.
    ///
    /// If yours rests with both pins low, invert both levels: `update(!a_is_high, !b_is_high)`.
    pub const fn four_steps() -> Self {
        Self::new(4)
    }

    /// An encoder that rests with both pins high and both low in turn. Yours is one if
    /// [`four_steps`](Self::four_steps) reports only every other click.
    pub const fn two_steps() -> Self {
        Self::new(2)
    }

    /// An encoder that changes one pin for each detent. Yours is one if
    /// [`four_steps`](Self::four_steps) reports only every fourth click.
    ///
    /// Bounce on such an encoder cannot be told from a click there and back, so read it at
    /// intervals that are longer than its bounce, or filter its pins.
    pub const fn one_step() -> Self {
        Self::new(1)
    }

    const fn new(steps_per_detent: u8) -> Self {
        Self {
            steps_per_detent,
            phase: None,
            travel: 0,
        }
    }

    /// Takes the levels of the two pins, and reports a turn once it reaches a detent.
    ///
    /// A turn is [`Event::Clockwise`] if A changes before B. If your knob works backwards, swap
    /// the arguments.
    pub fn update(&mut self, a_is_high: bool, b_is_high: bool) -> Option<Event> {
        let phase: u8 = match (a_is_high, b_is_high) {
            (true, true) => 0,
            (false, true) => 1,
            (false, false) => 2,
            (true, false) => 3,
        };
        let before = self.phase.replace(phase).unwrap_or(phase);
        self.travel = self
            .travel
            .saturating_add(match phase.wrapping_sub(before) % 4 {
                1 => 1,
                3 => -1,
                // A step fell between two readings. A knob that fast has not changed direction.
                2 => 2 * self.travel.signum(),
                _ => 0,
            });
        // The number of steps is a power of two.
        if phase & (self.steps_per_detent - 1) != 0 {
            return None;
        }
        let travel = core::mem::take(&mut self.travel);
        if travel.unsigned_abs() < self.steps_per_detent.min(2) {
            None
        } else if travel > 0 {
            Some(Event::Clockwise)
        } else {
            Some(Event::CounterClockwise)
        }
    }
}
