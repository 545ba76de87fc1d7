//! How long ago the last event came, and how fast events are coming.

use crate::input::{has_lasted, Event, IdleTimer};

/// Clicks of a knob are a spin when they are no further apart than this.
const SPIN_GAP_MS: u32 = 40;
/// Presses of a button are its repeats when they are no further apart than this.
const REPEAT_GAP_MS: u32 = 150;
/// A spin shows haste at once, while a held button should be slow for its first second.
const HASTE_OF_A_CLICK: u8 = 5;

#[derive(Clone, Debug)]
pub(super) struct Activity {
    pub(super) timer: IdleTimer,
    /// Grows for as long as the same event comes in quick succession.
    pub(super) haste: u8,
    last_event: Option<Event>,
    /// It is 0 for never.
    pub(super) edit_timeout_s: u16,
}

impl Activity {
    pub(super) const fn new() -> Self {
        Self {
            timer: IdleTimer::new(0),
            haste: 0,
            last_event: None,
            edit_timeout_s: 30,
        }
    }

    /// Takes note of a frame, and returns what the menu is to do: nothing for an event that only
    /// woke it, and go back from an edit that has timed out.
    pub(super) fn note(
        &mut self,
        event: Option<Event>,
        now_ms: u32,
        is_editing: bool,
    ) -> Option<Event> {
        let quiet_ms = self.timer.quiet_ms(now_ms);
        if event.is_some() {
            let (gap_ms, haste) = match event {
                Some(Event::Clockwise | Event::CounterClockwise) => (SPIN_GAP_MS, HASTE_OF_A_CLICK),
                _ => (REPEAT_GAP_MS, 1),
            };
            self.haste = if event == self.last_event && quiet_ms <= gap_ms {
                self.haste.saturating_add(haste)
            } else {
                0
            };
            self.last_event = event;
        }
        let event = self.timer.update(event, now_ms);
        if is_editing && has_lasted(quiet_ms, self.edit_timeout_s) {
            return Some(Event::Back);
        }
        event
    }
}
