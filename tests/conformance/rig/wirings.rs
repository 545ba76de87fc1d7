//! Every way to wire a display.

use hd44780_kit::bus::Polarity::{ActiveHigh, ActiveLow};
use hd44780_kit::bus::{
    Aip31068, Bus, Dimmed, Hc595, LedDriver, Mcp23008, Mcp23017, OpenDrain, Parallel4, Parallel8,
    Pcf8574, PinMap, RgbModule, St7032,
};
use hd44780_kit::sim::{BacklightChip, Board, Delay, Expander, I2cBus, Panel, Simulator, Start};
use hd44780_kit::Module;

use super::chips::{self, Chip, Jhd};
use super::custom::{data_pins, Flex, OwnBus, WholePort};
use super::op::IntoFault;
use super::{AsyncBus, Lcd, Rig, Runner};

const SLOWEST_KHZ: u32 = 190;

/// The size of display to test on. A 40x4's wiring takes no other.
#[derive(Clone, Copy)]
pub enum Size {
    /// 8x2, which keeps the exhaustive tests quick.
    Small,
    /// 20x4, or 16x3 on an ST7036, which can drive no more.
    Usual,
}

type Connect = dyn Fn(&Simulator, Size, Runner) -> (Lcd, Option<I2cBus>);

pub struct Wiring {
    pub name: &'static str,
    pub has_backlight: bool,
    is_relative: bool,
    has_follower: bool,
    display: fn(Size) -> (Panel, Module),
    connect: Box<Connect>,
}

impl Wiring {
    /// `wire` makes the bus, and hands over the simulator's I²C if it uses one.
    fn any<C: Chip, B>(
        _: C,
        name: &'static str,
        wire: impl Fn(&Simulator) -> (B, Option<I2cBus>) + 'static,
    ) -> Self
    where
        B: Bus<Error: IntoFault> + AsyncBus<Delay> + 'static,
    {
        let connect = move |sim: &Simulator, size, runner| {
            let (bus, i2c) = wire(sim);
            (Lcd::new::<C, B>(bus, sim.delay(), size, runner), i2c)
        };
        Self {
            name,
            has_backlight: false,
            is_relative: C::IS_RELATIVE,
            has_follower: C::HAS_FOLLOWER,
            display: C::display,
            connect: Box::new(connect),
        }
    }

    fn new<B>(chip: impl Chip, name: &'static str, bus: impl Fn(&Simulator) -> B + 'static) -> Self
    where
        B: Bus<Error: IntoFault> + AsyncBus<Delay> + 'static,
    {
        Self::any(chip, name, move |sim| (bus(sim), None))
    }

    fn i2c<B>(
        chip: impl Chip,
        name: &'static str,
        wires: impl Fn(&Simulator) -> I2cBus + 'static,
        bus: impl Fn(I2cBus) -> B + 'static,
    ) -> Self
    where
        B: Bus<Error: IntoFault> + AsyncBus<Delay> + 'static,
    {
        Self::any(chip, name, move |sim| {
            let i2c = wires(sim);
            (bus(i2c.clone()), Some(i2c))
        })
    }

    fn lit(self) -> Self {
        Self {
            has_backlight: true,
            ..self
        }
    }

    pub fn is_relative(&self) -> bool {
        self.is_relative
    }

    /// Whether the controller makes its own LCD voltage, which takes time to settle.
    pub fn has_follower(&self) -> bool {
        self.has_follower
    }

    fn rig(&self, size: Size, runner: Runner, power: impl FnOnce(Panel) -> Simulator) -> Rig {
        let sim = power((self.display)(size).0.with_oscillator_khz(SLOWEST_KHZ));
        let (lcd, i2c) = (self.connect)(&sim, size, runner);
        Rig {
            i2c,
            ..Rig::new(sim, lcd, runner)
        }
    }

    /// A display that has just been given power.
    pub fn cold(&self, size: Size, runner: Runner) -> Rig {
        self.rig(size, runner, Simulator::new)
    }

