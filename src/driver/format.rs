//! Gathering the pieces that `write!` produces.
//!
//! Formatting hands over text in scraps, padding one space at a time. Gathered, they go out as one
//! run, and an accent joins its letter across two pieces.

use crate::charset::{Characters, Escape};

/// Room for a whole 20x4 of ASCII, with its line ends.
const CAPACITY: usize = 96;

pub(super) struct Gathered {
    text: heapless::String<CAPACITY>,
    /// Escape sequences are dropped here, since one may be longer than the buffer.
    escape: Escape,
}

impl Gathered {
    pub const fn new() -> Self {
        Self {
            text: heapless::String::new(),
            escape: Escape::Outside,
        }
    }

    /// Adds a character. Returns false if there is no room.
    pub fn push(&mut self, c: char) -> bool {
        self.escape.hides(c) || self.text.push(c).is_ok()
    }

    /// The text to send. If `more` follows, the last letter is kept back for any accent on it.
    pub fn ready(&self, more: bool) -> &str {
        match more.then(|| Characters::start_of_last(&self.text)) {
            Some(last @ 1..) => self.text.get(..last).unwrap_or(""),
            _ => &self.text,
        }
    }

    /// Drops what `ready(true)` gave.
    pub fn discard_ready(&mut self) {
        let kept = self.text.get(self.ready(true).len()..).unwrap_or("");
        self.text = kept.try_into().unwrap_or_default();
    }
}

/// One bufferful of formatted text, after the first `skip` bytes. Formatting cannot be suspended,
/// so the async driver formats longer text again for each.
#[cfg(feature = "async")]
pub(super) struct Window {
    pub skip: usize,
    pub text: Gathered,
    /// Whether text was left over.
    pub more: bool,
}

#[cfg(feature = "async")]
impl core::fmt::Write for Window {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        for c in text.chars() {
            if self.text.escape.hides(c) {
                continue;
            } else if self.skip > 0 {
                self.skip = self.skip.saturating_sub(c.len_utf8());
            } else {
                self.more = self.more || self.text.text.push(c).is_err();
            }
        }
        Ok(())
    }
}

/// Moves `escape` past a piece of text. Returns the piece without the end of any sequence that an
/// earlier piece began.
#[cfg(feature = "ufmt")]
pub(super) fn resume<'a>(escape: &mut Escape, piece: &'a str) -> &'a str {
    let mut first_shown = piece.len();
    for (at, byte) in piece.bytes().enumerate() {
        if !escape.hides(byte.into()) {
            first_shown = first_shown.min(at);
        }
    }
    piece.get(first_shown..).unwrap_or("")
}
