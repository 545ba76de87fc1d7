//! Which cell of memory each cell of the glass shows.

use std::vec::Vec;

use super::Module;
use crate::sim::controller::state::{Memory, State};
use crate::sim::glass::Drive;
use crate::sim::panel::{limits::UNBOOSTED_MV, Chip, Panel, SECOND_LINE};
use crate::sim::{Glass, Rom};

const WS0010_ROMS: [Rom; 4] = [Rom::A00, Rom::A02, Rom::Cyrillic, Rom::A02];

impl Module {
    pub(crate) fn glass(&self) -> Glass {
        let panel = &self.panel;
        let states = self
            .interfaces
            .iter()
            .map(|interface| &interface.controller.state);
        let drives: Vec<_> = (0..)
            .zip(states)
            .map(|(index, state)| drive(panel, index, state, self.powered))
            .collect();
        Glass::new(
            panel.size(),
            &drives,
            self.backlight_rgb().contains(&true),
            selected_rom(panel, &self.interfaces[0].controller.state),
            panel.dimensions,
        )
    }
}

fn selected_rom(panel: &Panel, state: &State) -> Rom {
    match (panel.chip, panel.rom) {
        (Chip::Ws0010, _) => WS0010_ROMS[usize::from(state.rom_bits)],
        (Chip::Us2066, Rom::Ks0073) if !state.oled.uses_rom_a() => Rom::Ascii,
        (_, rom) => rom,
    }
}

fn drive(panel: &Panel, controller: u8, state: &State, powered: bool) -> Drive {
    let (columns, rows) = panel.size();
    let own = |row: &u8| panel.controllers() == 1 || row / 2 == controller;
    let pointed = (state.memory == Memory::Ddram).then(|| state.cell_of(state.address));
    let (mut cells, mut cursor) = (Vec::new(), None);
    for row in (0..rows).filter(own) {
        for column in 0..columns {
            let Some(cell) = cell_at(panel, state, column, row) else {
                continue;
            };
            cells.push((column, row, state.ddram[usize::from(cell)]));
            if pointed == Some(cell) {
                cursor = Some((column, row));
            }
        }
    }
    Drive {
        cells,
        cgram: state.cgram,
        tall: state.is_font_5x10(),
        display_on: state.display_on
            && powered
            && has_drive_voltage(panel, state)
            && !state.graphic,
        cursor,
        underline: state.cursor,
        blink: state.blink,
    }
}

/// Whether a controller that makes the glass's voltage itself has been told to.
fn has_drive_voltage(panel: &Panel, state: &State) -> bool {
    if !panel.chip.has_follower() {
        return state.driving;
    }
    let suits = |supply_mv| state.contrast > 0 && (state.booster || supply_mv >= UNBOOSTED_MV);
    state.follower.is_some() && panel.supply_mv.is_none_or(suits)
}

/// `None` on the commons of a line that is not driven.
fn cell_at(panel: &Panel, state: &State, column: u8, row: u8) -> Option<u8> {
    let mirror = |place: u8, count: u8, reversed| if reversed { count - 1 - place } else { place };
    let column = mirror(column, panel.size().0, state.oled.columns_reversed);
    let suits = |value| state.oled.has_segment_pins(value);
    let column = if panel.segment_pins.is_none_or(suits) {
        column
    } else {
        column ^ 1
    };
    let row = mirror(row, panel.size().1, state.oled.rows_reversed);
    let (start, column) = match column.checked_sub(panel.size().0 / 2) {
        Some(column) if panel.split => (SECOND_LINE, column),
        _ => (panel.row_starts[usize::from(row)], column),
    };
    let line = start / panel.line_stride;
    let segment = usize::from(start % panel.line_stride) + usize::from(column);
    let place = (segment + usize::from(state.shift)) % usize::from(state.line_cells());
    (line < state.lines()).then(|| line * state.line_cells() + place as u8)
}
