//! Watching the pins as they are played, for causes of a wrong screen that break no timing rule.

use std::{format, string::String, vec::Vec};

use super::findings::{Findings, TAKEN_AS_RUNNING};
use super::step::StepWatch;
use super::stuck::{Activity, CHECK_THE_WIRE};
use super::wake_up::WakeUpWatch;
use crate::replay::decode::strobe::{Pulse, Strobe};
use crate::replay::decode::study::Study;
use crate::replay::play::displays::Beginning;
use crate::replay::shared::{samples_in, CaptureStart, Sample, D4, E, RS};
use crate::sim::module::line::PINS;
use crate::sim::record::violation::Span;
use crate::sim::{Simulator, Transfer};

const DISPLAY_CONTROL: core::ops::RangeInclusive<u8> = 0x08..=0x0F;
/// A capture with no more pulses than this has not got through a start-up.
const FEW_PULSES: u64 = 8;

pub struct Observer<'a> {
    study: &'a Study,
    beginning: Beginning,
    /// The start as the user gave it.
    given: CaptureStart,
    /// Whether the pins were sampled, and not worked out from I²C.
    probed: bool,
    activity: Activity,
    steps: [StepWatch; 2],
    wake_ups: [WakeUpWatch; 2],
    /// The pins that were x or z at the end of a write.
    undefined: [bool; E],
    /// Whether E and E2 have each pulsed.
    has_pulsed: [bool; 2],
    pulses: u64,
    /// Those that were only just seen.
    marginal_pulses: u64,
    wrote: bool,
    display_controlled: bool,
}

impl<'a> Observer<'a> {
    pub fn new(study: &'a Study, beginning: Beginning, given: CaptureStart, probed: bool) -> Self {
        Self {
            study,
            beginning,
            given,
            probed,
            activity: Activity::new(),
            steps: study
                .readings
                .map(|it| StepWatch::new(beginning.period_ns, it.start_up.is_some())),
            wake_ups: [(); 2].map(|()| WakeUpWatch::new(&beginning, given)),
            undefined: Default::default(),
            has_pulsed: [false; 2],
            pulses: 0,
            marginal_pulses: 0,
            wrote: false,
            display_controlled: beginning.start == CaptureStart::Running,
        }
    }

    pub fn see(&mut self, sample: &Sample, ended: [Option<Pulse>; 2], done: &[Transfer]) {
        for (enable, pulse) in ended.iter().enumerate() {
            pulse.iter().for_each(|pulse| self.see_pulse(enable, pulse));
        }
        // What the pins do while the host boots says nothing of the wiring.
        if self.pulses > 0 {
            self.see_levels(sample);
        }
        self.display_controlled |= done.iter().any(|transfer| {
            !transfer.is_data() && !transfer.is_read() && DISPLAY_CONTROL.contains(&transfer.byte())
        });
    }

    fn see_levels(&mut self, sample: &Sample) {
        for (pin, channel) in self.study.wiring.wired().take_while(|&(pin, _)| pin <= RS) {
            if let Some(high) = sample.level(channel) {
                self.activity.see_level(pin, high);
            }
        }
    }

    fn see_pulse(&mut self, enable: usize, pulse: &Pulse) {
        let (wiring, reading) = (&self.study.wiring, &self.study.readings[enable]);
        let strobe = Strobe::new(pulse, wiring);
        self.see_levels(&pulse.held);
        self.has_pulsed[enable] = true;
        self.pulses += 1;
        // Two pulses merge into one when the gap between them is missed.
        let samples = samples_in(strobe.width_ns, self.beginning.period_ns);
        self.marginal_pulses += u64::from(samples <= 1 + u64::from(pulse.disturbed));
        if !strobe.read {
            self.wrote = true;
            self.activity.see_write(&strobe, reading.four_bit);
            let first = if reading.four_bit { D4 } else { 0 };
            for (pin, channel) in wiring.only(first..E).wired() {
                self.undefined[pin] |= pulse.held.level(channel).is_none();
            }
        }
        self.wake_ups[enable].see(&strobe);
        let in_step = reading.start_up.is_some() || self.beginning.start == CaptureStart::Running;
        if reading.four_bit && in_step && Some(strobe.time_ns) > reading.bytes_after_ns {
            self.steps[enable].see(strobe);
        }
    }

    /// A pulse shorter than a sample is recorded as one sample wide, or not at all.
    fn may_have_missed_pulses(&self) -> bool {
        self.probed
            && self.beginning.period_ns > self.beginning.panel.ac.e_high_ns
            && 5 * self.marginal_pulses >= 4 * self.pulses
    }

    fn missed_pulses(&self) -> String {
        let (period, shortest) = (self.beginning.period_ns, self.beginning.panel.ac.e_high_ns);
        format!(
            "pulses may have been missed: the samples are {} apart, and a pulse of E may last as \
             little as {}",
            Span(period),
            Span(shortest)
        )
    }

