//! Whether an export shows addresses with their read bit.

use crate::replay::shared::{could_be_the_display, Event, Part};

/// Saleae's software can show an address with its read bit, so that 0x27 is 0x4E.
pub fn has_eight_bit_addresses(events: &[Event], wanted: Option<u8>) -> bool {
    let addresses = events.iter().filter_map(|event| match event.part {
        Part::Address { address, read } => Some((address, read)),
        Part::Data(_) => None,
    });
    let is_display = |address| could_be_the_display(address, wanted);
    let any = |test: &dyn Fn(u8) -> bool| addresses.clone().any(|(address, _)| test(address));
    let ends_in_read_bit = addresses.clone().all(|(it, read)| (it & 1 == 1) == read);
    any(&|it| it > 0x7F)
        || (ends_in_read_bit && !any(&is_display) && any(&|it| is_display(it >> 1)))
}
