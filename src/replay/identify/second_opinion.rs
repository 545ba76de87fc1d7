//! What the opening shows beyond its plain reading: a likelier wiring, or a start-up in disguise.

use super::disguise;
use super::found::is_in_view;
use super::guess::guess;
use super::reorder::{most_readable, reorder};
use crate::replay::choose::channels::Channels;
use crate::replay::decode::start_up;
use crate::replay::decode::start_up::ALL_LINES;
use crate::replay::decode::study::Study;
use crate::replay::shared::{
    changing, CaptureStart, ReplayError, Sample, Stream, Wiring, E, RS, RW,
};

impl Study {
    /// Another wiring of the same channels that makes sense of the capture, if this one does not.
    pub fn better(&self, opening: &[Sample]) -> Option<Self> {
        let current = self.reading();
        if disguise::has_lost_its_addresses(self) {
            return None;
        }
        if let Some(order) = reorder(opening, &self.wiring, current) {
            return Some(Self::new(opening, order));
        }
        if current.is_sound() {
            return None;
        }
        // First the data lines are doubted, then RS and E too. R/W may have changed places with one
        // of those, unless it is still: then it is right, or is itself the fault.
        let mut trusted = self.wiring.only(RW..);
        trusted.0[E] = None;
        trusted.0[RW].take_if(|channel| changing(opening).contains(channel));
        let guessed = guess(opening, &self.wiring.only(RS..)).or_else(|| guess(opening, &trusted));
        let reordered = match current.start_up {
            None => most_readable(opening, &self.wiring, current),
            Some(_) => None,
        };
        let studies = [reordered, guessed]
            .into_iter()
            .flatten()
            .map(|it| Self::new(opening, it));
        let found = studies.min_by_key(|it| it.reading().rank())?;
        // Some four of eight lines may pass for a 4-bit bus by chance.
        if !found.wide && disguise::disguises_eight_lines(self) {
            return None;
        }
        // Without a start-up to go by, it takes a much better reading to overrule the names.
        let sure = match found.reading().start_up {
            Some(_) => {
                // A start-up under the names too suggests another fault, such as a stray pulse.
                let is_flawless = found.reading().oddities.senseless == 0;
                found.reading().rank() < current.rank()
                    && (is_flawless || current.start_up.is_none())
            }
            None => {
                let same_enable = found.wiring.0[E] == self.wiring.0[E];
                same_enable
                    && current.start_up.is_none()
                    && 4 * found.reading().rank() < current.rank()
            }
        };
        (sure && found.reading().oddities.data_bytes > 0).then_some(found)
    }

    /// Whether the firmware wakes an 8-bit bus, of which the capture has only the upper lines.
    pub fn lacks_lower_lines(&self) -> bool {
        let eight_bit = start_up::find(&self.strobes, false, ALL_LINES);
        let unexplained = self.reading().start_up.is_none() && !disguise::hides_start_up(self);
        !self.wide && unexplained && eight_bit.is_some_and(|it| it.wakes)
    }

    /// Settles a start that the user has left unknown.
    pub fn start(&self, given: CaptureStart) -> CaptureStart {
        let starts_up = self.reading().start_up.is_some()
            || disguise::hides_start_up(self)
            || self.lacks_lower_lines();
        match given {
            CaptureStart::Unknown if !starts_up && self.reading().oddities.bytes > 0 => {
                CaptureStart::Running
            }
            _ => given,
        }
    }
}

/// Another wiring that makes sense of the capture, if the one that is to be played does not.
pub fn better_wiring(
    channels: &Channels,
    stream: &mut Stream,
    wiring: Wiring,
) -> Result<Option<Study>, ReplayError> {
    // Once the user maps some channels, the names of the others are in doubt too.
    let in_doubt = channels.mapped != Wiring::default();
    let own = wiring.set_of(..);
    loop {
        let opening = stream.opening(if in_doubt { u64::MAX } else { own })?;
        let better = Study::new(opening, wiring).better(opening).filter(|it| {
            let is_reordered = it.wiring.set_of(..) & !own == 0;
            let is_certain = it.reading().is_certain() && channels.hang_together(&it.wiring);
            is_reordered || channels.leave_free(&it.wiring) || is_certain
        });
        let judged = better.as_ref().map_or(&wiring, |it| &it.wiring);
        if !in_doubt || is_in_view(judged, stream) || !stream.mute_the_busiest(own) {
            return Ok(better);
        }
    }
}
