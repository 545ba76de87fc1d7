//! Feeds a parser clean UTF-8, a bounded amount at a time.

use std::{
    collections::VecDeque,
    format,
    io::{self, BufRead, BufReader, Read},
    string::String,
    vec::Vec,
};

use super::limits::EXPORT_ADVICE;
use crate::replay::shared::ReplayError;

/// The longest line, and the longest command over several lines, that a replay accepts.
pub const MAX_LINE_BYTES: usize = 1 << 20;

const CR: u16 = b'\r' as u16;
const LF: u16 = b'\n' as u16;

#[derive(Clone, Copy)]
enum Encoding {
    /// A line that is not UTF-8 is read as Latin-1, which shares its letters and µ with
    /// Windows-1252.
    Bytes,
    Utf16(fn([u8; 2]) -> u16),
}

pub struct Lines<R> {
    input: BufReader<R>,
    encoding: Encoding,
    after_cr: bool,
    units: Vec<u16>,
    lines_read: u64,
    /// Lines that have been looked at and not yet handed out, with their numbers.
    ahead: VecDeque<(u64, String)>,
    line: Vec<u8>,
    consumed: usize,
    /// The number of the line being parsed, from 1.
    pub number: u64,
    /// Bytes since the parser last finished a command or a row. It keeps them all in memory.
    pub command_bytes: usize,
    /// May give the parser another line in place of the one in the file.
    pub rewrite: fn(&str) -> Option<String>,
}

impl<R: Read> Lines<R> {
    /// `start` is a copy of the first bytes of `input`.
    pub fn new(start: &[u8], input: R) -> Result<Self, ReplayError> {
        let refuse = |why: &str| Err(ReplayError::new(why));
        let encoding = match start {
            [] => return refuse("the file is empty"),
            [0x1F, 0x8B, ..] => return refuse("the file is compressed with gzip: unpack it"),
            [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
                return refuse("the file is UTF-32: save it as UTF-8")
            }
            [0xFF, 0xFE, ..] | [1..=0x7F, 0, 1..=0x7F, 0, ..] => {
                Encoding::Utf16(u16::from_le_bytes)
            }
            [0xFE, 0xFF, ..] | [0, 1..=0x7F, 0, 1..=0x7F, ..] => {
                Encoding::Utf16(u16::from_be_bytes)
            }
            [first, ..] if *first != b'$' && start.contains(&0) => {
                return refuse(&format!(
                    "this binary format cannot be read; {EXPORT_ADVICE}"
                ))
            }
            _ => Encoding::Bytes,
        };
        Ok(Self {
            input: BufReader::new(input),
            encoding,
            after_cr: false,
            units: Vec::new(),
            lines_read: 0,
            ahead: VecDeque::new(),
            line: Vec::new(),
            consumed: 0,
            number: 0,
            command_bytes: 0,
            rewrite: |_| None,
        })
    }

    /// One of the lines to come, counted from 0 without the blank ones.
    pub fn peek(&mut self, index: usize) -> Result<Option<&str>, ReplayError> {
        while self.ahead.len() <= index {
            match self.next_with_text() {
                Ok(Some(line)) => self.ahead.push_back(line),
                Ok(None) => break,
                Err(error) => return Err(ReplayError::reading(self.lines_read + 1, error)),
            }
        }
        Ok(self.ahead.get(index).map(|(_, line)| line.as_str()))
    }

    /// Drops lines that have been peeked at.
    #[cfg(feature = "replay")]
    pub fn discard(&mut self, count: usize) {
        self.ahead.drain(..count);
    }

    /// The number in the file of a line that has been peeked at.
    #[cfg(feature = "replay")]
    pub fn number_of(&self, index: usize) -> u64 {
        self.ahead[index].0
    }

    /// The word that the parser will read next, to be respelled. It is empty at the end.
    pub fn next_word(&mut self) -> io::Result<&mut [u8]> {
        while self
            .fill_buf()?
            .first()
            .is_some_and(u8::is_ascii_whitespace)
        {
            self.consume(1);
        }
        let mut words = self.line[self.consumed..].split_mut(u8::is_ascii_whitespace);
        Ok(words.next().unwrap_or_default())
    }

    fn next_with_text(&mut self) -> io::Result<Option<(u64, String)>> {
        while let Some(line) = self.next_line()? {
            // A byte-order mark, and the end-of-file mark of DOS. A tab may be an empty cell.
            let line = line.trim_matches([' ', '\u{FEFF}', '\x1A']);
            if !line.trim().is_empty() {
                return Ok(Some((self.lines_read, line.into())));
            }
        }
        Ok(None)
    }

    fn unit(&mut self) -> io::Result<Option<u16>> {
        let mut bytes = self.input.by_ref().bytes();
        let Some(first) = bytes.next().transpose()? else {
            return Ok(None);
        };
        match self.encoding {
            Encoding::Bytes => Ok(Some(first.into())),
            Encoding::Utf16(join) => {
                let second = bytes.next().ok_or(io::ErrorKind::UnexpectedEof)??;
                Ok(Some(join([first, second])))
            }
        }
    }

    /// The next line, ended by LF, CRLF, CR or the end of the file.
    fn next_line(&mut self) -> io::Result<Option<String>> {
        self.units.clear();
        loop {
            let unit = self.unit()?;
            match (
                unit,
                core::mem::replace(&mut self.after_cr, unit == Some(CR)),
            ) {
                (None, _) if self.units.is_empty() => return Ok(None),
                (Some(LF), true) => {}
                (None | Some(CR | LF), _) => break,
                (Some(_), _) if self.units.len() == MAX_LINE_BYTES => {
                    return Err(too_long(self.lines_read + 1, "line"));
                }
                (Some(unit), _) => self.units.push(unit),
            }
        }
        self.lines_read += 1;
        Ok(Some(match self.encoding {
            Encoding::Utf16(_) => String::from_utf16_lossy(&self.units),
            Encoding::Bytes => {
                let bytes: Vec<u8> = self.units.iter().map(|&unit| unit as u8).collect();
                let latin_1 = |_| self.units.iter().map(|&it| char::from(it as u8)).collect();
                String::from_utf8(bytes).unwrap_or_else(latin_1)
            }
        }))
    }
}

fn too_long(line: u64, what: &str) -> io::Error {
    let message = format!("the {what} is longer than the limit of {MAX_LINE_BYTES} bytes");
    io::Error::other(ReplayError::at(line, &message))
}

impl<R: Read> BufRead for Lines<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.consumed == self.line.len() {
            let next = match self.ahead.pop_front() {
                None => self.next_with_text()?,
                peeked => peeked,
            };
            let Some((number, line)) = next else {
                self.number = self.lines_read;
                return Ok(&[]);
            };
            self.number = number;
            self.command_bytes += line.len();
            if self.command_bytes > MAX_LINE_BYTES {
                return Err(too_long(number, "command"));
            }
            self.line = ((self.rewrite)(&line).unwrap_or(line) + "\n").into();
            self.consumed = 0;
        }
        Ok(&self.line[self.consumed..])
    }

    fn consume(&mut self, amount: usize) {
        self.consumed += amount;
    }
}

impl<R: Read> Read for Lines<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let amount = self.fill_buf()?.read(buffer)?;
        self.consume(amount);
        Ok(amount)
    }
}
