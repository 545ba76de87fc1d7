//! A VCD file as a stream of samples.

use std::{boxed::Box, format, io::Read, string::String, vec::Vec};

use vcd::{Command, IdCode, Parser, Value};

use super::capture::{Capture, Declare, Levels, Selection};
use super::limits::MAX_TIME_NS;
use super::lines::Lines;
use super::remarks::Remarks;
use super::sampling::{Clues, FS_PER_NS};
use super::signal::{Code, Signal};
use crate::replay::shared::{ReplayError, Sample};

const FS_PER_S: u128 = 1_000_000_000_000_000;
/// Of all the open scopes' names together.
const MAX_PATH_BYTES: usize = 4096;

struct Vcd<R> {
    parser: Parser<Lines<R>>,
    clues: Clues,
    now: Sample,
    /// The channels that have changed since the last sample was handed out.
    changed: u64,
    ended: bool,
}

pub fn open<'a>(
    mut lines: Lines<impl Read + 'a>,
    declare: Declare,
) -> Result<Capture<'a>, ReplayError> {
    lines.rewrite = tidy;
    let mut vcd = Vcd {
        parser: Parser::new(lines),
        clues: Clues::default(),
        now: Sample::default(),
        changed: 0,
        ended: false,
    };
    vcd.read_header(declare)?;
    vcd.parser.reader().rewrite = |_| None;
    if vcd.clues.tick_fs == 0 {
        return Err(vcd.error("the header has no $timescale above zero"));
    }
    Ok(Capture {
        clues: vcd.clues,
        remarks: Remarks::default(),
        levels: Box::new(vcd),
    })
}

/// Rewrites the declarations that common tools write and the parser refuses.
fn tidy(line: &str) -> Option<String> {
    let words: Vec<_> = line.split_whitespace().collect();
    let plain = |words: &[&str]| !words.iter().any(|word| word.starts_with('$'));
    match words[..] {
        // sigrok-cli puts this before the header when it converts a stream.
        ["META", "samplerate:", rate] => Some(format!("$comment samplerate {rate} Hz $end")),
        // A constant is no wire, though it may be called ENABLE or DATA.
        ["$var", "parameter", ref rest @ .., "$end"] if plain(rest.get(2..)?) => {
            Some(String::new())
        }
        // PulseView allows spaces in names, and HDL simulators have types of their own.
        ["$var", _, width, code, ref name @ .., "$end"] if plain(name) => Some(format!(
            "$var wire {width} {code} {} $end",
            name.join("_").replace("_[", "[")
        )),
        ["$attrbegin" | "$attrend", .., "$end"] => Some(String::new()),
        ["$scope", _, ref name @ .., "$end"] if plain(name) => {
            Some(format!("$scope module {} $end", name.join("_")))
        }
        ["$timescale", ref scale @ .., "$end"] if plain(scale) => {
            Some(line.to_lowercase().replace(['µ', 'μ'], "u"))
        }
        _ => None,
    }
}

/// Turns the nine values of VHDL, in the first word of a change, into the four of VCD.
fn respell_values(word: &mut [u8]) {
    let values = match word {
        [b'b' | b'B', bits @ ..] => bits,
        [value, ..] => core::slice::from_mut(value),
        [] => return,
    };
    for value in values {
        match value.to_ascii_uppercase() {
            b'L' => *value = b'0',
            b'H' => *value = b'1',
            b'U' | b'W' | b'-' => *value = b'x',
            _ => {}
        }
    }
}

impl<R: Read> Vcd<R> {
    fn read_header(&mut self, declare: Declare) -> Result<(), ReplayError> {
        // The parser's own header reader keeps every signal and recurses without limit.
        let mut scopes: Vec<String> = Vec::new();
        loop {
            match self.command()? {
                Some(Command::Enddefinitions) => return Ok(()),
                Some(Command::Comment(text) | Command::Version(text)) => self.clues.read(&text),
                Some(Command::Date(_)) => {}
                Some(Command::Timescale(count, unit)) => {
                    self.clues.tick_fs = u128::from(count) * FS_PER_S / u128::from(unit.divisor());
                }
                Some(Command::ScopeDef(_, name)) => {
                    scopes.push(name);
                    if scopes.iter().map(|name| name.len() + 1).sum::<usize>() > MAX_PATH_BYTES {
                        return Err(self.error("scopes are nested too deeply"));
                    }
                }
                Some(Command::Upscope) => drop(scopes.pop()),
                Some(Command::VarDef(_, width, code, name, index)) => {
                    declare(Signal::new(&scopes, &name, index, Code::Vcd(code), width));
                }
                Some(_) => return Err(self.error("not valid VCD: data before $enddefinitions")),
                None => return Err(self.error("the file ends before $enddefinitions")),
            }
        }
    }

