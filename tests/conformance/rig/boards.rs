//! Boards with spare pins, whose hardware outlives the driver as it does when the host sleeps.

use hd44780_kit::bus::Polarity::ActiveHigh;
use hd44780_kit::bus::{Bus, Hc595, Mcp23008, Mcp23017, Pcf8574, PinMap, SparePins};
use hd44780_kit::sim::{Board, Delay, Fault, Panel, Simulator};
use hd44780_kit::{Geometry, Hd44780, Hd44780Polled, Module};

use super::op::{Blocking, Canvas, Driver, Op, Outcome, Polled, Polling};
use super::{each_named, AsyncBus, Lcd, Rig, Runner, RUNNERS};

const PANEL: Panel = Panel::hd44780(8, 2).with_oscillator_khz(190);
const MODULE: Module = Module::new(Geometry::SIZE_8X2);

/// Makes a new bus and a new driver for the same hardware.
pub type Firmware = Box<dyn Fn(Runner) -> Lcd>;

pub struct TestBoard {
    pub name: &'static str,
    pub spare_pins: &'static [u8],
    fit: fn(&Simulator) -> Firmware,
}

impl TestBoard {
    /// An 8x2 that has just been given power.
    pub fn cold(&self, runner: Runner) -> (Rig, Firmware) {
        let sim = Simulator::new(PANEL);
        let firmware = (self.fit)(&sim);
        (Rig::new(sim, firmware(runner), runner), firmware)
    }

    pub fn has_inputs(&self) -> bool {
        self.name != "74HC595"
    }

    pub fn drives_high(&self) -> bool {
        self.name != "PCF8574"
    }
}

/// A driver that also takes [`Op::Spare`].
struct WithSparePins<L>(Driver<L>);

impl<B: Bus<Error = Fault> + SparePins + 'static> Blocking for WithSparePins<Hd44780<B, Delay>> {
    fn call(&mut self, op: Op<'_>, canvas: &mut Canvas) -> Outcome {
        match op {
            Op::Spare(pin, what) => self.0 .0.set_spare_pin(pin, what),
            _ => self.0.call(op, canvas),
        }
    }

    fn restarted(self: Box<Self>) -> Box<dyn Blocking> {
        Box::new(self.0).restarted()
    }
}

impl<B: Bus<Error = Fault> + SparePins + 'static> Polled
    for WithSparePins<Hd44780Polled<B, Delay>>
{
    fn call(&mut self, now_us: u32, op: Op<'_>, canvas: &mut Canvas) -> Polling {
        match op {
            Op::Spare(pin, what) => self.0 .0.set_spare_pin(now_us, pin, what),
            _ => self.0.call(now_us, op, canvas),
        }
    }

    fn due_in_us(&self, now_us: u32) -> Option<u32> {
        self.0.due_in_us(now_us)
    }

    fn cursor(&self) -> Option<(u8, u8)> {
        self.0.cursor()
    }

    fn restarted(self: Box<Self>) -> Box<dyn Polled> {
        Box::new(self.0).restarted()
    }
}

#[cfg(feature = "async")]
impl<B> super::op::Awaited for WithSparePins<hd44780_kit::Hd44780Async<B, Delay>>
where
    B: AsyncBus<Delay, Error = Fault> + SparePins + 'static,
{
    fn call<'a>(&'a mut self, op: Op<'a>, canvas: &'a mut Canvas) -> super::op::Pending<'a> {
        match op {
            Op::Spare(pin, what) => Box::pin(self.0 .0.set_spare_pin(pin, what)),
            _ => self.0.call(op, canvas),
        }
    }

    fn restarted(self: Box<Self>) -> Box<dyn super::op::Awaited> {
        Box::new(self.0).restarted()
    }
}

fn firmware<B>(sim: &Simulator, bus: impl Fn() -> B + 'static) -> Firmware
where
    B: Bus<Error = Fault> + AsyncBus<Delay> + SparePins + 'static,
{
    let sim = sim.clone();
    Box::new(move |runner| match runner {
        Runner::Small => panic!("the small driver has no spare pins"),
        Runner::Blocking => {
            let lcd = Hd44780::new(bus(), sim.delay(), MODULE);
            Lcd::Blocking(Box::new(WithSparePins(Driver(lcd, MODULE))))
        }
        Runner::Polled(clock) => {
            let lcd = Hd44780Polled::new(bus(), sim.delay(), MODULE);
            Lcd::Polled(Box::new(WithSparePins(Driver(lcd, MODULE))), clock)
        }
        #[cfg(feature = "async")]
        Runner::Async => {
            let lcd = hd44780_kit::Hd44780Async::new(bus(), sim.delay(), MODULE);
            Lcd::Async(Box::new(WithSparePins(Driver(lcd, MODULE))))
        }
    })
}

const BOARDS: [TestBoard; 5] = [
    TestBoard {
        name: "PCF8574",
        spare_pins: &[1],
        fit: |sim| {
            let i2c = sim.pcf8574(0x27, Board::PCF8574_COMMON.without_rw(), 100_000);
            let map = PinMap::builder(0, 2, [4, 5, 6, 7]).with_backlight(3, ActiveHigh);
            firmware(sim, move || {
                Pcf8574::new(i2c.clone(), 0x27).with_map(map.build().unwrap())
            })
        },
    },
    TestBoard {
        name: "MCP23008",
        spare_pins: &[0],
        fit: |sim| {
            let i2c = sim.mcp23008(0x20, Board::MCP23008_ADAFRUIT, 400_000);
            firmware(sim, move || Mcp23008::new(i2c.clone(), 0x20))
        },
    },
    TestBoard {
        name: "MCP23017 shield",
        spare_pins: &[0, 1, 2, 3, 4, 5],
        fit: |sim| {
            let i2c = sim.mcp23017(0x20, Board::MCP23017_ADAFRUIT_RGB, 400_000);
            firmware(sim, move || Mcp23017::new(i2c.clone(), 0x20))
        },
    },
    TestBoard {
        name: "MCP23017 with spare pins on both ports",
        spare_pins: &[14, 2, 4, 6, 10, 11, 12, 13],
        fit: |sim| {
            // Some port values spell an IOCON with BANK set and SEQOP clear.
            let board = Board::new(0, 9, [1, 15, 7, 5]).with_backlight(3);
            let map = PinMap::builder(0, 9, [1, 15, 7, 5]).with_backlight(3, ActiveHigh);
            let i2c = sim.mcp23017(0x20, board, 400_000);
            firmware(sim, move || {
                Mcp23017::new(i2c.clone(), 0x20).with_map(map.build().unwrap())
            })
        },
    },
    TestBoard {
        name: "74HC595",
        spare_pins: &[0],
        fit: |sim| {
            let spi = sim.hc595(Board::HC595_ADAFRUIT, 1_000_000);
            firmware(sim, move || Hc595::new(spi.clone()))
        },
    },
];

/// Runs a test on each board with each runner.
pub fn each_board(test: impl Fn(&TestBoard, Runner)) {
    each_named(&BOARDS, |board| board.name, RUNNERS, test);
}
