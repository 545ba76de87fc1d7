//! A call as a value, so that one test can make it on any driver.

use hd44780_kit::bus::{Bus, DimmedError, SparePin};
use hd44780_kit::instruction::{Instruction, Register};
use hd44780_kit::sim::{Delay, Fault};
use hd44780_kit::{nb, Direction, Error, Hd44780, Hd44780Polled, Module, Screen, TextDirection};

pub type Outcome = Result<(), Error<Fault>>;
pub type Polling = nb::Result<(), Error<Fault>>;

/// The error of a bus whose parts are all simulated.
pub trait IntoFault {
    fn into_fault(self) -> Fault;
}

impl IntoFault for Fault {
    fn into_fault(self) -> Fault {
        self
    }
}

impl IntoFault for DimmedError<Fault, Fault> {
    fn into_fault(self) -> Fault {
        let (Self::Bus(fault) | Self::Pwm(fault)) = self;
        fault
    }
}

pub fn simulated(error: Error<impl IntoFault>) -> Error<Fault> {
    error.map(IntoFault::into_fault)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Op<'a> {
    Init,
    Attach,
    Resume,
    Recover,
    PowerDown,
    Clear,
    Home,
    Goto(u8, u8),
    Text(&'a str),
    Bytes(&'a [u8]),
    Flush,
    Refresh,
    Glyph(u8, [u8; 8]),
    Release(u8),
    Display(bool),
    Underline(bool),
    Blink(bool),
    Run(TextDirection),
    Autoscroll(bool),
    ShiftCursor(Direction),
    ShiftDisplay(Direction),
    Execute(Instruction),
    Command(&'a [(Register, u8)], u32),
    Backlight(bool),
    Brightness(u8),
    Contrast(u8),
    /// Only a rig from [`boards`](super::boards) can make this call.
    Spare(u8, SparePin),
}

/// A `Screen` of any size that the suite uses.
pub enum Canvas {
    Small(Box<Screen<8, 2>>),
    ThreeRows(Box<Screen<16, 3>>),
    Usual(Box<Screen<20, 4>>),
    Double(Box<Screen<40, 4>>),
}

macro_rules! on_screen {
    ($canvas:expr, |$screen:ident| $body:expr) => {
        match $canvas {
            Canvas::Small($screen) => $body,
            Canvas::ThreeRows($screen) => $body,
            Canvas::Usual($screen) => $body,
            Canvas::Double($screen) => $body,
        }
    };
}

impl Canvas {
    pub fn new(cols: u8) -> Self {
        match cols {
            8 => Self::Small(Box::default()),
            16 => Self::ThreeRows(Box::default()),
            20 => Self::Usual(Box::default()),
            _ => Self::Double(Box::default()),
        }
    }

    pub fn as_canvas(&mut self) -> hd44780_kit::Canvas<'_> {
        on_screen!(self, |screen| screen.canvas())
    }

    pub fn write_at(&mut self, col: u8, row: u8, text: &str) {
        on_screen!(self, |screen| screen.write_at(col, row, text));
    }

    pub fn set_cursor(&mut self, col: u8, row: u8) {
        on_screen!(self, |screen| screen.set_cursor(col, row));
    }
}

/// Makes the call, with the time first if there is one, and awaits it if told to.
macro_rules! call {
    ($lcd:ident, $op:ident, $canvas:ident, [$($now:ident)?] $($wait:tt)*) => {
        match $op {
            Op::Init => $lcd.init($($now)?)$($wait)*,
            Op::Attach => $lcd.attach($($now)?)$($wait)*,
            Op::Resume => {
                $lcd.resume();
                Ok(())
            }
            Op::PowerDown => $lcd.power_down($($now)?)$($wait)*,
            Op::Recover => $lcd.recover($($now)?)$($wait)*,
            Op::Clear => $lcd.clear($($now)?)$($wait)*,
            Op::Home => $lcd.home($($now)?)$($wait)*,
            Op::Goto(col, row) => $lcd.set_cursor($($now,)? col, row)$($wait)*,
            Op::Text(text) => $lcd.write_str($($now,)? text)$($wait)*,
            Op::Bytes(codes) => $lcd.write_bytes($($now,)? codes)$($wait)*,
            Op::Flush => on_screen!($canvas, |screen| $lcd.flush($($now,)? screen)$($wait)*),
            Op::Refresh => on_screen!($canvas, |screen| $lcd.refresh($($now,)? screen)$($wait)*),
            Op::Glyph(slot, rows) => $lcd.define_glyph($($now,)? slot, rows)$($wait)*,
            Op::Release(slot) => $lcd.release_glyph($($now,)? slot)$($wait)*,
            Op::Display(on) => $lcd.set_display($($now,)? on)$($wait)*,
            Op::Underline(on) => $lcd.set_cursor_visible($($now,)? on)$($wait)*,
            Op::Blink(on) => $lcd.set_blink($($now,)? on)$($wait)*,
            Op::Run(direction) => $lcd.set_direction($($now,)? direction)$($wait)*,
            Op::Autoscroll(on) => $lcd.set_autoscroll($($now,)? on)$($wait)*,
            Op::ShiftCursor(direction) => $lcd.shift_cursor($($now,)? direction)$($wait)*,
            Op::ShiftDisplay(direction) => $lcd.shift_display($($now,)? direction)$($wait)*,
            Op::Execute(instruction) => $lcd.execute($($now,)? instruction)$($wait)*,
            Op::Brightness(level) => $lcd.set_brightness($($now,)? level)$($wait)*,
            Op::Contrast(level) => $lcd.set_contrast($($now,)? level)$($wait)*,
            Op::Command(bytes, us) => $lcd.send_command($($now,)? bytes, us)$($wait)*,
            Op::Backlight(on) => $lcd.set_backlight($($now,)? on)$($wait)*,
            Op::Spare(..) => panic!("this rig has no spare pins"),
        }
    };
}

/// A driver, and the module that a new one in its place would be given.
pub struct Driver<L>(pub L, pub Module);

pub trait Blocking {
    fn call(&mut self, op: Op<'_>, canvas: &mut Canvas) -> Outcome;
    fn restarted(self: Box<Self>) -> Box<dyn Blocking>;
}

impl<B: Bus<Error: IntoFault> + 'static> Blocking for Driver<Hd44780<B, Delay>> {
    fn call(&mut self, op: Op<'_>, canvas: &mut Canvas) -> Outcome {
        let lcd = &mut self.0;
        call!(lcd, op, canvas, []).map_err(simulated)
    }

    fn restarted(self: Box<Self>) -> Box<dyn Blocking> {
        let (bus, delay) = self.0.release();
        Box::new(Driver(Hd44780::new(bus, delay, self.1), self.1))
    }
}

pub trait Polled {
    fn call(&mut self, now_us: u32, op: Op<'_>, canvas: &mut Canvas) -> Polling;
    fn due_in_us(&self, now_us: u32) -> Option<u32>;
    fn cursor(&self) -> Option<(u8, u8)>;
    fn restarted(self: Box<Self>) -> Box<dyn Polled>;
}

impl<B: Bus<Error: IntoFault> + 'static> Polled for Driver<Hd44780Polled<B, Delay>> {
    fn call(&mut self, now_us: u32, op: Op<'_>, canvas: &mut Canvas) -> Polling {
        let lcd = &mut self.0;
        call!(lcd, op, canvas, [now_us]).map_err(|error| error.map(simulated))
    }

    fn due_in_us(&self, now_us: u32) -> Option<u32> {
        self.0.next_poll_in_us(now_us)
    }

    fn cursor(&self) -> Option<(u8, u8)> {
        self.0.cursor()
    }

    fn restarted(self: Box<Self>) -> Box<dyn Polled> {
        let (bus, delay) = self.0.release();
        Box::new(Driver(Hd44780Polled::new(bus, delay, self.1), self.1))
    }
}

#[cfg(feature = "async")]
pub type Pending<'a> = std::pin::Pin<Box<dyn std::future::Future<Output = Outcome> + 'a>>;

#[cfg(feature = "async")]
pub trait Awaited {
    fn call<'a>(&'a mut self, op: Op<'a>, canvas: &'a mut Canvas) -> Pending<'a>;
    fn restarted(self: Box<Self>) -> Box<dyn Awaited>;
}

#[cfg(feature = "async")]
impl<B> Awaited for Driver<hd44780_kit::Hd44780Async<B, Delay>>
where
    B: hd44780_kit::bus::AsyncBus<Delay, Error: IntoFault> + 'static,
{
    fn call<'a>(&'a mut self, op: Op<'a>, canvas: &'a mut Canvas) -> Pending<'a> {
        let lcd = &mut self.0;
        Box::pin(async move { call!(lcd, op, canvas, [].await).map_err(simulated) })
    }

    fn restarted(self: Box<Self>) -> Box<dyn Awaited> {
        let (bus, delay) = self.0.release();
        let lcd = hd44780_kit::Hd44780Async::new(bus, delay, self.1);
        Box::new(Driver(lcd, self.1))
    }
}
