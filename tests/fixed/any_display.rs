//! The traits that stand for any display.

use hd44780_kit::bus::Pcf8574;
use hd44780_kit::sim::{self, Board, Simulator};
use hd44780_kit::{fixed, Error, Fixed, Hd44780, Hd44780Small, Module, Screen, TextDisplay};

use crate::rig::{pins, shows, slowest, written};

fixed!(Panel = Module::JHD659, "ä€");

fn backpack(sim: &Simulator) -> Pcf8574<sim::I2cBus> {
    Pcf8574::new(sim.pcf8574(0x27, Board::PCF8574_COMMON, 100_000), 0x27)
}

/// The same calls on either trait.
macro_rules! exercise {
    ($sim:ident, $lcd:ident $($wait:tt)*) => {
        assert_eq!($lcd.size(), (16, 2));
        $lcd.write_at(14, 0, "wrap")$($wait)*.unwrap();
        shows($sim, &["              wr", "ap"]);
        let outside = $lcd.write_at(0, 2, "x")$($wait)*;
        assert_eq!(outside, Err(Error::InvalidPosition { col: 0, row: 2 }));
        $lcd.clear()$($wait)*.unwrap();
        shows($sim, &[""]);

        let (mut fixed, mut any_text) = (Screen::<16, 2, Panel>::fixed(), Screen::<16, 2>::new());
        fixed.write_at(0, 0, "5 €");
        any_text.write_at(0, 1, "ä € œ");
        $lcd.flush(&mut fixed)$($wait)*.unwrap();
        shows($sim, &["5 €"]);
        $lcd.flush(&mut any_text.canvas())$($wait)*.unwrap();
        shows($sim, &["", "ä € oe"]);
        written($sim);
        any_text.set(0, 0, '!');
        $lcd.flush(&mut any_text)$($wait)*.unwrap();
        assert_eq!(written($sim), b"!");

        $sim.scramble_ddram(1);
        $sim.flip_modes(1);
        $lcd.refresh(&mut any_text)$($wait)*.unwrap();
        shows($sim, &["!", "ä € oe"]);
        let too_large = $lcd.flush(&mut Screen::<20, 4>::new())$($wait)*;
        assert!(matches!(too_large, Err(Error::WrongScreenSize { module_cols: 16, .. })));

        $lcd.set_backlight(false)$($wait)*.unwrap();
        assert!(!$sim.glass().is_backlit());
    };
}

#[test]
fn both_blocking_drivers_are_one_dyn_type() {
    let sims = [(); 2].map(|()| slowest(sim::Panel::JHD659));
    let lit =
        pins(&sims[0]).with_backlight(sims[0].backlight(), hd44780_kit::bus::Polarity::ActiveHigh);
    let mut full = Hd44780::new(lit, sims[0].delay(), Panel::MODULE).erase_error();
    let mut small = Hd44780Small::new(backpack(&sims[1]), sims[1].delay(), Panel);
    let displays: [&mut dyn TextDisplay<BusError = ()>; 2] =
        [&mut full, &mut (&mut small).erase_error()];
    for (sim, lcd) in sims.iter().zip(displays) {
        exercise!(sim, lcd);
        sim.fail_operation(0);
        assert_eq!(lcd.clear(), Err(Error::Bus(())));
    }
}

#[test]
fn the_hals_error_comes_through_unless_it_is_erased() {
    let sim = slowest(sim::Panel::JHD659);
    let lcd: &mut dyn TextDisplay<BusError = _> =
        &mut Hd44780Small::new(pins(&sim), sim.delay(), Panel);
    let fault = sim.fail_operation(3);
    assert_eq!(lcd.clear(), Err(Error::Bus(fault)));
}

#[cfg(feature = "async")]
#[test]
fn the_async_driver_has_the_twin() {
    async fn exercise(
        sim: &Simulator,
        lcd: &mut impl hd44780_kit::AsyncTextDisplay<BusError = sim::Fault>,
    ) {
        exercise!(sim, lcd.await);
    }
    let sim = slowest(sim::Panel::JHD659);
    let mut lcd = hd44780_kit::Hd44780Async::new(backpack(&sim), sim.delay(), Panel::MODULE);
    embassy_futures::block_on(exercise(&sim, &mut lcd));
}
