//! Noticing that the user has gone.

use super::Event;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Presence {
    /// The clock has not been read yet.
    Unknown,
    Active,
    Idle,
}

/// Says when a panel has been left alone, so that its backlight can go off.
///
/// Pass every event through it, whichever screen is on show. The event that ends the idleness is
/// swallowed, since it was made in the dark.
///
/// ```
/// use hd44780_kit::input::{Event, IdleTimer};
///
/// let mut timer = IdleTimer::new(60);
/// assert_eq!(timer.update(Some(Event::Down), 0), Some(Event::Down));
/// timer.update(None, 60_000);
/// assert!(timer.is_idle());
/// assert_eq!(timer.update(Some(Event::Select), 61_000), None);
/// assert!(!timer.is_idle());
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct IdleTimer {
    presence: Presence,
    pub(crate) after_s: u16,
    last_event_ms: u32,
}

impl IdleTimer {
    /// A timer that goes idle after this many seconds without an event. 0 means never.
    pub const fn new(seconds: u16) -> Self {
        Self {
            presence: Presence::Unknown,
            after_s: seconds,
            last_event_ms: 0,
        }
    }

    /// Returns `event`, unless it only wakes the panel. Call it on every frame, with a clock in
    /// milliseconds, which may wrap.
    pub fn update(&mut self, event: Option<Event>, now_ms: u32) -> Option<Event> {
        let was_idle = self.is_idle();
        if event.is_some() || self.presence == Presence::Unknown {
            (self.presence, self.last_event_ms) = (Presence::Active, now_ms);
        } else if has_lasted(self.quiet_ms(now_ms), self.after_s) {
            self.sleep();
        }
        event.filter(|_| !was_idle)
    }

    /// Whether the time has run out, and no event has come since.
    pub const fn is_idle(&self) -> bool {
        matches!(self.presence, Presence::Idle)
    }

    /// Goes idle now. Call it after a deep sleep, so that the key press which woke the board does
    /// nothing else.
    pub fn sleep(&mut self) {
        self.presence = Presence::Idle;
    }

    /// Ends idleness and starts the time again, as an event would. Use it for an alarm.
    pub fn wake(&mut self) {
        self.presence = Presence::Unknown;
    }

    /// The time since the last event.
    pub(crate) fn quiet_ms(&self, now_ms: u32) -> u32 {
        match self.presence {
            Presence::Unknown => 0,
            _ => now_ms.wrapping_sub(self.last_event_ms),
        }
    }
}

/// Whether a timeout has run out. One of 0 seconds never does.
pub(crate) fn has_lasted(quiet_ms: u32, seconds: u16) -> bool {
    quiet_ms > (u32::from(seconds) * 1000).wrapping_sub(1)
}
