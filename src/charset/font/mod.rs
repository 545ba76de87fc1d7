//! Ready-made fonts. Only those that a program names are in its flash.
//!
//! Pass them to [`Screen::with_fonts`](crate::Screen::with_fonts). An AI model drew the bitmaps.

mod blocks;
mod capitals;
mod cyrillic;
mod default;
mod greek;
mod icons;
mod latin;
mod signs;

use super::stored::in_flash;
use super::table::Table;
use super::{alphabet, Font, Glyph};

/// Moves the glyphs of a ready-made font to flash.
macro_rules! ready_made {
    ($Name:ident, $stand_ins:expr) => {
        Font {
            glyphs: in_flash!(Glyph, ReadyMade::$Name.glyphs()),
            stand_ins: $stand_ins,
            text: None,
            ready_made: Some(ReadyMade::$Name),
        }
    };
}

/// Every screen has this font. It holds what is most often missed in ROM A00:
/// `\ ~ € Ä Ö Ü ß ↑ ↓`, and `± ¼ ½ ¾ © ® № ≤ ≥ Æ æ Þ þ ĳ`, which other ROMs show in one cell.
pub static DEFAULT: Font = ready_made!(Default, Table::EMPTY);

/// The letters of Western and Central European languages, Turkish and Azerbaijani, and the
/// signs `¡ ¿ « » ° ± ² ³ £ § × µ`. It leaves `Ä Ö Ü ß` to [`DEFAULT`].
pub static LATIN: Font = ready_made!(Latin, Table::EMPTY);

/// The Russian, Ukrainian, Belarusian, Bulgarian, Serbian and Macedonian letters that have no Latin
/// look-alike, and `« » № ° { | }`. It brings a stand-in for each letter, for when the slots run out.
pub static CYRILLIC: Font = ready_made!(Cyrillic, alphabet::CYRILLIC);

/// Shows every Cyrillic letter as its capital, on any ROM. Capitals need far fewer glyphs than
/// [`CYRILLIC`] does, so this is the one to use with ROM A00.
///
/// Where the ROM lacks `З`, `У`, `Ь` and `Ё`, they show as `3`, `Y`, `b` and `E`, and take no slot.
/// Latin text keeps its case, so write units in Latin letters: `мВт` and `МВт` look the same.
///
/// ```
/// use hd44780_kit::{charset::font, Screen};
///
/// let mut screen = Screen::<16, 2>::new().with_fonts(const { &[&font::CYRILLIC_CAPITALS] });
/// screen.write_at(0, 0, "Мощность 2 mW"); // Shows "МОЩНОСТЬ 2 mW".
/// ```
pub static CYRILLIC_CAPITALS: Font = Font {
    text: Some(&super::capitals::TEXT),
    ..ready_made!(CyrillicCapitals, alphabet::CYRILLIC)
};

/// The letters of modern Greek that have no Latin look-alike. It brings a stand-in for each, for
/// when the slots run out.
pub static GREEK: Font = ready_made!(Greek, alphabet::GREEK);

/// Shows every Greek letter as its capital, without accent or diaeresis, on any ROM. With ROM A00 the whole
/// alphabet then fits the eight slots.
///
/// Latin text keeps its case, and so does the micro sign, U+00B5. On a screen that is not fixed, a
/// Greek `μ` counts as that sign if a Latin letter or `Ω` follows it in the same call.
pub static GREEK_CAPITALS: Font = Font {
    text: Some(&super::capitals::TEXT),
    ..ready_made!(GreekCapitals, alphabet::GREEK)
};

/// `▁ ▂ ▃ ▄ ▅ ▆ ▇ █ ▏ ▎ ▍ ▌ ▋ ▊ ▉ ▐ ▕ ▀ ▔ 🮀 ░ ▒ ▓`. The [widgets](crate::widget) bring it with them.
pub static BLOCKS: Font = ready_made!(Blocks, Table::EMPTY);

/// `← → ↵ ▲ ▼ ◀ ▶ ⏸ ■ □ ● ○ ✓ ✗ ♥ ★ ♪ ☺ ☹ ⌂ ⌛ ⏰ ⚡ ⚠ ☀ 🔔 🔒 🔓 🔋 🪫 🌡 💧 📶 🔊 … ≤ ≥ °`.
pub static ICONS: Font = ready_made!(Icons, Table::EMPTY);

/// The ROMs that lack these signs of ASCII bring this font with them.
pub(crate) static SIGNS: Font = ready_made!(Signs, Table::EMPTY);

/// Which font this is. On AVR a pointer to its glyphs would copy them to RAM, and a name does not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum ReadyMade {
    Default,
    Latin,
    Cyrillic,
    CyrillicCapitals,
    Greek,
    GreekCapitals,
    Blocks,
    Icons,
    Signs,
}

impl ReadyMade {
    /// The glyphs as an ordinary constant.
    #[inline(always)] // So that only the named font's are linked.
    pub(super) const fn glyphs(self) -> &'static [Glyph] {
        drawn(&match self {
            Self::Default => default::DRAWN,
            Self::Latin => latin::DRAWN,
            Self::Cyrillic => cyrillic::DRAWN,
            Self::CyrillicCapitals => capitals::CYRILLIC,
            Self::Greek => greek::DRAWN,
            Self::GreekCapitals => capitals::GREEK,
            Self::Blocks => blocks::DRAWN,
            Self::Icons => icons::DRAWN,
            Self::Signs => signs::DRAWN,
        })
    }
}

/// The glyphs of a font that [`font!`](crate::font!) has made.
///
/// [`Font::glyphs`] mentions every ready-made font, so using it to make one would be circular.
#[inline(always)] // See `ReadyMade::glyphs`.
const fn drawn(font: &Font) -> &'static [Glyph] {
    match font.glyphs.as_slice() {
        Some(glyphs) => glyphs,
        None => &[],
    }
}
