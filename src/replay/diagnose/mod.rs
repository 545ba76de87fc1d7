//! Naming what is wrong, apart from the timing rules that the simulator checks.

pub mod backpack;
pub mod findings;
pub mod miswiring;
pub mod observer;
mod remarks;
pub mod step;
pub mod stuck;
pub mod traffic;
pub mod wake_up;
pub mod wires;
