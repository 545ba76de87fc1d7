//! The full drivers flush a fixed screen.

use fastrand::Rng;
use hd44780_kit::bus::{OpenDrain, Parallel4};
use hd44780_kit::charset::rom;
use hd44780_kit::sim::{self, Simulator};
use hd44780_kit::{fixed, nb, ConfigError, Error, Fixed, FontSize, Geometry, Module, Screen};
use hd44780_kit::{Hd44780, Hd44780Polled, Hd44780Small};

use crate::rig::{pins, shows, slowest, written, HEART};

fixed!(Panel = Module::JHD659, "°ä€ß");
type Page = Screen<16, 2, Panel>;
/// Takes whether to refresh.
type Flush = Box<dyn FnMut(&mut Page, bool) -> Result<(), Error<sim::Fault>>>;

fn each_driver(test: impl Fn(&Simulator, Flush)) {
    let drivers: &[fn(&Simulator) -> Flush] = &[
        |sim| {
            let mut lcd = Hd44780Small::new(pins(sim), sim.delay(), Panel);
            Box::new(move |page, heals| {
                if heals {
                    lcd.refresh(page)
                } else {
                    lcd.flush(page)
                }
            })
        },
        |sim| {
            let mut lcd = Hd44780::new(pins(sim), sim.delay(), Panel::MODULE);
            Box::new(move |page, heals| {
                if heals {
                    lcd.refresh(page)
                } else {
                    lcd.flush(page)
                }
            })
        },
        |sim| {
            let mut lcd = Hd44780Polled::new(pins(sim), sim.delay(), Panel::MODULE);
            let sim = sim.clone();
            Box::new(move |page, heals| {
                nb::block!({
                    sim.advance_ns(20_000);
                    let now_us = (sim.now_ns() / 1000) as u32;
                    if heals {
                        lcd.refresh(now_us, page)
                    } else {
                        lcd.flush(now_us, page)
                    }
                })
            })
        },
        #[cfg(feature = "async")]
        |sim| {
            let mut lcd = hd44780_kit::Hd44780Async::new(pins(sim), sim.delay(), Panel::MODULE);
            Box::new(move |page, heals| {
                embassy_futures::block_on(async {
                    if heals {
                        lcd.refresh(page).await
                    } else {
                        lcd.flush(page).await
                    }
                })
            })
        },
    ];
    for driver in drivers {
        let sim = slowest(sim::Panel::JHD659);
        test(&sim, driver(&sim));
    }
}

fn rows_of(page: &Page) -> [String; 2] {
    [0, 1].map(|row| (0..16).filter_map(|col| page.get(col, row)).collect())
}

#[test]
fn all_four_send_the_glyphs_once_and_then_only_changes() {
    each_driver(|sim, mut flush| {
        let mut page = Page::fixed();
        page.write_at(0, 0, "21°C ä\n5 € ß");
        flush(&mut page, false).unwrap();
        shows(sim, &["21°C ä", "5 € ß"]);
        sim.take_log();
        page.clear();
        page.write_at(0, 0, "21°C ä\n5 € ß");
        flush(&mut page, false).unwrap();
        assert_eq!(sim.take_log(), []);
        page.write_at(0, 0, "22");
        flush(&mut page, false).unwrap();
        assert_eq!(written(sim), b"2");
    });
}

#[test]
fn all_four_are_right_as_screens_take_turns_and_calls_fail() {
    each_driver(|sim, mut flush| {
        let mut rng = Rng::with_seed(7);
        let mut pages = [Page::fixed(), Page::fixed()];
        for _ in 0..400 {
            let (number, mut heals) = (rng.usize(..2), false);
            match rng.u8(..12) {
                0 => pages[number] = pages[1 - number].clone(),
                1 => {
                    sim.scramble_ddram(rng.u64(..));
                    sim.scramble_cgram(rng.u64(..));
                    heals = true;
                }
                2 => {
                    pages[number].fill(rng.alphabetic());
                    sim.fail_operation(rng.u64(..200));
                    _ = flush(&mut pages[number], false);
                    sim.cancel_failure();
                }
                _ => {}
            }
            let text = ["€", "ß°", "ä", " ", "text"][rng.usize(..5)];
            pages[number].write_at(rng.u8(..16), rng.u8(..2), text);
            flush(&mut pages[number], heals).unwrap();
            let [top, bottom] = rows_of(&pages[number]);
            sim.glass().with_font_names().assert_rows(&[&top, &bottom]);
        }
    });
}

