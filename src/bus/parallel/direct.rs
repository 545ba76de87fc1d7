//! The small driver's way onto GPIO pins: one byte at a time, with every wait a constant.

use super::lines::Lines;
use super::{Parallel, Pins};
use crate::bus::{wait_us, Pace, Sending};
use crate::Fixed;
use embedded_hal::delay::DelayNs;

/// What to ask of the delay around a pulse on E. Arithmetic on nanoseconds at run time would take
/// an AVR longer than the waits do.
struct Waits {
    /// Serves as RS's set-up time before the first pulse, and as E's low time before the second.
    before_us: u32,
    high_us: u32,
    execution_us: u32,
}

impl Waits {
    const fn new(pace: &Pace) -> Self {
        let before_us = max(pace.setup_ns(), pace.low_ns()).div_ceil(1000);
        let high_us = pace.high_ns().div_ceil(1000);
        // A write counts when E falls, so the next byte's first two waits are part of this one.
        let covered_ns =
            (before_us * 1000 - pace.margin_ns()) + (high_us * 1000 - pace.margin_ns());
        let left_ns = pace.with_margin(pace.byte_ns().saturating_sub(covered_ns));
        Self {
            before_us,
            high_us,
            execution_us: max(left_ns, pace.low_ns()).div_ceil(1000),
        }
    }
}

/// `Ord::max` is not `const`.
const fn max(a: u32, b: u32) -> u32 {
    if a > b {
        a
    } else {
        b
    }
}

impl<const LINES: u8, RS, EN, DATA, RW, BL, EN2, E> Parallel<LINES, RS, EN, DATA, RW, BL, EN2>
where
    Pins<RS, EN, DATA, RW, BL, EN2>: Lines<LINES, Error = E>,
{
    /// Writes a byte, and waits while the controller executes it.
    pub(super) fn write_directly<P: Fixed>(
        &mut self,
        (sending, controller): (Sending, u8),
        mut byte: u8,
        delay: &mut impl DelayNs,
    ) -> Result<(), E> {
        let waits = const { Waits::new(&P::MODULE.pace()) };
        // Other devices may share these lines, so they are set for every byte.
        self.pins.set_reading(false)?;
        self.pins.set_rs(sending == Sending::Data)?;
        let mut is_last = LINES == 8 || sending == Sending::Strobe;
        loop {
            short_wait_us(delay, waits.before_us);
            self.pins.write_data(byte >> (8 - LINES))?;
            self.pins.set_enable(controller, true)?;
            short_wait_us(delay, waits.high_us);
            self.pins.set_enable(controller, false)?;
            if is_last {
                break;
            }
            (byte, is_last) = (byte << 4, true);
        }
        short_wait_us(delay, waits.execution_us);
        Ok(())
    }
}

/// On an AVR, a call to the delay would take longer than the wait.
fn short_wait_us(delay: &mut impl DelayNs, us: u32) {
    if cfg!(target_arch = "avr") {
        delay.delay_us(us);
    } else {
        wait_us(delay, us);
    }
}
