//! An encoder and its push button, as one control.

use super::{Buttons, Encoder, Event, Key};

/// A rotary encoder with a push button. A short push selects, and a long one goes back.
///
/// It ignores turns while it is pushed, so a knob that slips under the finger selects the item that
/// the user aimed at.
///
/// ```
/// use hd44780_kit::input::{Encoder, Event, Knob};
///
/// let mut knob = Knob::new(Encoder::four_steps());
/// let readings = [(true, 0), (true, 20), (false, 100), (false, 120)];
/// let events = readings.map(|(is_pushed, now_ms)| knob.update(true, true, is_pushed, now_ms));
/// assert_eq!(events, [None, None, None, Some(Event::Select)]);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Knob {
    encoder: Encoder,
    push: Buttons,
}

impl Knob {
    /// A knob whose push has the default times of [`Buttons`].
    pub const fn new(encoder: Encoder) -> Self {
        Self {
            encoder,
            push: Buttons::new(),
        }
    }

    /// Takes the times for debounce and for a long push from `push`.
    #[must_use]
    pub const fn with_push(mut self, push: Buttons) -> Self {
        self.push = push;
        self
    }

    /// Takes the levels of the encoder's pins, whether the knob is pushed, and a clock in
    /// milliseconds, which may wrap. Call it about once a millisecond.
    pub fn update(
        &mut self,
        a_is_high: bool,
        b_is_high: bool,
        is_pushed: bool,
        now_ms: u32,
    ) -> Option<Event> {
        // A push lasts until its release is debounced, since that is when it selects.
        let is_down = is_pushed || self.push.is_held();
        let turn = self.encoder.update(a_is_high, b_is_high);
        let push = self.push.update(is_pushed.then_some(Key::Select), now_ms);
        if is_down {
            push
        } else {
            turn
        }
    }
}
