//! The I²C interface of a controller that has one of its own.

use super::{I2cBus, Target};
use crate::sim::record::violation::{Detail, ViolationKind};
use crate::sim::Simulator;

/// Set in a control byte when one byte follows and then another control byte.
pub(crate) const CONTINUATION: u8 = 0x80;
pub(crate) const REGISTER_SELECT: u8 = 0x40;

struct Native {
    display: Simulator,
    /// `None` when a control byte is due.
    control: Option<u8>,
    /// The display's count of power cuts when it was last addressed. A later cut ends the transfer.
    addressed_in: u64,
    /// The same count when a read hung it. A later cut frees it.
    hung_in: Option<u64>,
}

impl Target for Native {
    fn start(&mut self, read: bool, now_ns: u64) -> bool {
        let mut module = self.display.module();
        (self.control, self.addressed_in) = (None, module.power_cuts);
        if !module.hears_host() || self.hung_in == Some(module.power_cuts) {
            return false;
        }
        if read && module.panel.hangs_on_read {
            self.hung_in = Some(module.power_cuts);
            module.each(now_ns, |_, _, judge| {
                judge.report(ViolationKind::HungByRead, Detail::None);
                false
            });
        }
        !read
    }

    /// It neither stretches the clock nor refuses a byte, so one that comes too soon is lost.
    fn write(&mut self, byte: u8, now_ns: u64) -> bool {
        if self.display.module().power_cuts != self.addressed_in {
            return false;
        }
        let Some(control) = self.control else {
            self.control = Some(byte);
            return true;
        };
        if control & CONTINUATION != 0 {
            self.control = None;
        }
        let rs = control & REGISTER_SELECT != 0;
        self.display
            .module()
            .each(now_ns, |interface, panel, judge| {
                interface.controller.write_byte(rs, byte, panel, judge)
            });
        true
    }
}

impl I2cBus {
    /// Puts a display that has I²C of its own on the bus. Most answer at 0x3E, Newhaven's ST7036
    /// at 0x3C, and a US2066 at 0x3C or 0x3D.
    ///
    /// # Panics
    ///
    /// If `address` is over 0x7F, the panel has a parallel bus or two controllers, or the display
    /// is on another virtual clock than the bus.
    pub fn attach_native(&self, display: &Simulator, address: u8) {
        self.assert_same_host(display);
        let panel = display.panel();
        assert!(
            !panel.chip.is_parallel() && panel.controllers() == 1,
            "only a panel with one AiP31068, ST7032, ST7036 or US2066 has I²C of its own"
        );
        let native = Native {
            display: display.clone(),
            control: None,
            addressed_in: 0,
            hung_in: None,
        };
        self.attach(address, native);
    }
}

impl Simulator {
    /// A new bus with this display on it, for a controller that has I²C of its own.
    ///
    /// # Panics
    ///
    /// As [`i2c_bus`](Self::i2c_bus) and [`I2cBus::attach_native`] do.
    #[must_use]
    pub fn native_i2c(&self, address: u8, clock_hz: u32) -> I2cBus {
        let bus = self.i2c_bus(clock_hz);
        bus.attach_native(self, address);
        bus
    }
}
