//! Members of a zip archive, read as one stream.
//!
//! The `zip` crate's own readers borrow the archive, so they cannot be kept between samples. It
//! reads the directory, and the members are unpacked here.

use std::{
    format,
    io::{self, Read, Seek, SeekFrom, Take},
    vec::{IntoIter, Vec},
};

use flate2::{read::DeflateDecoder, Crc};
use zip::{CompressionMethod, ZipArchive};

use crate::replay::shared::ReplayError;

pub fn damaged(why: impl core::fmt::Display) -> ReplayError {
    ReplayError::new(&format!("the zip archive is damaged or cut short: {why}"))
}

/// Where a member is, and what it should unpack to.
#[derive(Clone, Copy)]
pub struct Member {
    start: u64,
    packed_bytes: u64,
    deflated: bool,
    pub bytes: u64,
    crc: u32,
}

impl Member {
    pub fn find(
        archive: &mut ZipArchive<impl Read + Seek>,
        index: usize,
    ) -> Result<Self, ReplayError> {
        let file = archive.by_index_raw(index).map_err(damaged)?;
        let deflated = file.compression() == CompressionMethod::DEFLATE;
        if file.encrypted() || !(deflated || file.compression() == CompressionMethod::STORE) {
            return Err(ReplayError::new(
                "the zip archive is encrypted or unusually packed: save it again from PulseView",
            ));
        }
        Ok(Self {
            start: file.data_start(),
            packed_bytes: file.compressed_size(),
            deflated,
            bytes: file.size(),
            crc: file.crc32(),
        })
    }
}

enum Unpacker<R> {
    Stored(Take<R>),
    Deflated(DeflateDecoder<Take<R>>),
}

/// The member being read, and the size and checksum of what it has given so far.
struct Open<R> {
    member: Member,
    unpacker: Unpacker<R>,
    bytes: u64,
    crc: Crc,
}

impl<R: Read + Seek> Open<R> {
    fn new(mut input: R, member: Member) -> io::Result<Self> {
        input.seek(SeekFrom::Start(member.start))?;
        let packed = input.take(member.packed_bytes);
        let unpacker = if member.deflated {
            Unpacker::Deflated(DeflateDecoder::new(packed))
        } else {
            Unpacker::Stored(packed)
        };
        Ok(Self {
            member,
            unpacker,
            bytes: 0,
            crc: Crc::new(),
        })
    }

    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = match &mut self.unpacker {
            Unpacker::Stored(stored) => stored.read(buffer)?,
            Unpacker::Deflated(deflated) => deflated.read(buffer)?,
        };
        self.bytes += count as u64;
        self.crc.update(&buffer[..count]);
        // The limit on size is checked against the directory, so the directory must not lie.
        let as_listed = (self.bytes, self.crc.sum()) == (self.member.bytes, self.member.crc);
        if self.bytes > self.member.bytes || (count == 0 && !as_listed) {
            return Err(io::Error::other("a member's size or checksum is wrong"));
        }
        Ok(count)
    }

    fn close(self) -> R {
        match self.unpacker {
            Unpacker::Stored(stored) => stored.into_inner(),
            Unpacker::Deflated(deflated) => deflated.into_inner().into_inner(),
        }
    }
}

/// The contents of several members, end to end.
pub struct Joined<R> {
    open: Option<Open<R>>,
    later: IntoIter<Member>,
}

impl<R: Read + Seek> Joined<R> {
    pub fn new(input: R, members: Vec<Member>) -> io::Result<Self> {
        let mut later = members.into_iter();
        let open = later.next().map(|first| Open::new(input, first));
        Ok(Self {
            open: open.transpose()?,
            later,
        })
    }
}

impl<R: Read + Seek> Read for Joined<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(open) = self.open.as_mut().filter(|_| !buffer.is_empty()) {
            if let count @ 1.. = open.read(buffer)? {
                return Ok(count);
            }
            if let Some((finished, next)) = self.open.take().zip(self.later.next()) {
                self.open = Some(Open::new(finished.close(), next)?);
            }
        }
        Ok(0)
    }
}
