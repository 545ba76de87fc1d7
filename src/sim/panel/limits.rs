//! The datasheets' timing tables.

/// Limits on the parallel bus. All are minimums but the output delay.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct AcLimits {
    pub e_cycle_ns: u64,
    pub e_high_ns: u64,
    pub e_low_ns: u64,
    pub address_setup_ns: u64,
    pub address_hold_ns: u64,
    pub data_setup_ns: u64,
    pub data_hold_ns: u64,
    pub output_delay_ns: u64,
}

impl AcLimits {
    /// The JHD204, JHD615 and JHD659 sheets, none of which limits E low.
    pub const JHD: Self = Self {
        e_cycle_ns: 1000,
        e_high_ns: 450,
        e_low_ns: 0,
        address_setup_ns: 60,
        address_hold_ns: 20,
        data_setup_ns: 195,
        data_hold_ns: 10,
        output_delay_ns: 360,
    };
    pub const JH162A: Self = Self {
        e_cycle_ns: 500,
        e_high_ns: 230,
        e_low_ns: 230,
        address_setup_ns: 40,
        address_hold_ns: 10,
        data_setup_ns: 80,
        data_hold_ns: 10,
        output_delay_ns: 120,
    };
    pub const ST7066U: Self = Self {
        e_cycle_ns: 1200,
        ..Self::JHD
    };
}

/// Execution times, at the oscillator frequency for which the sheet states them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Execution {
    pub stated_at_khz: u64,
    pub clear_ns: u64,
    pub instruction_ns: u64,
    pub data_ns: u64,
}

impl Execution {
    pub const JHD: Self = Self {
        stated_at_khz: 250,
        clear_ns: 1_640_000,
        instruction_ns: 40_000,
        data_ns: 40_000,
    };
    pub const JH162A: Self = Self {
        stated_at_khz: 270,
        clear_ns: 1_530_000,
        instruction_ns: 39_000,
        data_ns: 43_000,
    };
    pub const HD44780U: Self = Self {
        stated_at_khz: 270,
        clear_ns: 1_520_000,
        instruction_ns: 37_000,
        data_ns: 37_000,
    };
    pub const ST7032: Self = Self {
        stated_at_khz: ST7032_OSCILLATOR_KHZ,
        clear_ns: 1_080_000,
        instruction_ns: 26_300,
        data_ns: 26_300,
    };
    pub const WS0010: Self = Self {
        clear_ns: 6_200_000,
        ..Self::HD44780U
    };
}

pub(crate) const NOMINAL_OSCILLATOR_KHZ: u64 = 270;
pub(crate) const ST7032_OSCILLATOR_KHZ: u64 = 380;
/// The supply assumed for an ST7032 on pins and for an ST7036.
pub(crate) const LOW_SUPPLY_MV: u32 = 3300;
/// The least supply on which those controllers can do without their booster.
pub(crate) const UNBOOSTED_MV: u32 = 4500;
pub(crate) const POWER_ON_MS: u32 = 40;
pub(crate) const AIP31068_POWER_ON_MS: u32 = 30;
pub(crate) const US2066_POWER_ON_MS: u32 = 150;
pub(crate) const WS0010_POWER_ON_MS: u32 = 500;
/// The wait after 0x17, as LCDproc makes it.
pub(crate) const WS0010_TEXT_MODE_US: u32 = 500;
/// The waits after the first and the second strobe of the wake-up.
pub(crate) const WAKE_UP_US: [u32; 2] = [4100, 100];
/// How long the ST7032's voltage follower takes to settle.
pub(crate) const FOLLOWER_SETTLING_MS: u64 = 200;
/// How long after the busy flag clears the address counter moves: 7.9 µs at 190 kHz.
pub(crate) const ADDRESS_LAG_HALF_PERIODS: u64 = 3;
