//! A number in `write!` and `uwrite!`.

use super::Quantity;
use core::fmt::{self, Alignment, Write};

impl Quantity {
    /// Hands `put` what [`write_digits`](Self::write_digits) gives, until it fails.
    fn try_write_digits<E>(&self, mut put: impl FnMut(char) -> Result<(), E>) -> Result<(), E> {
        let mut result = Ok(());
        self.write_digits(|byte| {
            if result.is_ok() {
                result = put(byte.into());
            }
        });
        result
    }
}

/// A width pads it, on the left unless you say otherwise. Nothing cuts it.
impl fmt::Display for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut length = self.unit.chars().count();
        self.write_digits(|_| length += 1);
        let (spare, fill) = (f.width().unwrap_or(0).saturating_sub(length), f.fill());
        let lead = match f.align() {
            Some(Alignment::Left) => 0,
            Some(Alignment::Center) => spare / 2,
            Some(Alignment::Right) | None => spare,
        };
        (0..lead).try_for_each(|_| f.write_char(fill))?;
        self.try_write_digits(|c| f.write_char(c))?;
        f.write_str(self.unit)?;
        (lead..spare).try_for_each(|_| f.write_char(fill))
    }
}

#[cfg(feature = "ufmt")]
impl ufmt::uDisplay for Quantity {
    fn fmt<W: ufmt::uWrite + ?Sized>(
        &self,
        f: &mut ufmt::Formatter<'_, W>,
    ) -> Result<(), W::Error> {
        self.try_write_digits(|c| f.write_str(c.encode_utf8(&mut [0; 4])))?;
        f.write_str(self.unit)
    }
}
