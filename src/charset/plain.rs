//! Text for a fixed display, which is read without any table: each character takes one cell.

use super::{raw, Escape};

/// The cell or the line end that `c` gives, unless it is a control code or in an escape sequence.
pub(crate) fn shown(c: char, escape: &mut Escape) -> Option<char> {
    match c {
        _ if escape.hides(c) => None,
        '\n' | '\r' => Some(c),
        '\t' => Some(' '),
        _ => Some(c).filter(|c| !c.is_control()),
    }
}

/// Keeps text from being taken for a raw code in a screen's cell.
pub(super) fn as_text(c: char) -> char {
    raw::unless_code(c).unwrap_or(char::REPLACEMENT_CHARACTER)
}

/// The character that stands for `c` in a cell of its own.
pub(super) fn single_cell(c: char) -> char {
    if c.is_control() {
        ' '
    } else {
        as_text(c)
    }
}
