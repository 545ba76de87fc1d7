//! Every cell of every size, on the small driver.

use fastrand::Rng;
use hd44780_kit::sim::Panel;
use hd44780_kit::{fixed, Fixed, Geometry, Hd44780Small, Module, Screen};

use crate::rig::{pins, slowest};

fn check<const COLS: usize, const ROWS: usize, P: Fixed>(panel: Panel, fixed: P) {
    let sim = slowest(panel);
    let bus = pins(&sim).with_second_enable(sim.e2());
    let mut lcd = Hd44780Small::new(bus, sim.delay(), fixed);
    let mut rng = Rng::with_seed(1);
    let mut cells: Vec<char> = (0..COLS * ROWS).map(|_| rng.alphanumeric()).collect();
    let shows = |cells: &[char]| {
        let rows: Vec<String> = cells.chunks(COLS).map(String::from_iter).collect();
        assert_eq!(sim.glass().rows(), rows);
    };

    lcd.set_cursor_visible(true).unwrap();
    lcd.write_str(&(String::from_iter(&cells) + "excess"))
        .unwrap();
    shows(&cells);

    for _ in 0..40 {
        let (at, c) = (rng.usize(..cells.len()), rng.alphanumeric());
        let place = |at: usize| ((at % COLS) as u8, (at / COLS) as u8);
        lcd.set_cursor(place(at).0, place(at).1).unwrap();
        assert_eq!(sim.glass().cursor(), Some(place(at)));
        lcd.write_bytes(&[c as u8]).unwrap();
        cells[at] = c;
        shows(&cells);
        assert_eq!(
            sim.glass().cursor(),
            Some(place((at + 1).min(cells.len() - 1)))
        );
    }

    let mut screen = Screen::<COLS, ROWS, P>::fixed();
    for changes in [0, 1, 3, 10, 40, 400].repeat(5) {
        for _ in 0..changes {
            let at = rng.usize(..cells.len());
            cells[at] = rng.alphanumeric();
        }
        screen.clear();
        screen.write_str(&String::from_iter(&cells));
        lcd.flush(&mut screen).unwrap();
        shows(&cells);
    }
    sim.assert_no_violations();
}

macro_rules! sizes {
    ($($name:ident: $cols:literal x $rows:literal, $module:expr, $panel:expr;)*) => {$(
        #[test]
        fn $name() {
            fixed!(Size = $module);
            check::<$cols, $rows, _>($panel, Size);
        }
    )*};
}

sizes! {
    size_8x1: 8 x 1, Module::new(Geometry::SIZE_8X1), Panel::hd44780(8, 1);
    split_16x1: 16 x 1, Module::new(Geometry::SIZE_16X1_SPLIT), Panel::SPLIT_16X1;
    linear_16x1: 16 x 1, Module::new(Geometry::SIZE_16X1_LINEAR), Panel::hd44780(16, 1);
    size_16x2: 16 x 2, Module::JH162A, Panel::JH162A;
    size_16x4: 16 x 4, Module::new(Geometry::SIZE_16X4), Panel::hd44780(16, 4);
    size_20x4: 20 x 4, Module::JHD204, Panel::JHD204;
    size_40x2: 40 x 2, Module::new(Geometry::SIZE_40X2), Panel::hd44780(40, 2);
    size_40x4: 40 x 4, Module::new(Geometry::SIZE_40X4), Panel::hd44780(40, 4);
    ks0073_20x4: 20 x 4, Module::ks0073(Geometry::SIZE_20X4), Panel::ks0073(20, 4);
    ws0010_20x4: 20 x 4, Module::ws0010(Geometry::SIZE_20X4, hd44780_kit::OledFont::Japanese), Panel::ws0010(20, 4);
}
