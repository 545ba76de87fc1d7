//! What only the polled driver has: bounded polls, the caller's clock and unfinished calls.

use hd44780_kit::bus::{Color, Mcp23017, Pcf8574, St7032};
use hd44780_kit::nb::Error::WouldBlock;
use hd44780_kit::sim::{Board, Panel, Simulator};
use hd44780_kit::{nb, Direction, Error, Geometry, Hd44780Polled, Module};

use crate::failures::{Place, Scene};
use crate::rig::{
    each_of, kinds, wirings, Canvas, Clock, Op, Op::*, Rig, Runner, Size, HEART, MOST_POLLS,
};

const POLLED: &[Runner] = &[Runner::Polled(Clock::FINE)];
const SCRIPT: [Op<'static>; 6] = [Init, Text("gone"), Clear, Flush, Refresh, Text("ok")];

/// Polls through [`SCRIPT`], calling `between` after each poll.
fn play(rig: &mut Rig, mut between: impl FnMut(&Rig)) {
    rig.screen.write_at(0, 1, "5 € each");
    for op in SCRIPT {
        let done = (0..MOST_POLLS).any(|_| {
            let polled = rig.poll(op);
            between(rig);
            assert!(matches!(polled, Ok(()) | Err(WouldBlock)), "{polled:?}");
            polled.is_ok()
        });
        assert!(done, "{op:?} never ends");
    }
    rig.shows(&["ok", "5 € each"]);
}

fn sleep_if_unfinished(rig: &Rig) {
    if rig.due_in_us().is_some() {
        rig.sleep_until_due();
    }
}

/// Polls a call `polls` times when due. Returns false if it finished.
pub fn leave_unfinished(rig: &mut Rig, op: Op<'_>, polls: u32) -> bool {
    (0..polls).all(|_| {
        sleep_if_unfinished(rig);
        rig.poll(op) == Err(WouldBlock)
    })
}

#[test]
fn a_poll_sends_at_most_one_byte_or_one_short_transfer() {
    // A register, then RS and four edges of E on both ports of an MCP23017.
    const SHORT_TRANSFER: usize = 11;
    const LONGEST_GPIO_POLL_NS: u64 = 20_000;
    each_of(&wirings(), POLLED, |wiring, runner| {
        let mut began_ns = 0;
        play(&mut wiring.cold(Size::Usual, runner), |rig| {
            let writes = rig.take_writes();
            match rig.i2c.as_ref().map(|i2c| i2c.take_log()).as_deref() {
                None | Some([]) => {
                    assert!(writes.len() <= 1);
                    assert!(rig.sim.now_ns() - began_ns <= LONGEST_GPIO_POLL_NS);
                }
                Some([transfer]) => assert!(transfer.written().len() <= SHORT_TRANSFER),
                Some(transfers) => panic!("one poll made {transfers:?}"),
            }
            sleep_if_unfinished(rig);
            began_ns = rig.sim.now_ns();
        });
    });
}

#[test]
fn polling_at_any_rate_is_harmless() {
    each_of(&kinds(), POLLED, |wiring, runner| {
        let mut rng = fastrand::Rng::with_seed(2);
        play(&mut wiring.cold(Size::Small, runner), |rig| {
            // Skips most of a long wait, then polls many times a microsecond.
            let due_ns = u64::from(rig.due_in_us().unwrap_or(0)) * 1000;
            rig.sim
                .advance_ns(rng.u64(..400) + if due_ns > 20_000 { due_ns / 2 } else { 0 });
        });
    });
}

#[test]
fn an_hour_may_pass_between_polls() {
    each_of(&kinds(), POLLED, |wiring, runner| {
        play(&mut wiring.cold(Size::Small, runner), |rig| {
            rig.sim.advance_ns(3_600_000_000_000)
        });
    });
}

#[test]
fn the_clock_may_wrap_at_any_point() {
    let clocks: Vec<_> = (0..30)
        .map(|n| {
            Runner::Polled(Clock {
                start_us: u32::MAX - 49_000 - n * 1_013,
                step_us: 1,
            })
        })
        .collect();
    each_of(&kinds()[..4], &clocks, |wiring, runner| {
        let mut rig = wiring.cold(Size::Small, runner);
        play(&mut rig, sleep_if_unfinished);
        assert!(rig.sim.now_ns() < 200_000_000, "a wrap made it wait");
    });
}

#[test]
fn a_coarse_clock_is_safe_once_stated() {
    let clocks = [31, 1_000, 10_000].map(|step_us| {
        Runner::Polled(Clock {
            start_us: 0,
            step_us,
        })
    });
    each_of(&kinds(), &clocks, |wiring, runner| {
        let Runner::Polled(Clock { step_us, .. }) = runner else {
            unreachable!()
        };
        play(&mut wiring.cold(Size::Small, runner), sleep_if_unfinished);
        // Polls at every phase of the tick, and now and then just either side of one.
        let (mut rng, step_ns) = (fastrand::Rng::with_seed(3), u64::from(step_us) * 1000);
        play(&mut wiring.cold(Size::Small, runner), |rig| {
            let to_tick_ns = step_ns - rig.sim.now_ns() % step_ns;
            rig.sim
                .advance_ns([to_tick_ns - 1, to_tick_ns, rng.u64(..step_ns)][rng.usize(..3)]);
        });
    });
}

#[test]
fn next_poll_in_us_wastes_neither_polls_nor_time() {
    let mut rig = kinds()[0].cold(Size::Usual, POLLED[0]);
    assert_eq!(rig.due_in_us(), None);
    assert!(
        !leave_unfinished(&mut rig, Init, 60),
        "init took over 60 polls"
    );
    assert_eq!(rig.due_in_us(), None);
    let (text, began_ns) = (rig.full_rows().remove(0), rig.sim.now_ns());
    assert!(!leave_unfinished(&mut rig, Text(&text), 4 * 20));
    // 53 µs to execute, and the strobes and the clock's margins.
    assert!(rig.sim.now_ns() - began_ns < 21 * 70_000);
    rig.shows(&[text]);
}

#[test]
fn a_wait_counts_from_the_tick_after_its_poll_and_no_wait_takes_no_tick() {
    let sim = Simulator::new(Panel::JHD659);
    let bus = Pcf8574::new(sim.pcf8574(0x27, Board::PCF8574_COMMON, 100_000), 0x27);
    let mut lcd =
        Hd44780Polled::new(bus, sim.delay(), Module::JHD659).with_clock_resolution_us(1_000);
    // The transfers that put the lines at rest need no wait between them.
    let due_us = [6_000; 3].map(|now_us| {
        assert_eq!(lcd.init(now_us), Err(WouldBlock));
        lcd.next_poll_in_us(now_us).unwrap()
    });
    assert_eq!(due_us, [0; 3]);

    let due_us = [7_000, 7_000, 8_000].map(|now_us| {
        assert_eq!(lcd.init(now_us), Err(WouldBlock));
        lcd.next_poll_in_us(now_us).unwrap()
    });
    // Just over 54 ms for the supply and the wake-up, in whole ticks, and one that may be nearly over.
    assert_eq!(due_us, [0, 1_000, 56_000]);
}

#[test]
fn a_finished_flush_shows_edits_made_between_polls() {
    const PIECES: [&str; 8] = ["a", "bc", " ", "€", "Ä~", "\\", "Öx", "ÜÜ"];
    each_of(&kinds(), POLLED, |wiring, runner| {
        let mut rng = fastrand::Rng::with_seed(4);
        let mut rig = wiring.cold(Size::Small, runner);
        let mut calm = wiring.cold(Size::Small, Runner::Blocking);
        for round in 0..40 {
            let _place = Place(format!("round {round}"));
            let op = if round % 8 == 7 { Refresh } else { Flush };
            for _ in 0..rng.u8(1..8) {
                leave_unfinished(&mut rig, op, rng.u32(..40));
                let (col, row, piece) = (
                    rng.u8(..8),
                    rng.u8(..rig.rows),
                    PIECES[rng.usize(..PIECES.len())],
                );
                rig.screen.write_at(col, row, piece);
                calm.screen.write_at(col, row, piece);
            }
            rig.run(&[op]);
            calm.run(&[Flush]);
            rig.shows(&calm.glass().rows());
        }
    });
}

#[test]
fn cells_that_change_constantly_do_not_starve_the_others() {
    for restless in [["0", "1", "2"], ["€", "Ä", "~"]] {
        each_of(&kinds(), POLLED, |wiring, runner| {
            let mut rig = wiring.cold(Size::Usual, runner);
            rig.run(&[Flush]);
            rig.screen.write_at(0, 3, "patient Ö");
            for text in restless.iter().cycle().take(4_000) {
                rig.screen.write_at(0, 0, &text.repeat(6));
                rig.screen.write_at(9, 1, text);
                leave_unfinished(&mut rig, Flush, 1);
            }
            assert_eq!(rig.glass().rows()[3].trim_end(), "patient Ö");
            rig.sim.assert_no_violations();
        });
    }
}

/// Leaves `op` unfinished after each number of polls in turn, and has `take_over` go on.
fn at_every_poll(op: Op<'static>, take_over: impl Fn(&mut Rig, &Scene<'_>)) {
    each_of(&kinds(), POLLED, |wiring, runner| {
        let scene = Scene { wiring, runner, op };
        for polls in 1.. {
            let _place = Place(format!("{op:?}, left after {polls} polls"));
            let mut rig = scene.stage();
            if !leave_unfinished(&mut rig, op, polls) {
                assert!(polls > 1);
                break;
            }
            take_over(&mut rig, &scene);
            rig.sim.assert_no_violations();
        }
    });
}

