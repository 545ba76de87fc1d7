//! What is wrong with the two wires of I²C.

use std::{format, string::String};

use crate::replay::decode::i2c::Decoder;
use crate::replay::shared::samples_in;
use crate::sim::record::violation::Span;

impl Decoder {
    /// Whether clock pulses may have fallen between samples, and transfers show it.
    fn is_undersampled(&self, period_ns: u64) -> bool {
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
