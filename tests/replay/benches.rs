//! The dumps of HDL test benches, in which many signals could be the display's.

use std::collections::BTreeMap;

use crate::*;

/// A signal's values over time.
type Values = Vec<(u64, u32)>;

/// The signals of a bench, by their paths. Each has a code of its own, as in GHDL's dumps.
#[derive(Clone, Default)]
struct Bench(Vec<(String, usize, Values)>);

impl Bench {
    fn with(mut self, path: &str, width: usize, values: Values) -> Self {
        self.0.push((path.into(), width, values));
        self
    }

    /// Adds RS, E and the data bus under these paths, but for those that are empty.
    fn with_display(mut self, waves: &Waves, [rs, e, data]: [&str; 3]) -> Self {
        for (path, first, width) in [(rs, 0, 1), (e, 1, 1), (data, 2, waves.names.len() - 2)] {
            let bits = |&(ns, levels): &(u64, u32)| (ns, levels >> first & ((1 << width) - 1));
            if !path.is_empty() {
                self = self.with(path, width, waves.samples.iter().map(bits).collect());
            }
        }
        self
    }

    /// A clock and its counter, which change far more often than the replay can read ahead.
    fn with_clock(self) -> Self {
        let counter = |mask: u32| (0..40_000).map(move |n| (u64::from(n) * 2000, n & mask));
        self.with("tb.clk", 1, counter(1).collect())
            .with("tb.count", 16, counter(0xFFFF).collect())
    }

    /// A byte bus that carries text of its own.
    fn with_text(self, path: &str) -> Self {
        let text = b"Some text from elsewhere".iter().cycle().take(400);
        let values = (0..).zip(text).map(|(n, &it)| (n * 190_000, it.into()));
        self.with(path, 8, values.collect())
    }

    fn vcd(&self) -> String {
        let (mut file, mut changes) = (String::from("$timescale 1 ns $end\n"), BTreeMap::new());
        for (code, (path, width, values)) in self.0.iter().enumerate() {
            let (scopes, name) = path.rsplit_once('.').unwrap();
            for scope in scopes.split('.') {
                file += &format!("$scope module {scope} $end\n");
            }
            file += &format!("$var wire {width} c{code} {name} $end\n");
            file += &"$upscope $end\n".repeat(scopes.split('.').count());
            for (time_ns, value) in values {
                let line = changes
                    .entry(time_ns)
                    .or_insert_with(|| format!("#{time_ns}\n"));
                *line += &format!("b{value:b} c{code}\n");
            }
        }
        file + "$enddefinitions $end\n" + &changes.into_values().collect::<String>()
    }
}

const OUTER: [&str; 3] = ["tb.lcd_rs", "tb.lcd_e", "tb.lcd_data"];

fn saying(text: &[u8]) -> Waves {
    Waves::of(&Host::new(Panel::JHD659, 8).data(text).sim, 8)
}

#[test]
fn a_signal_that_is_listed_in_every_scope_is_one_signal() {
    for bits in [4, 8] {
        for [rs, e, data] in [["lcd_rs", "lcd_e", "lcd_data"], ["rs", "en", "data"]] {
            for scopes in [
                ["tb.top.u", "tb.top", "tb"],
                ["tb.top", "tb.model", "tb.monitor"],
            ] {
                let add = |bench: Bench, scope: &&str| {
                    let paths = [rs, e, data].map(|name| format!("{scope}.{name}"));
                    bench.with_display(&Waves::hello(bits), paths.each_ref().map(|it| &**it))
                };
                assert_hello(&replay(), scopes.iter().fold(Bench::default(), add).vcd());
            }
        }
    }
}

#[test]
fn the_outermost_scope_is_played_even_if_only_an_inner_one_works() {
    let inner_names = [
        ["tb.u.lcd_rs", "tb.u.lcd_e", "tb.u.lcd_data"],
        ["tb.u.rs", "tb.u.e", "tb.u.db"],
        ["", "", "tb.u.next"],
    ];
    for inner in inner_names {
        let sound = Bench::default().with_display(&Waves::hello(4), inner);
        let with =
            |waves: &Waves, outer| run(&replay(), sound.clone().with_display(waves, outer).vcd());
        for outer in [OUTER, ["tb.rs", "tb.e", "tb.data"]] {
            with(&saying(b"outer"), outer)
                .glass()
                .assert_rows(&["outer"]);
            assert_fault(
                &with(&Waves::hello(4).stuck("D6", false), outer),
                "D6 never changes",
            );
            assert_fault(
                &with(&Waves::hello(4).rewired(&[0, 1, 5, 4, 3, 2]), outer),
                "reversed",
            );
        }
        assert_fault(
            &with(&Waves::hello(4).stuck("E", false), OUTER),
            "E never pulses",
        );
    }
    let both = Bench::default().with_display(&Waves::hello(4), inner_names[0]);
    let both = both.with_display(&saying(b"outer"), OUTER).vcd();
    assert_says(&run(&replay(), &both), "E=tb.lcd_e,D0=tb.lcd_data[0]");
    let map = ["RS", "E", "D"].into_iter().zip(inner_names[0]);
    assert_hello(
        &map.fold(replay(), |it, (pin, name)| it.with_signal(pin, name)),
        both,
    );
}

