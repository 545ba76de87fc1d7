//! Recognising the start of an initialisation among a capture's first strobes.

use super::strobe::Strobe;

/// How far in a start-up may begin. Pins toggle while a host boots.
const MAX_STRAY_STROBES: usize = 64;
/// More data strobes than this before a start-up are a running display's text.
const MAX_STRAY_DATA: usize = 7;
/// How far in a start-up that has no wake-up may begin, being easier to mistake.
const MAX_STRAYS_WITHOUT_WAKE_UP: usize = 8;
/// An enable that is high for longer than this as a capture begins is idling, not pulsing.
const LONGEST_FIRST_PULSE_NS: u64 = 100_000;

/// The upper half of a function set for each bus.
pub const EIGHT_BIT: u8 = 3;
pub const FOUR_BIT: u8 = 2;
pub const ALL_LINES: u8 = 0xFF;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StartUp {
    /// Whether it repeats the 8-bit function set, and does not just choose a bus.
    pub wakes: bool,
    /// The strobe that begins its first whole byte.
    pub first_byte: usize,
}

/// Whether E's first fall is the host taking hold of pins that floated or were pulled high, or an
/// expander leaving its power-on state.
pub fn begins_with_boot(strobes: &[Strobe]) -> bool {
    let Some(first) = strobes.first() else {
        return false;
    };
    let (long, all_high) = (
        first.width_ns > LONGEST_FIRST_PULSE_NS,
        first.nibble() == 0xF,
    );
    if first.rise_was_seen {
        // The lines rose with the power.
        long && all_high && find(strobes, false, ALL_LINES).is_some()
    } else {
        (long || all_high) && !(first.is_instruction() && first.nibble() == EIGHT_BIT)
    }
}

/// Looks only at the data lines in `trusted`.
pub fn find(strobes: &[Strobe], four_bit: bool, trusted: u8) -> Option<StartUp> {
    let mut data = 0;
    let leading = strobes.iter().take(MAX_STRAY_STROBES).take_while(|strobe| {
        data += usize::from(strobe.is_data());
        data <= MAX_STRAY_DATA
    });
    let leading = &strobes[..leading.count()];
    let position = |nibbles: &[u8]| {
        let fits = |(strobe, nibble): (&Strobe, &u8)| {
            strobe.is_instruction() && (strobe.nibble() ^ nibble) & (trusted >> 4) == 0
        };
        let mut windows = leading.windows(nibbles.len());
        windows.position(|window| window.iter().zip(nibbles).all(fits))
    };
    let found = |wakes, first_byte| StartUp { wakes, first_byte };
    let early = |at: &usize| *at <= MAX_STRAYS_WITHOUT_WAKE_UP;

    if !four_bit {
        let woken = position(&[EIGHT_BIT; 2]).map(|at| found(true, at));
        return woken.or(position(&[EIGHT_BIT]).map(|at| found(false, at)));
    }
    if let Some(at) = position(&[EIGHT_BIT, EIGHT_BIT, FOUR_BIT]) {
        return Some(found(true, at + 3));
    }
    let after_one = position(&[EIGHT_BIT, FOUR_BIT]).filter(|&at| at == 0);
    let switch = after_one.map(|at| at + 1);
    let switch = switch.or(position(&[FOUR_BIT; 2]).filter(early));
    switch.map(|at| found(false, at + 1))
}

/// Whether the first function sets on eight lines end in the choice of four.
pub fn chooses_four_bits(strobes: &[Strobe]) -> bool {
    let Some(narrow) = find(strobes, true, ALL_LINES) else {
        return false;
    };
    let wide = find(strobes, false, ALL_LINES);
    let between = wide.and_then(|it| strobes.get(it.first_byte..narrow.first_byte));
    let is_function_set = |it: &Strobe| matches!(it.nibble(), FOUR_BIT | EIGHT_BIT);
    between.unwrap_or_default().iter().all(is_function_set)
}
