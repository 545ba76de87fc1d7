//! The three full drivers. Each is a short loop that joins `protocol` to `bus`, waits in its own
//! way, and has its own way to abandon a call. Their public methods are in `methods`, by subject.

#[cfg(feature = "async")]
mod asynch;
mod blocking;
mod format;
mod methods;
mod parts;
mod polled;

#[cfg(feature = "async")]
pub use asynch::Hd44780Async;
pub use blocking::Hd44780;
pub use polled::Hd44780Polled;
