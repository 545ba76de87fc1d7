//! The displays that the suite runs on. Each is a type, because the small driver needs one.

use hd44780_kit::bus::Bus;
use hd44780_kit::sim::{Delay, Panel};
use hd44780_kit::{fixed, Fixed, Geometry, Module, OledFont, Timing, Voltage};

use super::op::{Blocking, IntoFault};
use super::{small, Size};

/// What the suite shows beyond ASCII. On most ROMs it takes six slots, which leaves 0 and 1 free.
pub const LISTED: &str = "€ÄÖß\\~";

pub trait Chip: 'static {
    const IS_RELATIVE: bool = true;
    /// Whether the controller makes its own LCD voltage, which takes time to settle.
    const HAS_FOLLOWER: bool = false;

    fn display(size: Size) -> (Panel, Module);

    fn small_driver<B>(bus: B, delay: Delay, size: Size) -> Box<dyn Blocking>
    where
        B: Bus<Error: IntoFault> + 'static;
}

/// Takes the module of each [`Size`], and a function from columns and rows to the simulated display.
macro_rules! chip {
    ($Name:ident: $small:expr, $usual:expr, $panel:expr $(, $FACT:ident = $value:expr)*) => {
        pub struct $Name;

        const _: () = {
            fixed!(Small = $small, LISTED);
            fixed!(Usual = $usual, LISTED);

            impl Chip for $Name {
                $(const $FACT: bool = $value;)*

                fn display(size: Size) -> (Panel, Module) {
                    let module = match size {
                        Size::Small => Small::MODULE,
                        Size::Usual => Usual::MODULE,
                    };
                    let geometry = module.geometry();
                    ($panel(geometry.cols(), geometry.rows()), module)
                }

                fn small_driver<B>(bus: B, delay: Delay, size: Size) -> Box<dyn Blocking>
                where
                    B: Bus<Error: IntoFault> + 'static,
                {
                    match size {
                        Size::Small => small::boxed::<B, Small, { cols::<Small>() }, { rows::<Small>() }>(bus, delay),
                        Size::Usual => small::boxed::<B, Usual, { cols::<Usual>() }, { rows::<Usual>() }>(bus, delay),
                    }
                }
            }
        };
    };
}

const fn cols<P: Fixed>() -> usize {
    P::MODULE.geometry().cols() as usize
}

const fn rows<P: Fixed>() -> usize {
    P::MODULE.geometry().rows() as usize
}

const SMALL: Geometry = Geometry::SIZE_8X2;
const USUAL: Geometry = Geometry::SIZE_20X4;
const THREE_ROWS: Geometry = Geometry::SIZE_16X3;
const DOUBLE: Module = Module::new(Geometry::SIZE_40X4);

fn jhd(cols: u8, rows: u8) -> Panel {
    match rows {
        4 => Panel::JHD204,
        _ => Panel::hd44780(cols, rows),
    }
}

fn st7036<const MILLIVOLTS: u32>(cols: u8, rows: u8) -> Panel {
    Panel::st7036(cols, rows).with_supply_mv(MILLIVOLTS as _)
}

fn parallel_st7036<const MILLIVOLTS: u32>(cols: u8, rows: u8) -> Panel {
    st7036::<MILLIVOLTS>(cols, rows).with_parallel_bus()
}

chip!(Jhd: Module::new(SMALL).with_timing(Timing::JHD204), Module::JHD204, jhd, IS_RELATIVE = false);
chip!(Double: DOUBLE, DOUBLE, Panel::hd44780, IS_RELATIVE = false);
chip!(Aip31068: Module::new(SMALL), Module::new(USUAL), Panel::aip31068);
chip!(Ks0073: Module::ks0073(SMALL), Module::ks0073(USUAL), Panel::ks0073);
chip!(Pt6314: Module::pt6314(SMALL), Module::pt6314(USUAL), Panel::pt6314);
chip!(St7032: Module::st7032(SMALL), Module::st7032(USUAL), Panel::st7032, HAS_FOLLOWER = true);
chip!(Ws0010:
    Module::ws0010(SMALL, OledFont::Japanese),
    Module::ws0010(USUAL, OledFont::Japanese),
    Panel::ws0010
);
chip!(Us2066:
    Module::us2066(SMALL, Voltage::V3_3),
    Module::us2066(USUAL, Voltage::V3_3),
    Panel::us2066
);
chip!(SerialSt7036:
    Module::st7036(SMALL, Voltage::V3_3),
    Module::st7036(THREE_ROWS, Voltage::V3_3),
    st7036::<3300>,
    HAS_FOLLOWER = true
);
chip!(St7036At3V3:
    Module::st7036(SMALL, Voltage::V3_3),
    Module::st7036(THREE_ROWS, Voltage::V3_3),
    parallel_st7036::<3300>,
    HAS_FOLLOWER = true
);
chip!(St7036At5V:
    Module::st7036(SMALL, Voltage::V5),
    Module::st7036(THREE_ROWS, Voltage::V5),
    parallel_st7036::<5000>,
    HAS_FOLLOWER = true
);
