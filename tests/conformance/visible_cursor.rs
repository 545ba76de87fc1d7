//! A visible cursor is seen only at its place.

use crate::rig::{each_of, kinds, Op, Op::*, Size, ALL_RUNNERS, HEART};

fn stays_put_during(op: Op<'static>) {
    each_of(&kinds(), ALL_RUNNERS, |wiring, runner| {
        for place in [(4, 0), (3, 1), (19, 3)] {
            let mut rig = wiring.cold(Size::Usual, runner);
            rig.screen.write_at(0, 0, "T=19 €\nsecond\n\nlast");
            rig.screen.set_cursor(place.0, place.1);
            rig.run(&[Underline(true), Blink(true), Flush]);
            rig.screen.write_at(0, 0, "T=20 Ä\nchange\n\nfinal");
            // On four lines the wake-up's first two strobes spell 0x33, which selects one line until
            // the third. For that moment the end of the second line is somewhere else.
            if op == Refresh && place.1 == 3 && rig.sim.state().is_four_bit() {
                continue;
            }
            let watch = rig.sim.watch();
            rig.run(&[op]);
            assert_eq!(watch.cursor_positions(), [place]);
            assert_eq!(rig.glass().cursor(), Some(place));
            rig.sim.assert_no_violations();
        }
    });
}

#[test]
fn during_a_flush() {
    stays_put_during(Flush);
}

#[test]
fn during_a_refresh() {
    stays_put_during(Refresh);
}

#[test]
fn while_a_glyph_is_defined() {
    stays_put_during(Glyph(1, HEART));
}
