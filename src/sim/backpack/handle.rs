//! Looking at a backpack's expander, and pressing its buttons.

use std::vec::Vec;

use super::circuit::Circuit;
use super::pin_drive::PinDrive;
use super::register::{McpRegister, Registers};
use crate::sim::i2c::Target;
use crate::sim::module::line::assign;
use crate::sim::Simulator;

/// A handle on the expander in front of a display, from [`Simulator::backpack`].
///
/// Pins are numbered as on a [`Board`](super::Board). Every method that takes a pin panics if the
/// expander lacks it.
///
/// ```
/// use embedded_hal::i2c::I2c;
/// use hd44780_kit::sim::{Board, McpRegister, Panel, PinDrive, Simulator};
///
/// let sim = Simulator::new(Panel::JHD659);
/// let mut bus = sim.mcp23017(0x20, Board::MCP23017_ADAFRUIT_RGB, 400_000);
/// let shield = sim.backpack();
/// shield.set_register(McpRegister::Gppu, 0b11111);
/// shield.press(2);
///
/// let mut port_a = [0];
/// bus.write_read(0x20, &[0x12], &mut port_a)?;
/// assert_eq!(port_a, [0b11011]);
/// assert_eq!(shield.pin(2), PinDrive::PulledUp);
/// # Ok::<(), hd44780_kit::sim::Fault>(())
/// ```
#[derive(Clone, Debug)]
pub struct Backpack {
    pub(super) display: Simulator,
    index: usize,
}

impl Backpack {
    pub(super) fn fit(display: &Simulator, circuit: Circuit) -> Self {
        let mut module = display.module();
        assert!(
            module.panel.chip.is_parallel(),
            "this panel has no parallel bus for a backpack"
        );
        let index = module.backpacks.len();
        module.backpacks.push(circuit);
        module.preset_backpack(index, display.now_ns());
        let display = display.clone();
        Self { display, index }
    }

    fn with<T>(&self, act: impl FnOnce(&mut Circuit) -> T) -> T {
        act(&mut self.display.module().backpacks[self.index])
    }

    /// For what may move the expander's pins.
    pub(super) fn change<T>(&self, act: impl FnOnce(&mut Circuit) -> T) -> T {
        let mut module = self.display.module();
        let result = act(&mut module.backpacks[self.index]);
        module.follow_backpack(self.index, self.display.now_ns());
        result
    }

    pub(crate) fn set_lines(&self, levels: u16, lines: u16) {
        self.change(|Circuit { chip, board, .. }| {
            chip.set_outputs(board.to_pins(levels), board.to_pins(lines));
        });
    }

    #[track_caller]
    fn bit(&self, pin: u8) -> u16 {
        let count = self.with(|circuit| circuit.chip.pin_count());
        assert!(pin < count, "this expander has only {count} pins");
        1 << pin
    }

    /// What the expander does with a pin now.
    #[must_use]
    #[track_caller]
    pub fn pin(&self, pin: u8) -> PinDrive {
        let (bit, pins) = (self.bit(pin), self.with(|circuit| circuit.pins()));
        let mut drives = PinDrive::ALL.into_iter();
        let found = drives.find(|drive| drive.among(pins) & bit != 0);
        found.unwrap_or(PinDrive::Floating)
    }

    /// Returns every state that a pin has been in, however briefly, and forgets all but the
    /// present one. They are listed in the order in which [`PinDrive`] declares them.
    #[track_caller]
    pub fn take_pin_history(&self, pin: u8) -> Vec<PinDrive> {
        let bit = self.bit(pin);
        self.change(|circuit| {
            let before = circuit.history;
            circuit.history = before.map(|pins| pins & !bit);
            let drives = PinDrive::ALL.into_iter().zip(before);
            drives
                .filter_map(|(drive, pins)| (pins & bit != 0).then_some(drive))
                .collect()
        })
    }

    /// Presses a button between a spare pin and ground, so that the pin reads low.
    ///
    /// # Panics
    ///
    /// If the board wires the pin to the display or its backlight.
    #[track_caller]
    pub fn press(&self, pin: u8) {
        self.set_button(pin, true);
    }

    /// Lets go of a [pressed](Self::press) button.
    ///
    /// # Panics
    ///
    /// As `press` does.
    #[track_caller]
    pub fn release(&self, pin: u8) {
        self.set_button(pin, false);
    }

    #[track_caller]
    fn set_button(&self, pin: u8, pressed: bool) {
        let (bit, board) = (self.bit(pin), self.with(|circuit| circuit.board));
        let mut wired = board.lines.iter().chain(&board.lights);
        assert!(wired.all(|&used| used != bit), "pin {pin} is not spare");
        self.change(|circuit| assign(&mut circuit.pressed, bit, pressed));
    }

    /// The value of an MCP230xx's register, with port B in the high byte. IOCON is one byte, and
    /// GPIO gives the output latch. Looking does not clear an interrupt.
    ///
    /// # Panics
    ///
    /// If the expander is of another kind.
    #[must_use]
    pub fn register(&self, register: McpRegister) -> u16 {
        self.with(|circuit| registers(circuit).get(register))
    }

    /// Sets an MCP230xx's register, as earlier firmware or another part of the program would.
    /// Port B is the high byte. INTF and INTCAP cannot be set.
    ///
    /// # Panics
    ///
    /// If the expander is of another kind.
    pub fn set_register(&self, register: McpRegister, value: u16) {
        self.change(|circuit| registers(circuit).set(register, value));
    }
}

fn registers(circuit: &mut Circuit) -> &mut dyn Registers {
    match circuit.chip.registers() {
        Some(registers) => registers,
        None => panic!("only an MCP23008 or MCP23017 has registers"),
    }
}

/// A [`Backpack`] as the I²C bus sees it.
pub(super) struct OnI2c(pub Backpack);

impl Target for OnI2c {
    fn start(&mut self, read: bool, _: u64) -> bool {
        self.0.with(|circuit| {
            circuit.addressed = circuit.powered;
            circuit.chip.start(read);
            circuit.addressed
        })
    }

    fn write(&mut self, byte: u8, _: u64) -> bool {
        self.0.change(|circuit| {
            if circuit.addressed {
                circuit.chip.write(byte);
            }
            circuit.addressed
        })
    }

    fn read(&mut self, now_ns: u64) -> u8 {
        let (mut module, index) = (self.0.display.module(), self.0.index);
        if !module.backpacks[index].addressed {
            return u8::MAX;
        }
        let levels = match module.backpacks[index].chip.pins_to_read() {
            0 => 0,
            pins => module.sample_backpack(index, now_ns, pins),
        };
        module.backpacks[index].chip.read(levels)
    }
}

impl Simulator {
    /// The expander that this display was last put behind.
    ///
    /// # Panics
    ///
    /// If it has none.
    #[must_use]
    #[track_caller]
    pub fn backpack(&self) -> Backpack {
        let count = self.module().backpacks.len();
        assert!(count > 0, "this display has no backpack");
        Backpack {
            display: self.clone(),
            index: count - 1,
        }
    }
}