    fn silence(&self) -> String {
        if self.pulses > 0 {
            return "R/W is high at every pulse, so nothing is written. Tie R/W to ground, or \
                check its wire."
                .into();
        }
        let fault = "E never pulses. Check its wire, that the firmware runs and drives the right \
            pin, and that the probe is on it.";
        if self.may_have_missed_pulses() {
            return format!(
                "{fault} Also sample faster, since {}.",
                self.missed_pulses()
            );
        }
        fault.into()
    }

    /// The enable of a display with two, if only the other one pulses.
    fn silent_enable(&self) -> Option<&'static str> {
        let has_two = self.beginning.panel.controllers() > 1;
        let silent = self.has_pulsed.iter().position(|&it| has_two && !it)?;
        Some(PINS[E + silent])
    }

    /// Adds the faults. One in the wiring hides the others, which are likely to follow from it.
    pub fn diagnose(&mut self, findings: &mut Findings, display: &Simulator, end_ns: u64) {
        if !self.wrote {
            return findings.faults.push(self.silence());
        }
        if let Some(name) = self.silent_enable() {
            // A start-up goes to both halves, but a running display may need only one updated.
            if self.study.readings.iter().any(|it| it.start_up.is_some()) {
                let fault = format!("{name} never pulses, so half of the display gets nothing.");
                return findings.faults.push(format!("{fault} {CHECK_THE_WIRE}"));
            }
            findings.notes.push(format!("{name} never pulses"));
        }
        let (stuck, idle) = self.activity.verdict(self.study);
        let steps = self.steps.iter_mut().zip(&PINS[E..]);
        let slips: Vec<_> = steps
            .filter_map(|(it, name)| it.verdict(name, end_ns))
            .collect();
        let (reading, absent) = (self.study.reading(), self.absent_lines());
        let garbled =
            reading.oddities.senseless > 0 || !reading.is_convincing() || !slips.is_empty();
        let too_wide = self.study.lacks_lower_lines() && !absent.is_empty();
        let coarse = self.may_have_missed_pulses();
        if !stuck.is_empty() && !too_wide && self.pulses > FEW_PULSES {
            findings.faults.splice(..0, stuck);
            return;
        }
        if coarse && garbled {
            findings.doubtful = true;
            findings.faults = Vec::from([format!(
                "The sample rate is too low to judge by, and {}. Record again at 4 MHz or more \
                 before suspecting the firmware.",
                self.missed_pulses()
            )]);
            return;
        }
        if too_wide && self.pulses > FEW_PULSES {
            return findings.faults.push(format!(
                "The firmware sets up an 8-bit bus, but the capture lacks {absent}. Record those \
                 lines too or, if they are not wired, have the firmware use four."
            ));
        }
        findings.coarse = coarse;
        findings.order_is_unchecked = self.probed && reading.start_up.is_none();
        findings.facts.extend(idle);
        findings.facts.extend(coarse.then(|| self.missed_pulses()));
        findings
            .faults
            .extend(self.wake_ups.iter().find_map(WakeUpWatch::fault));
        findings
            .notes
            .extend(self.wake_ups.iter().find_map(WakeUpWatch::note));
        findings
            .notes
            .extend(self.notes(display, !slips.is_empty()));
        findings.faults.extend(slips);
    }

    fn absent_lines(&self) -> String {
        names((0..D4).filter(|&pin| !self.study.wiring.has(pin)))
    }

    fn notes(&self, display: &Simulator, slipped: bool) -> Vec<String> {
        let mut notes = Vec::new();
        let undefined = names((0..E).filter(|&pin| self.undefined[pin]));
        if !undefined.is_empty() {
            notes.push(format!("x or z during a write: {undefined}"));
        }
        let running = self.beginning.start == CaptureStart::Running;
        if running && self.study.readings.iter().any(|it| it.begins_mid_byte) {
            notes.push(
                "the capture starts between two nibbles, so it was read in the other phase, \
                 without its first strobe"
                    .into(),
            );
        }
        if running && self.given == CaptureStart::Unknown {
            notes.push(TAKEN_AS_RUNNING.into());
        }
        // The state of a display that is out of step says nothing of what the firmware meant.
        if slipped {
            return notes;
        }
        let (state, absent) = (display.state(), self.absent_lines());
        if !state.is_four_bit() && !absent.is_empty() {
            notes.push(format!(
                "the controller ends in 8-bit mode, but the capture lacks {absent}"
            ));
        }
        if !self.display_controlled {
            notes.push("the display is never switched on".into());
        }
        if state.lines() == 1 && display.panel().size().1 > 1 && self.display_controlled {
            notes.push("the controller is in one-line mode, so some rows are not driven".into());
        }
        if state.half_byte().is_some() {
            notes.push("the capture ends half-way through a byte".into());
        }
        notes
    }
}

fn names(pins: impl Iterator<Item = usize>) -> String {
    pins.map(|pin| PINS[pin]).collect::<Vec<_>>().join(", ")
}
