//! Recognising a terminal's escape sequences (ECMA-48), so that they can be dropped whole.

const ESC: u8 = 0x1B;
const BELL: u8 = 0x07;

/// How far into an escape sequence a text is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Escape {
    #[default]
    Outside,
    /// Just after ESC.
    Begun,
    /// As in `ESC ( B`.
    Short,
    /// As in the colour `ESC [ 3 2 m`.
    Control,
    /// A control string, such as a window's title or a link: ESC and one of `] P X ^ _`, then text
    /// up to a bell or `ESC \`.
    String,
}

impl Escape {
    /// Moves past `c`, and returns whether it is part of a sequence. A character that cannot be part
    /// of one, such as a line end, breaks the sequence off.
    pub(crate) fn hides(&mut self, c: char) -> bool {
        use Escape::*;
        let next = match (*self, u8::try_from(c).unwrap_or(u8::MAX)) {
            (_, ESC) => Some(Begun),
            (Begun, b'[') | (Control, b' '..=b'?') => Some(Control),
            (Begun, b']' | b'P' | b'X' | b'^' | b'_') | (String, b' '..) => Some(String),
            (Begun | Short, b' '..=b'/') => Some(Short),
            (Begun | Short | Control, b'0'..=b'~') | (String, BELL) => Some(Outside),
            _ => None,
        };
        *self = next.unwrap_or(Outside);
        next.is_some()
    }
}
