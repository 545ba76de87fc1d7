//! Getting the controller in step from any state: the datasheets' "initialising by instruction".

use super::Hd44780Small;
use crate::bus::{Bus, Sending, Width};
use crate::instruction::bits::{CLEAR, EIGHT_BIT, ENTRY_MODE, FUNCTION_SET, HOME, INCREMENT};
use crate::module::controller::{Description, Occasion, Script, Settings};
use crate::module::{Action, Wait};
use crate::{ConfigError, Fixed};
use embedded_hal::delay::DelayNs;

/// No wait for the supply, or in a controller's script, is longer.
const LONGEST_WAIT_US: u32 = 2_000_000;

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
        if self.due == WakeUp::NotDue {
            return;
        }
        self.rest();
        // A controller would ignore the first strobe while it is busy with a clear.
        self.wait_us(const { Self::us(Wait::WakeLong) });
        // This follows the first use of the bus. Until then the display may not even be plugged in.
        if self.due != WakeUp::AfterNoise {
            let supply_us = u32::from(P::MODULE.timing.power_up_ms) * 1000;
            self.wait_us(supply_us.min(LONGEST_WAIT_US));
        }
        match Self::RELATIVE {
            None => self.start_hd44780(),
            Some(relative) => self.start_relative(relative),
        }
        self.instruction(self.wanted.control_without_cursor());
        // Return Home undoes any shift that noise has caused.
        self.slow_instruction(if self.due == WakeUp::Cold {
            CLEAR
        } else {
            HOME
        });
        self.instruction(ENTRY_MODE | INCREMENT);
        if let glyphs @ [_, ..] = P::REPERTOIRE.glyphs {
            self.upload(P::REPERTOIRE.first_slot(), glyphs.as_flattened());
        }
        (self.is_addressed, self.is_cursor_shown, self.flushed) = (false, false, None);
        if self.failure.is_none() {
            self.due = WakeUp::NotDue;
        }
    }

    /// Puts E low and sets the backlight. This is every first use of the bus, so it is where a bus
    /// that does not suit the module is refused.
    pub(super) fn rest(&mut self) {
        if let Some(fault) = const { P::MODULE.fault_on(B::WIDTH) } {
            self.failure = Some(fault.into());
        } else if Self::GEOMETRY.controllers > 1 && self.bus.controllers() < 2 {
            self.failure = Some(ConfigError::NoSecondEnable.into());
        }
        self.send(Sending::Rest, 0);
    }

    fn start_hd44780(&mut self) {
        let function = Self::SETTINGS.function;
        if B::WIDTH != Width::Serial {
            // Three strobes leave the chip on eight lines, even if it held half a byte.
            let mut pause_us = const { Self::us(Wait::WakeLong) };
            for _ in 0..3 {
                self.send_to_all(Sending::Strobe, function | EIGHT_BIT);
                self.wait_us(pause_us);
                pause_us = const { Self::us(Wait::WakeShort) };
            }
        }
        if B::WIDTH == Width::Four {
            self.send_to_all(Sending::Strobe, FUNCTION_SET);
        }
        self.instruction(function);
    }

    /// Sends a [`Controller`](crate::controller::Controller)'s scripts, which give one byte each
    /// time that they are run.
    fn start_relative(&mut self, relative: &Description) {
        let mut settings = Self::SETTINGS;
        if let Err(fault) = self.bus.override_settings(&mut settings) {
            self.failure = Some(fault.into());
        }
        let occasion = match self.due {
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
                Action::WriteData => self.send_to_all(Sending::Data, byte),
                Action::Strobe => self.send_to_all(Sending::Strobe, byte),
                _ => {}
            }
            self.send_queue();
            let us = match command.wait {
                Wait::Instruction | Wait::Data => const { Self::us(Wait::Instruction) },
                Wait::Clear => const { Self::us(Wait::Clear) },
                Wait::WakeShort => const { Self::us(Wait::WakeShort) },
                Wait::WakeLong => const { Self::us(Wait::WakeLong) },
            };
            self.wait_us(us + script.extra_wait_us().min(LONGEST_WAIT_US));
        }
    }
}
