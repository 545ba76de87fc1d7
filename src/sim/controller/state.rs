//! A controller's registers and memory.

use super::oled::{self, Oled};
use super::table::Table;
use crate::sim::panel::{Chip, Lines};

pub(crate) const CGRAM_BYTES: u8 = 64;
pub(crate) const ICON_BYTES: u8 = 16;
/// What the two low bits of a PT6314's function set select: 100, 75, 50 or 25% of 255.
const PT6314_BRIGHTNESS: [u8; 4] = [255, 191, 128, 64];

/// The memory that the address counter points into.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Memory {
    Ddram,
    Cgram,
    Icons,
}

/// A snapshot of one controller's registers and memory.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct State {
    pub(crate) chip: Chip,
    pub(crate) display_on: bool,
    pub(crate) cursor: bool,
    pub(crate) blink: bool,
    pub(crate) increment: bool,
    pub(crate) entry_shift: bool,
    pub(crate) four_bit: bool,
    pub(crate) two_lines: bool,
    /// A relative's bit for three or four lines.
    pub(crate) more_lines: bool,
    pub(crate) tall: bool,
    /// Cells to the left, modulo the whole DDRAM.
    pub(crate) shift: u8,
    pub(crate) memory: Memory,
    pub(crate) address: u8,
    pub(crate) half_byte: Option<u8>,
    pub(crate) ddram: [u8; 128],
    pub(crate) cgram: [u8; CGRAM_BYTES as usize],
    pub(crate) icons: [u8; ICON_BYTES as usize],
    pub(crate) table: Table,
    pub(crate) contrast: u8,
    pub(crate) quarter_bias: bool,
    pub(crate) booster: bool,
    pub(crate) follower: Option<u8>,
    pub(crate) rom_bits: u8,
    pub(crate) graphic: bool,
    /// False when a WS0010 or a KS0073 has been powered down by an instruction.
    pub(crate) driving: bool,
    /// A PT6314's two bits of brightness.
    pub(crate) dimming: u8,
    pub(crate) oled: Oled,
}

impl State {
    /// Whether the display is on.
    #[must_use]
    pub fn is_display_on(&self) -> bool {
        self.display_on
    }

    /// Whether the underline cursor is on.
    #[must_use]
    pub fn is_cursor_on(&self) -> bool {
        self.cursor
    }

    /// Whether the cursor's cell blinks.
    #[must_use]
    pub fn is_blink_on(&self) -> bool {
        self.blink
    }

    /// Whether the address counter counts up.
    #[must_use]
    pub fn is_incrementing(&self) -> bool {
        self.increment
    }

    /// Whether each DDRAM write shifts the display.
    #[must_use]
    pub fn is_entry_shift_on(&self) -> bool {
        self.entry_shift
    }

    /// Whether the interface is 4 bits wide, not 8.
    #[must_use]
    pub fn is_four_bit(&self) -> bool {
        self.four_bit
    }

    /// The lines it drives: 1 or 2, or up to 4 in a KS0073, ST7036 or US2066.
    #[must_use]
    pub fn lines(&self) -> u8 {
        self.layout().count
    }

    /// Whether the 5x10 font is in effect, which takes one-line mode.
    #[must_use]
    pub fn is_font_5x10(&self) -> bool {
        self.tall && !self.two_lines
    }

    /// How many cells the display is shifted to the left, within the length of a line.
    #[must_use]
    pub fn shift_offset(&self) -> u8 {
        self.shift % self.line_cells()
    }

    /// The address counter.
    #[must_use]
    pub fn address_counter(&self) -> u8 {
        self.address
    }

    /// Whether the address counter points into CGRAM.
    #[must_use]
    pub fn is_in_cgram(&self) -> bool {
        self.memory == Memory::Cgram
    }

    /// The upper half of a byte whose lower half has yet to cross a 4-bit bus.
    #[must_use]
    pub fn half_byte(&self) -> Option<u8> {
        self.half_byte
    }

    /// All of DDRAM: each [line](Self::lines) in turn. That is 80 cells, or 128 in a WS0010 and
    /// fewer with three lines.
    #[must_use]
    pub fn ddram(&self) -> &[u8] {
        &self.ddram[..usize::from(self.cells())]
    }