    /// A display that was running when the host reset.
    pub fn warm(&self, size: Size, runner: Runner, start: Start) -> Rig {
        self.rig(size, runner, |panel| Simulator::warm(panel, start))
    }
}

fn pcf8574(chip: impl Chip, name: &'static str, board: Board, map: PinMap) -> Wiring {
    Wiring::i2c(
        chip,
        name,
        move |sim| sim.pcf8574(0x3F, board, 100_000),
        move |i2c| Pcf8574::new(i2c, 0x3F).with_map(map),
    )
}

fn rgb_module(name: &'static str, chip: BacklightChip, address: u8, driver: LedDriver) -> Wiring {
    let wires = move |sim: &Simulator| {
        let i2c = sim.native_i2c(0x3E, 400_000);
        i2c.attach_backlight(sim, chip, address);
        i2c
    };
    let bus = move |i2c| RgbModule::new(Aip31068::new(i2c), driver);
    Wiring::i2c(chips::Aip31068, name, wires, bus).lit()
}

fn dimmed_pcf8574(name: &'static str) -> Wiring {
    let wire = |sim: &Simulator| {
        let i2c = sim.pcf8574(0x27, Board::PCF8574_COMMON, 100_000);
        let (bus, pwm) = (Pcf8574::new(i2c.clone(), 0x27), sim.backlight_pwm(1000));
        (Dimmed::new(bus, pwm, ActiveHigh), Some(i2c))
    };
    Wiring::any(Jhd, name, wire).lit()
}

fn four_pins(chip: impl Chip, name: &'static str) -> Wiring {
    Wiring::new(chip, name, |sim| {
        Parallel4::new(sim.rs(), sim.e(), sim.data4()).with_backlight(sim.backlight(), ActiveHigh)
    })
    .lit()
}

fn flex4(sim: &Simulator) -> (Flex, Flex, Flex, Flex) {
    data_pins(sim).map(Flex).into()
}

fn flex8(sim: &Simulator) -> (Flex, Flex, Flex, Flex, Flex, Flex, Flex, Flex) {
    data_pins(sim).map(Flex).into()
}

