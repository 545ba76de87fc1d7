//! Finding a bus whose channels' names do not say what they carry.

use std::{format, string::String, vec::Vec};

use super::candidates::choose_pins;
use super::found::{is_in_view, Bus};
use super::guess::{fits, guess_with_a_stuck_line, Fit};
use super::wires::find_wires;
use crate::replay::choose::channels::Channels;
use crate::replay::shared::{
    changing, pin_name, ReplayError, Sample, Stream, Wiring, E2, NEEDED_PINS, RW,
};
use crate::sim::module::line::PINS;

/// Among more channels that change than a display has pins, some will fit by chance, and the
/// search may not get as far as the true ones.
const FEW_CHANNELS: usize = PINS.len();

/// Searches the opening, and then further and further without the channels that fill it.
pub fn unnamed_bus(
    channels: &Channels,
    stream: &mut Stream,
    may_be_pins: bool,
    may_be_i2c: bool,
) -> Result<Bus, ReplayError> {
    let (mut finding, mut is_first) = (None, true);
    let kept = channels.mapped.set_of(..);
    loop {
        let opening = stream.opening(u64::MAX)?.to_vec();
        let mut lively = changing(&opening);
        let is_crowded = lively.len() > FEW_CHANNELS;
        if may_be_pins {
            match unnamed_pins(channels, &opening, stream)? {
                Search::Found(bus) => return Ok(bus),
                Search::Proposal(map) if is_first && !is_crowded => finding = Some(map),
                _ => {}
            }
        }
        let wires = may_be_i2c.then(|| find_wires(&opening, &channels.mapped));
        if let Some(wires) = wires.flatten() {
            return Ok(Bus::guessed(wires, channels));
        }
        is_first = false;
        if stream.mute_the_busiest(kept) {
            continue;
        }
        lively.retain(|channel| is_crowded && kept >> channel & 1 == 0);
        match lively.into_iter().max_by_key(|&it| stream.changes(it)) {
            Some(busiest) => stream.mute(1 << busiest),
            None => break,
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
    Found(Bus),
    /// A wiring that is not sure enough to be played without asking.
    Proposal(String),
    Nothing,
}

fn unnamed_pins(
    channels: &Channels,
    opening: &[Sample],
    stream: &Stream,
) -> Result<Search, ReplayError> {
    let choice = choose_pins(opening, &channels.of_pins);
    if let Some(choice) = choice.filter(|it| is_in_view(&it.wiring, stream)) {
        return Bus::chosen(choice).map(Search::Found);
    }
    // These two cannot be told from their waveforms alone.
    let fixed = channels
        .mapped
        .or(channels.named.only(RW..=RW))
        .or(channels.named.only(E2..=E2));
    let proposal = |wiring| format!("the waveforms fit --map {}", channels.describe(wiring));
    let is_possible = |it: &Wiring| channels.hang_together(it) || channels.leave_free(it);
    let mut fits = fits(opening, &fixed);
    fits.retain(|it| is_possible(&it.wiring));
    let is_free = |it: &&Fit| channels.leave_free(&it.wiring);
    let best = fits
        .first()
        .filter(is_free)
        .or(fits.iter().find(|it| it.reading.is_certain()));
    let Some(best) = best.or(fits.first()) else {
        let stuck = guess_with_a_stuck_line(opening, &fixed);
        return Ok(
            match stuck.filter(|it| is_possible(it) && is_in_view(it, stream)) {
                Some(it) if channels.leave_free(&it) => Search::Found(Bus::guessed(it, channels)),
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
        return Ok(Search::Found(bus));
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
        None => Ok(Search::Found(bus)),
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
