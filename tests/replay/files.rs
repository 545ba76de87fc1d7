use std::io::{self, Read};

use crate::*;

#[test]
fn encodings_and_line_ends_do_not_matter() {
    let file = format!("$comment Größe $end\n{}", hello());
    let windows = format!("\u{FEFF}{}", file.replace('\n', "\r\n"));
    for text in [
        &windows,
        &file.replace('\n', "\r"),
        &file.replace('\n', " "),
        &(file.clone() + "\x1A"),
    ] {
        assert_hello(&replay(), text.trim_end());
    }
    for split in [u16::to_le_bytes, u16::to_be_bytes] {
        for text in [&windows, &file] {
            assert_hello(
                &replay(),
                text.encode_utf16().flat_map(split).collect::<Vec<_>>(),
            );
        }
    }
    assert_hello(
        &replay(),
        file.chars()
            .map(|latin_1| latin_1 as u8)
            .collect::<Vec<_>>(),
    );
}

#[test]
fn every_timescale_gives_the_same_times() {
    let mut host = Host::new(Panel::JHD659, 4);
    host.pulse_ns = 449;
    let file = vcd(host.data(b"A"));
    for (timescale, per_ns) in [
        ("1ns", 1),
        ("100 PS", 10),
        ("\n1 ps\n", 1000),
        ("10 fs", 100_000),
    ] {
        let report = run(&replay(), retime(&file, timescale, |ns| ns * per_ns));
        assert_eq!(report.violations(), host.sim.violations());
    }
    for timescale in ["10 us", "1 µs", "100 ms", "1 s"] {
        assert_hello(&replay(), retime(&hello(), timescale, |ns| ns));
    }
}

#[test]
fn a_broken_file_is_refused_at_its_line() {
    let file = hello().replace('\n', "\r\n");
    let next = file.lines().count() + 1;
    for (tail, message) in [
        ("\x1b[2J", "not valid VCD"),
        ("#1", "time goes backwards"),
        (
            "#18446744073709551615",
            "#18446744073709551615 is more than a century",
        ),
        ("#99999999999999999999", "not valid VCD"),
        ("r0.5 &", "a pin has an analogue"),
        ("$comment never closed", "the file ends in the middle"),
        ("$enddefinitions $end", "not valid VCD: a declaration"),
    ] {
        assert_refused(
            &replay(),
            file.clone() + tail,
            &format!("line {next}: {message}"),
        );
    }
    assert_refused(&replay(), "", "empty");
    assert_refused(&replay(), "PK\x03\x04", "zip archive");
    assert_refused(&replay(), "Time,RS,E\n", "line 1: not valid VCD");
    assert_refused(&replay(), "$date today $end", "ends before $enddefinitions");
    assert_refused(&replay(), file.replace("1 ns", "0 ns"), "$timescale");
    assert_refused(
        &replay(),
        file.replace("$timescale", "$comment"),
        "$timescale",
    );
}

#[test]
fn nothing_grows_without_limit() {
    let endless = replay().run(io::repeat(b'0')).unwrap_err();
    assert_eq!(endless.line(), Some(1));
    assert!(endless
        .to_string()
        .contains("line is longer than the limit of 1048576 bytes"));
    let comment = "$comment\n".to_owned() + &"some words\n".repeat(120_000);
    assert_refused(&replay(), comment, "command is longer");
    assert_refused(
        &replay(),
        "$scope module a $end\n".repeat(100_000),
        "nested too deeply",
    );
}

#[test]
fn a_read_error_is_passed_on() {
    struct Unplugged;
    impl Read for Unplugged {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::Error::other("unplugged"))
        }
    }
    let error = replay()
        .run(hello().as_bytes().chain(Unplugged))
        .unwrap_err();
    assert_eq!(error.to_string(), "cannot read: unplugged");
}

#[test]
fn no_damage_causes_a_panic_or_reaches_the_terminal() {
    let pieces = [
        "\x1b",
        "\n",
        "$end",
        "x&",
        "b1z &",
        "#",
        "99999999999",
        "4294967295",
        "[",
        "\u{9b}",
        "$var",
        "[2147483647:-2147483648]",
        "$upscope $end",
        "$timescale 4294967295 s $end",
        "٣",
        "$comment samplerate 99999999999999999999999 GHz $end",
        "$comment channels at 1 Hz $end",
    ];
    let mut rng = fastrand::Rng::with_seed(2);
    let whole = hello().into_bytes();
    let mut accepted = 0;
    for _ in 0..2000 {
        let mut file = whole.clone();
        for _ in 0..rng.usize(1..4) {
            // Half the damage goes to the header.
            let reach = if rng.bool() { 300 } else { file.len() - 8 };
            let at = rng.usize(..reach);
            match rng.u8(..3) {
                0 => file[at] = rng.u8(..),
                1 => drop(file.drain(at..at + rng.usize(..8))),
                _ => drop(file.splice(at..at, rng.choice(pieces).unwrap().bytes())),
            }
        }
        let outcome = replay().run(&file[..]);
        accepted += u32::from(outcome.is_ok());
        let text = outcome.map_or_else(|error| error.to_string(), |report| report.to_string());
        assert!(
            !text.contains(|c: char| c.is_control() && c != '\n'),
            "{text:?}"
        );
    }
    assert!((100..1900).contains(&accepted), "{accepted} accepted");
}

/// These two were written by version 0.1.0's `write_vcd`, and are never to be written again.
#[test]
fn what_the_first_release_wrote_still_opens() {
    for (file, panel, rows) in [
        (
            include_str!("released/backpack.vcd"),
            Panel::JHD659,
            &["Hi", "21°C"][..],
        ),
        (
            include_str!("released/40x4.vcd"),
            Panel::hd44780(40, 4),
            &["a", "b", "c", "d"],
        ),
    ] {
        let report = run(&Replay::new(panel), file);
        report.glass().assert_rows(rows);
        assert!(report.is_clean(), "{report}");
    }
}

#[test]
fn the_nine_values_of_vhdl_are_read() {
    // The codes are letters that are values too.
    let file = "$timescale 1 ns $end $var reg 1 U rs $end $var reg 1 H e $end \
        $var reg 4 L d[7:4] $end $enddefinitions $end #0 UU WH bU-ZX L\n";
    let weak = |levels: u32, bit: u32| ['L', 'H'][(levels >> bit & 1) as usize];
    let change = |&(ns, levels): &(u64, u32)| {
        let data: String = (2..6).rev().map(|bit| weak(levels, bit)).collect();
        format!(
            "#{} {}U {}H b{data}\nL\n",
            ns + 1,
            weak(levels, 0),
            weak(levels, 1)
        )
    };
    let changes: String = Waves::hello(4).samples.iter().map(change).collect();
    assert_hello(&replay(), file.to_owned() + &changes);
}

#[test]
fn a_pause_in_the_dump_is_stated() {
    let file = hello() + "$dumpoff x! x& $end\n";
    assert_says(&run(&replay(), file), "a change may have been missed: E\n");
    assert!(!run(&replay(), hello() + "x!\n")
        .to_string()
        .contains("missed"));
}
