//! Which characters may be shown for which. These lists are read at compile time, and a ROM's
//! table takes only the lines that apply to it.

/// Characters of one shape. Where a ROM has one, it has them all; the first it has is used.
#[rustfmt::skip]
pub(super) const LOOK_ALIKES: &[&str] = &[
    // Latin, Greek, Cyrillic.
    "AΑА", "BΒВ", "CС", "EΕЕ", "HΗН", "IΙІ", "JЈ", "KΚК", "MΜМ", "NΝ", "OΟО", "PΡР", "SЅ",
    "TΤТ", "XΧХ", "YΥ", "ZΖ", "aа", "bЬ", "cс", "eе", "iі", "jј", "oοо", "pр", "sѕ", "xх",
    "yу", "ΓГ", "ΠП", "ΦФ", "ËЁ", "ëё", "ÏΪЇ", "ïї", "óό", "ÐĐ",
    // Letters and the signs made from them.
    "μ\u{B5}", "Ω\u{2126}", "Σ∑",
    // Half and full width.
    "｡。", "｢「", "｣」", "､、",
];

/// A character, then what may stand in for it, best first. What suits every ROM, such as a
/// letter without its accent, is derived from Unicode and needs no line.
#[rustfmt::skip]
pub(super) const STAND_INS: &[&str] = &[
    "ßβs", "βß", "μu", "\u{B5}u", "°○o", "·･.", "•·･.", "×x", "«\"", "»\"",
    "€E", "↑^", "↓v", "→>", "←<", "|I", "{(", "})", "ςs", "єε",
    "[(", "])", "_-", "$S", "@a", "`'",
    // Blocks round to the nearest cell that the ROM has, so that a graph keeps its outline.
    "█#", "▉█#", "▊█#", "▋█#", "▌█#", "▍ ", "▎ ", "▏ ", "▁_.", "▂_.", "▃_.", "▄_.", "▅█#", "▆█#",
    "▇█#", "▀\"", "▔\"", "🮀=",
];

/// Small Cyrillic letters, for which their capitals may stand in.
pub(super) const SMALL_CYRILLIC: &str = "абвгдежзийклмнопрстуфхцчшщъыьэюя";
