//! A display whose module and characters are known when the firmware is built.

mod macros;

use crate::charset::listing::Listing;
use crate::charset::message::Message;
use crate::charset::repertoire::Repertoire;
use crate::charset::{rom, Font};
use crate::{ConfigError, Module};

/// A type that [`fixed!`](crate::fixed!) has made. Implement it only through that macro.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a type that `fixed!` has made",
    note = "declare one, as in `fixed!(Lcd = Module::JHD659);`, and use `Lcd` here"
)]
pub trait Fixed: Copy {
    /// The module, for a full driver that flushes this type's screens.
    const MODULE: Module;

    #[doc(hidden)]
    const REPERTOIRE: Repertoire;
}

/// The [`Charset`] of a [`Screen`](crate::Screen) that shows any text.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Unicode;

/// What a [`Screen`](crate::Screen) can show: [`Unicode`], or the characters of a [`Fixed`] type.
/// This trait is sealed.
pub trait Charset: sealed::Sealed {}

impl Charset for Unicode {}
impl<P: Fixed> Charset for P {}

pub(crate) mod sealed {
    use super::{Fixed, Repertoire, Unicode};
    use crate::charset::Rom;

    pub trait Sealed {
        /// `None` for Unicode.
        const LISTED: Option<&'static Repertoire> = None;
        /// The ROM whose codes are listed. `None` is A00.
        const ROM: Option<&'static Rom> = None;
    }

    impl Sealed for Unicode {}

    impl<P: Fixed> Sealed for P {
        const LISTED: Option<&'static Repertoire> = Some(&P::REPERTOIRE);
        const ROM: Option<&'static Rom> = P::MODULE.rom;
    }
}

impl Module {
    /// Checks the module, and works out its characters, for [`fixed!`](crate::fixed!).
    #[doc(hidden)]
    #[allow(clippy::result_large_err)] // Only the compiler runs this.
    pub const fn __listing(&self, texts: &[&str], fonts: &[&Font]) -> Result<Listing, Message> {
        let complaint = Message::new("the module is faulty: ");
        match (self.fault, self.rom) {
            (Some(ConfigError::InvalidContrast(contrast)), _) => Err(complaint
                .then("contrast ")
                .then_number(contrast)
                .then(" is above 63")),
            (Some(_), _) => Err(complaint.then("its rows do not fit its controller's memory")),
            (None, Some(rom)) => Listing::new(rom, texts, fonts),
            (None, None) => Listing::new(&rom::A00, texts, fonts),
        }
    }

    /// Stops the build unless a screen of this size suits the module.
    #[allow(clippy::panic)] // Only the compiler runs this.
    pub(crate) const fn require_size(&self, cols: usize, rows: usize) {
        let geometry = self.geometry;
        if geometry.cols as usize != cols || geometry.rows as usize != rows {
            let message =
                Message::new("the screen has the wrong size: this module needs a Screen<")
                    .then_number(geometry.cols)
                    .then(", ")
                    .then_number(geometry.rows)
                    .then(", _>");
            panic!("{}", message.message());
        }
    }
}
