//! Decoders that turn a knob or buttons into the [`Event`]s that work a [menu](crate::menu).
//!
//! They own no pins and never wait. Read the hardware yourself, and pass on what you read.
//!
//! | Hardware | Decoder |
//! |---|---|
//! | A rotary encoder with a push | [`Knob`] |
//! | A rotary encoder alone | [`Encoder`] |
//! | Buttons on pins | [`Buttons`] |
//! | Buttons on one analogue pin, as on the LCD Keypad shield | [`Ladder`], then [`Buttons`] |
//! | The Adafruit RGB LCD shield | [`Key::from_rgb_shield`], then [`Buttons`] |
//!
//! An [`IdleTimer`] watches the events, and says when the user has gone.

mod buttons;
mod encoder;
mod idle;
mod key;
mod knob;

pub use buttons::Buttons;
pub use encoder::Encoder;
pub(crate) use idle::has_lasted;
pub use idle::IdleTimer;
pub use key::{Key, Ladder};
pub use knob::Knob;

/// Something that the user did.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Event {
    /// Goes to the row above, or to a larger value.
    Up,
    /// Goes to the row below, or to a smaller value.
    Down,
    /// Goes to the row below, or to a larger value.
    Clockwise,
    /// Goes to the row above, or to a smaller value.
    CounterClockwise,
    /// Opens or runs the selected item, or commits an edit.
    Select,
    /// Discards an edit, or leaves a submenu.
    Back,
}
