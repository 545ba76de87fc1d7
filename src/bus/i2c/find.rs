//! Looking for a backpack.

use super::failure::is_absent;
use embedded_hal::i2c::I2c;

/// Backpacks ship with their jumpers open, which is the top address of either range.
///
/// 0x3E is left out, because a read from it is reported to hang a Grove module.
pub(crate) fn backpack_addresses() -> impl Iterator<Item = u8> {
    [0x27, 0x3F].into_iter().chain(0x20..0x27).chain(0x38..0x3E)
}

/// Whether a probe found something. Keeps the first error that was not a missing acknowledge.
fn answered<E: embedded_hal::i2c::Error>(probe: Result<(), E>, fault: &mut Option<E>) -> bool {
    let found = probe.is_ok();
    *fault = fault
        .take()
        .or(probe.err().filter(|error| !is_absent(error)));
    found
}

/// The first address at which a backpack may be answering: 0x27, 0x3F, then the rest of 0x20-0x27
/// and 0x38-0x3D. `None` if nothing does.
///
/// It only reads, one byte an address. It cannot tell a backpack from another chip in those ranges.
/// A [`Detector`](crate::detect::Detector) can, and finds the pin map too.
///
/// It leaves 0x3E alone, because a Grove module there is reported to hang when it is read. If a
/// PCF8574A's jumpers select 0x3E, give that address to [`Pcf8574::new`](super::Pcf8574) or to
/// [`Detector::with_address`](crate::detect::Detector::with_address).
///
/// # Errors
///
/// If nothing answers, the first error that the HAL does not call a missing acknowledge. The search
/// goes on after one, because some HALs report an empty address that way.
pub fn find_backpack<I2C: I2c>(i2c: &mut I2C) -> Result<Option<u8>, I2C::Error> {
    let mut fault = None;
    for address in backpack_addresses() {
        if answered(i2c.read(address, &mut [0]), &mut fault) {
            return Ok(Some(address));
        }
    }
    fault.map_or(Ok(None), Err)
}

/// [`find_backpack`], awaited.
///
/// # Errors
///
/// If nothing answers, the first error that the HAL does not call a missing acknowledge. The search
/// goes on after one, because some HALs report an empty address that way.
#[cfg(feature = "async")]
pub async fn find_backpack_async<I2C: embedded_hal_async::i2c::I2c>(
    i2c: &mut I2C,
) -> Result<Option<u8>, I2C::Error> {
    let mut fault = None;
    for address in backpack_addresses() {
        if answered(i2c.read(address, &mut [0]).await, &mut fault) {
            return Ok(Some(address));
        }
    }
    fault.map_or(Ok(None), Err)
}
