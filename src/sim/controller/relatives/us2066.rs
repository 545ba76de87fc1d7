//! The US2066's extended table and its table of OLED settings.

use crate::sim::controller::effect::Effect;
use crate::sim::controller::oled::{ENTER_OLED_TABLE, LEAVE_OLED_TABLE};
use crate::sim::controller::state::State;
use crate::sim::controller::table::Table;
use crate::sim::fault::noise::Noise;

impl State {
    pub(super) fn execute_us2066(&mut self, code: u8) -> Option<Effect> {
        if self.oled.take_value(Table::Oled, code) {
            return Some(Effect::Plain);
        }
        self.oled.await_value(self.table, code);
        match (self.table, code) {
            (_, LEAVE_OLED_TABLE) => self.table = Table::Extended,
            (_, ENTER_OLED_TABLE) => self.table = Table::Oled,
            (Table::Extended, 0x01 | 0x20..=0x3F) => return None,
            (Table::Extended, 0x04..=0x07) => {
                (self.oled.rows_reversed, self.oled.columns_reversed) =
                    (code & 2 == 0, code & 1 != 0);
            }
            (Table::Extended, 0x08..=0x0F) => self.more_lines = code & 1 != 0,
            _ => {}
        }
        Some(Effect::Plain)
    }

    pub(super) fn flip_us2066(&mut self, noise: &mut Noise) {
        let tables = [Table::Basic, Table::Extended, Table::Special, Table::Oled];
        self.table = tables[noise.below(tables.len() as u64) as usize];
        self.oled.flip(self.table, noise);
        self.more_lines = noise.flag();
    }
}
