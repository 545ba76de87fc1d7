//! Which button is down.

/// A button, named by its job. [`Buttons`](super::Buttons) turns its presses into events.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Key {
    /// Gives [`Event::Up`](super::Event::Up), and repeats while it is held.
    Up,
    /// Gives [`Event::Down`](super::Event::Down), and repeats while it is held.
    Down,
    /// Gives [`Event::Back`](super::Event::Back).
    Left,
    /// Gives [`Event::Select`](super::Event::Select) as soon as it is pressed.
    Right,
    /// Gives [`Event::Select`](super::Event::Select) when it is released, or
    /// [`Event::Back`](super::Event::Back) after a long press.
    Select,
}

impl Key {
    /// The button that is down on an Adafruit RGB LCD shield, given the word from
    /// [`read_spare_pins`](crate::Hd44780::read_spare_pins). Of several, the first of select, right,
    /// down, up and left counts.
    pub const fn from_rgb_shield(pins: u16) -> Option<Self> {
        // The buttons pull A0 to A4 low.
        match pins.trailing_ones() {
            0 => Some(Self::Select),
            1 => Some(Self::Right),
            2 => Some(Self::Down),
            3 => Some(Self::Up),
            4 => Some(Self::Left),
            _ => None,
        }
    }
}

/// Buttons that share one analogue pin through a ladder of resistors.
///
/// ```
/// use hd44780_kit::input::{Key, Ladder};
///
/// assert_eq!(Ladder::KEYPAD_SHIELD.key(145), Some(Key::Up));
/// assert_eq!(Ladder::KEYPAD_SHIELD.key(1023), None);
///
/// const MINE: Ladder = Ladder::new(&[(700, Key::Up), (2000, Key::Down), (3400, Key::Select)]);
/// assert_eq!(MINE.key(1365), Some(Key::Down));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ladder {
    limits: &'static [(u16, Key)],
}

impl Ladder {
    /// The LCD Keypad shield's five buttons, for a 10-bit reading whose full scale is the shield's
    /// supply.
    pub const KEYPAD_SHIELD: Self = Self::new(&[
        (50, Key::Right),
        (195, Key::Up),
        (380, Key::Down),
        (555, Key::Left),
        (790, Key::Select),
    ]);

    /// Version 1.1 of that shield, which has other resistors. To tell them apart, hold Select: this
    /// one reads about 820, and the other at most about 740.
    pub const KEYPAD_SHIELD_V1_1: Self = Self::new(&[
        (100, Key::Right),
        (305, Key::Up),
        (515, Key::Down),
        (725, Key::Left),
        (925, Key::Select),
    ]);

    /// A ladder on which a reading means the first key whose limit it is below. List the limits
    /// from low to high.
    pub const fn new(limits: &'static [(u16, Key)]) -> Self {
        Self { limits }
    }

    /// The button that is down, if any. Pass it to [`Buttons`](super::Buttons), which ignores the
    /// other keys that the voltage sweeps through on its way.
    pub fn key(&self, reading: u16) -> Option<Key> {
        let found = self.limits.iter().find(|(limit, _)| reading < *limit);
        found.map(|&(_, key)| key)
    }
}