#[test]
fn one_screen_serves_a_small_and_a_full_driver_in_turn() {
    let sims = [(); 2].map(|()| slowest(sim::Panel::JHD659));
    let mut small = Hd44780Small::new(pins(&sims[0]), sims[0].delay(), Panel);
    let mut full = Hd44780::new(pins(&sims[1]), sims[1].delay(), Panel::MODULE);
    let (mut page, mut rng) = (Page::fixed(), Rng::with_seed(3));
    for _ in 0..200 {
        page.set(rng.u8(..16), rng.u8(..2), ['€', 'a', ' '][rng.usize(..3)]);
        let number = rng.usize(..2);
        match number {
            0 => small.flush(&mut page).unwrap(),
            _ => full.flush(&mut page).unwrap(),
        }
        let [top, bottom] = rows_of(&page);
        shows(&sims[number], &[&top, &bottom]);
    }
}

#[test]
fn a_fixed_screen_and_one_for_any_text_take_turns() {
    let sim = slowest(sim::Panel::JHD659);
    let mut lcd = Hd44780::new(pins(&sim), sim.delay(), Panel::MODULE);
    let (mut page, mut any_text) = (Page::fixed(), Screen::<16, 2>::new());
    page.write_at(0, 0, "€ß");
    any_text.write_at(0, 0, "ÄÖÜ↑↓±½¾");
    for _ in 0..2 {
        lcd.flush(&mut page).unwrap();
        shows(&sim, &["€ß"]);
        lcd.flush(&mut any_text).unwrap();
        shows(&sim, &["ÄÖÜ↑↓±½¾"]);
    }
}

#[test]
fn a_slot_that_the_user_has_taken_is_an_error_until_it_is_released() {
    let sim = slowest(sim::Panel::JHD659);
    let mut lcd = Hd44780::new(pins(&sim), sim.delay(), Panel::MODULE);
    let mut page = Page::fixed();
    page.write_at(0, 0, "€ß");
    lcd.define_glyph(5, HEART).unwrap();
    lcd.flush(&mut page).unwrap();
    lcd.define_glyph(6, HEART).unwrap();
    assert_eq!(lcd.flush(&mut page), Err(Error::InvalidSlot(6)));
    lcd.release_glyph(6).unwrap();
    lcd.flush(&mut page).unwrap();
    shows(&sim, &["€ß"]);
}

#[test]
fn a_display_that_would_show_it_wrongly_is_refused() {
    let sim = slowest(sim::Panel::JHD659);
    let flush = |module| Hd44780::new(pins(&sim), sim.delay(), module).flush(&mut Page::fixed());
    assert_eq!(
        flush(Module::JHD659.with_rom(&rom::A02)),
        Err(ConfigError::WrongRom.into())
    );
    assert!(matches!(
        flush(Module::JHD204),
        Err(Error::WrongScreenSize { .. })
    ));
    assert_eq!(sim.operations(), 0);
    assert_eq!(flush(Module::JHD659.with_rom(&rom::A00)), Ok(()));

    fixed!(OneRow = Module::new(Geometry::SIZE_8X1), "€");
    let sim = slowest(sim::Panel::hd44780(8, 1));
    let mut lcd = Hd44780::new(pins(&sim), sim.delay(), OneRow::MODULE);
    lcd.set_font_size(FontSize::Dots5x10).unwrap();
    assert_eq!(
        lcd.flush(&mut Screen::<8, 1, OneRow>::fixed()),
        Err(Error::InvalidSlot(7))
    );
}

#[test]
fn verify_checks_its_text_and_its_glyphs() {
    let sim = slowest(sim::Panel::JHD659);
    let (d4, d5, d6, d7) = sim.data4();
    let data = [d4, d5, d6, d7].map(|pin| OpenDrain::new(pin.into_open_drain()));
    let bus = Parallel4::new(sim.rs(), sim.e(), data).with_rw(sim.rw());
    let mut lcd = Hd44780::new(bus, sim.delay(), Panel::MODULE);
    let mut page = Page::fixed();
    page.write_at(0, 0, "€ß");
    for noise in [Simulator::scramble_cgram, Simulator::scramble_ddram] {
        lcd.flush(&mut page).unwrap();
        assert_eq!(lcd.verify(&page), Ok(true));
        noise(&sim, 1);
        assert_eq!(lcd.verify(&page), Ok(false));
    }
}
