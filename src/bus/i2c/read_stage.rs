//! The stages of a read through a port expander.

/// Each is at most one transfer. A PCF8574 skips those that set an MCP230xx's registers.
#[derive(Clone, Copy, Debug, Default)]
pub enum ReadStage {
    #[default]
    // With 0, a new bus would have enough zeros in a row for a Cortex-M0 to link `memclr`.
    HoldPointer = 1,
    PullUpSparePins,
    ClearInversion,
    SampleSparePins,
    ReleaseDataPins,
    SelectReading,
    RaiseForUpperHalf,
    SampleUpperHalf,
    LowerOnUpperHalf,
    RaiseForLowerHalf,
    SampleLowerHalf,
    LowerOnLowerHalf,
    SelectWriting,
    DriveDataPins,
    Done,
}

impl ReadStage {
    /// The stage after this one, in a read of the spare pins or else of the display.
    pub(super) const fn next(self, reads_spare_pins: bool) -> Self {
        use ReadStage::*;
        match self {
            HoldPointer if reads_spare_pins => PullUpSparePins,
            HoldPointer | PullUpSparePins => ClearInversion,
            ClearInversion if reads_spare_pins => SampleSparePins,
            ClearInversion => ReleaseDataPins,
            ReleaseDataPins => SelectReading,
            SelectReading => RaiseForUpperHalf,
            RaiseForUpperHalf => SampleUpperHalf,
            SampleUpperHalf => LowerOnUpperHalf,
            LowerOnUpperHalf => RaiseForLowerHalf,
            RaiseForLowerHalf => SampleLowerHalf,
            SampleLowerHalf => LowerOnLowerHalf,
            LowerOnLowerHalf => SelectWriting,
            SelectWriting => DriveDataPins,
            DriveDataPins | SampleSparePins => Done,
            Done => HoldPointer,
        }
    }
}
