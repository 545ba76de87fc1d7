//! Finding the order of data lines that have been mixed up.

use std::{cmp::Reverse, vec::Vec};

use super::guess::{choices, read};
use crate::replay::decode::reading::Reading;
use crate::replay::decode::strobe::pulses;
use crate::replay::shared::{changing, Sample, Wiring, D4, DATA_PINS, E, UPPER_DATA_PINS};

/// The same data channels in an order that gives a proper start-up, if this order does not.
pub fn reorder(opening: &[Sample], wiring: &Wiring, current: &Reading) -> Option<Wiring> {
    let starts_up = |it: &Reading| it.start_up.is_some() && it.is_sound();
    let (order, best) = best_order(opening, wiring, current, starts_up)?;
    let (now, then) = (&current.oddities, &best.oddities);
    let is_better = best.cost() < current.cost();
    if current.start_up.is_none() {
        return (is_better && (then.data_bytes > 0 || best.cost() == 0)).then_some(order);
    }
    // With RS stuck low, or after a stray pulse, one order or another makes some of the rubbish look
    // like instructions.
    let explains_all = then.data_bytes > 0 && then.senseless == 0;
    let mends_instructions = is_better && then.of_instructions() < now.of_instructions();
    // Some swaps among eight lines turn each instruction of a start-up into a sensible one.
    let mends_text = now.blank_text > 0 && then.plain_text >= now.plain_text + 2;
    let switches_on = !now.switches_on && then.sets_entry_mode;
    let mends_the_rest = !current.four_bit && best.cost() == 0 && (mends_text || switches_on);
    (explains_all && (mends_instructions || mends_the_rest)).then_some(order)
}

/// The order that gives the most readable text, for a capture without a start-up.
pub fn most_readable(opening: &[Sample], wiring: &Wiring, current: &Reading) -> Option<Wiring> {
    best_order(opening, wiring, current, Reading::is_convincing).map(|(order, _)| order)
}

fn best_order(
    opening: &[Sample],
    wiring: &Wiring,
    current: &Reading,
    is_fit: impl Fn(&Reading) -> bool,
) -> Option<(Wiring, Reading)> {
    let pulses = pulses(opening, wiring.0[E]?);
    let mut orders = Vec::new();
    let upper: Vec<_> = wiring.0[UPPER_DATA_PINS]
        .iter()
        .flatten()
        .copied()
        .collect();
    let mut bare = *wiring;
    bare.0[UPPER_DATA_PINS].fill(None);
    orders.push(bare);
    for pin in UPPER_DATA_PINS {
        let longer = orders.into_iter().flat_map(|it| choices(it, pin, &upper));
        orders = longer.collect();
    }
    if wiring.has_eight_data_lines() {
        orders.extend(likely_mistakes(wiring));
    }
    // Moving a stuck line about can hide it. Only D6 and D7 may be idle through a start-up and text.
    let moving = changing(pulses.iter().map(|pulse| &pulse.held));
    let first = if current.four_bit { D4 } else { 0 };
    orders.retain(|it| {
        it.only(first..D4 + 2)
            .wired()
            .all(|(_, it)| moving.contains(&it))
    });
    let readings = orders
        .into_iter()
        .map(|order| (order, read(&pulses, &order)));
    readings
        .filter(|(_, reading)| is_fit(reading))
        .min_by_key(|(_, reading)| (reading.cost(), Reverse(reading.oddities.plain_text)))
}

/// Eight lines have too many orders to try, so these are the ones that a slip of the hand makes.
fn likely_mistakes(wiring: &Wiring) -> Vec<Wiring> {
    let changed = |change: &dyn Fn(&mut [Option<usize>])| {
        let mut order = *wiring;
        change(&mut order.0[DATA_PINS]);
        order
    };
    let mut orders = Vec::from([
        changed(&|lines| lines.reverse()),
        changed(&|lines| lines.rotate_left(D4)),
        changed(&|lines| lines[..D4].reverse()),
        changed(&|lines| lines.chunks_mut(D4).for_each(<[_]>::reverse)),
    ]);
    for one in DATA_PINS {
        orders.extend((0..one).map(|other| changed(&|lines| lines.swap(one, other))));
    }
    orders
}
