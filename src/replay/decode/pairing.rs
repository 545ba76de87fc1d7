//! Which strobes of a 4-bit bus belong together, judged by their rhythm and by the text they make.

use std::vec::Vec;

use super::strobe::Strobe;

/// A difference in cost that chance does not make.
pub const CLEAR_MARGIN: usize = 8;

/// For each strobe but the last, how unlikely it is to be the first half of a byte.
pub fn costs(run: &[Strobe]) -> Vec<usize> {
    let gap_ns = |first: usize| Some(run.get(first + 1)?.time_ns - run[first].time_ns);
    let cost = |first: usize| {
        let around = [first.checked_sub(1), Some(first + 1)];
        let shortest_ns = around.into_iter().flatten().filter_map(gap_ns).min();
        // Firmware pauses between bytes, if at all.
        let rhythm = match gap_ns(first).zip(shortest_ns) {
            Some((gap, shortest)) if gap / 2 > shortest => 4,
            Some((gap, shortest)) if gap > shortest => 1,
            _ => 0,
        };
        let text = match run[first].joined(&run[first + 1]) {
            _ if !run[first].is_data() => 0,
            code if code.is_ascii_alphanumeric() || code == b' ' => 0,
            code if code.is_ascii_graphic() => 1,
            _ => 2,
        };
        rhythm + text
    };
    (0..run.len().saturating_sub(1)).map(cost).collect()
}

/// A run of odd length has a strobe without a partner. This gives each place where that could be,
/// with the cost of pairing the others round it.
pub fn lone_strobes(run: &[Strobe]) -> Vec<(usize, usize)> {
    let costs = costs(run);
    let mut total: usize = costs.iter().skip(1).step_by(2).sum();
    let mut places = Vec::from([(0, total)]);
    for (pair, both) in costs.chunks_exact(2).enumerate() {
        total = total + both[0] - both[1];
        places.push((2 * pair + 2, total));
    }
    places
}

/// Whether a capture's first strobe is the second half of a byte.
pub fn begins_mid_byte(strobes: &[Strobe]) -> bool {
    let like_the_first = |it: &&Strobe| it.is_like(&strobes[0]);
    let run = &strobes[..strobes.iter().take_while(like_the_first).count()];
    // RS changes only between bytes, so a change settles it.
    let settled = run.len() < strobes.len();
    if settled && run.len() % 2 == 0 {
        return false;
    }
    let places = lone_strobes(run);
    let costs = || places.iter().map(|&(_, cost)| cost);
    let (first, last) = (
        costs().next().unwrap_or(0),
        costs().next_back().unwrap_or(0),
    );
    if settled {
        // The odd strobe is the first one, unless a later place is clearly likelier.
        first < costs().min().unwrap_or(0) + CLEAR_MARGIN
    } else {
        first + 2 < last
    }
}
