//! Sequences of calls on the small driver. The full driver, on a display of its own, is the model.
#![no_main]

use arbitrary::Arbitrary;
use hd44780_kit::bus::{Bus, Mcp23008, Parallel4, Parallel8, Pcf8574, Polarity};
use hd44780_kit::sim::{Board, Fault, Panel, Simulator, Start, ViolationKind};
use hd44780_kit::{fixed, Error, Fixed, Geometry, Hd44780, Hd44780Small, Module, Quantity, Screen};
use hd44780_kit_fuzz::{align, pick, Script, Text};

#[derive(Arbitrary, Debug)]
struct Setup {
    size: u8,
    wiring: u8,
    /// The state that the display is in, unless it has just been switched on.
    start: Option<u8>,
    batch: u8,
    is_fast: bool,
}

#[derive(Arbitrary, Debug)]
enum Call {
    Init,
    Clear,
    Home,
    Goto(u8, u8),
    Write(Text),
    Bytes(Vec<u8>),
    Number(i32, u8, u8),
    Glyph(bool, [u8; 8]),
    Display(bool),
    Underline(bool),
    Blink(bool),
    Backlight(bool),
    /// Takes which of the two screens.
    Flush(bool),
}

#[derive(Arbitrary, Debug)]
enum Action {
    Call(Call),
    /// The call fails after so many operations and bytes, and is then repeated.
    Fail(Call, u8, u8),
    Draw(bool, u8, u8, Text),
    Field(bool, u8, u8, u8, Text),
    MoveCursor(bool, u8, u8),
    /// Noise from this seed, and the refresh that is to undo it.
    Noise(bool, u8),
}

const LISTED: &str = "°äÄß€\\";
fixed!(Usual = Module::JHD204, LISTED);
fixed!(Split = Module::new(Geometry::SIZE_16X1_SPLIT), LISTED);
fixed!(Double = Module::new(Geometry::SIZE_40X4), LISTED);

libfuzzer_sys::fuzz_target!(|input: Script<Setup, Action>| {
    let Script(setup, actions) = input;
    match setup.size % 3 {
        0 => wire::<20, 4, _>(Panel::JHD204, Usual, &setup, &actions),
        1 => wire::<16, 1, _>(Panel::SPLIT_16X1, Split, &setup, &actions),
        _ => wire::<40, 4, _>(Panel::hd44780(40, 4), Double, &setup, &actions),
    }
});

fn pins(sim: &Simulator) -> impl Bus<Error = Fault> {
    Parallel4::new(sim.rs(), sim.e(), sim.data4())
        .with_second_enable(sim.e2())
        .with_backlight(sim.backlight(), Polarity::ActiveHigh)
}

fn wire<const COLS: usize, const ROWS: usize, P: Fixed>(
    panel: Panel,
    fixed: P,
    setup: &Setup,
    actions: &[Action],
) {
    let panel = panel.with_oscillator_khz(190);
    let starts: Vec<_> = Start::all().collect();
    let sim = &match setup.start {
        Some(start) => Simulator::warm(panel, pick(&starts, start)),
        None => Simulator::new(panel),
    };
    let hz = if setup.is_fast { 1_000_000 } else { 100_000 };
    match setup.wiring % if panel.controllers() == 1 { 4 } else { 2 } {
        0 => run::<COLS, ROWS, P>(sim, pins(sim), fixed, actions),
        1 => {
            let bus = Parallel8::new(sim.rs(), sim.e(), sim.data8())
                .with_second_enable(sim.e2())
                .with_backlight(sim.backlight(), Polarity::ActiveHigh);
            run::<COLS, ROWS, P>(sim, bus, fixed, actions);
        }
        2 => {
            let bus = Pcf8574::new(sim.pcf8574(0x27, Board::PCF8574_COMMON, hz), 0x27);
            let bus = bus.with_clock_hz(hz).with_batch_len(setup.batch.into());
            run::<COLS, ROWS, P>(sim, bus, fixed, actions);
        }
        _ => {
            let bus = Mcp23008::new(sim.mcp23008(0x20, Board::MCP23008_ADAFRUIT, hz), 0x20);
            run::<COLS, ROWS, P>(sim, bus.with_clock_hz(hz), fixed, actions);
        }
    }
}

