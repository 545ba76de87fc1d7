//! Passing on what the reader of the file has remarked.

use std::{format, vec::Vec};

use super::findings::Findings;
use crate::replay::choose::channels::Channels;
use crate::replay::read::remarks::Remarks;
use crate::replay::shared::{ReplayError, Wiring, E};
use crate::sim::record::violation::Span;

impl Findings {
    /// Fails if a channel that was played has a value that is no level.
    pub fn check_channels(
        &mut self,
        remarks: &mut Remarks,
        channels: &Channels,
        wiring: &Wiring,
    ) -> Result<(), ReplayError> {
        let is_used = |channel: usize| wiring.0.contains(&Some(channel));
        if let Some((_, error)) = remarks.unreadable.drain(..).find(|it| is_used(it.0)) {
            return Err(error);
        }
        // The levels of the other pins count only at a strobe, where they are watched.
        remarks
            .gaps_ns
            .retain(|it| wiring.set_of(E..) >> it.0 & 1 == 1);
        if let Some(&(_, first_ns)) = remarks.gaps_ns.first() {
            let names: Vec<_> = remarks
                .gaps_ns
                .iter()
                .map(|it| channels.name(it.0))
                .collect();
            self.facts.push(format!(
                "unknown for a time, first at {}, so a change may have been missed: {}",
                Span(first_ns),
                names.join(", ")
            ));
        }
        Ok(())
    }

    /// A doubt of the times goes before any blame, which may rest on them.
    pub fn add_remarks(&mut self, remarks: Remarks, has_blame: bool) {
        self.facts.splice(..0, remarks.facts);
        match remarks.doubt_of_times {
            Some(why) if has_blame => self.faults.insert(
                0,
                format!(
                "The export may be at fault, and the times may be its own and not the capture's: \
                 {why}. Save the capture again, as a session or VCD, before trusting the rest."
            ),
            ),
            Some(why) => self
                .facts
                .push(format!("the times may be the export's own: {why}")),
            None => {}
        }
    }
}
