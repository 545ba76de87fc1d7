//! Which bus a capture holds, and on which channels.

use super::candidates::{choose_pins, choose_wires};
use super::found::{is_in_view, Bus};
use super::unnamed::unnamed_bus;
use super::wires::find_wires;
use crate::replay::choose::channels::Channels;
use crate::replay::shared::{Replay, ReplayError, Stream, E2, SDA};

pub fn find_bus(
    replay: &Replay,
    channels: &Channels,
    stream: &mut Stream,
) -> Result<Bus, ReplayError> {
    let mapped = channels.mapped;
    let described = replay.address.is_some() || replay.names_a_backpack();
    let must_be_i2c = described || mapped.set_of(SDA..) != 0 || !replay.panel.chip.is_parallel();
    let may_be_i2c = must_be_i2c || mapped.set_of(..SDA) == 0;

    let bus = if !must_be_i2c && channels.of_pins.iter().any(|it| it.is_plausible) {
        named_pins(channels, stream)?
    } else if may_be_i2c && !channels.of_wires.is_empty() {
        named_wires(channels, stream)?
    } else {
        unnamed_bus(channels, stream, !must_be_i2c, may_be_i2c)?
    };
    if !bus.is_i2c() && replay.panel.controllers() > 1 && !bus.wiring.has(E2) {
        return Err(ReplayError::new(
            "missing signal E2 (map it as E2=NAME), which this size needs for its lower half",
        ));
    }
    // A sound copy inside a design must not be proposed in place of a diagnosis of its pins.
    stream.mute(channels.further_in(&bus.wiring));
    Ok(bus)
}

fn named_pins(channels: &Channels, stream: &mut Stream) -> Result<Bus, ReplayError> {
    let named = channels.named.only(..SDA);
    while channels.of_pins.len() > 1 {
        let Some(choice) = choose_pins(stream.opening(u64::MAX)?, &channels.of_pins) else {
            break;
        };
        let is_final = choice.fits && is_in_view(&choice.wiring, stream);
        if is_final || !stream.mute_the_busiest(named.set_of(..) | choice.wiring.set_of(..)) {
            return Bus::chosen(choice);
        }
    }
    Ok(Bus::new(named, false))
}

fn named_wires(channels: &Channels, stream: &mut Stream) -> Result<Bus, ReplayError> {
    let candidates = channels.of_wires.iter();
    let opening = stream.opening(candidates.fold(0, |set, it| set | it.wiring.set_of(..)))?;
    match choose_wires(opening, &channels.of_wires) {
        Some(choice) if choice.fits => Bus::chosen(choice),
        choice => match (find_wires(opening, &channels.mapped), choice) {
            (Some(wires), _) => Ok(Bus::guessed(wires, channels)),
            (None, Some(choice)) => Bus::chosen(choice),
            (None, None) => Ok(Bus::new(channels.named.only(SDA..), false)),
        },
    }
}
