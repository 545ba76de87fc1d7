//! The ST7032, which makes its own LCD voltage. The facts are second-hand.

use super::{Controller, Script};
use crate::charset::{rom, Rom};
use crate::instruction::bits::when;
use crate::{Geometry, Module, Timing};

/// In a function set: the instructions below replace those for glyph memory and shifting.
const EXTENDED: u8 = 0x01;
/// A bias of 1/5, and the middle oscillator setting.
pub(super) const BIAS: u8 = 0x14;
const CONTRAST_LOW_BITS: u8 = 0x70;
const POWER_AND_CONTRAST_HIGH_BITS: u8 = 0x50;
const BOOSTER_ON: u8 = 0x04;
const FOLLOWER_ON: u8 = 0x68;
const FOLLOWER_SETTLES_MS: u16 = 200;

pub(crate) struct St7032;

impl Controller for St7032 {
    const NAME: &'static str = "ST7032";
    const TIMING: Timing = Timing::JHD204.with_execution_us(380, 27, 27, 1080);
    const ROM: Option<&'static Rom> = Some(&rom::ASCII);
    // The font bit selects double height.
    const HAS_TALL_FONT: bool = false;
    const HAS_CONTRAST: bool = true;

    fn wake_up(script: &mut Script<'_>) {
        // The follower may have only just started: in a start-up that was cut short, or because
        // noise made the chip misread a byte. The chip must be left alone until it has settled.
        script.wait_ms(FOLLOWER_SETTLES_MS);
        script.standard_wake_up(0);
    }

    fn set_up(script: &mut Script<'_>) {
        set_up_with_bias(script, BIAS);
    }

    fn adjust(script: &mut Script<'_>) {
        script.function_set(EXTENDED);
        send_contrast(script);
        script.function_set(0);
    }
}

/// The ST7036 starts in the same way, but for its bias instruction.
pub(super) fn set_up_with_bias(script: &mut Script<'_>, bias: u8) {
    script.function_set(0);
    script.function_set(EXTENDED);
    script.instruction(bias);
    send_contrast(script);
    script.instruction(FOLLOWER_ON | script.settings.follower_ratio);
    // Noise can switch the follower off, so this may start it even on a display that was running.
    script.wait_ms(FOLLOWER_SETTLES_MS);
    script.function_set(0);
}

fn send_contrast(script: &mut Script<'_>) {
    let booster = when(script.settings.booster, BOOSTER_ON);
    script.instruction(CONTRAST_LOW_BITS | script.contrast() & 0x0F);
    script.instruction(POWER_AND_CONTRAST_HIGH_BITS | booster | script.contrast() >> 4);
}

impl Module {
    /// A module with an ST7032, on the [`St7032`](crate::bus::St7032) bus or on parallel lines.
    ///
    /// The settings suit a 3.3 V supply. At 5 V, turn the [booster](Self::with_booster) off.
    ///
    /// `init`, `attach`, `recover`, `refresh` and the call after an error each take over 400 ms. The
    /// chip's LCD voltage needs 200 ms to settle once it is switched on, and the driver cannot see
    /// when that was, so it waits both before and after the start-up. `resume` does not wait.
    ///
    /// The chip comes with several ROMs, so only ASCII is assumed until
    /// [`with_rom`](Self::with_rom) says more.
    #[inline]
    pub const fn st7032(geometry: Geometry) -> Self {
        Self::with_controller::<St7032>(geometry)
    }
}
