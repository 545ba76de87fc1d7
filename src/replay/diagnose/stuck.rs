//! Lines that never change.
//!
//! A little traffic may have no need to move a line: text alone leaves RS high, and digits leave D6
//! low. So a line is blamed only if the traffic also shows that it should have moved.

use std::{format, string::String, vec::Vec};

use crate::replay::decode::strobe::Strobe;
use crate::replay::decode::study::Study;
use crate::replay::identify::disguise::{
    has_lost_its_addresses, starts_up_as_data, wakes_on_other_lines, D7,
};
use crate::replay::shared::{D4, RS};
use crate::sim::module::line::PINS;

pub const CHECK_THE_WIRE: &str =
    "Check that wire for a break or a short, that the firmware drives the \
    right pin as an output, and that the probe is on it.";

/// What small letters become with D6 low, and a display of numbers does not show.
const RARE_PUNCTUATION: &[u8] = b"!\"#$&'()*;<>?";

/// Which levels each data line and RS have had, and how varied the writes have been.
pub struct Activity {
    seen_high: [bool; RS + 1],
    seen_low: [bool; RS + 1],
    values: [bool; 256],
    writes: u64,
}

impl Activity {
    pub fn new() -> Self {
        Self {
            seen_high: Default::default(),
            seen_low: Default::default(),
            values: [false; 256],
            writes: 0,
        }
    }

    pub fn see_level(&mut self, pin: usize, high: bool) {
        self.seen_high[pin] |= high;
        self.seen_low[pin] |= !high;
    }

    pub fn see_write(&mut self, strobe: &Strobe, four_bit: bool) {
        let value = if four_bit {
            strobe.nibble()
        } else {
            strobe.data
        };
        self.values[usize::from(value)] = true;
        self.writes += 1;
    }

    fn should_have_moved(&self, pin: usize, study: &Study) -> bool {
        let reading = study.reading();
        let (odd, started) = (&reading.oddities, reading.start_up.is_some());
        let variety = self.values.iter().filter(|&&seen| seen).count();
        let has_text = odd.data_bytes > 0;
        match pin {
            RS if self.seen_high[RS] => starts_up_as_data(study) || odd.addresses_as_text >= 2,
            // Text that is taken for instructions
            RS => odd.senseless >= 2,
            // Every 4-bit start-up moves all four lines. Three lines have eight values.
            _ if reading.four_bit => {
                (started && has_text)
                    || wakes_on_other_lines(study)
                    || odd.senseless >= 2
                    || (variety >= 7 && self.writes >= 64)
            }
            // Of all that firmware usually sends, only an address needs D7.
            D7 if !self.seen_high[D7] => has_lost_its_addresses(study),
            _ if odd.senseless > 0 || (!started && wakes_on_other_lines(study)) => true,
            // "Display on" needs D2 and D3.
            2 | 3 if started && has_text && !odd.switches_on => true,
            ..D4 => variety >= 10,
            _ => {
                let rare = RARE_PUNCTUATION
                    .iter()
                    .filter(|&&it| self.values[usize::from(it)]);
                variety >= 20 || (variety >= 10 && odd.odd_text + rare.count() >= 3)
            }
        }
    }

    /// The faults, and a word on the lines that may be still by chance.
    pub fn verdict(&self, study: &Study) -> (Vec<String>, Option<String>) {
        let first = if study.reading().four_bit { D4 } else { 0 };
        let still = (first..=RS).filter(|&pin| self.seen_high[pin] != self.seen_low[pin]);
        let (stuck, idle): (Vec<_>, Vec<_>) =
            still.partition(|&pin| self.should_have_moved(pin, study));
        let level = |pin: usize| if self.seen_high[pin] { "high" } else { "low" };
        let fault = |&pin: &usize| {
            let (name, level) = (PINS[pin], level(pin));
            format!("{name} never changes: it is {level} throughout. {CHECK_THE_WIRE}")
        };
        let idle = idle
            .iter()
            .map(|&pin| format!("{} ({})", PINS[pin], level(pin)));
        let idle = idle.collect::<Vec<_>>().join(", ");
        let remark = format!("idle, perhaps because this traffic has no need of them: {idle}");
        let faults = stuck.iter().map(fault).collect();
        (faults, (!idle.is_empty()).then_some(remark))
    }
}
