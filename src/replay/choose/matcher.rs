//! Matching a capture's declarations to the display's pins.

use std::{
    format,
    string::{String, ToString},
    vec::Vec,
};

use super::channels::{Channel, Channels};
use super::feed::LISTED_CHARS;
use super::names::{recognise, Target, LOOSE};
use crate::replay::read::signal::{split_index, Signal, Source};
use crate::replay::shared::{pin_name, ReplayError, E2, PINS_AND_WIRES, RS};

/// How many of a capture's names an error lists.
const LISTED_NAMES: usize = 24;
/// How many channels are followed in case their names mislead. With the pins they fit in a sample.
const SPARE_CHANNELS: usize = 48;
/// Surer than any spelling.
const MAPPED: u8 = 100;

struct Claim {
    channel: Channel,
    sureness: u8,
    label: String,
    /// The mapping that would settle it.
    mapping: String,
}

/// Takes a capture's declarations one at a time, and keeps only the best for each pin.
pub struct Matcher<'a> {
    /// (pin, name in the capture, whether that was seen)
    mappings: Vec<(Target, &'a str, bool)>,
    best: [Option<Claim>; PINS_AND_WIRES],
    rivals: [Option<Claim>; PINS_AND_WIRES],
    spares: Vec<Channel>,
    names: Vec<String>,
}

impl<'a> Matcher<'a> {
    pub fn new(mappings: &'a [(String, String)]) -> Result<Self, ReplayError> {
        let mapping = |(pin, name): &'a (String, String)| {
            match recognise(pin) {
            Some((target, _)) => Ok((target, name.as_str(), name.is_empty())),
            None => Err(ReplayError::new(&format!(
                "cannot map `{pin}`: the pins are RS, RW, E, E2, D0 to D7, D for a vector, SDA and SCL"
            ))),
        }
        };
        let mappings = mappings.iter().map(mapping).collect::<Result<_, _>>()?;
        Ok(Self {
            mappings,
            best: Default::default(),
            rivals: Default::default(),
            spares: Vec::new(),
            names: Vec::new(),
        })
    }

    pub fn offer(&mut self, signal: &Signal) {
        if self.names.len() <= LISTED_NAMES {
            self.names
                .push(signal.name.chars().take(LISTED_CHARS).collect());
        }
        let room = SPARE_CHANNELS - self.spares.len();
        self.spares.extend(signal.bits().take(room));

        let mut mapped = Vec::new();
        for index in 0..self.mappings.len() {
            let (target, name, _) = self.mappings[index];
            let (name, bits) = split_index(name);
            let Some(likeness) = signal.likeness(name) else {
                continue;
            };
            for (pin, source) in signal.feeding_from(target, bits) {
                self.mappings[index].2 = true;
                self.claim(pin, source, MAPPED + likeness, signal, target);
                mapped.push(source);
            }
        }
        let Some((target, sureness)) = recognise(&signal.name) else {
            return;
        };
        for (pin, source) in signal.feeding(target) {
            let named = |target| target == Target::Pin(pin) || (target == Target::Bus && pin < RS);
            let pin_taken = self.mappings.iter().any(|&(target, ..)| named(target));
            if !pin_taken && !mapped.contains(&source) {
                self.claim(pin, source, sureness, signal, target);
            }
        }
    }

    fn claim(&mut self, pin: usize, source: Source, sureness: u8, signal: &Signal, target: Target) {
        let claim = Some(Claim {
            channel: signal.bit(source),
            sureness,
            label: signal.label(),
            mapping: signal.mapping(target),
        });
        match &self.best[pin] {
            Some(best) if best.sureness == sureness && best.channel.source != source => {
                self.rivals[pin] = claim;
            }
            Some(best) if best.sureness >= sureness => {}
            _ => (self.best[pin], self.rivals[pin]) = (claim, None),
        }
    }

    /// The channels to follow.
    pub fn finish(mut self) -> Result<Channels, ReplayError> {
        if self.names.len() > LISTED_NAMES {
            self.names[LISTED_NAMES] = "...".to_string();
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
        // A loose likeness, such as MOTOR_EN2, is too little to add a pin that most wirings lack.
        self.best[E2].take_if(|claim| claim.sureness == LOOSE);

        let mut channels = Channels {
            inventory,
            ..Channels::default()
        };
        for spare in &self.spares {
            follow(&mut channels.list, spare);
        }
        for (pin, (best, rival)) in self.best.iter().zip(&self.rivals).enumerate() {
            let Some(best) = best else { continue };
            let channel = follow(&mut channels.list, &best.channel);
            channels.named.0[pin] = Some(channel);
            channels.mapped.0[pin] = (best.sureness >= MAPPED).then_some(channel);
            if let Some(rival) = rival {
                channels.doubts.push((pin, doubt(pin, best, rival)));
            }
        }
        Ok(channels)
    }
}

/// The channel's place in the list, which gains it if need be.
fn follow(list: &mut Vec<Channel>, channel: &Channel) -> usize {
    let place = list.iter().position(|it| it.source == channel.source);
    place.unwrap_or_else(|| {
        list.push(channel.clone());
        list.len() - 1
    })
}

fn doubt(pin: usize, one: &Claim, other: &Claim) -> String {
    let advice = if one.mapping == other.mapping {
        "rename one".into()
    } else {
        format!("map {} or {}", one.mapping, other.mapping)
    };
    let (one, other, pin) = (&one.label, &other.label, pin_name(pin));
    format!("both `{one}` and `{other}` could be {pin} ({advice})")
}
