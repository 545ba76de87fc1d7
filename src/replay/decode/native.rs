//! Displays that have I²C of their own.

use core::ops::RangeInclusive;
use std::{format, string::String, vec::Vec};

use super::oddities::{Byte, Oddities};
use super::tables::Tables;
use crate::replay::shared::{Event, Part};
use crate::sim::i2c::{CONTINUATION, REGISTER_SELECT};
use crate::sim::panel::Chip;
use crate::sim::{Panel, Rom};

/// With this supply an ST7036 shows its text whether or not the booster is on.
const HIGH_SUPPLY_MV: u32 = 5000;

/// The writes to one address, read as a display's.
pub struct Native {
    pub panel: Panel,
    /// The first byte is a function set.
    pub starts_up: bool,
    /// Control bytes with bits set that mean nothing to these chips.
    odd_controls: usize,
    oddities: Oddities,
}

/// The instructions and data, and the number of odd control bytes.
fn unpack(writes: &[Event]) -> (Vec<Byte>, usize) {
    let (mut bytes, mut odd_controls, mut control) = (Vec::new(), 0, None);
    for event in writes {
        match (event.part, control) {
            (Part::Address { .. }, _) => control = None,
            (Part::Data(byte), None) => {
                odd_controls += usize::from(byte & !(CONTINUATION | REGISTER_SELECT) != 0);
                control = Some(byte);
            }
            (Part::Data(byte), Some(flags)) => {
                control = control.filter(|_| flags & CONTINUATION == 0);
                let is_data = flags & REGISTER_SELECT != 0;
                bytes.push(if is_data {
                    Byte::Data(byte)
                } else {
                    Byte::Instruction(byte)
                });
            }
        }
    }
    (bytes, odd_controls)
}

/// A panel like `given`, whose chip has the further instructions that the bytes use.
fn likeliest_panel(given: Panel, bytes: &[Byte]) -> Panel {
    let uses = |chip, tell_tale: RangeInclusive<u8>| {
        let mut tables = Tables::of(chip);
        bytes.iter().any(|&byte| match byte {
            Byte::Instruction(code) => tables.extended(code).is_some() && tell_tale.contains(&code),
            _ => false,
        })
    };
    let (columns, rows) = given.size();
    let sitronix = uses(Chip::St7032 { parallel: false }, 0x50..=0x7F);
    let panel = if uses(Chip::Us2066, 0x71..=0x79) {
        Panel::us2066(columns, rows)
    } else if sitronix && rows == 3 && columns <= 16 {
        Panel::st7036(columns, rows).with_supply_mv(HIGH_SUPPLY_MV)
    } else {
        let mut panel = if sitronix {
            Panel::st7032(columns, rows)
        } else {
            Panel::aip31068(columns, rows)
        };
        (panel.row_starts, panel.split) = (given.row_starts, given.split);
        panel
    };
    // A chip keeps its own ROM, unless the user has chosen one.
    let is_chosen = given.rom != Rom::default();
    let rom = if is_chosen { given.rom } else { panel.rom };
    panel.with_rom(rom).with_dimensions(given.dimensions)
}

impl Native {
    /// A `given` panel that has I²C of its own names the chip.
    pub fn read(writes: &[Event], given: Panel) -> Self {
        let (mut bytes, odd_controls) = unpack(writes);
        let panel = if given.chip.is_parallel() {
            likeliest_panel(given, &bytes)
        } else {
            given
        };
        let starts_up = matches!(bytes.first(), Some(Byte::Instruction(0x20..=0x3F)));
        // What is left is judged as an HD44780's. These chips differ over function set's other bits.
        let mut tables = Tables::of(panel.chip);
        bytes.retain(|&byte| match byte {
            Byte::Instruction(code) => {
                tables.extended(code).is_none() && !matches!(code, 0x20..=0x3F)
            }
            _ => true,
        });
        Self {
            panel,
            starts_up,
            odd_controls,
            oddities: Oddities::of(&bytes, false),
        }
    }

    /// Graphic OLEDs use the same control bytes, with other instructions.
    pub fn is_for_a_display(&self) -> bool {
        let it = &self.oddities;
        let sensible = if self.starts_up {
            (it.switches_on || it.data_bytes >= 2) && it.senseless <= it.bytes / 8
        } else {
            it.data_bytes >= 2 && it.senseless == 0 && it.total() <= it.bytes / 2
        };
        sensible && self.odd_controls <= it.bytes / 8
    }

    pub fn describe(&self, address: u8) -> String {
        let chip = match self.panel.chip {
            Chip::St7032 { .. } => "ST7032",
            Chip::St7036 { .. } => "ST7036",
            Chip::Us2066 => "US2066",
            _ => "AiP31068",
        };
        format!("{chip} or a chip like it at {address:#04X}, with I²C of its own")
    }
}
