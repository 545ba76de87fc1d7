//! What a session says of its samples.

use std::{format, string::String, vec::Vec};

use crate::replay::read::limits::check_channel_count;
use crate::replay::read::remarks::Remarks;
use crate::replay::read::sampling::rate_hz;
use crate::replay::shared::ReplayError;

pub struct Metadata {
    /// The name of the member that holds the samples, or the stem of several.
    pub capture_file: String,
    pub rate_hz: f64,
    pub sample_bytes: usize,
    /// Each enabled channel's bit and name.
    pub probes: Vec<(usize, String)>,
    pub remarks: Remarks,
}

/// The keys and values of the first device.
fn entries(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let lines = text.lines().map(str::trim);
    let section = lines.skip_while(|line| !line.starts_with("[device"));
    let own = section.skip(1).take_while(|line| !line.starts_with('['));
    own.filter_map(|line| line.split_once('='))
        .map(|(key, value)| (key.trim(), value.trim()))
}

/// DSView numbers its probes by channel, as sigrok does, but leaves no bits for disabled ones.
///
/// It claims to be sigrok 0.2.0, which itself wrote spaces around `=` and version 1.
fn is_from_dsview(text: &str) -> bool {
    let claims = text.lines().any(|it| it.trim() == "sigrok version=0.2.0");
    claims && entries(text).all(|(key, _)| key != "total analog")
}

impl Metadata {
    /// `version` is that of the session's format.
    pub fn parse(text: &str, version: u8) -> Result<Self, ReplayError> {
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
            if let Some(Ok(probe @ 1..)) = key.strip_prefix("probe").map(str::parse::<usize>) {
                check_count(probe.max(probes.len() + 1))?;
                probes.push((probe - 1, String::from(name)));
            }
        }
        probes.sort();
        if let Some(pair) = probes.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            let probe = pair[0].0 + 1;
            return Err(ReplayError::new(&format!(
                "the sigrok session names probe {probe} twice"
            )));
        }

        let mut remarks = Remarks::default();
        let has_gaps = probes.last().is_some_and(|it| it.0 >= probes.len());
        if has_gaps && version > 1 && is_from_dsview(text) {
            remarks.state("the session is read as DSView's, which saves only the enabled channels");
            (0..).zip(&mut probes).for_each(|(bit, it)| it.0 = bit);
        }
        let absent = probes.split_off(probes.partition_point(|it| it.0 < bits));
        if !absent.is_empty() {
            let names: Vec<_> = absent.into_iter().map(|(_, name)| name).collect();
            remarks.state(&format!(
                "named in the session, but not recorded: {}",
                names.join(", ")
            ));
        }
        if text.matches("[device").count() > 1 {
            remarks.state("the session has several devices, and only the first is read");
        }
        Ok(Self {
            capture_file: capture_file.into(),
            rate_hz: value("samplerate")
                .and_then(rate_hz)
                .ok_or(lacks("valid `samplerate`"))?,
            sample_bytes,
            probes,
            remarks,
        })
    }
}
