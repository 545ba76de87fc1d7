use crate::*;

/// The greeting with its signals, D4 to D7, RS and E, called something else.
fn renamed(names: [&str; 6]) -> String {
    let pairs = ["D4", "D5", "D6", "D7", "RS", "E"].into_iter().zip(names);
    pairs.fold(hello(), |file, (old, new)| {
        file.replace(&format!(" {old} $"), &format!(" {new}  $"))
    })
}

fn with_signal(declaration: &str) -> String {
    hello().replace("$upscope", &format!("{declaration}\n$upscope"))
}

#[test]
fn usual_spellings_are_found() {
    for names in [
        ["d4", "d5", "d6", "d7", "rs", "en"],
        ["DB4", "Db5", "DB_6", "DATA7", "R/S", "Enable"],
        ["LCD_D4", "lcd-db5", "lcdD6", "LCD D7", "LCD_RS", "LCD_E"],
        [
            "data [4]",
            "data[5]",
            "db [6]",
            "d[7]",
            "GP16_RS",
            "E (pin 6)",
        ],
    ] {
        assert_hello(&replay(), renamed(names));
    }
    for name in ["RW", "r/w", "R_W", "LCD_RnW"] {
        let file = with_signal(&format!("$var wire 1 ~ {name} $end")).replace("#0\n", "#0 1~\n");
        assert!(
            run(&replay(), file).to_string().contains("R/W is high"),
            "{name}"
        );
    }
}

#[test]
fn unrelated_signals_are_ignored() {
    let others = "$var logic 1 a MOTOR_EN $end\n$var real 64 b vdd $end\n$var wire 1 & e $end";
    assert_hello(&replay(), with_signal(others) + "1a r4.9 b\n");
}

#[test]
fn a_mapped_signal_loses_its_usual_meaning() {
    let file = renamed(["D2", "D3", "D4", "Channel 5", "D0", "D1"]);
    let names = [
        "RS=d0",
        "EN=lcd.D1",
        "D4=D2",
        "D5=D3",
        "D6=D4",
        "db7=Channel 5",
    ];
    let pairs = names.map(|name| name.split_once('=').unwrap());
    assert_hello(
        &pairs.iter().fold(replay(), |replay, (pin, name)| {
            replay.with_signal(pin, name)
        }),
        file,
    );
}

#[test]
fn a_missing_or_doubtful_signal_is_named() {
    let file = renamed(["D4", "\x1b[2Jx", "D6", "D7", "RS", "clk"]).replace("1&", "0&");
    assert_refused(&replay(), &file, "missing signal D5, E ");
    assert_refused(&replay(), &file, "D7, RS, clk");
    assert_refused(
        &replay().with_signal("E", "strobe"),
        &file,
        "no signal `strobe`",
    );
    assert_refused(&replay().with_signal("D8", "clk"), &file, "cannot map `D8`");
    assert_refused(
        &Replay::new(Panel::hd44780(40, 4)),
        hello(),
        "missing signal E2",
    );
    assert_refused(&Replay::new(Panel::st7032(16, 2)), hello(), "parallel");

    // The second enable lacks the last pulse.
    let pulses = hello()
        .replace("1&\n", "1& 1~\n")
        .replace("0&\n", "0& 0~\n");
    let (head, tail) = pulses.rsplit_once(" 1~").unwrap();
    let two = format!("{head}{tail}").replace(" E $end", " EN $end $var wire 1 ~ ENA $end");
    assert_refused(&replay(), &two, "both `lcd.EN` and `lcd.ENA` could be E");
    assert_hello(&replay().with_signal("E", "EN"), two);
}

/// The greeting with its data lines as one vector, whose leading zeros are left out.
fn vector(bits: usize, name: &str) -> String {
    let host = Host::new(Panel::JHD659, bits);
    let mut file = format!(
        "$timescale 1ns $end $var reg {bits} d {name} $end $var reg 1 r rs $end \
         $var reg 1 e e $end $enddefinitions $end\n"
    );
    let mut bus = 0;
    for edge in greet(&host).sim.trace() {
        let (time, level) = (edge.time_ns(), u8::from(edge.is_high()));
        file += &match edge.line() as u8 {
            bit @ 0..8 => {
                bus = bus & !(1 << bit) | level << bit;
                format!("#{time} b{:b} d\n", bus >> (8 - bits))
            }
            8 => format!("#{time} b{level} r\n"),
            10 => format!("#{time} {level}e\n"),
            _ => continue,
        };
    }
    file
}

