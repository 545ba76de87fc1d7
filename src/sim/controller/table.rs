//! The instruction tables of the HD44780's relatives.

/// The instruction table in use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Table {
    Basic,
    Extended,
    /// The ST7036's third table, or the US2066 with its IS bit set. Either hides the shift and
    /// CGRAM instructions, and offers nothing that the simulator shows.
    Special,
    /// The US2066's table of OLED settings, which is reached from the extended one.
    Oled,
}

impl Table {
    pub(super) fn chosen(extended: bool, special: bool) -> Self {
        match (extended, special) {
            (true, _) => Self::Extended,
            (false, true) => Self::Special,
            (false, false) => Self::Basic,
        }
    }
}
