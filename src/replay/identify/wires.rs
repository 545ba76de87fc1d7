//! Finding SDA and SCL among the channels.

use crate::replay::decode::i2c::Decoder;
use crate::replay::shared::{changing, Sample, Wiring, SCL, SDA};

/// Bounds the search for the two wires.
const MAX_CHANNELS: usize = 16;

/// The two channels that decode best as I²C, keeping those in `fixed`.
pub fn find_wires(opening: &[Sample], fixed: &Wiring) -> Option<Wiring> {
    let mut channels = changing(opening);
    channels.truncate(MAX_CHANNELS);
    let choices = |wire: usize| fixed.0[wire].map_or(channels.clone(), |it| [it].into());
    let mut best = (0, None);
    for sda in choices(SDA) {
        for scl in choices(SCL).into_iter().filter(|&scl| scl != sda) {
            let wires = Wiring::default().with(SDA, sda).with(SCL, scl);
            let mut decoder = Decoder::new(&wires);
            opening.iter().for_each(|sample| _ = decoder.see(sample));
            let score = decoder.score();
            if score > best.0 {
                best = (score, Some(wires));
            }
        }
    }
    best.1
}
