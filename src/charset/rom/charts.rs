//! What the ready-made ROMs show, as an AI model read them from their makers' charts.

use super::Rom;

pub(super) const ASCII: Rom = crate::rom! {};

pub(super) const A00: Rom = crate::rom! {
    0x5C => "¥",
    0x7B => "{|}→←",
    0xA1 => "｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
    0xB0 => "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
    0xC0 => "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
    0xD0 => "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
    0xDF => "°",
    0xE0 => "αäβεμσρ",
    0xE8 => "√",
    0xEB => "ˣ¢£ñö",
    0xF2 => "θ∞ΩüΣπ",
    0xFA => "千万円÷",
    0xFF => "█",
};

pub(super) const A02: Rom = crate::rom! {
    0x10 => "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼",
    0x5C => "\\",
    0x7B => "{|}~⌂",
    0x80 => "БДЖЗИЙЛПУЦЧШЩЪЫЭ",
    0x90 => "α♪ГπΣσ♬τ🔔ΘΩδ∞♥ε∩",
    0x96 => "♫",
    0xA0 => "⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
    0xB0 => "°±²³₧µ¶·ω¹º»¼½¾¿",
    0xC0 => "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
    0xD0 => "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
    // The chart draws Ø with an upright stroke.
    0xD8 => "Ф",
    0xE0 => "àáâãäåæçèéêëìíîï",
    0xF0 => "ðñòóôõö÷øùúûüýþÿ",
};

pub(super) const CYRILLIC: Rom = crate::rom! {
    0x7E => "↵",
    0xA0 => "БГЁЖЗИЙЛПУФЧШЪЫЭ",
    0xB0 => "ЮЯбвгёжзийклмнпт",
    0xC0 => "чшъыьэюя«»„”№¿ƒ£",
    0xD5 => "×",
    0xD7 => "ⅠⅡ↑↓⇤⇥",
    0xDF => "·",
    0xE0 => "ДЦЩдфцщ´¨˜éçĳ🔔",
    0xEF => "○",
    0xF0 => "¼⅓½¾",
    0xFD => "§¶█",
};

/// From LCDproc's table for the EA DIP204.
pub(super) const KS0073: Rom = crate::rom! {
    0x1D => "^",
    0x24 => "¤",
    0x40 => "¡",
    0x5B => "ÄÖÑÜ§¿",
    0x7B => "äöñüà°",
    0x82 => "²³",
    0x8C => "±",
    0x8F => "µ",
    0xBE => "ß",
    0xC4 => "_",
    0xDF => "→",
    0xE1 => "←",
    0xFA => "[\\]{",
    0xFF => "}",
};

/// What ASCII and the KS0073 agree on.
pub(super) const US2066: Rom = crate::rom! {
    0x24 => "\u{FFFD}",
    0x40 => "\u{FFFD}",
    0x5B => "\u{FFFD}\u{FFFD}\u{FFFD}\u{FFFD}\u{FFFD}\u{FFFD}",
};
