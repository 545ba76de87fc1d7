//! Recognising a start-up or an address that a stuck line disguises.

use std::vec::Vec;

use crate::replay::decode::reading::Reading;
use crate::replay::decode::start_up;
use crate::replay::decode::start_up::ALL_LINES;
use crate::replay::decode::strobe::Strobe;
use crate::replay::decode::study::Study;

pub const D7: usize = 7;

/// The data lines that are the same at every strobe, as a set.
pub fn still_lines(strobes: &[Strobe]) -> u8 {
    let pairs = strobes.windows(2);
    !pairs.fold(0, |moved, pair| moved | (pair[0].data ^ pair[1].data))
}

/// Whether the opening would be a start-up if RS were not high throughout.
pub fn starts_up_as_data(study: &Study) -> bool {
    let strobes = &study.strobes[study.reading().boots.into()..];
    let lowered = strobes.iter().map(|&it| Strobe { rs: false, ..it });
    let reading = Reading::of(&lowered.collect::<Vec<_>>(), study.wide);
    strobes.iter().all(|it| it.rs) && reading.start_up.is_some() && reading.oddities.switches_on
}

/// Whether the opening is a wake-up and then text, on the lines that move at all.
pub fn wakes_on_other_lines(study: &Study) -> bool {
    let strobes = &study.strobes[study.reading().boots.into()..];
    let found = start_up::find(strobes, !study.wide, ALL_LINES & !still_lines(strobes));
    found.is_some_and(|it| it.wakes) && strobes.iter().filter(|it| it.is_data()).count() >= 2
}

/// Whether an 8-bit bus has D7 low, and its only nonsense is addresses that have lost that bit.
pub fn has_lost_its_addresses(study: &Study) -> bool {
    let mend = |&it: &Strobe| match it.data {
        0x00 | 0x40.. if it.is_instruction() => Strobe {
            data: it.data | 1 << D7,
            ..it
        },
        _ => it,
    };
    let mended: Vec<_> = study.strobes.iter().map(mend).collect();
    let reading = study.reading();
    let low = study.strobes.iter().all(|it| it.data >> D7 == 0);
    let (now, then) = (reading.oddities, Reading::of(&mended, true).oddities);
    // An address without D7 is one in glyph memory, where text is out of place.
    let has_stray_text = now.odd_text >= then.odd_text + 2;
    low && !reading.four_bit && (now.senseless > 0 || has_stray_text) && then.senseless == 0
}

/// Whether an 8-bit bus is wired as it is named, but for a line or two that never move.
pub fn disguises_eight_lines(study: &Study) -> bool {
    let still = still_lines(&study.strobes[study.reading().boots.into()..]);
    study.wide && matches!(still.count_ones(), 1 | 2) && wakes_on_other_lines(study)
}

/// Whether the opening holds a start-up that a stuck line disguises.
pub fn hides_start_up(study: &Study) -> bool {
    starts_up_as_data(study) || wakes_on_other_lines(study)
}

/// Whether a wiring that has a still line is right about the others.
pub fn looks_stuck(study: &Study) -> bool {
    let reading = study.reading();
    if reading.oddities.data_bytes == 0 {
        return reading.start_up.is_some_and(|it| it.wakes) && reading.oddities.switches_on;
    }
    // A true RS changes only between bytes. Either end of the opening may be ragged.
    let runs: Vec<_> = study.strobes.chunk_by(Strobe::is_like).collect();
    let mut inner = runs.iter().rev().skip(1).rev().skip(2);
    hides_start_up(study) && inner.all(|run| run.len() % 2 == 0)
}
