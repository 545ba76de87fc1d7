//! Why a capture could not be replayed.

use core::fmt;
use std::{io, string::String};

use crate::sim::glass::printable;

/// Why a capture could not be replayed. The message is safe to print to a terminal.
#[derive(Debug)]
pub struct ReplayError {
    line: Option<u64>,
    message: String,
    source: Option<io::Error>,
}

impl ReplayError {
    pub(crate) fn new(message: &str) -> Self {
        Self {
            line: None,
            message: printable(message),
            source: None,
        }
    }

    pub(crate) fn at(line: u64, message: &str) -> Self {
        Self {
            line: Some(line),
            ..Self::new(message)
        }
    }

    /// An error from the parser, or from the reader beneath it.
    pub(crate) fn reading(line: u64, error: io::Error) -> Self {
        let inner = error.get_ref();
        if let Some(own) = inner.and_then(|inner| inner.downcast_ref::<Self>()) {
            return Self {
                line: own.line,
                ..Self::new(&own.message)
            };
        }
        if let Some(parse) = inner.and_then(|inner| inner.downcast_ref::<vcd::ParseError>()) {
            return Self::at(line, &std::format!("not valid VCD: {}", parse.kind()));
        }
        if error.kind() == io::ErrorKind::UnexpectedEof {
            return Self::at(line, "the file ends in the middle of a command");
        }
        let described = Self::new(&std::format!("cannot read: {error}"));
        Self {
            source: Some(error),
            ..described
        }
    }

    /// An error from the reader, outside any line.
    pub(crate) fn cannot_read(error: io::Error) -> Self {
        Self::reading(1, error)
    }

    /// The line of the file that is at fault, from 1.
    #[must_use]
    pub fn line(&self) -> Option<u64> {
        self.line
    }
}

impl fmt::Display for ReplayError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        f.write_str(&self.message)
    }
}

impl core::error::Error for ReplayError {
    fn source(&self) -> Option<&(dyn core::error::Error + 'static)> {
        self.source.as_ref().map(|error| error as _)
    }
}
