//! A sigrok session (`.sr`), of version 1 or 2.

mod archive;
mod metadata;
mod session;

pub use session::{in_memory, open};
