//! The command line.

use std::{num::NonZeroU32, path::PathBuf};

use hd44780_kit::sim::{Board, CaptureStart, Panel, Replay, Rom};
use lexopt::prelude::*;

use super::{hardware, hardware::Chip, Result};

const ROMS: [(&str, Rom); 4] = [
    ("a00", Rom::A00),
    ("a02", Rom::A02),
    ("cyrillic", Rom::Cyrillic),
    ("ks0073", Rom::Ks0073),
];
const STARTS: [(&str, CaptureStart); 3] = [
    ("unknown", CaptureStart::Unknown),
    ("cold", CaptureStart::Cold),
    ("running", CaptureStart::Running),
];

#[derive(Default)]
pub struct Options {
    pub file: Option<PathBuf>,
    size: Option<Panel>,
    panel: Option<Panel>,
    chip: Option<Chip>,
    board: Option<Board>,
    address: Option<u8>,
    list: bool,
    rom: Option<Rom>,
    mappings: Vec<String>,
    oscillator_khz: Option<NonZeroU32>,
    start: CaptureStart,
    sample_period_ns: Option<u64>,
    pub svg: Option<PathBuf>,
    pub expected: Vec<String>,
    pub strict: bool,
    pub help: bool,
    pub version: bool,
}

impl Options {
    pub fn parse(mut args: lexopt::Parser) -> Result<Self> {
        let mut options = Self::default();
        while let Some(arg) = args.next()? {
            match arg {
                Long("size") => options.size = Some(hardware::size(&args.value()?.string()?)?),
                Long("panel") => {
                    options.panel = Some(one_of("--panel", &hardware::PANELS, &mut args)?)
                }
                Long("chip") => options.chip = Some(one_of("--chip", &hardware::CHIPS, &mut args)?),
                Long("board") => options.board = Some(hardware::board(&args.value()?.string()?)?),
                Long("address") => {
                    options.address = Some(hardware::address(&args.value()?.string()?)?)
                }
                Long("list") => options.list = true,
                Long("rom") => options.rom = Some(one_of("--rom", &ROMS, &mut args)?),
                Long("start") => options.start = one_of("--start", &STARTS, &mut args)?,
                Long("map") => options.mappings.push(args.value()?.string()?),
                Long("oscillator") => {
                    let advice = "--oscillator takes a whole number of kHz above 0, such as 270";
                    options.oscillator_khz = Some(args.value()?.parse().or(Err(advice))?);
                }
                Long("sample-period") => {
                    options.sample_period_ns = Some(time_ns(&args.value()?.string()?)?);
                }
                Long("svg") => options.svg = Some(args.value()?.into()),
                Long("expect") => options.expected.push(args.value()?.string()?),
                Long("strict") => options.strict = true,
                Short('h') | Long("help") => options.help = true,
                Short('V') | Long("version") => options.version = true,
                Value(file) if options.file.is_none() => options.file = Some(file.into()),
                _ => return Err(format!("{}; try --help", arg.unexpected()).into()),
            }
        }
        Ok(options)
    }

    pub fn replay(&self) -> Result<Replay> {
        let panel = self
            .panel
            .or(self.size)
            .ok_or("give --size, such as 16x2, or --panel")?;
        if self
            .size
            .is_some_and(|general| general.size() != panel.size())
        {
            let (columns, rows) = panel.size();
            return Err(format!("--size disagrees with --panel, which is {columns}x{rows}").into());
        }
        let panel = match self.chip {
            Some(Chip::Controller(_)) if self.panel.is_some() => {
                return Err("--panel names its own controller: give --size with this --chip".into())
            }
            Some(Chip::Controller(controller)) => controller.panel(panel.size())?,
            _ => panel,
        };
        let panel = self.rom.map_or(panel, |rom| panel.with_rom(rom));
        let mut replay = Replay::new(panel).with_start(self.start);
        if let Some(Chip::Expander(expander)) = self.chip {
            replay = replay.with_expander(expander);
        }
        if let Some(board) = self.board {
            replay = replay.with_board(board);
        }
        if let Some(address) = self.address {
            replay = replay.with_address(address);
        }
        if self.list {
            replay = replay.with_listing();
        }
        for mapping in self.mappings.iter().flat_map(|list| list.split(',')) {
            let (pin, name) = mapping.split_once('=').ok_or("--map takes PIN=SIGNAL")?;
            replay = replay.with_signal(pin.trim(), name.trim());
        }
        if let Some(khz) = self.oscillator_khz {
            replay = replay.with_oscillator_khz(khz.get());
        }
        if let Some(ns) = self.sample_period_ns {
            replay = replay.with_sample_period_ns(ns);
        }
        Ok(replay)
    }
}

fn one_of<T: Copy>(flag: &str, choices: &[(&str, T)], args: &mut lexopt::Parser) -> Result<T> {
    let given = args.value()?.string()?;
    let found = choices
        .iter()
        .find(|(name, _)| name.eq_ignore_ascii_case(&given));
    let names: Vec<_> = choices.iter().map(|&(name, _)| name).collect();
    Ok(found
        .ok_or(format!(
            "{flag} takes one of {}, not {given:?}",
            names.join(", ")
        ))?
        .1)
}

fn time_ns(text: &str) -> Result<u64> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    match (number.trim().parse::<f64>(), unit) {
        (Ok(0.0), "") => Ok(0),
        (Ok(number @ 0.0..), "ns") => Ok(number.ceil() as u64),
        (Ok(number @ 0.0..), "us" | "µs") => Ok((number * 1e3).round() as u64),
        _ => Err(format!("--sample-period takes a time like 42ns or 5us, not {text:?}").into()),
    }
}
