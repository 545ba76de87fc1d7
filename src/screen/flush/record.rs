//! What a screen knows about the display that it was last flushed to.

use super::route::Place;
use super::slots::Slots;
use super::wishlist::Wishlist;
use crate::charset::Escape;
use crate::hash::Hash;
use crate::protocol::{SlotSet, State, Trust};

/// The stages of one round of a flush, each with how far it has got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)] // `Idle` is then zero, like the rest of a new screen.
pub(super) enum Phase {
    Idle,
    /// Turn characters into codes: once before the glyphs are placed, and once after. Later phases use
    /// only the codes, so an edit made meanwhile waits for the next round and cannot hold this one up.
    Scan {
        pass: Pass,
        cell: u8,
    },
    /// Leave the wanted glyphs that have a slot where they are.
    Keep {
        wish: u8,
    },
    /// Give each of the others a slot.
    Place {
        wish: u8,
    },
    /// Rewrite the changed cells that show a slot, if one in view is about to get another glyph.
    Vacate(Walk),
    /// Send the new glyphs.
    Upload {
        row: u8,
    },
    /// Send the cells that are left.
    Send(Walk),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pass {
    /// Give a code to each cell that needs no glyph, and list the glyphs that the others need most.
    RomCodes,
    /// Give those others their codes.
    Glyphs,
}

/// A walk once round the cells, in the order of the controller's memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Walk {
    pub place: Place,
    pub cells_left: u8,
}

#[derive(Clone, Debug)]
#[repr(C)] // Thumb reaches the first 32 bytes with its short instructions.
pub(in crate::screen) struct Record {
    /// Whether any cell has changed since the last round began. If not, a flush has nothing to compare.
    pub edited: bool,
    pub cursor: (u8, u8),
    /// Where text at the cursor is in an escape sequence.
    pub escape: Escape,
    /// How many cells of the last round went without a slot for their glyph.
    pub overflow: u8,
    /// How many cells of the last flush did not show their own character.
    #[cfg(feature = "sim")]
    pub inexact: u8,
    pub(super) phase: Phase,
    /// How far this round can trust the cells' codes.
    pub(super) trust: Trust,
    /// Whether any cell of this round is to be sent.
    pub(super) has_unsent: bool,
    /// The driver has the same hash for as long as nothing else has written to the display.
    pub hash: Hash,
    pub(super) slots: Slots,
    pub(super) wishlist: Wishlist,
}

impl Record {
    pub const fn new() -> Self {
        Self {
            edited: false,
            cursor: (0, 0),
            escape: Escape::Outside,
            overflow: 0,
            #[cfg(feature = "sim")]
            inexact: 0,
            phase: Phase::Idle,
            trust: Trust::Flushed,
            has_unsent: false,
            hash: Hash::ZERO,
            slots: Slots::new(),
            wishlist: Wishlist::new(),
        }
    }

    /// Whether this is a record of the display that `state` belongs to.
    pub(super) fn describes(&self, state: &State) -> bool {
        // A round under way counts on the slots that it started with.
        let has_lost_slots =
            self.phase != Phase::Idle && !state.wanted.glyph_slots.changed.is_empty();
        state.trust.has_hash() && state.flushed == self.hash && !has_lost_slots
    }

    /// A call begins one round, unless the display changes under it.
    pub(super) fn needs_new_round(&self, state: &State, has_begun: bool) -> bool {
        let is_outdated = self.edited
            || state.trust == Trust::Doubtful
            || !state.wanted.glyph_slots.changed.is_empty();
        !self.describes(state) || (is_outdated && self.phase == Phase::Idle && !has_begun)
    }

    #[inline(never)]
    pub(super) fn begin_round(&mut self, state: &mut State) {
        let usable = state
            .wanted
            .glyph_slots
            .for_flush(state.wanted.settings.is_tall());
        let changed = core::mem::replace(&mut state.wanted.glyph_slots.changed, SlotSet::NONE);
        let is_known = self.describes(state) && self.phase == Phase::Idle;
        self.trust = match state.trust {
            Trust::Flushed | Trust::Doubtful if !is_known => Trust::Unknown,
            trust => trust,
        };
        if !is_known {
            self.start_hash(state);
        }
        // The driver now forgets its doubts, so a clone of this screen must no longer match it.
        if self.trust != Trust::Flushed || !changed.is_empty() {
            self.hash.add_all(&[changed.0, usable.0]);
        }
        let intact = if is_known {
            usable.without(changed)
        } else {
            SlotSet::NONE
        };
        self.slots.begin_round(usable, intact);
        self.wishlist.begin_round(usable.len());
        (self.edited, self.has_unsent) = (false, false);
        self.overflow = 0;
        self.phase = Phase::Scan {
            pass: Pass::RomCodes,
            cell: 0,
        };
        (state.trust, state.flushed) = (Trust::Flushed, self.hash);
    }

    /// A new history starts from everything that decides how characters become writes, so that
    /// displays which differ in any of it never share a hash.
    fn start_hash(&mut self, state: &State) {
        let rom = state.rom.map_or(0, |rom| core::ptr::from_ref(rom).addr());
        self.hash = Hash::of(&rom.to_le_bytes());
        self.hash.add_all(&state.geometry.starts);
        self.hash
            .add_all(&[self.trust as u8, state.wanted.settings.function]);
    }
}
