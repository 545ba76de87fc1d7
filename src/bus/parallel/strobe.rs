//! The display on GPIO pins: the waveforms.

use super::lines::Lines;
use super::optional::MaybeBacklight;
use super::{Parallel, Pins};
use crate::bus::{Pause, Progress, Run};
use crate::instruction::{Register, Status};
use crate::module::Wait;
use embedded_hal::delay::DelayNs;

/// This many looks at the busy flag follow each other at once, which covers an ordinary instruction.
const EAGER_LOOKS: u8 = 32;
/// Later looks are spaced by their number times this fraction of a clear. All 256 then take about
/// eight clears, and the timeout comes soon even if the delay rounds up a long way.
const BACK_OFF_DIVISOR: u32 = 4096;

/// What RS and R/W are set for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Access {
    register: Register,
    reading: bool,
}

impl<const LINES: u8, RS, EN, DATA, RW, BL, EN2, E> Parallel<LINES, RS, EN, DATA, RW, BL, EN2>
where
    Pins<RS, EN, DATA, RW, BL, EN2>: Lines<LINES, Error = E>,
{
    /// Writes the run, and waits after each byte. If other code may run during the waits, or the
    /// busy flag paces them, it writes only one byte and leaves the wait to the caller.
    pub(super) fn write_run(
        &mut self,
        run: &Run<'_>,
        delay: &mut impl DelayNs,
    ) -> Result<Progress, E> {
        if let Some(later) = self.wait_if_busy(run, delay)? {
            return Ok(later);
        }
        let pace = run.pace();
        let setup = Pause::new(pace.setup_ns(), pace);
        if self.select(run.register(), false, run)? {
            setup.block(delay);
        }

        let high = Pause::new(pace.high_ns(), pace);
        let low = Pause::new(pace.low_ns(), pace);
        let execution = Pause::new(run.after_strobe_ns(), pace);
        // If the caller waits, the hold time is part of that wait, and so is the next byte's start.
        let strobes_ns = low.least_ns(pace) + setup.least_ns(pace) + high.least_ns(pace);
        for &byte in run.bytes() {
            self.write_byte(byte, (high, low), run, delay)?;
            if run.is_interleaved {
                // The hold time must pass before anyone else can move the lines.
                low.block(delay);
            }
            if self.uses_busy_flag(run) {
                return Ok(Progress::new(1, pace.first_look_ns()));
            }
            if run.is_interleaved {
                let wait_ns = run.exact_ns().saturating_sub(strobes_ns);
                return Ok(Progress::new(1, pace.with_margin(wait_ns)));
            }
            execution.block(delay);
        }
        Ok(Progress::new(run.bytes().len() as u8, 0))
    }

    fn write_byte(
        &mut self,
        byte: u8,
        (high, low): (Pause, Pause),
        run: &Run<'_>,
        delay: &mut impl DelayNs,
    ) -> Result<(), E> {
        let mut word = byte >> (8 - LINES);
        let mut is_last = LINES == 8 || run.is_single_strobe();
        loop {
            self.pins.write_data(word)?;
            self.pins.set_enable(run.controller(), true)?;
            high.block(delay);
            self.pins.set_enable(run.controller(), false)?;
            if is_last {
                return Ok(());
            }
            low.block(delay);
            (word, is_last) = (byte & 0x0F, true);
        }
    }

    /// Sets RS and R/W, unless they are set already. Returns whether they need time to settle.
    fn select(&mut self, register: Register, reading: bool, run: &Run<'_>) -> Result<bool, E> {
        let access = Some(Access { register, reading });
        let is_new = self.selected != access || run.lines_may_have_moved();
        if is_new {
            self.selected = access;
            self.pins.set_reading(reading)?;
            self.pins.set_rs(register == Register::Data)?;
        }
        Ok(is_new)
    }

    pub(super) fn read_run(
        &mut self,
        run: &Run<'_>,
        delay: &mut impl DelayNs,
    ) -> Result<Progress, E> {
        if let Some(later) = self.wait_if_busy(run, delay)? {
            return Ok(later);
        }
        // Unlike a write, a read starts when E rises. And the address counter moves up to 8 µs
        // after the busy flag clears, which is under a quarter of an instruction at any oscillator.
        let pace = run.pace();
        let mut lead_ns = pace.high_ns() + pace.exact_ns(Wait::Instruction) / 4;
        // Some controllers' flag cannot be trusted for longer than an instruction takes.
        if !self.uses_busy_flag(run) && run.register() == Register::Instruction {
            lead_ns = lead_ns.max(pace.first_look_ns());
        }
        Pause::block_for(lead_ns, pace, delay);
        let byte = self.read_byte(run.register(), run, delay)?;
        self.end_reading()?;
        Ok(Progress::new(1, run.execution_ns().max(pace.first_look_ns())).with_byte(byte))
    }

    fn read_byte(
        &mut self,
        register: Register,
        run: &Run<'_>,
        delay: &mut impl DelayNs,
    ) -> Result<u8, E> {
        if self.select(register, true, run)? {
            Pause::block_for(run.pace().setup_ns(), run.pace(), delay);
        }
        let first = self.read_word(run, delay)?;
        if LINES == 8 {
            return Ok(first);
        }
        Ok(first << 4 | self.read_word(run, delay)? & 0x0F)
    }

    fn read_word(&mut self, run: &Run<'_>, delay: &mut impl DelayNs) -> Result<u8, E> {
        let pace = run.pace();
        self.pins.set_enable(run.controller(), true)?;
        Pause::block_for(pace.high_ns(), pace, delay);
        let word = self.pins.read_data()?;
        self.pins.set_enable(run.controller(), false)?;
        Pause::block_for(pace.low_ns(), pace, delay);
        Ok(word)
    }

    /// Takes the data lines back. Whoever shares them expects them to be outputs.
    fn end_reading(&mut self) -> Result<(), E> {
        self.selected = None;
        self.pins.set_reading(false)
    }

    fn uses_busy_flag(&self, run: &Run<'_>) -> bool {
        self.pins.uses_busy_flag() && run.allows_busy_flag()
    }

    /// Under busy-flag pacing, looks at the flag. If it is set, says when to look again.
    fn wait_if_busy(
        &mut self,
        run: &Run<'_>,
        delay: &mut impl DelayNs,
    ) -> Result<Option<Progress>, E> {
        if !self.uses_busy_flag(run) {
            return Ok(None);
        }
        let pace = run.pace();
        if Status::from(self.read_byte(Register::Instruction, run, delay)?).is_busy() {
            self.end_reading()?;
            let spacing_ns = pace.exact_ns(Wait::Clear) / BACK_OFF_DIVISOR;
            let wait_ns = match run.attempt() {
                ..EAGER_LOOKS => 0,
                looks => pace.with_margin(spacing_ns * u32::from(looks)),
            };
            return Ok(Some(Progress::new(0, wait_ns)));
        }
        if let Some(ns) = pace.after_busy_ns() {
            Pause::block_for(ns, pace, delay);
        }
        Ok(None)
    }

    /// Puts E low, and sets the backlight as selected, or off if the display is not to be `powered`.
    pub(super) fn lower_enable(&mut self, powered: bool) -> Result<(), E> {
        self.selected = None;
        for controller in 0..<Pins<RS, EN, DATA, RW, BL, EN2>>::CONTROLLERS {
            self.pins.set_enable(controller, false)?;
        }
        self.pins.backlight().apply(powered)
    }

    /// Puts E low, and in a second call, after the hold time, everything else.
    pub(super) fn lower_all(&mut self, run: &Run<'_>) -> Result<Progress, E> {
        if run.is_new() {
            self.lower_enable(false)?;
            return Ok(Progress::new(0, run.pace().low_ns()));
        }
        self.pins.set_reading(false)?;
        self.pins.set_rs(false)?;
        self.pins.write_data(0)?;
        Ok(Progress::new(1, 0))
    }
}