#[test]
fn a_flush_takes_over_from_any_unfinished_call() {
    for op in [Init, Clear, Recover, Text("abc"), Glyph(0, HEART)] {
        at_every_poll(op, |rig, _| {
            rig.screen.write_at(0, 0, "3 Ö\n    \n    ");
            rig.run(&[Flush]);
            rig.shows(&["3 Ö"]);
        });
    }
}

#[test]
fn a_flush_goes_on_after_another_call() {
    at_every_poll(Flush, |rig, scene| {
        let lit = !scene.wiring.has_backlight;
        rig.run(&[if lit { Blink(false) } else { Backlight(false) }, Flush]);
        rig.shows(if rig.rows == 2 {
            &["2 Ä", " z"][..]
        } else {
            &["2 Ä", "", " z"]
        });
        assert_eq!(rig.glass().is_backlit(), lit);
    });
}

#[test]
fn a_recovery_finishes_a_clear_that_it_takes_over_from_and_starts_none() {
    each_of(&kinds(), POLLED, |wiring, runner| {
        for polls in 1.. {
            let mut rig = wiring.cold(Size::Small, runner);
            rig.run(&[Text("a"), Goto(0, rig.rows - 1), Text("b")]);
            if !leave_unfinished(&mut rig, Clear, polls) {
                break;
            }
            rig.run(&[Recover]);
            rig.shows(&[""]);
        }
    });
    // The code 0x01 is also the instruction's.
    at_every_poll(Bytes(&[0x01]), |rig, _| {
        rig.run(&[Recover]);
        assert!(rig.glass().rows()[0].starts_with("1 €"));
    });
}

