//! Fitting the likeliest wirings, and some channels to spare, into the bits of a sample.

use std::{format, string::String, vec::Vec};

use super::channels::{Candidate, Channel, Channels, Origin};
use super::combine::Combination;
use super::names::is_foreign;
use crate::replay::read::signal::{Signal, Source};
use crate::replay::shared::{Wiring, NEEDED_PINS, SCL, SDA};

/// How many channels a sample has.
const ROOM: usize = u64::BITS as usize;
/// How many of them the wirings of each kind of bus may take.
const ROOM_FOR_PINS: usize = 48;
const ROOM_FOR_WIRES: usize = 8;
/// How many channels are followed in case their names mislead.
const SPARE_CHANNELS: usize = 48;
const MAX_CANDIDATES: usize = 64;

type Bits<'a> = Vec<(&'a Signal, Source)>;

fn place(bits: &Bits, source: Source) -> Option<usize> {
    bits.iter().position(|it| it.1 == source)
}

fn add<'a>(bits: &mut Bits<'a>, signal: &'a Signal, source: Source) {
    if place(bits, source).is_none() {
        bits.push((signal, source));
    }
}

/// The best combinations that fit, and their bits. The best that is plausible has first call.
fn fit<'a>(combinations: &[Combination<'a>], room: usize) -> (Vec<Combination<'a>>, Bits<'a>) {
    let plausible = combinations.iter().find(|it| it.is_plausible());
    let (mut fitted, mut bits) = (Vec::new(), Bits::new());
    for (index, combination) in plausible.into_iter().chain(combinations).enumerate() {
        let mut more = bits.clone();
        for &(claim, source) in combination.0.iter().flatten() {
            add(&mut more, &claim.signal, source);
        }
        let is_first_call = index == 0 && plausible.is_some();
        if more.len() <= room {
            bits = more;
            fitted.extend((!is_first_call).then_some(*combination));
        }
    }
    (fitted, bits)
}

/// The signals that could be pins under other names, outermost first.
fn spares(signals: &[Signal]) -> Vec<&Signal> {
    // The name of the whole bench says nothing of any one signal in it.
    let is_foreign_bus = |it: &Signal| {
        let outermost = it.scope().split('.').next().unwrap_or_default();
        (it.width > 1 || it.depth > 1) && is_foreign(&it.path, outermost)
    };
    let is_copy = |inner: &Signal| signals.iter().any(|outer| outer.encloses(inner));
    let mut spares: Vec<_> = signals
        .iter()
        .filter(|it| !is_foreign_bus(it) && !is_copy(it))
        .collect();
    spares.sort_by_key(|it| it.depth);
    spares
}

/// `signals` are all those that are remembered.
pub fn follow(pins: &[Combination], wires: &[Combination], signals: &[Signal]) -> Channels {
    let (pins, pin_bits) = fit(pins, ROOM_FOR_PINS);
    let (wires, wire_bits) = fit(wires, ROOM_FOR_WIRES);
    let named = [pin_bits, wire_bits].concat();

    // The channels keep the file's order, by which the data lines are found in a row.
    let (mut bits, mut free) = (Bits::new(), ROOM - named.len());
    let spares = spares(signals).into_iter();
    for (signal, source) in spares.flat_map(|it| it.bits().map(move |bit| (it, bit))) {
        let is_named = place(&named, source).is_some();
        if bits.len() < SPARE_CHANNELS && (is_named || free > 0) && place(&bits, source).is_none() {
            free -= usize::from(!is_named);
            bits.push(place(&named, source).map_or((signal, source), |at| named[at]));
        }
    }
    for &(signal, source) in &named {
        add(&mut bits, signal, source);
    }

    let channel = |&(signal, source): &(&Signal, Source)| {
        let is_namesake = |it: &Signal| {
            it.name.eq_ignore_ascii_case(&signal.name)
                && it.scope() != signal.scope()
                && it.code != signal.code
        };
        let scope = if signals.iter().any(is_namesake) {
            signal.scope()
        } else {
            ""
        };
        Channel {
            source,
            name: format!("{scope}{}", signal.name_of(source)),
            depth: signal.depth,
            width: signal.width,
        }
    };
    let wiring = |combination: &Combination, only_mapped: bool| {
        let wanted = combination
            .0
            .map(|it| it.filter(|(claim, _)| claim.is_mapped() || !only_mapped));
        Wiring(wanted.map(|it| place(&bits, it?.1)))
    };
    let candidate = |it: &Combination| Candidate {
        wiring: wiring(it, false),
        rank: it.rank(),
        is_plausible: it.is_plausible(),
        origins: it.0.map(|it| {
            it.map(|(claim, _)| Origin {
                label: claim.signal.label(),
                mapping: claim.signal.mapping(claim.meaning.target),
            })
        }),
    };
    let best = |only_mapped| {
        let each = [&pins, &wires].map(|all| all.iter().find(|it| it.is_plausible()));
        let each = each.into_iter().flatten().map(|it| wiring(it, only_mapped));
        each.fold(Wiring::default(), Wiring::or)
    };
    let whole = |all: &[Combination], needed: &[usize]| {
        let whole = all
            .iter()
            .filter(|it| needed.iter().all(|&pin| it.0[pin].is_some()));
        whole.take(MAX_CANDIDATES).map(candidate).collect()
    };
    Channels {
        list: bits.iter().map(channel).collect(),
        named: best(false),
        mapped: best(true),
        of_pins: whole(&pins, &NEEDED_PINS),
        of_wires: whole(&wires, &[SDA, SCL]),
        inventory: String::new(),
    }
}
