//! A signal's claim to be one or more of the display's pins.

use core::cmp::Reverse;
use std::{string::String, vec::Vec};

use super::names::{Meaning, Target};
use crate::replay::read::signal::{Signal, Source};

/// Surer than any spelling.
pub const MAPPED: u8 = 100;

pub struct Claim {
    pub signal: Signal,
    pub meaning: Meaning,
    /// Each pin, with the bit that would feed it.
    pub pins: Vec<(usize, Source)>,
}

impl Claim {
    /// That of a vector whose name says nothing, but whose width is that of a data bus.
    pub fn of_vector(signal: &Signal) -> Option<Self> {
        matches!(signal.width, 4 | 8).then(|| Self {
            signal: signal.clone(),
            meaning: Meaning {
                target: Target::Bus,
                sureness: 0,
                family: String::new(),
                is_common: true,
            },
            pins: signal.feeding(Target::Bus),
        })
    }

    pub fn source(&self, pin: usize) -> Option<Source> {
        self.pins.iter().find(|it| it.0 == pin).map(|it| it.1)
    }

    pub fn is_mapped(&self) -> bool {
        self.meaning.sureness >= MAPPED
    }

    pub fn is_beside(&self, other: &Self) -> bool {
        self.signal.scope() == other.signal.scope()
    }

    pub fn is_named_like(&self, other: &Self) -> bool {
        !self.meaning.family.is_empty() && self.meaning.family == other.meaning.family
    }

    /// Whether there is nothing to be said for this claim, given the other.
    pub fn yields_to(&self, other: &Self) -> bool {
        if !self
            .pins
            .iter()
            .all(|&(pin, _)| other.source(pin).is_some())
        {
            return false;
        }
        let is_mapped_closer = self.is_mapped() && self.meaning.sureness < other.meaning.sureness;
        let is_inner_copy = !self.meaning.is_common
            && self.meaning.sureness <= other.meaning.sureness
            && other.signal.encloses(&self.signal);
        is_mapped_closer || is_inner_copy
    }

    /// Whether the names alone tie this signal to the enable.
    pub fn belongs_with(&self, enable: &Self) -> bool {
        let is_near = self.is_beside(enable) || self.is_named_like(enable);
        !self.meaning.is_common || (is_near && self.meaning.sureness > 0)
    }

    /// How well it goes with the enable, if there is one: the higher, the better.
    pub fn closeness(&self, enable: Option<&Self>) -> impl Ord {
        let kinship = enable.map(|it| (self.is_beside(it), self.is_named_like(it)));
        let sureness = self.meaning.sureness;
        (
            self.is_mapped(),
            sureness > 0,
            kinship,
            sureness,
            Reverse(self.signal.depth),
        )
    }
}
