//! The signals that a capture declares.

use std::{format, string::String};

use vcd::{IdCode, ReferenceIndex};

/// How a file's samples refer to a signal.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Code {
    Vcd(IdCode),
    /// A column of CSV, or a bit of sigrok's samples.
    #[cfg(feature = "replay")]
    Position(usize),
}

#[cfg(feature = "replay")]
impl Code {
    pub fn position(self) -> Option<usize> {
        match self {
            Self::Position(position) => Some(position),
            Self::Vcd(_) => None,
        }
    }
}

/// One bit of a signal in the capture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Source {
    pub code: Code,
    /// Counted from the right of the signal's value.
    pub bit: u32,
}

/// A signal as the capture declares it.
#[derive(Clone)]
pub struct Signal {
    /// Its scopes and name, joined by dots, without an index.
    pub path: String,
    pub name: String,
    /// How many scopes it is in.
    pub depth: usize,
    pub code: Code,
    pub width: u32,
    /// The indices of its leftmost and rightmost bits.
    pub range: Option<(i64, i64)>,
}

impl Signal {
    pub fn new(
        scopes: &[String],
        name: &str,
        index: Option<ReferenceIndex>,
        code: Code,
        width: u32,
    ) -> Self {
        let (name, attached) = split_index(name);
        let range = index.or(attached).map(|index| match index {
            ReferenceIndex::BitSelect(bit) => (bit.into(), bit.into()),
            ReferenceIndex::Range(left, right) => (left.into(), right.into()),
        });
        let path = scopes
            .iter()
            .map(|scope| format!("{scope}."))
            .collect::<String>()
            + name;
        Self {
            path,
            name: name.into(),
            depth: scopes.len(),
            code,
            width,
            range,
        }
    }

    /// A channel of an analyser. Its spaces become underscores, so that a shell needs no quotes.
    #[cfg(feature = "replay")]
    pub fn channel(name: &str, position: usize) -> Self {
        let name = name
            .split_whitespace()
            .collect::<std::vec::Vec<_>>()
            .join("_");
        Self::new(&[], &name, None, Code::Position(position), 1)
    }

    /// Its path up to its name.
    pub fn scope(&self) -> &str {
        self.path.strip_suffix(&self.name).unwrap_or_default()
    }

    pub fn source(&self, index: i64) -> Option<Source> {
        let (left, right) = self.range.unwrap_or((i64::from(self.width) - 1, 0));
        let bit = u32::try_from(if left >= right {
            index - right
        } else {
            right - index
        })
        .ok()?;
        (bit < self.width).then_some(Source {
            code: self.code,
            bit,
        })
    }
}

pub fn split_index(name: &str) -> (&str, Option<ReferenceIndex>) {
    let parts = name.rfind('[').map(|at| name.split_at(at));
    let parsed = parts.and_then(|(name, index)| Some((name, Some(index.parse().ok()?))));
    parsed.unwrap_or((name, None))
}
