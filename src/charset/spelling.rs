//! The cells that show one character.

use super::utf8::take;

/// Half-width katakana are this plus a byte.
pub(super) const HALF_WIDTH: u16 = 0xFF00;

/// Up to three cells, all below U+10000.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(align(4))] // Copied as one word. A Cortex-M0 would link 600 bytes of `memcpy`.
pub struct Spelling {
    /// Zero if there is no cell.
    first: u16,
    pub(super) rest: Rest,
}

/// The cells after the first. Each is in Latin-1 or is a half-width voicing mark, so its low byte
/// names it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Rest([u8; 2]);

impl Spelling {
    pub(super) const NONE: Self = Self::new(0, 0);

    pub(super) const fn new(first: u16, second: u8) -> Self {
        let rest = Rest([second, 0]);
        Self { first, rest }
    }

    /// For the compiler.
    #[allow(clippy::indexing_slicing)] // A fourth cell is a build error.
    pub(super) const fn of(text: &str) -> Self {
        let (mut cells, mut len, mut at) = ([0; 3], 0, 0);
        while let Some(c) = take(text, &mut at) {
            cells[len] = c as u16;
            len += 1;
        }
        Self {
            first: cells[0],
            rest: Rest([cells[1] as u8, cells[2] as u8]),
        }
    }

    #[inline(never)] // Three copies take 60 bytes more on a Cortex-M0.
    pub(super) const fn first(self) -> Option<char> {
        match self.first {
            0 => None,
            cell => char::from_u32(cell as u32),
        }
    }

    /// This stand-in for `c`, kept from running into a digit before it: `1½` must not read as
    /// `11/2`, nor `10⁶` as `106`.
    pub(super) fn after_digit(self, c: char) -> Self {
        match u8::try_from(self.first) {
            Ok(digit @ b'0'..=b'9') if self.rest.is_empty() => Self::new(b'^'.into(), digit),
            // The fraction comes round again after the space.
            Ok(b'0'..=b'9') => Self::new(b' '.into(), c as u8),
            _ => self,
        }
    }

    /// Whether there is exactly one cell.
    pub(super) const fn is_single(self) -> bool {
        self.first != 0 && self.rest.is_empty()
    }
}

impl Rest {
    pub(super) const NONE: Self = Self([0; 2]);

    pub(super) const fn is_empty(self) -> bool {
        self.0[0] == 0
    }

    /// Takes off the next cell.
    pub(super) const fn pop(&mut self) -> Option<char> {
        let [next, last] = self.0;
        self.0 = [last, 0];
        match next {
            0 => None,
            0x9E | 0x9F => char::from_u32(HALF_WIDTH as u32 + next as u32),
            _ => Some(next as char),
        }
    }
}
