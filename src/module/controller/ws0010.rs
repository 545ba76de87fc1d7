//! The WS0010, which drives Winstar's OLED modules. The facts are second-hand.

use super::{Controller, Layout, Script};
use crate::charset::rom;
use crate::instruction::bits::FUNCTION_SET;
use crate::module::Width;
use crate::{Geometry, Module, Timing};

/// Character mode, with the chip's internal supply on.
const TEXT_MODE: u8 = 0x17;
/// LCDproc waits 500 µs after that instruction.
const TEXT_MODE_MS: u16 = 1;

/// The character tables built into a WS0010.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum OledFont {
    /// English and Japanese, treated as ROM A00.
    Japanese,
    /// The first Western European table. Only its ASCII is used.
    Western1,
    /// English and Russian, treated as the Cyrillic ROM.
    Russian,
    /// The second Western European table. Only its ASCII is used.
    Western2,
}

struct Ws0010;

impl Controller for Ws0010 {
    const NAME: &'static str = "WS0010";
    const TIMING: Timing = Timing::HD44780
        .with_execution_us(270, 39, 43, 6_200)
        .with_power_up_ms(500);
    const LAYOUT: Layout = Layout::shared_lines(128);

    fn wake_up(script: &mut Script<'_>) {
        if script.width() != Width::Four {
            return script.standard_wake_up(0);
        }
        // Five zeros in a row put the two halves of a byte back in order.
        script.strobe(0);
        for _ in 0..4 {
            script.quick_strobe(0);
        }
        // After the zeros, this can read as a Return Home.
        script.strobe(FUNCTION_SET);
    }

    fn set_up(script: &mut Script<'_>) {
        script.function_set(0);
        script.instruction(TEXT_MODE);
        script.wait_ms(TEXT_MODE_MS);
    }
}

impl Module {
    /// A WS0010 OLED, using one of its four character tables. Its wake-up and timing rest on
    /// second-hand reports.
    #[inline]
    pub const fn ws0010(geometry: Geometry, font: OledFont) -> Self {
        let mut module = Self::with_controller::<Ws0010>(geometry);
        // The two low bits of a function set choose the table.
        module.settings.function |= font as u8;
        match font {
            OledFont::Japanese => module,
            OledFont::Russian => module.with_rom(&rom::CYRILLIC),
            OledFont::Western1 | OledFont::Western2 => module.with_rom(&rom::ASCII),
        }
    }
}
