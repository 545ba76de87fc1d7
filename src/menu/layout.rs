//! Where the labels, the values and the marks go.

use super::pen::{Cells, Draw, Form, Pen};
use crate::quantity::divide;
use crate::Canvas;

// Every ROM has these, so they take no glyph slot.
const SELECTED: char = '>';
/// Stands in for the brackets of an edit, where they do not fit.
const EDITED: char = '*';
/// For more items nowhere, below, above, and both.
const MARKS: [[u8; 2]; 2] = [*b" v", *b"^:"];
const CUT_OFF: char = '.';
const CUT_OFF_CELLS: Cells = 2;

/// On two rows narrower than this, the label takes one and the value the other.
const NARROW_COLS: Cells = 12;
/// A value is shown whole as long as it leaves this many cells for the label and a space.
const LEAST_LABEL_CELLS: Cells = 3;

const SCROLL_STEP_MS: u32 = 350;
/// How many steps' time a scrolling text rests at each end.
const SCROLL_REST_STEPS: Cells = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Look {
    Plain,
    Selected,
    Editing,
}

#[derive(Debug)]
#[repr(C)] // As for `Ui`.
pub(super) struct Layout<'a> {
    /// Whether an item takes two rows.
    is_stacked: bool,
    /// Of the item that is being drawn.
    pub(super) look: Look,
    /// How many items the page has, how many fit (at least one), and the index of the first.
    pub(super) items: usize,
    pub(super) in_view: usize,
    pub(super) first_item: usize,
    cols: Cells,
    /// The time since the last event, which is when long texts start to scroll.
    quiet_ms: u32,
    pub(super) pen: Pen<'a>,
}

impl<'a> Layout<'a> {
    pub(super) fn new(canvas: Option<&'a mut Canvas<'a>>, quiet_ms: u32) -> Self {
        let (cols, rows) = canvas.as_ref().map_or((0, 0), |canvas| {
            (canvas.cols().into(), canvas.rows().into())
        });
        let is_stacked = cols < NARROW_COLS && rows == 2;
        Self {
            is_stacked,
            look: Look::Plain,
            items: 0,
            in_view: if is_stacked { 1 } else { usize::max(rows, 1) },
            first_item: 0,
            cols,
            quiet_ms,
            pen: Pen::new(canvas),
        }
    }

    /// Draws an item if it is in view.
    #[inline(never)]
    pub(super) fn item(&mut self, index: usize, label: &str, value: &dyn Draw) {
        let slot = index.wrapping_sub(self.first_item);
        if slot >= self.in_view {
            return;
        }
        let more_above = slot == 0 && index > 0;
        let more_below = slot + 1 == self.in_view && index + 1 < self.items;
        #[allow(clippy::indexing_slicing)] // A `bool` is 0 or 1.
        let mark = MARKS[usize::from(more_above)][usize::from(more_below)];
        self.pen.steps = match self.look {
            Look::Plain => 0,
            _ => divide(self.quiet_ms, SCROLL_STEP_MS).0,
        };
        self.pen.start_row(slot);
        self.label_and_value(label, value, mark.into());
    }

    /// Draws the label at the left and the value at the right, or else below it.
    fn label_and_value(&mut self, label: &str, value: &dyn Draw, mut mark: char) {
        let mut label_width = self.pen.measure(|pen| pen.text(label));
        let value_width = self.shorten(value);
        self.point(value_width);

        // The mark takes the last cell, and a gap keeps `230 v` from reading as volts.
        let mut end = self.cols - 2;
        if self.is_stacked {
            self.scroll(label_width, end);
            self.pen.text(label);
            self.finish_row(mark);
            self.pen.start_row(1);
            (label_width, end, mark) = (0, self.cols, ' ');
        } else {
            // A closing bracket takes the gap, so that the value stays where it was.
            end += Cells::from(self.pen.has_brackets);
        }

        let mut value_start = end - value_width;
        let start = self.pen.col;
        if self.pen.is_number {
            if value_start < start {
                (value_start, end, mark) = (start, start + value_width, ' ');
            }
        } else if value_start < start + LEAST_LABEL_CELLS {
            let mut kept = 0;
            if label_width > 0 && self.look != Look::Editing {
                kept = ((end - start) >> 1).min(label_width + 1);
            }
            value_start = value_start.max(start + kept);
        }
        if label_width > 0 && self.pen.form == Form::Whole {
            self.scroll(label_width, value_start - Cells::from(value_width > 0));
            self.pen.text(label);
        }
        self.pen.fill_to(value_start, ' ');

        let is_cut = self.look == Look::Plain && value_start + value_width > end;
        self.scroll(value_width, if is_cut { end - CUT_OFF_CELLS } else { end });
        value.draw(&mut self.pen);
        self.pen.fill_to(end, CUT_OFF);
        self.finish_row(mark);
    }

    /// Gives the pen the fullest form in which a number fits a row, and returns the value's width.
    /// Only bare digits may take the place of the selection's mark.
    fn shorten(&mut self, value: &dyn Draw) -> Cells {
        let mut width = 0;
        self.pen.is_number = false;
        for &form in &Form::ALL {
            let is_marked = form < Form::Bare;
            (self.pen.form, self.pen.has_brackets) =
                (form, is_marked && self.look == Look::Editing);
            width = self.pen.measure(|pen| value.draw(pen));
            if !self.pen.is_number
                || width + Cells::from(is_marked && self.in_view > 1) <= self.cols
            {
                break;
            }
        }
        width
    }

    /// Begins a row with the mark of the selection or of an edit, unless a number needs its cell.
    fn point(&mut self, value_width: Cells) {
        let pointer = match self.look {
            Look::Editing if !self.pen.has_brackets => EDITED,
            _ if self.in_view == 1 => return,
            Look::Plain => ' ',
            _ => SELECTED,
        };
        if !self.pen.is_number || value_width < self.cols || self.is_stacked {
            self.pen.fill_to(1, pointer);
        }
    }

    fn finish_row(&mut self, mark: char) {
        self.pen.fill_to(self.cols - 1, ' ');
        self.pen.fill_to(self.cols, mark);
    }

    /// Blanks the rows below the page's last item.
    pub(super) fn blank_the_rest(&mut self) {
        for slot in self.items.saturating_sub(self.first_item)..self.in_view {
            self.pen.start_row(slot);
            self.finish_row(' ');
        }
    }

    /// Begins a text between the pen and column `end`. If it is selected and too long, it rests,
    /// scrolls until its end shows, rests again and starts over.
    #[inline(never)]
    fn scroll(&mut self, width: Cells, end: Cells) {
        let excess = (self.pen.col + width - end).max(0);
        let moved = divide(self.pen.steps, (excess + 2 * SCROLL_REST_STEPS) as u32).1 as Cells;
        let skipped = (moved - SCROLL_REST_STEPS).max(0).min(excess);
        self.pen.begin(self.pen.col - skipped, end);
    }
}