/// One wiring of each kind.
pub fn kinds() -> Vec<Wiring> {
    let second_enable = PinMap::builder(0, 2, [4, 5, 6, 7])
        .with_second_enable(1)
        .with_backlight(3, ActiveHigh)
        .build()
        .unwrap();
    vec![
        four_pins(Jhd, "4-bit GPIO"),
        Wiring::new(Jhd, "8-bit GPIO", |sim| {
            Parallel8::new(sim.rs(), sim.e(), sim.data8())
                .with_backlight(sim.backlight_active_low(), ActiveLow)
        })
        .lit(),
        Wiring::new(Jhd, "4-bit GPIO, busy flag", |sim| {
            Parallel4::new(sim.rs(), sim.e(), flex4(sim))
                .with_rw(sim.rw())
                .with_busy_flag()
        }),
        Wiring::i2c(
            Jhd,
            "PCF8574",
            |sim| sim.pcf8574(0x27, Board::PCF8574_COMMON, 100_000),
            |i2c| Pcf8574::new(i2c, 0x27),
        )
        .lit(),
        Wiring::i2c(
            Jhd,
            "PCF8574, batch length 1",
            |sim| {
                let i2c = sim.i2c_bus(100_000);
                i2c.attach_backpack(
                    sim,
                    Expander::Pcf8574FirstByteOnly,
                    0x27,
                    Board::PCF8574_COMMON,
                );
                i2c
            },
            |i2c| Pcf8574::new(i2c, 0x27).with_batch_len(1),
        )
        .lit(),
        Wiring::i2c(
            Jhd,
            "MCP23008",
            |sim| sim.mcp23008(0x20, Board::MCP23008_ADAFRUIT, 400_000),
            |i2c| Mcp23008::new(i2c, 0x20),
        )
        .lit(),
        Wiring::i2c(
            Jhd,
            "MCP23017",
            |sim| sim.mcp23017(0x20, Board::MCP23017_ADAFRUIT_RGB, 400_000),
            |i2c| Mcp23017::new(i2c, 0x20),
        )
        .lit(),
        Wiring::new(Jhd, "74HC595", |sim| {
            Hc595::new(sim.hc595(Board::HC595_ADAFRUIT, 50_000_000))
        })
        .lit(),
        Wiring::new(chips::Double, "40x4 on GPIO", |sim| {
            Parallel8::new(sim.rs(), sim.e(), WholePort::<8>(data_pins(sim)))
                .with_second_enable(sim.e2())
        }),
        pcf8574(
            chips::Double,
            "40x4 on a PCF8574",
            Board::PCF8574_COMMON.with_second_enable(1),
            second_enable,
        )
        .lit(),
        Wiring::i2c(
            chips::Aip31068,
            "AiP31068",
            |sim| sim.native_i2c(0x3E, 400_000),
            Aip31068::new,
        ),
        Wiring::i2c(
            chips::St7032,
            "ST7032",
            |sim| sim.native_i2c(0x3E, 400_000),
            St7032::new,
        ),
        Wiring::new(chips::Ws0010, "WS0010, 4-bit whole port", |sim| {
            Parallel4::new(sim.rs(), sim.e(), WholePort::<4>(data_pins(sim)))
        }),
        Wiring::new(Jhd, "a bus from outside the crate", OwnBus::new),
        four_pins(chips::Ks0073, "KS0073"),
        Wiring::i2c(
            chips::Us2066,
            "US2066",
            |sim| sim.native_i2c(0x3C, 400_000),
            |i2c| Aip31068::new(i2c).with_address(0x3C),
        ),
        rgb_module(
            "Grove v5",
            BacklightChip::Sgm31323,
            0x30,
            LedDriver::GROVE_V5,
        ),
    ]
}

