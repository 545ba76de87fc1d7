//! What the `lcd` crate asks of a board, for the `lcd` binaries here and in benches/uno.

use core::convert::Infallible;
use embedded_hal::{delay::DelayNs, digital::OutputPin};
use hd44780_kit::bus::Port;
use lcd::{Display, DisplayBlink, DisplayCursor, DisplayMode, FunctionDots, FunctionLine};

/// `lcd` leaves this wait to its user.
const POWER_UP_MS: u32 = 50;

/// RS, E, the data lines and a delay.
pub struct Hardware<RS, EN, DATA, D>(pub RS, pub EN, pub DATA, pub D);

impl<RS, EN, DATA, D: DelayNs> Hardware<RS, EN, DATA, D>
where
    Self: lcd::Hardware,
{
    #[inline(always)]
    pub fn start(mut self) -> Display<Self> {
        self.3.delay_ms(POWER_UP_MS);
        let mut lcd = Display::new(self);
        lcd.init(FunctionLine::Line2, FunctionDots::Dots5x8);
        lcd.display(
            DisplayMode::DisplayOn,
            DisplayCursor::CursorOff,
            DisplayBlink::BlinkOff,
        );
        lcd
    }
}

impl<RS, EN, DATA, D> lcd::Hardware for Hardware<RS, EN, DATA, D>
where
    RS: OutputPin<Error = Infallible>,
    EN: OutputPin<Error = Infallible>,
    DATA: Port<4, Error = Infallible>,
{
    fn rs(&mut self, high: bool) {
        let Ok(()) = self.0.set_state(high.into());
    }

    fn enable(&mut self, high: bool) {
        let Ok(()) = self.1.set_state(high.into());
    }

    fn data(&mut self, nibble: u8) {
        let Ok(()) = self.2.write(nibble);
    }
}

impl<RS, EN, DATA, D: DelayNs> lcd::Delay for Hardware<RS, EN, DATA, D> {
    fn delay_us(&mut self, us: u32) {
        self.3.delay_us(us);
    }
}
