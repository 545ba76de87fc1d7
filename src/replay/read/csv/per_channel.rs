//! CSV in which each channel has its own column of times, as Saleae Logic 1 can write it.
//!
//! Row n holds each channel's nth change. So a quiet channel runs ahead of a busy one, and its
//! changes have to be held until the busy one has caught up.

use std::{collections::VecDeque, format, io::Read, vec::Vec};

use super::channels::{read_level, see_gaps};
use super::header::Header;
use super::heading::time_columns;
use super::rows::Rows;
use super::time::TimeColumn;
use super::unit::Scale;
use crate::replay::read::capture::{Levels, Selection};
use crate::replay::read::remarks::Remarks;
use crate::replay::shared::{ReplayError, Sample};

/// How many changes may be held, at 16 bytes each.
const MAX_HELD: usize = 1 << 22;

/// One channel's changes.
struct Track {
    times: TimeColumn,
    column: usize,
    held: VecDeque<(u64, Option<bool>)>,
    ended: bool,
}

pub struct PerChannel<R> {
    rows: Rows<R>,
    width: usize,
    time_columns: Vec<TimeColumn>,
    /// For each channel.
    tracks: Vec<Track>,
    latest: Sample,
}

impl<R: Read> PerChannel<R> {
    pub fn new(
        rows: Rows<R>,
        header: &Header,
        rate_hz: Option<f64>,
        remarks: &mut Remarks,
    ) -> Result<Self, ReplayError> {
        let (columns, units): (Vec<_>, Vec<_>) = time_columns(&header.headings).unzip();
        if columns[0] != 0 || units.iter().any(|&it| it != units[0]) {
            return Err(ReplayError::new(
                "with several columns of times, each must come before its channels, and all must \
                 have the same unit",
            ));
        }
        let scale = Scale::of(header, 0, units[0], rate_hz, remarks)?;
        Ok(Self {
            rows,
            width: header.width(),
            time_columns: TimeColumn::each(header, &columns, scale, remarks)?,
            tracks: Vec::new(),
            latest: Sample::default(),
        })
    }

    /// A channel's times are the nearest to its left.
    fn track(&self, column: usize) -> Track {
        let index = self.time_columns.partition_point(|it| it.column < column);
        Track {
            times: self.time_columns[index - 1].clone(),
            column,
            held: VecDeque::new(),
            ended: false,
        }
    }

    fn read_row(&mut self, remarks: &mut Remarks) -> Result<(), ReplayError> {
        let rows = &self.rows;
        rows.check_length(0, self.width)?;
        for (channel, track) in self.tracks.iter_mut().enumerate() {
            if rows.cell(track.times.column).is_empty() && rows.cell(track.column).is_empty() {
                track.ended = true;
            } else if track.ended {
                let column = track.column + 1;
                return Err(rows.error(&format!(
                    "column {column} goes on after an empty cell, so a change is missing"
                )));
            } else {
                let time_ns = track.times.read(rows)?;
                let level = read_level(rows, track.column, channel, remarks)?;
                track.held.push_back((time_ns, level));
            }
        }
        if self.tracks.iter().map(|it| it.held.len()).sum::<usize>() > MAX_HELD {
            return Err(rows.error(&format!(
                "the channels' times have drifted apart by more than the limit of {MAX_HELD} \
                 changes: export only the digital channels, which then share one column of times"
            )));
        }
        Ok(())
    }
}

impl<R: Read> Levels for PerChannel<R> {
    fn next_sample(
        &mut self,
        selection: &Selection,
        remarks: &mut Remarks,
    ) -> Result<Option<Sample>, ReplayError> {
        if self.tracks.is_empty() {
            self.tracks = selection.positions().map(|it| self.track(it)).collect();
        }
        // Once all have ended, the rest of the file is read too, in case one goes on.
        let is_due = |tracks: &[Track]| {
            let has_change = |it: &Track| !it.held.is_empty();
            tracks.iter().any(has_change) && tracks.iter().all(|it| it.ended || has_change(it))
        };
        while !is_due(&self.tracks) && self.rows.advance()? {
            self.read_row(remarks)?;
        }
        let next = self.tracks.iter().filter_map(|it| it.held.front());
        let Some(time_ns) = next.map(|it| it.0).min() else {
            return Ok(None);
        };
        let before = self.latest;
        (self.latest.ticks, self.latest.time_ns) = (time_ns, time_ns);
        for (channel, track) in self.tracks.iter_mut().enumerate() {
            if let Some(&(_, level)) = track.held.front().filter(|it| it.0 == time_ns) {
                self.latest.set(channel, level);
                track.held.pop_front();
            }
        }
        see_gaps(&before, &self.latest, self.tracks.len(), remarks);
        Ok(Some(self.latest))
    }
}
