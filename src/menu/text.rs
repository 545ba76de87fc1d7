//! Entering text, one character at a time from a wheel.

use super::edit::{Edit, Turn};
use super::frame::Role;
use super::pen::{Draw, Pen};
use super::place::{Id, Kind};
use super::store::starts;
use super::{Text, Ui};
use crate::input::Event;

const OK: &str = "\n";
const DELETE: &str = "\r";

/// `OK` and `DELETE` come again before each further group, so they are never far.
const PRINTABLE_ASCII: &str = "\
    abcdefghijklmnopqrstuvwxyz\
    \n\rABCDEFGHIJKLMNOPQRSTUVWXYZ\
    \n\r0123456789\
    \n\r .-_!?@#$%&*+=/,:;'\"()<>[]{}\\|^`~";

// The wheel has `OK`, `DELETE` and then a position for each byte of the alphabet.
const FIRST_OK: u32 = 0;
const FIRST_DELETE: u32 = 1;
const FIRST_LETTER: u32 = 2;

/// What the wheel has at `position`. `None` in the middle of a character.
fn key_at(alphabet: &str, position: u32) -> Option<&str> {
    let start = match position {
        FIRST_OK => return Some(OK),
        FIRST_DELETE => return Some(DELETE),
        _ => (position - FIRST_LETTER) as usize,
    };
    (1..5).find_map(|bytes| alphabet.get(start..start + bytes))
}

/// What has been entered so far, and the wheel's entry after it.
struct Entry<'a> {
    text: &'a str,
    key_name: &'a str,
}

impl Draw for Entry<'_> {
    fn draw(&self, pen: &mut Pen<'_>) {
        pen.show_end(|pen| {
            pen.text(self.text);
            self.key_name.draw(pen);
        });
    }
}

impl Ui<'_> {
    /// Adds a text that the user can change. Returns `true` when the user commits an edit.
    ///
    /// Turning goes through all of printable ASCII in four groups: small letters, capitals, digits
    /// and signs. `OK` and `Del` come before each group. A select adds the character, deletes what
    /// shows as the last one, or commits.
    ///
    /// The edit happens in `draft`, a second [`Text`] that must be kept between frames. All text
    /// items can share one. The user can enter as many bytes as fit in both `text` and `draft`, and
    /// the edit of a longer text starts with the part that fits.
    ///
    /// ```
    /// # use hd44780_kit::menu::Ui;
    /// struct Settings {
    ///     name: [u8; 16],
    ///     key: heapless::String<63>,
    /// }
    ///
    /// fn page(ui: &mut Ui, settings: &mut Settings, draft: &mut heapless::String<63>) {
    ///     ui.text("Name", &mut settings.name[..], draft);
    ///     ui.password("Key", &mut settings.key, draft);
    /// }
    /// ```
    pub fn text(
        &mut self,
        label: &str,
        text: &mut (impl Text + ?Sized),
        draft: &mut (impl Text + ?Sized),
    ) -> bool {
        self.text_with_alphabet(label, text, draft, PRINTABLE_ASCII)
    }

    /// Adds a [`text`](Self::text) that shows as `****`, and whose edit starts empty. It can be
    /// read while it is being entered.
    pub fn password(
        &mut self,
        label: &str,
        text: &mut (impl Text + ?Sized),
        draft: &mut (impl Text + ?Sized),
    ) -> bool {
        self.password_with_alphabet(label, text, draft, PRINTABLE_ASCII)
    }

    /// Adds a [`text`](Self::text) for which turning goes through the characters of `alphabet`.
    /// They can be any that the screen shows.
    pub fn text_with_alphabet(
        &mut self,
        label: &str,
        text: &mut (impl Text + ?Sized),
        draft: &mut (impl Text + ?Sized),
        alphabet: &str,
    ) -> bool {
        self.text_item(label, text, draft, alphabet, false)
    }

    /// Adds a [`password`](Self::password) for which turning goes through the characters of
    /// `alphabet`.
    ///
    /// ```
    /// # use hd44780_kit::menu::Ui;
    /// # fn page(ui: &mut Ui, pin: &mut [u8; 4], draft: &mut [u8; 4]) {
    /// ui.password_with_alphabet("PIN", &mut pin[..], &mut draft[..], "0123456789");
    /// # }
    /// ```
    pub fn password_with_alphabet(
        &mut self,
        label: &str,
        text: &mut (impl Text + ?Sized),
        draft: &mut (impl Text + ?Sized),
        alphabet: &str,
    ) -> bool {
        self.text_item(label, text, draft, alphabet, true)
    }

    fn text_item(
        &mut self,
        label: &str,
        text: &mut (impl Text + ?Sized),
        draft: &mut (impl Text + ?Sized),
        alphabet: &str,
        is_secret: bool,
    ) -> bool {
        self.add(Id::of(Kind::Text), label);
        let role = self.role;
        let is_selected = matches!(role, Role::Focus | Role::Chosen);
        let Some(edit) = self.menu.edit.as_mut().filter(|_| is_selected) else {
            let is_hidden = is_secret && !text.stored().is_empty();
            self.draw(label, &if is_hidden { "****" } else { text.stored() });
            if role == Role::Chosen {
                let start = if is_secret { "" } else { text.stored() };
                draft.splice(0, start);
                let position = if start.is_empty() {
                    FIRST_LETTER
                } else {
                    FIRST_OK
                };
                self.menu.edit = Some(Edit::new(position, false));
            }
            return false;
        };

        let key = key_at(alphabet, edit.draft).unwrap_or(OK);
        if role == Role::Focus {
            let key_name = match key {
                OK => self.words.ok,
                DELETE => self.words.delete,
                letter => letter,
            };
            let text = draft.stored();
            self.draw(label, &Entry { text, key_name });
            return false;
        }

        let length = draft.stored().len();
        let fits = |bytes| text.would_hold(bytes) && draft.would_hold(bytes);
        match (self.event, key) {
            (Some(Event::Back), _) => self.menu.edit = None,
            (Some(event), _) if event != Event::Select => loop {
                let last = FIRST_DELETE + alphabet.len() as u32;
                edit.draft = Turn::of(event, 0, false).cycle(edit.draft, FIRST_OK, last);
                if key_at(alphabet, edit.draft).is_some() {
                    break;
                }
            },
            (_, OK) => {
                text.splice(0, draft.stored());
                self.menu.edit = None;
                return true;
            }
            (_, DELETE) => {
                let kept = without_last_cell(draft.stored(), &mut self.layout.pen);
                draft.splice(kept, "");
            }
            (_, letter) => {
                let longer = length + letter.len();
                // When the text is full, the wheel says so by turning to `OK`.
                if !fits(longer + 1) {
                    edit.draft = FIRST_OK;
                }
                if fits(longer) {
                    draft.splice(length, letter);
                }
            }
        }
        false
    }
}

/// The length of the longest start of `text` that takes fewer cells. So a letter goes with its
/// accents, and an emoji with all its parts.
fn without_last_cell(text: &str, pen: &mut Pen<'_>) -> usize {
    let width = pen.measure(|pen| pen.text(text));
    let narrower = starts(text).find(|start| pen.measure(|pen| pen.text(start)) < width);
    narrower.map_or(0, str::len)
}
