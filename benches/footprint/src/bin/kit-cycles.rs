//! As `kit-erased`, with a delay that counts cycles, and told that the display runs at 270 kHz.
#![no_std]
#![no_main]

use embedded_hal::delay::DelayNs;
use footprint::{entry, finish, gpio_board, time_erased_flush};
use hd44780_kit::Module;

const MODULE: Module = Module::JHD615.with_oscillator_khz(270);
const CYCLES_PER_US: u32 = 125;
const NS_PER_CYCLE: u32 = 8;

struct Cycles;

impl Cycles {
    fn spin(cycles: u32) {
        // SAFETY: The loop touches no memory, and only its own register. A pass takes three cycles.
        unsafe { core::arch::asm!("2: subs {0}, #3", "bhi 2b", inout(reg) cycles => _) };
    }
}

impl DelayNs for Cycles {
    fn delay_ns(&mut self, ns: u32) {
        Self::spin(ns.div_ceil(NS_PER_CYCLE));
    }

    fn delay_us(&mut self, us: u32) {
        Self::spin(us * CYCLES_PER_US);
    }
}

#[entry]
fn main() -> ! {
    let (lines, _, marker) = gpio_board();
    finish(time_erased_flush(lines, Cycles, MODULE, marker))
}
