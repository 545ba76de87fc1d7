//! The values that a controller's scripts send.

use crate::instruction::bits::{when, with_bit, EIGHT_BIT, FUNCTION_SET, TALL_FONT, TWO_LINES};
use crate::module::Width;
use crate::{ConfigError, Geometry};

/// The supply of a module whose start-up depends on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Voltage {
    /// 3.3 V.
    V3_3,
    /// 5 V.
    V5,
}

/// The character ROMs built into a US2066. See [`Module::with_oled_rom`](crate::Module::with_oled_rom).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum OledRom {
    /// ROM A, the default.
    A,
    /// ROM B.
    B,
    /// ROM C.
    C,
}

/// What the module, the wiring and the user's calls have chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Settings {
    /// The whole function set instruction.
    pub(crate) function: u8,
    pub(crate) width: Width,
    pub(crate) contrast: u8,
    pub(crate) brightness: u8,
    pub(crate) supply: Voltage,
    pub(crate) booster: bool,
    pub(crate) follower_ratio: u8,
    pub(crate) oled_rom: OledRom,
    pub(crate) sequential_segments: bool,
}

impl Settings {
    pub(crate) const MAX_CONTRAST: u8 = 63;
    pub(crate) const MAX_FOLLOWER_RATIO: u8 = 7;

    /// The voltage settings suit an ST7032 at 3.3 V.
    pub(crate) const DEFAULT: Self = Self {
        function: FUNCTION_SET,
        width: Width::Four,
        contrast: 32,
        brightness: u8::MAX,
        supply: Voltage::V3_3,
        booster: true,
        follower_ratio: 4,
        oled_rom: OledRom::A,
        sequential_segments: false,
    };

    /// The same settings for a bus of this width, and a display of this size.
    pub(crate) const fn wired(&self, width: Width, geometry: &Geometry) -> Self {
        let eight_bit = when(!matches!(width, Width::Four), EIGHT_BIT);
        Self {
            function: self.function | eight_bit | when(geometry.two_lines(), TWO_LINES),
            width,
            ..*self
        }
    }

    pub(crate) const fn set_contrast(&mut self, contrast: u8) -> Result<(), ConfigError> {
        if contrast > Self::MAX_CONTRAST {
            return Err(ConfigError::InvalidContrast(contrast));
        }
        self.contrast = contrast;
        Ok(())
    }

    pub(crate) const fn set_follower_ratio(&mut self, ratio: u8) {
        self.follower_ratio = match ratio {
            ..Self::MAX_FOLLOWER_RATIO => ratio,
            _ => Self::MAX_FOLLOWER_RATIO,
        };
    }

    /// Whether the 5x10 font is selected.
    pub(crate) const fn is_tall(&self) -> bool {
        self.function & TALL_FONT != 0
    }

    pub(crate) const fn set_tall(&mut self, tall: bool) {
        self.function = with_bit(self.function, TALL_FONT, tall);
    }
}
