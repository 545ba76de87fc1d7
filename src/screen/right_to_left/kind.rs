//! Which way a character runs.

use crate::charset::altered::unmarked;

/// What a character does to the order of a text that runs from right to left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// A Hebrew or Arabic letter.
    RightToLeft,
    /// Any other letter.
    Letter,
    Digit,
    /// A sign that belongs with a number, such as `%` or `°`.
    Unit,
    /// A part of a `Quantity`'s unit, whatever it looks like.
    KnownUnit,
    Opening,
    Closing,
    /// A space at which a number may end. A no-break space is `Other`.
    Space,
    Other,
}

impl Kind {
    pub(super) fn of(c: char) -> Self {
        match unmarked(c) {
            '0'..='9' | '\u{660}'..='\u{669}' | '\u{6F0}'..='\u{6F9}' => Self::Digit,
            '\u{590}'..='\u{8FF}' | '\u{FB1D}'..='\u{FEFC}' => Self::RightToLeft,
            '#' | '$' | '%' | '¢'..='¥' | '°' | '²' | '³' | '\u{B5}' | '¹' | '¼'..='¾' => {
                Self::Unit
            }
            // Per mille, raised and lowered digits, currencies, and signs made from letters.
            '‰' | '\u{2070}'..='\u{218F}' => Self::Unit,
            '(' | '[' | '{' => Self::Opening,
            ')' | ']' | '}' => Self::Closing,
            ' ' => Self::Space,
            '×' | '÷' | '\u{2000}'..='\u{2BFF}' | '\u{1F000}'..='\u{1FFFF}' => Self::Other,
            'A'..='Z' | 'a'..='z' | 'À'.. => Self::Letter,
            _ => Self::Other,
        }
    }
}

/// The character that faces the other way.
pub(super) fn mirrored(c: char) -> char {
    match c {
        '(' => ')',
        ')' => '(',
        '[' => ']',
        ']' => '[',
        '{' => '}',
        '}' => '{',
        '<' => '>',
        '>' => '<',
        '«' => '»',
        '»' => '«',
        '≤' => '≥',
        '≥' => '≤',
        _ => c,
    }
}
