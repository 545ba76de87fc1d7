//! What a column's heading says.

use std::string::String;

/// A heading without its case, spaces, punctuation and unit.
pub fn plain(heading: &str) -> String {
    let name = heading.split(['[', '(']).next().unwrap_or_default();
    name.to_lowercase()
        .replace(|c: char| !c.is_alphanumeric(), "")
}

/// Each unit's symbol, name and length in nanoseconds.
pub const UNITS: [(&str, &str, f64); 5] = [
    ("s", "seconds", 1e9),
    ("ms", "milliseconds", 1e6),
    ("us", "microseconds", 1e3),
    ("ns", "nanoseconds", 1.0),
    ("ps", "picoseconds", 1e-3),
];

pub fn stated_unit_ns(heading: &str) -> Option<f64> {
    let heading = heading.to_lowercase().replace(['µ', 'μ'], "u");
    let last_word = heading
        .split(|c: char| !c.is_alphabetic())
        .rfind(|word| !word.is_empty())?;
    let mut units = UNITS.iter();
    let unit = units.find(|&&(symbol, name, _)| last_word == symbol || last_word == name);
    unit.map(|&(.., ns)| ns)
}

pub fn is_heading(heading: &str) -> bool {
    let name = plain(heading);
    let unit = |word: &str| UNITS.iter().any(|&(symbol, ..)| word == symbol);
    ["time", "timestamp", "starttime", "samples"].contains(&name.as_str())
        || name.strip_prefix("time").is_some_and(unit)
        || UNITS.iter().any(|&(_, unit, _)| name == unit)
}
