//! A simulated display and a driver, on any wiring and any runner.

mod boards;
pub mod chips;
mod custom;
mod op;
mod small;
mod wirings;

use std::panic::{catch_unwind, AssertUnwindSafe};

pub use boards::{each_board, TestBoard};
use chips::Chip;
pub use custom::{data_pins, Flex};
use hd44780_kit::charset::font;
use hd44780_kit::sim::{Cursor, Delay, Glass, I2cBus, Simulator, ViolationKind};
use hd44780_kit::{bus::Bus, nb, Hd44780, Hd44780Polled};
use op::Driver;
pub use op::{Canvas, Op, Outcome, Polling};
pub use wirings::{kinds, wirings, Size, Wiring};

pub const HEART: [u8; 8] = [0, 10, 31, 31, 14, 4, 0, 0];
pub const STAIRS: [u8; 8] = [1, 3, 7, 15, 31, 16, 24, 28];
/// Far more than any call needs, so that one that never ends fails instead of hanging.
pub const MOST_POLLS: u32 = 200_000;

/// The rows, the cursors and the backlight.
pub type Look = (Vec<String>, Vec<Cursor>, bool);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Runner {
    Small,
    Blocking,
    Polled(Clock),
    #[cfg(feature = "async")]
    Async,
}

impl Runner {
    /// Whether the driver has this call.
    pub fn has(self, op: Op<'_>) -> bool {
        use Op::*;
        self != Self::Small
            || matches!(
                op,
                Init | Clear | Home | Goto(..) | Text(_) | Bytes(_) | Flush | Refresh
            )
            || matches!(
                op,
                Glyph(..) | Display(_) | Underline(_) | Blink(_) | Backlight(_)
            )
    }

    /// The highest slot that is the user's to fill.
    pub fn last_slot(self) -> u8 {
        match self {
            Self::Small => 1,
            _ => 7,
        }
    }
}

/// [`RUNNERS`], and the small driver.
pub const ALL_RUNNERS: &[Runner] = &[
    Runner::Blocking,
    Runner::Polled(Clock::FINE),
    #[cfg(feature = "async")]
    Runner::Async,
    Runner::Small,
];

/// The full drivers.
pub const RUNNERS: &[Runner] = &[
    Runner::Blocking,
    Runner::Polled(Clock::FINE),
    #[cfg(feature = "async")]
    Runner::Async,
];

/// The clock that a polled driver's caller reads.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Clock {
    pub start_us: u32,
    pub step_us: u32,
}

impl Clock {
    pub const FINE: Self = Self {
        start_us: 0,
        step_us: 1,
    };

    fn read_us(self, sim: &Simulator) -> u32 {
        let us = sim.now_ns() / 1000;
        self.start_us
            .wrapping_add((us - us % u64::from(self.step_us)) as u32)
    }
}

#[cfg(feature = "async")]
use hd44780_kit::bus::AsyncBus;
#[cfg(not(feature = "async"))]
pub trait AsyncBus<D> {}
#[cfg(not(feature = "async"))]
impl<B, D> AsyncBus<D> for B {}

pub enum Lcd {
    Blocking(Box<dyn op::Blocking>),
    Polled(Box<dyn op::Polled>, Clock),
    #[cfg(feature = "async")]
    Async(Box<dyn op::Awaited>),
}

impl Lcd {
    pub fn new<C: Chip, B>(bus: B, delay: Delay, size: Size, runner: Runner) -> Self
    where
        B: Bus<Error: op::IntoFault> + AsyncBus<Delay> + 'static,
    {
        let (_, module) = C::display(size);
        match runner {
            Runner::Small => Self::Blocking(C::small_driver(bus, delay, size)),
            Runner::Blocking => {
                Self::Blocking(Box::new(Driver(Hd44780::new(bus, delay, module), module)))
            }
            Runner::Polled(clock) => {
                let lcd = Hd44780Polled::new(bus, delay, module);
                // The fine clock runs on the default, so that the default is tested.
                let lcd = match clock.step_us {
                    1 => lcd,
                    step_us => lcd.with_clock_resolution_us(step_us),
                };
                Self::Polled(Box::new(Driver(lcd, module)), clock)
            }
            #[cfg(feature = "async")]
            Runner::Async => {
                let lcd = hd44780_kit::Hd44780Async::new(bus, delay, module);
                Self::Async(Box::new(Driver(lcd, module)))
            }
        }
    }
}

