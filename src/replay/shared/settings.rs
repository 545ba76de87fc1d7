//! What the user can say about a capture.

use std::{string::String, vec::Vec};

use crate::sim::{Board, Expander, Panel};

/// What had happened to the display when a capture began.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CaptureStart {
    /// The capture is left to show it. If it begins with an initialisation, the display is taken to
    /// have had power for long enough, and otherwise to be [`Running`](Self::Running).
    #[default]
    Unknown,
    /// Its power came on at time 0, so the wait for power is checked too.
    Cold,
    /// It was initialised and on, for an 8-bit bus if the capture has D0 to D3 and otherwise for
    /// 4 bits. What it showed until then is taken to be blank.
    Running,
}

/// Plays a logic analyser's capture through a simulated display, and says what is wrong with it.
///
/// The capture holds a parallel bus, or the SDA and SCL of an I²C bus. It is VCD or, with the
/// feature `replay`, CSV or a sigrok session. It is read once, in bounded memory.
///
/// ```no_run
/// use hd44780_kit::sim::{Panel, Replay};
///
/// let file = std::fs::File::open("capture.vcd")?;
/// let report = Replay::new(Panel::JHD659).with_signal("E", "Channel_1").run(file)?;
/// println!("{report}");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Replay {
    pub(crate) panel: Panel,
    pub(crate) oscillator_khz: Option<u32>,
    pub(crate) start: CaptureStart,
    pub(crate) sample_period_ns: Option<u64>,
    pub(crate) mappings: Vec<(String, String)>,
    pub(crate) address: Option<u8>,
    pub(crate) expander: Option<Expander>,
    pub(crate) board: Option<Board>,
    pub(crate) listing: bool,
}

impl Replay {
    /// Whether the user has given the expander or the board.
    pub(crate) fn names_a_backpack(&self) -> bool {
        self.expander.is_some() || self.board.is_some()
    }

    /// A replay on `panel`, whose oscillator is taken to be unknown whatever it is set to.
    ///
    /// So a write is lost only if the fastest good controller, at 350 kHz, would lose it. What the
    /// slowest would lose is [reported](crate::sim::Report::marginal), and still reaches the glass.
    ///
    /// A panel with I²C of its own names the chip. With any other, an I²C capture is searched for
    /// each known backpack, and for an AiP31068 or ST7032 of the panel's size.
    #[must_use]
    pub fn new(panel: Panel) -> Self {
        Self {
            panel,
            oscillator_khz: None,
            start: CaptureStart::default(),
            sample_period_ns: None,
            mappings: Vec::new(),
            address: None,
            expander: None,
            board: None,
            listing: false,
        }
    }

    /// Judges by this oscillator alone.
    ///
    /// # Panics
    ///
    /// If `khz` is 0.
    #[must_use]
    pub fn with_oscillator_khz(self, khz: u32) -> Self {
        Self {
            panel: self.panel.with_oscillator_khz(khz),
            oscillator_khz: Some(khz),
            ..self
        }
    }

    /// Sets what had happened before the capture began.
    #[must_use]
    pub fn with_start(self, start: CaptureStart) -> Self {
        Self { start, ..self }
    }

    /// Forgives a limit that is missed by no more than `ns`; 0 is for exact times.
    ///
    /// Unless set, it comes from a sigrok header. Failing that, a file whose timescale is 1 ns or
    /// finer is exact unless its header names an analyser, and any other gets the coarsest grid
    /// that its first 4096 changes lie on.
    #[must_use]
    pub fn with_sample_period_ns(self, ns: u64) -> Self {
        Self {
            sample_period_ns: Some(ns),
            ..self
        }
    }

    /// Takes `pin` from the signal called `name`, instead of looking for its usual spellings.
    ///
    /// `pin` is `RS`, `RW`, `E`, `E2`, `D0` to `D7`, `D` for a vector of them, `SDA` or `SCL`.
    /// `name` may have scopes and an index or range, as in `top.port[3]`; an empty one leaves the
    /// pin unconnected.
    #[must_use]
    pub fn with_signal(mut self, pin: &str, name: &str) -> Self {
        self.mappings.push((pin.into(), name.into()));
        self
    }

    /// Takes the display to be at this 7-bit I²C address, instead of looking for it.
    #[must_use]
    pub fn with_address(self, address: u8) -> Self {
        Self {
            address: Some(address),
            ..self
        }
    }

    /// Takes the display to be behind this I²C expander, instead of working that out.
    #[must_use]
    pub fn with_expander(self, expander: Expander) -> Self {
        Self {
            expander: Some(expander),
            ..self
        }
    }

    /// Takes the expander to be wired to the display in this way, instead of working that out.
    #[must_use]
    pub fn with_board(self, board: Board) -> Self {
        Self {
            board: Some(board),
            ..self
        }
    }

    /// Makes the report end with a list of the instructions and data, up to a million of them,
    /// with their times.
    #[must_use]
    pub fn with_listing(self) -> Self {
        Self {
            listing: true,
            ..self
        }
    }
}
