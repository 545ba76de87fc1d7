//! Turning samples into the levels of a display's pins.

use crate::replay::decode::strobe::{level, Pulse, PulseFinder};
use crate::replay::decode::study::Study;
use crate::replay::shared::{CaptureStart, Sample, Wiring, E};
use crate::sim::module::line::PINS;
use crate::sim::{Line, Simulator};

pub struct Player {
    wiring: Wiring,
    finders: [PulseFinder; 2],
    /// How many more of each enable's pulses are to be kept from the display.
    withheld: [usize; 2],
    started: bool,
}

impl Player {
    /// The host's boot is withheld, and so is half a byte whose other half came before the capture.
    pub fn new(study: &Study, start: CaptureStart) -> Self {
        let running = start == CaptureStart::Running;
        Self {
            wiring: study.wiring,
            finders: Default::default(),
            withheld: study
                .readings
                .map(|it| usize::from(it.boots) + usize::from(running && it.begins_mid_byte)),
            started: false,
        }
    }

    /// For each enable, returns the pulse that ends in this sample.
    pub fn play<'a>(
        &mut self,
        sample: &Sample,
        displays: impl IntoIterator<Item = &'a Simulator>,
    ) -> [Option<Pulse>; 2] {
        let mut levels: [_; PINS.len()] =
            core::array::from_fn(|pin| (Line::ALL[pin], level(sample, &self.wiring, pin)));
        let ended = [0, 1].map(|enable| {
            let (finder, withheld) = (&mut self.finders[enable], &mut self.withheld[enable]);
            let pulse = finder.see(sample, self.wiring.0[E + enable]?);
            let passed = *withheld == 0;
            levels[E + enable].1 = finder.is_high() && passed;
            *withheld -= usize::from(pulse.is_some() && !passed);
            pulse.filter(|_| passed)
        });
        let started = core::mem::replace(&mut self.started, true);
        for display in displays {
            if started {
                display.set_lines(sample.time_ns, &levels);
            } else {
                display.preset_lines(&levels);
            }
        }
        ended
    }
}
