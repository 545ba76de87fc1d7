//! Menus and their input decoders, judged by what the screen or the simulated glass shows.

mod drivers;
mod editing;
mod example;
mod input;
mod interrupt;
mod items_come_and_go;
mod layout;
mod navigation;
mod numbers;
mod other_screens;
mod random;
mod rig;
mod shield;
mod text;
mod time;
