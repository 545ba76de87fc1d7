//! Writing VCD, and replaying captures. Every capture here is generated.

mod benches;
mod command;
mod csv;
mod faults;
mod files;
#[path = "../glass/host.rs"]
mod host;
mod i2c;
mod imports;
mod innocence;
mod judging;
mod layouts;
mod signals;
mod sigrok;
mod times;
mod waves;

use hd44780_kit::sim::{Panel, Replay, Report};
use host::Host;
use waves::Waves;

const HELLO: [&str; 2] = ["Hello", "world"];
/// One strobe by a `Host`: its set-up, its pulse and its rest.
const STROBE_NS: u64 = 70 + 500 + 1001;
/// What a `Host` waits after each strobe of the wake-up.
const WAKE_WAIT_NS: u64 = 5_000_000;

fn greet(host: &Host) -> &Host {
    host.data(b"Hello").command(0xC0).data(b"world")
}

fn vcd(host: &Host) -> String {
    let mut bytes = Vec::new();
    host.sim.write_vcd(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

fn hello() -> String {
    vcd(greet(&Host::new(Panel::JHD659, 4)))
}

fn replay() -> Replay {
    Replay::new(Panel::JHD659)
}

#[track_caller]
fn run(replay: &Replay, file: impl AsRef<[u8]>) -> Report {
    replay.run(file.as_ref()).unwrap()
}

#[track_caller]
fn assert_hello(replay: &Replay, file: impl AsRef<[u8]>) {
    let report = run(replay, file);
    report.glass().assert_rows(&HELLO);
    assert!(
        report.is_clean() && !report.to_string().contains("note"),
        "{report}"
    );
}

/// Asserts that the report has one fault, which holds `text`.
#[track_caller]
fn assert_fault(report: &Report, text: &str) {
    let faults: Vec<_> = report.faults().collect();
    assert!(
        matches!(faults[..], [fault] if fault.contains(text)),
        "wanted `{text}` in:\n{report}"
    );
    assert!(!report.is_clean());
}

#[track_caller]
fn assert_says(report: &Report, text: &str) {
    assert!(
        report.to_string().contains(text),
        "wanted `{text}` in:\n{report}"
    );
}

#[track_caller]
fn assert_refused(replay: &Replay, file: impl AsRef<[u8]>, with: &str) {
    let message = replay.run(file.as_ref()).unwrap_err().to_string();
    assert!(message.contains(with), "{message}");
    assert!(!message.contains(char::is_control), "{message:?}");
}

/// Gives a 1 ns file another timescale, and each of its times a new value.
fn retime(file: &str, timescale: &str, ticks: impl Fn(u64) -> u64) -> String {
    let line = |line: &str| match line.strip_prefix('#') {
        Some(ns) => format!("#{}\n", ticks(ns.parse().unwrap())),
        None => line.replace("1 ns", timescale) + "\n",
    };
    file.lines().map(line).collect()
}
