//! One controller behind its pins: pairs nibbles, executes bytes, and is busy meanwhile.

mod addressing;
mod effect;
mod execute;
mod flip;
pub(super) mod interface;
mod oled;
mod relatives;
pub(super) mod start;
pub(super) mod state;
mod table;

pub(crate) use oled::{is_oled_setting, ENTER_OLED_TABLE, LEAVE_OLED_TABLE};

use crate::sim::clock::{NS_PER_MS, NS_PER_US};
use crate::sim::fault::noise::Noise;
use crate::sim::panel::limits::{ADDRESS_LAG_HALF_PERIODS, FOLLOWER_SETTLING_MS};
use crate::sim::panel::{Chip, Panel};
use crate::sim::record::violation::{Detail, ViolationKind as Kind};
use crate::sim::record::Judge;
use effect::Effect;
use state::State;

const BUSY_FLAG: u8 = 0x80;
/// The wake-up's three strobes and its function set.
const WAKE_UP_STEPS: usize = 4;
/// What each of those strobes has on D7-D4.
const WAKE_UP_NIBBLE: u8 = 3;
const WS0010_RESYNC_STROBES: u8 = 5;

#[derive(Clone, Copy, Debug)]
struct Busy {
    since_ns: u64,
    for_ns: u64,
    /// What a write within it is reported as.
    kind: Kind,
}

#[derive(Debug)]
pub(crate) struct Controller {
    pub state: State,
    busy: Option<Busy>,
    /// The RS of the pending half byte, if the host wrote it.
    half_byte_rs: Option<bool>,
    /// The steps of the wake-up that have come since power-on, until it is over.
    waking: Option<usize>,
    polled: bool,
    readable: bool,
    /// What the address counter reads as, and until when, after a data transfer.
    lagging: Option<(u8, u64)>,
    zero_strobes: u8,
}

impl Controller {
    pub fn running(state: State) -> Self {
        Self {
            state,
            busy: None,
            half_byte_rs: None,
            waking: None,
            polled: false,
            readable: false,
            lagging: None,
            zero_strobes: 0,
        }
    }

    pub fn powered_at(now_ns: u64, panel: &Panel, noise: &mut Noise) -> Self {
        let mut controller = Self::running(State::reset(panel.chip));
        noise.fill(&mut controller.state.cgram);
        controller.waking = panel.chip.wakes_slowly().then_some(0);
        controller.occupy(now_ns, panel.power_on_ns, Kind::WriteDuringPowerOn);
        controller
    }

    pub fn ready_at_ns(&self) -> u64 {
        self.busy
            .map_or(0, |busy| busy.since_ns.saturating_add(busy.for_ns))
    }

    pub fn is_powering_up(&self, now_ns: u64) -> bool {
        self.busy
            .is_some_and(|busy| busy.kind == Kind::WriteDuringPowerOn)
            && now_ns < self.ready_at_ns()
    }

    fn occupy(&mut self, since_ns: u64, for_ns: u64, kind: Kind) {
        self.busy = Some(Busy {
            since_ns,
            for_ns,
            kind,
        });
        self.polled = false;
    }

    fn refuses(&self, read: bool, judge: &mut Judge) -> bool {
        self.busy.is_some_and(|busy| {
            let kind = if read { Kind::ReadWhileBusy } else { busy.kind };
            judge.too_soon(kind, Some(busy.since_ns), busy.for_ns)
        })
    }

    fn check_rest(&mut self, panel: &Panel, judge: &mut Judge) {
        if core::mem::take(&mut self.polled) && panel.rests_after_busy_flag {
            let cleared_ns = self.busy.map(|_| self.ready_at_ns());
            judge.too_soon(Kind::BusyFlagRest, cleared_ns, panel.half_periods_ns(1));
        }
    }

    /// E fell with R/W low. Returns whether a byte was executed.
    pub fn write_strobe(&mut self, rs: bool, lines: u8, panel: &Panel, judge: &mut Judge) -> bool {
        if self.refuses(false, judge) {
            return false;
        }
        self.check_rest(panel, judge);
        let nibble = lines >> 4;
        if panel.chip == Chip::Ws0010 && self.resynchronises(!rs && nibble == 0) {
            return false;
        }
        if !self.state.four_bit {
            self.execute(rs, lines, true, panel, judge);
        } else if let Some(upper) = self.state.half_byte.take() {
            let meant = self.half_byte_rs == Some(rs);
            self.execute(rs, (upper << 4) | nibble, meant, panel, judge);
        } else {
            self.state.half_byte = Some(nibble);
            self.half_byte_rs = judge.host_at_fault.then_some(rs);
            // The wake-up's waits follow its strobes, even one that is taken as half a byte.
            if !rs && nibble == WAKE_UP_NIBBLE {
                if let Some(wait_ns) = self.count_wake_up_step(false, panel) {
                    self.occupy(judge.now_ns, wait_ns, Kind::WakeUpWait);
                }
            }
            return false;
        }
        true
    }

    /// A WS0010 in 4-bit mode takes a run of zero strobes as an order to go back to 8-bit mode.
    fn resynchronises(&mut self, zero: bool) -> bool {
        let counts = zero && self.state.four_bit;
        self.zero_strobes = if counts { self.zero_strobes + 1 } else { 0 };
        let complete = self.zero_strobes == WS0010_RESYNC_STROBES;
        if complete {
            (self.state.four_bit, self.state.half_byte) = (false, None);
            self.zero_strobes = 0;
        }
        complete
    }

