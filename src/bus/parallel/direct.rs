//! The small driver's way onto GPIO pins: one byte at a time, with every wait a constant.

use super::lines::Lines;
use super::{Parallel, Pins};
use crate::bus::{wait_us, Pace, Request};
use crate::Fixed;
use embedded_hal::delay::DelayNs;

/// The waits around a pulse on E. Working them out at run time would take an AVR longer than they do.
struct Waits {
    /// Serves as RS's set-up time before the first pulse, and as E's low time before the second.
    before: Ask,
    high: Ask,
    execution: Ask,
}

impl Waits {
    const fn new(pace: &Pace) -> Self {
        let before = Ask::new(max(pace.setup_ns(), pace.low_ns()), pace);
        let high = Ask::new(pace.high_ns(), pace);
        // A write counts when E falls, so the next byte's first two waits are part of this one.
        let covered_ns = before.least_ns(pace) + high.least_ns(pace);
        let left_ns = pace.with_margin(pace.byte_ns().saturating_sub(covered_ns));
        Self {
            before,
            high,
            execution: Ask::new(max(left_ns, pace.low_ns()), pace),
        }
    }
}

/// What to ask of the delay, in the unit that it counts.
#[derive(Clone, Copy)]
enum Ask {
    Us(u32),
    Ns(u32),
}

impl Ask {
    const fn new(ns: u32, pace: &Pace) -> Self {
        match pace.margin_ns() {
            1000.. => Self::Us(ns.div_ceil(1000)),
            _ => Self::Ns(ns),
        }
    }

    /// The time that is sure to pass.
    const fn least_ns(self, pace: &Pace) -> u32 {
        match self {
            Self::Us(us) => us * 1000 - pace.margin_ns(),
            Self::Ns(ns) => ns - pace.margin_ns(),
        }
    }

    #[inline]
    fn block(self, delay: &mut impl DelayNs) {
        match self {
            Self::Ns(ns) => delay.delay_ns(ns),
            // On an AVR, a call would take longer than the wait.
            Self::Us(us) if cfg!(target_arch = "avr") => delay.delay_us(us),
            Self::Us(us) => wait_us(delay, us),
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
    pub(super) fn serve<P: Fixed>(
        &mut self,
        (request, controller, mut byte): (Request, u8, u8),
        delay: &mut impl DelayNs,
    ) -> Result<(), E> {
        if request == Request::Rest {
            return self.lower_enable(true);
        }
        let waits = const { Waits::new(&P::MODULE.pace()) };
        // Other devices may share these lines, so they are set for every byte.
        self.pins.set_reading(false)?;
        self.pins.set_rs(request == Request::Data)?;
        let mut is_last = LINES == 8 || request == Request::Strobe;
        loop {
            waits.before.block(delay);
            self.pins.write_data(byte >> (8 - LINES))?;
            self.pins.set_enable(controller, true)?;
            waits.high.block(delay);
            self.pins.set_enable(controller, false)?;
            if is_last {
                break;
            }
            (byte, is_last) = (byte << 4, true);
        }
        waits.execution.block(delay);
        Ok(())
    }
}
