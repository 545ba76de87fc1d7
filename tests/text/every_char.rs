//! Every `char` against the simulator's own ROM charts.

use crate::rig::{display, written, Page, Roms, A00, A02, ALL, CYRILLIC};
use unicode_normalization::{char::is_combining_mark, UnicodeNormalization};

/// Characters of one shape, beyond those that Unicode's compatibility forms relate.
const ALIKE: &str = "AΑА BΒВ CС EΕЕ HΗН IΙІ JЈ KΚК MΜМ NΝ OΟО PΡР SЅ TΤТ XΧХ YΥ ZΖ aа bЬ cс eе iі \
    jј oοо pр sѕ xх yу ΓГ ΠП ΦФØ ËЁ ëё ÏΪЇ ïї óό ÐĐ Σ∑ °ﾟ ♫♬ ゛ﾞ ゜ﾟ ワヮ イヰ エヱ カヵ ケヶ";

/// A cell, then what it may stand in for, beyond accented and other-case forms of itself.
const MAY_STAND_FOR: &str =
    "AÆ aæ DÐĐ dðđ HĦ hħ iı LĿŁ lŀł NŊ nŉŋ OØŒ oøœ TŦ tŧ sß βß ßβ uμµ sς εє \
    o° ○° ･·• ·• .·•… x× 2² 3³ E€ ^↑ v↓ >→ <← I| ({ )} \"«»“”„‟″▀▔ 'ʼ‘’‚‛′ -‐‑‒–—―− \
    #█▉▊▋▌▅▆▇ █▉▊▋▌▅▆▇ _▁▂▃▄ =🮀 °℃℉º˚ ﾟ℃℉º˚ ○℃℉º˚ o℃℉º˚ \
    TÞ tþ kĸ EƏ eə '´´ʻ <‹ >› /⁄ ♥❤💙💚💛💜🖤🤍🤎🧡🩵🩶🩷 ♪🎵🎶 ♬🎵🎶 ､ヽヾ";

/// What the chip shows for each code.
fn chart(roms: Roms) -> Vec<Option<char>> {
    let (sim, mut lcd) = display(roms);
    let show = |code| {
        lcd.set_cursor(0, 0).unwrap();
        lcd.write_bytes(&[code]).unwrap();
        let text = sim.glass().rows()[0].clone();
        // A code with no character reads as `{...}`.
        text.chars().next().filter(|_| text.chars().count() == 20)
    };
    (0..=u8::MAX).map(show).collect()
}

fn alike(a: char, b: char) -> bool {
    let same = |a: char, b: char| a.nfkc().eq(b.nfkc());
    let holds = |set: &str, c| set.chars().any(|member| same(member, c));
    same(a, b) || ALIKE.split(' ').any(|set| holds(set, a) && holds(set, b))
}

fn may_stand_for(shown: char, c: char) -> bool {
    let c = match c {
        'ぁ'..='ゖ' | 'ゝ' | 'ゞ' => char::from_u32(u32::from(c) + 0x60).unwrap(),
        _ => c,
    };
    let base = c.nfkd().next().unwrap();
    let capital = |c: char| c.to_uppercase().next().filter(|_| ('а'..='ў').contains(&c));
    let forms = [
        Some(c),
        c.nfd().next(),
        Some(base),
        capital(c),
        capital(base),
    ];
    let listed = |set: &str, c| set.starts_with(shown) && set.contains(c);
    let blank = shown == ' ' && (c.is_whitespace() || "▏▎▍".contains(c));
    blank
        || forms
            .into_iter()
            .flatten()
            .any(|form| alike(shown, form) || MAY_STAND_FOR.split(' ').any(|set| listed(set, form)))
}

