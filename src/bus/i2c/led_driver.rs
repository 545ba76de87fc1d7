//! The chips that light an RGB module, and what to write to them. The facts are second-hand.

use crate::instruction::bits::when;

/// The chip that lights an [`RgbModule`](super::RgbModule), with its 7-bit I²C address.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum LedDriver {
    /// A PCA9632 or a PCA9633, with blue, green and red on its first three outputs.
    Pca963x(u8),
    /// An SGM31323, with red, green and blue on its three outputs.
    Sgm31323(u8),
    /// The chip on DFRobot's RGB LCD1602 v2.0, which its maker does not name.
    DfrobotV2(u8),
}

/// A register and its value. Each is a transfer of its own.
pub(super) type Setting = [u8; 2];

/// How long an SGM31323 ignores the bus after its reset.
pub(super) const RESET_NS: u32 = 200_000;

impl LedDriver {
    /// Seeed's Grove LCD RGB Backlight, up to version 4.
    pub const GROVE_V4: Self = Self::Pca963x(0x62);
    /// Seeed's Grove LCD RGB Backlight, version 5.
    pub const GROVE_V5: Self = Self::Sgm31323(0x30);
    /// Waveshare's LCD1602 RGB module.
    pub const WAVESHARE: Self = Self::Pca963x(0x60);
    /// DFRobot's RGB LCD1602, version 1.0. Version 1.1 has another chip, at 0x6B, which is not
    /// supported.
    pub const DFROBOT_V1: Self = Self::Pca963x(0x60);
    /// DFRobot's RGB LCD1602, version 2.0. Its maker's library is the only source.
    pub const DFROBOT_V2: Self = Self::DfrobotV2(0x2D);

    pub(super) const fn address(self) -> u8 {
        match self {
            Self::Pca963x(address) | Self::Sgm31323(address) | Self::DfrobotV2(address) => address,
        }
    }

    /// The command that resets the chip, if its start-up has one.
    pub(super) const fn reset(self) -> Option<Setting> {
        match self {
            Self::Pca963x(_) | Self::DfrobotV2(_) => None,
            Self::Sgm31323(_) => Some([0x00, 0x07]),
        }
    }

    /// One of the settings that together show a colour from any state, or `None` after the last.
    pub(super) fn setting(self, number: u8, rgb: [u8; 3]) -> Option<Setting> {
        match self {
            Self::Pca963x(_) => pca963x(rgb).get(usize::from(number)).copied(),
            Self::Sgm31323(_) => sgm31323(rgb).get(usize::from(number)).copied(),
            Self::DfrobotV2(_) => dfrobot_v2(rgb).get(usize::from(number)).copied(),
        }
    }
}

fn pca963x([red, green, blue]: [u8; 3]) -> [Setting; 6] {
    const MODE1: u8 = 0x00;
    const MODE2: u8 = 0x01;
    const PWM0: u8 = 0x02;
    const LEDOUT: u8 = 0x08;
    const EACH_BY_ITS_OWN_PWM: u8 = 0xAA;
    [
        // Awake, and not inverted.
        [MODE1, 0x00],
        [MODE2, 0x00],
        [PWM0 + 2, red],
        [PWM0 + 1, green],
        [PWM0, blue],
        [LEDOUT, EACH_BY_ITS_OWN_PWM],
    ]
}

fn sgm31323([red, green, blue]: [u8; 3]) -> [Setting; 4] {
    const LAMP_MODES: u8 = 0x04;
    const RED_CURRENT: u8 = 0x06;
    // The currents 0x00 to 0xBF are 1 to 192 steps: three for every four levels.
    let current = |level: u8| (level - level / 4).saturating_sub(1);
    // The least current is still lit, so a dark lamp is switched off.
    let lit = when(red > 0, 0x01) | when(green > 0, 0x04) | when(blue > 0, 0x10);
    [
        [RED_CURRENT, current(red)],
        [RED_CURRENT + 1, current(green)],
        [RED_CURRENT + 2, current(blue)],
        [LAMP_MODES, lit],
    ]
}

fn dfrobot_v2([red, green, blue]: [u8; 3]) -> [Setting; 3] {
    const RED_DUTY: u8 = 0x01;
    [[RED_DUTY, red], [RED_DUTY + 1, green], [RED_DUTY + 2, blue]]
}
