//! Which character each code of a character generator ROM shows.

/// The character generator ROM of a simulated controller.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rom {
    /// ASCII, katakana and some Greek: the usual one.
    #[default]
    A00,
    /// European: ASCII, most of Latin-1 and Cyrillic capitals.
    A02,
    /// Winstar's English and Russian ROM.
    Cyrillic,
    /// The KS0073's, which has `Ä`, `Ñ`, `Ü` and `§` where ASCII has `[`, `]`, `^` and `_`. It is
    /// known only in part, from another driver's table. The other codes show a chequered box.
    Ks0073,
    /// Stands in for a ROM whose table is not known. Codes 0x20 to 0x7E are assumed to be ASCII,
    /// and the others show a chequered box.
    Ascii,
}

/// In the charts: a code that is blank or unknown, or that Unicode has no single character for.
const NONE: char = '□';

/// Codes 0x10 to 0xFF, sixteen to a line.
type Chart = [&'static str; 15];

const A00: Chart = [
    "□□□□□□□□□□□□□□□□",
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[¥]^_",
    "`abcdefghijklmno",
    "pqrstuvwxyz{|}→←",
    "□□□□□□□□□□□□□□□□",
    "□□□□□□□□□□□□□□□□",
    "□｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
    "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
    "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
    "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
    "αäβεμσρ□√□□ˣ¢£ñö",
    "□□θ∞ΩüΣπ□□千万円÷□█",
];

const A02: Chart = [
    "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼",
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[\\]^_",
    "`abcdefghijklmno",
    "pqrstuvwxyz{|}~⌂",
    "БДЖЗИЙЛПУЦЧШЩЪЫЭ",
    "α♪ГπΣσ♬τ🔔ΘΩδ∞♥ε∩",
    "⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
    "°±²³₧µ¶·ω¹º»¼½¾¿",
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
    "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
    "àáâãäåæçèéêëìíîï",
    "ðñòóôõö÷øùúûüýþÿ",
];

const CYRILLIC: Chart = [
    "□□□□□□□□□□□□□□□□",
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[□]^_",
    "`abcdefghijklmno",
    "pqrstuvwxyz□□□↵□",
    "□□□□□□□□□□□□□□□□",
    "□□□□□□□□□□□□□□□□",
    "БГЁЖЗИЙЛПУФЧШЪЫЭ",
    "ЮЯбвгёжзийклмнпт",
    "чшъыьэюя«»„”№¿ƒ£",
    "□□□□□×□ⅠⅡ↑↓⇤⇥□□·",
    "ДЦЩдфцщ´¨˜éçĳ🔔□○",
    "¼⅓½¾□□□□□□□□□§¶█",
];

const KS0073: Chart = [
    "□□□□□□□□□□□□□^□□",
    " !\"#¤%&'()*+,-./",
    "0123456789:;<=>?",
    "¡ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZÄÖÑÜ§",
    "¿abcdefghijklmno",
    "pqrstuvwxyzäöñüà",
    "°□²³□□□□□□□□±□□µ",
    "□□□□□□□□□□□□□□□□",
    "□□□□□□□□□□□□□□□□",
    "□□□□□□□□□□□□□□ß□",
    "□□□□_□□□□□□□□□□□",
    "□□□□□□□□□□□□□□□→",
    "□←□□□□□□□□□□□□□□",
    "□□□□□□□□□□[\\]{□}",
];

impl Rom {
    /// The character at `code`, if it has one.
    pub(super) fn character(self, code: u8) -> Option<char> {
        let chart = match self {
            Self::A00 => &A00,
            Self::A02 => &A02,
            Self::Cyrillic => &CYRILLIC,
            Self::Ks0073 => &KS0073,
            Self::Ascii => return matches!(code, b' '..=b'~').then_some(code.into()),
        };
        let line = chart.get(usize::from(code >> 4).checked_sub(1)?)?;
        line.chars()
            .nth(usize::from(code & 0x0F))
            .filter(|&c| c != NONE)
    }
}

/// One character of each set that a ROM shows with a single picture.
pub(super) fn fold_look_alike(c: char) -> char {
    const FROM: &str = "АВСЕНКМОРТХЬасеорхуІЈЅіјѕΑΒΕΖΗΙΚΜΝΟΡΤΥΧο°·µ\u{2126}∑";
    const TO: &str = "ABCEHKMOPTXbaceopxyIJSijsABEZHIKMNOPTYXoﾟ･μΩΣ";
    let mut pairs = FROM.chars().zip(TO.chars());
    pairs.find(|&(from, _)| from == c).map_or(c, |(_, to)| to)
}
