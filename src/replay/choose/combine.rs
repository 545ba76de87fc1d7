//! Putting claims together into whole wirings, and ranking those by their names.

use core::cmp::Reverse;
use std::vec::Vec;

use super::claim::Claim;
use super::names::{is_foreign, LOOSE};
use crate::replay::read::signal::Source;
use crate::replay::shared::{
    D4, DATA_PINS, E, E2, NEEDED_PINS, PINS_AND_WIRES, RS, RW, SCL, SDA, UPPER_DATA_PINS,
};

/// How many claims are tried as the enable, as the data bus, and as each other pin.
const ENABLES: usize = 8;
const BUSES: usize = 12;
const OTHERS: usize = 3;

/// The higher, the better. Each field counts only between equals in those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    needed_pins: usize,
    /// How many of those are in the enable's scope.
    beside: usize,
    enable_depth: Reverse<usize>,
    sureness: usize,
    depths: Reverse<usize>,
}

/// For each pin, the claim that is taken for it and the bit that feeds it.
#[derive(Clone, Copy, Default)]
pub struct Combination<'a>(pub [Option<(&'a Claim, Source)>; PINS_AND_WIRES]);

impl<'a> Combination<'a> {
    fn with(mut self, pin: usize, claim: Option<&'a Claim>) -> Self {
        self.0[pin] = claim.and_then(|it| Some((it, it.source(pin)?)));
        self
    }

    pub fn sources(&self) -> [Option<Source>; PINS_AND_WIRES] {
        self.0.map(|it| it.map(|(_, source)| source))
    }

    fn claim(&self, pin: usize) -> Option<&'a Claim> {
        self.0[pin].map(|(claim, _)| claim)
    }

    /// The claim that the others are measured against.
    fn anchor(&self) -> Option<&'a Claim> {
        self.claim(E).or(self.claim(SCL))
    }

    /// The claims to the pins without which nothing can be played.
    fn needed(&self) -> impl Iterator<Item = &'a Claim> + '_ {
        NEEDED_PINS
            .into_iter()
            .chain([SDA, SCL])
            .filter_map(|pin| self.claim(pin))
    }

    /// Whether the names alone are reason enough to play it.
    pub fn is_plausible(&self) -> bool {
        let is_wires = self.claim(SCL).is_some();
        is_wires
            || self
                .needed()
                .all(|it| it.belongs_with(self.anchor().unwrap_or(it)))
    }

    /// The depth of the scope, if that has all the pins under names that leave no doubt.
    fn settled_depth(&self) -> Option<usize> {
        let anchor = self.anchor()?;
        let is_sure = |it: &&Claim| it.is_beside(anchor) && !it.meaning.is_common;
        (self.needed().filter(is_sure).count() == NEEDED_PINS.len()).then_some(anchor.signal.depth)
    }

    pub fn rank(&self) -> Rank {
        let anchor = self.anchor();
        let is_beside = |it: &&Claim| anchor.is_some_and(|anchor| it.is_beside(anchor));
        let is_alike = |it: &Claim| anchor.is_some_and(|anchor| it.is_named_like(anchor));
        // The data lines count once between them, as the least sure of them does.
        let bus = UPPER_DATA_PINS.filter_map(|pin| self.claim(pin));
        let bus = bus.min_by_key(|it| it.meaning.sureness);
        let optional = [RW, E2].into_iter().filter_map(|pin| self.claim(pin));
        let optional = optional.filter(|it| is_beside(it) || is_alike(it) || it.is_mapped());
        let others = [RS, SDA].into_iter().filter_map(|pin| self.claim(pin));
        let sureness = |it: &Claim| usize::from(it.meaning.sureness);
        let others = others.chain(bus).chain(optional);
        let others: usize = others
            .map(|it| sureness(it) + usize::from(is_alike(it)))
            .sum();
        Rank {
            needed_pins: self.needed().count(),
            beside: self.needed().filter(is_beside).count(),
            enable_depth: Reverse(anchor.map_or(0, |it| it.signal.depth)),
            sureness: anchor.map_or(0, sureness) + others,
            depths: Reverse(self.needed().map(|it| it.signal.depth).sum()),
        }
    }
}

/// The best claims to a pin, or else no claim.
fn options<'a>(
    claims: &[&'a Claim],
    pin: usize,
    anchor: Option<&Claim>,
    most: usize,
) -> Vec<Option<&'a Claim>> {
    let mut found: Vec<_> = claims
        .iter()
        .filter(|it| it.source(pin).is_some())
        .map(|&it| Some(it))
        .collect();
    found.sort_by_key(|it| Reverse(it.map(|it| it.closeness(anchor))));
    found.resize(found.len().clamp(1, most), None);
    found
}

