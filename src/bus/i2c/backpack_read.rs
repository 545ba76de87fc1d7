//! Reading through a port expander, one transfer at a time.

use super::backpack::{Backpack, Planner};
use super::read_stage::ReadStage;
use super::transfer::{ReadChip, Transfer, Wire};
use crate::bus::{Progress, Run};
use crate::module::Action;

impl<P: Planner> ReadChip for Backpack<P> {
    fn read(&mut self, wire: &Wire, run: &Run<'_>, transfer: &mut Transfer) -> Progress {
        use ReadStage::*;
        let reads_spare_pins = run.action() == Action::ReadSparePins;
        let stage = run.stage(self.read_stage);
        self.read_stage = stage.next(reads_spare_pins);

        let sampled = self.encoder.half_in(wire.received());
        let enable = self.encoder.enable(run);
        match stage {
            HoldPointer | PullUpSparePins | ClearInversion | ReleaseDataPins | DriveDataPins => {
                P::set_register_for_read(self, stage, transfer);
                return Progress::UNFINISHED;
            }
            SampleUpperHalf | SampleLowerHalf | SampleSparePins => {
                Self::read_port(transfer);
                return Progress::UNFINISHED;
            }
            Done if reads_spare_pins => return Progress::new(1, 0),
            Done => {
                let byte = self.upper_half << 4 | sampled;
                return Progress::new(1, run.execution_ns()).with_byte(byte);
            }
            SelectReading => _ = self.encoder.select(run, true),
            SelectWriting => _ = self.encoder.select(run, false),
            RaiseForUpperHalf | RaiseForLowerHalf => self.encoder.port |= enable,
            LowerOnUpperHalf => {
                self.upper_half = sampled;
                self.encoder.port &= !enable;
            }
            LowerOnLowerHalf => self.encoder.port &= !enable,
        }
        self.write_port(transfer);
        Progress::UNFINISHED
    }
}
