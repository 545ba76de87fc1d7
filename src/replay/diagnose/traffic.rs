//! An account of everything on the bus, a display's or not.

use std::{collections::BTreeMap, format, string::String, vec::Vec};

use crate::replay::decode::listing::milliseconds;
use crate::replay::shared::{could_be_the_display, Event, Part};
use crate::sim::record::violation::Span;

/// How many transfers are shown when there is no display, and how many when a listing is asked for.
const SHOWN_TRANSFERS: usize = 12;
const LISTED_TRANSFERS: usize = 100_000;
const SHOWN_BYTES: usize = 16;
/// A scan of the bus leaves more than this unanswered, which are not worth naming.
const NAMED_ADDRESSES: usize = 4;

#[derive(Default)]
struct Device {
    answered: u64,
    /// Writes that it refused after it had once answered, and the time of the first.
    dropped: u64,
    first_dropped_ns: u64,
    /// The sum of the clock periods measured, and their number.
    clock: (u128, u128),
}

#[derive(Default)]
pub struct Traffic {
    devices: BTreeMap<u8, Device>,
    /// The address, whether it is being read, and whether it answered.
    current: Option<(u8, bool, bool)>,
    transfers: usize,
    bytes_in_transfer: usize,
    shown: Vec<String>,
    room: usize,
}

impl Traffic {
    pub fn new(listing: bool) -> Self {
        Self {
            room: if listing {
                LISTED_TRANSFERS
            } else {
                SHOWN_TRANSFERS
            },
            ..Self::default()
        }
    }

    /// Returns the address that the event is for, if the chip there is listening to a write.
    pub fn see(&mut self, event: &Event) -> Option<u8> {
        if let Part::Address { address, read } = event.part {
            self.current = Some((address, read, event.acknowledged));
        }
        let (address, read, answered) = self.current?;
        self.show(event);
        let device = self.devices.entry(address).or_default();
        let is_address = matches!(event.part, Part::Address { .. });
        if let Some(ns) = event.clock_period_ns {
            device.clock = (device.clock.0 + u128::from(ns), device.clock.1 + 1);
        }
        device.answered += u64::from(is_address && answered);
        if !read && !event.acknowledged && device.answered > 0 && (is_address || answered) {
            if device.dropped == 0 {
                device.first_dropped_ns = event.time_ns;
            }
            device.dropped += 1;
        }
        (answered && !read && event.acknowledged).then_some(address)
    }

    fn show(&mut self, event: &Event) {
        if let Part::Address { .. } = event.part {
            (self.transfers, self.bytes_in_transfer) = (self.transfers + 1, 0);
        }
        if self.transfers > self.room {
            return;
        }
        match (event.part, self.shown.last_mut()) {
            (Part::Address { address, read }, _) => {
                let direction = if read { "read " } else { "write" };
                let refused = if event.acknowledged {
                    ""
                } else {
                    " (no answer)"
                };
                let time = milliseconds(event.time_ns);
                self.shown
                    .push(format!("{time}  {address:#04X} {direction}{refused}"));
            }
            (Part::Data(byte), Some(line)) => {
                match self.bytes_in_transfer {
                    ..SHOWN_BYTES => *line += &format!(" {byte:02X}"),
                    SHOWN_BYTES => *line += " ...",
                    _ => {}
                }
                self.bytes_in_transfer += 1;
            }
            (Part::Data(_), None) => {}
        }
    }

    /// The mean clock of the transfers to one address, or to all.
    pub fn clock_khz(&self, address: Option<u8>) -> Option<u128> {
        let devices = self.devices.iter();
        let counted = devices.filter(|(&at, _)| address.is_none_or(|it| it == at));
        let (total_ns, count) = counted.fold((0, 0), |sum, (_, it)| {
            (sum.0 + it.clock.0, sum.1 + it.clock.1)
        });
        (count * 1_000_000 + total_ns / 2).checked_div(total_ns)
    }

    fn addresses(&self, wanted: impl Fn(u8, &Device) -> bool) -> Option<String> {
        let found = self.devices.iter().filter(|(&at, it)| wanted(at, it));
        let names: Vec<_> = found.map(|(at, _)| format!("{at:#04X}")).collect();
        match names.len() {
            0 => None,
            1..=NAMED_ADDRESSES => Some(names.join(", ")),
            count => Some(format!(
                "{count} addresses from {} to {}",
                names[0],
                names[count - 1]
            )),
        }
    }

    /// The bus clock, and who else is on the bus.
    pub fn facts(&self, display: Option<u8>) -> Vec<String> {
        let clock = match self.clock_khz(display) {
            Some(khz) => Some(format!("bus clock: about {khz} kHz")),
            None if self.transfers > 0 => Some("bus clock: this export does not show it".into()),
            None => None,
        };
        let others = self.addresses(|at, it| Some(at) != display && it.answered > 0);
        let others = others.filter(|_| display.is_some());
        let silent = self.addresses(|_, it| it.answered == 0);
        let others = others.map(|list| format!("also on the bus: {list}"));
        let silent = silent.map(|list| format!("not acknowledged: {list}"));
        [clock, others, silent].into_iter().flatten().collect()
    }

    pub fn first_transfers(&self) -> Vec<String> {
        let heading = match (self.shown.len(), self.transfers) {
            (0, _) => return Vec::new(),
            (shown, all) if shown == all => "the transfers:".into(),
            (shown, all) => format!("the first {shown} of {all} transfers:"),
        };
        [heading].into_iter().chain(self.shown.clone()).collect()
    }

    /// Whether the display stopped answering.
    pub fn dropouts(&self, address: u8) -> Option<String> {
        let device = self.devices.get(&address).filter(|it| it.dropped > 0)?;
        Some(format!(
            "The display at {address:#04X} stops acknowledging at {}, and writes are lost ({} in \
             all). Check its power and the wires for a loose contact, and the pull-up resistors.",
            Span(device.first_dropped_ns),
            device.dropped
        ))
    }

    /// Why no display was found. `wanted` is the address that the user gave.
    pub fn why_no_display(&self, wanted: Option<u8>) -> String {
        let candidate = |at| could_be_the_display(at, wanted);
        let answering = self.addresses(|_, it| it.answered > 0);
        let silent = |at, it: &Device| it.answered == 0 && (candidate(at) || answering.is_none());
        let busy = self.addresses(|at, it| candidate(at) && it.answered > 0);
        let used = self.addresses(|_, _| true);
        match (self.addresses(silent), busy, used) {
            (Some(silent), busy, _) => {
                let hint = busy.map(|it| format!(" Something does answer at {it}."));
                format!(
                    "Nobody acknowledged {silent}.{} Check the address in the firmware (a PCF8574 \
                     is at 0x20 to 0x27, and a PCF8574A at 0x38 to 0x3F), the backpack's power, \
                     and that SDA and SCL are not swapped.",
                    hint.unwrap_or_default()
                )
            }
            (None, Some(busy), _) => format!(
                "The transfers to {busy} are no display's: no known chip and pin map turns them \
                 into instructions and text. If a display is there, record from before its \
                 initialisation, or give --chip and --board."
            ),
            (None, None, Some(used)) => format!(
                "No display's address was used: the host talks only to {used}. Check the address \
                 in the firmware, or give --address."
            ),
            (None, None, None) => "The capture holds no I²C transfer. Check that the probes are \
                on SDA and SCL, and that the firmware runs while they record."
                .into(),
        }
    }
}
