//! sigrok's sessions.

use std::io::{Cursor, Read};

use flate2::{read::DeflateEncoder, Compression, Crc};

use crate::*;

/// Each member's name and contents, and the size that the archive claims for it, if not the truth.
type Member<'a> = (String, &'a [u8], Option<u32>);

fn member<'a>(name: &str, contents: &'a [u8]) -> Member<'a> {
    (name.into(), contents, None)
}

/// Written field by field, so that it can lie.
fn zip(members: &[Member]) -> Vec<u8> {
    let (mut file, mut directory) = (Vec::new(), Vec::new());
    for (name, contents, claimed) in members {
        let (mut packed, mut crc) = (Vec::new(), Crc::new());
        DeflateEncoder::new(*contents, Compression::fast())
            .read_to_end(&mut packed)
            .unwrap();
        crc.update(contents);
        let size = claimed.unwrap_or(contents.len() as u32);
        // Version, flags, method, time and date
        let kind = [20, 0, 8, 0, 0x21].map(u16::to_le_bytes).concat();
        let sizes = [crc.sum(), packed.len() as u32, size, name.len() as u32];
        let fields = [kind, sizes.map(u32::to_le_bytes).concat()].concat();
        let offset = (file.len() as u32).to_le_bytes();
        directory.extend(
            [
                &b"PK\x01\x02\x14\0"[..],
                &fields,
                &[0; 10],
                &offset,
                name.as_bytes(),
            ]
            .concat(),
        );
        file.extend([b"PK\x03\x04", &fields[..], name.as_bytes(), &packed].concat());
    }
    let count = members.len() as u32 * 0x1_0001;
    let end = [0, count, directory.len() as u32, file.len() as u32].map(u32::to_le_bytes);
    [&file[..], &directory, b"PK\x05\x06", &end.concat(), &[0; 2]].concat()
}

const METADATA: &str = "[global]\nsigrok version=0.5.2\n\n[device 1]\ncapturefile=logic-1\n\
    total probes=16\nsamplerate=250 kHz\nprobe7=RS\nprobe8=E\nprobe9=D4\nprobe10=D5\nprobe11=D6\n\
    probe12=D7\nunitsize=2\n";

fn samples() -> Vec<u8> {
    let all = Waves::slow_hello().sampled(4000).every_sample().into_iter();
    all.flat_map(|levels| ((levels as u16) << 6).to_le_bytes())
        .collect()
}

fn session(metadata: &str, samples: &[u8]) -> Vec<u8> {
    zip(&[
        member("logic-1", samples),
        member("metadata", metadata.as_bytes()),
    ])
}

#[test]
fn version_1_is_read() {
    let file = session(&METADATA.replace('=', " = "), &samples());
    assert_hello(&replay(), &file);
    let report = replay().run_seekable(Cursor::new(&file)).unwrap();
    assert_eq!(
        (report.sample_period_ns(), report),
        (4000, run(&replay(), file))
    );
}

#[test]
fn the_chunks_of_version_2_are_joined_in_numeric_order() {
    let samples = samples();
    // The text is in the last few kilobytes, and an odd length splits samples.
    let (idle, text) = samples.split_at(samples.len() - 4000);
    let chunks = (1..).zip([idle].into_iter().chain(text.chunks(333)));
    let mut members: Vec<_> = chunks
        .map(|(n, it)| member(&format!("logic-1-{n}"), it))
        .collect();
    members.extend([
        member("version", b"2"),
        member("metadata", METADATA.as_bytes()),
    ]);
    members.sort();
    assert_hello(&replay(), zip(&members));

    members.retain(|(name, ..)| name != "logic-1-3");
    assert_refused(&replay(), zip(&members), "lacks logic-1-3");
}

#[test]
fn limits_are_checked_before_anything_is_unpacked() {
    let huge = |n| (format!("logic-1-{n}"), &b""[..], Some(u32::MAX - 1));
    let mut members: Vec<_> = (1..=5).map(huge).collect();
    members.push(member("metadata", METADATA.as_bytes()));
    assert_refused(&replay(), zip(&members), "over the limit of 16 GiB");
    for (from, to) in [("unitsize=2", "unitsize=33"), ("probes=16", "probes=257")] {
        let file = session(&METADATA.replace(from, to), b"");
        assert_refused(&replay(), file, "channels, over the limit of 256");
    }
    let endless = b"PK\x03\x04".chain(std::io::repeat(0));
    assert!(replay()
        .run(endless)
        .unwrap_err()
        .to_string()
        .contains("64 MiB"));
}

#[test]
fn a_damaged_session_is_refused() {
    for claimed in [10, 2000] {
        let lying = ("logic-1".into(), &[0; 1000][..], Some(claimed));
        let file = zip(&[lying, member("metadata", METADATA.as_bytes())]);
        assert_refused(&replay(), file, "size or checksum is wrong");
    }
    let whole = session(METADATA, &[0; 1000]);
    assert_refused(&replay(), &whole[..whole.len() / 2], "damaged or cut short");
    for (key, message) in [
        ("samplerate", "samplerate"),
        ("unitsize", "unitsize"),
        ("capturefile", "digital"),
    ] {
        assert_refused(
            &replay(),
            session(&METADATA.replace(key, "other"), b""),
            message,
        );
    }
}

#[test]
fn another_archive_brings_advice_on_what_to_export() {
    let sal = zip(&[member("meta.json", b"{}"), member("digital-0.bin", b"")]);
    assert_refused(&replay(), &sal, "Saleae .sal");
    assert_refused(&replay(), sal, "Export Raw Data, CSV");
    assert_refused(
        &replay(),
        zip(&[member("header", b"")]),
        "not a sigrok session",
    );
}

#[test]
fn dsview_leaves_no_bits_for_disabled_channels() {
    let packed: Vec<_> = samples()
        .chunks(2)
        .map(|it| it[0] >> 6 | it[1] << 2)
        .collect();
    let with = |metadata: &str, samples| {
        zip(&[
            member("version", b"2"),
            member("metadata", metadata.as_bytes()),
            member("logic-1-1", samples),
        ])
    };
    let dsview = METADATA.replace("0.5.2", "0.2.0");
    let file = with(
        &dsview
            .replace("unitsize=2", "unitsize=1")
            .replace("probe7", "probe2"),
        &packed,
    );
    assert_hello(&replay(), &file);
    assert_says(&run(&replay(), file), "read as DSView's");

    // sigrok itself leaves them, in old versions and new.
    let spread = samples();
    assert_hello(
        &replay(),
        with(&(dsview.clone() + "total analog=0\n"), &spread),
    );
    assert_hello(&replay(), with(&dsview.replace('=', " = "), &spread));
    assert_hello(&replay(), session(&dsview, &spread));
}

#[test]
fn what_is_left_unread_of_a_session_is_stated() {
    let samples = samples();
    for (more, cut, text) in [
        ("probe17=RW\n", 0, "but not recorded: RW"),
        ("[device 2]\n", 0, "only the first is read"),
        ("", 1, "ends within a sample"),
    ] {
        let file = session(
            &(METADATA.to_owned() + more),
            &samples[..samples.len() - cut],
        );
        assert_says(&run(&replay(), file), text);
    }
    let twice = session(&(METADATA.to_owned() + "probe7=RW\n"), b"");
    assert_refused(&replay(), twice, "names probe 7 twice");
    let later = zip(&[
        member("version", b"3"),
        member("metadata", METADATA.as_bytes()),
    ]);
    assert_refused(&replay(), later, "neither version 1 nor 2");
}
