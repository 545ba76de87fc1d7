//! What the driver remembers between calls, and the instructions that bring the display in line.

use super::agenda::Agenda;
use super::cursor::{Cursor, Target};
use super::glyph_slots::GlyphSlots;
use super::modes::{Modes, FORWARDS};
use super::registers::Registers;
use super::scrolling::Scrolling;
use super::{Step, Trust};
use crate::charset::Rom;
use crate::hash::Hash;
use crate::module::controller::{Description, Hd44780, Settings};
use crate::module::{Command, Location, Width};
use crate::{Geometry, Module};

/// What the user's calls have asked for. A driver copies this before each call, to go back to if the
/// call fails.
#[derive(Clone, Copy, Debug)]
// A 32-bit chip then copies it by words, and small firmware is spared `memcpy`.
#[cfg_attr(target_pointer_width = "32", repr(C, align(4)))]
pub(crate) struct Wanted {
    pub(super) modes: Modes,
    pub settings: Settings,
    pub(super) cursor: Cursor,
    pub(super) agenda: Agenda,
    pub glyph_slots: GlyphSlots,
}

#[derive(Debug)]
#[repr(C)] // Thumb reaches the first 32 bytes with its short instructions.
pub(crate) struct State {
    // What the display holds.
    pub registers: Registers,
    pub trust: Trust,
    /// How long its supply takes to come on.
    pub(super) power_up_ms: u16,

    pub wanted: Wanted,

    // What the display is.
    pub geometry: Geometry,
    pub(super) controller: &'static Description,
    /// `None` is A00.
    pub rom: Option<&'static Rom>,

    /// The hash of what has been flushed. See [`Trust`].
    pub flushed: Hash,
    /// Only the calls that need this set it, so that other firmware does not link it.
    pub(super) scrolling: Option<&'static Scrolling>,
}

impl Wanted {
    /// The column and row that the next character goes to, if the display shows that place.
    pub fn cursor_cell(&self, geometry: &Geometry) -> Option<(u8, u8)> {
        self.cursor.cell(geometry, self.modes.is_forwards())
    }
}

impl State {
    /// `bus_controller` is the chip that the bus belongs to, if it belongs to one.
    #[inline(always)] // A constant module is then checked and unpacked by the compiler.
    pub const fn new(
        module: &Module,
        width: Width,
        bus_controller: Option<&'static Description>,
    ) -> Self {
        let controller = match (module.controller, bus_controller) {
            (Some(named), _) => named.description,
            (None, Some(description)) => description,
            (None, None) => Description::of::<Hd44780>(),
        };
        Self {
            geometry: module.geometry.copied(),
            controller,
            rom: module.rom,
            wanted: Wanted {
                modes: Modes::new(),
                cursor: Cursor::HOME,
                glyph_slots: GlyphSlots::UNUSED,
                agenda: Agenda::first_start(),
                settings: module.settings_on(width),
            },
            scrolling: None,
            registers: Registers::after_wake_up(&Modes::new()),
            trust: Trust::Blank,
            power_up_ms: module.timing.power_up_ms,
            flushed: Hash::ZERO,
        }
    }

    pub fn cursor_cell(&self) -> Option<(u8, u8)> {
        self.wanted.cursor_cell(&self.geometry)
    }

    /// Whether text runs left to right.
    pub fn is_forwards(&self) -> bool {
        self.wanted.modes.is_forwards()
    }

    pub(super) fn cursor_target(&self) -> Target {
        self.wanted
            .cursor
            .target(&self.geometry, self.wanted.modes.is_forwards())
    }

    // Each `plan_` method returns true if it has put an instruction in the empty step, and false if
    // the display needs none.

    pub(super) fn plan_address(&mut self, location: Location, step: &mut Step) -> bool {
        self.registers.set_counter(location, step)
    }

    pub(super) fn plan_entry_mode(&mut self, entry: u8, step: &mut Step) -> bool {
        self.registers.set_entry(entry, step)
    }

    /// Only the controller that `cursor_in` names is to show the cursor.
    pub(super) fn plan_display_control(&mut self, cursor_in: Option<u8>, step: &mut Step) -> bool {
        self.registers
            .set_controls(&self.wanted.modes, cursor_in, &self.geometry, step)
    }

    /// Keeps a visible cursor from being seen to follow the counter, until the call ends.
    pub fn plan_hidden_cursor(&mut self, step: &mut Step) -> bool {
        self.plan_display_control(None, step)
    }

    /// Readies the controller for writes or reads that run upwards from a place of the driver's choice.
    pub(super) fn plan_access(&mut self, location: Location, step: &mut Step) -> bool {
        self.plan_entry_mode(FORWARDS, step) || self.plan_address(location, step)
    }

    /// Makes the step a run of data for a location that the counter is at.
    pub(super) fn begin_data(&self, location: Location, step: &mut Step) {
        step.command = Command::DATA;
        step.controller = location.controller;
        step.send_to_all_if_glyph(location.address);
    }

    /// How many bytes the step can take for `location` onwards. The caller adds them, and moves the
    /// counter past them.
    ///
    /// This is 0 if the step must be sent first: it is full, it goes elsewhere, or it now holds an
    /// instruction that prepares the write.
    pub fn prepare_write_at(&mut self, location: Location, step: &mut Step) -> u8 {
        if !step.is_empty() {
            let follows_on = self.registers.counter == Some(location);
            return if follows_on { step.room() } else { 0 };
        }
        if self.plan_hidden_cursor(step) || self.plan_access(location, step) {
            return 0;
        }
        self.begin_data(location, step);
        step.room()
    }
}
