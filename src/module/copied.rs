//! Copies that are made field by field, for the drivers' `new`.
//!
//! A module is nearly always a constant. If its parts are copied whole, a Cortex-M0 keeps it in the
//! firmware and links `memcpy` for it, which together take 700 bytes. Copied by fields, it is gone.

use super::geometry::Memory;
use super::Geometry;

impl Geometry {
    #[inline(always)]
    pub(crate) const fn copied(&self) -> Self {
        let [a, b, c, d] = self.starts;
        Self {
            starts: [a, b, c, d],
            memory: Memory { ..self.memory },
            ..*self
        }
    }
}
