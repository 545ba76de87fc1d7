//! The columns that Saleae's two exports of I²C have in common.

use std::{io::Read, string::String, vec::Vec};

use super::header::Header;
use super::number;
use super::rows::Rows;
use super::time::TimeColumn;
use crate::replay::read::remarks::Remarks;
use crate::replay::shared::{Event, Part, ReplayError};

const CLOCKS_PER_BYTE: u64 = 9;

pub struct Columns<R> {
    pub rows: Rows<R>,
    pub times: TimeColumn,
    width: usize,
    /// The analyser's name.
    pub name: Option<usize>,
    /// Packet ID, or the frame's type.
    pub label: Option<usize>,
    address: Option<usize>,
    pub data: Option<usize>,
    read: Option<usize>,
    pub ack: Option<usize>,
    /// Whether bytes are shown as characters.
    ascii: bool,
    /// Whether a lone digit has been read as a number.
    took_digit_for_number: bool,
}

/// Whether only the ASCII form of a byte is spelled like this.
fn is_character(cell: &str) -> bool {
    (cell.len() == 1 || cell.starts_with(['\'', '\\'])) && cell.parse::<u8>().is_err()
}

/// A byte, and the time since the one before if it follows that at once.
pub fn event(time_ns: u64, part: Part, acknowledged: bool, gap_ns: Option<u64>) -> Event {
    Event {
        time_ns,
        part,
        acknowledged,
        clock_period_ns: gap_ns.map(|ns| ns / CLOCKS_PER_BYTE),
    }
}

impl<R: Read> Columns<R> {
    pub fn new(
        rows: Rows<R>,
        header: &Header,
        rate_hz: Option<f64>,
        remarks: &mut Remarks,
    ) -> Result<Self, ReplayError> {
        let times = TimeColumn::find(header, rate_hz, remarks)?;
        let [address, data] = [["address"], ["data"]].map(|names| header.column(&names));
        let ack = header.column(&["acknak", "acknack", "ack"]);
        // Another analyser in the table may show its bytes in another base.
        let shows_a_character = |row: &Vec<String>| {
            let cell = |column: Option<usize>| row.get(column?).filter(|it| !it.is_empty());
            let is_i2c = cell(address).or(cell(ack)).is_some();
            is_i2c
                && [address, data]
                    .into_iter()
                    .filter_map(cell)
                    .any(|it| is_character(it))
        };
        Ok(Self {
            rows,
            times: times.ok_or(ReplayError::new("the CSV gives no times"))?,
            width: header.width(),
            name: header.column(&["name"]),
            label: header.column(&["packetid", "type"]),
            address,
            data,
            read: header.column(&["readwrite", "read"]),
            ack,
            ascii: header.first_rows.iter().any(shows_a_character),
            took_digit_for_number: false,
        })
    }

    /// Refuses a row that ends before one of these columns, or goes on past the last heading.
    pub fn check_length(&self, needed: &[Option<usize>]) -> Result<(), ReplayError> {
        let last = needed.iter().flatten().max();
        self.rows
            .check_length(last.map_or(0, |it| it + 1), self.width)
    }

    pub fn cell(&self, column: Option<usize>) -> &str {
        column.map_or("", |column| self.rows.cell(column))
    }

    fn byte(&mut self, column: Option<usize>) -> Result<u8, ReplayError> {
        let column = column.ok_or_else(|| self.rows.error("the table has no column `data`"))?;
        let cell = self.rows.cell(column);
        self.ascii |= is_character(cell);
        self.took_digit_for_number |= !self.ascii && cell.len() == 1;
        if self.ascii && self.took_digit_for_number {
            return Err(self.rows.bad_cell(
                column,
                "a number, as the bytes above it are: export them in hexadecimal",
            ));
        }
        number::byte(cell, self.ascii)
            .ok_or_else(|| self.rows.bad_cell(column, "a byte, such as 0x27"))
    }

    /// A column of two values, of which the row may have neither.
    fn flag(&self, column: Option<usize>) -> Result<Option<bool>, ReplayError> {
        match self.cell(column).to_lowercase().as_str() {
            "" => Ok(None),
            "true" | "1" | "read" | "ack" => Ok(Some(true)),
            "false" | "0" | "write" | "nak" | "nack" | "missing ack/nak" => Ok(Some(false)),
            _ => Err(self
                .rows
                .bad_cell(column.unwrap_or(0), "true, false, Read, Write, ACK or NAK")),
        }
    }

    pub fn read_ack(&self, remarks: &mut Remarks) -> Result<bool, ReplayError> {
        Ok(self.flag(self.ack)?.unwrap_or_else(|| {
            remarks.state("where the file does not say whether a byte was acknowledged, it is taken to have been");
            true
        }))
    }

    pub fn read_address(&mut self, remarks: &mut Remarks) -> Result<Part, ReplayError> {
        self.check_length(&[self.address, self.read, self.ack])?;
        let read = self.flag(self.read)?.unwrap_or_else(|| {
            remarks.state(
                "where the file does not say whether a transfer reads, it is taken to write",
            );
            false
        });
        let address = self.byte(self.address)?;
        Ok(Part::Address { address, read })
    }

    pub fn read_data(&mut self) -> Result<Part, ReplayError> {
        self.check_length(&[self.data, self.ack])?;
        self.byte(self.data).map(Part::Data)
    }
}
