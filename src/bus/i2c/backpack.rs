//! What the port expanders on I²C have in common: text is a series of port values in one transfer.

use super::i2c_chip::I2cChip;
use super::read_stage::ReadStage;
use super::transfer::{Chip, Transfer, Wire};
use crate::bus::expander::{Edge, Encoder, HasSparePins};
use crate::bus::{Costs, Pace, PinMap, Progress, Run, SparePin, Width};
use crate::module::{Action, Wait};
use crate::ConfigError;

/// The port values of a character: E high and E low, twice.
const VALUES_PER_CHARACTER: u8 = 4;

/// What differs between the expanders. It is sealed by being unreachable from outside the crate.
pub trait Planner: Sized {
    /// How many 8-bit ports the chip has, and so how many bytes a port value takes.
    const PORTS: u8;
    /// The register that port values are written to, on a chip that has registers.
    const PORT_REGISTER: Option<u8>;
    /// The length of the transfer that [`before_values`](Self::before_values) plans, or 0.
    const BYTES_BEFORE_VALUES: u8;

    /// Plans the transfer that must come before each one of port values, if the chip needs one.
    fn before_values(&self, _transfer: &mut Transfer) {}

    fn rest(
        chip: &mut Backpack<Self>,
        wire: &Wire,
        run: &Run<'_>,
        transfer: &mut Transfer,
    ) -> Progress;

    /// Plans the transfer for one stage of a read that only a chip with registers needs.
    fn set_register_for_read(
        _chip: &mut Backpack<Self>,
        _stage: ReadStage,
        _transfer: &mut Transfer,
    ) {
    }
}

/// A port expander and the board around it.
#[derive(Debug)]
pub struct Backpack<P> {
    pub(super) encoder: Encoder,
    pub(super) planner: P,
    pub(super) read_stage: ReadStage,
    /// The upper half of the byte that is being read.
    pub(super) upper_half: u8,
    /// Whether the chip must be asked what its port holds, because E may have been left high.
    pub(super) is_port_unknown: bool,
}

impl<P: Planner> Backpack<P> {
    /// The bytes of a transfer before its first port value: the address, and any register.
    const HEADER: u8 = 1 + P::PORT_REGISTER.is_some() as u8;

    pub(super) const fn new(planner: P, map: PinMap) -> Self {
        Self {
            planner,
            encoder: Encoder::new(map),
            read_stage: ReadStage::HoldPointer,
            upper_half: 0,
            is_port_unknown: false,
        }
    }

    /// Adds a byte for each port.
    pub(super) fn push(transfer: &mut Transfer, value: u16) {
        let [first, second] = value.to_le_bytes();
        transfer.push(first);
        if P::PORTS == 2 {
            transfer.push(second);
        }
    }

    fn begin_values(transfer: &mut Transfer) {
        if let Some(register) = P::PORT_REGISTER {
            transfer.push(register);
        }
    }

    /// Plans a transfer of the encoder's port value.
    pub(super) fn write_port(&self, transfer: &mut Transfer) {
        Self::begin_values(transfer);
        Self::push(transfer, self.encoder.port);
    }

    /// Plans a read of the levels on the pins.
    pub(super) fn read_port(transfer: &mut Transfer) {
        Self::begin_values(transfer);
        transfer.reads = P::PORTS;
    }

    /// Plans the transfer that puts E low while the other lines keep their levels.
    pub(super) fn lower_enable(&mut self, wire: &Wire, run: &Run<'_>, transfer: &mut Transfer) {
        let found = match run.action() {
            _ if self.is_port_unknown => wire.received(),
            // The display may be off already, and must not be fed.
            Action::PowerDown if Self::HAS_REGISTERS || self.encoder.is_powered_down => {
                self.encoder.port
            }
            // A PCF8574 that has just powered up is all high. With E low, any levels will do.
            _ => u16::MAX,
        };
        self.encoder.lower_enable(found, run);
        self.write_port(transfer);
    }

    /// Ends a `rest`, with a transfer if any line is still to be lowered.
    pub(super) fn lower_other_lines(&mut self, run: &Run<'_>, transfer: &mut Transfer) -> Progress {
        self.is_port_unknown = false;
        if self.encoder.lower_other_lines(run) {
            self.write_port(transfer);
        }
        Progress::new(1, run.execution_ns())
    }

    /// From the start of a transfer to the first fall of E.
    fn lead_in_ns(wire: &Wire) -> u32 {
        wire.bytes_ns(Self::HEADER + 2 * P::PORTS)
    }

    /// The idle port values between characters. E falls two values after its last fall anyway.
    fn padding(wire: &Wire, execution_ns: u32) -> u8 {
        wire.bytes_in(execution_ns)
            .div_ceil(P::PORTS)
            .saturating_sub(2)
    }
}

