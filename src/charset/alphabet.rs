//! Stand-ins for Cyrillic and Greek letters. They are model-chosen, and ASCII so that every ROM has
//! them.
//!
//! Each pair is a letter and its stand-in. Letters with a Latin look-alike are not here, nor are
//! accented ones, which fall back on their bases.

use super::draft::Draft;
use super::stored::in_flash;
use super::table::{Run, Table};

// Latin look-alikes stand among these letters, so a reader goes by shape, printed or handwritten.
// Where no shape is near, the stand-in is the letter's sound. A small letter does not take the
// cell of another one, as `b` for `ы` would. Where nothing else is legible, it counts as poor.
const FAIR_CYRILLIC: &str = "Б6 б6 гr З3 з3 иu пn УY Ч4 ч4 ШW шw Ъb ґr ћh \
    ҒF ғF ҚK қK ҢH ңH ҮY үy ҰY ұy ҺH һh ӘE әe ӚE ӛe ӨO өo ӪO ӫo \
    Ҙ3 ҙ3 ҜK ҝK ҠK ҡK ҤH ҥH ҪC ҫc ҲX ҳx Ҷ4 ҷ4 Ҹ4 ҹ4 ӀI ӏl";
const POOR_CYRILLIC: &str = "Гr ДD дg Ж* ж* ИU ЛL лl Пn ФF фf ЦU цu ЩW щw ъ' Ыb ыY ЭE э3 ЮU юu \
    ЯR яR ЄE єe їi ўy Ґr ЂD ђd Ћh ЉL љl ЊH њN ЏU џu ҔF ҕh Җ* җ* ӔA ӕa";

// As Greek is written in Latin letters, in the variant that goes by shape.
const FAIR_GREEK: &str = "αa βB γy εe ηn ιi κk νv ρp ςs τt υu χx ωw ϐB ϰk ϱp ϲc ϵe";
const POOR_GREEK: &str = "ΓG ΔD Θ8 ΛL Ξ3 Πn ΣS ΦF ΨY ΩW δd ζz θ8 λl ξ3 πn σs φf ψy ϑ8 ϕf ϖw";

/// Added to a stand-in in a font's table if a reader would have to guess the letter from it.
pub(super) const POOR: u8 = 0x80;

macro_rules! table {
    ($($pairs:ident + $added:expr),*) => {{
        const DRAFT: Draft = Draft::new()$(.with_pairs($pairs, $added))*;
        const RUNS: &[Run] = crate::__runs!(DRAFT);
        in_flash!(Run, RUNS)
    }};
}

pub(super) const CYRILLIC: Table = table!(FAIR_CYRILLIC + 0, POOR_CYRILLIC + POOR);
pub(super) const GREEK: Table = table!(FAIR_GREEK + 0, POOR_GREEK + POOR);
/// For a ROM, which has no slots to give out and so no use for [`POOR`].
pub(super) const BOTH: Table = table!(
    FAIR_CYRILLIC + 0,
    POOR_CYRILLIC + 0,
    FAIR_GREEK + 0,
    POOR_GREEK + 0
);

/// The capital of a small Greek or Cyrillic letter. The letter may share its glyph when slots are
/// short.
#[inline(never)] // The flush asks in three places.
pub(crate) fn capital(c: char) -> Option<char> {
    let distance = match c {
        'ς' => 0x1F,
        'α'..='ω' | 'а'..='я' => 0x20,
        'ѐ'..='џ' => 0x50,
        _ => return None,
    };
    char::from_u32(u32::from(c) - distance)
}
