//! Saying how the wiring that makes sense differs from the one that was used.

use std::{format, string::String, vec::Vec};

use crate::replay::choose::channels::Channels;
use crate::replay::decode::study::Study;
use crate::replay::shared::{Wiring, DATA_PINS, RS, RW, UPPER_DATA_PINS};
use crate::sim::module::line::PINS;

pub fn describe(channels: &Channels, used: &Wiring, study: &Study) -> String {
    let better = &study.wiring;
    let mut map = channels.describe(better);
    if used.has(RW) && !better.has(RW) {
        map += ",RW=";
    }
    let reordered =
        used.only(RS..) == better.only(RS..) && used.set_of(DATA_PINS) == better.set_of(DATA_PINS);
    if !reordered {
        return format!(
            "The signals make no sense as they are mapped. Check which probe is on which pin, and \
             then the wires. The waveforms fit --map {map}"
        );
    }
    let moved = better.wired().filter(|&(pin, it)| used.0[pin] != Some(it));
    let carries = |(pin, channel)| format!("{} carries {}", channels.name(channel), PINS[pin]);
    let moved: Vec<_> = moved.map(carries).collect();
    let mut backwards = *used;
    let pins = if moved.len() > UPPER_DATA_PINS.len() {
        DATA_PINS
    } else {
        UPPER_DATA_PINS
    };
    backwards.0[pins].reverse();
    let mistake = if backwards == *better {
        "reversed"
    } else {
        "swapped"
    };
    let outcome = match study.reading().start_up {
        Some(_) => "a proper start-up",
        None => "readable text",
    };
    format!(
        "The data lines are {mistake}: {}. In that order they give {outcome}. Check the \
         wires, and the order of the pins in the firmware. If only the probes are mixed up, give \
         --map {map}",
        moved.join(", ")
    )
}
