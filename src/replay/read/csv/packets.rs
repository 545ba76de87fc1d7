//! The export of Saleae's I²C analyser, which has a row for each data byte.

use std::{io::Read, string::String};

use super::transfers::{event, Columns};
use crate::replay::read::capture::Transfers;
use crate::replay::read::remarks::Remarks;
use crate::replay::shared::{Event, Part, ReplayError};

/// What the rows of one transfer have in common.
#[derive(PartialEq)]
struct Packet {
    id: String,
    address: Part,
}

pub struct Packets<R> {
    table: Columns<R>,
    packet: Option<Packet>,
    /// Whether the packet IDs have been seen to change. In some exports they never do.
    numbered: bool,
    /// Whether the times have been seen to end a transfer.
    split_by_time: bool,
    latest_ns: u64,
    shortest_gap_ns: u64,
    /// The data of a row whose address has just been handed out.
    pending: Option<Event>,
}

impl<R: Read> Packets<R> {
    pub fn new(table: Columns<R>) -> Self {
        Self {
            table,
            packet: None,
            numbered: false,
            split_by_time: false,
            latest_ns: 0,
            shortest_gap_ns: u64::MAX,
            pending: None,
        }
    }

    fn read_row(&mut self, remarks: &mut Remarks) -> Result<Event, ReplayError> {
        let table = &mut self.table;
        let address = table.read_address(remarks)?;
        let (time_ns, acknowledged) = (table.times.read(&table.rows)?, table.read_ack(remarks)?);
        let gap_ns = time_ns - core::mem::replace(&mut self.latest_ns, time_ns);
        if table.cell(table.data).is_empty() {
            self.packet = None;
            return Ok(event(time_ns, address, acknowledged, None));
        }
        let id = table.cell(table.label).into();
        let packet = Packet { id, address };
        self.numbered |= self.packet.as_ref().is_some_and(|it| it.id != packet.id);
        // Without IDs, a new transfer shows by the time that its address took.
        let soon = self.numbered || gap_ns / 3 <= self.shortest_gap_ns / 2;
        let is_alike = self.packet.as_ref() == Some(&packet);
        self.split_by_time |= is_alike && !soon;
        self.packet = Some(packet);
        let data = table.read_data()?;
        if is_alike && soon {
            self.shortest_gap_ns = self.shortest_gap_ns.min(gap_ns);
            return Ok(event(
                time_ns,
                data,
                acknowledged,
                self.numbered.then_some(gap_ns),
            ));
        }
        self.pending = Some(event(time_ns, data, acknowledged, None));
        Ok(event(time_ns, address, true, None))
    }
}

impl<R: Read> Transfers for Packets<R> {
    fn next_event(&mut self, remarks: &mut Remarks) -> Result<Option<Event>, ReplayError> {
        if self.pending.is_some() {
            return Ok(self.pending.take());
        }
        if self.table.rows.advance()? {
            return self.read_row(remarks).map(Some);
        }
        if self.split_by_time && !self.numbered {
            remarks
                .state("the packet IDs never change, so transfers are told apart by their times");
        }
        Ok(None)
    }
}
