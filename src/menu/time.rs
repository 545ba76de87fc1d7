//! A time of day, set one field at a time.

use super::edit::{Editor, Turn};
use super::fields::Fields;
use super::pen::{Draw, Pen};
use super::place::{Id, Kind};
use super::Ui;
use core::fmt;

/// A time of day, shown as `07:30`, or [with a second](Self::with_second) as `07:30:15`. The default
/// is midnight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Time {
    hour: u8,
    minute: u8,
    second: u8,
    has_second: bool,
}

impl Time {
    /// A time, or `None` if it is past 23:59 or the minute is past 59.
    pub const fn new(hour: u8, minute: u8) -> Option<Self> {
        if hour < 24 && minute < 60 {
            Some(Self {
                hour,
                minute,
                second: 0,
                has_second: false,
            })
        } else {
            None
        }
    }

    /// The same time with seconds, which are then shown and set too. `None` if `second` is past 59.
    pub const fn with_second(mut self, second: u8) -> Option<Self> {
        (self.second, self.has_second) = (second, true);
        if second < 60 {
            Some(self)
        } else {
            None
        }
    }

    /// The hour, from 0 to 23.
    pub const fn hour(self) -> u8 {
        self.hour
    }

    /// The minute, from 0 to 59.
    pub const fn minute(self) -> u8 {
        self.minute
    }

    /// The second, from 0 to 59, if the time has one.
    pub const fn second(self) -> Option<u8> {
        if self.has_second {
            Some(self.second)
        } else {
            None
        }
    }

    fn field_count(self) -> u8 {
        2 + u8::from(self.has_second)
    }

    fn fields(self, edited: Option<u8>) -> Fields {
        Fields {
            numbers: [self.hour.into(), self.minute.into(), self.second.into()],
            count: self.field_count(),
            first_digits: 2,
            separator: ':',
            edited,
        }
    }

    fn to_draft(self) -> u32 {
        u32::from_le_bytes([self.hour, self.minute, self.second, 0])
    }

    /// The time in `draft`, with a second only if this one has one.
    fn with_draft(self, draft: u32) -> Self {
        let [hour, minute, second, _] = draft.to_le_bytes();
        Self {
            hour,
            minute,
            second,
            ..self
        }
    }
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}:{:02}", self.hour, self.minute)?;
        self.second()
            .map_or(Ok(()), |second| write!(f, ":{second:02}"))
    }
}

impl Draw for Time {
    fn draw(&self, pen: &mut Pen<'_>) {
        self.fields(None).draw(pen);
    }
}

/// Holds how many fields the time has.
struct TimeEditor(u8);

impl Editor for TimeEditor {
    fn fields(&self) -> u8 {
        self.0
    }

    fn nearest(&self, draft: u32) -> Option<u32> {
        Some(draft)
    }

    fn turn(&self, draft: u32, field: u8, turn: &Turn) -> u32 {
        let mut numbers = draft.to_le_bytes();
        if let Some(number) = numbers.get_mut(usize::from(field)) {
            *number = turn.cycle((*number).into(), 0, if field == 0 { 23 } else { 59 }) as u8;
        }
        u32::from_le_bytes(numbers)
    }
}

impl Ui<'_> {
    /// Adds a time of day. Selects go through the hour, the minute and any second, and the last one
    /// commits them and returns `true`.
    pub fn time(&mut self, label: &str, time: &mut Time) -> bool {
        // With or without seconds it is another item, since an edit must not lose its field.
        self.add(Id::of(Kind::Time).and(time.field_count().into()), label);
        let mut draft = time.to_draft();
        let shown = self.edit(&mut draft, &TimeEditor(time.field_count()));
        *time = time.with_draft(draft);
        self.draw(label, &time.with_draft(shown).fields(self.edited_field()));
        self.is_committed()
    }
}
