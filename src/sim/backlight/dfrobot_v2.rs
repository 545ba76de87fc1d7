//! The unnamed chip on DFRobot's RGB v2.0: a duty each for red, green and blue.

use super::{pairs::Expects, LedDriver};
use crate::sim::fault::noise::Noise;
use crate::sim::record::Judge;

const RED: u8 = 0x01;
const BLUE: u8 = 0x03;

#[derive(Debug, Default)]
pub(super) struct DfrobotV2 {
    duties: [u8; 3],
    expects: Expects,
}

impl LedDriver for DfrobotV2 {
    fn reset(&mut self) {
        *self = Self::default();
    }

    fn scramble(&mut self, noise: &mut Noise) {
        noise.fill(&mut self.duties);
    }

    fn start(&mut self, read: bool) -> bool {
        self.expects = Expects::Register;
        !read
    }

    fn write(&mut self, byte: u8, _: &mut Judge) -> bool {
        if let Some(register @ RED..=BLUE) = self.expects.take(byte) {
            self.duties[usize::from(register - RED)] = byte;
        }
        true
    }

    fn levels(&self) -> [u8; 3] {
        self.duties
    }
}
