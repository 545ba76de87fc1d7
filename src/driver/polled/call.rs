//! Telling a repeated call from a new one, and remembering how far it has got.

use crate::bus::{Color, Costs, SparePin};
use crate::charset::TextPosition;
use crate::hash::Hash;
use crate::instruction::Instruction;
use crate::module::Address;
use crate::{Direction, FontSize, TextDirection};

/// A method and its arguments. Borrowed arguments cannot be kept between polls, so they are hashed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::driver) enum Call {
    Init,
    Attach,
    Recover,
    PowerDown,
    Clear,
    Home,
    SetCursor(u8, u8),
    ShiftCursor(Direction),
    WriteStr(Hash),
    WriteBytes(Hash),
    /// A screen of another size must be checked anew, so the size is part of the call.
    Flush(usize, usize),
    Refresh(usize, usize),
    DefineGlyph(u8, Hash),
    ReleaseGlyph(u8),
    SetDisplay(bool),
    SetCursorVisible(bool),
    SetBlink(bool),
    SetDirection(TextDirection),
    SetAutoscroll(bool),
    ShiftDisplay(Direction),
    SetFontSize(FontSize),
    SetContrast(u8),
    SetBacklight(bool),
    SetBacklightColor(Color),
    SetBacklightRgb([u8; 3]),
    SetBrightness(u8),
    SetSparePin(u8, SparePin),
    SetAddress(Address),
    Execute(Instruction),
    SendCommand(Hash, u32),
}

/// How far the unfinished call's job has got. Each kind of job has its own field.
#[derive(Clone, Copy, Debug)]
pub(in crate::driver) struct Planned {
    pub text: TextPosition,
    pub bytes: usize,
    pub glyph_rows: u8,
    pub script_bytes: u16,
    pub bus_action: bool,
    /// Whether `set_brightness` found a backlight to dim.
    pub dims_backlight: bool,
    /// Whether the flush has begun a round of its own.
    pub flush_has_begun: bool,
    /// The bus's costs, once the flush has asked for them.
    pub flush_costs: Option<Costs>,
    /// Whether only a wake-up can put things right if another call takes over now. It sends a
    /// setting that has not gone out, and it ends half of a maker's command.
    pub needs_wake_up_if_left: bool,
}

impl Planned {
    pub const NOTHING: Self = Self {
        text: TextPosition::START,
        bytes: 0,
        glyph_rows: 0,
        script_bytes: 0,
        bus_action: false,
        dims_backlight: false,
        flush_has_begun: false,
        flush_costs: None,
        needs_wake_up_if_left: false,
    };
}