#[test]
fn another_bus_is_neither_played_nor_proposed() {
    for other in [
        "tb.uart.data",
        "tb.rx_data",
        "tb.cpu.data",
        "tb.data",
        "tb.u_uart0.d",
    ] {
        let bench = Bench::default().with_text(other);
        for data in [
            "tb.lcd_data",
            "tb.SF_D",
            "tb.lcd_bus",
            "tb.pins",
            "tb.u.db",
            "tb.u.data",
        ] {
            let file = bench
                .clone()
                .with_display(&Waves::hello(8), ["tb.lcd_rs", "tb.lcd_e", data])
                .vcd();
            assert_hello(&replay(), file);
        }
    }
    // Not even if it carries the very bytes, and the display's bus is not in the dump.
    for other in ["tb.uart.data", "tb.tx_data"] {
        let file = Bench::default()
            .with_display(&Waves::hello(8), ["tb.lcd_rs", "tb.lcd_e", other])
            .vcd();
        assert_refused(&replay(), &file, "no channels look like a display's pins");
        assert_hello(&replay().with_signal("D", other), file);
    }
}

#[test]
fn a_request_to_the_driver_is_not_taken_for_e() {
    let requests: Values = (0..40)
        .map(|n| (70_000_000 + u64::from(n) * 30_000, n & 1))
        .collect();
    for (request, e) in [
        ("tb.lcd_enable", "tb.e"),
        ("tb.enable", "tb.o_e"),
        ("tb.en", "tb.u.en"),
    ] {
        let bench = Bench::default().with(request, 1, requests.clone());
        assert_hello(
            &replay(),
            bench
                .with_display(&Waves::hello(8), ["tb.rs", e, "tb.lcd_data"])
                .vcd(),
        );
    }
}

#[test]
fn a_clock_does_not_hide_the_display() {
    let clocked = Bench::default().with_clock().with_text("tb.cpu.data");
    let named = clocked
        .clone()
        .with_display(&Waves::hello(4), ["tb.rs", "tb.en", "tb.u.data"])
        .vcd();
    assert_hello(&replay(), &named);
    assert_hello(&replay().with_signal("E", "en"), named);
    let unnamed = clocked
        .with_display(&Waves::hello(4), ["tb.sel", "tb.strobe", "tb.nibble"])
        .vcd();
    assert_hello(&replay(), &unnamed);
    assert_says(&run(&replay(), unnamed), "RS=sel,E=strobe,D4=nibble[0]");
}

#[test]
fn a_design_without_a_display_is_refused() {
    let toggling =
        |period_ns: u64| (0..76_000_000 / period_ns).map(move |n| (n * period_ns, n as u32 & 1));
    let text =
        Bench::default()
            .with_text("tb.letter")
            .with("tb.valid", 1, toggling(95_000).collect());
    let ready = [(0, 0), (300_000, 1)];
    for bench in [text.clone(), text.with_clock()] {
        let file = bench.with("tb.ready", 1, ready.into()).vcd();
        assert_refused(&replay(), file, "no channels look like");
    }
}

#[test]
fn a_slow_clock_is_not_taken_for_e() {
    // Each byte is on the bus for two cycles, and E is high in the first.
    let bytes = b"\x38\x38\x38\x0C\x01\x06Hello\xC0world";
    let step = |n: usize| {
        let byte = u32::from(bytes[n / 4]);
        let rs = u32::from(byte >> 6 == 1);
        (
            n as u64 * 2_500_000,
            rs | u32::from(n % 4 == 1) << 1 | byte << 2,
        )
    };
    let mut waves = Waves::hello(8);
    waves.samples = (0..4 * bytes.len()).map(step).collect();
    let clock: Values = (0..4 * bytes.len() as u32)
        .map(|n| (u64::from(n) * 2_500_000 + 1000, !n & 1))
        .collect();
    for (name, pins) in [
        ("tb.clk", ["tb.sel", "tb.strobe", "tb.pins"]),
        ("tb.en", ["tb.rs", "tb.o_e", "tb.db"]),
    ] {
        let bench = Bench::default().with(name, 1, clock.clone());
        assert_hello(&replay(), bench.with_display(&waves, pins).vcd());
    }
}

#[test]
fn two_displays_are_not_chosen_between() {
    let two = |[rs, e, data]: [&str; 3]| {
        let add = |bench: Bench, (scope, waves): (&str, Waves)| {
            let paths = [rs, e, data].map(|name| format!("tb.{scope}.{name}"));
            bench.with_display(&waves, paths.each_ref().map(|it| &**it))
        };
        let displays = [("left", Waves::hello(4)), ("right", saying(b"Hi"))];
        displays.into_iter().fold(Bench::default(), add).vcd()
    };
    let mut named = two(["rs", "e", "db"]);
    assert_refused(&replay(), &named, "could be E (map E=tb.");
    assert_hello(&replay().with_signal("E", "tb.left.e"), &named);
    named = two(["sel", "strobe", "pins"]);
    assert_refused(&replay(), &named, " and also --map ");
}

#[test]
fn a_processors_rw_is_not_the_displays() {
    let reads: Values = vec![(0, 1)];
    let bench = Bench::default().with_display(&Waves::hello(8), OUTER);
    assert_hello(
        &replay(),
        bench.clone().with("tb.cpu.rw", 1, reads.clone()).vcd(),
    );
    assert_fault(
        &run(&replay(), bench.with("tb.lcd_rw", 1, reads).vcd()),
        "R/W is high",
    );
}

#[test]
fn the_wires_of_i2c_may_be_listed_again_too() {
    let waves = Waves::of_i2c(&i2c::common(), 100_000);
    let wire = |bit: u32| {
        waves
            .samples
            .iter()
            .map(|it| (it.0, it.1 >> bit & 1))
            .collect()
    };
    let add = |bench: Bench, scope: &str| {
        bench
            .with(&format!("{scope}.sda"), 1, wire(0))
            .with(&format!("{scope}.scl"), 1, wire(1))
    };
    for scopes in [["tb.u", "tb"], ["tb.master", "tb.model"]] {
        assert_hello(
            &replay(),
            scopes.into_iter().fold(Bench::default(), add).vcd(),
        );
    }
}
