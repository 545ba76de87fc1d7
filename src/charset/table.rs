//! The one format of every character table: a sorted list of runs, from characters to bytes.

use super::stored::Stored;

/// Runs in ascending order, none overlapping.
pub(super) type Table = Stored<Run>;

/// Consecutive characters, and the value of each.
///
/// Tables are most of what text costs in flash, and four plain fields would double them. So a run is
/// one word: from the top, its first character, how many more follow, its [`Step`] and its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Run(u32);

const FIRST_SHIFT: u32 = 15;
const MORE_SHIFT: u32 = 10;
const STEP_SHIFT: u32 = 8;

/// The most characters in a run.
pub(super) const LONGEST_RUN: u32 = 1 << (FIRST_SHIFT - MORE_SHIFT);
/// A table holds the characters below this: the first two planes.
pub(super) const KEY_LIMIT: u32 = 1 << (u32::BITS - FIRST_SHIFT);
/// From a capital to its small letter, in ASCII and in most of Latin-1, Greek and Cyrillic.
pub(super) const TO_SMALL: u32 = 0x20;

/// How the value changes along a run.
#[derive(Clone, Copy)]
pub(super) enum Step {
    Same,
    /// It goes up by one.
    Counting,
    /// It is a capital and its small letter by turns.
    Cases,
}

impl Run {
    pub(super) const fn new(first: u32, last: u32, step: Step, value: u8) -> Self {
        let place = first << FIRST_SHIFT | (last - first) << MORE_SHIFT;
        Self(place | (step as u32) << STEP_SHIFT | value as u32)
    }

    pub(super) const fn same(first: char, last: char, value: u8) -> Self {
        Self::new(first as u32, last as u32, Step::Same, value)
    }

    pub(super) const fn counting(first: char, last: char, value: u8) -> Self {
        Self::new(first as u32, last as u32, Step::Counting, value)
    }

    pub(super) const fn cases(first: char, last: char, value: u8) -> Self {
        Self::new(first as u32, last as u32, Step::Cases, value)
    }

    const fn first(self) -> u32 {
        self.0 >> FIRST_SHIFT
    }

    const fn entry(self, key: u32) -> Option<Entry> {
        let more = (self.0 >> MORE_SHIFT) as u8 % LONGEST_RUN as u8;
        let offset = match key.wrapping_sub(self.first()) {
            offset if offset <= more as u32 => offset as u8,
            _ => return None,
        };
        let added = match (self.0 >> STEP_SHIFT) as u8 % (1 << (MORE_SHIFT - STEP_SHIFT)) {
            step if step == Step::Counting as u8 => offset,
            step if step == Step::Cases as u8 => offset % 2 * TO_SMALL as u8,
            _ => 0,
        };
        let value = self.0 as u8 + added;
        Some(Entry { value, offset })
    }
}

/// What a table holds for one character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Entry {
    pub value: u8,
    /// How far into its run the character is.
    pub offset: u8,
}

impl Table {
    pub(super) const EMPTY: Self = Self::new(&[]);

    pub(super) fn look_up(&self, key: u32) -> Option<Entry> {
        if key >= KEY_LIMIT {
            return None;
        }
        // Comparing whole words spares each step a shift, which is slow on an AVR.
        let highest = (key << FIRST_SHIFT) + ((1 << FIRST_SHIFT) - 1);
        self.last_where(|run| run.0 <= highest)?.load().entry(key)
    }

    pub(super) fn value(&self, c: char) -> Option<u8> {
        Some(self.look_up(c.into())?.value)
    }
}

/// [`Table::look_up`] for the compiler, which cannot read an AVR's flash.
pub(super) const fn look_up_in(mut runs: &[Run], c: char) -> Option<Entry> {
    while let [run, rest @ ..] = runs {
        if let Some(entry) = run.entry(c as u32) {
            return Some(entry);
        }
        runs = rest;
    }
    None
}