#[test]
fn the_data_lines_can_be_a_vector() {
    for (bits, name) in [
        (8, "DB"),
        (8, "data [7:0]"),
        (4, "d[7:4]"),
        (4, "lcd_data [3:0]"),
        (4, "d"),
    ] {
        assert_hello(&replay(), vector(bits, name));
    }
    let file = vector(4, "port [21:18]");
    assert_hello(&replay().with_signal("D", "port"), &file);
    let by_bit = (4..8).fold(replay(), |replay, bit| {
        replay.with_signal(&format!("D{bit}"), &format!("port[{}]", bit + 14))
    });
    assert_hello(&by_bit, &file);
    assert_refused(
        &replay().with_signal("D4", "port[3]"),
        file,
        "no signal `port[3]`",
    );
}

#[test]
fn x_and_z_make_no_strobe() {
    let floating = hello().replacen("0&", "x&", 1).replacen("0%", "z%", 1);
    let report = run(&replay(), floating);
    report.glass().assert_rows(&HELLO);
    assert!(
        report.to_string().contains("x or z during a write: RS"),
        "{report}"
    );

    let lower = vcd(greet(&Host::new(Panel::JHD659, 8)));
    let (head, tail) = lower.rsplit_once("1!\n").unwrap();
    let lower = format!("{head}z!\n{tail}");
    assert_says(&run(&replay(), lower), "x or z during a write: D0");

    let gaps = hello().replace("1&\n", "1&\nx&\n1&\n");
    assert_hello(&replay(), gaps);
}

#[test]
fn the_hint_for_an_ambiguous_vector_works() {
    for (name, other) in [("data [7:4]", "data [3:0]"), ("data", "D")] {
        let file = vector(4, name);
        let silent = format!("$var reg 4 q {other} $end $enddefinitions");
        let file = file.replace("$enddefinitions", &silent);
        assert_hello(&replay(), &file);

        // Now the other is the same, but for the last half of the last letter.
        let copy = |line: &str| match line.strip_suffix(" d").and_then(|it| it.split_once(' ')) {
            Some((_, value)) if line.starts_with('#') => format!("{line} {value} q\n"),
            _ => format!("{line}\n"),
        };
        let file: String = file.lines().map(copy).collect();
        let (head, tail) = file.rsplit_once(" q\n").unwrap();
        let file = format!("{head} q b1 q\n{tail}");
        let message = replay().run(file.as_bytes()).unwrap_err().to_string();
        let hint = message.split_once("(map ").unwrap().1.split(' ').next();
        let (pin, signal) = hint.unwrap().split_once('=').unwrap();
        assert_hello(&replay().with_signal(pin, signal), file);
    }
}

#[test]
fn the_only_mapping_that_fits_is_used_and_stated() {
    let file = renamed(["w", "x", "y", "z", "RS", "clk"]);
    assert_hello(&replay(), &file);
    let signals = "signals: RS=RS,E=clk,D4=w,D5=x,D6=y,D7=z (worked out from the waveforms";
    assert_says(&run(&replay(), file), signals);
}

#[test]
fn names_that_someone_chose_are_not_overruled_but_bring_a_proposal() {
    let swapped = renamed(["DB5", "DB4", "DB6", "DB7", "RS", "clk"]);
    assert_refused(&replay(), swapped, "--map RS=RS,E=clk,D4=DB5,D5=DB4,");
    let misnamed = renamed(["w", "x", "y", "z", "E", "clk"]);
    assert_refused(&replay(), misnamed, "--map RS=E,E=clk,");
}

#[test]
fn four_data_lines_may_be_numbered_from_0_or_1() {
    for names in [
        [
            "LCDData0", "LCDData1", "LCDData2", "LCDData3", "LCDRS", "LCDE",
        ],
        ["data [0]", "data [1]", "data [2]", "data [3]", "RS", "E"],
        ["GP2_D0", "GP3_D1", "GP4_D2", "GP5_D3", "RS", "E"],
        ["DB1", "DB2", "DB3", "DB4", "RS", "E"],
    ] {
        assert_hello(&replay(), renamed(names));
    }
    let names = ["RS", "E", "DB0", "DB1", "DB2", "DB3"];
    let file = Waves::hello(4).stuck("D6", true).renamed(&names).vcd();
    assert_fault(&run(&replay(), file), "D6 never changes");
}

#[test]
fn a_second_display_on_unnamed_channels_is_pointed_out() {
    let panel = Panel::hd44780(40, 4);
    let mut host = Host::new(panel, 4);
    greet(&host);
    host.enable = hd44780_kit::sim::Line::E2;
    let names = ["RS", "E", "E2", "D4", "D5", "D6", "D7"].map(String::from);
    let waves = Waves::of_lines(&host.data(b"lower").sim, names.into());
    let file = waves
        .renamed(&["D0", "D1", "D2", "D3", "D4", "D5", "D6"])
        .vcd();
    assert_says(
        &run(&replay(), file),
        "note: the waveforms also fit --map RS=D0,E=D2,",
    );
}

#[test]
fn a_constant_is_no_signal() {
    let file = with_signal("$var parameter 1 ~ RW $end").replace("#0\n", "#0 1~\n");
    assert_hello(&replay(), file);
}
