//! How finely a capture knows the time of an edge.

use std::vec::Vec;

use crate::replay::shared::Sample;

pub const FS_PER_NS: u128 = 1_000_000;
/// How many changes are searched for a grid.
const MAX_CHANGES: usize = 4096;

/// Words in a header that show that a logic analyser made the file.
const ANALYSERS: [&str; 6] = ["sigrok", "pulseview", "dsview", "saleae", "kingst", "analy"];
/// Usual rates whose period is no whole number of nanoseconds, slowest first.
const UNEVEN_RATES_MHZ: [u128; 8] = [3, 6, 12, 16, 24, 32, 48, 80];
/// With fewer gaps between edges than this, a common factor may be chance.
const MIN_GAPS: usize = 16;

/// What the header says about sampling.
#[derive(Clone, Copy, Default)]
pub struct Clues {
    /// The unit of the file's times.
    pub tick_fs: u128,
    period_ns: Option<u64>,
    analyser: bool,
}

/// The rate that begins a text such as "200 kHz, and so on". A bare number is in hertz.
pub fn rate_hz(text: &str) -> Option<f64> {
    let text = text.to_lowercase();
    let text = text.trim_start_matches([' ', ':', '=']);
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let scale = match unit.chars().next() {
        None | Some('h') => 1.0,
        Some('k') => 1e3,
        Some('m') => 1e6,
        Some('g') => 1e9,
        Some(_) => return None,
    };
    // 500,000 may have a decimal comma or a separator of thousands.
    if number
        .trim()
        .split_once(',')
        .is_some_and(|(_, digits)| digits.len() == 3)
    {
        return None;
    }
    let hz = number.trim().replace(',', ".").parse::<f64>().ok()? * scale;
    (hz >= 1.0).then_some(hz)
}

/// The rate in a comment such as "Acquisition with 6/8 channels at 200 kHz".
pub fn stated_rate_hz(comment: &str) -> Option<f64> {
    let comment = comment.to_lowercase();
    let (_, rest) = ["channels at", "samplerate", "sample rate"]
        .iter()
        .find_map(|words| comment.split_once(words))?;
    rate_hz(rest)
}

fn period_ns(rate_hz: f64) -> u64 {
    (1e9 / rate_hz).ceil() as u64
}

impl Clues {
    /// For an analyser's own format, whose times are read as nanoseconds.
    #[cfg(feature = "replay")]
    pub fn of_analyser(rate_hz: Option<f64>) -> Self {
        Self {
            tick_fs: FS_PER_NS,
            period_ns: rate_hz.map(period_ns),
            analyser: true,
        }
    }

    /// Looks in a comment for a sample rate or an analyser's name.
    pub fn read(&mut self, comment: &str) {
        let lower_case = comment.to_lowercase();
        self.analyser |= ANALYSERS.iter().any(|name| lower_case.contains(name));
        self.period_ns = stated_rate_hz(comment).map(period_ns).or(self.period_ns);
    }

    /// The sample period, or 0 for a trace whose times are exact.
    ///
    /// Emulators write nanoseconds or finer, and their edges lie on a grid too (the CPU's clock),
    /// so at such a timescale a grid counts only when the header names an analyser.
    pub fn period_ns(&self, opening: &[Sample]) -> u64 {
        let tick_fs = self.tick_fs;
        let tick_ns = to_ns(tick_fs);
        match self.period_ns {
            // Sample times that fall between ticks were rounded as well.
            Some(period_ns) if period_ns % tick_ns != 0 => period_ns.saturating_add(tick_ns),
            Some(period_ns) => period_ns,
            None if tick_fs <= FS_PER_NS && !self.analyser => 0,
            None => grid_ns(tick_fs, opening),
        }
    }
}

fn to_ns(fs: u128) -> u64 {
    u64::try_from(fs.div_ceil(FS_PER_NS)).unwrap_or(u64::MAX)
}

/// The coarsest grid that all these edges lie on.
pub fn grid_ns(tick_fs: u128, samples: &[Sample]) -> u64 {
    // The first sample is the start of the recording, not an edge.
    let gaps = samples
        .windows(2)
        .take(MAX_CHANGES - 1)
        .skip(1)
        .map(|pair| u128::from(pair[1].ticks - pair[0].ticks));
    let gaps_fs: Vec<_> = gaps.map(|ticks| ticks * tick_fs).collect();
    if gaps_fs.len() < MIN_GAPS {
        return to_ns(tick_fs);
    }
    let even_fs = gaps_fs.iter().copied().fold(0, greatest_common_divisor);
    const FS_PER_US: u128 = 1000 * FS_PER_NS;
    let fits = |&mhz: &u128| {
        let near_a_sample = |gap_fs: &u128| {
            let past = gap_fs * mhz % FS_PER_US;
            past.min(FS_PER_US - past) <= tick_fs * mhz
        };
        // Against ticks nearly as long as the period, anything would fit.
        FS_PER_US / mhz > even_fs.max(8 * tick_fs) && gaps_fs.iter().all(near_a_sample)
    };
    // Whole microseconds fit every one of these rates, but then `even_fs` is the larger.
    to_ns(
        UNEVEN_RATES_MHZ
            .into_iter()
            .find(fits)
            .map_or(even_fs, |mhz| FS_PER_US / mhz + tick_fs),
    )
}

fn greatest_common_divisor(a: u128, b: u128) -> u128 {
    if b == 0 {
        a
    } else {
        greatest_common_divisor(b, a % b)
    }
}
