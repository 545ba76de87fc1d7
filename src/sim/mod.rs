//! Simulated displays, to build screens on and to check drivers against.
//!
//! A [`Simulator`] is a module's controller, modelled at its pins on a virtual clock. It hands out
//! embedded-hal pins and delays, so any driver runs on it. As a real controller does, it loses what
//! it is sent while busy; unlike one, it reports each [`Violation`] of the datasheet.
//!
//! ```
//! use embedded_hal::{delay::DelayNs, digital::OutputPin};
//! use hd44780_kit::sim::{Panel, Simulator, ViolationKind};
//!
//! let sim = Simulator::new(Panel::JHD659);
//! let (mut e, mut delay) = (sim.e(), sim.delay());
//! delay.delay_ms(40);
//! e.set_high()?;
//! delay.delay_ns(300);
//! e.set_low()?;
//!
//! let violation = sim.violations()[0];
//! assert_eq!(violation.kind(), ViolationKind::EHigh);
//! assert_eq!(
//!     violation.to_string(),
//!     "at 40.0003 ms: E pulse too short (300 ns of 450 ns, 150 ns short)"
//! );
//! # Ok::<(), hd44780_kit::sim::Fault>(())
//! ```
//!
//! A display behind a backpack, or with I²C of its own, is reached through an [`I2cBus`] or an
//! [`Hc595`]. These clock their bytes out in virtual time, so the same checks apply.
//!
//! A test can also [cut the power](Simulator::cut_power) at [any moment](Simulator::schedule),
//! [press a backpack's buttons](Backpack), and [watch for flicker](Watch). What the display shows
//! is called its [`Glass`].
//!
//! Voltages and rise times are not modelled. For 1.5 oscillator periods after the busy flag clears
//! on a data transfer, the address counter reads as its old value. That is not reported, since
//! every poll of the flag reads the address too.

mod backlight;
mod backpack;
pub(crate) mod clock;
pub(crate) mod controller;
mod fault;
pub(crate) mod glass;
mod gpio;
pub(crate) mod i2c;
pub(crate) mod module;
pub(crate) mod panel;
pub(crate) mod record;
pub mod segment;
mod simulator;
mod vcd;

pub use backlight::{BacklightChip, Pwm};
pub use backpack::{Backpack, Board, Expander, Hc595, McpRegister, PinDrive};
pub use clock::delay::{Delay, DelayModel};
pub use clock::schedule::Moment;
pub use controller::start::Start;
pub use controller::state::State;
pub use fault::{power::Supply, Fault};
pub use glass::{Cursor, Dimensions, Glass, LiveView, Rom};
pub use gpio::Pin;
pub use i2c::{I2cBus, I2cTransfer, Sensor};
pub use module::line::Line;
pub use panel::Panel;
pub use record::violation::{Violation, ViolationKind};
pub use record::{watch::Watch, Edge, Transfer};
pub use simulator::Simulator;

// The replay stands above the simulator, but these are its public paths.
pub use crate::replay::{CaptureStart, Replay, ReplayError, Report};
