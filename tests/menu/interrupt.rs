//! The manual's recipe for a knob beside a blocking flush.

use hd44780_kit::input::{Encoder, Event, Knob};
use hd44780_kit::sim::{Board, Moment, Panel, Simulator};
use hd44780_kit::{bus::Pcf8574, menu::Menu, Hd44780, Module, Screen};
use heapless::Deque;
use std::sync::{Arc, Mutex};

const CLICKS: u32 = 20;
const FIRST_CLICK_MS: u32 = 300;
const MS_PER_CLICK: u32 = 25;
const END_MS: u32 = 1000;

/// What the interrupt and the main loop share.
struct Input {
    knob: Knob,
    events: Deque<(Event, u32), 8>,
}

impl Input {
    fn read_knob(&mut self, now_ms: u32) {
        let steps = (4 * now_ms.saturating_sub(FIRST_CLICK_MS) / MS_PER_CLICK).min(4 * CLICKS);
        let (a, b) =
            [(true, true), (false, true), (false, false), (true, false)][steps as usize % 4];
        if let Some(event) = self.knob.update(a, b, false, now_ms) {
            self.events.push_back((event, now_ms)).unwrap();
        }
    }
}

/// Turns through a list whose every cell changes with each click, on a 20x4 behind a backpack.
/// Returns how many clicks the menu got, and the longest flush.
fn spin(has_interrupt: bool) -> (u32, u32) {
    let sim = Simulator::new(Panel::JHD204);
    let now_ms = || (sim.now_ns() / 1_000_000) as u32;
    let input = Arc::new(Mutex::new(Input {
        knob: Knob::new(Encoder::four_steps()),
        events: Deque::new(),
    }));
    for ms in (1..END_MS).filter(|_| has_interrupt) {
        let (input, moment) = (input.clone(), Moment::AfterNs(u64::from(ms) * 1_000_000));
        sim.schedule(moment, move |_| input.lock().unwrap().read_knob(ms));
    }

    let mut lcd = Hd44780::new(
        Pcf8574::new(sim.pcf8574(0x27, Board::PCF8574_COMMON, 100_000), 0x27),
        sim.delay(),
        Module::JHD204,
    );
    lcd.init().unwrap();
    let (mut menu, mut screen, mut longest_ms) = (Menu::new(), Screen::<20, 4>::new(), 0);
    let label = |index| char::from(b'A' + index as u8).to_string().repeat(17);
    while now_ms() < END_MS {
        if !has_interrupt {
            input.lock().unwrap().read_knob(now_ms());
        }
        loop {
            let next = input.lock().unwrap().events.pop_front();
            let (event, at_ms) = next.map_or((None, now_ms()), |(event, ms)| (Some(event), ms));
            menu.show(&mut screen, event, at_ms, |ui| _ = ui.list(26, label));
            if event.is_none() {
                break;
            }
        }
        let started_ms = now_ms();
        lcd.flush(&mut screen).unwrap();
        longest_ms = longest_ms.max(now_ms() - started_ms);
        sim.advance_ns(100_000);
    }
    sim.assert_no_violations();
    let rows = sim.glass().rows();
    let selected = rows.iter().find(|row| row.starts_with('>')).unwrap();
    ((selected.as_bytes()[1] - b'A').into(), longest_ms)
}

#[test]
fn a_knob_that_is_read_in_an_interrupt_loses_no_click_to_a_flush() {
    let (counted, longest_ms) = spin(true);
    assert_eq!(counted, CLICKS);
    assert!((MS_PER_CLICK..50).contains(&longest_ms), "{longest_ms}");
    assert!(spin(false).0 < CLICKS, "the main loop alone is fast enough");
}
