//! Decoding I²C from the levels of its two wires.

use std::{format, string::String};

use super::{Event, Part};
use crate::replay::input::{changing, sampling::samples_in, Sample};
use crate::replay::signals::{Wiring, SCL, SDA};
use crate::sim::record::violation::Span;

/// Eight bits and the acknowledge.
const CLOCKS: u8 = 9;
/// Bounds the search for the two wires.
const MAX_CHANNELS: usize = 16;

/// The byte being clocked.
#[derive(Clone, Copy, Default)]
struct Shift {
    is_data: bool,
    clocks: u8,
    bits: u16,
    /// When each clock rose.
    times_ns: [u64; CLOCKS as usize],
}

#[derive(Default)]
pub struct Decoder {
    sda: usize,
    scl: usize,
    /// (SDA, SCL)
    before: Option<(bool, bool)>,
    /// Whether each has been seen to change.
    moved: (bool, bool),
    /// `None` while the bus is free.
    shift: Option<Shift>,
    /// The transfers that ended after a whole byte, before any, and within one.
    whole: u64,
    empty: u64,
    broken: u64,
    first_broken_ns: Option<u64>,
    /// How many more bytes have had a steady clock than have not.
    steadiness: i64,
    scl_changed_ns: u64,
    /// The shortest time for which SCL has kept a level.
    shortest_level_ns: Option<u64>,
}

impl Decoder {
    pub fn new(wires: &Wiring) -> Self {
        Self {
            sda: wires.0[SDA].unwrap_or_default(),
            scl: wires.0[SCL].unwrap_or_default(),
            ..Self::default()
        }
    }

    /// SDA changing in the same sample as SCL is taken to change while SCL is low.
    pub fn see(&mut self, sample: &Sample) -> Option<Event> {
        // A wire that nothing drives is pulled up.
        let [sda, scl] = [self.sda, self.scl].map(|it| sample.level(it).unwrap_or(true));
        let (sda_was, scl_was) = self.before.replace((sda, scl))?;
        self.moved = (
            self.moved.0 || sda != sda_was,
            self.moved.1 || scl != scl_was,
        );
        if scl != scl_was {
            let level_ns =
                sample.time_ns - core::mem::replace(&mut self.scl_changed_ns, sample.time_ns);
            self.shortest_level_ns = Some(self.shortest_level_ns.unwrap_or(level_ns).min(level_ns));
            return scl.then(|| self.clock(sda, sample.time_ns)).flatten();
        }
        if scl && sda != sda_was {
            // A stop or a repeated start takes one rise of SCL for itself.
            match self.shift {
                Some(Shift { clocks: 2.., .. }) => {
                    self.broken += 1;
                    self.first_broken_ns.get_or_insert(sample.time_ns);
                }
                Some(Shift { is_data: true, .. }) => self.whole += 1,
                Some(_) => self.empty += 1,
                None => {}
            }
            self.shift = (!sda).then(Shift::default);
        }
        None
    }

    fn clock(&mut self, sda: bool, time_ns: u64) -> Option<Event> {
        let shift = self.shift.as_mut()?;
        shift.times_ns[usize::from(shift.clocks)] = time_ns;
        shift.bits = shift.bits << 1 | u16::from(sda);
        shift.clocks += 1;
        if shift.clocks < CLOCKS {
            return None;
        }
        let next = Shift {
            is_data: true,
            ..Shift::default()
        };
        let whole = core::mem::replace(shift, next);
        let byte = (whole.bits >> 1) as u8;
        let periods_ns = || whole.times_ns.windows(2).map(|pair| pair[1] - pair[0]);
        let steady = periods_ns().max().map(|ns| ns / 2) <= periods_ns().min();
        self.steadiness += if steady { 1 } else { -1 };
        Some(Event {
            time_ns,
            part: if whole.is_data {
                Part::Data(byte)
            } else {
                Part::Address {
                    address: byte >> 1,
                    read: byte & 1 == 1,
                }
            },
            acknowledged: !sda,
            clock_period_ns: Some((time_ns - whole.times_ns[0]) / u64::from(CLOCKS - 1)),
        })
    }

    /// Whether clock pulses may have fallen between samples, and transfers show it.
    pub fn is_undersampled(&self, period_ns: u64) -> bool {
        let one_sample = |ns| samples_in(ns, period_ns) <= 1;
        self.shortest_level_ns.is_some_and(one_sample) && (self.broken > 0 || self.whole == 0)
    }

    /// What is wrong with the wires themselves.
    pub fn fault(&self, period_ns: u64) -> Option<String> {
        let (sda, scl) = self.before.unwrap_or((true, true));
        let stuck = |name, high| {
            let level = if high { "high" } else { "low" };
            format!(
                "{name} never changes: it is {level} throughout. Check that wire, its pull-up \
                 resistor, the backpack's power, and that the firmware uses that pin."
            )
        };
        match self.moved {
            // A host that finds SDA low does not start, so SCL is then still as well.
            (false, scl_moved) if scl_moved || !sda => Some(stuck("SDA", sda)),
            (_, false) => Some(stuck("SCL", scl)),
            _ if self.is_undersampled(period_ns) => Some(
                "The sample rate is too low for this bus, and clock pulses may have been missed. \
                 Record again at ten times the bus clock or more before suspecting the firmware."
                    .into(),
            ),
            _ => None,
        }
    }

    /// A host that is reset breaks a transfer off too, so this is no fault in itself.
    pub fn note(&self) -> Option<String> {
        let (count, first) = (self.broken, Span(self.first_broken_ns?));
        Some(format!(
            "transfers that end within a byte: {count}, the first at {first}; noise or weak \
             pull-up resistors can do that"
        ))
    }
}

/// The two channels that decode best as I²C, keeping those in `fixed`.
pub fn find_wires(opening: &[Sample], fixed: &Wiring) -> Option<Wiring> {
    let mut channels = changing(opening);
    channels.truncate(MAX_CHANNELS);
    let choices = |wire: usize| fixed.0[wire].map_or(channels.clone(), |it| [it].into());
    let mut best = (0, None);
    for sda in choices(SDA) {
        for scl in choices(SCL).into_iter().filter(|&scl| scl != sda) {
            let wires = Wiring::default().with(SDA, sda).with(SCL, scl);
            let mut decoder = Decoder::new(&wires);
            opening.iter().for_each(|sample| _ = decoder.see(sample));
            let score = decoder
                .whole
                .saturating_sub(2 * (decoder.broken + decoder.empty));
            if score > best.0 && decoder.steadiness > 0 {
                best = (score, Some(wires));
            }
        }
    }
    best.1
}