pub struct Rig {
    pub sim: Simulator,
    pub i2c: Option<I2cBus>,
    pub screen: Canvas,
    pub lcd: Lcd,
    pub runner: Runner,
    pub cols: u8,
    pub rows: u8,
}

impl Rig {
    pub fn new(sim: Simulator, lcd: Lcd, runner: Runner) -> Self {
        let (cols, rows) = sim.panel().size();
        Self {
            sim,
            i2c: None,
            screen: Canvas::new(cols),
            lcd,
            runner,
            cols,
            rows,
        }
    }

    /// The rig with a new driver on the same bus, as after a sleep.
    pub fn restarted(self) -> Self {
        let lcd = match self.lcd {
            Lcd::Blocking(lcd) => Lcd::Blocking(lcd.restarted()),
            Lcd::Polled(lcd, clock) => Lcd::Polled(lcd.restarted(), clock),
            #[cfg(feature = "async")]
            Lcd::Async(lcd) => Lcd::Async(lcd.restarted()),
        };
        Self { lcd, ..self }
    }

    /// Sees a call through. A polled one is driven by `next_poll_in_us` alone.
    pub fn attempt(&mut self, op: Op<'_>) -> Outcome {
        self.attempt_with(op, || {})
    }

    /// As `attempt`, and runs `between` whenever the call gives way to other code.
    pub fn attempt_with(&mut self, op: Op<'_>, mut between: impl FnMut()) -> Outcome {
        match &mut self.lcd {
            Lcd::Blocking(lcd) => return lcd.call(op, &mut self.screen),
            #[cfg(feature = "async")]
            Lcd::Async(lcd) => {
                let mut call = lcd.call(op, &mut self.screen);
                return embassy_futures::block_on(std::future::poll_fn(|context| {
                    let progress = call.as_mut().poll(context);
                    if progress.is_pending() {
                        between();
                    }
                    progress
                }));
            }
            Lcd::Polled(..) => {}
        }
        for _ in 0..MOST_POLLS {
            match self.poll(op) {
                Ok(()) => return Ok(()),
                Err(nb::Error::Other(error)) => return Err(error),
                Err(nb::Error::WouldBlock) => between(),
            }
            self.sleep_until_due();
        }
        panic!("{op:?} never ends");
    }

