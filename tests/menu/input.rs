//! The decoders.

use fastrand::Rng;
use hd44780_kit::input::{Buttons, Encoder, Event, Key, Knob, Ladder};

/// The levels of A and B after `position` steps clockwise.
fn levels(position: i32) -> (bool, bool) {
    [(true, true), (false, true), (false, false), (true, false)][position.rem_euclid(4) as usize]
}

fn turn(mut knob: Encoder, positions: &[i32]) -> Vec<Event> {
    let levels = positions.iter().map(|&position| levels(position));
    levels.filter_map(|(a, b)| knob.update(a, b)).collect()
}

#[test]
fn a_bouncing_knob_gives_one_event_a_detent() {
    let mut rng = Rng::with_seed(1);
    for (knob, steps) in [(Encoder::four_steps(), 4), (Encoder::two_steps(), 2)] {
        let (mut positions, mut expected, mut at) = (vec![0], Vec::new(), 0);
        for _ in 0..500 {
            let turns = [(1, Event::Clockwise), (-1, Event::CounterClockwise)];
            let (way, event) = turns[rng.usize(..2)];
            expected.push(event);
            for _ in 0..steps {
                positions.extend([at + way, at].repeat(rng.usize(..4)));
                at += way;
                positions.extend([at].repeat(rng.usize(1..3)));
            }
        }
        assert_eq!(turn(knob, &positions), expected);
    }
}

#[test]
fn a_turn_that_springs_back_gives_nothing() {
    assert_eq!(
        turn(Encoder::four_steps(), &[0, 1, 2, 3, 2, 1, 0, -1, 0]),
        []
    );
    assert_eq!(turn(Encoder::two_steps(), &[2, 3, 2, 1, 2]), []);
}

#[test]
fn one_missed_step_loses_no_detent() {
    for missed in 1..4 {
        let positions: Vec<_> = (0..=8).filter(|&position| position != missed).collect();
        assert_eq!(
            turn(Encoder::four_steps(), &positions),
            [Event::Clockwise; 2]
        );
        let positions: Vec<_> = positions.iter().map(|position| -position).collect();
        assert_eq!(
            turn(Encoder::four_steps(), &positions),
            [Event::CounterClockwise; 2]
        );
    }
}

#[test]
fn a_knob_that_starts_between_detents_falls_into_step() {
    assert_eq!(turn(Encoder::four_steps(), &[3, 4]), []);
    assert_eq!(
        turn(Encoder::four_steps(), &[3, 4, 5, 6, 7, 8]),
        [Event::Clockwise]
    );
}

/// Holds each key for its time, reading every millisecond across the clock's wrap.
fn hold(mut buttons: Buttons, keys: &[(Option<Key>, usize)]) -> Vec<(u32, Event)> {
    let readings = keys.iter().flat_map(|&(key, ms)| vec![key; ms]);
    let mut update = |ms: u32, key| Some((ms, buttons.update(key, ms.wrapping_sub(100))?));
    (0..)
        .zip(readings)
        .filter_map(|(ms, key)| update(ms, key))
        .collect()
}

const UP: Option<Key> = Some(Key::Up);
const SELECT: Option<Key> = Some(Key::Select);

#[test]
fn bounce_and_glitches_are_ignored() {
    let keys = [
        (UP, 2),
        (None, 3),
        (UP, 100),
        (None, 4),
        (UP, 2),
        (None, 50),
        (UP, 20),
        (None, 50),
    ];
    assert_eq!(hold(Buttons::new(), &keys), [(25, Event::Up)]);
}

#[test]
fn only_up_and_down_repeat() {
    let times = |key| hold(Buttons::new(), &[(Some(key), 700), (None, 500)]);
    assert_eq!(
        times(Key::Up),
        [20, 420, 520, 620].map(|ms| (ms, Event::Up))
    );
    assert_eq!(
        times(Key::Down),
        [20, 420, 520, 620].map(|ms| (ms, Event::Down))
    );
    assert_eq!(times(Key::Left), [(20, Event::Back)]);
    assert_eq!(times(Key::Right), [(20, Event::Select)]);
}

#[test]
fn select_is_a_select_when_short_and_only_a_back_when_long() {
    let held_for = |ms| hold(Buttons::new(), &[(SELECT, ms), (None, 50)]);
    assert_eq!(held_for(620), [(640, Event::Select)]);
    assert_eq!(held_for(621), [(620, Event::Back)]);
    assert_eq!(held_for(3000), [(620, Event::Back)]);
}

