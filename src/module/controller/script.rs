//! The list of bytes that a controller's description writes.

use super::Settings;
use crate::instruction::bits::{EIGHT_BIT, FUNCTION_SET};
use crate::module::{Action, Command, Wait, Width};
use crate::Geometry;

/// Why a script is being run. A later one in this list takes more precautions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Occasion {
    /// The display is in step, so the script only changes a setting.
    InStep,
    /// The firmware has left the display running and in step.
    Resume,
    /// The display is running, in any state.
    Attach,
    /// The driver has not yet spoken to the display.
    FirstStart,
    /// Noise or a power cut may have upset the display.
    Recover,
    /// A call failed or was dropped, at any point.
    Interruption,
}

/// What a [`Controller`](super::Controller) writes its bytes to, in the order of its datasheet.
///
/// The driver waits the ordinary execution time after each byte. A script holds up to 60,000 bytes.
//
// A script stores no list. The driver runs the same function once for each byte, and the script
// keeps only the one that is wanted. So a start-up of any length needs no memory, and the polled
// driver can stop after any byte.
#[derive(Debug)]
pub struct Script<'a> {
    pub(super) settings: &'a Settings,
    geometry: &'a Geometry,
    occasion: Occasion,
    /// How many bytes come before the wanted one.
    to_skip: u16,
    wanted: Option<(Command, u8)>,
    /// Whether a later byte has followed the wanted one.
    is_past: bool,
    has_function_set: bool,
    /// The waits that follow the wanted byte.
    extra_wait_ms: u16,
}

impl<'a> Script<'a> {
    /// A script that keeps the byte after the first `to_skip`.
    pub(crate) const fn new(
        settings: &'a Settings,
        geometry: &'a Geometry,
        occasion: Occasion,
        to_skip: u16,
    ) -> Self {
        Self {
            settings,
            geometry,
            occasion,
            to_skip,
            wanted: None,
            is_past: false,
            has_function_set: false,
            extra_wait_ms: 0,
        }
    }

    /// The byte that was kept, or `None` if the script was shorter than that.
    pub(crate) const fn wanted(&self) -> Option<(Command, u8)> {
        self.wanted
    }

    pub(crate) const fn extra_wait_us(&self) -> u32 {
        self.extra_wait_ms as u32 * 1000
    }

    #[inline(never)] // Every line of every script calls this.
    pub(crate) fn add(&mut self, action: Action, wait: Wait, byte: u8) {
        if self.to_skip > 0 {
            self.to_skip -= 1;
        } else if self.wanted.is_none() {
            self.wanted = Some((Command::new(action, wait), byte));
        } else {
            self.is_past = true;
        }
    }

    /// Sends an instruction.
    pub fn instruction(&mut self, byte: u8) {
        self.add(Action::WriteInstruction, Wait::Instruction, byte);
    }

    /// Sends an instruction that takes as long as a Return Home.
    pub fn slow_instruction(&mut self, byte: u8) {
        self.add(Action::WriteInstruction, Wait::Clear, byte);
    }

    /// Sends a byte with RS high, as some makers' commands take their argument.
    pub fn data(&mut self, byte: u8) {
        self.add(Action::WriteData, Wait::Data, byte);
    }

    /// Sends the function set that suits the bus, the module and the font, with `extra_bits` set
    /// too.
    pub fn function_set(&mut self, extra_bits: u8) {
        // The busy flag cannot be trusted before the first function set. A later one must look at
        // the flag, because the byte before it may still be executing.
        let is_later = core::mem::replace(&mut self.has_function_set, true);
        let wait = match self.occasion {
            _ if is_later => Wait::Instruction,
            Occasion::InStep => Wait::Instruction,
            _ => Wait::WakeShort,
        };
        let byte = self.settings.function | extra_bits;
        self.add(Action::WriteInstruction, wait, byte);
    }

    /// Pulses E once and waits 4.2 ms or more, for a [`wake_up`](super::Controller::wake_up). A
    /// 4-bit bus sends only the upper half of the byte.
    pub fn strobe(&mut self, byte: u8) {
        self.add(Action::Strobe, Wait::WakeLong, byte);
    }

    /// Sends the HD44780's own [`wake_up`](super::Controller::wake_up), which is the start of the
    /// datasheets' "initialising by instruction". Its function sets have `extra_bits` set too.
    pub fn standard_wake_up(&mut self, extra_bits: u8) {
        if self.width() == Width::Serial {
            return;
        }
        // Three strobes leave the chip on eight lines from any state. On an 8-bit bus they carry the
        // whole function set, so that a refresh does not drop a two-line display to one for a moment.
        let eight_lines = self.eight_bit_function() | extra_bits;
        self.strobe(eight_lines);
        self.quick_strobe(eight_lines);
        self.quick_strobe(eight_lines);
        if self.width() == Width::Four {
            self.quick_strobe(FUNCTION_SET);
        }
    }

    /// A [`strobe`](Self::strobe) that cannot complete a Clear Display or a Return Home.
    pub(crate) fn quick_strobe(&mut self, byte: u8) {
        self.add(Action::Strobe, Wait::WakeShort, byte);
    }

    /// Waits this much longer after the byte before. Waits in a row add up, to two seconds at most.
    pub fn wait_ms(&mut self, ms: u16) {
        if self.wanted.is_some() && !self.is_past {
            self.extra_wait_ms = self.extra_wait_ms.saturating_add(ms);
        }
    }

    /// How the bus presents a byte.
    pub const fn width(&self) -> Width {
        self.settings.width
    }

    /// The module's rows.
    pub const fn rows(&self) -> u8 {
        self.geometry.rows()
    }

    /// The contrast to set, from 0 to 63.
    pub const fn contrast(&self) -> u8 {
        self.settings.contrast
    }

    /// The brightness to set, from 0 to 255.
    pub const fn brightness(&self) -> u8 {
        self.settings.brightness
    }

    /// Whether the chip may have just been switched on. This is false in `attach`.
    ///
    /// Noise can switch a chip's voltages off or on at any time. To allow for that too, wait for
    /// them in every start-up, without asking.
    pub const fn may_have_lost_power(&self) -> bool {
        matches!(
            self.occasion,
            Occasion::FirstStart | Occasion::Recover | Occasion::Interruption
        )
    }

    /// Whether the last call failed or was dropped, perhaps during a [`wait_ms`](Self::wait_ms).
    pub const fn was_interrupted(&self) -> bool {
        matches!(self.occasion, Occasion::Interruption)
    }

    /// The function set for eight lines, whose upper half is the datasheets' wake-up strobe.
    pub(super) const fn eight_bit_function(&self) -> u8 {
        self.settings.function | EIGHT_BIT
    }
}
