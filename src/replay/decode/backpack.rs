//! The expanders and boards that a display may be behind.

use std::{format, string::String, vec::Vec};

use crate::replay::shared::{Wiring, DATA_PINS, E2, RS};
use crate::sim::module::line::PINS;
use crate::sim::{Board, Expander, Line, Panel};

/// The boards that are known, each with its chip and the name that `--board` has for it.
const KNOWN: [(Expander, Board, &str); 5] = [
    (Expander::Pcf8574, Board::PCF8574_COMMON, "common"),
    (Expander::Pcf8574, Board::PCF8574_MJKDZ, "mjkdz"),
    (Expander::Pcf8574, Board::PCF8574_LCDXIO, "lcdxio"),
    (Expander::Mcp23008, Board::MCP23008_ADAFRUIT, "adafruit"),
    (
        Expander::Mcp23017,
        Board::MCP23017_ADAFRUIT_RGB,
        "rgb-shield",
    ),
];
const CHIPS: [Expander; 3] = [Expander::Pcf8574, Expander::Mcp23008, Expander::Mcp23017];

/// What an MCP230xx was told before the capture began.
#[derive(Clone, Copy, PartialEq)]
pub enum SetUp {
    Nothing,
    Outputs,
    OutputsAndHeldPointer,
}

#[derive(Clone, Copy)]
pub struct Backpack {
    pub expander: Expander,
    pub board: Board,
    pub set_up: SetUp,
}

impl Backpack {
    pub fn new(expander: Expander, board: Board) -> Self {
        Self {
            expander,
            board,
            set_up: SetUp::Nothing,
        }
    }

    /// Those that agree with what the user has said, likeliest first.
    pub fn candidates(expander: Option<Expander>, board: Option<Board>) -> Vec<Self> {
        let known = KNOWN.map(|(expander, board, _)| Self::new(expander, board));
        let pairs: Vec<_> = match (expander, board) {
            (None, None) => known.into(),
            (None, Some(board)) => CHIPS.map(|chip| Self::new(chip, board)).into(),
            (Some(chip), None) => known.map(|it| Self::new(chip, it.board)).into(),
            (Some(chip), Some(board)) => [Self::new(chip, board)].into(),
        };
        let set_ups = [SetUp::Nothing, SetUp::Outputs, SetUp::OutputsAndHeldPointer];
        let each = |set_up| pairs.iter().map(move |&it| Self { set_up, ..it });
        let mut all: Vec<_> = set_ups.into_iter().flat_map(each).collect();
        all.retain(|it| it.board.fits(it.pin_count()));
        all.retain(|it| it.set_up == SetUp::Nothing || !it.is_pcf8574());
        all.sort_by_key(|it| it.known_name().is_none());
        all
    }

    /// How many ports it has behind registers. A PCF8574 has no registers.
    pub fn ports(&self) -> u8 {
        match self.expander {
            Expander::Mcp23008 => 1,
            Expander::Mcp23017 => 2,
            _ => 0,
        }
    }

    fn pin_count(&self) -> u8 {
        match self.expander {
            Expander::Mcp23017 => 16,
            _ => 8,
        }
    }

    pub fn is_pcf8574(&self) -> bool {
        self.ports() == 0
    }

    /// A 40x4's second enable is usually on the pin that is meant for R/W.
    #[must_use]
    pub fn for_panel(mut self, panel: &Panel) -> Self {
        let lacks_e2 = panel.controllers() > 1 && self.board.pin_of(Line::E2).is_none();
        if let Some(pin) = self.board.pin_of(Line::Rw).filter(|_| lacks_e2) {
            self.board = self.board.with_second_enable(pin);
        }
        self
    }

    pub fn known_name(&self) -> Option<&'static str> {
        let same = |it: &&(_, Board, _)| it.0 == self.expander && it.1 == self.board;
        KNOWN.iter().find(same).map(|&(.., name)| name)
    }

    /// Each wired pin of the display is the channel of the same number.
    pub fn wiring(&self) -> Wiring {
        let wired = (0..=E2).filter(|&pin| self.board.pin_of(Line::ALL[pin]).is_some());
        wired.fold(Wiring::default(), |wiring, pin| wiring.with(pin, pin))
    }

    pub fn describe(&self, address: u8) -> String {
        let chip = match self.expander {
            Expander::Mcp23008 => "MCP23008",
            Expander::Mcp23017 => "MCP23017",
            _ if address >= 0x38 => "PCF8574A",
            _ => "PCF8574",
        };
        let pin = |pin: usize| {
            Some(format!(
                "{}={}",
                PINS[pin],
                self.board.pin_of(Line::ALL[pin])?
            ))
        };
        let controls_first = (RS..=E2).chain(DATA_PINS);
        let pins = controls_first.filter_map(pin).collect::<Vec<_>>().join(",");
        match self.known_name() {
            Some(name) => format!("{chip} at {address:#04X}, with the pin map `{name}` ({pins})"),
            None => format!("{chip} at {address:#04X}, with the pin map {pins}"),
        }
    }
}
