//! An expander chip, wired to a display through a board.

use std::boxed::Box;

use super::{board::Board, chip::ExpanderChip, pin_drive::PinDrive};
use crate::sim::module::{light::Light, line::Host};

#[derive(Debug)]
pub(crate) struct Circuit {
    pub(super) chip: Box<dyn ExpanderChip>,
    pub(super) board: Board,
    pub(super) powered: bool,
    /// It has seen its I²C address since its power came on.
    pub(super) addressed: bool,
    /// The pins whose buttons are down.
    pub(super) pressed: u16,
    /// For each of [`PinDrive::ALL`], the pins that have been in that state.
    pub(super) history: [u16; PinDrive::ALL.len()],
}

impl Circuit {
    pub(super) fn new(chip: impl ExpanderChip + 'static, board: Board) -> Self {
        let count = chip.pin_count();
        assert!(board.fits(count), "this expander has only {count} pins");
        Self {
            chip: Box::new(chip),
            board,
            powered: true,
            addressed: false,
            pressed: 0,
            history: Default::default(),
        }
    }

    pub(super) fn pins(&self) -> Host {
        if self.powered {
            self.chip.pins()
        } else {
            Host::UNWIRED
        }
    }

    /// The levels of its pins, leaving the display out. A floating pin is low, which is the level
    /// that gives a missing pull-up away.
    pub(super) fn own_levels(&self) -> u16 {
        let pins = self.pins();
        let held_down = self.board.transistor_bases() & !pins.driven();
        pins.sources() & !self.pressed & !held_down
    }

    /// Takes note of a change, and returns what the display now gets.
    pub(super) fn settle(&mut self) -> (Host, Light) {
        let pins = self.pins();
        for (seen, drive) in self.history.iter_mut().zip(PinDrive::ALL) {
            *seen |= drive.among(pins);
        }
        self.chip.sense(self.own_levels());
        (self.board.to_host(pins), self.board.light(pins))
    }
}
