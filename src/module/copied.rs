//! A copy that is made field by field, for the drivers' `new`.
//!
//! A module is nearly always a constant. If its geometry is copied whole, the whole module can stay
//! in the firmware, which takes up to 270 bytes of flash and on an AVR 100 of RAM.

use super::geometry::Memory;
use super::Geometry;

impl Geometry {
    #[inline]
    pub(crate) const fn copied(&self) -> Self {
        let [a, b, c, d] = self.starts;
        Self {
            starts: [a, b, c, d],
            memory: Memory { ..self.memory },
            ..*self
        }
    }
}
