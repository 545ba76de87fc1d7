//! Getting the controller in step from any state: the datasheets' "initialising by instruction".

use super::Hd44780Small;
use crate::bus::{Bus, Request, Width};
use crate::instruction::bits::{CLEAR, EIGHT_BIT, ENTRY_MODE, FUNCTION_SET, HOME, INCREMENT};
use crate::module::controller::{Description, Occasion, Script, Settings};
use crate::module::{Action, Wait};
use crate::{ConfigError, Fixed};
use embedded_hal::delay::DelayNs;

/// No wait for the supply, or in a controller's script, is longer than two seconds.
const fn capped(us: u32) -> u32 {
    match us {
        ..2_000_000 => us,
        _ => 2_000_000,
    }
}

/// Why a wake-up is due. A later one in this list does all that an earlier one does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum WakeUp {
    NotDue,
    /// Noise may have upset the display.
    AfterNoise,
    /// The display may have been unplugged, so its supply is waited for.
    AfterError,
    /// The display is cleared too.
    Cold,
}

impl<B: Bus, D: DelayNs, P: Fixed> Hd44780Small<B, D, P> {
    const SETTINGS: Settings = P::MODULE.settings_on(B::WIDTH);

    /// `None` for an HD44780.
    const RELATIVE: Option<&'static Description> = match P::MODULE.controller {
        Some(named) => Some(named.description),
        None => B::CONTROLLER,
    };

    #[inline(never)]
    pub(super) fn wake_up_if_due(&mut self) {
        if self.wanted.due == WakeUp::NotDue {
            return;
        }
        self.rest();
        // The wait for the supply follows that first use of the bus, since until then the display may
        // not even be plugged in. A running controller may be busy with a clear.
        self.wait_us(match self.wanted.due {
            WakeUp::AfterNoise => const { Self::us(Wait::WakeLong) },
            _ => const { Self::us(Wait::WakeLong) + capped(P::MODULE.timing.power_up_ms as u32 * 1000) },
        });
        match Self::RELATIVE {
            None => self.start_hd44780(),
            Some(relative) => self.start_relative(relative),
        }
        self.instruction(self.wanted.control_without_cursor());
        // Return Home undoes any shift that noise has caused.
        self.slow_instruction(if self.wanted.due == WakeUp::Cold {
            CLEAR
        } else {
            HOME
        });
        self.instruction(ENTRY_MODE | INCREMENT);
        if let glyphs @ [_, ..] = P::REPERTOIRE.glyphs {
            self.upload(P::REPERTOIRE.first_slot(), glyphs.as_flattened());
        }
        (self.is_addressed, self.is_cursor_shown, self.flushed) = (false, false, None);
        self.wanted.due = WakeUp::NotDue;
    }

    /// Puts E low and sets the backlight. This is every first use of the bus, so it is where a bus
    /// that does not suit the module is refused.
    pub(super) fn rest(&mut self) {
        if let Some(fault) = const { P::MODULE.fault_on(B::WIDTH) } {
            self.outcome = Err(fault.into());
        } else if Self::GEOMETRY.controllers > 1 && self.bus.controllers() < 2 {
            self.outcome = Err(ConfigError::NoSecondEnable.into());
        }
        self.send(Request::Rest, 0);
    }

    fn start_hd44780(&mut self) {
        let function = Self::SETTINGS.function;
        if B::WIDTH != Width::Serial {
            // Three strobes leave the chip on eight lines, even if it held half a byte.
            let mut pause_us = const { Self::us(Wait::WakeLong) };
            for _ in 0..3 {
                self.send_to_all(Request::Strobe, function | EIGHT_BIT);
                self.wait_us(pause_us);
                pause_us = const { Self::us(Wait::WakeShort) };
            }
        }
        if B::WIDTH == Width::Four {
            self.send_to_all(Request::Strobe, FUNCTION_SET);
        }
        self.instruction(function);
    }

    /// Sends a [`Controller`](crate::controller::Controller)'s scripts, which give one byte each
    /// time that they are run.
    fn start_relative(&mut self, relative: &Description) {
        let mut settings = Self::SETTINGS;
        if let Err(fault) = self.bus.override_settings(&mut settings) {
            self.outcome = Err(fault.into());
        }
        let occasion = match self.wanted.due {
            WakeUp::AfterNoise => Occasion::Recover,
            // A cold start may be the repeat of one that failed.
            _ => Occasion::Interruption,
        };
        for number in 0..u16::MAX {
            let mut script = Script::new(&settings, &Self::GEOMETRY, occasion, number);
            // A wait belongs to the byte before it, so one at the very start needs this.
            script.add(Action::Rest, Wait::Instruction, 0);
            (relative.wake_up)(&mut script);
            (relative.set_up)(&mut script);
            let Some((command, byte)) = script.wanted() else {
                break;
            };
            match command.action {
                Action::WriteInstruction => self.instruction(byte),
                Action::WriteData => self.send_to_all(Request::Data, byte),
                Action::Strobe => self.send_to_all(Request::Strobe, byte),
                _ => {}
            }
            let us = match command.wait {
                Wait::Instruction | Wait::Data => const { Self::us(Wait::Instruction) },
                Wait::Clear => const { Self::us(Wait::Clear) },
                Wait::WakeShort => const { Self::us(Wait::WakeShort) },
                Wait::WakeLong => const { Self::us(Wait::WakeLong) },
            };
            self.wait_us(us + capped(script.extra_wait_us()));
        }
    }
}
