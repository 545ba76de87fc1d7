//! What a failed transfer means.

use crate::Error;
use embedded_hal::i2c::{self, ErrorKind, NoAcknowledgeSource};

/// Whether a transfer failed for want of a device. Some HALs do not say which byte went
/// unacknowledged, but these chips acknowledge every byte once they answer at all.
pub(crate) fn is_absent(error: &impl i2c::Error) -> bool {
    matches!(
        error.kind(),
        ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address | NoAcknowledgeSource::Unknown)
    )
}

/// The error for a transfer to `address` that failed.
pub(super) fn failure<E: i2c::Error>(address: u8, source: E) -> Error<E> {
    match is_absent(&source) {
        true => Error::NoDevice { address, source },
        false => Error::Bus(source),
    }
}
