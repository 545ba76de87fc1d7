//! The SGM31323: three current sinks, for red, green and blue. It cannot be read.

use super::{dim, pairs::Expects, LedDriver, FULL};
use crate::sim::clock::NS_PER_US;
use crate::sim::fault::noise::Noise;
use crate::sim::record::{violation::ViolationKind, Judge};

const CONTROL: u8 = 0x00;
const MODES: u8 = 0x04;
const RED: u8 = 0x06;
const BLUE: u8 = 0x08;

/// The low bits of CONTROL.
const RESET: u8 = 0b111;
const RESET_NS: u64 = 200 * NS_PER_US;
/// A lamp's two bits in MODES.
const ALWAYS_ON: u8 = 0b01;
const FULL_CURRENT: u8 = 0xBF;

#[derive(Debug, Default)]
pub(super) struct Sgm31323 {
    modes: u8,
    currents: [u8; 3],
    expects: Expects,
    reset_at_ns: Option<u64>,
}

impl Sgm31323 {
    fn store(&mut self, register: u8, value: u8, judge: &mut Judge) {
        if judge.too_soon(ViolationKind::WakeUpWait, self.reset_at_ns, RESET_NS) {
            return;
        }
        match register {
            CONTROL if value & RESET == RESET => {
                self.reset();
                self.reset_at_ns = Some(judge.now_ns);
            }
            MODES => self.modes = value,
            RED..=BLUE => self.currents[usize::from(register - RED)] = value,
            _ => {}
        }
    }
}

impl LedDriver for Sgm31323 {
    fn reset(&mut self) {
        *self = Self::default();
    }

    fn scramble(&mut self, noise: &mut Noise) {
        self.modes = noise.byte();
        noise.fill(&mut self.currents);
    }

    fn start(&mut self, read: bool) -> bool {
        self.expects = Expects::Register;
        !read
    }

    fn write(&mut self, byte: u8, judge: &mut Judge) -> bool {
        if let Some(register) = self.expects.take(byte) {
            self.store(register, byte, judge);
        }
        true
    }

    fn levels(&self) -> [u8; 3] {
        let steps = |current: u8| u16::from(current.min(FULL_CURRENT)) + 1;
        core::array::from_fn(|lamp| match self.modes >> (2 * lamp) & 0b11 {
            ALWAYS_ON => dim(FULL, steps(self.currents[lamp]), steps(FULL_CURRENT)),
            _ => 0,
        })
    }
}