#[test]
fn the_times_can_be_set() {
    let buttons = Buttons::new()
        .with_debounce_ms(0)
        .with_long_press_ms(50)
        .with_repeat_ms(30, 10);
    let events = hold(buttons, &[(UP, 45), (SELECT, 60)]);
    assert_eq!(
        events,
        [
            (0, Event::Up),
            (30, Event::Up),
            (40, Event::Up),
            (95, Event::Back)
        ]
    );
}

#[test]
fn the_keypad_shields_keys_are_told_apart_and_a_sweep_presses_none() {
    let key = |reading| Ladder::KEYPAD_SHIELD.key(reading);
    let keys = [Key::Right, Key::Up, Key::Down, Key::Left, Key::Select].map(Some);
    assert_eq!([0, 145, 329, 505, 741].map(key), keys);
    assert_eq!([49, 194, 379, 554, 789].map(key), keys);
    assert_eq!([790, 1023, u16::MAX].map(key), [None; 3]);

    let sweep = [
        (700, 2),
        (400, 2),
        (145, 100),
        (300, 2),
        (500, 2),
        (700, 5),
        (1023, 50),
    ];
    let events = hold(
        Buttons::new(),
        &sweep.map(|(reading, ms)| (key(reading), ms)),
    );
    assert_eq!(events, [(24, Event::Up)]);
}

#[test]
fn the_rgb_shields_other_pins_are_not_buttons() {
    assert_eq!([0x001F, 0xFFFF].map(Key::from_rgb_shield), [None; 2]);
    assert_eq!(Key::from_rgb_shield(0b1_0111), Some(Key::Up));
    assert_eq!(Key::from_rgb_shield(0b0_0011), Some(Key::Down));
}

#[test]
fn version_1_1_of_the_keypad_shield_has_its_own_readings() {
    let key = |reading| Ladder::KEYPAD_SHIELD_V1_1.key(reading);
    let keys = [Key::Right, Key::Up, Key::Down, Key::Left, Key::Select].map(Some);
    for error in [-60, 0, 60] {
        let readings = [0u16, 205, 405, 623, 824].map(|r| r.saturating_add_signed(error));
        assert_eq!(readings.map(key), keys);
    }
    assert_eq!(key(1023), None);
}

#[test]
fn a_knob_of_one_step_gives_an_event_for_each_edge() {
    let events = turn(Encoder::one_step(), &[1, 1, 2, 3, 3, 4, 5, 4, 3]);
    assert_eq!(events[..4], [Event::Clockwise; 4]);
    assert_eq!(events[4..], [Event::CounterClockwise; 2]);
}

#[test]
fn a_knob_that_rests_low_works_with_its_levels_inverted() {
    let (mut knob, mut at, mut events) = (Encoder::four_steps(), 2, Vec::new());
    knob.update(true, true);
    for way in [1, 1, -1, 1, -1, -1] {
        for _ in 0..4 {
            at += way;
            let (a_is_high, b_is_high) = levels(at);
            events.extend(knob.update(!a_is_high, !b_is_high));
        }
    }
    let (right, left) = (Event::Clockwise, Event::CounterClockwise);
    assert_eq!(events, [right, right, left, right, left, left]);
}

/// Reads a knob every millisecond. Each click takes 4 ms from its start.
fn work(mut knob: Knob, pushed_ms: std::ops::Range<u32>, clicks_ms: &[u32]) -> Vec<Event> {
    let read = |ms: u32| {
        let steps = clicks_ms
            .iter()
            .map(|&start| ms.saturating_sub(start).min(4));
        let (a, b) = levels(steps.sum::<u32>() as i32);
        knob.update(a, b, pushed_ms.contains(&ms), ms)
    };
    (0..1000).filter_map(read).collect()
}

#[test]
fn a_knob_that_slips_while_it_is_pushed_only_selects() {
    let knob = || Knob::new(Encoder::four_steps());
    for slip_ms in 96..=266 {
        assert_eq!(work(knob(), 100..250, &[slip_ms]), [Event::Select]);
    }
    let events = work(knob(), 100..250, &[50, 160, 300]);
    assert_eq!(events, [Event::Clockwise, Event::Select, Event::Clockwise]);
    assert_eq!(work(knob(), 100..900, &[160, 800]), [Event::Back]);
    let hasty = knob().with_push(Buttons::new().with_long_press_ms(100));
    assert_eq!(work(hasty, 100..250, &[]), [Event::Back]);
}
