//! `fixed!`, the fixed screen, the display traits, and what the conformance suite does not try on the small driver.

mod any_display;
mod characters;
mod drawing;
mod full_drivers;
mod rig;
mod sizes;
mod small;
mod timing;
