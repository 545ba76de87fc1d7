//! Which of a signal's bits would feed which pins, and what to call them.

use std::{format, string::String, vec::Vec};

use vcd::ReferenceIndex;

use super::names::Target;
use crate::replay::read::signal::{Signal, Source};
use crate::replay::shared::{pin_name, DATA_PINS, UPPER_DATA_PINS};

/// How much of a name an error shows.
pub const LISTED_CHARS: usize = 60;

impl Signal {
    /// Its bits as the data pins. However they are numbered, four bits are D4 to D7, and eight are
    /// D0 to D7.
    fn as_bus(&self) -> Vec<(usize, Source)> {
        let first = match (self.width, self.range) {
            (4, Some((left, right))) => left.min(right) - 4,
            (4, None) => -4,
            (8, Some((left, right))) => left.min(right),
            _ => 0,
        };
        DATA_PINS
            .filter_map(|pin| Some((pin, self.source(first + pin as i64)?)))
            .collect()
    }

    /// The pins that `target` stands for, fed from the whole of this signal.
    pub fn feeding(&self, target: Target) -> Vec<(usize, Source)> {
        match target {
            Target::Pin(pin) if self.width == 1 => [(
                pin,
                Source {
                    code: self.code,
                    bit: 0,
                },
            )]
            .into(),
            Target::Bus if self.width > 1 || self.range.is_some() => self.as_bus(),
            _ => Vec::new(),
        }
    }

    /// The pins that `target` stands for, fed from the bits of this signal that `index` selects.
    pub fn feeding_from(
        &self,
        target: Target,
        index: Option<ReferenceIndex>,
    ) -> Vec<(usize, Source)> {
        let (pins, first) = match (target, index) {
            (Target::Pin(pin), Some(ReferenceIndex::BitSelect(bit))) => (pin..pin + 1, bit),
            (Target::Bus, Some(ReferenceIndex::Range(left, right))) => match left.abs_diff(right) {
                3 => (UPPER_DATA_PINS, left.min(right)),
                7 => (DATA_PINS, left.min(right)),
                _ => return self.feeding(target),
            },
            _ => return self.feeding(target),
        };
        let bits = pins.zip(i64::from(first)..);
        bits.map(|(pin, bit)| Some((pin, self.source(bit)?)))
            .collect::<Option<_>>()
            .unwrap_or_default()
    }

    /// How closely `name` picks this signal out, if it does: the higher, the closer.
    pub fn likeness(&self, name: &str) -> Option<u8> {
        let name = name.replace(' ', "_");
        let (path, lower_name) = (self.path.to_lowercase(), name.to_lowercase());
        if self.path == name {
            Some(2)
        } else if path == lower_name {
            Some(1)
        } else {
            path.ends_with(&format!(".{lower_name}")).then_some(0)
        }
    }

    pub fn label(&self) -> String {
        let skipped = self.path.chars().count().saturating_sub(LISTED_CHARS);
        self.path.chars().skip(skipped).collect()
    }

    /// The mapping that would choose this signal, and no other, as `target`.
    pub fn mapping(&self, target: Target) -> String {
        let path = &self.path;
        match (target, self.range) {
            (Target::Pin(pin), _) => format!("{}={path}", pin_name(pin)),
            (Target::Bus, Some((left, right))) if matches!(self.width, 4 | 8) => {
                format!("D={path}[{left}:{right}]")
            }
            (Target::Bus, _) => format!("D={path}"),
        }
    }

    /// The name of one of its bits, without scopes.
    pub fn name_of(&self, source: Source) -> String {
        let name: String = self.name.chars().take(LISTED_CHARS).collect();
        let bit = i64::from(source.bit);
        match self.range {
            Some((left, right)) if left < right => format!("{name}[{}]", right - bit),
            Some((_, right)) => format!("{name}[{}]", right + bit),
            None if self.width > 1 => format!("{name}[{bit}]"),
            None => name,
        }
    }

    pub fn bits(&self) -> impl Iterator<Item = Source> + '_ {
        (0..self.width).map(|bit| Source {
            code: self.code,
            bit,
        })
    }

    /// Whether `inner` is this signal's namesake in a scope further in, as a design's port is.
    pub fn encloses(&self, inner: &Self) -> bool {
        self.width == inner.width
            && self.depth < inner.depth
            && self.name.eq_ignore_ascii_case(&inner.name)
            && inner.scope().starts_with(self.scope())
    }
}