    fn error(&mut self, message: &str) -> ReplayError {
        ReplayError::at(self.parser.reader().number, message)
    }

    fn command(&mut self) -> Result<Option<Command>, ReplayError> {
        let respelled = self.parser.reader().next_word().map(respell_values);
        let command = respelled.and_then(|()| self.parser.next().transpose());
        let lines = self.parser.reader();
        lines.command_bytes = 0;
        command.map_err(|error| ReplayError::reading(lines.number, error))
    }

    fn take_sample(&mut self) -> Option<Sample> {
        (core::mem::take(&mut self.changed) != 0).then_some(self.now)
    }

    fn advance(&mut self, ticks: u64) -> Result<(), ReplayError> {
        if ticks < self.now.ticks {
            let message = format!("time goes backwards, from #{} to #{ticks}", self.now.ticks);
            return Err(self.error(&message));
        }
        let time_ns = self.clues.tick_fs.saturating_mul(ticks.into()) / FS_PER_NS;
        match u64::try_from(time_ns) {
            Ok(time_ns @ ..=MAX_TIME_NS) => (self.now.ticks, self.now.time_ns) = (ticks, time_ns),
            _ => return Err(self.error(&format!("#{ticks} is more than a century in"))),
        }
        Ok(())
    }

    /// Returns the sample so far if an enable changes twice at one time, lest the pulse vanish.
    fn change(
        &mut self,
        selection: &Selection,
        remarks: &mut Remarks,
        code: IdCode,
        bits: &[Value],
    ) -> Option<Sample> {
        let mut after = self.now;
        // A short vector is extended leftwards with 0, unless it begins with x or z.
        let extension = bits
            .first()
            .filter(|&&bit| bit != Value::V1)
            .unwrap_or(&Value::V0);
        for (channel, source) in selection.sources.iter().enumerate() {
            if source.code == Code::Vcd(code) {
                let bit = bits.iter().rev().nth(source.bit as usize);
                let value = *bit.unwrap_or(extension);
                let level = matches!(value, Value::V0 | Value::V1).then_some(value == Value::V1);
                // Other lines are released in the normal course of things.
                let is_enable = selection.enables >> channel & 1 == 1;
                if value == Value::X || (value == Value::Z && is_enable) {
                    remarks.see_unknown(channel, &self.now, self.now.time_ns);
                }
                after.set(channel, level);
            }
        }
        let changing = after.differences(&self.now);
        let again = changing & self.changed & selection.enables != 0;
        let finished = again.then(|| self.take_sample()).flatten();
        self.changed |= changing;
        self.now = after;
        finished
    }
}

impl<R: Read> Levels for Vcd<R> {
    /// The channels after all the changes of the next time at which one changes, and last of all at
    /// the end of the capture.
    fn next_sample(
        &mut self,
        selection: &Selection,
        remarks: &mut Remarks,
    ) -> Result<Option<Sample>, ReplayError> {
        while let Some(command) = self.command()? {
            let finished = match command {
                Command::Timestamp(ticks) if ticks != self.now.ticks => {
                    let finished = self.take_sample();
                    self.advance(ticks)?;
                    finished
                }
                Command::ChangeScalar(code, value) => {
                    self.change(selection, remarks, code, &[value])
                }
                Command::ChangeVector(code, vector) => {
                    self.change(selection, remarks, code, &vector.iter().collect::<Vec<_>>())
                }
                Command::ChangeReal(code, _) | Command::ChangeString(code, _) => {
                    let message = "a pin has an analogue or text value, not 0, 1, x or z";
                    for (channel, source) in selection.sources.iter().enumerate() {
                        if source.code == Code::Vcd(code) {
                            remarks.see_unreadable(channel, || self.error(message));
                        }
                    }
                    None
                }
                Command::Timescale(..) | Command::VarDef(..) | Command::Enddefinitions => {
                    return Err(self.error("not valid VCD: a declaration after $enddefinitions"));
                }
                _ => None,
            };
            if finished.is_some() {
                return Ok(finished);
            }
        }
        Ok((!core::mem::replace(&mut self.ended, true)).then_some(self.now))
    }
}
