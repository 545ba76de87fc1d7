//! Putting together what `write!` hands over in pieces, such as a letter and its accent.

use crate::charset::{joins, utf8};
use core::fmt::{self, Write};

/// Room for a letter and six accents. It is also a whole number of flags, so that none is split.
const CAPACITY: usize = 16;
const LONGEST_CHAR: usize = 4;

/// Formats `args`, and passes `write` each character together with whatever joins it.
pub(super) fn write(args: fmt::Arguments<'_>, write: &mut dyn FnMut(&str)) -> fmt::Result {
    let mut joiner = Joiner {
        held: heapless::String::new(),
        last: ' ',
        write,
    };
    let result = fmt::write(&mut joiner, args);
    (joiner.write)(&joiner.held);
    result
}

struct Joiner<'a> {
    held: heapless::String<CAPACITY>,
    last: char,
    write: &'a mut dyn FnMut(&str),
}

impl Write for Joiner<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let mut at = 0;
        while let Some(c) = utf8::take(text, &mut at) {
            self.write_char(c)?;
        }
        Ok(())
    }

    fn write_char(&mut self, c: char) -> fmt::Result {
        if !joins(self.last, c) || self.held.len() > CAPACITY - LONGEST_CHAR {
            (self.write)(&self.held);
            self.held.clear();
        }
        self.last = c;
        self.held.push(c).map_err(|()| fmt::Error)
    }
}
