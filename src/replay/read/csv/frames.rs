//! Logic 2's data table, which has a row for each start, address, data byte and stop.
//!
//! The rows of all the user's analysers are in one table, in order of time. So each transfer is
//! gathered by its analyser's name, and handed out whole.

use std::{
    collections::{BTreeMap, VecDeque},
    format,
    io::Read,
    string::String,
    vec::Vec,
};

use super::rows::SHOWN_CHARS;
use super::transfers::{event, Columns};
use crate::replay::read::capture::Transfers;
use crate::replay::read::remarks::Remarks;
use crate::replay::shared::{Event, Part, ReplayError};

/// How many bytes the unfinished transfers may have in all.
const MAX_HELD: usize = 1 << 20;

pub struct Frames<R> {
    table: Columns<R>,
    /// For each address that has been seen, the analyser that saw it.
    buses: BTreeMap<u8, String>,
    /// The unfinished transfer of each analyser.
    open: BTreeMap<String, Vec<Event>>,
    finished: VecDeque<Event>,
}

impl<R: Read> Frames<R> {
    pub fn new(table: Columns<R>) -> Self {
        Self {
            table,
            buses: BTreeMap::new(),
            open: BTreeMap::new(),
            finished: VecDeque::new(),
        }
    }

    fn read_row(&mut self, remarks: &mut Remarks) -> Result<(), ReplayError> {
        let table = &mut self.table;
        let name: String = table.cell(table.name).chars().take(SHOWN_CHARS).collect();
        // Without names, only its acknowledge tells a byte of I²C from another analyser's.
        let has_ack = !table.cell(table.ack).is_empty();
        let is_foreign = name.is_empty() && table.ack.is_some() && !has_ack;
        let is_known = name.is_empty() || self.buses.values().any(|it| *it == name);
        let part = match table.cell(table.label).to_lowercase().as_str() {
            "address" => table.read_address(remarks)?,
            "data" if self.open.contains_key(&name) && !is_foreign => table.read_data()?,
            "data" if has_ack && is_known && !self.buses.is_empty() => {
                return Err(table
                    .rows
                    .error("the byte is part of no transfer, so a row is missing or damaged"));
            }
            "start" | "stop" => {
                self.finished
                    .extend(self.open.remove(&name).into_iter().flatten());
                return Ok(());
            }
            _ if self.open.contains_key(&name) && !name.is_empty() => {
                return Err(table
                    .rows
                    .bad_cell(table.label.unwrap_or(0), "start, address, data or stop"));
            }
            _ => {
                remarks.state("rows that are part of no I²C transfer, such as another analyser's, are passed over");
                return Ok(());
            }
        };
        let (time_ns, acknowledged) = (table.times.read(&table.rows)?, table.read_ack(remarks)?);
        if let Part::Address { address, .. } = part {
            let first = self.buses.entry(address).or_insert_with(|| name.clone());
            if *first != name {
                return Err(table.rows.error(&format!(
                    "the analysers `{first}` and `{name}` both have the address {address:#04X}: \
                     export only the display's"
                )));
            }
            self.finished
                .extend(self.open.remove(&name).into_iter().flatten());
        }
        if self.open.values().map(Vec::len).sum::<usize>() == MAX_HELD {
            return Err(table.rows.error(&format!(
                "the transfer is longer than the limit of {MAX_HELD} bytes"
            )));
        }
        let transfer = self.open.entry(name).or_default();
        let gap_ns = transfer.last().map(|it| time_ns - it.time_ns);
        transfer.push(event(time_ns, part, acknowledged, gap_ns));
        Ok(())
    }
}

impl<R: Read> Transfers for Frames<R> {
    fn next_event(&mut self, remarks: &mut Remarks) -> Result<Option<Event>, ReplayError> {
        while self.finished.is_empty() {
            if !self.table.rows.advance()? {
                self.finished
                    .extend(core::mem::take(&mut self.open).into_values().flatten());
                break;
            }
            self.read_row(remarks)?;
        }
        Ok(self.finished.pop_front())
    }
}
