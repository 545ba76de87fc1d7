//! Which bus a capture holds, and on which channels.

use std::{format, string::String, vec::Vec};

use super::guess::{guess, guess_with_a_stuck_line};
use super::wires::find_wires;
use crate::replay::choose::channels::Channels;
use crate::replay::shared::{
    pin_name, Replay, ReplayError, Stream, Wiring, D4, E, E2, RS, SCL, SDA,
};

pub enum Bus {
    Parallel(Wiring),
    I2c(Wiring),
}

pub fn find_bus(
    replay: &Replay,
    channels: &Channels,
    stream: &mut Stream,
) -> Result<Bus, ReplayError> {
    let (named, mapped) = (channels.named, channels.mapped);
    let described = replay.address.is_some() || replay.names_a_backpack();
    let must_be_i2c = described || mapped.set_of(SDA..) != 0 || !replay.panel.chip.is_parallel();
    let may_be_i2c = must_be_i2c || mapped.set_of(..SDA) == 0;

    if !must_be_i2c && missing_pins(&named).is_empty() {
        channels.check(..SDA)?;
        return parallel_bus(replay, named.only(..SDA));
    }
    let wires_are_named = named.has(SDA) && named.has(SCL);
    if may_be_i2c && wires_are_named {
        channels.check(SDA..)?;
        let opening = stream.opening(named.set_of(SDA..))?;
        let found = find_wires(opening, &mapped);
        return Ok(Bus::I2c(found.unwrap_or(named.only(SDA..))));
    }
    let opening = stream.opening(u64::MAX)?;
    let stuck = || guess_with_a_stuck_line(opening, &mapped);
    let pins = (!must_be_i2c).then(|| guess(opening, &mapped).or_else(stuck));
    if let Some(wiring) = pins.flatten() {
        // A name that someone chose is not overruled without asking.
        if wiring.wired().all(|(pin, it)| channels.could_be(it, pin)) {
            return parallel_bus(replay, wiring);
        }
        let proposal = format!("the waveforms fit --map {}", channels.describe(&wiring));
        return Err(missing(channels, &proposal));
    }
    match may_be_i2c.then(|| find_wires(opening, &mapped)).flatten() {
        Some(wires) => Ok(Bus::I2c(wires)),
        None if must_be_i2c => Err(ReplayError::new(&format!(
            "the settings are for I²C, not a parallel bus, but no I²C was found \
             (map it as SDA=NAME,SCL=NAME); {}",
            channels.inventory
        ))),
        None => Err(missing(
            channels,
            "no channels look like a display's pins, or like I²C",
        )),
    }
}

fn parallel_bus(replay: &Replay, wiring: Wiring) -> Result<Bus, ReplayError> {
    if replay.panel.controllers() > 1 && !wiring.has(E2) {
        return Err(ReplayError::new(
            "missing signal E2 (map it as E2=NAME), which this size needs for its lower half",
        ));
    }
    Ok(Bus::Parallel(wiring))
}

fn missing_pins(wiring: &Wiring) -> Vec<&'static str> {
    let required = (D4..=RS).chain([E]);
    let missing = required.filter(|&pin| !wiring.has(pin));
    missing.map(pin_name).collect()
}

fn missing(channels: &Channels, finding: &str) -> ReplayError {
    let pins = missing_pins(&channels.named);
    let first: String = pins.iter().take(1).copied().collect();
    ReplayError::new(&format!(
        "missing signal {} (map it as {first}=NAME); {}; {finding}",
        pins.join(", "),
        channels.inventory
    ))
}
