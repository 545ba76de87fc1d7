//! The character ROMs. Only those that a program names are in its flash.

#[doc(hidden)]
pub mod chart;
mod charts;
mod similar;

use super::stored::in_flash;
use super::table::{look_up_in, Run, Table};
use super::{alphabet, fold, font, Font};

/// The cell for a character with no glyph and no stand-in.
pub(crate) const REPLACEMENT: u8 = b'?';

/// Which characters a controller's ROM shows, and at which codes.
///
/// Pick one from [`rom`](mod@self), or describe another with [`rom!`](crate::rom!).
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Rom {
    /// From the space up to this, backslash aside, characters have their ASCII codes.
    last_plain: u8,
    codes: Table,
    /// The stand-ins that depend on what the ROM has.
    pub(super) stand_ins: Table,
    /// The stand-ins for Cyrillic and Greek, if they were asked for.
    letters: Option<&'static Table>,
    /// Glyphs for the ASCII that it lacks, beyond those of the default font.
    pub(super) font: Option<&'static Font>,
    ready_made: Option<ReadyMade>,
}

impl Rom {
    /// The code at which this ROM shows `c`, or a character of the same shape. It is never one of
    /// the CGRAM codes, 0x00 to 0x0F.
    ///
    /// ```
    /// use hd44780_kit::charset::rom::A00;
    ///
    /// assert_eq!(A00.code('°'), Some(0xDF));
    /// assert_eq!(A00.code('\\'), None); // 0x5C is a yen sign
    /// ```
    pub fn code(&self, c: char) -> Option<u8> {
        match (c, fold::clean(c)) {
            ('\u{3099}'..='ー', Some(half_width)) if half_width.is_single() => {
                self.exact(half_width.first()?)
            }
            _ => self.exact(c),
        }
    }

    /// The same ROM, with a stand-in for each Cyrillic and Greek letter that it lacks.
    ///
    /// This is for the drivers' `write_str`, which would show `?`. A [`Screen`](crate::Screen) gets
    /// the same stand-ins from its fonts.
    ///
    /// They cover Greek, the Slavic alphabets and those of Central Asia. Historic and rarer letters
    /// still show as `?`.
    ///
    /// ```
    /// use hd44780_kit::{charset::{rom, Rom}, Module};
    ///
    /// static ROM: Rom = rom::A00.with_cyrillic_and_greek_stand_ins();
    /// let module = Module::JHD204.with_rom(&ROM); // Shows "Привет" as "npuBeT".
    /// ```
    #[must_use]
    pub const fn with_cyrillic_and_greek_stand_ins(&self) -> Self {
        Self {
            letters: Some(&alphabet::BOTH),
            ..*self
        }
    }

    /// Whether an ASCII character is its own code.
    pub(super) fn is_plain(&self, byte: u8) -> bool {
        is_plain_up_to(self.last_plain, byte)
    }

    /// The code for a clean character, if the ROM has it or a look-alike.
    pub(crate) fn exact(&self, c: char) -> Option<u8> {
        match u8::try_from(c) {
            Ok(byte) if self.is_plain(byte) => Some(byte),
            _ => self.codes.value(c),
        }
    }

    /// [`exact`](Self::exact) for the compiler.
    pub(super) const fn const_exact(&self, c: char) -> Option<u8> {
        const_value(self.readable().codes, c)
    }

    /// For the compiler: the stand-in for `c` that depends on what the ROM has.
    pub(super) const fn const_stand_in(&self, c: char) -> Option<u8> {
        const_value(self.readable().stand_ins, c)
    }

    /// The same ROM, with tables that the compiler can read.
    const fn readable(&self) -> Self {
        match self.ready_made {
            Some(rom) => rom.chart(),
            None => Self { ..*self },
        }
    }

    /// What this ROM can show in the place of a clean character that it lacks.
    pub(super) fn stand_in(&self, c: char) -> Option<u8> {
        self.stand_ins.value(c).or_else(|| self.letter(c))
    }

    /// The stand-in for a Cyrillic or Greek letter, if those were asked for.
    pub(super) fn letter(&self, c: char) -> Option<u8> {
        self.letters?.value(c)
    }
}

/// [`Rom::is_plain`], where `None` is A00. It does not link A00's tables.
pub(crate) fn is_plain_in(rom: Option<&Rom>, byte: u8) -> bool {
    let last_plain = rom.map_or(const { charts::A00.last_plain }, |rom| rom.last_plain);
    is_plain_up_to(last_plain, byte)
}

/// Which ready-made ROM one is. All of the user's own are of one kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Kind(Option<ReadyMade>);

impl Kind {
    /// `None` is A00, and this does not link its tables.
    pub(crate) const fn of(rom: Option<&Rom>) -> Self {
        match rom {
            Some(rom) => Self(rom.ready_made),
            None => Self(Some(ReadyMade::A00)),
        }
    }
}

fn is_plain_up_to(last: u8, byte: u8) -> bool {
    b' ' <= byte && byte <= last && byte != b'\\'
}

const fn const_value(table: Table, c: char) -> Option<u8> {
    match look_up_in(runs(table), c) {
        Some(entry) => Some(entry.value),
        None => None,
    }
}

/// The runs of a table that [`rom!`](crate::rom!) has made.
const fn runs(table: Table) -> &'static [Run] {
    match table.as_slice() {
        Some(runs) => runs,
        None => &[],
    }
}

/// Which ROM this is. The compiler cannot read an AVR's flash, so it finds the chart by this name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum ReadyMade {
    Ascii,
    A00,
    A02,
    Cyrillic,
    Ks0073,
    Us2066,
}

impl ReadyMade {
    const fn chart(self) -> Rom {
        match self {
            Self::Ascii => charts::ASCII,
            Self::A00 => charts::A00,
            Self::A02 => charts::A02,
            Self::Cyrillic => charts::CYRILLIC,
            Self::Ks0073 => charts::KS0073,
            Self::Us2066 => charts::US2066,
        }
    }
}

/// Moves the tables of a ready-made ROM to flash.
macro_rules! ready_made {
    ($Name:ident) => {{
        const CHART: Rom = ReadyMade::$Name.chart();
        Rom {
            codes: in_flash!(Run, runs(CHART.codes)),
            stand_ins: in_flash!(Run, runs(CHART.stand_ins)),
            ready_made: Some(ReadyMade::$Name),
            ..CHART
        }
    }};
}

/// For a ROM you cannot identify: printable ASCII without `\ { | } ~`, which A00, A02 and the
/// Cyrillic ROM share.
pub static ASCII: Rom = ready_made!(Ascii);

/// Japanese: ASCII without `\` and `~`, katakana, and a few Greek and European characters.
pub static A00: Rom = ready_made!(A00);

/// European: ASCII, nearly all of Latin-1, Cyrillic capitals and some symbols. It has no `█`.
pub static A02: Rom = ready_made!(A02);

/// English and Russian, as on Winstar modules: ASCII without `\ { | } ~`, both cases of Russian
/// and some symbols. It has no `°`.
pub static CYRILLIC: Rom = ready_made!(Cyrillic);

/// The KS0073's, as far as one second-hand table gives it: ASCII without ``$ @ ` | ~``, and a few
/// European letters and signs. `[ \ ] ^ _ { }` are not at their ASCII codes.
pub static KS0073: Rom = Rom {
    font: Some(&font::SIGNS),
    ..ready_made!(Ks0073)
};

/// The part of a US2066's ROMs that is not in dispute.
pub(crate) static US2066: Rom = Rom {
    font: Some(&font::SIGNS),
    ..ready_made!(Us2066)
};
