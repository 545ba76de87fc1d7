//! The text of a build error. Public only for the macros' sake.

// Only the compiler runs this file, so a bad index would be a build error.
#![allow(clippy::indexing_slicing)]

/// A complaint that is put together at compile time, where there is no `format!`.
#[derive(Debug)]
pub struct Message {
    utf8: [u8; 160],
    len: usize,
}

impl Message {
    pub(crate) const fn new(text: &str) -> Self {
        let (utf8, len) = ([0; 160], 0);
        Self { utf8, len }.then(text)
    }

    pub(crate) const fn then(mut self, text: &str) -> Self {
        let mut bytes = text.as_bytes();
        while let [byte, rest @ ..] = bytes {
            self.utf8[self.len] = *byte;
            self.len += 1;
            bytes = rest;
        }
        self
    }

    /// Adds a character and its code point.
    pub(crate) const fn then_character(mut self, c: char) -> Self {
        self = self.then("`");
        if c >= ' ' {
            self = self.then(c.encode_utf8(&mut [0; 4]));
        }
        self.then("` (U+").then_digits(c as u32, 16, 4).then(")")
    }

    pub(crate) const fn then_number(self, number: u8) -> Self {
        self.then_digits(number as u32, 10, 1)
    }

    const fn then_digits(mut self, number: u32, base: u32, fewest: u32) -> Self {
        if number >= base || fewest > 1 {
            self = self.then_digits(number / base, base, fewest.saturating_sub(1));
        }
        let digit = b"0123456789ABCDEF"[(number % base) as usize] as char;
        self.then(digit.encode_utf8(&mut [0; 4]))
    }

    /// The whole complaint.
    pub const fn message(&self) -> &str {
        match core::str::from_utf8(self.utf8.split_at(self.len).0) {
            Ok(message) => message,
            Err(_) => "",
        }
    }
}
