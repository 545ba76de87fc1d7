//! A session as a stream of samples.

use std::{
    boxed::Box,
    format,
    io::{Cursor, Read, Seek},
    string::String,
    vec::Vec,
};

use zip::ZipArchive;

use super::archive::{damaged, Joined, Member};
use super::metadata::Metadata;
use crate::replay::read::capture::{Capture, Declare, Levels, Selection};
use crate::replay::read::limits::{EXPORT_ADVICE, MAX_TIME_NS};
use crate::replay::read::remarks::Remarks;
use crate::replay::read::sampling::Clues;
use crate::replay::read::signal::Signal;
use crate::replay::shared::{ReplayError, Sample};

/// Eight channels at 24 MHz take twelve minutes to fill this.
const MAX_UNPACKED_GIB: u64 = 16;
const MAX_METADATA_BYTES: u64 = 1 << 20;
const MAX_PIPED_MIB: u64 = 64;
const SAMPLES_PER_BLOCK: usize = 1 << 14;

/// A zip archive's directory is at its end, so one that cannot seek has to be held.
pub fn in_memory(input: impl Read) -> Result<Cursor<Vec<u8>>, ReplayError> {
    let (mut bytes, limit) = (Vec::new(), MAX_PIPED_MIB << 20);
    let read = input.take(limit + 1).read_to_end(&mut bytes);
    if read.map_err(ReplayError::cannot_read)? as u64 > limit {
        return Err(ReplayError::new(&format!(
            "a zip archive from a stream is over the limit of {MAX_PIPED_MIB} MiB: give it as a file"
        )));
    }
    Ok(Cursor::new(bytes))
}

pub fn open<'a>(
    mut input: impl Read + Seek + 'a,
    declare: Declare,
) -> Result<Capture<'a>, ReplayError> {
    let metadata = read_metadata(&mut input)?;
    let members = find_samples(&mut input, &metadata.capture_file)?;
    for (bit, name) in &metadata.probes {
        declare(Signal::channel(name, *bit));
    }
    let session = Session {
        input: Joined::new(input, members).map_err(damaged)?,
        rate_hz: metadata.rate_hz,
        sample_bytes: metadata.sample_bytes,
        block: Vec::new(),
        consumed: 0,
        latest: Vec::new(),
        count: 0,
        ended: false,
    };
    Ok(Capture {
        levels: Box::new(session),
        clues: Clues::of_analyser(Some(metadata.rate_hz)),
        remarks: metadata.remarks,
    })
}

fn read_metadata(mut input: impl Read + Seek) -> Result<Metadata, ReplayError> {
    let mut archive = ZipArchive::new(&mut input).map_err(damaged)?;
    let Some(index) = archive.index_for_name("metadata") else {
        let what = match archive.index_for_name("meta.json") {
            Some(_) => "this is a Saleae .sal session, whose format is not public",
            None => "this zip archive is not a sigrok session",
        };
        return Err(ReplayError::new(&format!("{what}; {EXPORT_ADVICE}")));
    };
    let metadata = Member::find(&mut archive, index)?;
    let version = archive.index_for_name("version");
    let version = version
        .map(|it| Member::find(&mut archive, it))
        .transpose()?;
    let version = version.map(|it| read_text(&mut input, it)).transpose()?;
    match version.as_deref().unwrap_or("1").trim().parse() {
        Ok(version @ 1..=2) => Metadata::parse(&read_text(input, metadata)?, version),
        _ => Err(ReplayError::new(&format!(
            "the sigrok session is of neither version 1 nor 2; {EXPORT_ADVICE}"
        ))),
    }
}

fn read_text(input: impl Read + Seek, member: Member) -> Result<String, ReplayError> {
    if member.bytes > MAX_METADATA_BYTES {
        return Err(ReplayError::new(&format!(
            "the session's metadata is over the limit of {MAX_METADATA_BYTES} bytes"
        )));
    }
    let mut text = Vec::new();
    Joined::new(input, [member].into())
        .and_then(|mut member| member.read_to_end(&mut text))
        .map_err(damaged)?;
    Ok(String::from_utf8_lossy(&text).into())
}

