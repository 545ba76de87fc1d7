//! Text, fonts and widgets, judged by what the simulated glass shows.

mod capitals;
mod codes;
mod every_char;
mod fonts;
mod inexact;
mod languages;
mod layout;
mod pasted;
mod rig;
mod right_to_left;
mod typed;
mod widgets;
