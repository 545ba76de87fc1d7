//! The simulated displays that a capture is played through, side by side.

use std::vec::Vec;

use super::outcome::Outcome;
use crate::replay::decode::listing::Listing;
use crate::replay::shared::{CaptureStart, Replay};
use crate::sim::panel::SECOND_LINE;
use crate::sim::{Panel, Simulator, Transfer, Violation};

/// The slowest and fastest oscillators of good controllers.
const OSCILLATOR_KHZ: (u32, u32) = (190, 350);
/// The same spread about the 380 kHz of an ST7032 or ST7036.
const SITRONIX_OSCILLATOR_KHZ: (u32, u32) = (268, 493);

/// The display as the capture finds it.
#[derive(Clone, Copy)]
pub struct Beginning {
    pub panel: Panel,
    pub start: CaptureStart,
    /// The bus that a running display has been set to.
    pub four_bit: bool,
    pub period_ns: u64,
}

impl Beginning {
    fn display(&self, panel: Panel) -> Simulator {
        let display = match self.start {
            CaptureStart::Cold => Simulator::new(panel),
            _ => Simulator::unknown(panel),
        };
        display.set_sample_period_ns(self.period_ns);
        let mut module = display.module();
        module.knows_drivers = false;
        if self.start == CaptureStart::Running {
            for interface in &mut module.interfaces {
                let state = &mut interface.controller.state;
                (state.four_bit, state.display_on) = (self.four_bit, true);
                state.two_lines = panel.size().1 > 1 || panel.split;
                state.more_lines = panel.line_stride != SECOND_LINE;
                if panel.chip.has_follower() {
                    (state.follower, state.booster, state.contrast) = (Some(0), true, 1);
                }
            }
        }
        drop(module);
        display
    }

    /// A display that loses no write, and so shows what the host meant.
    pub fn never_busy(&self) -> Simulator {
        let instant = self.panel.with_clear_time_us(0).with_instruction_time_us(0);
        self.display(instant.with_power_on_time_ms(0).with_wake_up_times_us(0, 0))
    }
}

pub struct Displays {
    pub judged: Simulator,
    never_busy: Simulator,
    /// The display with the slowest oscillator. This is `None` if the user gave the oscillator, and
    /// once the host has read the busy flag.
    slowest: Option<Simulator>,
    outcome: Outcome,
}

impl Displays {
    /// `narrow` is whether the capture lacks D0 to D3.
    pub fn new(replay: &Replay, beginning: Beginning, narrow: bool) -> Self {
        let at = |khz| beginning.display(beginning.panel.with_oscillator_khz(khz));
        let chip = beginning.panel.chip;
        let (slowest_khz, fastest_khz) = if chip.has_follower() {
            SITRONIX_OSCILLATOR_KHZ
        } else {
            OSCILLATOR_KHZ
        };
        let judged = at(replay.oscillator_khz.unwrap_or(fastest_khz));
        let mut outcome = Outcome::new(judged.glass(), beginning.period_ns);
        outcome.slowest_khz = slowest_khz;
        if replay.listing {
            outcome.listing = Listing::new(chip, narrow, judged.state().is_four_bit());
        }
        let unknown = replay.oscillator_khz.is_none();
        Self {
            judged,
            never_busy: beginning.never_busy(),
            slowest: unknown.then(|| at(slowest_khz)),
            outcome,
        }
    }

    pub fn each(&self) -> impl Iterator<Item = &Simulator> {
        [&self.judged, &self.never_busy]
            .into_iter()
            .chain(&self.slowest)
    }

    /// Moves what the displays have recorded into the outcome, so that memory stays bounded.
    /// Returns what the judged one executed.
    pub fn collect(&mut self) -> Vec<Transfer> {
        let on_slowest = self.slowest.as_ref().map(drain).unwrap_or_default();
        self.outcome.add(self.judged.take_violations(), &on_slowest);
        self.outcome.listing.extend(self.never_busy.take_log());
        self.never_busy.take_violations();
        let done = self.judged.take_log();
        // From here on the host follows the recorded controller, and would follow a slower one too.
        if done.iter().any(|it| it.is_read() && !it.is_data()) {
            self.slowest = None;
        }
        done
    }

    pub fn finish(mut self) -> Outcome {
        self.outcome.glass = self.judged.glass();
        self.outcome.intended = self.never_busy.glass();
        self.outcome
    }
}

/// Empties the display's records, and returns the violations.
pub fn drain(display: &Simulator) -> Vec<Violation> {
    display.take_log();
    display.take_violations()
}
