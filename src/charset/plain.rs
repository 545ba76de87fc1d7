//! Text for a fixed display, which is read without any table: each character takes one cell.

use super::{raw, Escape};

/// The cell or the line end that `c` gives, unless it is a control code or in an escape sequence.
pub(crate) fn shown(c: char, escape: &mut Escape) -> Option<char> {
    match c {
        _ if escape.hides(c) => None,
        '\t' => Some(' '),
        '\n' | '\r' | ' '..='~' => Some(c),
        ..='\u{9F}' => None,
        _ => Some(as_text(c)),
    }
}

/// Keeps text out of planes 13 and 14, where a screen's cells have raw codes and marked letters.
fn as_text(c: char) -> char {
    match c {
        raw::FIRST..='\u{EFFFF}' => char::REPLACEMENT_CHARACTER,
        _ => c,
    }
}

/// The character that stands for `c` in a cell of its own.
pub(super) fn single_cell(c: char) -> char {
    if c.is_control() {
        ' '
    } else {
        as_text(c)
    }
}
