//! Debounce, repeat and long press.

use super::{Event, Key};

/// Turns the presses of one or more buttons into events, with debounce, repeat and long press.
///
/// One value serves a whole keypad. Call [`update`](Self::update) at least every 20 ms or so: a
/// press counts only if two calls see it.
///
/// ```
/// use hd44780_kit::input::{Buttons, Event, Key};
///
/// let mut buttons = Buttons::new();
/// assert_eq!(buttons.update(Some(Key::Down), 0), None); // It may still be bouncing.
/// assert_eq!(buttons.update(Some(Key::Down), 20), Some(Event::Down));
/// assert_eq!(buttons.update(Some(Key::Down), 420), Some(Event::Down)); // It repeats.
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Buttons {
    debounce_ms: u16,
    long_press_ms: u16,
    repeat_delay_ms: u16,
    repeat_interval_ms: u16,
    /// The last reading, and since when it has not changed.
    reading: Option<Key>,
    reading_since_ms: u32,
    /// The key that counts as down, and when it went down or last repeated.
    held: Option<Key>,
    held_since_ms: u32,
    /// Whether that key has repeated, or given its long press.
    held_long: bool,
}

impl Buttons {
    /// Buttons with the default times, none of them pressed.
    pub const fn new() -> Self {
        Self {
            debounce_ms: 20,
            long_press_ms: 600,
            repeat_delay_ms: 400,
            repeat_interval_ms: 100,
            reading: None,
            reading_since_ms: 0,
            held: None,
            held_since_ms: 0,
            held_long: false,
        }
    }

    /// Sets how long a press or a release must last to count. The default is 20 ms.
    #[must_use]
    pub const fn with_debounce_ms(mut self, ms: u16) -> Self {
        self.debounce_ms = ms;
        self
    }

    /// Sets how long [`Key::Select`] must be held to give [`Event::Back`]. The default is 600 ms.
    #[must_use]
    pub const fn with_long_press_ms(mut self, ms: u16) -> Self {
        self.long_press_ms = ms;
        self
    }

    /// Sets when a held [`Key::Up`] or [`Key::Down`] starts to repeat, and the time between
    /// repeats. The defaults are 400 ms and 100 ms.
    #[must_use]
    pub const fn with_repeat_ms(mut self, delay_ms: u16, interval_ms: u16) -> Self {
        self.repeat_delay_ms = delay_ms;
        self.repeat_interval_ms = interval_ms;
        self
    }

    /// Takes the key that is down now, if any, and a clock in milliseconds, which may wrap.
    #[inline(never)] // Smaller than a copy inside a main loop.
    pub fn update(&mut self, pressed: Option<Key>, now_ms: u32) -> Option<Event> {
        if pressed != self.reading {
            self.reading = pressed;
            self.reading_since_ms = now_ms;
        }
        if pressed == self.held {
            self.hold(now_ms)
        } else if now_ms.wrapping_sub(self.reading_since_ms) >= self.debounce_ms.into() {
            self.change(now_ms)
        } else {
            None
        }
    }

    pub(super) const fn is_held(&self) -> bool {
        self.held.is_some()
    }

    fn change(&mut self, now_ms: u32) -> Option<Event> {
        let was_short_select = self.held == Some(Key::Select) && !self.held_long;
        self.held = self.reading;
        self.held_since_ms = now_ms;
        self.held_long = false;
        match self.held {
            Some(Key::Up) => Some(Event::Up),
            Some(Key::Down) => Some(Event::Down),
            Some(Key::Left) => Some(Event::Back),
            Some(Key::Right) => Some(Event::Select),
            Some(Key::Select) => None,
            None => was_short_select.then_some(Event::Select),
        }
    }

    fn hold(&mut self, now_ms: u32) -> Option<Event> {
        let repeat_ms = if self.held_long {
            self.repeat_interval_ms
        } else {
            self.repeat_delay_ms
        };
        let (event, due_ms) = match self.held? {
            Key::Up => (Event::Up, repeat_ms),
            Key::Down => (Event::Down, repeat_ms),
            Key::Select if !self.held_long => (Event::Back, self.long_press_ms),
            _ => return None,
        };
        if now_ms.wrapping_sub(self.held_since_ms) < due_ms.into() {
            return None;
        }
        self.held_since_ms = now_ms;
        self.held_long = true;
        Some(event)
    }
}

impl Default for Buttons {
    fn default() -> Self {
        Self::new()
    }
}
