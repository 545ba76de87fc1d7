//! What is settled from a capture's opening, before it is played.

use std::vec::Vec;

use super::reading::Reading;
use super::strobe;
use super::strobe::Strobe;
use crate::replay::shared::{changing, Sample, Wiring, D4};

/// The opening, read under one wiring.
pub struct Study {
    pub wiring: Wiring,
    /// Whether D0 to D3 are recorded and carry anything.
    pub wide: bool,
    /// The first strobes of E.
    pub strobes: Vec<Strobe>,
    /// For E and for E2.
    pub readings: [Reading; 2],
}

impl Study {
    pub fn new(opening: &[Sample], wiring: Wiring) -> Self {
        let changing = changing(opening);
        let mut lower = wiring.0[..D4].iter().flatten();
        let wide = wiring.has_eight_data_lines() && lower.any(|it| changing.contains(it));
        Self::of_strobes(wiring, wide, strobe::of_each_enable(opening, &wiring))
    }

    pub fn of_strobes(wiring: Wiring, wide: bool, strobes: [Vec<Strobe>; 2]) -> Self {
        let readings = strobes.each_ref().map(|it| Reading::of(it, wide));
        let [strobes, _] = strobes;
        Self {
            wiring,
            wide,
            strobes,
            readings,
        }
    }

    pub fn reading(&self) -> &Reading {
        &self.readings[0]
    }
}