#[test]
fn a_mode_set_by_an_unfinished_call_takes_effect() {
    at_every_poll(Blink(true), |rig, _| {
        rig.run(&[Goto(4, 1)]);
        let glass = rig.glass();
        let cursors: Vec<_> = glass
            .cursors()
            .iter()
            .map(|cursor| (cursor.position(), cursor.is_blinking()))
            .collect();
        assert_eq!(cursors, [((4, 1), true)]);
    });
}

#[test]
fn a_setting_takes_effect_though_its_call_is_left_behind_another() {
    each_of(&wirings(), POLLED, |wiring, runner| {
        for op in [Backlight(false), Brightness(0), Contrast(9)] {
            let outcome = |left_after: Option<(u32, u32)>| {
                let mut rig = wiring.cold(Size::Small, runner);
                rig.run(&[Text("a")]);
                if let Some((first_polls, polls)) = left_after {
                    leave_unfinished(&mut rig, Goto(1, 0), first_polls);
                    leave_unfinished(&mut rig, op, polls);
                } else {
                    match rig.attempt(op) {
                        Err(Error::Config(_)) => return None,
                        result => result.unwrap(),
                    }
                }
                rig.run(&[Text("b")]);
                rig.sim.assert_no_violations();
                let state = rig.sim.state();
                Some((rig.look(), state.contrast(), state.brightness()))
            };
            // Not every wiring has every setting.
            let Some(right) = outcome(None) else { continue };
            for polls in [(1, 1), (1, 2), (2, 1), (1, 4)] {
                assert_eq!(
                    outcome(Some(polls)).as_ref(),
                    Some(&right),
                    "{op:?}, {polls:?}"
                );
            }
        }
    });
}

