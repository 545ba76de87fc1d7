//! Where the labels, the values and the marks go.

use super::pen::{Draw, Pen};
use crate::quantity::divide;
use crate::Canvas;

// Every ROM has these, so they take no glyph slot.
const SELECTED: char = '>';
const CUT_OFF: char = '.';
const CUT_OFF_CELLS: usize = 2;

/// On two rows narrower than this, the label takes one and the value the other.
const NARROW_COLS: usize = 12;
/// A value is shown whole as long as it leaves this many cells for the label and a space.
const LEAST_LABEL_CELLS: usize = 3;

const SCROLL_STEP_MS: u32 = 350;
/// How many steps' time a scrolling text rests at each end.
const SCROLL_REST_STEPS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Look {
    Plain,
    Selected,
    Editing,
}

pub(super) struct Row<'a> {
    pub(super) look: Look,
    pub(super) label: &'a str,
    pub(super) value: &'a dyn Draw,
}

#[derive(Debug)]
#[repr(C)] // As for `Ui`.
pub(super) struct Layout<'a> {
    /// Whether an item takes two rows.
    is_stacked: bool,
    /// How many items the page has, how many fit (at least one), and the index of the first.
    pub(super) items: usize,
    pub(super) in_view: usize,
    pub(super) first_item: usize,
    cols: usize,
    /// The time since the last event, which is when long texts start to scroll.
    quiet_ms: u32,
    pen: Pen<'a>,
}

impl<'a> Layout<'a> {
    pub(super) fn new(canvas: &'a mut Canvas<'a>, quiet_ms: u32) -> Self {
        let (cols, rows) = (usize::from(canvas.cols()), usize::from(canvas.rows()));
        let is_stacked = cols < NARROW_COLS && rows == 2;
        Self {
            is_stacked,
            items: 0,
            in_view: if is_stacked { 1 } else { rows.max(1) },
            first_item: 0,
            cols,
            quiet_ms,
            pen: Pen::new(canvas),
        }
    }

    /// Draws an item if it is in view.
    #[inline(never)]
    pub(super) fn item(&mut self, index: usize, mut row: Row<'_>) {
        let slot = index.wrapping_sub(self.first_item);
        if slot >= self.in_view {
            return;
        }
        let more_above = slot == 0 && index > 0;
        let more_below = slot + 1 == self.in_view && index + 1 < self.items;
        let mark = match (more_above, more_below) {
            (false, false) => ' ',
            (false, true) => 'v',
            (true, false) => '^',
            (true, true) => ':',
        };

        // The mark takes the last cell, and a gap keeps `230 v` from reading as volts.
        let mut reserved = 2;
        if self.is_stacked {
            self.pen.start_row(1);
            self.label_and_value(self.cols, &Row { label: "", ..row });
            row.value = &"";
        } else if row.look == Look::Editing {
            // The closing bracket takes the gap, so that the value stays where it was.
            reserved = 1;
        }
        self.pen.start_row(slot);
        if self.in_view > 1 {
            let is_selected = row.look != Look::Plain;
            let pointer = if is_selected { SELECTED } else { ' ' };
            self.pen.fill_to(1, pointer);
        }
        self.label_and_value(self.cols.saturating_sub(reserved), &row);
        self.pen.fill_to(self.cols.saturating_sub(1), ' ');
        self.pen.fill_to(self.cols, mark);
    }

    /// Blanks the rows below the page's last item.
    pub(super) fn blank_the_rest(&mut self) {
        for slot in self.items.saturating_sub(self.first_item)..self.in_view {
            self.pen.start_row(slot);
            self.pen.fill_to(self.cols, ' ');
        }
    }

    /// Goes on to column `end`, with the label at the left and the value at the right.
    fn label_and_value(&mut self, end: usize, row: &Row<'_>) {
        let label_width = self.pen.measure(&row.label);
        let value_width = self.pen.measure(row.value);
        let anchor = self.pen.anchor;
        let mut room = end.saturating_sub(self.pen.col());
        let is_crowded = label_width > 0 && value_width > room.saturating_sub(LEAST_LABEL_CELLS);
        if is_crowded && row.look != Look::Editing {
            room -= (room / 2).min(label_width + 1);
        }
        let value_start = end - value_width.min(room);
        let label_end = value_start.saturating_sub((value_width > 0).into());

        let skipped = self.scrolled(row.look, label_width, label_end);
        self.pen.window(label_end, skipped, &row.label);
        self.pen.fill_to(value_start, ' ');

        let (mut value_end, mut skipped) = (end, self.scrolled(row.look, value_width, end));
        if anchor > 0 {
            skipped = anchor.saturating_sub(room);
        }
        if row.look == Look::Plain && value_width > room {
            // A number that is cut without a mark is a wrong number.
            value_end = end.saturating_sub(CUT_OFF_CELLS);
        }
        self.pen.window(value_end, skipped, row.value);
        self.pen.fill_to(end, CUT_OFF);
    }

    /// How far a text has scrolled that must fit between the pen and column `end`. If it is
    /// selected and too long, it rests, scrolls until its end shows, rests again and starts over.
    fn scrolled(&self, look: Look, width: usize, end: usize) -> usize {
        let excess = width.saturating_sub(end.saturating_sub(self.pen.col()));
        if excess == 0 || look == Look::Plain {
            return 0;
        }
        let steps = divide(self.quiet_ms, SCROLL_STEP_MS).0;
        let period = excess as u32 + 2 * SCROLL_REST_STEPS as u32;
        let moved = divide(steps, period).1 as usize;
        moved.saturating_sub(SCROLL_REST_STEPS).min(excess)
    }
}
