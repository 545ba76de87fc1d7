//! One suite, run over every wiring and every runner, on the slowest in-spec controller.

#[cfg(feature = "async")]
mod asynch;
mod equivalence;
mod failures;
mod mishaps;
mod noisy_starts;
mod polled;
mod power_cuts;
mod power_down;
mod recovery;
mod rig;
mod settings;
mod sharing;
mod sleep;
mod spare_pins;
mod suite;
mod visible_cursor;
