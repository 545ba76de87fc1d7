//! What captures call the display's pins.

use std::vec::Vec;

use crate::replay::shared::{E, E2, RS, RW, SCL, SDA};

#[derive(Clone, Copy, PartialEq)]
pub enum Target {
    Pin(usize),
    Bus,
}

/// What a lower-case spelling without punctuation stands for.
fn target(spelling: &str) -> Option<Target> {
    let stem = spelling.trim_end_matches(|c: char| c.is_ascii_digit());
    Some(match (stem, spelling.strip_prefix(stem)?) {
        ("rs" | "regsel" | "registerselect", "") => Target::Pin(RS),
        ("rw" | "rnw" | "rwn" | "readwrite", "") => Target::Pin(RW),
        ("e" | "en" | "ena" | "enable", "" | "1") => Target::Pin(E),
        ("e" | "en" | "ena" | "enable", "2") => Target::Pin(E2),
        ("sda", _) => Target::Pin(SDA),
        ("scl", _) => Target::Pin(SCL),
        ("d" | "db" | "dat" | "data", "") => Target::Bus,
        ("d" | "db" | "dat" | "data", bit) => Target::Pin(bit.parse().ok().filter(|&n| n < RS)?),
        _ => return None,
    })
}

/// The sureness of a name in which only one word matches.
pub const LOOSE: u8 = 1;

/// What a name stands for, and how surely: the higher, the surer.
pub fn recognise(name: &str) -> Option<(Target, u8)> {
    let name = name.to_lowercase();
    let words: Vec<_> = name.split(|c: char| !c.is_alphanumeric()).collect();
    let whole = words.concat();
    let bare = ["lcd", "hd44780", "display"]
        .iter()
        .find_map(|prefix| whole.strip_prefix(prefix));
    if let Some(found) = target(bare.unwrap_or(&whole)) {
        // Analysers call their channels D0, D1 and so on, so DB4 or LCD_D4 says more than D4.
        return Some((
            found,
            2 + u8::from(whole.starts_with("db")) + 2 * u8::from(bare.is_some()),
        ));
    }
    // Such as GP16_RS or "E (pin 6)"
    let mut found = words.iter().filter_map(|word| target(word));
    found
        .next()
        .filter(|_| found.next().is_none())
        .map(|found| (found, LOOSE))
}

/// Whether this is a name that an analyser gives a channel, which says nothing of what it carries.
pub fn is_default(name: &str) -> bool {
    let name = name.rsplit('.').next().unwrap_or(name).to_lowercase();
    let stem = name.trim_end_matches(|c: char| !c.is_alphabetic());
    let stems = [
        "", "a", "b", "ch", "chan", "channel", "d", "digital", "logic", "pin", "probe",
    ];
    stems.contains(&stem)
}
