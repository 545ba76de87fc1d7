//! The small driver. It is blocking, and each method sends its instructions in the order written.
//!
//! `wake_up.rs` and `send.rs` follow the datasheet. The other files hold the public methods.
//!
//! Each method begins with `wake_up_if_due` and ends with `finish`. Once the bus has failed, nothing
//! more is sent or waited for, and `finish` returns that error. So the lines between need no `?`.

mod cursor;
mod flush;
mod format;
mod modes;
mod number;
mod send;
mod text;
mod wake_up;

use crate::bus::{Bus, Queue, Wiring};
use crate::hash::Hash;
use crate::instruction::bits::{BLINK, DISPLAY_CONTROL, DISPLAY_ON, UNDERLINE};
use crate::{Error, Fixed, Geometry};
use core::marker::PhantomData;
use cursor::Cursor;
use embedded_hal::delay::DelayNs;
use wake_up::WakeUp;

/// A blocking driver for a display that is described by [`fixed!`](crate::fixed!). It takes a
/// fraction of the flash of [`Hd44780`](crate::Hd44780).
///
/// ```
/// use hd44780_kit::{bus::Parallel4, fixed, Hd44780Small, Module, Screen};
/// # let sim = hd44780_kit::sim::Simulator::new(hd44780_kit::sim::Panel::JHD659);
/// # let (bus, delay) = (Parallel4::new(sim.rs(), sim.e(), sim.data4()), sim.delay());
///
/// fixed!(Panel = Module::JHD659, "°ä€");
///
/// let mut lcd = Hd44780Small::new(bus, delay, Panel);
/// lcd.write_str("5 €")?;
///
/// let mut screen = Screen::<16, 2, Panel>::fixed();
/// screen.write_at(0, 0, "Wärme 21°C");
/// lcd.flush(&mut screen)?;
/// # sim.glass().assert_rows(&["Wärme 21°C"]);
/// # sim.assert_no_violations();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Its methods have the names and the meanings of the full driver's, and it keeps the same timing.
/// It too wakes the display from any state in its first call, and in the call after an error. It
/// takes every bus and every module, but it has no reads, sleep, scrolling, dimming or right-to-left
/// mode, and it does not use the busy flag.
#[derive(Debug)]
#[repr(C)] // Thumb reaches the first 32 bytes with its short instructions.
pub struct Hd44780Small<B: Wiring, D, P> {
    wanted: Wanted,
    /// What was wanted when the last call succeeded. A call that fails goes back to it.
    settled: Wanted,
    /// Whether the controller's address counter is at the cursor.
    is_addressed: bool,
    /// Whether a visible cursor has been switched on, and not hidden since.
    is_cursor_shown: bool,
    /// Set by the switches, so that only firmware which shows a cursor links the code for it.
    place_cursor: Option<fn(&mut Self)>,
    /// How this call has gone so far.
    outcome: Result<(), Error<B::Error>>,
    bus: B,
    /// The hash that the last flush left in its screen, until something else is written.
    flushed: Option<Hash>,
    #[cfg(feature = "sim")]
    unlisted: Option<char>,
    queue: Queue,
    /// The controller that is being written to. Only a 40x4 has a controller 1.
    controller: u8,
    /// Where `uwrite!`'s last fragment broke off. Any other call ends the sequence.
    #[cfg(feature = "ufmt")]
    escape: crate::charset::Escape,
    delay: D,
    fixed: PhantomData<P>,
}

/// What the user's calls have asked for.
#[derive(Clone, Copy, Debug)]
// A Cortex-M0 then copies it as one word, and does not link `memcpy`.
#[cfg_attr(target_pointer_width = "32", repr(align(4)))]
struct Wanted {
    cursor: Cursor,
    /// The Display Control instruction.
    control: u8,
    /// The wake-up that must come before anything else is sent.
    due: WakeUp,
}

impl Wanted {
    const AT_START: Self = Self {
        cursor: Cursor::HOME,
        control: DISPLAY_CONTROL | DISPLAY_ON,
        due: WakeUp::Cold,
    };

    const fn control_without_cursor(self) -> u8 {
        self.control & !(UNDERLINE | BLINK)
    }

    const fn shows_cursor(self) -> bool {
        self.control & (UNDERLINE | BLINK) != 0
    }
}

impl<B: Bus, D: DelayNs, P: Fixed> Hd44780Small<B, D, P> {
    const GEOMETRY: Geometry = P::MODULE.geometry;

    /// Firmware in which nothing can fail links no code for errors.
    const CAN_FAIL: bool =
        B::CAN_FAIL || P::MODULE.fault_on(B::WIDTH).is_some() || Self::GEOMETRY.controllers > 1;

    /// Takes the bus, the delay, and the type that [`fixed!`](crate::fixed!) made. Nothing is sent
    /// yet.
    pub const fn new(bus: B, delay: D, _: P) -> Self {
        Self {
            wanted: Wanted::AT_START,
            settled: Wanted::AT_START,
            outcome: Ok(()),
            place_cursor: None,
            is_addressed: false,
            is_cursor_shown: false,
            controller: 0,
            queue: Queue::new(),
            flushed: None,
            #[cfg(feature = "sim")]
            unlisted: None,
            #[cfg(feature = "ufmt")]
            escape: crate::charset::Escape::Outside,
            bus,
            delay,
            fixed: PhantomData,
        }
    }

    /// Waits for the display's supply, wakes the display from any state, and clears it. See
    /// [`Hd44780::init`](crate::Hd44780::init).
    ///
    /// # Errors
    ///
    /// Only the [wiring errors](Error#wiring-errors).
    pub fn init(&mut self) -> Result<(), Error<B::Error>> {
        self.wanted = Wanted::AT_START;
        self.wake_up_if_due();
        self.finish()
    }

    /// The module's size and memory layout.
    pub const fn geometry(&self) -> Geometry {
        Self::GEOMETRY
    }

    /// The delay, for the application's own waits.
    pub fn delay_mut(&mut self) -> &mut D {
        &mut self.delay
    }

    /// Hands back the bus and the delay. The display keeps showing what it shows.
    pub fn release(self) -> (B, D) {
        (self.bus, self.delay)
    }

    const fn has_failed(&self) -> bool {
        Self::CAN_FAIL && self.outcome.is_err()
    }

    /// Ends a call, and says how it went.
    #[inline(never)]
    fn finish(&mut self) -> Result<(), Error<B::Error>> {
        if let Some(place_cursor) = self.place_cursor {
            place_cursor(self);
        }
        self.send_queue();
        #[cfg(feature = "ufmt")]
        {
            self.escape = crate::charset::Escape::Outside;
        }
        if self.has_failed() {
            self.wanted = self.settled;
            self.wanted.due = self.wanted.due.max(WakeUp::AfterError);
            return core::mem::replace(&mut self.outcome, Ok(()));
        }
        if Self::CAN_FAIL {
            self.settled = self.wanted;
        }
        Ok(())
    }
}
