//! Marking the cells whose text had to be changed as it was drawn, as `œ` is to `oe`.
//!
//! They look like any other ASCII to the flush, and `Screen::inexact_cells` must count them. Only
//! a build with the simulator marks them, so firmware pays nothing.

/// A marked character is moved to plane 14, of which clean text holds nothing.
const PLANE: u32 = 0xE0000;
const IN_PLANE: u32 = 0xFFFF;

/// Marks a letter, or a dot of `…`. Digits and spaces stay as they are, since widgets look for them.
pub(super) fn mark(c: char) -> char {
    match u16::try_from(c) {
        Ok(number) if c == '.' || c.is_alphabetic() => {
            char::from_u32(PLANE + u32::from(number)).unwrap_or(c)
        }
        _ => c,
    }
}

/// `c` without any mark.
pub(crate) fn unmarked(c: char) -> char {
    let number = u32::from(c);
    match cfg!(feature = "sim") && number & !IN_PLANE == PLANE {
        true => char::from_u32(number & IN_PLANE).unwrap_or(c),
        false => c,
    }
}
