//! What a column's heading says.

use std::{string::String, vec::Vec};

/// A heading without its case, spaces, punctuation and unit.
pub fn plain(heading: &str) -> String {
    let name = heading.split(['[', '(']).next().unwrap_or_default();
    name.to_lowercase()
        .replace(|c: char| !c.is_alphanumeric(), "")
}

/// What a heading has in brackets.
pub fn bracketed(heading: &str) -> impl Iterator<Item = &str> {
    let opened = heading.split(['[', '(']).skip(1);
    let closed = opened.filter_map(|it| it.split([']', ')']).next());
    closed.map(str::trim).filter(|it| !it.is_empty())
}

/// The unit of a column of times, as its heading has it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    Nanoseconds(f64),
    Samples,
    Unstated,
    Unknown,
}

/// The symbol and the name of each prefix of a second, and its length in nanoseconds.
pub const PREFIXES: [(&str, &str, f64); 6] = [
    ("", "", 1e9),
    ("m", "milli", 1e6),
    ("u", "micro", 1e3),
    ("n", "nano", 1.0),
    ("p", "pico", 1e-3),
    ("f", "femto", 1e-6),
];

pub fn unit(spelling: &str) -> Option<Unit> {
    let spelling = spelling.to_lowercase().replace(['µ', 'μ'], "u");
    let spelling = spelling.trim_end_matches('.');
    if matches!(spelling, "sample" | "samples") {
        return Some(Unit::Samples);
    }
    let mut seconds = ["seconds", "second", "secs", "sec", "s"].iter();
    let prefix = seconds.find_map(|it| spelling.strip_suffix(it))?;
    let found = PREFIXES.iter().find(|it| prefix == it.0 || prefix == it.1);
    found.map(|&(.., ns)| Unit::Nanoseconds(ns))
}

/// `None` unless this heads a column of times. Less is asked of the first column's heading.
pub fn time_unit(heading: &str, column: usize) -> Option<Unit> {
    let name = heading.split(['[', '(']).next()?.trim().to_lowercase();
    let joined = name.replace([' ', '_', '-', '/', ':', '#'], "");
    let mut stems = ["timestamp", "starttime", "time"].iter();
    let after_time = stems.find_map(|stem| joined.strip_prefix(stem));
    let counts = ["sample", "samples", "samplenumber", "sampleindex"].contains(&joined.as_str());
    let is_times = after_time == Some("") || counts;

    // sigrok says in this way that its times are worked out from the rate.
    let notes: Vec<_> = bracketed(heading)
        .filter(|&it| it != "sample_rate")
        .collect();
    let units: Vec<_> = notes.iter().filter_map(|it| unit(it)).collect();
    match (&notes[..], &units[..]) {
        (_, [unit]) if is_times || column == 0 => Some(*unit),
        ([], _) if counts => Some(Unit::Samples),
        ([], _) if is_times => Some(Unit::Unstated),
        ([], _) => match after_time {
            Some(rest) => {
                let known = unit(rest.strip_prefix("in").unwrap_or(rest));
                let has_two_words = joined != name;
                known.or((column == 0 && has_two_words).then_some(Unit::Unknown))
            }
            // A symbol alone could be a channel's name.
            None => unit(&joined).filter(|_| joined.ends_with("seconds")),
        },
        _ => is_times.then_some(Unit::Unknown),
    }
}

/// The columns that these headings give to times.
pub fn time_columns(headings: &[String]) -> impl Iterator<Item = (usize, Unit)> + '_ {
    let columns = headings.iter().enumerate();
    columns.filter_map(|(column, heading)| Some((column, time_unit(heading, column)?)))
}
