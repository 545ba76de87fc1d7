//! What captures call the display's pins.

use std::{string::String, vec::Vec};

use crate::replay::shared::{E, E2, RS, RW, SCL, SDA};

#[derive(Clone, Copy, PartialEq)]
pub enum Target {
    Pin(usize),
    Bus,
}

/// What a lower-case spelling without punctuation stands for.
fn target(spelling: &str) -> Option<Target> {
    let stem = spelling.trim_end_matches(|c: char| c.is_ascii_digit());
    Some(match (stem, spelling.strip_prefix(stem)?) {
        ("rs" | "regsel" | "registerselect", "") => Target::Pin(RS),
        ("rw" | "rnw" | "rwn" | "readwrite", "") => Target::Pin(RW),
        ("e" | "en" | "ena" | "enable", "" | "1") => Target::Pin(E),
        ("e" | "en" | "ena" | "enable", "2") => Target::Pin(E2),
        ("sda", _) => Target::Pin(SDA),
        ("scl", _) => Target::Pin(SCL),
        ("d" | "db" | "dat" | "data", "") => Target::Bus,
        ("d" | "db" | "dat" | "data", bit) => Target::Pin(bit.parse().ok().filter(|&n| n < RS)?),
        _ => return None,
    })
}

/// The sureness of a name in which only one word matches.
pub const LOOSE: u8 = 1;
const DISPLAY_WORDS: [&str; 3] = ["lcd", "hd44780", "display"];
/// Words that give a signal, or all those of a scope, to something other than a display.
const FOREIGN_WORDS: [&str; 22] = [
    "uart", "usart", "serial", "rx", "tx", "rxd", "txd", "spi", "usb", "axi", "ps", "kbd",
    "keyboard", "keypad", "fifo", "ram", "sram", "rom", "mem", "memory", "adc", "dac",
];

/// What a name says of a signal.
#[derive(Clone)]
pub struct Meaning {
    pub target: Target,
    /// The higher, the surer.
    pub sureness: u8,
    /// The rest of the name, such as `lcd`, which signals that belong together share.
    pub family: String,
    /// Whether much else in a design has such a name, as with `data` and `enable`.
    pub is_common: bool,
}

pub fn recognise(name: &str) -> Option<Meaning> {
    let name = name.to_lowercase();
    let mut words: Vec<_> = name.split(|c: char| !c.is_alphanumeric()).collect();
    let whole = words.concat();
    let family = DISPLAY_WORDS.into_iter().find(|&it| whole.starts_with(it));
    let bare = whole.strip_prefix(family.unwrap_or_default())?;
    if let Some(target) = target(bare) {
        // Analysers call their channels D0, D1 and so on, so DB4 or LCD_D4 says more than D4. And
        // beside an E, even LCD_ENABLE is likelier to be the input of a display's driver.
        let spelling = u8::from(whole.starts_with("db")) + 4 * u8::from(bare == "e");
        let common = ["d", "dat", "data", "en", "ena", "enable"];
        return Some(Meaning {
            target,
            sureness: 2 + spelling + 2 * u8::from(family.is_some()),
            family: family.unwrap_or_default().into(),
            is_common: common.contains(&whole.as_str()),
        });
    }
    // Such as GP16_RS or "E (pin 6)"
    let mut found = (0..)
        .zip(&words)
        .filter_map(|(at, it)| Some((at, target(it)?)));
    let (at, target) = found.next().filter(|_| found.next().is_none())?;
    words.remove(at);
    Some(Meaning {
        target,
        sureness: LOOSE,
        family: words.concat(),
        is_common: !names_a_display(&whole),
    })
}

fn names_a_display(lower_case: &str) -> bool {
    DISPLAY_WORDS.iter().any(|word| lower_case.contains(word))
}

/// Whether a path gives its signal to something else, by a word that the path `beside` lacks.
///
/// The innermost part that says either decides: `uart.lcd_data` is a display's.
pub fn is_foreign(path: &str, beside: &str) -> bool {
    let (path, beside) = (path.to_lowercase(), beside.to_lowercase());
    let has = |text: &str, word: &str| {
        let mut words = text.split(|c: char| !c.is_alphabetic());
        words.any(|it| it == word || (word == "uart" && it.contains(word)))
    };
    let mut parts = path.rsplit('.').take_while(|part| !names_a_display(part));
    parts.any(|part| {
        FOREIGN_WORDS
            .iter()
            .any(|it| has(part, it) && !has(&beside, it))
    })
}

/// Whether this is a name that an analyser gives a channel, which says nothing of what it carries.
pub fn is_default(name: &str) -> bool {
    let name = name.rsplit('.').next().unwrap_or(name).to_lowercase();
    let stem = name.trim_end_matches(|c: char| !c.is_alphabetic());
    let stems = [
        "", "a", "b", "ch", "chan", "channel", "d", "digital", "logic", "pin", "probe",
    ];
    stems.contains(&stem)
}