    #[track_caller]
    pub fn run(&mut self, ops: &[Op<'_>]) {
        for &op in ops {
            assert_eq!(self.attempt(op), Ok(()), "{op:?}");
        }
    }

    pub fn poll(&mut self, op: Op<'_>) -> Polling {
        let Lcd::Polled(lcd, clock) = &mut self.lcd else {
            panic!("this rig is not polled")
        };
        lcd.call(clock.read_us(&self.sim), op, &mut self.screen)
    }

    fn polled(&self) -> (&dyn op::Polled, Clock) {
        let Lcd::Polled(lcd, clock) = &self.lcd else {
            panic!("this rig is not polled")
        };
        (&**lcd, *clock)
    }

    pub fn due_in_us(&self) -> Option<u32> {
        let (lcd, clock) = self.polled();
        lcd.due_in_us(clock.read_us(&self.sim))
    }

    pub fn polled_cursor(&self) -> Option<(u8, u8)> {
        self.polled().0.cursor()
    }

    pub fn sleep_until_due(&self) {
        let us = self.due_in_us().expect("a call is unfinished");
        self.sim.advance_ns(u64::from(us) * 1000);
    }

    /// The glass, on which the glyphs of the default font and of this suite read as characters.
    pub fn glass(&self) -> Glass {
        let drawn = font::DEFAULT
            .glyphs()
            .iter()
            .map(|glyph| (glyph.character(), *glyph.rows()));
        let names: Vec<_> = drawn.chain([('♥', HEART), ('◢', STAIRS)]).collect();
        self.sim.glass().with_glyph_names(&names)
    }

    /// What a person sees, which leaves out the slot that each glyph is in.
    pub fn look(&self) -> Look {
        let glass = self.glass();
        (glass.rows(), glass.cursors().to_vec(), glass.is_backlit())
    }

    /// Asserts the rows, and that no rule has been broken. A 16x3 stands in for a display of four
    /// rows, so it is spared the last.
    #[track_caller]
    pub fn shows(&self, rows: &[impl AsRef<str>]) {
        self.sim.assert_no_violations();
        let mut rows: Vec<_> = rows.iter().map(AsRef::as_ref).collect();
        if self.rows == 3 {
            rows.truncate(3);
        }
        self.glass().assert_rows(&rows);
    }

    /// Asserts that no rule has been broken but these, and forgets that they were.
    #[track_caller]
    pub fn forgive(&self, kinds: &[ViolationKind]) {
        let mut violations = self.sim.take_violations();
        violations.retain(|broken| !kinds.contains(&broken.kind()));
        assert_eq!(violations, []);
    }

    /// The (controller, RS, byte) of each write since this was last called.
    pub fn take_writes(&self) -> Vec<(usize, bool, u8)> {
        let log = self
            .sim
            .take_log()
            .into_iter()
            .filter(|transfer| !transfer.is_read());
        log.map(|write| (write.controller(), write.is_data(), write.byte()))
            .collect()
    }

    /// Rows that fill the display, no two alike and without a space. Every ROM has their characters.
    pub fn full_rows(&self) -> Vec<String> {
        let mut characters = ('!'..='z').filter(|&c| !"$@[\\]^_`".contains(c)).cycle();
        (0..self.rows)
            .map(|_| characters.by_ref().take(self.cols.into()).collect())
            .collect()
    }
}

impl Wiring {
    pub fn has_backpack(&self) -> bool {
        let chips = ["PCF8574", "MCP230", "74HC595"];
        chips.iter().any(|chip| self.name.contains(chip))
    }

    pub fn is_native_i2c(&self) -> bool {
        !self.has_backpack() && self.cold(Size::Small, Runner::Blocking).i2c.is_some()
    }

    /// Whether the bus is [`custom::OwnBus`], which has only the methods that a bus must have.
    pub fn is_custom(&self) -> bool {
        self.name.contains("outside the crate")
    }
}

/// Runs a test on each wiring with each runner, and names all that fail.
pub fn each_of(wirings: &[Wiring], runners: &[Runner], test: impl Fn(&Wiring, Runner)) {
    each_named(wirings, |wiring| wiring.name, runners, test);
}

fn each_named<T>(all: &[T], name: fn(&T) -> &str, runners: &[Runner], test: impl Fn(&T, Runner)) {
    assert!(!all.is_empty());
    let mut failed = Vec::new();
    for one in all {
        for &runner in runners {
            if catch_unwind(AssertUnwindSafe(|| test(one, runner))).is_err() {
                let name = format!("{}, {runner:?}", name(one));
                println!("^ that was on {name}");
                failed.push(name);
            }
        }
    }
    assert!(failed.is_empty(), "failed on {failed:#?}");
}

/// Runs a test on an initialised display, for every wiring and runner.
pub fn everywhere(test: impl Fn(&mut Rig, &Wiring)) {
    everywhere_on(ALL_RUNNERS, test);
}

pub fn everywhere_on(runners: &[Runner], test: impl Fn(&mut Rig, &Wiring)) {
    each_of(&wirings(), runners, |wiring, runner| {
        let mut rig = wiring.cold(Size::Usual, runner);
        rig.run(&[Op::Init]);
        test(&mut rig, wiring);
        rig.sim.assert_no_violations();
    });
}
