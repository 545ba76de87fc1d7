//! Rows and columns of CSV that are out of the ordinary.

use crate::*;

const DEFAULT_NAMES: [&str; 6] = [
    "Channel 0",
    "Channel 1",
    "Channel 2",
    "Channel 3",
    "Channel 4",
    "Channel 5",
];

fn with_line(file: &str, number: usize, change: impl Fn(&str) -> String) -> String {
    let line = |(n, line): (usize, &str)| if n == number { change(line) } else { line.into() } + "\n";
    (1..).zip(file.lines()).map(line).collect()
}

#[test]
fn a_damaged_row_is_refused_whatever_the_channels_are_called() {
    let named = Waves::slow_hello();
    let damages: [fn(&str) -> String; 7] = [
        |row| row[..row.len() - 2].into(),
        |row| row[..row.len() - 1].into(),
        |row| row[..row.len() - 1].to_owned() + "?",
        |row| row[..row.len() - 1].to_owned() + "3.3",
        |row| format!("{row},1"),
        |row| row.replace('.', ","),
        |row| format!("#VALUE!,{}", row.split_once(',').unwrap().1),
    ];
    for waves in [named.clone().renamed(&DEFAULT_NAMES), named] {
        for (damage, line) in damages.iter().flat_map(|it| [(it, 2), (it, 70)]) {
            let file = with_line(&waves.csv(0), line, damage);
            assert_refused(&replay(), file, &format!("line {line}: "));
        }
    }
}

#[test]
fn other_columns_do_no_harm_unless_they_hide_a_short_row() {
    let file = Waves::slow_hello().renamed(&DEFAULT_NAMES).csv(0);
    let widen = |(n, row): (usize, &str)| match n {
        0 => format!("{row},Supply,Remark\n"),
        1..50 => format!("{row},0.000\n"),
        _ => format!("{row},4.98,on\n"),
    };
    let file: String = file.lines().enumerate().map(widen).collect();
    assert_hello(&replay(), &file);
    let shifted = with_line(&file, 9, |row| row.replacen(",0,", ",", 1));
    assert_refused(&replay(), shifted, "line 9: ");
}

#[test]
fn a_line_that_is_too_wide_is_refused_before_the_next_is_read() {
    for delimiter in [",", ";", "\t,"] {
        let wide = delimiter.repeat(1000) + "\n";
        let endless = std::io::Read::chain(wide.as_bytes(), std::io::repeat(b'0'));
        let message = replay().run(endless).unwrap_err().to_string();
        assert_eq!(
            message,
            "line 1: it has 1001 columns, over the limit of 256 channels"
        );
    }
    let file = with_line(&Waves::slow_hello().csv(0), 70, |_| ",".repeat(1000));
    assert_refused(&replay(), file, "line 70: it has 1001 columns");
}

fn seconds(time_ns: u64) -> String {
    format!("{:.15}", time_ns as f64 / 1e9)
}

#[test]
fn all_the_channels_may_be_one_word() {
    let file = |base: &str, spell: fn(u32) -> String| {
        let row = |&(ns, levels): &(u64, u32)| format!("{}, {}\n", seconds(ns), spell(levels));
        let rows: String = Waves::slow_hello().samples.iter().map(row).collect();
        format!("Time[s], Data[{base}]\n{rows}")
    };
    assert_hello(&replay(), file("Hex", |it| format!("{it:X}")));
    assert_hello(&replay(), file("Hex", |it| format!("0x{:04x}", it << 10)));
    let hex = file("Hex", |it| format!("{it:X}"));
    assert_hello(&replay(), hex.replacen('\n', ", Remark\n", 1));
    assert_refused(
        &replay(),
        hex.replacen("\n0.", "\nabout 0.", 1),
        "line 2: column 1",
    );
    assert_hello(&replay(), file("Dec", |it| it.to_string()));
    assert_hello(
        &replay(),
        file("Bin", |it| format!("0b{:04b} {:04b}", it >> 4, it & 15)),
    );
    assert_refused(
        &replay(),
        file("ASCII", |it| format!("'{it}'")),
        "Hex, Dec or Bin",
    );
    assert_refused(&replay(), file("Dec", |it| format!("{it:X}")), "in base 10");
}

/// As Saleae Logic 1 lists each channel's changes, beside an analogue channel's samples.
fn per_channel(waves: &Waves, suffix: &str) -> String {
    let mut headings = vec!["Time [s],Channel 7-Analog".to_owned()];
    let mut columns = vec![Vec::from_iter(
        (0..200).map(|n| format!("{}, 0.0", seconds(n))),
    )];
    for (channel, name) in waves.names.iter().enumerate() {
        let mut changes: Vec<_> = waves
            .samples
            .iter()
            .map(|it| (it.0, it.1 >> channel & 1))
            .collect();
        changes.dedup_by_key(|it| it.1);
        columns.push(
            changes
                .iter()
                .map(|it| format!("{}, {}", seconds(it.0), it.1))
                .collect(),
        );
        headings.push(format!("Time [s],{name}{suffix}"));
    }
    let row = |n: usize| {
        let cells = columns
            .iter()
            .map(|it| it.get(n).map_or(" , ", String::as_str));
        cells.collect::<Vec<_>>().join(", ") + "\n"
    };
    headings.join(", ") + "\n" + &(0..200).map(row).collect::<String>()
}

#[test]
fn each_channel_may_have_its_own_times() {
    let waves = Waves::slow_hello();
    let expected = run(&replay().with_listing(), waves.csv(0));
    for suffix in ["", "-Digital"] {
        let file = per_channel(&waves, suffix);
        assert_eq!(run(&replay().with_listing(), &file), expected);
        let trimmed = file
            .lines()
            .map(|it| it.trim_end_matches([' ', ',']).to_owned() + "\n");
        assert_hello(&replay(), trimmed.collect::<String>());
    }
    let file = per_channel(&waves.renamed(&DEFAULT_NAMES), "-Digital");
    assert_hello(&replay(), &file);
    let short = with_line(&file, 4, |row| row.rsplitn(3, ',').last().unwrap().into());
    assert_refused(
        &replay(),
        short,
        "line 5: column 14 goes on after an empty cell",
    );
    assert_refused(&replay(), file.replacen("[s]", "[ms]", 1), "the same unit");
}

#[test]
fn a_gap_in_the_recording_is_stated() {
    let file = with_line(&Waves::slow_hello().csv(0), 3, |row| {
        row.replacen(",0,0,", ",0,X,", 1)
    });
    assert_says(
        &run(&replay(), file),
        "first at 400 ms, so a change may have been missed: E",
    );
}
