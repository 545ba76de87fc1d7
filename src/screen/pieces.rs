//! Putting together what `write!` hands over in pieces, such as a letter and its accent.

use core::fmt::{self, Write};

/// Room for a whole 20x4 of ASCII, with its line ends.
const CAPACITY: usize = 96;

/// Formats `args`, and passes the text to `write`: in one piece, if it fits the buffer.
#[inline(never)] // In its caller's stack frame, the buffer takes 90 bytes more flash on an AVR.
pub(super) fn write(args: fmt::Arguments<'_>, write: &mut dyn FnMut(&str)) -> fmt::Result {
    let held = heapless::String::new();
    let mut joiner = Joiner { held, write };
    let result = fmt::write(&mut joiner, args);
    (joiner.write)(&joiner.held);
    result
}

struct Joiner<'a> {
    held: heapless::String<CAPACITY>,
    write: &'a mut dyn FnMut(&str),
}

impl Write for Joiner<'_> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        if self.held.push_str(piece).is_err() {
            (self.write)(&self.held);
            self.held.clear();
            (self.write)(piece);
        }
        Ok(())
    }
}
