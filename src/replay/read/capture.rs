//! What a reader makes of a file.

use std::{boxed::Box, string::String, vec::Vec};

use super::sampling::Clues;
use super::signal::{Signal, Source};
use crate::replay::shared::{ReplayError, Sample};

/// Is told of each signal that a file declares.
pub type Declare<'a> = &'a mut dyn FnMut(Signal);

/// The bits that a reader is to follow. A bit's place in the list is its channel.
#[derive(Default)]
pub struct Selection {
    pub sources: Vec<Source>,
    /// The channels that are known to be the display's, as a set.
    pub pins: u64,
    /// Those of them that are E or E2.
    pub enables: u64,
}

impl Selection {
    /// For each channel of a format other than VCD, its column or bit.
    #[cfg(feature = "replay")]
    pub fn positions(&self) -> impl Iterator<Item = usize> + '_ {
        self.sources.iter().filter_map(|it| it.code.position())
    }
}

/// A file of levels whose header has been read.
pub trait Levels {
    fn next_sample(&mut self, selection: &Selection) -> Result<Option<Sample>, ReplayError>;
}

/// The levels of some channels over time.
pub struct Capture<'a> {
    pub levels: Box<dyn Levels + 'a>,
    pub clues: Clues,
    /// What the user should know of how the file was read.
    pub facts: Vec<String>,
}

pub enum Input<'a> {
    Levels(Capture<'a>),
    /// I²C that an analyser has already decoded.
    #[cfg(feature = "replay")]
    Transfers(crate::replay::shared::Events<'a>, Vec<String>),
}
