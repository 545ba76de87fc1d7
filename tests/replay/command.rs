//! The command and the `replay` example, as run from a shell.

use std::{fs, path::PathBuf};

use crate::*;

#[allow(dead_code)] // its `main`
#[path = "../../examples/replay.rs"]
mod example;

fn saved(name: &str, contents: &str) -> String {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::write(&path, contents).unwrap();
    path.to_str().unwrap().into()
}

/// The exit status, standard output and standard error.
fn shell(file: &str, flags: &str) -> (u8, String, String) {
    let args = lexopt::Parser::from_args([file].into_iter().chain(flags.split_whitespace()));
    let (mut out, mut errors) = (Vec::new(), Vec::new());
    let status = example::command(args, &mut out, &mut errors);
    (
        status,
        String::from_utf8(out).unwrap(),
        String::from_utf8(errors).unwrap(),
    )
}

#[test]
fn it_prints_the_rows_and_then_the_verdict() {
    let file = saved("rows.vcd", &hello());
    let out = "Hello\nworld\n\nno violations (times taken as exact)\n";
    assert_eq!(shell(&file, "--size 16x2"), (0, out.into(), String::new()));
}

#[test]
fn expect_and_strict_set_the_exit_status() {
    let mut host = Host::new(Panel::JHD659, 4);
    host.pulse_ns = 300;
    let file = saved(
        "status.vcd",
        &vcd(greet(&host).data(b"\\")).replace(" E ", " clk "),
    );
    for (flags, status) in [
        ("--size 16x2", 0),
        ("--size 16x2 --strict", 1),
        ("--size 16x2 --strict --sample-period 0.15us", 0),
        ("--size 16x2 --strict --sample-period 149ns", 1),
        ("--panel JH162A --strict --start cold --oscillator 190", 0),
        ("--panel jh162a --strict --oscillator 100", 1),
        ("--size 16x2 --expect Hello --expect world¥", 0),
        ("--size 16x2 --expect Hello --expect world¥ --rom a02", 1),
        ("--size 16x2 --expect Hello", 1),
    ] {
        let (actual, out, errors) = shell(&file, &format!("--map E=clk,RW= {flags}"));
        assert_eq!(
            (actual, errors.is_empty()),
            (status, status == 0),
            "{flags}\n{out}{errors}"
        );
    }
}

#[test]
fn it_draws_the_screen_but_not_over_the_capture() {
    let (file, svg) = (saved("drawn.vcd", &hello()), saved("drawn.svg", ""));
    for (out, status) in [(&svg, 0), (&file, 2)] {
        let args = lexopt::Parser::from_args([&file, "--panel", "jhd659", "--svg", out]);
        assert_eq!(
            example::command(args, &mut Vec::new(), &mut Vec::new()),
            status
        );
    }
    assert_eq!(
        fs::read_to_string(svg).unwrap(),
        run(&replay(), hello()).glass().to_svg()
    );
    assert_eq!(fs::read_to_string(file).unwrap(), hello());
}

#[test]
fn mistakes_are_named() {
    let file = saved("broken.vcd", "$date $end\n?");
    for (file, flags, message) in [
        (&*file, "--size 16x2", "broken.vcd\": line 2: "),
        ("absent.vcd", "--size 16x2", "absent.vcd"),
        (&file, "", "--size"),
        (&file, "--size 41x2", "--size"),
        (&file, "--size 0x0", "--size"),
        (&file, "--size 16x2 --panel jhd204", "20x4"),
        (&file, "--panel nokia", "jhd615"),
        (&file, "--oscillator 0", "--oscillator"),
        (&file, "--sample-period 5", "--sample-period"),
        (&file, "--size 16x2 --map E", "PIN=SIGNAL"),
        (&file, "--colour", "--colour"),
    ] {
        let (status, out, errors) = shell(file, flags);
        assert!(
            status == 2 && out.is_empty() && errors.contains(message),
            "{flags}: {errors}"
        );
    }
}

