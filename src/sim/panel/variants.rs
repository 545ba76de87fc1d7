//! Deriving one panel from another.

use super::limits::{AcLimits, LOW_SUPPLY_MV};
use super::{Chip, Panel, SECOND_LINE};
use crate::sim::clock::{NS_PER_MS, NS_PER_US};
use crate::sim::{Dimensions, Rom};

/// Variants of a module.
impl Panel {
    /// Sets the DDRAM address of each row's first cell.
    ///
    /// # Panics
    ///
    /// Unless there is one address, below 0x80, for each row.
    #[must_use]
    pub const fn with_row_starts(mut self, starts: &[u8]) -> Self {
        assert!(
            starts.len() == self.size.1 as usize,
            "each row needs one start"
        );
        let mut row = 0;
        while row < starts.len() {
            assert!(
                starts[row] < 2 * SECOND_LINE,
                "a DDRAM address is below 0x80"
            );
            self.row_starts[row] = starts[row];
            row += 1;
        }
        self
    }

    /// Sets the character ROM.
    #[must_use]
    pub const fn with_rom(mut self, rom: Rom) -> Self {
        self.rom = rom;
        self
    }

    /// Sets the proportions of pictures of it.
    #[must_use]
    pub const fn with_dimensions(mut self, dimensions: Dimensions) -> Self {
        self.dimensions = dimensions;
        self
    }

    /// Sets the oscillator, which execution times follow. Unless set, it is 270 kHz, or 380 in
    /// an ST7032 or ST7036. A good HD44780 runs anywhere from 190 to 350.
    ///
    /// # Panics
    ///
    /// If `khz` is 0.
    #[must_use]
    pub const fn with_oscillator_khz(mut self, khz: u32) -> Self {
        assert!(khz > 0, "an oscillator cannot run at 0 kHz");
        self.oscillator_khz = khz as u64;
        self
    }

    /// Sets how long Clear and Return Home take, whatever the oscillator.
    #[must_use]
    pub const fn with_clear_time_us(mut self, us: u32) -> Self {
        self.clear_ns = Some(us as u64 * NS_PER_US);
        self
    }

    /// Sets how long the other instructions and data take, whatever the oscillator.
    #[must_use]
    pub const fn with_instruction_time_us(mut self, us: u32) -> Self {
        self.instruction_ns = Some(us as u64 * NS_PER_US);
        self
    }

    /// Sets how long it ignores the bus after power is applied.
    #[must_use]
    pub const fn with_power_on_time_ms(mut self, ms: u32) -> Self {
        self.power_on_ns = ms as u64 * NS_PER_MS;
        self
    }

    /// Sets the waits that an HD44780 needs after the first two strobes that follow power-on:
    /// 4100 and 100 µs unless set.
    #[must_use]
    pub const fn with_wake_up_times_us(mut self, first_us: u32, second_us: u32) -> Self {
        self.wake_up_us = [first_us, second_us];
        self
    }

    /// Makes Clear leave the address counter where it was, as on one reported OLED module.
    #[must_use]
    pub const fn with_clear_keeping_address(mut self) -> Self {
        self.clear_homes = false;
        self
    }

    /// Holds the bus to the ST7066U's 1200 ns E cycle, and otherwise to the JHD modules' limits.
    #[must_use]
    pub const fn with_st7066u_limits(mut self) -> Self {
        self.ac = AcLimits::ST7066U;
        self
    }

    /// Replaces the least times that the bus must keep, as a long cable would.
    ///
    /// E must stay high for `high_ns` and low for `low_ns`. RS and R/W must be steady for
    /// `setup_ns` before E rises, and the data for at least that long before it falls. All of them
    /// must stay so for `hold_ns` after it falls.
    #[must_use]
    pub const fn with_strobe_limits_ns(
        mut self,
        high_ns: u32,
        low_ns: u32,
        setup_ns: u32,
        hold_ns: u32,
    ) -> Self {
        let ac = &mut self.ac;
        (ac.e_high_ns, ac.e_low_ns) = (high_ns as u64, low_ns as u64);
        (ac.address_hold_ns, ac.data_hold_ns) = (hold_ns as u64, hold_ns as u64);
        ac.address_setup_ns = setup_ns as u64;
        if ac.data_setup_ns < ac.address_setup_ns {
            ac.data_setup_ns = ac.address_setup_ns;
        }
        self
    }

    /// Puts an ST7032 or ST7036 on parallel pins instead of I²C. It runs from 3.3 V unless
    /// [`with_supply_mv`](Self::with_supply_mv) says otherwise.
    ///
    /// # Panics
    ///
    /// If the controller has only I²C.
    #[must_use]
    pub const fn with_parallel_bus(mut self) -> Self {
        if let Chip::St7032 { parallel } | Chip::St7036 { parallel } = &mut self.chip {
            *parallel = true;
        }
        assert!(self.chip.is_parallel(), "this controller has only I²C");
        if self.supply_mv.is_none() {
            self.supply_mv = Some(LOW_SUPPLY_MV);
        }
        self
    }

    /// States the supply of an ST7032 or ST7036. The display then stays blank until its contrast
    /// is above 0 and, below 4.5 V, its booster is on.
    #[must_use]
    pub const fn with_supply_mv(mut self, mv: u32) -> Self {
        self.supply_mv = Some(mv);
        self
    }

    /// States the value that a US2066's glass needs after 0xDA. That is 0x10 on most, and 0x00 on
    /// Newhaven's NHD-0216AW-XB3 and NHD-0216MW-XB3. Unless this is set, any value will do.
    ///
    /// What a real glass shows with a wrong value is not known. This one swaps neighbouring cells.
    ///
    /// # Panics
    ///
    /// If the controller is not a US2066.
    #[must_use]
    pub const fn with_segment_pins(mut self, value: u8) -> Self {
        assert!(
            matches!(self.chip, Chip::Us2066),
            "only a US2066 has this setting"
        );
        self.segment_pins = Some(value);
        self
    }

    /// Sets the wait that a WS0010 needs after 0x17, which selects text mode. Unless set, it is
    /// 500 µs, a figure that comes from one other driver.
    #[must_use]
    pub const fn with_text_mode_wait_us(mut self, us: u32) -> Self {
        self.text_mode_wait_ns = us as u64 * NS_PER_US;
        self
    }

    /// Sets how long after an instruction the busy flag may first be read. An ST7066U is said to
    /// want 80 µs.
    #[must_use]
    pub const fn with_busy_flag_wait_us(mut self, us: u32) -> Self {
        self.busy_flag_wait_ns = us as u64 * NS_PER_US;
        self
    }
}
