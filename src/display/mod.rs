//! Any of the drivers, for code that should not know which.

#[cfg(feature = "async")]
mod asynch;
mod blocking;

#[cfg(feature = "async")]
pub use asynch::AsyncTextDisplay;
pub use blocking::TextDisplay;
