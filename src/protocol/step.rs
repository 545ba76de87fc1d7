//! One run of bytes, and how far the bus has got with it.

use crate::module::controller::Script;
use crate::module::{Action, Address, Command, Wait};
use heapless::Vec;

/// The widest row, so that any row is one run. An AVR has little stack, and takes a row of 20.
pub(super) const LONGEST_RUN: u8 = if cfg!(target_arch = "avr") { 20 } else { 40 };

/// A command for the bus, and its bytes. A step without bytes is empty, and asks for nothing.
#[derive(Clone, Debug)]
#[repr(C)] // Thumb reaches the first 32 bytes with its short instructions.
pub(crate) struct Step {
    pub command: Command,
    /// The most bytes that the step takes.
    capacity: u8,
    /// Whether the bus has yet to be called in this call.
    pub is_first: bool,
    /// Whether the busy flag must not be relied on in this call.
    pub fixed_waits: bool,
    /// The controller that the bytes are going to.
    pub controller: u8,
    /// Whether a second controller is to get the same bytes afterwards.
    repeats: bool,
    /// Calls to the bus since it last finished a byte.
    pub attempt: u8,
    sent: u8,
    /// A further wait after the last byte, which the busy flag cannot shorten.
    pub extra_wait_us: u32,
    bytes: Vec<u8, { LONGEST_RUN as usize }>,
}

impl Step {
    /// A step for the polled driver, which sends one byte at a time.
    pub const fn for_polls() -> Self {
        Self::with_capacity(1)
    }

    pub const fn new() -> Self {
        Self::with_capacity(LONGEST_RUN)
    }

    const fn with_capacity(capacity: u8) -> Self {
        Self {
            command: Command::INSTRUCTION,
            capacity,
            is_first: true,
            fixed_waits: false,
            controller: 0,
            repeats: false,
            attempt: 0,
            sent: 0,
            extra_wait_us: 0,
            bytes: Vec::new(),
        }
    }

    /// Makes the step empty.
    pub fn clear(&mut self) {
        self.repeats = false;
        self.attempt = 0;
        self.sent = 0;
        self.extra_wait_us = 0;
        self.bytes.clear();
    }

    /// Makes an empty step one of a single byte.
    #[cfg_attr(target_arch = "avr", inline(never))] // It has a dozen callers.
    pub fn set(&mut self, command: Command, controller: u8, byte: u8) {
        self.command = command;
        self.controller = controller;
        self.push(byte);
    }

    /// Makes an empty step one of a single byte, for every controller of the module.
    pub fn set_for_all(&mut self, command: Command, byte: u8) {
        self.set(command, 0, byte);
        self.send_to_all();
    }

    /// Makes an empty step one in which the bus acts on its own lines, and does not pulse E.
    pub fn set_bus_action(&mut self, action: Action) {
        self.set(Command::new(action, Wait::Instruction), 0, 0);
    }

    /// Makes an empty step the byte that a script has kept, and counts it in `planned`. Returns false
    /// if the script has ended.
    pub fn set_from(&mut self, script: &Script<'_>, planned: &mut u16) -> bool {
        let (Some((command, byte)), Some(count)) = (script.wanted(), planned.checked_add(1)) else {
            return false;
        };
        *planned = count;
        self.set_for_all(command, byte);
        self.extra_wait_us = script.extra_wait_us();
        true
    }

    /// Both halves of a 40x4 get every glyph.
    pub fn send_to_all_if_glyph(&mut self, address: Address) {
        if let Address::Glyph(_) = address {
            self.send_to_all();
        }
    }

    fn send_to_all(&mut self) {
        (self.controller, self.repeats) = (0, true);
    }

    /// Adds a byte. Callers keep within [`room`](Self::room), so there is always space.
    pub fn push(&mut self, byte: u8) {
        let _ = self.bytes.push(byte);
    }

    pub fn push_all(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.push(byte));
    }

    /// How many more bytes the step can take.
    pub fn room(&self) -> u8 {
        self.capacity - self.len()
    }

    pub fn is_polled(&self) -> bool {
        self.capacity == 1
    }

    pub fn len(&self) -> u8 {
        self.bytes.len() as u8
    }

    pub fn is_empty(&self) -> bool {
        self.bytes.is_empty()
    }

    /// The bytes that the bus has yet to finish.
    pub fn unsent(&self) -> &[u8] {
        self.bytes.get(usize::from(self.sent)..).unwrap_or(&[])
    }

    pub fn is_done(&self) -> bool {
        self.sent >= self.len()
    }

    pub fn is_read(&self) -> bool {
        !self.is_empty()
            && matches!(
                self.command.action,
                Action::ReadStatus | Action::ReadData | Action::ReadSparePins
            )
    }

    /// Records that one call to the bus finished `count` bytes. Returns false once it has finished
    /// none for 256 calls in a row.
    pub fn advance(&mut self, count: u8, has_two_controllers: bool) -> bool {
        self.is_first = false;
        if count == 0 {
            let (attempt, gave_up) = self.attempt.overflowing_add(1);
            self.attempt = attempt;
            return !gave_up;
        }
        self.attempt = 0;
        self.sent = self.sent.saturating_add(count);
        if has_two_controllers
            && self.repeats
            && self.is_done()
            && self.command.action != Action::Rest
        {
            (self.controller, self.sent, self.repeats) = (1, 0, false);
        }
        true
    }
}
