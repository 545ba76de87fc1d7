//! The numbers in cells, as analysers and spreadsheets spell them.

/// A number with a decimal point or a decimal comma.
pub fn decimal(cell: &str) -> Option<f64> {
    let respelled = || cell.replace(',', ".").replace('−', "-").parse();
    let number: f64 = cell.parse().or_else(|_| respelled()).ok()?;
    number.is_finite().then_some(number)
}

/// A channel's level, which is itself `None` for x or z.
pub fn level(cell: &str) -> Option<Option<bool>> {
    match cell {
        "0" => Some(Some(false)),
        "1" => Some(Some(true)),
        "x" | "X" | "z" | "Z" => Some(None),
        _ => match decimal(cell)? {
            0.0 => Some(Some(false)),
            1.0 => Some(Some(true)),
            _ => None,
        },
    }
}

/// A byte in hexadecimal, binary or decimal, or as Saleae spells it in ASCII. Only `ascii` tells
/// the character 4 from the number.
pub fn byte(cell: &str, ascii: bool) -> Option<u8> {
    // "ASCII & Hex" is like `N (0x4E)`.
    let bracketed = cell.strip_suffix(')').and_then(|it| it.rsplit_once("(0x"));
    let hex = cell.strip_prefix("0x").or(cell.strip_prefix("0X"));
    if let Some(digits) = bracketed.map(|(_, digits)| digits).or(hex) {
        return u8::from_str_radix(digits, 16).ok();
    }
    if let Some(digits) = cell.strip_prefix("0b") {
        return u8::from_str_radix(&digits.replace(' ', ""), 2).ok();
    }
    match cell.as_bytes() {
        [digit @ b'0'..=b'9'] if !ascii => Some(digit - b'0'),
        [character] => Some(*character),
        b"COMMA" => Some(b','),
        b"' '" => Some(b' '),
        b"\\0" => Some(0),
        b"\\t" => Some(b'\t'),
        b"\\n" => Some(b'\n'),
        b"\\r" => Some(b'\r'),
        _ => match cell.strip_prefix("\\x") {
            Some(digits) => u8::from_str_radix(digits, 16).ok(),
            None => cell.trim_matches('\'').parse().ok(),
        },
    }
}

/// The levels of all the channels, with or without the prefix of its base.
pub fn word(cell: &str, radix: u32) -> Option<u16> {
    let prefix = if radix == 2 { "0b" } else { "0x" };
    let digits = cell
        .strip_prefix(prefix)
        .filter(|_| radix != 10)
        .unwrap_or(cell);
    u16::from_str_radix(&digits.replace(' ', ""), radix).ok()
}

pub fn radix(base: &str) -> Option<u32> {
    match base.to_lowercase().as_str() {
        "hex" | "hexadecimal" => Some(16),
        "dec" | "decimal" => Some(10),
        "bin" | "binary" => Some(2),
        _ => None,
    }
}
