//! Whether this firmware has lent a screen for any text as a canvas.
//!
//! If it has only fixed screens, nothing sets the flag. Link-time optimisation then drops the flag,
//! and the Unicode tables behind it.

use core::sync::atomic::Ordering::{self, Relaxed};

#[inline]
pub(super) fn note_any_text_screen() {
    flag(true);
}

#[inline]
pub(super) fn has_any_text_screen() -> bool {
    flag(false)
}

#[inline]
fn flag(set: bool) -> bool {
    // Where the target has an `AtomicBool`, it takes the place of the one below.
    #[allow(unused_imports)]
    use core::sync::atomic::*;
    static IS_LENT: AtomicBool = AtomicBool::new(false);
    if set {
        IS_LENT.store(true, Relaxed);
    }
    set || IS_LENT.load(Relaxed)
}

/// For targets without atomics, such as the MSP430. It is always set, which only costs flash.
#[allow(dead_code)]
struct AtomicBool;

#[allow(dead_code)]
impl AtomicBool {
    const fn new(_: bool) -> Self {
        Self
    }

    fn store(&self, _: bool, _: Ordering) {}

    fn load(&self, _: Ordering) -> bool {
        true
    }
}
