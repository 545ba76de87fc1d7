//! Matching a capture's declarations to the display's pins.

use core::cmp::Reverse;
use std::{format, string::String, vec::Vec};

use super::channels::Channels;
use super::claim::{Claim, MAPPED};
use super::combine;
use super::feed::LISTED_CHARS;
use super::follow::follow;
use super::names::{recognise, Meaning, Target};
use crate::replay::read::signal::{split_index, Signal, Source};
use crate::replay::shared::{ReplayError, RS};

/// How many of a capture's names an error lists.
const LISTED_NAMES: usize = 24;
/// How many claims and other signals are remembered. Those in the outer scopes come first.
const KEPT_CLAIMS: usize = 256;
const KEPT_SIGNALS: usize = 1024;
/// A signal with a longer name is not remembered either.
const LONGEST_NAME: usize = 1024;
const WIDEST_PORT: u32 = 16;

/// Takes a capture's declarations one at a time, and keeps those that could be the display's.
pub struct Matcher<'a> {
    /// (pin, name in the capture, whether that was seen)
    mappings: Vec<(Target, &'a str, bool)>,
    claims: Vec<Claim>,
    /// Those that are no wider than a port, whatever their names.
    signals: Vec<Signal>,
    names: Vec<String>,
}

/// Adds an item, and once there are too many drops the latest of the least wanted.
fn keep<T, K: Ord>(list: &mut Vec<T>, item: T, most: usize, unwanted: impl Fn(&T) -> K) {
    list.push(item);
    if list.len() > most {
        let worst = (0..list.len()).max_by_key(|&at| unwanted(&list[at]));
        list.remove(worst.unwrap_or(most));
    }
}

impl<'a> Matcher<'a> {
    pub fn new(mappings: &'a [(String, String)]) -> Result<Self, ReplayError> {
        let mapping = |(pin, name): &'a (String, String)| {
            let pins = "RS, RW, E, E2, D0 to D7, D for a vector, SDA and SCL";
            let unknown = || ReplayError::new(&format!("cannot map `{pin}`: the pins are {pins}"));
            let meaning = recognise(pin).ok_or_else(unknown)?;
            Ok((meaning.target, name.as_str(), name.is_empty()))
        };
        Ok(Self {
            mappings: mappings.iter().map(mapping).collect::<Result<_, _>>()?,
            claims: Vec::new(),
            signals: Vec::new(),
            names: Vec::new(),
        })
    }

    pub fn offer(&mut self, signal: Signal) {
        let name: String = signal.name.chars().take(LISTED_CHARS).collect();
        if self.names.len() <= LISTED_NAMES && !self.names.contains(&name) {
            self.names.push(name);
        }
        if signal.name.len() > LONGEST_NAME {
            return;
        }
        let mapped = self.claim_as_mapped(&signal);
        if let Some(meaning) = recognise(&signal.name) {
            let mut pins = signal.feeding(meaning.target);
            pins.retain(|(pin, source)| !self.is_mapped(*pin) && !mapped.contains(source));
            self.claim(&signal, meaning, pins);
        }
        if signal.width <= WIDEST_PORT {
            keep(&mut self.signals, signal, KEPT_SIGNALS, |it| it.depth);
        }
    }

    fn is_mapped(&self, pin: usize) -> bool {
        let covers = |target| target == Target::Pin(pin) || (target == Target::Bus && pin < RS);
        self.mappings.iter().any(|&(target, ..)| covers(target))
    }

    /// Returns the signal's bits that the user has mapped.
    fn claim_as_mapped(&mut self, signal: &Signal) -> Vec<Source> {
        let mut mapped = Vec::new();
        for index in 0..self.mappings.len() {
            let (target, name, _) = self.mappings[index];
            let (name, bits) = split_index(name);
            let Some(likeness) = signal.likeness(name) else {
                continue;
            };
            let pins = signal.feeding_from(target, bits);
            self.mappings[index].2 |= !pins.is_empty();
            mapped.extend(pins.iter().map(|&(_, source)| source));
            let meaning = Meaning {
                target,
                sureness: MAPPED + likeness,
                family: recognise(&signal.name)
                    .map(|it| it.family)
                    .unwrap_or_default(),
                is_common: false,
            };
            self.claim(signal, meaning, pins);
        }
        mapped
    }

    fn claim(&mut self, signal: &Signal, meaning: Meaning, pins: Vec<(usize, Source)>) {
        let signal = signal.clone();
        let claim = Claim {
            signal,
            meaning,
            pins,
        };
        if claim.pins.is_empty() || self.claims.iter().any(|it| claim.yields_to(it)) {
            return;
        }
        self.claims.retain(|it| !it.yields_to(&claim));
        let unwanted = |it: &Claim| {
            (
                !it.is_mapped(),
                it.meaning.is_common,
                it.signal.depth,
                Reverse(it.meaning.sureness),
            )
        };
        keep(&mut self.claims, claim, KEPT_CLAIMS, unwanted);
    }

    /// The claims of the vectors that no name or mapping speaks for.
    fn nameless_buses(&self) -> Vec<Claim> {
        let is_free = |signal: &&Signal| {
            let is_claimed = self.claims.iter().any(|it| it.signal.code == signal.code);
            !is_claimed && recognise(&signal.name).is_none()
        };
        let free = self.signals.iter().filter(is_free);
        let mut claims: Vec<_> = free.filter_map(Claim::of_vector).collect();
        claims.retain(|claim| claim.pins.iter().all(|&(pin, _)| !self.is_mapped(pin)));
        claims
    }

    /// The channels to follow.
    pub fn finish(mut self) -> Result<Channels, ReplayError> {
        if self.names.len() > LISTED_NAMES {
            self.names[LISTED_NAMES] = "...".into();
        }
        let inventory = match self.names.join(", ") {
            names if names.is_empty() => "the capture declares no signal".into(),
            names => format!("the capture has: {names}"),
        };
        if let Some((_, name, _)) = self.mappings.iter().find(|&&(.., seen)| !seen) {
            return Err(ReplayError::new(&format!(
                "no signal `{name}` of the right width to map; {inventory}"
            )));
        }
        let nameless = self.nameless_buses();
        let claims: Vec<_> = self.claims.iter().chain(&nameless).collect();
        let (pins, wires) = (combine::of_pins(&claims), combine::of_wires(&claims));
        Ok(Channels {
            inventory,
            ..follow(&pins, &wires, &self.signals)
        })
    }
}
