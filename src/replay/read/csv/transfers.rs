//! I²C as Saleae's software exports it.

use std::{boxed::Box, collections::VecDeque, io::Read, string::String};

use super::header::{Header, Kind};
use super::number;
use super::rows::Rows;
use super::time::TimeColumn;
use crate::replay::read::capture::Input;
use crate::replay::shared::{Event, Part, ReplayError};

const CLOCKS_PER_BYTE: u64 = 9;

/// What the rows of one transfer have in common, in the analyser's export.
#[derive(PartialEq)]
struct Packet {
    id: String,
    address: Part,
}

struct Export<R> {
    rows: Rows<R>,
    times: TimeColumn,
    /// Packet ID, or the frame's type.
    label: Option<usize>,
    address: Option<usize>,
    data: Option<usize>,
    read: Option<usize>,
    ack: Option<usize>,
    /// Whether bytes are shown as characters.
    ascii: bool,
    packet: Option<Packet>,
    /// Whether the packet IDs have been seen to change. In some exports they never do.
    numbered: bool,
    latest_ns: u64,
    shortest_gap_ns: u64,
    pending: VecDeque<Event>,
}

pub fn open<'a>(rows: Rows<impl Read + 'a>, header: &Header) -> Result<Input<'a>, ReplayError> {
    let times = TimeColumn::find(header, None);
    let times = times.ok_or(ReplayError::new("the CSV gives no times"))?;
    let (facts, kind) = (times.facts(), header.kind);
    let mut export = Export {
        rows,
        times,
        label: header.column(&["packetid", "type"]),
        address: header.column(&["address"]),
        data: header.column(&["data"]),
        read: header.column(&["readwrite", "read"]),
        ack: header.column(&["acknak", "acknack", "ack"]),
        ascii: false,
        packet: None,
        numbered: false,
        latest_ns: 0,
        shortest_gap_ns: u64::MAX,
        pending: VecDeque::new(),
    };
    let events = core::iter::from_fn(move || export.next_event(kind).transpose());
    Ok(Input::Transfers(Box::new(events), facts))
}

impl<R: Read> Export<R> {
    fn next_event(&mut self, kind: Kind) -> Result<Option<Event>, ReplayError> {
        while self.pending.is_empty() && self.rows.advance()? {
            match kind {
                Kind::Frames => self.read_frame()?,
                _ => self.read_packet_row()?,
            }
        }
        Ok(self.pending.pop_front())
    }

    fn cell(&self, column: Option<usize>) -> &str {
        column.map_or("", |column| self.rows.cell(column))
    }

    fn byte(&self, column: Option<usize>) -> Result<u8, ReplayError> {
        number::byte(self.cell(column), self.ascii).ok_or_else(|| {
            self.rows
                .bad_cell(column.unwrap_or(0), "a byte, such as 0x27")
        })
    }

    /// A column of two values. Where it is missing or empty, the answer is `usual`.
    fn flag(&self, column: Option<usize>, usual: bool) -> Result<bool, ReplayError> {
        match self.cell(column).to_lowercase().as_str() {
            "" => Ok(usual),
            "true" | "1" | "read" | "ack" => Ok(true),
            "false" | "0" | "write" | "nak" | "nack" | "missing ack/nak" => Ok(false),
            _ => Err(self
                .rows
                .bad_cell(column.unwrap_or(0), "true, false, Read, Write, ACK or NAK")),
        }
    }

    fn read_address(&mut self) -> Result<Part, ReplayError> {
        let spelled = |cell: &str| cell.len() == 1 || cell.starts_with('\'');
        let cells = [self.address, self.data].map(|column| self.cell(column));
        let is_character = |cell: &&str| spelled(cell) && cell.parse::<u8>().is_err();
        self.ascii |= cells.iter().any(is_character);
        Ok(Part::Address {
            address: self.byte(self.address)?,
            read: self.flag(self.read, false)?,
        })
    }

    fn push(&mut self, time_ns: u64, part: Part, acknowledged: bool, follows_at_once: bool) {
        let gap_ns = time_ns - core::mem::replace(&mut self.latest_ns, time_ns);
        self.pending.push_back(Event {
            time_ns,
            part,
            acknowledged,
            clock_period_ns: follows_at_once.then_some(gap_ns / CLOCKS_PER_BYTE),
        });
    }

    /// The rows of other analysers in the same table are passed over.
    fn read_frame(&mut self) -> Result<(), ReplayError> {
        let part = match self.cell(self.label).to_lowercase().as_str() {
            "address" => self.read_address()?,
            "data" if self.packet.is_some() => Part::Data(self.byte(self.data)?),
            "stop" => {
                self.packet = None;
                return Ok(());
            }
            _ => return Ok(()),
        };
        let is_data = matches!(part, Part::Data(_));
        if !is_data {
            self.packet = Some(Packet {
                id: String::new(),
                address: part,
            });
        }
        let time_ns = self.times.read(&self.rows)?;
        self.push(time_ns, part, self.flag(self.ack, true)?, is_data);
        Ok(())
    }

    fn read_packet_row(&mut self) -> Result<(), ReplayError> {
        let time_ns = self.times.read(&self.rows)?;
        let (address, acknowledged) = (self.read_address()?, self.flag(self.ack, true)?);
        if self.cell(self.data).is_empty() {
            self.packet = None;
            self.push(time_ns, address, acknowledged, false);
            return Ok(());
        }
        let id = self.cell(self.label).into();
        let packet = Packet { id, address };
        self.numbered |= self.packet.as_ref().is_some_and(|it| it.id != packet.id);
        // Without IDs, a new transfer shows by the time that its address took.
        let gap_ns = time_ns - self.latest_ns;
        let soon = self.numbered || gap_ns / 3 <= self.shortest_gap_ns / 2;
        let continues = soon && self.packet.as_ref() == Some(&packet);
        if continues {
            self.shortest_gap_ns = self.shortest_gap_ns.min(gap_ns);
        } else {
            self.push(time_ns, address, true, false);
        }
        self.packet = Some(packet);
        let data = Part::Data(self.byte(self.data)?);
        self.push(time_ns, data, acknowledged, continues && self.numbered);
        Ok(())
    }
}