#[test]
fn a_code_is_only_given_for_what_the_chip_shows() {
    for roms in ALL {
        let chart = chart(roms);
        for c in '\0'..=char::MAX {
            if let Some(code) = roms.0.code(c) {
                let shown = chart[usize::from(code)];
                assert!(
                    shown.is_some_and(|shown| alike(shown, c)),
                    "{c:?} as {shown:?} on {:?}",
                    roms.1
                );
            }
        }
    }
}

#[test]
fn everything_that_the_chip_shows_has_its_code() {
    for roms in [A00, A02, CYRILLIC] {
        for (code, shown) in (0..=u8::MAX).zip(chart(roms)) {
            // Blank codes and the tall forms of letters repeat what another code shows.
            let repeats = |c: char| c.is_ascii() && roms.0.code(c) == Some(c as u8);
            if let Some(c) = shown.filter(|&c| !repeats(c)) {
                assert_eq!(roms.0.code(c), Some(code), "{c:?} on {:?}", roms.1);
            }
        }
    }
}

#[test]
fn no_character_becomes_a_glyph_slot_or_a_wrong_symbol() {
    let all: Vec<char> = ('\0'..=char::MAX).collect();
    for roms in ALL {
        let chart = chart(roms);
        let (sim, mut lcd) = display(roms);
        // With every slot taken, the screen falls back on stand-ins.
        (0..8).for_each(|slot| lcd.define_glyph(slot, [0; 8]).unwrap());
        let (mut page, mut glass) = (Page::new(), sim.glass());
        for chunk in all.chunks(80) {
            let cells = || (0..80).map(|index| (index % 20, index / 20)).zip(chunk);
            cells().for_each(|((col, row), &c)| page.set(col, row, c));
            lcd.flush(&mut page).unwrap();
            if !sim.take_log().is_empty() {
                glass = sim.glass();
            }
            for ((col, row), &c) in cells() {
                let shown = chart[usize::from(glass.code(col, row).unwrap())];
                let shown = shown.unwrap_or_else(|| panic!("{c:?} is no ROM character"));
                let fine =
                    shown == '?' || shown == ' ' && is_invisible(c) || may_stand_for(shown, c);
                assert!(fine, "{c:?} as {shown:?} on {:?}", roms.1);
            }
        }
        sim.assert_no_violations();
    }
}

fn is_invisible(c: char) -> bool {
    c.is_control()
        || is_combining_mark(c)
        || is_unassigned_or_formatting(c)
        || matches!(c, '\u{1160}'..='\u{11FF}' | '\u{16D67}'..='\u{16D68}' | '🏻'..='🏿')
}

/// The standard library escapes these, and leaves alone what it takes to be printable. It also
/// escapes the private-use characters, which may stand for anything and so must show.
fn is_unassigned_or_formatting(c: char) -> bool {
    let is_private = matches!(c, '\u{E000}'..='\u{F8FF}' | '\u{F0000}'..);
    !c.is_ascii() && !is_private && c.escape_debug().len() > 1
}

#[test]
fn write_str_shows_what_a_screen_without_slots_does() {
    let blocks = ('\0'..='\u{4FF}')
        .chain('\u{2000}'..='\u{26FF}')
        .chain('\u{3000}'..='\u{30FF}');
    // A screen keeps one cell for these, since its default font has them.
    let is_drawn = |c: &char| "±¼½¾©®ÆæÞþĳ№≤≥ǢǣǼǽ".contains(*c);
    let all = blocks.chain('\u{FE00}'..='\u{FFFF}');
    let all: Vec<char> = all.filter(|c| !is_drawn(c)).collect();
    for roms in [A00, A02, CYRILLIC] {
        let (sim, mut lcd) = display(roms);
        (0..8).for_each(|slot| lcd.define_glyph(slot, [0; 8]).unwrap());
        for text in all.chunks(32).map(String::from_iter) {
            let mut page = Page::new();
            page.write_str(&text);
            lcd.flush(&mut page).unwrap();
            assert_eq!(written(roms, &text), sim.glass(), "{text:?}");
        }
    }
}
