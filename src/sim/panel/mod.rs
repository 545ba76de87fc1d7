//! Descriptions of modules.

mod chip;
pub(super) mod limits;
mod relatives;
mod variants;

use crate::sim::clock::NS_PER_MS;
use crate::sim::{Dimensions, Rom};
use chip::LINE_CELLS;
pub(crate) use chip::{Chip, Lines};
use limits::{AcLimits, Execution};

pub(crate) const SECOND_LINE: u8 = 0x40;

/// A display module: its glass, its controller and how fast that runs.
///
/// ```
/// use hd44780_kit::sim::Panel;
///
/// const SLUGGISH: Panel = Panel::JHD204.with_oscillator_khz(190).with_clear_time_us(2600);
/// assert_eq!(SLUGGISH.size(), (20, 4));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Panel {
    pub(crate) chip: Chip,
    size: (u8, u8),
    pub(crate) row_starts: [u8; 4],
    /// How far apart the controller's lines are in the addresses of `row_starts`.
    pub(crate) line_stride: u8,
    /// The right half of the only row is the controller's second line.
    pub(crate) split: bool,
    pub(crate) rom: Rom,
    pub(crate) dimensions: Dimensions,
    pub(crate) ac: AcLimits,
    execution: Execution,
    oscillator_khz: u64,
    clear_ns: Option<u64>,
    instruction_ns: Option<u64>,
    pub(crate) power_on_ns: u64,
    pub(crate) wake_up_us: [u32; 2],
    pub(crate) text_mode_wait_ns: u64,
    pub(crate) busy_flag_wait_ns: u64,
    pub(crate) rests_after_busy_flag: bool,
    pub(crate) clear_homes: bool,
    pub(crate) hangs_on_read: bool,
    pub(crate) supply_mv: Option<u32>,
    /// The value that a US2066 needs after 0xDA, if the panel says.
    pub(crate) segment_pins: Option<u8>,
}

impl Panel {
    /// The JHD204, a 20x4.
    pub const JHD204: Self = Self::jhd(20, 4, Dimensions::JHD204);
    /// The JHD615, a large 20x4.
    pub const JHD615: Self = Self::jhd(20, 4, Dimensions::JHD615);
    /// The JHD659, a 16x2.
    pub const JHD659: Self = Self::jhd(16, 2, Dimensions::JHD659);
    /// The JH162A, a 16x2 with a faster bus.
    pub const JH162A: Self = Self {
        ac: AcLimits::JH162A,
        execution: Execution::JH162A,
        rests_after_busy_flag: true,
        ..Self::hd44780(16, 2).with_dimensions(Dimensions::JH162A)
    };
    /// The commoner kind of 16x1, whose right half is the controller's second line.
    pub const SPLIT_16X1: Self = Self {
        split: true,
        ..Self::hd44780(16, 1)
    };

    const fn jhd(columns: u8, rows: u8, dimensions: Dimensions) -> Self {
        Self {
            execution: Execution::JHD,
            ..Self::hd44780(columns, rows).with_dimensions(dimensions)
        }
    }

    /// A module with an HD44780U and ROM A00, held to the JHD modules' bus limits.
    ///
    /// A single row is linear. Four rows of more than 20 columns have two controllers, on E and E2.
    ///
    /// # Panics
    ///
    /// Unless there are 1 to 4 rows of 1 to 40 columns, or one row of up to 80.
    #[must_use]
    pub const fn hd44780(columns: u8, rows: u8) -> Self {
        let widest = if rows == 1 { 2 } else { 1 } * LINE_CELLS;
        assert!(
            1 <= rows && rows <= 4 && 1 <= columns && columns <= widest,
            "a panel has 1 to 4 rows of 1 to 40 columns, or one row of up to 80"
        );
        let third_row = if columns > LINE_CELLS / 2 { 0 } else { columns };
        Self {
            chip: Chip::Hd44780,
            size: (columns, rows),
            row_starts: [0, SECOND_LINE, third_row, SECOND_LINE + third_row],
            line_stride: SECOND_LINE,
            split: false,
            rom: Rom::A00,
            dimensions: Dimensions::GENERAL,
            ac: AcLimits::JHD,
            execution: Execution::HD44780U,
            oscillator_khz: limits::NOMINAL_OSCILLATOR_KHZ,
            clear_ns: None,
            instruction_ns: None,
            power_on_ns: limits::POWER_ON_MS as u64 * NS_PER_MS,
            wake_up_us: limits::WAKE_UP_US,
            text_mode_wait_ns: 0,
            busy_flag_wait_ns: 0,
            rests_after_busy_flag: false,
            clear_homes: true,
            hangs_on_read: false,
            supply_mv: None,
            segment_pins: None,
        }
    }

    /// Its (columns, rows).
    #[must_use]
    pub const fn size(&self) -> (u8, u8) {
        self.size
    }

    /// How many controllers it has: two for a 40x4, otherwise one.
    #[must_use]
    pub const fn controllers(&self) -> usize {
        1 + (self.size.1 > 2 && self.size.0 > LINE_CELLS / 2) as usize
    }

    pub(crate) fn clear_ns(&self) -> u64 {
        self.scaled(self.clear_ns, self.execution.clear_ns)
    }

    pub(crate) fn instruction_ns(&self) -> u64 {
        self.scaled(self.instruction_ns, self.execution.instruction_ns)
    }

    pub(crate) fn data_ns(&self) -> u64 {
        self.scaled(self.instruction_ns, self.execution.data_ns)
    }

    pub(crate) fn half_periods_ns(&self, count: u64) -> u64 {
        (count * NS_PER_MS).div_ceil(2 * self.oscillator_khz)
    }

    fn scaled(&self, fixed_ns: Option<u64>, stated_ns: u64) -> u64 {
        fixed_ns.unwrap_or((stated_ns * self.execution.stated_at_khz).div_ceil(self.oscillator_khz))
    }
}