/// The data lines that go with `leader`: a vector alone, or single lines from one scope.
fn data_lines<'a>(
    claims: &[&'a Claim],
    leader: Option<&Claim>,
    one_family: bool,
) -> Combination<'a> {
    let is_leader = |it: &Claim| leader.is_some_and(|leader| core::ptr::eq(it, leader));
    let is_kin =
        |it: &Claim| leader.is_some_and(|leader| it.meaning.family == leader.meaning.family);
    let joins = |it: &Claim| {
        let is_line = |it: &Claim| it.signal.width == 1;
        let is_near = leader.is_some_and(|leader| is_line(leader) && it.is_beside(leader));
        is_near && is_line(it) && (is_kin(it) || !one_family)
    };
    let mut lines = DATA_PINS.fold(Combination::default(), |lines, pin| {
        let eligible = claims.iter().copied().filter(|it| {
            it.source(pin).is_some() && (it.is_mapped() || is_leader(it) || joins(it))
        });
        lines.with(
            pin,
            eligible.max_by_key(|it| {
                (
                    it.is_mapped(),
                    is_leader(it),
                    is_kin(it),
                    it.closeness(leader),
                )
            }),
        )
    });
    // The four lines of a 4-bit bus are often numbered from 0.
    let (lower, upper) = lines.0[DATA_PINS].split_at_mut(D4);
    if lower
        .iter()
        .all(|it| it.is_some_and(|it| !it.0.is_mapped()))
        && upper.iter().all(Option::is_none)
    {
        lower.swap_with_slice(upper);
    }
    lines
}

/// The likeliest sets of data lines, and last those that are only mapped.
fn buses<'a>(claims: &[&'a Claim], enable: Option<&Claim>) -> Vec<Combination<'a>> {
    let mut leaders = claims.to_vec();
    leaders.retain(|it| it.pins.iter().any(|&(pin, _)| pin < RS));
    leaders.sort_by_key(|it| Reverse(it.closeness(enable)));
    let mut buses: Vec<Combination> = Vec::new();
    for (leader, one_family) in leaders.iter().flat_map(|&it| [(it, false), (it, true)]) {
        if buses.len() == BUSES {
            break;
        }
        let bus = data_lines(claims, Some(leader), one_family);
        let has_all_of_it = |other: &Combination| {
            let mut pairs = bus.sources().into_iter().zip(other.sources());
            pairs.all(|(own, others)| own.is_none() || own == others)
        };
        let is_whole = bus.0[UPPER_DATA_PINS].iter().all(Option::is_some);
        if (is_whole || buses.is_empty()) && !buses.iter().any(has_all_of_it) {
            buses.push(bus);
        }
    }
    buses.push(data_lines(claims, None, false));
    buses
}

fn with_enable<'a>(claims: &[&'a Claim], enable: Option<&'a Claim>) -> Vec<Combination<'a>> {
    let mut claims = claims.to_vec();
    let beside = enable.map_or("", |it| &it.signal.path);
    claims.retain(|it| it.is_mapped() || !is_foreign(&it.signal.path, beside));
    let is_alike = |it: &Claim| enable.is_some_and(|enable| it.is_named_like(enable));
    // A loose likeness, such as MOTOR_EN2, is too little to add a pin that most wirings lack.
    claims.retain(|it| it.source(E2).is_none() || it.meaning.sureness > LOOSE || is_alike(it));

    let buses = buses(&claims, enable).into_iter();
    let mut all: Vec<_> = buses.map(|it| it.with(E, enable)).collect();
    for pin in [RS, RW, E2] {
        let mut options = options(&claims, pin, enable, OTHERS);
        // An R/W in some other scope may as well be a processor's.
        let is_far = |it: &Claim| {
            !it.is_mapped() && enable.is_some_and(|enable| !it.is_beside(enable)) && !is_alike(it)
        };
        if pin == RW && options[0].is_some_and(is_far) {
            options.insert(0, None);
        }
        let each = |it: Combination<'a>| options.iter().map(move |&claim| it.with(pin, claim));
        all = all.into_iter().flat_map(each).collect();
    }
    all
}

/// Best first, and without those that have the same bits as a better one.
fn ranked(mut all: Vec<Combination>) -> Vec<Combination> {
    all.sort_by_cached_key(|it| Reverse(it.rank()));
    let mut distinct: Vec<Combination> = Vec::new();
    for combination in all {
        if distinct
            .iter()
            .all(|it| it.sources() != combination.sources())
        {
            distinct.push(combination);
        }
    }
    distinct
}

/// The ways to wire a parallel bus, whole or not.
pub fn of_pins<'a>(claims: &[&'a Claim]) -> Vec<Combination<'a>> {
    let enables = options(claims, E, None, ENABLES).into_iter();
    let mut all: Vec<_> = enables.flat_map(|it| with_enable(claims, it)).collect();
    // What a design has right inside must not hide what is wrong at its pins.
    if let Some(depth) = all.iter().filter_map(Combination::settled_depth).min() {
        all.retain(|it| it.needed().all(|claim| claim.signal.depth <= depth));
    }
    ranked(all)
}

/// The ways to wire I²C, whole or not.
pub fn of_wires<'a>(claims: &[&'a Claim]) -> Vec<Combination<'a>> {
    let with_clock = |clock: Option<&'a Claim>| {
        let options = options(claims, SDA, clock, OTHERS).into_iter();
        options.map(move |data| Combination::default().with(SCL, clock).with(SDA, data))
    };
    let clocks = options(claims, SCL, None, ENABLES).into_iter();
    ranked(clocks.flat_map(with_clock).collect())
}
