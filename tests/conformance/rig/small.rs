//! The small driver as one of the suite's runners.

use hd44780_kit::bus::Bus;
use hd44780_kit::sim::Delay;
use hd44780_kit::{Fixed, Hd44780Small, Screen};

use super::op::{simulated, Blocking, Canvas, IntoFault, Op, Outcome};

/// The driver, and the fixed screen that stands in for the rig's.
struct Small<B: Bus, P, const COLS: usize, const ROWS: usize> {
    lcd: Hd44780Small<B, Delay, P>,
    screen: Screen<COLS, ROWS, P>,
}

impl<B, P, const COLS: usize, const ROWS: usize> Small<B, P, COLS, ROWS>
where
    B: Bus,
    P: Fixed,
{
    fn copy(&mut self, canvas: &mut Canvas) {
        let from = canvas.as_canvas();
        for (col, row) in
            (0..from.rows()).flat_map(|row| (0..from.cols()).map(move |col| (col, row)))
        {
            self.screen.set(col, row, from.get(col, row).unwrap());
        }
        let (col, row) = from.cursor();
        self.screen.set_cursor(col, row);
    }
}

pub fn boxed<B, P, const COLS: usize, const ROWS: usize>(bus: B, delay: Delay) -> Box<dyn Blocking>
where
    B: Bus<Error: IntoFault> + 'static,
    P: Fixed + Default + 'static,
{
    Box::new(Small {
        lcd: Hd44780Small::new(bus, delay, P::default()),
        screen: Screen::<COLS, ROWS, P>::fixed(),
    })
}

impl<B, P, const COLS: usize, const ROWS: usize> Blocking for Small<B, P, COLS, ROWS>
where
    B: Bus<Error: IntoFault> + 'static,
    P: Fixed + Default + 'static,
{
    fn call(&mut self, op: Op<'_>, canvas: &mut Canvas) -> Outcome {
        if matches!(op, Op::Flush | Op::Refresh) {
            self.copy(canvas);
        }
        let lcd = &mut self.lcd;
        let outcome = match op {
            Op::Init => lcd.init(),
            Op::Clear => lcd.clear(),
            Op::Home => lcd.home(),
            Op::Goto(col, row) => lcd.set_cursor(col, row),
            Op::Text(text) => lcd.write_str(text),
            Op::Bytes(codes) => lcd.write_bytes(codes),
            Op::Flush => lcd.flush(&mut self.screen),
            Op::Refresh => lcd.refresh(&mut self.screen),
            Op::Glyph(slot, rows) => lcd.define_glyph(slot, rows),
            Op::Display(on) => lcd.set_display(on),
            Op::Underline(on) => lcd.set_cursor_visible(on),
            Op::Blink(on) => lcd.set_blink(on),
            Op::Backlight(on) => lcd.set_backlight(on),
            _ => panic!("the small driver has no {op:?}"),
        };
        outcome.map_err(simulated)
    }

    fn restarted(self: Box<Self>) -> Box<dyn Blocking> {
        let (bus, delay) = self.lcd.release();
        let lcd = Hd44780Small::new(bus, delay, P::default());
        let screen = self.screen;
        Box::new(Self { lcd, screen })
    }
}
