//! The drivers' public methods, by subject.
//!
//! Each file has the blocking, the async and the polled form of its methods. Most name only a change
//! to the state, and a job if they have bytes to write. Those for `write!`, numbers, the backlight and
//! the polled flush have some logic of their own.

// The documentation lists the methods in this order.
mod start;

mod text;

mod number;

mod write_fmt;

mod flush;

mod glyphs;

mod modes;

mod light;

mod color;

mod spare_pins;

mod raw;

mod reads;

/// The names that nearly every file here uses.
mod prelude {
    pub(crate) use crate::bus::Bus;
    pub(in crate::driver) use crate::driver::polled::Call;
    pub(crate) use crate::protocol::{NoJob, State};
    pub(crate) use crate::{Error, Hd44780, Hd44780Polled};
    pub(crate) use embedded_hal::delay::DelayNs;

    #[cfg(feature = "async")]
    pub(crate) use crate::{bus::AsyncBus, Hd44780Async};
    #[cfg(feature = "async")]
    pub(crate) use embedded_hal_async::delay::DelayNs as AsyncDelayNs;

    /// The change of a call that has only a job.
    pub(crate) fn no_change<E>(_: &mut State) -> Result<(), Error<E>> {
        Ok(())
    }
}