/// The member called `stem`, or those called `stem-1`, `stem-2` and so on.
fn find_samples(input: impl Read + Seek, stem: &str) -> Result<Vec<Member>, ReplayError> {
    let mut archive = ZipArchive::new(input).map_err(damaged)?;
    let number = |index| match archive.name_for_index(index)?.strip_prefix(stem)? {
        "" => Some((1, index)),
        suffix => Some((suffix.strip_prefix('-')?.parse::<usize>().ok()?, index)),
    };
    let mut chunks: Vec<_> = (0..archive.len()).filter_map(number).collect();
    chunks.sort_unstable();
    if chunks.is_empty() {
        return Err(ReplayError::new("the sigrok session holds no samples"));
    }
    let (mut members, mut bytes) = (Vec::new(), 0_u64);
    for (expected, (number, index)) in (1..).zip(chunks) {
        if number != expected {
            return Err(damaged(format!("it lacks {stem}-{expected}")));
        }
        let member = Member::find(&mut archive, index)?;
        bytes = bytes.saturating_add(member.bytes);
        members.push(member);
    }
    if bytes > MAX_UNPACKED_GIB << 30 {
        return Err(ReplayError::new(&format!(
            "the session unpacks to {bytes} bytes, over the limit of {MAX_UNPACKED_GIB} GiB; \
             save a shorter range of it"
        )));
    }
    Ok(members)
}

struct Session<R> {
    input: Joined<R>,
    rate_hz: f64,
    sample_bytes: usize,
    block: Vec<u8>,
    consumed: usize,
    /// The bytes of the last sample handed out.
    latest: Vec<u8>,
    /// How many samples have been read.
    count: u64,
    ended: bool,
}

impl<R: Read + Seek> Levels for Session<R> {
    /// The next sample that differs from the one before, and last of all the final one.
    fn next_sample(
        &mut self,
        selection: &Selection,
        remarks: &mut Remarks,
    ) -> Result<Option<Sample>, ReplayError> {
        while self.consumed < self.block.len() || self.read_block(remarks)? {
            let rest = &self.block[self.consumed..];
            let mut samples = rest.chunks_exact(self.sample_bytes);
            // Comparing in place is several times faster than a call to `memcmp` for each sample.
            let change = samples.position(|sample| !sample.iter().eq(&self.latest));
            let read = change.map_or(rest.len() / self.sample_bytes, |index| index + 1);
            self.count += read as u64;
            self.consumed += read * self.sample_bytes;
            if change.is_some() {
                self.latest.clear();
                let sample = &self.block[self.consumed - self.sample_bytes..self.consumed];
                self.latest.extend(sample);
                return self.latest_sample(selection).map(Some);
            }
        }
        let due = !core::mem::replace(&mut self.ended, true) && self.count > 0;
        due.then(|| self.latest_sample(selection)).transpose()
    }
}

impl<R: Read + Seek> Session<R> {
    /// Returns false at the end.
    fn read_block(&mut self, remarks: &mut Remarks) -> Result<bool, ReplayError> {
        self.block.clear();
        self.consumed = 0;
        let bytes = SAMPLES_PER_BLOCK * self.sample_bytes;
        let mut block = self.input.by_ref().take(bytes as u64);
        let read = block.read_to_end(&mut self.block).map_err(damaged)?;
        if read % self.sample_bytes != 0 {
            remarks.state("the session ends within a sample, so it may be damaged");
        }
        self.block.truncate(read - read % self.sample_bytes);
        Ok(!self.block.is_empty())
    }

    fn latest_sample(&self, selection: &Selection) -> Result<Sample, ReplayError> {
        let time_ns = ((self.count - 1) as f64 * 1e9 / self.rate_hz).round() as u64;
        if time_ns > MAX_TIME_NS {
            return Err(ReplayError::new("the session lasts more than a century"));
        }
        let mut sample = Sample::new(time_ns, 0, 0);
        for (channel, bit) in selection.positions().enumerate() {
            sample.set(channel, Some(self.latest[bit / 8] >> (bit % 8) & 1 == 1));
        }
        Ok(sample)
    }
}
