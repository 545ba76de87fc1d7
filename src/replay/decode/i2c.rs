//! Decoding I²C from the levels of its two wires.

use crate::replay::shared::{Event, Part, Sample, Wiring, SCL, SDA};

/// Eight bits and the acknowledge.
const CLOCKS: u8 = 9;

/// The byte being clocked.
#[derive(Clone, Copy, Default)]
struct Shift {
    is_data: bool,
    clocks: u8,
    bits: u16,
    /// When each clock rose.
    times_ns: [u64; CLOCKS as usize],
}

#[derive(Default)]
pub struct Decoder {
    sda: usize,
    scl: usize,
    /// (SDA, SCL)
    pub before: Option<(bool, bool)>,
    /// Whether each has been seen to change.
    pub moved: (bool, bool),
    /// `None` while the bus is free.
    shift: Option<Shift>,
    /// The transfers that ended after a whole byte, before any, and within one.
    pub whole: u64,
    empty: u64,
    pub broken: u64,
    pub first_broken_ns: Option<u64>,
    /// How many more bytes have had a steady clock than have not.
    steadiness: i64,
    scl_changed_ns: u64,
    /// The shortest time for which SCL has kept a level.
    pub shortest_level_ns: Option<u64>,
}

impl Decoder {
    pub fn new(wires: &Wiring) -> Self {
        Self {
            sda: wires.0[SDA].unwrap_or_default(),
            scl: wires.0[SCL].unwrap_or_default(),
            ..Self::default()
        }
    }

    /// SDA changing in the same sample as SCL is taken to change while SCL is low.
    pub fn see(&mut self, sample: &Sample) -> Option<Event> {
        // A wire that nothing drives is pulled up.
        let [sda, scl] = [self.sda, self.scl].map(|it| sample.level(it).unwrap_or(true));
        let (sda_was, scl_was) = self.before.replace((sda, scl))?;
        self.moved = (
            self.moved.0 || sda != sda_was,
            self.moved.1 || scl != scl_was,
        );
        if scl != scl_was {
            let level_ns =
                sample.time_ns - core::mem::replace(&mut self.scl_changed_ns, sample.time_ns);
            self.shortest_level_ns = Some(self.shortest_level_ns.unwrap_or(level_ns).min(level_ns));
            return scl.then(|| self.clock(sda, sample.time_ns)).flatten();
        }
        if scl && sda != sda_was {
            // A stop or a repeated start takes one rise of SCL for itself.
            match self.shift {
                Some(Shift { clocks: 2.., .. }) => {
                    self.broken += 1;
                    self.first_broken_ns.get_or_insert(sample.time_ns);
                }
                Some(Shift { is_data: true, .. }) => self.whole += 1,
                Some(_) => self.empty += 1,
                None => {}
            }
            self.shift = (!sda).then(Shift::default);
        }
        None
    }

    fn clock(&mut self, sda: bool, time_ns: u64) -> Option<Event> {
        let shift = self.shift.as_mut()?;
        shift.times_ns[usize::from(shift.clocks)] = time_ns;
        shift.bits = shift.bits << 1 | u16::from(sda);
        shift.clocks += 1;
        if shift.clocks < CLOCKS {
            return None;
        }
        let next = Shift {
            is_data: true,
            ..Shift::default()
        };
        let whole = core::mem::replace(shift, next);
        let byte = (whole.bits >> 1) as u8;
        let periods_ns = || whole.times_ns.windows(2).map(|pair| pair[1] - pair[0]);
        let steady = periods_ns().max().map(|ns| ns / 2) <= periods_ns().min();
        self.steadiness += if steady { 1 } else { -1 };
        Some(Event {
            time_ns,
            part: if whole.is_data {
                Part::Data(byte)
            } else {
                Part::Address {
                    address: byte >> 1,
                    read: byte & 1 == 1,
                }
            },
            acknowledged: !sda,
            clock_period_ns: Some((time_ns - whole.times_ns[0]) / u64::from(CLOCKS - 1)),
        })
    }

    /// How much the wires have looked like I²C, or 0 if they have not.
    pub fn score(&self) -> u64 {
        let score = self.whole.saturating_sub(2 * (self.broken + self.empty));
        if self.steadiness > 0 {
            score
        } else {
            0
        }
    }
}
