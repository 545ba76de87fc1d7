//! Finding a bus whose channels' names do not say what they carry.

use std::{boxed::Box, format, string::String, vec::Vec};

use super::candidates::choose_pins;
use super::found::{is_in_view, Bus};
use super::guess::{fits, guess_with_a_stuck_line, Fit};
use super::wires::find_wires;
use crate::replay::choose::channels::Channels;
use crate::replay::shared::{
    changing, pin_name, ReplayError, Sample, Stream, Wiring, DATA_PINS, E2, NEEDED_PINS, RW,
};
use crate::sim::module::line::PINS;

/// Among more channels that change than a display has pins, some will fit by chance.
const FEW_CHANNELS: usize = PINS.len();
/// Enough to get past a clock and the 16 bits of its counter.
const MAX_ROUNDS: usize = 8;

/// Searches the opening, and then further and further without the channels that fill it.
pub fn unnamed_bus(
    channels: &Channels,
    stream: &mut Stream,
    may_be_pins: bool,
    may_be_i2c: bool,
) -> Result<Bus, ReplayError> {
    let mut finding = None;
    for round in 0..MAX_ROUNDS {
        let opening = stream.opening(u64::MAX)?.to_vec();
        let are_few = round == 0 && changing(&opening).len() <= FEW_CHANNELS;
        if may_be_pins {
            match unnamed_pins(channels, &opening, stream, are_few)? {
                Search::Found(bus) => return Ok(*bus),
                Search::Proposal(map) if are_few => finding = Some(map),
                _ => {}
            }
        }
        let wires = may_be_i2c.then(|| find_wires(&opening, &channels.mapped));
        let is_possible = |it: &Wiring| {
            let belong_together = channels.are_single(it) || channels.are_one_signal(it);
            are_few || belong_together || channels.leave_free(it)
        };
        if let Some(wires) = wires.flatten().filter(is_possible) {
            return Ok(Bus::guessed(wires, channels));
        }
        if !stream.mute_the_busiest(channels.mapped.set_of(..)) {
            break;
        }
    }
    Err(match finding {
        Some(map) => missing(channels, &map),
        None if may_be_pins => missing(
            channels,
            "no channels look like a display's pins, or like I²C",
        ),
        None => ReplayError::new(&format!(
            "the settings are for I²C, not a parallel bus, but no I²C was found \
             (map it as SDA=NAME,SCL=NAME); {}",
            channels.inventory
        )),
    })
}

enum Search {
    Found(Box<Bus>),
    /// A wiring that is not sure enough to be played without asking.
    Proposal(String),
    Nothing,
}

/// `are_few` is whether the capture has few channels that change.
fn unnamed_pins(
    channels: &Channels,
    opening: &[Sample],
    stream: &Stream,
    are_few: bool,
) -> Result<Search, ReplayError> {
    let choice = choose_pins(opening, &channels.of_pins);
    if let Some(choice) = choice.filter(|it| is_in_view(&it.wiring, stream)) {
        return Bus::chosen(choice).map(|bus| Search::Found(bus.into()));
    }
    // These two cannot be told from their waveforms alone.
    let fixed = channels
        .mapped
        .or(channels.named.only(RW..=RW))
        .or(channels.named.only(E2..=E2));
    let proposal = |wiring| format!("the waveforms fit --map {}", channels.describe(wiring));
    let is_possible = |it: &Wiring| channels.hang_together(it) || channels.leave_free(it);
    // A whole vector may have lines that this traffic leaves idle, which the search would skip.
    let vectors = channels.vectors().filter(|_| fixed.set_of(DATA_PINS) == 0);
    let starts = vectors.map(|it| fixed.or(it)).chain([fixed]);
    let mut fits: Vec<_> = starts.flat_map(|it| fits(opening, &it)).collect();
    fits.sort_by_key(|it| it.reading.rank());
    fits.retain(|it| is_possible(&it.wiring));
    // Any bus of a design may carry text, so there only a start-up will do.
    let is_of_a_design = |it: &Fit| {
        !(channels.leave_free(&it.wiring) || (are_few && channels.are_single(&it.wiring)))
    };
    fits.retain(|it| it.reading.start_up.is_some() || !is_of_a_design(it));
    let is_free = |it: &&Fit| channels.leave_free(&it.wiring);
    let best = fits
        .first()
        .filter(is_free)
        .or(fits.iter().find(|it| it.reading.is_certain()));
    let Some(best) = best.or(fits.first()) else {
        let stuck = guess_with_a_stuck_line(opening, &fixed);
        return Ok(
            match stuck.filter(|it| is_possible(it) && is_in_view(it, stream)) {
                Some(it) if channels.leave_free(&it) => {
                    Search::Found(Bus::guessed(it, channels).into())
                }
                Some(it) => Search::Proposal(proposal(&it)),
                None => Search::Nothing,
            },
        );
    };
    let rival = fits
        .iter()
        .find(|it| it.rivals(best, opening))
        .map(|it| it.wiring);
    let bus = Bus {
        rival,
        ..Bus::guessed(best.wiring, channels)
    };
    if is_free(&best) {
        return Ok(Search::Found(bus.into()));
    }
    if !best.reading.is_certain() || !is_in_view(&best.wiring, stream) {
        return Ok(Search::Proposal(proposal(&best.wiring)));
    }
    match rival {
        Some(rival) => Err(missing(
            channels,
            &format!(
                "{} and also --map {}",
                proposal(&best.wiring),
                channels.describe(&rival)
            ),
        )),
        None if channels.contradict(&best.wiring) => {
            Err(missing(channels, &proposal(&best.wiring)))
        }
        None => Ok(Search::Found(bus.into())),
    }
}

fn missing_pins(wiring: &Wiring) -> Vec<&'static str> {
    let missing = NEEDED_PINS.into_iter().filter(|&pin| !wiring.has(pin));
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
