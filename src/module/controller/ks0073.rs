//! The KS0073 and the HD66712, which drive four rows as four lines. The facts are second-hand.

use super::{Controller, Layout, Script};
use crate::charset::{rom, Rom};
use crate::instruction::bits::when;
use crate::{Geometry, Module};

/// In a function set: the instructions below replace the ordinary ones.
const EXTENDED: u8 = 0x04;
const POWER_UP: u8 = 0x02;
const EXTENDED_FUNCTION_SET: u8 = 0x08;
const FOUR_LINES: u8 = 0x01;

struct Ks0073;

impl Controller for Ks0073 {
    const NAME: &'static str = "KS0073";
    const LAYOUT: Layout = Layout::line_per_row(&[0x00, 0x20, 0x40, 0x60], 20).with_min_rows(3);
    const ROM: Option<&'static Rom> = Some(&rom::KS0073);
    const HAS_SERIAL_PORT: bool = false;
    // The font bit opens the extended set.
    const HAS_TALL_FONT: bool = false;

    fn set_up(script: &mut Script<'_>) {
        script.function_set(EXTENDED);
        // If half of an instruction here was left pending, the wake-up's first strobe has made it
        // 0x03, which powers the chip down. An HD66712 takes this remedy as a Return Home.
        script.slow_instruction(POWER_UP);
        script.instruction(EXTENDED_FUNCTION_SET | when(script.rows() > 2, FOUR_LINES));
        script.function_set(0);
    }
}

impl Module {
    /// A module with a KS0073 or an HD66712, on GPIO or a backpack. Its description rests on
    /// second-hand reports.
    ///
    /// Give it the usual size, such as [`Geometry::SIZE_20X4`]. Three or four rows, of up to 20
    /// columns, are placed at 0x00, 0x20, 0x40 and 0x60. Text is translated for
    /// [`rom::KS0073`], unless [`with_rom`](Self::with_rom) names another ROM.
    #[inline]
    pub const fn ks0073(geometry: Geometry) -> Self {
        Self::with_controller::<Ks0073>(geometry)
    }
}