#[test]
fn a_change_of_backlight_finishes_the_call_that_it_takes_over_from() {
    let mut lit = wirings();
    lit.retain(|wiring| wiring.has_backlight);
    each_of(&lit, POLLED, |wiring, runner| {
        for op in [Recover, Init, Clear, Blink(true), Display(false)] {
            let outcome = |polls| {
                let mut rig = wiring.cold(Size::Small, runner);
                rig.run(&[Text("ab")]);
                if matches!(op, Recover | Init) {
                    rig.sim.flip_modes(1);
                }
                leave_unfinished(&mut rig, op, polls);
                // The second takes over from the first, which must pass on what is due.
                leave_unfinished(&mut rig, Backlight(true), 2);
                rig.run(&[Backlight(false)]);
                assert_eq!(rig.due_in_us(), None);
                rig.sim.assert_no_violations();
                rig.look()
            };
            let finished = outcome(MOST_POLLS);
            for polls in [1, 2, 3, 5, 20] {
                assert_eq!(outcome(polls), finished, "{op:?}, after {polls} polls");
            }
        }
    });
}

#[test]
fn an_unfinished_clear_stands_though_the_next_call_fails() {
    at_every_poll(Clear, |rig, _| {
        rig.sim.fail_operation(0);
        assert!(rig.attempt(Text("lost")).is_err());
        rig.run(&[Text("b")]);
        rig.shows(&["b"]);
    });
}

#[test]
fn new_text_takes_over_and_the_rest_of_the_old_is_dropped() {
    at_every_poll(Text("\nabc"), |rig, _| {
        rig.run(&[Text("XY")]);
        let rest = rig.glass().rows().concat().replace(' ', "");
        assert!(
            ["1€XY", "1€aXY", "1€abXY", "1€abcXY"].contains(&rest.as_str()),
            "{rest}"
        );
    });
}

#[test]
fn the_cursor_counts_what_an_unfinished_call_did() {
    for op in [Text("\nabc"), Goto(5, 1), Home] {
        at_every_poll(op, |rig, _| {
            let (col, row) = rig.polled_cursor().unwrap();
            rig.run(&[Text("X")]);
            assert_eq!(rig.glass().code(col, row), Some(b'X'));
        });
    }
}

#[test]
fn a_refused_call_leaves_the_unfinished_one_alone() {
    for op in [Init, Text("abc")] {
        at_every_poll(op, |rig, scene| {
            assert_eq!(
                rig.poll(Release(8)),
                Err(nb::Error::Other(Error::InvalidSlot(8)))
            );
            assert_eq!(scene.finish(rig), scene.finish(&mut scene.stage()));
        });
    }
}

#[test]
fn a_screen_of_the_wrong_size_cannot_finish_a_flush() {
    for op in [Flush, Refresh] {
        let scene = Scene {
            wiring: &kinds()[0],
            runner: POLLED[0],
            op,
        };
        let mut rig = scene.stage();
        assert!(leave_unfinished(&mut rig, op, 3));
        let right = std::mem::replace(&mut rig.screen, Canvas::new(20));
        assert_eq!(
            rig.attempt(op),
            Err(Error::WrongScreenSize {
                module_cols: 8,
                module_rows: 2
            })
        );
        rig.screen = right;
        assert_eq!(scene.finish(&mut rig), scene.finish(&mut scene.stage()));
    }
}

#[test]
fn colour_and_contrast_are_polled_too() {
    let sim = Simulator::new(Panel::st7032(16, 2));
    let micros = || {
        sim.advance_ns(50_000);
        (sim.now_ns() / 1000) as u32
    };
    let bus = St7032::new(sim.native_i2c(0x3E, 400_000));
    let mut lcd = Hd44780Polled::new(bus, sim.delay(), Module::st7032(Geometry::SIZE_16X2));
    nb::block!(lcd.write_str(micros(), "dim")).unwrap();
    // Left while the extended instructions, which have no shift, may be selected.
    for polls in 0..120 {
        (0..polls).for_each(|_| _ = lcd.set_contrast(micros(), 40));
        nb::block!(lcd.shift_display(micros(), Direction::Right)).unwrap();
        sim.glass().assert_rows(&[" dim"]);
        nb::block!(lcd.home(micros())).unwrap();
    }
    nb::block!(lcd.set_contrast(micros(), 9)).unwrap();
    assert_eq!((sim.state().contrast(), lcd.cursor()), (9, Some((0, 0))));
    sim.assert_no_violations();

    let shield = sim.beside(Panel::JHD659);
    let bus = Mcp23017::new(
        shield.mcp23017(0x20, Board::MCP23017_ADAFRUIT_RGB, 400_000),
        0x20,
    );
    let mut lcd = Hd44780Polled::new(bus, sim.delay(), Module::JHD659);
    assert_eq!(
        lcd.set_backlight_color(micros(), Color::Red),
        Err(WouldBlock)
    );
    nb::block!(lcd.set_backlight_color(micros(), Color::Blue)).unwrap();
    assert_eq!(shield.backlight_rgb(), [false, false, true]);
}
