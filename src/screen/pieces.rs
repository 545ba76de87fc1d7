//! Putting together what `write!` hands over in pieces, such as a letter and its accent.

use core::fmt::{self, Write};

/// Room for a whole 20x4 of ASCII, with its line ends.
const CAPACITY: usize = 96;

/// Formats `args`, and passes the text to `sink`: in one piece, if it fits the buffer.
#[inline(never)] // In its caller's stack frame, the buffer takes 90 bytes more flash on an AVR.
pub(super) fn write(args: fmt::Arguments<'_>, sink: &mut dyn Sink) -> fmt::Result {
    let held = heapless::String::new();
    let mut joiner = Joiner { held, sink };
    let result = fmt::write(&mut joiner, args);
    joiner.sink.take(&joiner.held);
    result
}

/// A `dyn FnMut` would link a second copy of the closure, for `FnOnce`.
pub(super) trait Sink {
    fn take(&mut self, text: &str);
}

impl<F: FnMut(&str)> Sink for F {
    fn take(&mut self, text: &str) {
        self(text);
    }
}

struct Joiner<'a> {
    held: heapless::String<CAPACITY>,
    sink: &'a mut dyn Sink,
}

impl Write for Joiner<'_> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        if self.held.push_str(piece).is_err() {
            self.sink.take(&self.held);
            self.held.clear();
            self.sink.take(piece);
        }
        Ok(())
    }
}
