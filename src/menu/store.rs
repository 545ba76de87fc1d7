//! Strings and byte buffers, as places to keep a text.

use core::{fmt, ops::Deref};

/// Where [`Ui::text`](super::Ui::text) keeps what the user enters. This trait is sealed.
///
/// It is implemented for string types, such as `heapless::String` of any version, and for `[u8]`.
/// Bytes hold UTF-8, followed by zeros if it is shorter than they are.
#[diagnostic::on_unimplemented(note = "pass a byte array as a slice: `&mut bytes[..]`")]
pub trait Text: Store {}

pub trait Store {
    fn stored(&self) -> &str;

    /// Whether a text of this many bytes would fit.
    fn would_hold(&self, bytes: usize) -> bool;

    /// Keeps the first `kept` bytes, and adds as many characters of `added` as fit.
    fn splice(&mut self, kept: usize, added: &str);
}

/// Every start of `text` that ends between characters, from the whole text down.
pub(super) fn starts(text: &str) -> impl Iterator<Item = &str> {
    (0..text.len() + 1).rev().filter_map(|end| text.get(..end))
}

impl<S: Default + Deref<Target = str> + fmt::Write> Text for S {}

// No standard trait tells a string's capacity or shortens it, so both are done on a spare one.
impl<S: Default + Deref<Target = str> + fmt::Write> Store for S {
    fn stored(&self) -> &str {
        self
    }

    #[inline(never)]
    fn would_hold(&self, bytes: usize) -> bool {
        let mut spare = S::default();
        (0..bytes).all(|_| spare.write_str(" ").is_ok())
    }

    #[inline(never)]
    fn splice(&mut self, kept: usize, added: &str) {
        let mut spare = S::default();
        for part in [self.get(..kept).unwrap_or(""), added] {
            starts(part).find(|start| spare.write_str(start).is_ok());
        }
        *self = spare;
    }
}

impl Text for [u8] {}

impl Store for [u8] {
    fn stored(&self) -> &str {
        let before_zero = self.split(|&byte| byte == 0).next().unwrap_or(&[]);
        let first_chunk = before_zero.utf8_chunks().next();
        first_chunk.map_or("", |chunk| chunk.valid())
    }

    fn would_hold(&self, bytes: usize) -> bool {
        bytes <= self.len()
    }

    fn splice(&mut self, kept: usize, added: &str) {
        let rest = self.get_mut(kept..).unwrap_or(&mut []);
        let fitting = starts(added).find(|start| start.len() <= rest.len());
        let mut bytes = fitting.unwrap_or("").bytes();
        rest.fill_with(|| bytes.next().unwrap_or(0));
    }
}
