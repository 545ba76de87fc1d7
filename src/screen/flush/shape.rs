//! Whether a display can show a screen.

use crate::charset::{repertoire::Repertoire, rom};
use crate::protocol::{SlotSet, State, SLOTS};
use crate::{ConfigError, Error, Geometry};

/// What a screen needs of a display.
#[derive(Clone, Copy)]
pub(crate) struct Shape {
    pub(in crate::screen) size: (usize, usize),
    /// `None` unless the screen is fixed.
    pub(in crate::screen) listed: Option<&'static Repertoire>,
}

impl Shape {
    pub(crate) fn check_size<E>(self, geometry: &Geometry) -> Result<(), Error<E>> {
        let Geometry { cols, rows, .. } = *geometry;
        if (usize::from(cols), usize::from(rows)) != self.size {
            return Err(Error::WrongScreenSize {
                module_cols: cols,
                module_rows: rows,
            });
        }
        Ok(())
    }

    /// Begins a full driver's flush, which is a refresh if it `heals`.
    #[inline] // A screen for any text then links none of a fixed screen's checks.
    pub(crate) fn begin<E>(self, heals: bool, state: &mut State) -> Result<(), Error<E>> {
        self.check_size(&state.geometry)?;
        if let Some(repertoire) = self.listed {
            check_codes(repertoire, state)?;
        }
        if heals {
            state.recover();
        }
        Ok(())
    }
}

/// Refuses a display on which a fixed screen's codes would show other characters.
fn check_codes<E>(repertoire: &Repertoire, state: &State) -> Result<(), Error<E>> {
    if rom::Kind::of(state.rom) != repertoire.rom {
        return Err(ConfigError::WrongRom.into());
    }
    let wanted = &state.wanted;
    let usable = wanted.glyph_slots.for_flush(wanted.settings.is_tall());
    match (repertoire.first_slot()..SLOTS).find(|&slot| !usable.overlaps(SlotSet::only(slot))) {
        Some(slot) => Err(Error::InvalidSlot(slot)),
        None => Ok(()),
    }
}
