//! Where to break text into rows.

use crate::charset::Cells;

/// The rows of a text that is wrapped at spaces.
pub(super) struct Lines<'a> {
    rest: Cells<'a>,
    width: usize,
}

/// One row of text, without the spaces at its end.
pub(super) struct Line<'a> {
    start: Cells<'a>,
    pub width: usize,
}

impl<'a> Line<'a> {
    pub fn cells(self) -> impl Iterator<Item = char> + 'a {
        self.start.filter(|&c| c != '\r').take(self.width)
    }
}

impl<'a> Lines<'a> {
    pub fn new(text: Cells<'a>, width: usize) -> Self {
        Self { rest: text, width }
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = Line<'a>;

    fn next(&mut self) -> Option<Line<'a>> {
        let mut start = self.rest.clone();
        // Cells taken so far, with and without the spaces after the last word.
        let (mut taken, mut width) = (0, 0);
        // The width before the last word, and where that word starts.
        let mut last_break = None;
        loop {
            let here = self.rest.clone();
            match self.rest.next() {
                None if taken == 0 => return None,
                None | Some('\n') => break,
                Some('\r') => {}
                Some(' ') if !here.is_at_no_break_space() => taken += 1,
                Some(_) => {
                    if taken > width {
                        last_break = Some((width, here.clone()));
                    }
                    if taken >= self.width {
                        // With no room at all, the cell is dropped, or there would be no end of rows.
                        if self.width == 0 {
                            break;
                        }
                        (width, self.rest) = last_break.take().unwrap_or((width, here));
                        if width > 0 {
                            break;
                        }
                        // An indent gives way to its word.
                        (start, taken) = (self.rest.clone(), 0);
                        continue;
                    }
                    taken += 1;
                    width = taken;
                }
            }
        }
        Some(Line { start, width })
    }
}
