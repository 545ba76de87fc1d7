//! How the small driver hands over its bytes: one at a time, for the bus to send and wait for.
//!
//! GPIO and the PCF8574 have short paths of their own, each in its `direct.rs`. Every other bus is
//! given runs from here, as the full drivers would give them.

use super::{Bus, Pace, Pause, Progress, Run};
use crate::module::{Action, Command, Wait};
use crate::Error;
use embedded_hal::delay::DelayNs;

/// What the small driver asks of a bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Request {
    Instruction,
    Data,
    /// One pulse on E, which on four lines carries only the upper half of the byte.
    Strobe,
    /// A [`rest`](Bus::rest). The byte means nothing.
    Rest,
    /// Send whatever is queued, because a wait or other code comes next. The byte means nothing.
    Finish,
}

/// Where a bus may keep bytes until they fill a transfer. It belongs to the driver, so that a bus on
/// another driver does not pay for it.
pub type Queue = heapless::Vec<u8, 16>;

/// Gathers characters into runs, and sends anything else at once.
pub(super) fn send_as_runs<B: Bus + ?Sized>(
    bus: &mut B,
    (request, controller, byte): (Request, u8, u8),
    queue: &mut Queue,
    pace: &Pace,
    delay: &mut impl DelayNs,
) -> Result<(), Error<B::Error>> {
    if request == Request::Data && queue.push(byte).is_ok() && !queue.is_full() {
        return Ok(());
    }
    let result = see_through(bus, (Command::DATA, controller), queue, pace, delay);
    queue.clear();
    result?;
    let command = match request {
        Request::Data | Request::Finish => return Ok(()),
        Request::Instruction => Command::INSTRUCTION,
        Request::Strobe => Command::new(Action::Strobe, Wait::WakeShort),
        Request::Rest => Command::new(Action::Rest, Wait::Instruction),
    };
    see_through(bus, (command, controller), &[byte], pace, delay)
}

/// Calls the bus, and waits as it asks, until it has finished every byte.
fn see_through<B: Bus + ?Sized>(
    bus: &mut B,
    (command, controller): (Command, u8),
    mut bytes: &[u8],
    pace: &Pace,
    delay: &mut impl DelayNs,
) -> Result<(), Error<B::Error>> {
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
