//! What a reader makes of a file.

use std::{boxed::Box, vec::Vec};

use super::remarks::Remarks;
use super::sampling::Clues;
use super::signal::{Signal, Source};
use crate::replay::shared::{ReplayError, Sample};

/// Is told of each signal that a file declares.
pub type Declare<'a> = &'a mut dyn FnMut(Signal);

/// The bits that a reader is to follow. A bit's place in the list is its channel.
#[derive(Default)]
pub struct Selection {
    pub sources: Vec<Source>,
    /// The channels that are named like E or E2, as a set.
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
    fn next_sample(
        &mut self,
        selection: &Selection,
        remarks: &mut Remarks,
    ) -> Result<Option<Sample>, ReplayError>;
}

/// A file of I²C that an analyser has already decoded.
#[cfg(feature = "replay")]
pub trait Transfers {
    fn next_event(
        &mut self,
        remarks: &mut Remarks,
    ) -> Result<Option<crate::replay::shared::Event>, ReplayError>;
}

/// The levels of some channels over time.
pub struct Capture<'a> {
    pub levels: Box<dyn Levels + 'a>,
    pub clues: Clues,
    pub remarks: Remarks,
}

pub enum Input<'a> {
    Levels(Capture<'a>),
    #[cfg(feature = "replay")]
    Transfers(Box<dyn Transfers + 'a>, Remarks),
}