    /// A whole byte arrived, whatever the interface's width. Returns whether it was executed.
    pub fn write_byte(&mut self, rs: bool, byte: u8, panel: &Panel, judge: &mut Judge) -> bool {
        let accepted = !self.refuses(false, judge);
        if accepted {
            self.execute(rs, byte, true, panel, judge);
        }
        accepted
    }

    /// `meant` is false for a byte made of halves that the host never sent as one.
    fn execute(&mut self, rs: bool, byte: u8, meant: bool, panel: &Panel, judge: &mut Judge) {
        judge.log(rs, false, byte);
        if rs {
            self.begin_data(panel, judge.now_ns);
            self.state.write_data(byte);
            self.readable = false;
            return;
        }
        let was_four_bit = self.state.four_bit;
        let effect = self.state.execute(byte, panel);
        if let (Effect::UndefinedAddress(address), true) = (effect, meant) {
            judge.report(Kind::UndefinedAddress, Detail::Address(address));
        }
        self.readable = matches!(effect, Effect::Addressed | Effect::UndefinedAddress(_));
        self.lagging = None;
        judge.records.clears += u64::from(effect == Effect::Cleared);
        let (mut for_ns, mut kind) = match effect {
            Effect::Cleared | Effect::Homed => (panel.clear_ns(), Kind::WriteWhileBusy),
            Effect::FollowerStarted => (FOLLOWER_SETTLING_MS * NS_PER_MS, Kind::WakeUpWait),
            Effect::TextModeSelected if panel.text_mode_wait_ns > panel.instruction_ns() => {
                (panel.text_mode_wait_ns, Kind::WakeUpWait)
            }
            _ => (panel.instruction_ns(), Kind::WriteWhileBusy),
        };
        let narrowed = self.state.four_bit && !was_four_bit;
        if let Some(wait_ns) = self.count_wake_up_step(narrowed, panel) {
            (for_ns, kind) = (for_ns.max(wait_ns), Kind::WakeUpWait);
        }
        self.occupy(judge.now_ns, for_ns, kind);
    }

    /// Returns the wait that must follow this step, if the wake-up has one there.
    fn count_wake_up_step(&mut self, narrowed: bool, panel: &Panel) -> Option<u64> {
        let done = self.waking?;
        // The lone strobe that selects 4 bits comes before the function set proper.
        self.waking = (done + 1 < WAKE_UP_STEPS || narrowed).then_some(done + 1);
        let wait_us = panel.wake_up_us.get(done)?;
        Some(u64::from(*wait_us) * NS_PER_US)
    }

    fn begin_data(&mut self, panel: &Panel, now_ns: u64) {
        self.occupy(now_ns, panel.data_ns(), Kind::WriteWhileBusy);
        let lag_ns = panel.half_periods_ns(ADDRESS_LAG_HALF_PERIODS);
        self.lagging = Some((
            self.state.address,
            self.ready_at_ns().saturating_add(lag_ns),
        ));
    }

    /// E rose with R/W high. Returns whether the controller heeds the strobe.
    pub fn begin_read(&mut self, rs: bool, panel: &Panel, judge: &mut Judge) -> bool {
        if self.state.half_byte.is_some() {
            return true;
        }
        if !rs {
            self.polled = true;
            if self.waking.is_some() {
                judge.report(Kind::BusyFlagTooEarly, Detail::None);
            } else {
                let since_ns = self.busy.map(|busy| busy.since_ns);
                judge.too_soon(Kind::BusyFlagTooEarly, since_ns, panel.busy_flag_wait_ns);
            }
        } else if self.refuses(true, judge) {
            return false;
        } else if !self.readable {
            judge.report(Kind::InvalidRead, Detail::None);
        }
        true
    }

    /// What it puts on D7-D0 during a read. Garbage is the complement of the truth, so that it
    /// can never pass for it.
    pub fn output(&mut self, rs: bool, now_ns: u64) -> u8 {
        let busy = now_ns < self.ready_at_ns();
        let byte = if rs {
            let stored = *self.state.addressed();
            if self.readable && !busy {
                stored
            } else {
                !stored
            }
        } else {
            let lagging = self.lagging.filter(|&(_, until_ns)| now_ns < until_ns);
            let address = lagging.map_or(self.state.address, |(address, _)| address);
            address | if busy { BUSY_FLAG } else { 0 }
        };
        if self.state.half_byte.is_some() {
            byte << 4
        } else {
            byte
        }
    }

    /// E fell with R/W high.
    pub fn end_read(&mut self, rs: bool, panel: &Panel, judge: &mut Judge) {
        let mut byte = self.output(rs, judge.now_ns);
        self.zero_strobes = 0;
        if rs {
            self.check_rest(panel, judge);
        }
        if self.state.four_bit {
            let Some(upper) = self.state.half_byte.take() else {
                (self.state.half_byte, self.half_byte_rs) = (Some(byte >> 4), None);
                return;
            };
            byte = (upper << 4) | (byte >> 4);
        }
        judge.log(rs, true, byte);
        if rs {
            self.begin_data(panel, judge.now_ns);
            self.state.step(self.state.increment);
            self.readable = true;
        }
    }
}
