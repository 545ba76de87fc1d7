//! A whole module: its connector, its one or two controllers and its backlight.

mod layout;
pub(super) mod light;
pub(crate) mod line;
mod sampled;

use std::boxed::Box;
use std::sync::{Mutex, Weak};
use std::vec::Vec;

use crate::sim::backlight::{Duty, LedDriver};
use crate::sim::backpack::circuit::Circuit;
use crate::sim::controller::interface::Interface;
use crate::sim::controller::Controller;
use crate::sim::record::{watch::Seen, Edge, Judge, Records};
use crate::sim::{Glass, Panel};
pub(crate) use light::Light;
use line::{Host, Line, DATA, ENABLES};

#[derive(Debug)]
pub(crate) struct Module {
    pub panel: Panel,
    pub interfaces: Vec<Interface>,
    pub records: Records,
    pub host: Host,
    /// Lines that are stuck, and those of them that are high.
    pub stuck: (u16, u16),
    pub connected: bool,
    pub powered: bool,
    pub power_cuts: u64,
    /// The lines that were high during the latest power cut.
    pub feeding: u16,
    pub backpacks: Vec<Circuit>,
    /// The other displays on its RS, R/W and data lines.
    pub neighbours: Vec<Weak<Mutex<Module>>>,
    pub watches: Vec<Weak<Mutex<Seen>>>,
    /// False for a capture, which shows levels but not who drives them.
    pub knows_drivers: bool,
    pub light: Light,
    pub led_driver: Option<Box<dyn LedDriver>>,
    pub duty: Option<Duty>,
    pub pin_time_ns: u64,
    pub e_pulses: u64,
    pub frames: Option<Vec<Glass>>,
    pub trace: Option<Vec<Edge>>,
    traced_levels: u16,
}

impl Module {
    pub fn new(panel: Panel, controller: impl FnMut(usize) -> Controller) -> Self {
        let mut module = Self {
            panel,
            interfaces: Vec::new(),
            records: Records::default(),
            host: Host::UNWIRED,
            stuck: (0, 0),
            connected: true,
            powered: true,
            power_cuts: 0,
            feeding: 0,
            backpacks: Vec::new(),
            neighbours: Vec::new(),
            watches: Vec::new(),
            knows_drivers: true,
            light: Light::Set([true; 3]),
            led_driver: None,
            duty: None,
            pin_time_ns: 0,
            e_pulses: 0,
            frames: None,
            trace: None,
            traced_levels: 0,
        };
        module.fit(controller);
        module
    }

    pub fn fit(&mut self, controller: impl FnMut(usize) -> Controller) {
        let controllers = (0..self.panel.controllers()).map(controller);
        self.interfaces = controllers
            .zip(ENABLES)
            .map(|(chip, e)| Interface::new(chip, e))
            .collect();
    }

    fn with_stuck(&self, levels: u16) -> u16 {
        (levels & !self.stuck.0) | (self.stuck.0 & self.stuck.1)
    }

    /// The levels that the host's side gives the lines.
    pub fn levels(&self) -> u16 {
        self.with_stuck(self.host.levels())
    }

    pub fn hears_host(&self) -> bool {
        self.connected && self.powered
    }

    /// Lets each controller that can hear the host act. `act` returns whether it executed a write.
    pub fn each(
        &mut self,
        now_ns: u64,
        mut act: impl FnMut(&mut Interface, &Panel, &mut Judge) -> bool,
    ) {
        if !self.hears_host() {
            return;
        }
        let (mut executed, logged) = (false, self.records.log.len());
        for (controller, interface) in self.interfaces.iter_mut().enumerate() {
            let mut judge = Judge {
                records: &mut self.records,
                controller,
                now_ns,
                host_at_fault: true,
            };
            executed |= act(interface, &self.panel, &mut judge);
        }
        if executed && self.frames.is_some() {
            let glass = self.glass();
            self.frames.get_or_insert_default().push(glass);
        }
        // A read counts too, since it moves the cursor.
        if self.records.log.len() != logged {
            self.update_watches();
        }
    }

    /// Changes any number of the host's pins at one instant.
    pub fn drive(&mut self, now_ns: u64, change: impl FnOnce(&mut Host)) {
        let (host, before) = (self.host, self.levels());
        change(&mut self.host);
        self.notice_backlight();
        if self.host == host {
            return;
        }
        let after = self.levels();
        self.e_pulses += u64::from((after & !before & (ENABLES[0] | ENABLES[1])).count_ones());
        if self.panel.chip.is_parallel() {
            let knows_drivers = self.knows_drivers;
            let mut driven = self.host.driven();
            self.each(now_ns, |interface, panel, judge| {
                let executed = interface.change(before, after, panel, judge);
                if knows_drivers {
                    interface.check_contention(after, driven, judge);
                    driven |= interface.driven(after);
                }
                executed
            });
        }
        self.lines_changed(now_ns);
    }

    /// Gives the lines levels that they are taken to have had all along.
    pub fn preset(&mut self, now_ns: u64, change: impl FnOnce(&mut Self)) {
        let before = self.levels();
        change(self);
        let changed = before ^ self.levels();
        for (interface, enable) in self.interfaces.iter_mut().zip(ENABLES) {
            if changed & enable != 0 {
                interface.forget_strobe();
            }
        }
        self.notice_backlight();
        self.lines_changed(now_ns);
    }

    pub fn lines_changed(&mut self, now_ns: u64) {
        if self.connected && !self.powered {
            self.feeding |= self.host.sources();
        }
        self.update_trace(now_ns);
    }

    /// The levels on the wires, whoever drives them. Low wins a fight.
    fn wires(&mut self, now_ns: u64, unsettled: u16) -> u16 {
        let levels = self.levels();
        let mut wires = levels;
        if self.connected && !self.powered {
            // The inputs of a chip without power drain a pull-up.
            wires &= !DATA | self.host.driven();
        } else if self.connected && self.knows_drivers && self.panel.chip.is_parallel() {
            for interface in &mut self.interfaces {
                let driven = interface.driven(levels);
                if driven != 0 {
                    wires &= (interface.output(levels, now_ns) ^ unsettled) | !driven;
                }
            }
        }
        self.with_stuck(wires)
    }

    /// The host reads `lines`. Returns those that are high.
    pub fn sample(&mut self, now_ns: u64, lines: u16) -> u16 {
        let (levels, mut unsettled) = (self.levels(), 0);
        self.each(now_ns, |interface, panel, judge| {
            unsettled |= interface.sample(lines, levels, panel, judge);
            false
        });
        self.update_trace(now_ns);
        self.wires(now_ns, unsettled) & lines
    }

    pub fn start_trace(&mut self, now_ns: u64) {
        self.trace = Some(Vec::new());
        self.traced_levels = !self.wires(now_ns, 0);
        self.update_trace(now_ns);
    }

    fn update_trace(&mut self, time_ns: u64) {
        if self.trace.is_none() {
            return;
        }
        let wires = self.wires(time_ns, 0);
        let changed = wires ^ core::mem::replace(&mut self.traced_levels, wires);
        let lines = Line::ALL.iter().filter(|line| changed & line.bit() != 0);
        self.trace
            .get_or_insert_default()
            .extend(lines.map(|&line| Edge {
                time_ns,
                line,
                high: wires & line.bit() != 0,
            }));
    }
}
