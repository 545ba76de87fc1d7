//! The backlight's switch.

/// What switches the backlight.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Light {
    /// Red, green and blue, as the supply or a backpack has them.
    Set([bool; 3]),
    /// By [`Line::Backlight`](super::line::Line::Backlight).
    Switched { active_high: bool },
}