/// The two drivers have the same methods.
macro_rules! make {
    ($lcd:expr, $screens:expr, $call:expr) => {
        match *$call {
            Call::Init => $lcd.init(),
            Call::Clear => $lcd.clear(),
            Call::Home => $lcd.home(),
            Call::Goto(col, row) => $lcd.set_cursor(col % 42, row % 5),
            // Beyond ASCII the full driver writes stand-ins.
            Call::Write(ref text) => {
                $lcd.write_str(&text.0.replace(|c| matches!(c, '\\' | '~' | '\u{80}'..), ""))
            }
            Call::Bytes(ref codes) => $lcd.write_bytes(codes),
            Call::Number(value, decimals, width) => {
                $lcd.write_number(Quantity::new(value).with_decimals(decimals % 12), width)
            }
            Call::Glyph(slot, rows) => $lcd.define_glyph(slot.into(), rows),
            Call::Display(on) => $lcd.set_display(on),
            Call::Underline(on) => $lcd.set_cursor_visible(on),
            Call::Blink(on) => $lcd.set_blink(on),
            Call::Backlight(on) => $lcd.set_backlight(on),
            Call::Flush(number) => $lcd.flush(&mut $screens[usize::from(number)]),
        }
    };
}

fn run<const COLS: usize, const ROWS: usize, P: Fixed>(
    sim: &Simulator,
    bus: impl Bus<Error = Fault>,
    fixed: P,
    actions: &[Action],
) {
    let model = &Simulator::new(sim.panel());
    let mut full = Hd44780::new(pins(model), model.delay(), P::MODULE);
    let mut small = Hd44780Small::new(bus, sim.delay(), fixed);
    // Each driver has its own pair, with the same drawing.
    let mut screens: [[_; 2]; 2] =
        [(); 2].map(|()| [(); 2].map(|()| Screen::<COLS, ROWS, P>::fixed()));
    // After noise or a broken write, only a flush is sure to make the two alike.
    let mut is_torn = false;
    let first = Action::Call(Call::Flush(false));
    for action in [&first].into_iter().chain(actions).chain([&first]) {
        let [of_small, of_full] = &mut screens;
        let (call, outcome) = match *action {
            Action::Call(ref call) => (call, make!(small, of_small, call)),
            Action::Fail(ref call, operations, bytes) => {
                let fault = sim.fail_operation_after_bytes(operations.into(), bytes.into());
                let mut outcome = make!(small, of_small, call);
                if !sim.cancel_failure() {
                    assert_eq!(outcome, Err(Error::Bus(fault)));
                    (is_torn, outcome) = (true, make!(small, of_small, call));
                }
                (call, outcome)
            }
            Action::Noise(number, seed) => {
                sim.flip_modes(seed.into());
                sim.scramble_ddram(seed.into());
                sim.stray_pulse();
                is_torn = true;
                let call = if number {
                    &Call::Flush(true)
                } else {
                    &Call::Flush(false)
                };
                (call, small.refresh(&mut of_small[usize::from(number)]))
            }
            Action::Draw(number, col, row, ref text) => {
                for pair in &mut screens {
                    pair[usize::from(number)].write_at(col % 42, row % 5, &text.0);
                }
                continue;
            }
            Action::Field(number, col, width, how, ref text) => {
                for pair in &mut screens {
                    pair[usize::from(number)]
                        .field(col, 0, width, align(how))
                        .write_str(&text.0);
                }
                continue;
            }
            Action::MoveCursor(number, col, row) => {
                for pair in &mut screens {
                    pair[usize::from(number)].set_cursor(col, row);
                }
                continue;
            }
        };
        assert_eq!(outcome, make!(full, of_full, call));
        let mut violations = sim.take_violations();
        // The wake-up may complete half a byte into any address.
        violations.retain(|broken| {
            broken.kind() != ViolationKind::UndefinedAddress
                || !(is_torn || std::ptr::eq(action, &first))
        });
        assert!(violations.is_empty(), "{}", violations[0]);
        is_torn &= !matches!(call, Call::Flush(_));
        if !is_torn {
            assert_alike(sim, model);
        }
    }
}

#[track_caller]
fn assert_alike(sim: &Simulator, model: &Simulator) {
    let (glass, wanted) = (sim.glass(), model.glass());
    assert_eq!(
        (glass.is_on(), glass.is_backlit()),
        (wanted.is_on(), wanted.is_backlit())
    );
    assert_eq!(glass.cursors(), wanted.cursors());
    let (cols, rows) = glass.size();
    for (col, row) in (0..rows).flat_map(|row| (0..cols).map(move |col| (col, row))) {
        let code = wanted.code(col, row);
        assert_eq!(glass.code(col, row), code, "\n{glass}\n{wanted}");
        // Slots 4 to 7 hold the listed glyphs.
        if matches!(code, Some(4..8)) {
            assert_eq!(glass.dots(col, row), wanted.dots(col, row));
        }
    }
}