/// [`kinds`], and their variants.
pub fn wirings() -> Vec<Wiring> {
    let own_board = Board::new(7, 0, [5, 1, 6, 2])
        .with_backlight(4)
        .with_backlight_active_low();
    let own_map = PinMap::builder(7, 0, [5, 1, 6, 2])
        .with_backlight(4, ActiveLow)
        .build()
        .unwrap();
    let across_board = Board::new(0, 9, [1, 15, 7, 8])
        .with_rw(10)
        .with_backlight(3);
    let across_map = PinMap::builder(0, 9, [1, 15, 7, 8])
        .with_rw(10)
        .with_backlight(3, ActiveHigh)
        .build()
        .unwrap();
    let mut all = kinds();
    all.extend([
        Wiring::new(Jhd, "4-bit GPIO, R/W", |sim| {
            Parallel4::new(sim.rs(), sim.e(), flex4(sim)).with_rw(sim.rw())
        }),
        Wiring::new(Jhd, "8-bit GPIO, R/W", |sim| {
            Parallel8::new(sim.rs(), sim.e(), flex8(sim)).with_rw(sim.rw())
        }),
        Wiring::new(Jhd, "8-bit GPIO, busy flag", |sim| {
            Parallel8::new(sim.rs(), sim.e(), flex8(sim))
                .with_rw(sim.rw())
                .with_busy_flag()
        }),
        Wiring::new(Jhd, "4-bit GPIO, open drain, busy flag", |sim| {
            let data: (_, _, _, _) = data_pins(sim)
                .map(|pin| OpenDrain::new(pin.into_open_drain()))
                .into();
            Parallel4::new(sim.rs(), sim.e(), data)
                .with_rw(sim.rw())
                .with_busy_flag()
        }),
        Wiring::new(Jhd, "4-bit GPIO, whole port", |sim| {
            Parallel4::new(sim.rs(), sim.e(), WholePort::<4>(data_pins(sim)))
        }),
        pcf8574(
            Jhd,
            "PCF8574, active low",
            Board::PCF8574_COMMON.with_backlight_active_low(),
            PinMap::PCF8574_COMMON_ACTIVE_LOW,
        )
        .lit(),
        pcf8574(
            Jhd,
            "PCF8574, mjkdz",
            Board::PCF8574_MJKDZ,
            PinMap::PCF8574_MJKDZ,
        )
        .lit(),
        pcf8574(
            Jhd,
            "PCF8574, LCDXIO",
            Board::PCF8574_LCDXIO,
            PinMap::PCF8574_LCDXIO,
        ),
        pcf8574(Jhd, "PCF8574, user's map", own_board, own_map).lit(),
        Wiring::i2c(
            Jhd,
            "PCF8574 at 400 kHz",
            |sim| sim.pcf8574(0x20, Board::PCF8574_COMMON, 400_000),
            |i2c| Pcf8574::new(i2c, 0x20).with_clock_hz(400_000),
        )
        .lit(),
        Wiring::i2c(
            Jhd,
            "PCF8574 at 1 MHz",
            |sim| sim.pcf8574(0x38, Board::PCF8574_COMMON, 1_000_000),
            |i2c| Pcf8574::new(i2c, 0x38).with_clock_hz(1_000_000),
        )
        .lit(),
        Wiring::i2c(
            Jhd,
            "MCP23008 at 1 MHz, batch length 1",
            |sim| sim.mcp23008(0x20, Board::MCP23008_ADAFRUIT, 1_000_000),
            |i2c| {
                Mcp23008::new(i2c, 0x20)
                    .with_clock_hz(1_000_000)
                    .with_batch_len(1)
            },
        )
        .lit(),
        Wiring::i2c(
            Jhd,
            "MCP23017 at 1 MHz, user's map across both ports",
            move |sim| sim.mcp23017(0x21, across_board, 1_000_000),
            move |i2c| {
                Mcp23017::new(i2c, 0x21)
                    .with_clock_hz(1_000_000)
                    .with_map(across_map)
            },
        )
        .lit(),
        Wiring::new(Jhd, "74HC595, user's map", move |sim| {
            Hc595::new(sim.hc595(own_board, 1_000_000)).with_map(own_map)
        })
        .lit(),
        Wiring::i2c(
            chips::Aip31068,
            "AiP31068 at 100 kHz",
            |sim| sim.native_i2c(0x3E, 100_000),
            |i2c| Aip31068::new(i2c).with_clock_hz(100_000),
        ),
        Wiring::i2c(
            chips::St7032,
            "ST7032 at 1 MHz",
            |sim| sim.native_i2c(0x3E, 1_000_000),
            |i2c| St7032::new(i2c).with_clock_hz(1_000_000),
        ),
        Wiring::new(chips::Ws0010, "WS0010, 8-bit GPIO", |sim| {
            Parallel8::new(sim.rs(), sim.e(), sim.data8())
                .with_backlight(sim.backlight(), ActiveHigh)
        })
        .lit(),
        pcf8574(
            chips::Ws0010,
            "WS0010 on a PCF8574",
            Board::PCF8574_COMMON,
            PinMap::PCF8574_COMMON,
        )
        .lit(),
        Wiring::i2c(
            chips::SerialSt7036,
            "ST7036 on I²C",
            |sim| sim.native_i2c(0x3E, 400_000),
            St7032::new,
        ),
        four_pins(chips::St7036At5V, "ST7036 on GPIO"),
        pcf8574(
            chips::St7036At3V3,
            "ST7036 on a PCF8574",
            Board::PCF8574_COMMON,
            PinMap::PCF8574_COMMON,
        )
        .lit(),
        four_pins(chips::Pt6314, "PT6314"),
        rgb_module(
            "Grove v4",
            BacklightChip::Pca963x,
            0x62,
            LedDriver::GROVE_V4,
        ),
        dimmed_pcf8574("PCF8574 and PWM"),
    ]);
    all
}
