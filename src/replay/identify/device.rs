//! Which address is the display's, and what is there.

use std::{boxed::Box, collections::BTreeMap, vec::Vec};

use super::guess::guess;
use crate::replay::decode::backpack::Backpack;
use crate::replay::decode::expander::Port;
use crate::replay::decode::native::Native;
use crate::replay::decode::reading::Reading;
use crate::replay::decode::study::Study;
use crate::replay::shared::{Event, Part, Replay, Sample, Wiring, D4, E, RS, RW};
use crate::sim::{Board, Expander};

/// How many events of each address are studied.
const STUDIED_EVENTS: usize = 2048;
/// Expanders with registers have no addresses from here up, where the other displays are.
const UPPER_ADDRESSES: u8 = 0x38;

pub enum Device {
    Backpack(Backpack),
    Native(Box<Native>),
}

/// Each address that has a display, lowest first. `opening` has the writes, with their addresses.
pub fn find_displays(replay: &Replay, opening: &[(u8, Event)]) -> Vec<(u8, Device)> {
    let mut by_address = BTreeMap::<u8, Vec<Event>>::new();
    for &(address, event) in opening {
        let writes = by_address.entry(address).or_default();
        writes.extend((writes.len() < STUDIED_EVENTS).then_some(event));
    }
    let found = |sure| {
        let device =
            |(&at, writes): (&u8, &Vec<_>)| Some((at, identify(replay, at, writes, sure)?));
        by_address.iter().filter_map(device).collect::<Vec<_>>()
    };
    let displays = found(true);
    // What the user has described is played even if it makes no sense.
    let described = replay.names_a_backpack();
    if displays.is_empty() && (described || !replay.panel.chip.is_parallel()) {
        return found(false);
    }
    displays
}

/// With `sure`, the writes must look like a display's.
fn identify(replay: &Replay, address: u8, writes: &[Event], sure: bool) -> Option<Device> {
    if !writes.iter().any(|it| matches!(it.part, Part::Data(_))) {
        return None;
    }
    let described = replay.names_a_backpack();
    let must_be_native = !replay.panel.chip.is_parallel();
    let native_address = replay.address.is_some() || address >= UPPER_ADDRESSES;
    if must_be_native || (!described && native_address && replay.panel.controllers() == 1) {
        let native = Native::read(writes, replay.panel);
        if native.is_for_a_display() || (must_be_native && !sure) {
            return Some(Device::Native(Box::new(native)));
        } else if must_be_native {
            return None;
        }
    }
    let mut candidates = Backpack::candidates(replay.expander, replay.board);
    candidates
        .retain(|it| it.is_pcf8574() || address < UPPER_ADDRESSES || replay.expander.is_some());
    let study = |backpack: Backpack| {
        let backpack = backpack.for_panel(&replay.panel);
        (backpack, read(&backpack, writes))
    };
    let mut readings: Vec<_> = candidates.into_iter().map(study).collect();
    if replay.board.is_none() && !readings.iter().any(|(_, it)| it.is_sound()) {
        readings.extend(unknown_board(replay, writes).map(study));
    }
    readings.retain(|(_, reading)| !sure || reading.is_for_a_display());
    let best = readings.iter().min_by_key(|(_, reading)| {
        let wakes = reading.start_up.is_some_and(|it| it.wakes);
        (!wakes, reading.oddities.bytes == 0, reading.rank())
    });
    best.map(|&(backpack, _)| Device::Backpack(backpack))
}

fn read(backpack: &Backpack, writes: &[Event]) -> Reading {
    let port = Port::new(backpack);
    let pins: Vec<_> = writes.iter().map(|event| port.see(event)).collect();
    *Study::new(&pins, backpack.wiring()).reading()
}

/// A PCF8574's bytes are its pins, so a pin map that is not known can be searched for.
fn unknown_board(replay: &Replay, writes: &[Event]) -> Option<Backpack> {
    if replay.expander.is_some_and(|it| it != Expander::Pcf8574) {
        return None;
    }
    let port = |event: &Event| match event.part {
        Part::Data(byte) => Some(Sample::new(event.time_ns, byte.into(), u8::MAX.into())),
        Part::Address { .. } => None,
    };
    let samples: Vec<_> = writes.iter().filter_map(port).collect();
    let wiring = guess(&samples, &Wiring::default())?;
    // Without a start-up, some order of eight pins would make sense of almost anything.
    Study::new(&samples, wiring)
        .reading()
        .start_up
        .filter(|it| it.wakes)?;
    let pin = |pin: usize| wiring.0[pin].and_then(|it| u8::try_from(it).ok());
    let data = [pin(D4)?, pin(D4 + 1)?, pin(D4 + 2)?, pin(D4 + 3)?];
    let board = Board::new(pin(RS)?, pin(E)?, data);
    let board = pin(RW).map_or(board, |rw| board.with_rw(rw));
    Some(Backpack::new(Expander::Pcf8574, board))
}
