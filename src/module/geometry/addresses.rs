//! Where each cell of the display lies in its controller's memory.

use super::{Address, Geometry, Memory};

/// An address in one controller. Only a 40x4 has a controller 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Location {
    pub controller: u8,
    pub address: Address,
}

impl Geometry {
    /// Whether the controller runs in two-line mode.
    pub(crate) const fn two_lines(&self) -> bool {
        self.memory.last_line != 0
    }

    pub(crate) const fn spans(&self) -> u8 {
        if self.span_len < self.cols {
            2
        } else {
            self.rows
        }
    }

    /// The controller that drives a row, or a span.
    pub(crate) const fn controller(&self, row: u8) -> u8 {
        (self.controllers > 1 && row >= 2) as u8
    }

    /// The first address of a span.
    #[allow(clippy::indexing_slicing)] // The remainder is in range, and `get` is not `const`.
    pub(crate) const fn start(&self, span: u8) -> u8 {
        self.starts[span as usize % 4]
    }

    /// The span that comes after this one in memory, going round from the last to the first.
    pub(crate) fn next_span(&self, span: u8) -> u8 {
        let position = |span| self.controller(span) * Memory::ADDRESSES + self.start(span);
        let past_start = position(span).wrapping_add(1);
        let (mut next, mut nearest) = (span, u8::MAX);
        for other in 0..self.spans() {
            let distance = position(other).wrapping_sub(past_start);
            if distance < nearest {
                (next, nearest) = (other, distance);
            }
        }
        next
    }

    /// Each row, and whether the address counter runs into it from the one before in this list.
    #[allow(clippy::indexing_slicing)] // Only the compiler runs this.
    pub(crate) const fn rows_in_memory_order(&self) -> [(u8, bool); 4] {
        let (mut order, mut place) = ([(0, false); 4], 1);
        // An HD44780's third row continues its first, and its fourth its second.
        let is_folded = self.rows > 2 && self.controllers == 1 && self.start(2) < self.start(1);
        while place < self.rows as usize {
            let row = match place {
                1 | 2 if is_folded => 3 - place as u8,
                _ => place as u8,
            };
            let before = order[place - 1].0;
            let next = self
                .memory
                .after(Address::Display(self.address(self.cols - 1, before)));
            let continues = matches!(next, Address::Display(next) if next == self.start(row));
            order[place] = (
                row,
                continues && self.controller(before) == self.controller(row),
            );
            place += 1;
        }
        order
    }

    /// How many cells with consecutive addresses follow the first `cells` of a row, from either end.
    pub(crate) const fn room(&self, cells: u8) -> u8 {
        if cells < self.span_len {
            self.span_len - cells
        } else {
            self.cols - cells
        }
    }

    /// The span that a cell is in, and how far along it.
    pub(crate) const fn place_of(&self, col: u8, row: u8) -> (u8, u8) {
        if col < self.span_len {
            (row, col)
        } else {
            (1, col - self.span_len)
        }
    }

    /// The display address of a cell.
    pub(crate) const fn address(&self, col: u8, row: u8) -> u8 {
        let (span, offset) = self.place_of(col, row);
        self.start(span) + offset
    }

    /// The span that shows a location, and how far along it.
    pub(crate) fn span_of(&self, location: Location) -> Option<(u8, u8)> {
        let Address::Display(address) = location.address else {
            return None;
        };
        (0..self.spans()).find_map(|span| {
            let offset = address.checked_sub(self.start(span))?;
            (offset < self.span_len && self.controller(span) == location.controller)
                .then_some((span, offset))
        })
    }

    /// The column and row that show a location.
    pub(crate) fn cell_of(&self, location: Location) -> Option<(u8, u8)> {
        let (span, offset) = self.span_of(location)?;
        Some(if span < self.rows {
            (offset, span)
        } else {
            (self.span_len + offset, 0)
        })
    }
}
