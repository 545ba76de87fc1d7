//! The manual's pages that have Rust in them, so that `cargo test` compiles their examples.

#[doc = include_str!("../README.md")]
struct Readme;

#[cfg(feature = "async")]
#[doc = include_str!("../docs/async-and-polling.md")]
struct AsyncAndPolling;

#[cfg(feature = "sim")]
#[doc = include_str!("../docs/getting-started.md")]
struct GettingStarted;

#[cfg(feature = "sim")]
#[doc = include_str!("../docs/menus.md")]
struct Menus;

#[doc = include_str!("../docs/migration.md")]
struct Migration;

#[doc = include_str!("../docs/modules.md")]
struct Modules;

#[cfg(feature = "sim")]
#[doc = include_str!("../docs/recipes.md")]
struct Recipes;

#[cfg(feature = "sim")]
#[doc = include_str!("../docs/replay.md")]
struct Replay;

#[cfg(feature = "sim")]
#[doc = include_str!("../docs/segment.md")]
struct Segment;

#[cfg(feature = "sim")]
#[doc = include_str!("../docs/simulator.md")]
struct Simulator;

#[cfg(feature = "sim")]
#[doc = include_str!("../docs/small-chips.md")]
struct SmallChips;

#[doc = include_str!("../docs/text.md")]
struct Text;

#[doc = include_str!("../docs/troubleshooting.md")]
struct Troubleshooting;

#[cfg(feature = "sim")]
#[doc = include_str!("../docs/wiring.md")]
struct Wiring;
