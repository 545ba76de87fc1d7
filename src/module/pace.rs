//! A timing table worked out for one oscillator and one delay, so that no division runs later.

use super::{Timing, Wait};

/// The slowest oscillator of a good part.
const SLOWEST_KHZ: u16 = 190;
/// Clears of 2.4 ms have been reported from parts whose tables promise less.
const DEFAULT_CLEAR_NS: u32 = 3_000_000;
/// The datasheets ask for over 4.1 ms after the first wake-up strobe.
const WAKE_LONG_NS: u32 = 4_200_000;
/// The datasheets ask for over 100 µs after the second, and one reported module for 175 µs.
const WAKE_SHORT_NS: u32 = 200_000;
/// No wait is longer, so that a wait and a margin always fit 32 bits together.
const LONGEST_NS: u32 = 2_000_000_000;

/// The waits that a bus makes around a pulse on E.
///
/// Each method gives the time to ask the delay for, which already allows for a delay that ends early.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(C)]
pub struct Pace {
    // These are the times that must really pass.
    instruction_ns: u32,
    data_ns: u32,
    clear_ns: u32,
    /// From seeing the busy flag clear to the next strobe.
    after_busy_ns: u32,
    /// How early the delay can end.
    margin_ns: u32,
    setup_ns: u16,
    high_ns: u16,
    low_ns: u16,
    busy_flag_delay_us: u16,
}

/// `Ord::max` is not `const`.
const fn max(a: u32, b: u32) -> u32 {
    if a > b {
        a
    } else {
        b
    }
}

const fn capped(ns: u64) -> u32 {
    if ns < LONGEST_NS as u64 {
        ns as u32
    } else {
        LONGEST_NS
    }
}

/// One of the table's execution times at `khz`, with any rest that follows the busy flag.
#[inline]
const fn execution_ns(timing: &Timing, us: u16, khz: u32) -> u32 {
    let scaled_ns = (us as u64 * 1000 * timing.reference_khz as u64).div_ceil(khz as u64);
    capped(scaled_ns + after_busy_ns(timing, khz) as u64)
}

/// Half a period of the oscillator, for a controller that asks for it.
const fn after_busy_ns(timing: &Timing, khz: u32) -> u32 {
    match timing.rests_after_busy {
        true => 500_000u32.div_ceil(khz),
        false => 0,
    }
}

impl Pace {
    #[inline(always)] // See `Module::paced`.
    pub(super) const fn new(
        timing: &Timing,
        oscillator_khz: Option<u16>,
        resolution_ns: u32,
    ) -> Self {
        let (khz, least_clear_ns) = match oscillator_khz {
            Some(khz) => (max(khz as u32, 1), 0),
            None => (SLOWEST_KHZ as u32, DEFAULT_CLEAR_NS),
        };
        let low_ns = timing.enable_low_ns;
        // The cycle's spare time goes into E high, where it overlaps the execution of the last byte.
        let high_ns = max(
            max(timing.enable_high_ns as u32, timing.data_valid_ns as u32),
            timing.enable_cycle_ns.saturating_sub(low_ns) as u32,
        );
        // However long the strobe, E's low time is left of every wait.
        let least_ns = max(
            timing.min_instruction_us as u32 * 1000,
            high_ns + low_ns as u32,
        );
        let instruction_ns = max(execution_ns(timing, timing.command_us, khz), least_ns);
        let least_clear_ns = max(
            max(least_clear_ns, timing.min_clear_us as u32 * 1000),
            instruction_ns,
        );
        Self {
            instruction_ns,
            data_ns: max(execution_ns(timing, timing.data_us, khz), least_ns),
            clear_ns: max(execution_ns(timing, timing.clear_us, khz), least_clear_ns),
            after_busy_ns: after_busy_ns(timing, khz),
            margin_ns: capped(resolution_ns as u64),
            setup_ns: timing.address_setup_ns,
            high_ns: high_ns as u16,
            low_ns,
            busy_flag_delay_us: timing.busy_flag_delay_us,
        }
    }

    #[inline]
    pub(super) const fn with_resolution_ns(&self, ns: u32) -> Self {
        Self {
            margin_ns: capped(ns as u64),
            ..*self
        }
    }

    /// From setting RS and R/W to raising E.
    pub const fn setup_ns(&self) -> u32 {
        self.with_margin(self.setup_ns as u32)
    }

    /// From raising E, with the data already in place, to lowering it.
    pub const fn high_ns(&self) -> u32 {
        self.with_margin(self.high_ns as u32)
    }

    /// From lowering E to changing any line.
    pub const fn low_ns(&self) -> u32 {
        self.with_margin(self.low_ns as u32)
    }

    /// The time that was added to each of these waits, and to
    /// [`Run::execution_ns`](crate::bus::Run::execution_ns), in case the delay ends early. A bus
    /// whose waits are timed exactly by hardware may subtract it.
    pub const fn margin_ns(&self) -> u32 {
        self.margin_ns
    }

    /// What to ask of the delay so that `ns` really pass.
    pub(crate) const fn with_margin(&self, ns: u32) -> u32 {
        ns + self.margin_ns
    }

    /// The time that must really pass.
    pub(crate) const fn exact_ns(&self, wait: Wait) -> u32 {
        match wait {
            Wait::Instruction => self.instruction_ns,
            Wait::Data => self.data_ns,
            Wait::Clear => self.clear_ns,
            Wait::WakeShort => max(WAKE_SHORT_NS, self.instruction_ns),
            // The first strobe may complete a Return Home.
            Wait::WakeLong => max(WAKE_LONG_NS, self.clear_ns),
        }
    }

    /// The time that must really pass after any ordinary instruction or character.
    pub(crate) const fn byte_ns(&self) -> u32 {
        max(self.instruction_ns, self.data_ns)
    }

    /// The delay after a strobe. A write counts when E falls, so the next strobe's high time is
    /// part of the wait.
    pub(crate) const fn after_strobe_ns(&self, execution_ns: u32) -> u32 {
        self.with_margin(execution_ns - self.high_ns as u32)
    }

    /// The delay after a transfer, when the next one takes `lead_in_ns` to reach the controller.
    ///
    /// Only the short waits are credited, so a bus run faster than stated still gets the long ones.
    pub(crate) const fn after_transfer_ns(&self, wait: Wait, lead_in_ns: u32) -> u32 {
        match (wait, self.exact_ns(wait)) {
            (Wait::Instruction | Wait::Data, ns) if ns <= lead_in_ns => 0,
            (_, ns) => self.with_margin(ns),
        }
    }

    /// The delay that a bus asked for, made longer by a command's extra wait.
    pub(crate) fn lengthened_ns(&self, delay_ns: u32, extra_us: u32) -> u32 {
        let extra_ns = extra_us.min(LONGEST_NS / 1000) * 1000;
        max(delay_ns, self.margin_ns).saturating_add(extra_ns)
    }

    /// The delay between a write and the first look at the busy flag.
    pub(crate) const fn first_look_ns(&self) -> u32 {
        // The fastest good part takes just over half the time of the slowest.
        let soonest_ns = max(self.instruction_ns / 2, self.low_ns as u32);
        self.with_margin(max(soonest_ns, self.busy_flag_delay_us as u32 * 1000))
    }

    /// The delay between seeing the busy flag clear and the next strobe, if one is needed.
    pub(crate) const fn after_busy_ns(&self) -> Option<u32> {
        match self.after_busy_ns {
            0 => None,
            ns => Some(self.with_margin(ns)),
        }
    }
}
