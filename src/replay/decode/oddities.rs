//! How unlike working firmware a run of bytes is.
//!
//! A wrong guess at the wiring turns instructions into ones that nobody sends, and text into
//! rubbish. Counting these tells a right guess from a wrong one.

use super::tables::in_cgram_after;

/// A byte that was written.
#[derive(Clone, Copy)]
pub enum Byte {
    Instruction(u8),
    Data(u8),
    /// Half a byte, whose other half never came.
    Broken,
}

/// Instructions that go to the start of a row on the usual sizes.
const ROW_STARTS: [u8; 4] = [0x80, 0xC0, 0x94, 0xD4];
/// A00's degree sign and full block.
const COMMON_SYMBOLS: [u8; 2] = [0xDF, 0xFF];

#[derive(Clone, Copy, Debug, Default)]
pub struct Oddities {
    /// Bytes that working firmware has no reason to send.
    pub senseless: usize,
    /// Instructions that it seldom sends.
    pub unusual: usize,
    /// Characters that it seldom shows.
    pub odd_text: usize,
    /// Those of them that would make sense as the address of a row.
    pub addresses_as_text: usize,
    /// Those of them that most ROMs leave blank, so that they are not text in another script.
    pub blank_text: usize,
    pub bytes: usize,
    pub data_bytes: usize,
    /// Letters, digits and spaces.
    pub plain_text: usize,
    pub switches_on: bool,
    pub sets_entry_mode: bool,
}

impl Oddities {
    pub fn of(bytes: &[Byte], four_bit: bool) -> Self {
        let mut tally = Self {
            bytes: bytes.len(),
            ..Self::default()
        };
        let mut in_cgram = false;
        for (index, &byte) in bytes.iter().enumerate() {
            match byte {
                Byte::Instruction(code) => {
                    in_cgram = in_cgram_after(code, in_cgram);
                    tally.instruction(code, bytes.get(index + 1), four_bit);
                }
                Byte::Data(code) => tally.data(code, in_cgram),
                Byte::Broken => tally.senseless += 1,
            }
        }
        tally
    }

    fn instruction(&mut self, code: u8, next: Option<&Byte>, four_bit: bool) {
        let function = if four_bit { 0x20 } else { 0x30 };
        self.switches_on |= matches!(code, 0x0C..=0x0F);
        self.sets_entry_mode |= matches!(code, 0x04..=0x07);
        match code {
            0x01 | 0x02 | 0x04 | 0x06..=0x08 | 0x0C..=0x0F => {}
            // The shifts, and a WS0010's character mode
            0x10 | 0x14 | 0x18 | 0x1C | 0x17 => {}
            // A wake-up, as a 4-bit bus pairs it
            0x33 | 0x32 if four_bit => {}
            _ if code & !0x08 == function => {}
            // The tall font, or a WS0010's choice of ROM
            _ if code & 0xF0 == function && (four_bit || code & 3 == 0) => self.unusual += 1,
            0x03 | 0x05 => self.unusual += 1,
            0x40..=0x7F if matches!(next, Some(Byte::Data(_))) => {
                self.unusual += usize::from(code & 7 != 0);
            }
            // Between the lines there is no memory.
            0xA8..=0xBF | 0xE8.. => self.odd_text += 1,
            0x80.. => {}
            _ => self.senseless += 1,
        }
    }

    fn data(&mut self, code: u8, in_cgram: bool) {
        self.data_bytes += 1;
        self.plain_text += usize::from(code.is_ascii_alphanumeric() || code == b' ');
        if in_cgram {
            // A glyph is five dots wide.
            self.odd_text += usize::from(code >= 0x20);
            self.senseless += usize::from(code.is_ascii_lowercase());
        } else if !(matches!(code, 0..8 | b' '..=b'~') || COMMON_SYMBOLS.contains(&code)) {
            self.odd_text += 1;
            self.addresses_as_text += usize::from(ROW_STARTS.contains(&code));
            self.blank_text += usize::from(matches!(code, 0x10..=0x1F | 0x80..=0x9F));
        }
    }

    /// The weight of the odd instructions.
    pub fn of_instructions(&self) -> usize {
        4 * self.senseless + 2 * self.unusual
    }

    pub fn total(&self) -> usize {
        self.of_instructions() + self.odd_text
    }
}
