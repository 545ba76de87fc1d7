//! An oven's front panel on a simulated 20x4. The panel itself is in `oven/mod.rs`.
//!
//! `cargo run --example menu` is worked with the arrow keys, Enter and Escape. Input that is not a
//! terminal is read as keys, and only the last frame is printed: `j` is down, `k` is up, a line end
//! selects and `h` goes back. `--svg FILE` also writes the last frame as a picture:
//! `printf '\nj\nkk' | cargo run --example menu -- --svg docs/menu.svg` redraws the manual's.

mod oven;

use crossterm::event::{self, KeyCode, KeyEvent, KeyModifiers};
use crossterm::terminal;
use hd44780_kit::bus::{Backlight, Parallel4, Polarity, Unwired};
use hd44780_kit::sim::{Delay, LiveView, Panel, Pin, Simulator};
use hd44780_kit::{input::Event, Hd44780, Module, Screen};
use std::io::{self, IsTerminal, Read, Write};
use std::time::{Duration, Instant};
use std::{error::Error, fs, path::PathBuf, process::ExitCode};

const USAGE: &str = "usage: menu [--svg FILE]";
const HELP: &str = "Enter opens the menu and selects, Up and Down move, Escape goes back, q quits.";
const FRAME_TIME: Duration = Duration::from_millis(50);
/// The time that passes for each key of a script: too long for a number to accelerate.
const SCRIPTED_KEY_MS: u32 = 250;
const LIGHT_OFF_AFTER_S: u16 = 60;

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;
type Bus = Parallel4<Pin, Pin, (Pin, Pin, Pin, Pin), Unwired, Backlight<Pin>>;

/// All that the oven's firmware would hold.
struct Firmware {
    lcd: Hd44780<Bus, Delay>,
    screen: Screen<20, 4>,
    panel: oven::Panel,
    /// Stands in for an EEPROM.
    saved: String,
}

impl Firmware {
    fn new(sim: &Simulator) -> Self {
        let bus = Parallel4::new(sim.rs(), sim.e(), sim.data4())
            .with_backlight(sim.backlight(), Polarity::ActiveHigh);
        Self {
            lcd: Hd44780::new(bus, sim.delay(), Module::JHD204),
            screen: Screen::new(),
            panel: oven::Panel::new(LIGHT_OFF_AFTER_S),
            saved: String::new(),
        }
    }

    fn frame(&mut self, event: Option<Event>, now_ms: u32) -> Result {
        if let Some(settings) = self.panel.frame(&mut self.screen, event, now_ms) {
            self.saved = format!("Saved {settings:?}");
        }
        self.lcd.flush(&mut self.screen)?;
        Ok(self.lcd.set_backlight(self.panel.is_lit())?)
    }
}

fn event_of(key: KeyCode) -> Option<Event> {
    match key {
        KeyCode::Up | KeyCode::Char('k') => Some(Event::Up),
        KeyCode::Down | KeyCode::Char('j') => Some(Event::Down),
        KeyCode::Enter | KeyCode::Right | KeyCode::Char('\n') => Some(Event::Select),
        KeyCode::Esc | KeyCode::Left | KeyCode::Char('h') => Some(Event::Back),
        _ => None,
    }
}

fn quits(key: KeyEvent) -> bool {
    match key.code {
        KeyCode::Char('c' | 'd') => key.modifiers.contains(KeyModifiers::CONTROL),
        code => code == KeyCode::Char('q'),
    }
}

/// Standard output while keys are read one by one. Dropping it restores the terminal.
struct RawTerminal;

impl RawTerminal {
    fn open() -> io::Result<Self> {
        terminal::enable_raw_mode().map(|()| Self)
    }
}

impl Write for RawTerminal {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        // In raw mode, a line feed no longer returns to the first column.
        let lines: Vec<_> = bytes.split(|&byte| byte == b'\n').collect();
        io::stdout().write_all(&lines.join(&b"\r\n"[..]))?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        io::stdout().flush()
    }
}

impl Drop for RawTerminal {
    fn drop(&mut self) {
        let _ = terminal::disable_raw_mode();
    }
}

fn run_live(sim: &Simulator, firmware: &mut Firmware) -> Result {
    let mut view = LiveView::new(RawTerminal::open()?, LiveView::stdout().is_live());
    view.set_caption(HELP);
    if !view.is_live() {
        eprintln!("{HELP}\r");
    }
    let (started, mut event) = (Instant::now(), None);
    loop {
        firmware.frame(event.take(), started.elapsed().as_millis() as u32)?;
        view.show(&sim.glass())?;
        sim.take_log();
        if event::poll(FRAME_TIME)? {
            match event::read()?.as_key_press_event() {
                Some(key) if quits(key) => break,
                key => event = key.and_then(|key| event_of(key.code)),
            }
        }
    }
    view.finish()?;
    Ok(())
}

fn run_script(sim: &Simulator, firmware: &mut Firmware) -> Result {
    let (mut keys, mut now_ms) = (String::new(), 0u32);
    io::stdin().read_to_string(&mut keys)?;
    firmware.frame(None, now_ms)?;
    let until_quit = keys.chars().take_while(|&key| key != 'q');
    for key in until_quit.filter(|key| !matches!(key, ' ' | '\r')) {
        let event = event_of(KeyCode::Char(key))
            .ok_or_else(|| format!("{key:?} is not a key: use j, k, h and line ends"))?;
        now_ms = now_ms.wrapping_add(SCRIPTED_KEY_MS);
        firmware.frame(Some(event), now_ms)?;
    }
    let mut view = LiveView::new(io::stdout(), false);
    view.show(&sim.glass())?;
    view.finish()?;
    Ok(())
}

fn run() -> Result {
    let (mut svg, mut parser) = (None, lexopt::Parser::from_env());
    while let Some(argument) = parser.next()? {
        match argument {
            lexopt::Arg::Long("svg") => svg = Some(PathBuf::from(parser.value()?)),
            lexopt::Arg::Long("help") | lexopt::Arg::Short('h') => {
                println!("{USAGE}\n{HELP}");
                return Ok(());
            }
            other => return Err(format!("{}; {USAGE}", other.unexpected()).into()),
        }
    }
    let sim = Simulator::new(Panel::JHD204);
    let mut firmware = Firmware::new(&sim);
    if io::stdin().is_terminal() {
        run_live(&sim, &mut firmware)?;
    } else {
        run_script(&sim, &mut firmware)?;
    }
    sim.assert_no_violations();
    if !firmware.saved.is_empty() {
        eprintln!("{}", firmware.saved);
    }
    if let Some(path) = svg {
        fs::write(&path, sim.glass().to_svg())
            .map_err(|error| format!("{}: {error}", path.display()))?;
    }
    Ok(())
}

fn main() -> ExitCode {
    if let Err(error) = run() {
        eprintln!("error: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
