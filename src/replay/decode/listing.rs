//! The instructions and data that the host sent, in words.

use core::fmt;
use std::{format, string::String, vec::Vec};

use super::tables::{in_cgram_after, Tables};
use crate::sim::clock::NS_PER_MS;
use crate::sim::panel::Chip;
use crate::sim::Transfer;

const MAX_ENTRIES: usize = 1_000_000;

/// What a byte's meaning depends on. Earlier instructions set it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Context {
    /// D0 to D3 are not in the capture.
    narrow: bool,
    four_bit: bool,
    in_cgram: bool,
    tables: Tables,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Listing {
    /// How the capture began; `None` unless a listing was asked for.
    start: Option<Context>,
    entries: Vec<Transfer>,
    left_out: u64,
}

impl Listing {
    pub fn new(chip: Chip, narrow: bool, four_bit: bool) -> Self {
        let start = Context {
            narrow,
            four_bit,
            in_cgram: false,
            tables: Tables::of(chip),
        };
        Self {
            start: Some(start),
            ..Self::default()
        }
    }

    pub fn extend(&mut self, transfers: Vec<Transfer>) {
        if self.start.is_some() {
            let room = MAX_ENTRIES - self.entries.len();
            self.left_out += transfers.len().saturating_sub(room) as u64;
            self.entries.extend(transfers.into_iter().take(room));
        }
    }
}

/// A time in a form that lines up in a column.
pub fn milliseconds(time_ns: u64) -> String {
    format!("{:>12.3} ms", time_ns as f64 / NS_PER_MS as f64)
}

impl Context {
    fn describe(&mut self, transfer: &Transfer) -> String {
        let byte = transfer.byte();
        let meaning = match (transfer.is_data(), transfer.is_read()) {
            (false, true) if byte & 0x80 != 0 => "read: busy".into(),
            (false, true) => format!("read: ready, address {byte:#04X}"),
            (true, true) => "read data".into(),
            (_, false) if self.narrow && !self.four_bit => return self.lone_nibble(transfer),
            (true, false) => self.data(byte),
            (false, false) => self.instruction(byte),
        };
        format!("{byte:02X}  {meaning}")
    }

    /// In 8-bit mode a strobe is a whole byte, of which four lines carry only the upper half.
    fn lone_nibble(&mut self, transfer: &Transfer) -> String {
        let nibble = transfer.byte() >> 4;
        self.four_bit = nibble == 2 && !transfer.is_data();
        let meaning = match nibble {
            _ if transfer.is_data() => "data, in 8-bit mode",
            2 => "function set: 4-bit bus",
            3 => "function set: 8-bit bus (wake-up)",
            _ => "an instruction, in 8-bit mode",
        };
        format!("{nibble:X}_  {meaning}")
    }

    fn data(&self, byte: u8) -> String {
        let dot = |column: u8| if byte >> column & 1 == 1 { '#' } else { '.' };
        match byte {
            _ if self.in_cgram => format!("glyph row {}", String::from_iter((0..5).rev().map(dot))),
            0x00..=0x0F => format!("write custom character {}", byte & 7),
            // The ROMs disagree about the backslash, and about all that follows the brace.
            b' '..=b'}' if byte != b'\\' => format!("write '{}'", char::from(byte)),
            _ => "write a ROM character".into(),
        }
    }

    fn instruction(&mut self, byte: u8) -> String {
        let bit = |n: u8| byte >> n & 1 == 1;
        let either = |n, set, clear| if bit(n) { set } else { clear };
        let on = |n| either(n, "on", "off");
        if let Some(meaning) = self.tables.extended(byte) {
            return meaning.into();
        }
        self.in_cgram = in_cgram_after(byte, self.in_cgram);
        match byte {
            0x00 => "no instruction".into(),
            0x01 => "clear".into(),
            0x02..=0x03 => "return home".into(),
            0x04..=0x07 => {
                let direction = either(1, "left to right", "right to left");
                format!("entry mode: {direction}, shift {}", on(0))
            }
            0x08..=0x0F => format!("display {}, cursor {}, blink {}", on(2), on(1), on(0)),
            0x10..=0x1F => {
                let what = either(3, "shift display", "move cursor");
                format!("{what} {}", either(2, "right", "left"))
            }
            0x20..=0x3F => {
                self.four_bit = !bit(4);
                let (bus, lines) = (either(4, "8", "4"), either(3, "2 lines", "1 line"));
                let font = either(2, "5x10", "5x8");
                format!("function set: {bus}-bit bus, {lines}, {font} font")
            }
            0x40..=0x7F => format!("CGRAM address: glyph {}, row {}", byte >> 3 & 7, byte & 7),
            0x80..=0xFF => format!("DDRAM address {:#04X}", byte & 0x7F),
        }
    }
}

impl fmt::Display for Listing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(start) = self.start else {
            return Ok(());
        };
        let mut contexts = [start; 2];
        write!(f, "\n\nwhat the host sent:")?;
        for transfer in &self.entries {
            let described = contexts[transfer.controller()].describe(transfer);
            write!(f, "\n{}  {described}", milliseconds(transfer.time_ns()))?;
            if transfer.controller() > 0 {
                write!(f, ", on E2")?;
            }
        }
        if self.left_out > 0 {
            write!(f, "\n  and {} more", self.left_out)?;
        }
        Ok(())
    }
}
