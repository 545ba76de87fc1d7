//! Seeing a write through, waits and all, for the small driver.
//!
//! GPIO and the PCF8574 have short paths of their own, in their `direct.rs`. Every other bus is
//! handed runs from here, as the full drivers would hand them.

use super::{Bus, Pace, Pause, Progress, Run};
use crate::module::{Action, Command, Wait};
use crate::Error;
use embedded_hal::delay::DelayNs;

/// What some bytes are to the controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sending {
    Instruction,
    Data,
    /// One pulse on E, which on four lines carries only the upper half of the byte.
    Strobe,
    /// Nothing: the bus is to [rest](Bus::rest), and ignores its one byte.
    Rest,
}

/// Calls the bus, and waits as it asks, until it has finished every byte.
pub(super) fn write<B: Bus + ?Sized>(
    bus: &mut B,
    (sending, controller): (Sending, u8),
    mut bytes: &[u8],
    pace: &Pace,
    delay: &mut impl DelayNs,
) -> Result<(), Error<B::Error>> {
    let command = match sending {
        Sending::Instruction => Command::INSTRUCTION,
        Sending::Data => Command::DATA,
        Sending::Strobe => Command::new(Action::Strobe, Wait::WakeShort),
        Sending::Rest => Command::new(Action::Rest, Wait::Instruction),
    };
    let mut attempt = 0;
    while !bytes.is_empty() {
        let mut run = Run::of(command, bytes, pace);
        (run.controller, run.attempt) = (controller, attempt);
        let Progress {
            finished, wait_ns, ..
        } = match command.action {
            Action::Rest => bus.rest(&run),
            _ => bus.write(&run, delay),
        }?;
        attempt = match finished {
            0 => attempt.checked_add(1).ok_or(Error::Timeout)?,
            _ => 0,
        };
        bytes = bytes.get(finished.into()..).unwrap_or(&[]);
        if wait_ns != 0 {
            Pause::new(wait_ns, pace).block(delay);
        }
    }
    Ok(())
}

/// One copy of the HAL's delay loop serves every wait.
#[inline(never)]
pub(crate) fn wait_us(delay: &mut impl DelayNs, us: u32) {
    delay.delay_us(us);
}
