//! Which of a capture's signals is which of the display's pins.

use std::{format, string::String, vec::Vec};

use super::combine::Rank;
use super::names;
use super::names::recognise;
use crate::replay::read::capture::Selection;
use crate::replay::read::signal::Source;
use crate::replay::shared::{pin_name, Wiring, E, E2, PINS_AND_WIRES, RS};

/// RS, R/W and two enables.
const WIDEST_CONTROL_PORT: u32 = 4;

/// One bit that the reader follows. Its place among the [`Channels`] is its bit in a sample.
#[derive(Clone, Debug)]
pub struct Channel {
    pub source: Source,
    /// With its scopes, if another signal has the same name.
    pub name: String,
    /// How many scopes it is in.
    pub depth: usize,
    /// That of its whole signal.
    pub width: u32,
}

/// The signal that a channel is part of, for an error to name.
pub struct Origin {
    pub label: String,
    /// The mapping that would choose it.
    pub mapping: String,
}

/// A whole wiring that the names allow.
pub struct Candidate {
    pub wiring: Wiring,
    pub rank: Rank,
    /// False if it is only to be played when the waveforms bear it out.
    pub is_plausible: bool,
    pub origins: [Option<Origin>; PINS_AND_WIRES],
}

/// The channels that a reader follows, and what their names and the user say of them.
pub struct Channels {
    pub list: Vec<Channel>,
    /// The best by names and mappings together, which may lack pins.
    pub named: Wiring,
    /// By mappings alone.
    pub mapped: Wiring,
    /// For a parallel bus and for I²C, best first.
    pub of_pins: Vec<Candidate>,
    pub of_wires: Vec<Candidate>,
    /// The capture's names, for an error to list.
    pub inventory: String,
}

impl Channels {
    pub fn selection(&self) -> Selection {
        let enables = self.of_pins.iter().map(|it| it.wiring.set_of(E..=E2));
        Selection {
            sources: self.list.iter().map(|channel| channel.source).collect(),
            enables: enables.fold(self.named.set_of(E..=E2), |all, set| all | set),
        }
    }

    pub fn name(&self, channel: usize) -> &str {
        &self.list[channel].name
    }

    /// Whether the wiring takes each pin from a channel that is named for it, or is not named at all.
    pub fn leave_free(&self, wiring: &Wiring) -> bool {
        let is_free = |(pin, channel)| {
            self.named.0[pin] == Some(channel) || names::is_default(self.name(channel))
        };
        wiring.wired().all(is_free)
    }

    /// Whether the wiring goes against a name that someone chose for a pin.
    pub fn contradict(&self, wiring: &Wiring) -> bool {
        let chosen = self.named.only(..=E2);
        let mut chosen: Vec<_> = chosen.wired().collect();
        chosen.retain(|&(_, channel)| !names::is_default(self.name(channel)));
        let (data, controls): (Vec<_>, Vec<_>) = chosen.into_iter().partition(|it| it.0 < RS);
        // The data lines may be numbered from anywhere, so long as they are in order.
        let pin_of = |&(_, channel): &(usize, usize)| wiring.wired().find(|it| it.1 == channel);
        let pins: Vec<_> = data.iter().filter_map(pin_of).map(|(pin, _)| pin).collect();
        let is_in_order = pins.is_sorted() && pins.iter().all(|&pin| pin < RS);
        let is_misplaced = |&(pin, channel): &(usize, usize)| {
            // Some other part of a design may well have an `enable`.
            let name = self.name(channel).rsplit('.').next().unwrap_or_default();
            let is_common = recognise(name).is_some_and(|it| it.is_common);
            wiring.0[pin] != Some(channel) && (!is_common || wiring.0.contains(&Some(channel)))
        };
        !is_in_order || controls.iter().any(is_misplaced)
    }

    /// Whether a design could have this wiring: all its pins are one port, or else its data lines
    /// are one vector or all single, and its other pins are no bits of a wide vector.
    pub fn hang_together(&self, wiring: &Wiring) -> bool {
        let (data, controls) = (wiring.only(..RS), wiring.only(RS..));
        let is_bus = self.are_one_signal(&data) || self.are_single(&data);
        let is_narrow =
            |(_, channel): (usize, usize)| self.list[channel].width <= WIDEST_CONTROL_PORT;
        self.are_one_signal(wiring) || (is_bus && controls.wired().all(is_narrow))
    }

    pub fn are_one_signal(&self, wiring: &Wiring) -> bool {
        let mut codes = wiring.wired().map(|(_, it)| self.list[it].source.code);
        codes.next().is_none_or(|first| codes.all(|it| it == first))
    }

    /// Whether none of the wiring's channels is a bit of a vector.
    pub fn are_single(&self, wiring: &Wiring) -> bool {
        wiring.wired().all(|(_, it)| self.list[it].width == 1)
    }

    /// Each vector of four or eight bits, as the data lines.
    pub fn vectors(&self) -> impl Iterator<Item = Wiring> + '_ {
        let firsts = self
            .list
            .iter()
            .filter(|it| it.source.bit == 0 && matches!(it.width, 4 | 8));
        firsts.filter_map(|first| {
            let mut lines = (RS - first.width as usize..RS).zip(0..);
            lines.try_fold(Wiring::default(), |wiring, (pin, bit)| {
                let source = Source {
                    bit,
                    ..first.source
                };
                Some(wiring.with(pin, self.list.iter().position(|it| it.source == source)?))
            })
        })
    }

    /// The channels that are in more scopes than any of the wiring's, as a set.
    pub fn further_in(&self, wiring: &Wiring) -> u64 {
        let depth = wiring.wired().map(|(_, it)| self.list[it].depth).max();
        let inner = (0..)
            .zip(&self.list)
            .filter(|(_, it)| Some(it.depth) > depth);
        inner.fold(0, |set, (channel, _)| set | 1 << channel)
    }

    /// The wiring as `--map` takes it, control lines first.
    pub fn describe(&self, wiring: &Wiring) -> String {
        let mut wired: Vec<_> = wiring.wired().collect();
        wired.sort_by_key(|&(pin, _)| pin < RS);
        let pair = |&(pin, channel)| format!("{}={}", pin_name(pin), self.name(channel));
        wired.iter().map(pair).collect::<Vec<_>>().join(",")
    }

    /// Whether each of the wiring's channels bears its pin's own name, and none was mapped.
    pub fn is_obvious(&self, wiring: &Wiring) -> bool {
        let alike = |(pin, channel)| self.name(channel).eq_ignore_ascii_case(pin_name(pin));
        self.mapped == Wiring::default() && wiring.wired().all(alike)
    }
}
