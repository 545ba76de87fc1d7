//! What a replay found, for a program and in words.

mod summary;
mod text;

pub use summary::Report;
