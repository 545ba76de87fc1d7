//! The small driver on a simulated display of the slowest kind.

use hd44780_kit::bus::Parallel4;
use hd44780_kit::sim::{self, Delay, Pin, Simulator};
use hd44780_kit::{Fixed, Hd44780Small};

pub type Pins = Parallel4<Pin, Pin, (Pin, Pin, Pin, Pin)>;

pub const HEART: [u8; 8] = [0, 10, 31, 31, 14, 4, 0, 0];

pub fn slowest(panel: sim::Panel) -> Simulator {
    Simulator::new(panel.with_oscillator_khz(190))
}

pub fn pins(sim: &Simulator) -> Pins {
    Parallel4::new(sim.rs(), sim.e(), sim.data4())
}

pub fn small<P: Fixed>(panel: sim::Panel, fixed: P) -> (Simulator, Hd44780Small<Pins, Delay, P>) {
    let sim = slowest(panel);
    let lcd = Hd44780Small::new(pins(&sim), sim.delay(), fixed);
    (sim, lcd)
}

#[track_caller]
pub fn shows(sim: &Simulator, rows: &[&str]) {
    sim.assert_no_violations();
    sim.glass().with_font_names().assert_rows(rows);
}

/// The characters that were written since the last call.
pub fn written(sim: &Simulator) -> Vec<u8> {
    let log = sim.take_log().into_iter();
    log.filter(|transfer| transfer.is_data())
        .map(|transfer| transfer.byte())
        .collect()
}
