//! Choosing among a capture's signals, by their names and the user's mappings.

pub mod channels;
pub mod feed;
pub mod matcher;
pub mod names;
