//! Choosing among a capture's signals, by their names and the user's mappings.

pub mod channels;
mod claim;
pub mod combine;
mod feed;
mod follow;
pub mod matcher;
pub mod names;
