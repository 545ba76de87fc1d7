//! What a capture's first strobes amount to, on one guess at the wiring.

use std::vec::Vec;

use super::oddities::{Byte, Oddities};
use super::start_up::{StartUp, ALL_LINES};
use super::strobe::Strobe;
use super::{pairing, start_up};

/// What the lack of a start-up weighs, beside [`Oddities::total`].
const NO_START_UP: usize = 4;

#[derive(Clone, Copy, Debug)]
pub struct Reading {
    pub four_bit: bool,
    /// The first pulse is no strobe, but the host booting.
    pub boots: bool,
    pub start_up: Option<StartUp>,
    /// There is no start-up, and the first strobe is the second half of a byte.
    pub begins_mid_byte: bool,
    /// The time of the last strobe before the first whole byte, if there is one.
    pub bytes_after_ns: Option<u64>,
    pub oddities: Oddities,
    /// Most strobes come twice or more, as they do if a clock is taken for the enable.
    pub stutters: bool,
}

impl Reading {
    /// `wide` is whether D0 to D3 carry anything. Firmware may still choose a 4-bit bus.
    pub fn of(strobes: &[Strobe], wide: bool) -> Self {
        let boots = start_up::begins_with_boot(strobes);
        let strobes = &strobes[boots.into()..];
        let four_bit = !wide || start_up::chooses_four_bits(strobes);
        let start_up = start_up::find(strobes, four_bit, ALL_LINES);
        let begins_mid_byte = four_bit && start_up.is_none() && pairing::begins_mid_byte(strobes);
        let first_byte = start_up.map_or(begins_mid_byte.into(), |it| it.first_byte);
        Self {
            four_bit,
            boots,
            start_up,
            begins_mid_byte,
            stutters: stutters(strobes),
            bytes_after_ns: strobes[..first_byte].last().map(|it| it.time_ns),
            oddities: Oddities::of(&bytes(&strobes[first_byte..], four_bit), four_bit),
        }
    }

    pub fn cost(&self) -> usize {
        self.oddities.total() + self.start_up.map_or(NO_START_UP, |_| 0)
    }

    /// Lower is better. Readings of different lengths can be compared by it.
    pub fn rank(&self) -> usize {
        1000 * (self.cost() + 1) / (self.oddities.bytes + 1)
    }

    /// Whether this is surely what working firmware sends to a display.
    pub fn is_sound(&self) -> bool {
        let it = &self.oddities;
        match self.start_up {
            Some(_) => it.switches_on && it.senseless <= it.bytes / 32,
            None => it.data_bytes >= 4 && it.senseless == 0 && it.total() <= it.bytes / 4,
        }
    }

    /// Whether this is too sound to be chance, even as the best of thousands of guesses.
    pub fn is_convincing(&self) -> bool {
        let it = &self.oddities;
        let readable = it.plain_text >= 8 && 4 * it.plain_text >= 3 * it.data_bytes;
        self.is_sound() && (self.start_up.is_some() || readable)
    }

    /// Whether it is so even among the counters and buses of a whole design.
    pub fn is_certain(&self) -> bool {
        let it = &self.oddities;
        let is_flawless = it.total() == 0 && it.bytes >= 5;
        let starts_well = self.start_up.is_some_and(|it| it.wakes || is_flawless);
        self.is_convincing() && !self.stutters && it.plain_text >= if starts_well { 2 } else { 8 }
    }

    /// Whether this is meant for a display, even if something then goes wrong.
    pub fn is_for_a_display(&self) -> bool {
        let it = &self.oddities;
        let mostly_sensible = it.data_bytes >= 2 && it.total() <= it.bytes / 2;
        self.start_up.is_some_and(|it| it.wakes) || self.is_sound() || mostly_sensible
    }
}

fn stutters(strobes: &[Strobe]) -> bool {
    let runs = strobes.chunk_by(|one, next| one.is_like(next) && one.data == next.data);
    let (all, long) = runs.fold((0, 0), |(all, long), run| {
        (all + 1, long + usize::from(run.len() > 1))
    });
    all >= 4 && 4 * long >= 3 * all
}

/// The bytes as the host meant them, without the reads.
fn bytes(mut strobes: &[Strobe], four_bit: bool) -> Vec<Byte> {
    let mut bytes = Vec::new();
    loop {
        let (first, code, rest) = match strobes {
            [first, rest @ ..] if !four_bit => (first, Some(first.data), rest),
            [first, second, rest @ ..] if first.is_like(second) => {
                (first, Some(first.joined(second)), rest)
            }
            [first, _, ..] => (first, None, &strobes[1..]),
            _ => return bytes,
        };
        strobes = rest;
        match code {
            None => bytes.push(Byte::Broken),
            Some(_) if first.read => {}
            Some(code) if first.rs => bytes.push(Byte::Data(code)),
            Some(code) => bytes.push(Byte::Instruction(code)),
        }
    }
}
