//! A field whose text runs from right to left.

mod kind;
mod order;

use super::{cell::Cell, Field};
use crate::Fit;
use kind::Kind;
use order::Order;

/// What a field keeps once it runs from right to left.
#[derive(Clone, Copy, Debug)]
pub(super) struct RightToLeft {
    /// It is a pointer so that other firmware does not link this module.
    pub(super) write: fn(&mut Field<'_>, Self, &str),
    order: Order,
}

impl Field<'_> {
    /// Lays the text that follows out from the right, as Hebrew is read.
    ///
    /// Latin words stay in their order, and so does a number with its sign, point and unit. Brackets
    /// face the right way. [`Align::Right`](crate::Align::Right) still means the right of the display.
    /// Text that does not fit is cut at the left, and that is where a cut mark goes.
    ///
    /// ```
    /// use hd44780_kit::{Align, Quantity, Screen};
    ///
    /// let mut screen = Screen::<16, 2>::new();
    /// let mut field = screen.field(0, 0, 16, Align::Right).right_to_left();
    /// field.write_str("חום: ");
    /// field.write_number(Quantity::new(-25).with_decimals(1).with_unit("°C"));
    ///
    /// let row: String = (5..16).filter_map(|col| screen.get(col, 0)).collect();
    /// assert!(row.starts_with("-2.5°C :") && row.ends_with('ח'));
    /// ```
    ///
    /// As in Unicode's own rules, two numbers with a space between them read from the right, so
    /// group digits with a comma or a no-break space. In text, a `-` straight after a Hebrew letter
    /// is a hyphen. Letters are not joined, as Arabic would need.
    #[must_use]
    pub fn right_to_left(mut self) -> Self {
        self.right_to_left.get_or_insert(RightToLeft {
            write: |field, state, text| field.write_right_to_left(state, text),
            order: Order::after(self.len),
        });
        self
    }

    fn write_right_to_left(&mut self, mut state: RightToLeft, text: &str) {
        let order = &mut state.order;
        // `write_number` adds its sign and digits as they are, and then writes its unit as text.
        let mut is_unit = order.placed < self.len;
        while order.placed < self.len {
            order.place(self.text(), Kind::Digit);
        }
        let mut cells = self.fonts.cells(text).after(self.escape);
        loop {
            let may_break = !cells.is_at_no_break_space();
            let c = match cells.next() {
                None => break,
                Some('\r') => continue,
                Some('\n') => ' ',
                Some(c) => c,
            };
            let kind = match Kind::of(c) {
                Kind::Space if !may_break => Kind::Other,
                kind @ (Kind::Space | Kind::RightToLeft | Kind::Letter) => kind,
                _ if is_unit => Kind::KnownUnit,
                kind => kind,
            };
            is_unit &= kind != Kind::RightToLeft;
            if self.len < self.cells.len() {
                self.push(c);
                order.place(self.text(), kind);
            } else {
                self.cut_at_the_left(order);
            }
        }
        (self.escape, self.right_to_left) = (cells.escape(), Some(state));
    }

    /// The cells that hold text, for moving it about.
    fn text(&mut self) -> &mut [Cell] {
        *self.edited = true;
        let lead = self.align.lead(self.cells.len() - self.len);
        let text = self.cells.get_mut(lead..lead + self.len);
        text.unwrap_or_default()
    }

    fn cut_at_the_left(&mut self, order: &mut Order) {
        self.fit = Fit::Overflow;
        if let Some(mark) = self.cut_mark {
            let text = self.text();
            order.end(text);
            if let Some(first) = text.first_mut() {
                first.set(mark);
            }
        }
    }
}