    /// The code at a DDRAM address.
    #[must_use]
    pub fn ddram_at(&self, address: u8) -> u8 {
        self.ddram[usize::from(self.cell_of(address))]
    }

    /// All of CGRAM, eight bytes to a 5x8 glyph.
    #[must_use]
    pub fn cgram(&self) -> &[u8; 64] {
        &self.cgram
    }

    /// Whether a relative of the HD44780 is using an instruction table other than its basic one.
    #[must_use]
    pub fn is_extended(&self) -> bool {
        self.table != Table::Basic
    }

    /// An ST7032's or ST7036's contrast, from 0 to 63.
    #[must_use]
    pub fn contrast(&self) -> u8 {
        self.contrast
    }

    /// Whether an ST7032's or ST7036's bias is 1/4, as after 0x1C, and not 1/5, as after 0x14.
    /// It does not change the picture.
    #[must_use]
    pub fn is_bias_quarter(&self) -> bool {
        self.quarter_bias
    }

    /// Whether an ST7032's or ST7036's voltage booster is on.
    #[must_use]
    pub fn is_booster_on(&self) -> bool {
        self.booster
    }

    /// The ratio of an ST7032's or ST7036's voltage follower, from 0 to 7, when that is on.
    #[must_use]
    pub fn follower(&self) -> Option<u8> {
        self.follower
    }

    /// Which of its four ROMs a WS0010 is using.
    #[must_use]
    pub fn rom_bits(&self) -> u8 {
        self.rom_bits
    }

    /// False when a WS0010 is in graphic mode.
    #[must_use]
    pub fn is_text_mode(&self) -> bool {
        !self.graphic
    }

    /// How bright a display that makes its own light is, from 0 to 255.
    ///
    /// A US2066 gives the value it was sent. A PT6314 gives 255, 191, 128 or 64, for 100, 75, 50
    /// or 25%. Every other controller gives 255.
    #[must_use]
    pub fn brightness(&self) -> u8 {
        let sent = self.oled_setting(oled::BRIGHTNESS);
        sent.unwrap_or(PT6314_BRIGHTNESS[usize::from(self.dimming)])
    }

    /// The value that a US2066 holds for one of the commands 0x71, 0x72, 0x81, 0xD5, 0xD9, 0xDA,
    /// 0xDB and 0xDC.
    ///
    /// 0x71 sets the supply's regulator. Only two change the picture: 0x72 selects
    /// [the ROM](crate::sim::Panel::us2066), and 0xDA
    /// [the segment pins](crate::sim::Panel::with_segment_pins).
    #[must_use]
    pub fn oled_setting(&self, command: u8) -> Option<u8> {
        let value = self.oled.setting(command);
        value.filter(|_| self.chip == Chip::Us2066)
    }
}

impl State {
    /// As the internal reset leaves it, with CGRAM empty.
    pub(crate) fn reset(chip: Chip) -> Self {
        Self {
            chip,
            display_on: false,
            cursor: false,
            blink: false,
            increment: true,
            entry_shift: false,
            four_bit: false,
            two_lines: false,
            more_lines: false,
            tall: false,
            shift: 0,
            memory: Memory::Ddram,
            address: 0,
            half_byte: None,
            ddram: [b' '; 128],
            cgram: [0; CGRAM_BYTES as usize],
            icons: [0; ICON_BYTES as usize],
            table: Table::Basic,
            contrast: 0,
            quarter_bias: false,
            booster: false,
            follower: None,
            rom_bits: 0,
            graphic: false,
            driving: true,
            dimming: 0,
            oled: Oled::reset(),
        }
    }

    pub(super) fn layout(&self) -> Lines {
        self.chip.lines(self.two_lines, self.more_lines)
    }

    pub(crate) fn cells(&self) -> u8 {
        self.lines() * self.line_cells()
    }

    pub(crate) fn line_cells(&self) -> u8 {
        self.layout().cells_each
    }

    /// An address past the end of a line runs on into the next, which puts 28-3F at 40-57.
    pub(crate) fn cell_of(&self, address: u8) -> u8 {
        let lines = self.layout();
        (address / lines.stride * lines.cells_each + address % lines.stride)
            % (lines.count * lines.cells_each)
    }
}
