//! How long the unit of a column of times is.

use std::{format, string::String, vec::Vec};

use super::header::{Header, Kind};
use super::heading::{Unit, PREFIXES};
use super::number::decimal;
use super::rows::SHOWN_CHARS;
use crate::replay::read::remarks::Remarks;
use crate::replay::shared::ReplayError;
use crate::sim::record::violation::Span;

/// Times are not in seconds if the first rows would all be this far apart, or would span this long.
const IMPLAUSIBLE_GAP_S: f64 = 0.1;
const IMPLAUSIBLE_SPAN_S: f64 = 1000.0;
const SPELLINGS: &str = "`Time [s]`, `Time [ms]`, `Time [us]` or `Time [ns]`";

#[derive(Clone, Copy)]
pub struct Scale {
    pub unit_ns: f64,
    /// By how much the file may have rounded the time of a sample.
    pub rounding_ns: f64,
}

/// The unit in which sigrok counts: the largest that is no longer than a sample.
fn sigroks_unit_ns(rate_hz: f64) -> Option<f64> {
    PREFIXES
        .iter()
        .map(|it| it.2)
        .find(|&ns| ns <= 1e9 / rate_hz)
}

impl Scale {
    /// `rate_hz` is the header's, or else the user's.
    pub fn of(
        header: &Header,
        column: usize,
        unit: Unit,
        rate_hz: Option<f64>,
        remarks: &mut Remarks,
    ) -> Result<Self, ReplayError> {
        let times: Vec<_> = header.first_cells(column).filter_map(decimal).collect();
        let are_whole = times.iter().all(|it| it.fract() == 0.0);
        let sigroks_ns = header
            .rate_hz
            .and_then(sigroks_unit_ns)
            .filter(|_| are_whole);
        let heading: String = header.heading(column).chars().take(SHOWN_CHARS).collect();
        let refuse = |why: &str| {
            Err(ReplayError::new(&format!(
                "the times under `{heading}` {why}"
            )))
        };
        let unit_ns = match (unit, sigroks_ns, rate_hz) {
            (Unit::Nanoseconds(ns), ..) => ns,
            (Unit::Samples, _, Some(hz)) => 1e9 / hz,
            (Unit::Samples, _, None) => {
                return refuse(
                    "count samples, and the file gives no sample rate: give --sample-period",
                )
            }
            (Unit::Unknown, ..) => {
                return refuse(&format!(
                    "are in a unit that is not known: head them {SPELLINGS}"
                ))
            }
            // Logic 2's table counts in seconds, and does not say so.
            (Unit::Unstated, ..) if header.kind == Kind::Frames => 1e9,
            (Unit::Unstated, Some(ns), _) => {
                remarks.state(&format!("the times have no unit, and are taken to count in {}, as sigrok's do at this rate", Span(ns.ceil() as u64)));
                ns
            }
            (Unit::Unstated, None, _) if !could_be_seconds(&times) => {
                return refuse(&format!(
                    "have no unit, and cannot be seconds: head them {SPELLINGS}"
                ))
            }
            (Unit::Unstated, None, _) => {
                remarks.state("the times have no unit, and are taken to be seconds");
                1e9
            }
        };
        if may_group_thousands(header.first_cells(column)) {
            remarks.doubt_of_times =
                Some("their commas are read as decimal ones, but may separate thousands".into());
        }
        let scale = Self {
            unit_ns,
            rounding_ns: 0.0,
        };
        Ok(match header.rate_hz {
            Some(hz) if sigroks_ns == Some(unit_ns) => {
                scale.mended(1e9 / hz, &times, header, remarks)
            }
            None if header.headings.iter().any(|it| it == "logic") => {
                remarks.doubt_of_times = Some(
                    "sigrok can write wrong times in CSV, and the file has no header with the \
                     sample rate to check them by"
                        .into(),
                );
                scale
            }
            _ => scale,
        })
    }

    /// sigrok writes whole numbers. Version 0.5 even counts in a period without its fraction.
    fn mended(self, period_ns: f64, times: &[f64], header: &Header, remarks: &mut Remarks) -> Self {
        let period = period_ns / self.unit_ns;
        let are_multiples = |step: f64| {
            times
                .iter()
                .all(|it| (it / step - (it / step).round()).abs() < 1e-6)
        };
        if period.fract() < 1e-6 {
            return self;
        }
        let step = period.floor();
        // Any whole numbers are multiples of 1.
        let is_evident = step > 1.0 || times.windows(2).all(|it| it[1] - it[0] == step);
        if are_multiples(step) && !are_multiples(period) && (is_evident || header.truncates_period)
        {
            let [written, true_one] =
                [step * self.unit_ns, period_ns].map(|ns| Span(ns.round() as u64));
            remarks.state(&format!(
                "the export counts {written} for each sample, so its times are corrected to the \
                 header's {true_one}"
            ));
            return Self {
                unit_ns: period_ns / step,
                ..self
            };
        }
        Self {
            rounding_ns: self.unit_ns,
            ..self
        }
    }
}

fn could_be_seconds(times: &[f64]) -> bool {
    let gaps = || {
        times
            .windows(2)
            .map(|it| it[1] - it[0])
            .filter(|&it| it > 0.0)
    };
    let is_brisk = gaps().count() < 2 || gaps().any(|it| it < IMPLAUSIBLE_GAP_S);
    is_brisk && gaps().sum::<f64>() < IMPLAUSIBLE_SPAN_S
}

/// Whether some times have no comma, and all the others have three digits after one.
fn may_group_thousands<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let digits: Vec<_> = cells.map(|it| Some(it.split_once(',')?.1.len())).collect();
    digits.contains(&None)
        && digits.iter().flatten().all(|&it| it == 3)
        && digits.contains(&Some(3))
}
