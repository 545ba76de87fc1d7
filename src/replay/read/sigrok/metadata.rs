//! What a session says of its samples.

use std::{format, string::String, vec::Vec};

use crate::replay::read::limits::check_channel_count;
use crate::replay::read::sampling::rate_hz;
use crate::replay::shared::ReplayError;

pub struct Metadata {
    /// The name of the member that holds the samples, or the stem of several.
    pub capture_file: String,
    pub rate_hz: f64,
    pub sample_bytes: usize,
    /// Each enabled channel's bit and name.
    pub probes: Vec<(usize, String)>,
}

/// The keys and values of the first device.
fn entries(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let lines = text.lines().map(str::trim);
    let section = lines.skip_while(|line| !line.starts_with("[device"));
    let own = section.skip(1).take_while(|line| !line.starts_with('['));
    own.filter_map(|line| line.split_once('='))
        .map(|(key, value)| (key.trim(), value.trim()))
}

impl Metadata {
    pub fn parse(text: &str) -> Result<Self, ReplayError> {
        let value = |wanted| entries(text).find(|&(key, _)| key == wanted).map(|it| it.1);
        let lacks = |what| ReplayError::new(&format!("the sigrok session has no {what}"));
        let check_count = |count| check_channel_count(count).map_err(|why| ReplayError::new(&why));
        let number = |key| value(key).and_then(|text| text.parse::<usize>().ok());

        let capture_file = value("capturefile").ok_or(lacks("digital channels"))?;
        let sample_bytes = number("unitsize").filter(|&bytes| bytes > 0);
        let sample_bytes = sample_bytes.ok_or(lacks("valid `unitsize`"))?;
        let bits = sample_bytes.saturating_mul(8);
        check_count(bits.max(number("total probes").unwrap_or(0)))?;

        let mut probes = Vec::new();
        for (key, name) in entries(text) {
            match key.strip_prefix("probe").map(str::parse::<usize>) {
                Some(Ok(probe @ 1..)) if probe <= bits => probes.push((probe - 1, name.into())),
                // A probe that is named but has no bit in the samples was not recorded.
                Some(Ok(probe)) => check_count(probe)?,
                _ => {}
            }
        }
        check_count(probes.len())?;
        Ok(Self {
            capture_file: capture_file.into(),
            rate_hz: value("samplerate")
                .and_then(rate_hz)
                .ok_or(lacks("valid `samplerate`"))?,
            sample_bytes,
            probes,
        })
    }
}
