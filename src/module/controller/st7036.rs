//! The ST7036: an ST7032 that can drive a third row. The facts are second-hand.

use super::st7032::{self, St7032, BIAS};
use super::{Controller, Layout, Script, Voltage};
use crate::charset::Rom;
use crate::instruction::bits::when;
use crate::{Geometry, Module, Timing};

/// In the bias instruction: 1/4 in place of 1/5.
const QUARTER_BIAS: u8 = 0x08;
/// In the bias instruction.
const THREE_LINES: u8 = 0x01;

struct St7036;

impl Controller for St7036 {
    const NAME: &'static str = "ST7036";
    const TIMING: Timing = St7032::TIMING;
    const LAYOUT: Layout = Layout::line_per_row(&[0x00, 0x10, 0x20], 16).with_min_rows(3);
    const ROM: Option<&'static Rom> = St7032::ROM;
    const HAS_TALL_FONT: bool = false;
    const HAS_CONTRAST: bool = true;

    fn wake_up(script: &mut Script<'_>) {
        St7032::wake_up(script);
    }

    fn set_up(script: &mut Script<'_>) {
        let ratio = when(script.settings.supply == Voltage::V5, QUARTER_BIAS);
        let lines = when(script.rows() == 3, THREE_LINES);
        st7032::set_up_with_bias(script, BIAS | ratio | lines);
    }

    fn adjust(script: &mut Script<'_>) {
        St7032::adjust(script);
    }
}

impl Module {
    /// A module with an ST7036, on the [`St7032`](crate::bus::St7032) bus, GPIO or a backpack. Its
    /// description rests on second-hand reports.
    ///
    /// It has one or two rows, or three of up to 16 columns: [`Geometry::SIZE_16X3`]. The contrast,
    /// the booster and the follower start as the maker of the DOGM081, DOGM162 and DOGM163 sets them
    /// for these rows and this supply. Otherwise it behaves as an [ST7032](Self::st7032) does.
    ///
    /// Newhaven's NHD-C0220BiZ is not at the bus's usual address, so it needs
    /// `St7032::new(i2c).with_address(0x3C)`. Its maker's sample code sets a contrast of 40.
    #[inline]
    pub const fn st7036(geometry: Geometry, supply: Voltage) -> Self {
        // A split 16x1 is driven as two lines.
        let lines = if geometry.rows() == 1 && geometry.two_lines() {
            2
        } else {
            geometry.rows()
        };
        let (contrast, follower_ratio) = match (lines, supply) {
            (1, Voltage::V3_3) => (21, 5),
            (1, Voltage::V5) => (20, 2),
            (3, Voltage::V3_3) => (18, 6),
            (3, Voltage::V5) => (12, 4),
            (_, Voltage::V3_3) => (24, 5),
            (_, Voltage::V5) => (36, 1),
        };
        let mut module = Self::with_controller::<St7036>(geometry);
        module.settings.supply = supply;
        module
            .with_booster(matches!(supply, Voltage::V3_3))
            .with_contrast(contrast)
            .with_follower_ratio(follower_ratio)
    }
}
