//! The US2066's own registers.

use super::table::Table;
use crate::sim::fault::noise::Noise;

const ROM: u8 = 0x72;
/// The bits of that setting that choose the ROM. They are 0 for ROM A.
const ROM_BITS: u8 = 0x0C;
pub(crate) const BRIGHTNESS: u8 = 0x81;
const SEGMENT_PINS: u8 = 0xDA;
pub(crate) const LEAVE_OLED_TABLE: u8 = 0x78;
pub(crate) const ENTER_OLED_TABLE: u8 = 0x79;

/// Each command that is followed by a value: its code, its table and the value at reset.
///
/// A value is sent as data in the extended table, and as a command in the OLED table.
const SETTINGS: [(u8, Table, u8); 8] = [
    (0x71, Table::Extended, 0x5C), // supply regulator
    (ROM, Table::Extended, 0x0F),
    (BRIGHTNESS, Table::Oled, 0x7F),
    (0xD5, Table::Oled, 0x70), // clock
    (0xD9, Table::Oled, 0x78), // phase lengths
    (SEGMENT_PINS, Table::Oled, 0x10),
    (0xDB, Table::Oled, 0x20), // deselect level
    (0xDC, Table::Oled, 0x00), // segment supply and GPIO
];

/// Where a command of `table` is in `SETTINGS`, if a value follows it.
fn place_of(table: Table, command: u8) -> Option<usize> {
    let is_this = |&(code, its_table, _): &(u8, Table, u8)| (code, its_table) == (command, table);
    SETTINGS.iter().position(is_this)
}

/// Whether a value follows this command of the OLED table.
pub(crate) fn is_oled_setting(command: u8) -> bool {
    place_of(Table::Oled, command).is_some()
}

/// The registers that only a US2066 has.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Oled {
    values: [u8; SETTINGS.len()],
    /// Which of them the next byte is for.
    awaited: Option<usize>,
    pub columns_reversed: bool,
    pub rows_reversed: bool,
}

impl Oled {
    pub fn reset() -> Self {
        Self {
            values: SETTINGS.map(|(_, _, value)| value),
            awaited: None,
            columns_reversed: false,
            rows_reversed: false,
        }
    }

    pub fn setting(&self, command: u8) -> Option<u8> {
        let place = SETTINGS.iter().position(|&(code, ..)| code == command)?;
        Some(self.values[place])
    }

    pub fn uses_rom_a(&self) -> bool {
        self.setting(ROM).is_some_and(|value| value & ROM_BITS == 0)
    }

    pub fn has_segment_pins(&self, value: u8) -> bool {
        self.setting(SEGMENT_PINS) == Some(value)
    }

    /// Makes the next byte the value of `command`, if that takes one in `table`.
    pub fn await_value(&mut self, table: Table, command: u8) {
        self.awaited = place_of(table, command);
    }

    /// Stores `byte` if a setting of `table` awaits its value, and returns whether one did.
    pub fn take_value(&mut self, table: Table, byte: u8) -> bool {
        let place = self.awaited.take_if(|place| SETTINGS[*place].1 == table);
        place.map(|place| self.values[place] = byte).is_some()
    }

    /// It may be left waiting for a value, as it is when a transfer fails.
    pub fn flip(&mut self, table: Table, noise: &mut Noise) {
        let place = noise.below(SETTINGS.len() as u64) as usize;
        self.awaited = (SETTINGS[place].1 == table).then_some(place);
        noise.fill(&mut self.values);
        (self.rows_reversed, self.columns_reversed) = (noise.flag(), noise.flag());
    }
}
