//! Unicode text to character codes: ROM tables, stand-ins and fonts.
//!
//! A display shows the characters in its controller's [`Rom`], and eight more that are sent to it as
//! bitmaps. A [`Screen`](crate::Screen) takes those from a [`Font`]. Any other character is shown by
//! a *stand-in*, the nearest thing that the ROM has: `e` for `é`, or `TM` for `™`.
//!
//! [`codes!`](crate::codes!) translates text at compile time, for chips with little flash.

// `Characters` cleans a text. `Codes` turns that into ROM codes for the drivers. `Cells` turns it
// into a screen's cells, and `Fonts::appearance` says how the flush can show each of those.

mod accent;
mod alphabet;
pub(crate) mod altered;
mod appearance;
mod capitals;
mod cells;
mod characters;
mod codes;
#[doc(hidden)]
pub mod draft;
mod escape;
mod fold;
pub mod font;
mod glyph;
#[doc(hidden)]
pub mod listing;
#[doc(hidden)]
pub mod literal;
mod macros;
#[doc(hidden)]
pub mod message;
#[doc(hidden)]
pub mod picture;
pub(crate) mod plain;
pub(crate) mod raw;
#[doc(hidden)]
pub mod repertoire;
pub mod rom;
mod spelling;
pub(crate) mod stored;
mod table;
#[cfg(test)]
mod tests;
mod unicode;
pub(crate) mod utf8;

pub(crate) use alphabet::capital;
pub(crate) use appearance::{single_cell, Appearance, Fonts, Need, TextSupport};
pub(crate) use cells::Cells;
pub(crate) use characters::{Characters, TextPosition};
pub(crate) use codes::{Codes, Printed};
pub(crate) use escape::Escape;
pub(crate) use glyph::GlyphRef;
pub use glyph::{Font, Glyph};
pub use rom::Rom;