#[test]
fn what_is_echoed_from_the_command_line_is_escaped() {
    let file = saved("echoed.vcd", &hello());
    for flags in [
        "--\x1b[2J",
        "-\x1b",
        "\x1b[2J",
        "--strict=\u{9b}\u{202E}",
        "--size 16x2 --map E=\x1b[2J",
        "--size 16x2 --expect \x1b[2J",
        "--size 16x2 --svg /absent/\x1b[2J",
        "--board \x1b[2J",
    ] {
        let (status, _, errors) = shell(&file, flags);
        let obeyed = |c: char| (c.is_control() && c != '\n') || c == '\u{202E}';
        assert!(status > 0 && !errors.contains(obeyed), "{errors:?}");
    }
}

#[test]
fn a_backpack_can_be_described() {
    let file = saved(
        "backpack.csv",
        &Waves::of_i2c(&i2c::common(), 100_000).csv(0),
    );
    for (flags, status) in [
        ("", 0),
        ("--address 0x27 --chip pcf8574 --board common", 0),
        (
            "--address 39 --board rs=0,rw=1,e=2,bl=3,d4=4,d5=5,d6=6,d7=7",
            0,
        ),
        ("--address 0x3F", 1),
        ("--board mjkdz", 1),
        ("--chip st7032", 1),
        ("--address 0x80", 2),
        ("--board RS=0,E=0,D4=4,D5=5,D6=6,D7=7", 2),
        ("--board RS=0,E=16,D4=4,D5=5,D6=6,D7=7", 2),
        ("--board RS=0", 2),
        ("--chip st7036 --size 20x4", 2),
    ] {
        let all = format!("--size 16x2 --strict --expect Hello --expect world {flags}");
        let (actual, out, errors) = shell(&file, &all);
        assert_eq!(actual, status, "{flags}\n{out}{errors}");
    }
}

#[test]
fn an_st7036_whose_booster_is_off_is_taken_to_run_on_5_volts() {
    let writes: [&[u8]; 3] = [b"\0\x39\x1D\x50\x6C", b"\0\x7C\x38\x0C", b"\x40Hello"];
    // The voltage follower, 0x6C, takes 200 ms to settle.
    let file = saved("st7036.vcd", &i2c::spaced(0x3C, 210_000_000, &writes));
    for flags in ["", "--chip st7036"] {
        let (status, out, errors) = shell(&file, &format!("--size 16x3 --expect Hello {flags}"));
        assert_eq!(status, 0, "{flags}\n{out}{errors}");
    }
}

#[test]
fn a_chip_keeps_its_own_rom_unless_another_is_given() {
    let writes: [&[u8]; 4] = [b"\0\x2A\x72", b"\x40\0", b"\0\x79\x78\x28\x0C", b"\x40[a]"];
    let file = saved("us2066.vcd", &i2c::spaced(0x3C, 5_000_000, &writes));
    for (flags, row) in [
        ("", "ÄaÑ"),
        ("--chip us2066", "ÄaÑ"),
        ("--rom a02", "[a]"),
        ("--chip us2066 --rom a00", "[a]"),
    ] {
        let (status, out, errors) = shell(&file, &format!("--size 16x2 --expect {row} {flags}"));
        assert_eq!(status, 0, "{flags}\n{out}{errors}");
    }
}

#[test]
fn the_installed_command_puts_the_verdict_first() {
    let file = saved("stuck.vcd", &Waves::hello(4).stuck("D6", true).vcd());
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_hd44780-replay"));
    let output = command
        .args([&file, "--size=16x2", "--strict", "--list"])
        .output()
        .unwrap();
    let out = String::from_utf8(output.stdout).unwrap();
    assert!(out.starts_with("fault: D6 never changes"), "{out}");
    assert!(
        out.contains("\n+----------------+\n|") && out.contains("what the host sent"),
        "{out}"
    );
    assert_eq!(output.status.code(), Some(1));
}
