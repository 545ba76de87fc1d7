//! A date, set one field at a time.

use super::edit::{Editor, Turn};
use super::fields::Fields;
use super::pen::{Draw, Pen};
use super::place::{Id, Kind};
use super::Ui;
use crate::quantity::divide;
use core::fmt;

const LAST_YEAR: u16 = 9999;

/// A date in the Gregorian calendar, shown as `2026-12-31`. The default is 2000-01-01.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Date {
    year: u16,
    month: u8,
    day: u8,
}

impl Date {
    /// A date, or `None` if there is no such day or the year is past 9999.
    pub const fn new(year: u16, month: u8, day: u8) -> Option<Self> {
        let date = Self { year, month, day };
        if year <= LAST_YEAR && matches!(month, 1..=12) && 1 <= day && day <= date.last_day() {
            Some(date)
        } else {
            None
        }
    }

    /// The year, from 0 to 9999.
    pub const fn year(self) -> u16 {
        self.year
    }

    /// The month, from 1 to 12.
    pub const fn month(self) -> u8 {
        self.month
    }

    /// The day of the month, from 1.
    pub const fn day(self) -> u8 {
        self.day
    }

    const fn last_day(self) -> u8 {
        let (century, year_of_century) = divide(self.year as u32, 100);
        let is_leap_year = self.year % 4 == 0 && (year_of_century != 0 || century % 4 == 0);
        match self.month {
            2 => 28 + is_leap_year as u8,
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        }
    }

    fn fields(self, edited: Option<u8>) -> Fields {
        Fields {
            numbers: [self.year, self.month.into(), self.day.into()],
            count: 3,
            first_digits: 4,
            separator: '-',
            edited,
        }
    }

    fn to_draft(self) -> u32 {
        let [high, low] = self.year.to_be_bytes();
        u32::from_be_bytes([high, low, self.month, self.day])
    }

    fn from_draft(draft: u32) -> Self {
        let [high, low, month, day] = draft.to_be_bytes();
        let year = u16::from_be_bytes([high, low]);
        Self { year, month, day }
    }
}

impl Default for Date {
    fn default() -> Self {
        Self {
            year: 2000,
            month: 1,
            day: 1,
        }
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

impl Draw for Date {
    fn draw(&self, pen: &mut Pen<'_>) {
        self.fields(None).draw(pen);
    }
}

/// Its draft keeps a day that the month lacks, so that the 31st survives a turn through February.
struct DateEditor;

impl Editor for DateEditor {
    fn fields(&self) -> u8 {
        3
    }

    fn nearest(&self, draft: u32) -> Option<u32> {
        let mut date = Date::from_draft(draft);
        date.day = date.day.min(date.last_day());
        Some(date.to_draft())
    }

    fn turn(&self, draft: u32, field: u8, turn: &Turn) -> u32 {
        let mut date = Date::from_draft(draft);
        let last_day = date.last_day();
        match field {
            0 => date.year = turn.cycle(date.year.into(), 0, LAST_YEAR.into()) as u16,
            1 => date.month = turn.cycle(date.month.into(), 1, 12) as u8,
            _ => date.day = turn.cycle(date.day.min(last_day).into(), 1, last_day.into()) as u8,
        }
        date.to_draft()
    }
}

impl Ui<'_> {
    /// Adds a date. Selects go through the year, the month and the day, and the last one commits
    /// them and returns `true`. The day always stays within its month.
    pub fn date(&mut self, label: &str, date: &mut Date) -> bool {
        self.add(Id::of(Kind::Date), label);
        let mut draft = date.to_draft();
        let shown = self.edit(&mut draft, &DateEditor);
        *date = Date::from_draft(draft);
        self.draw(label, &Date::from_draft(shown).fields(self.edited_field()));
        self.is_committed()
    }
}
