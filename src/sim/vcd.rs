//! A simulator's trace as VCD.

use std::{io, vec::Vec};

use vcd::{TimescaleUnit, Writer};

use super::module::line::PINS;
use crate::sim::{Line, Simulator};

impl Simulator {
    /// Writes the [recorded](Self::record_trace) trace as VCD, for PulseView, GTKWave or
    /// [`Replay`](crate::sim::Replay). D0 to D3, R/W, E2 and the backlight are left out if unused.
    ///
    /// # Errors
    ///
    /// The writer's own, or [`InvalidInput`](io::ErrorKind::InvalidInput) if no trace is recorded.
    pub fn write_vcd(&self, out: impl io::Write) -> io::Result<()> {
        let trace = self.trace();
        if trace.is_empty() {
            let advice = "there is no trace: call record_trace first";
            return Err(io::Error::new(io::ErrorKind::InvalidInput, advice));
        }
        let ever = |lines: &[Line], high| {
            trace
                .iter()
                .any(|edge| lines.contains(&edge.line()) && edge.is_high() == high)
        };
        let lower_data = [Line::D0, Line::D1, Line::D2, Line::D3];
        let used = |line: Line| match line {
            Line::Rw | Line::Backlight => ever(&[line], true),
            Line::E2 => self.panel().controllers() > 1,
            _ => !lower_data.contains(&line) || ever(&lower_data, false),
        };

        let mut vcd = Writer::new(io::BufWriter::new(out));
        vcd.version(env!("CARGO_PKG_NAME"))?;
        vcd.timescale(1, TimescaleUnit::NS)?;
        vcd.add_module("lcd")?;
        let mut codes = Vec::new();
        for (&line, name) in Line::ALL.iter().zip(PINS.into_iter().chain(["BACKLIGHT"])) {
            codes.push(used(line).then(|| vcd.add_wire(1, name)).transpose()?);
        }
        vcd.upscope()?;
        vcd.enddefinitions()?;

        let mut written_ns = None;
        for edge in &trace {
            let Some(&Some(code)) = codes.get(edge.line() as usize) else {
                continue;
            };
            if written_ns.replace(edge.time_ns()) != Some(edge.time_ns()) {
                vcd.timestamp(edge.time_ns())?;
            }
            vcd.change_scalar(code, edge.is_high())?;
        }
        if written_ns != Some(self.now_ns()) {
            vcd.timestamp(self.now_ns())?;
        }
        vcd.flush()
    }
}