impl<P: Planner> Chip for Backpack<P> {
    const WIDTH: Width = Width::Four;
    const HAS_REGISTERS: bool = P::PORT_REGISTER.is_some();

    fn controllers(&self) -> u8 {
        self.encoder.controllers()
    }

    fn can_read(&self) -> bool {
        self.encoder.can_read()
    }

    fn select_backlight(&mut self, on: bool) -> bool {
        self.encoder.select_backlight(on)
    }

    fn bare_port(&mut self) -> Option<&mut Encoder> {
        (!Self::HAS_REGISTERS).then_some(&mut self.encoder)
    }

    fn costs(&self, wire: &Wire, pace: &Pace) -> Costs {
        let values_ns = |count: u8| u32::from(count) * wire.bytes_ns(P::PORTS);
        let wait_ns = |wait| pace.after_transfer_ns(wait, Self::lead_in_ns(wire));
        let padding_ns = values_ns(Self::padding(wire, pace.exact_ns(Wait::Data)));
        let mut opening_ns = wire.transfer_ns(Self::HEADER);
        if P::BYTES_BEFORE_VALUES > 0 {
            opening_ns += wire.transfer_ns(P::BYTES_BEFORE_VALUES);
        }
        Costs::new(
            values_ns(VALUES_PER_CHARACTER) + padding_ns,
            // An address is a transfer of its own, with a value for each change of RS.
            opening_ns + values_ns(VALUES_PER_CHARACTER + 2) + wait_ns(Wait::Instruction),
            // A run's last character is followed by a wait in place of padding.
            (opening_ns + wait_ns(Wait::Data)).saturating_sub(padding_ns),
        )
    }

    fn rest(
        &mut self,
        wire: &Wire,
        run: &Run<'_>,
        transfer: &mut Transfer,
    ) -> Result<Progress, ConfigError> {
        if P::PORTS == 1 {
            self.encoder.check_fits_one_port()?;
        }
        // The chip is not read otherwise, because a read upsets some HALs' next write.
        if run.is_new() && (wire.is_broken || self.encoder.is_enabled()) {
            self.is_port_unknown = true;
        }
        Ok(P::rest(self, wire, run, transfer))
    }

    fn write(&mut self, wire: &Wire, run: &Run<'_>, transfer: &mut Transfer) -> Progress {
        if run.is_new() && P::BYTES_BEFORE_VALUES > 0 {
            self.planner.before_values(transfer);
            return Progress::UNFINISHED;
        }
        Self::begin_values(transfer);
        // The port values that the batch still has room for. It always takes one.
        let mut room = (wire.batch.saturating_sub(Self::HEADER - 1) / P::PORTS).max(1);

        // The first byte may be split between transfers, if the batch is short.
        loop {
            let edge = self.encoder.next(run);
            Self::push(transfer, self.encoder.port);
            room -= 1;
            match edge {
                Edge::LastFall => break,
                _ if room == 0 => return Progress::UNFINISHED,
                _ => {}
            }
        }

        let (padding, enable) = (
            Self::padding(wire, run.exact_ns()),
            self.encoder.enable(run),
        );
        let mut finished = 1;
        for &byte in run.bytes().iter().skip(1) {
            let Some(left) = room.checked_sub(padding.saturating_add(VALUES_PER_CHARACTER)) else {
                break;
            };
            for _ in 0..padding {
                Self::push(transfer, self.encoder.port);
            }
            for half in [byte >> 4, byte] {
                self.encoder.set_data(half);
                let port = self.encoder.port;
                Self::push(transfer, port | enable);
                Self::push(transfer, port);
            }
            (room, finished) = (left, finished + 1);
        }
        Progress::new(finished, run.after_transfer_ns(Self::lead_in_ns(wire)))
    }
}

impl<P, I2C> I2cChip<Backpack<P>, I2C> {
    /// Selects the pin map of another board.
    #[must_use]
    pub const fn with_map(mut self, map: PinMap) -> Self {
        self.chip.encoder.map = map;
        self
    }
}

impl<P: Planner, I2C> HasSparePins for I2cChip<Backpack<P>, I2C> {
    fn select_spare_pin(&mut self, pin: u8, what: SparePin) -> Result<(), ConfigError> {
        self.chip.encoder.select_spare_pin(pin, what, 8 * P::PORTS)
    }

    fn spare_levels(&self) -> u16 {
        let existing = if P::PORTS == 1 { 0xFF } else { 0xFFFF };
        self.wire.received() & self.chip.encoder.spare_pins() & existing
    }

    fn is_powered_down(&self) -> bool {
        self.chip.encoder.is_powered_down
    }
}
