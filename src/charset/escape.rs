//! Recognising a terminal's escape sequences (ECMA-48), so that they can be dropped whole.

const ESC: char = '\x1B';
const STRING_TERMINATOR: char = '\u{9C}';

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
    /// up to a bell, `ESC \` or U+009C.
    String,
}

impl Escape {
    /// Moves past `c`, and returns whether it is part of a sequence. A character that cannot be part
    /// of one, such as a line end, breaks the sequence off. A bell or U+009C is not counted as part
    /// of the string that it ends, since a control code shows nothing anyway.
    pub(crate) fn hides(&mut self, c: char) -> bool {
        use Escape::*;
        *self = match core::mem::replace(self, Outside) {
            _ if c == ESC => Begun,
            Outside => return false,
            _ if c < ' ' || c == STRING_TERMINATOR => return false,
            String => String,
            _ if c > '~' => return false,
            Control if c < '@' => Control,
            _ if c < '0' => Short,
            Begun if c == '[' => Control,
            Begun if matches!(c, 'P' | 'X' | ']'..='_') => String,
            _ => Outside,
        };
        true
    }
}
