//! The macro that makes a fixed display's type.

/// Makes a type from a [`Module`](crate::Module) and the characters beyond ASCII that the firmware
/// shows, for [`Hd44780Small`](crate::Hd44780Small) and [`Screen::fixed`](crate::Screen::fixed).
///
/// Each character gets its code in the module's ROM, or else one of the eight glyph slots. That
/// happens at compile time, so the firmware holds no Unicode table and no font.
///
/// ```
/// use hd44780_kit::{charset::font, fixed, widget::Bar, Module, Screen};
///
/// fixed!(AsciiAlone = Module::JHD659);
/// fixed!(Panel = Module::JHD659, "°ä€");
///
/// const LEVEL: Bar = Bar::new(0, 1, 20);
/// fixed!(pub Polish = Module::JHD204, "Głośność", LEVEL.characters(); fonts = [font::LATIN]);
///
/// let mut screen = Screen::<16, 2, Panel>::fixed();
/// screen.write_at(0, 0, "5 € for a café");
/// assert_eq!(screen.unlisted(), Some('é'));
/// ```
///
/// - Any number of constant texts may follow the module, and a character may stand in them twice.
///   A widget that draws with glyphs has a `characters` method. A menu's marks are always there.
/// - Glyphs come from the fonts that you name, and then from the widgets' and the default font.
///   They fill the slots from 7 downwards, and the others are free for `define_glyph`.
/// - With [`CYRILLIC_CAPITALS`](crate::charset::font::CYRILLIC_CAPITALS) or
///   [`GREEK_CAPITALS`](crate::charset::font::GREEK_CAPITALS), list a letter in either case. Both
///   then show as the capital, from one slot. Write micro as U+00B5, since a Greek `μ` is a letter.
/// - ASCII needs no listing, unless the ROM lacks it, as A00 lacks `\` and `~`.
/// - At run time each character takes one cell, and one that is not listed shows as `?`. Control
///   codes and escape sequences show nothing.
///
/// The build fails, with a message that names the cause, on a character that nothing has,
///
/// ```compile_fail,E0080
/// hd44780_kit::fixed!(Panel = hd44780_kit::Module::JHD659, "é");
/// ```
///
/// on a ninth glyph,
///
/// ```compile_fail,E0080
/// hd44780_kit::fixed!(Panel = hd44780_kit::Module::JHD659, "€ÄÖÜß↑↓±½");
/// ```
///
/// on a unit whose micro would read as mega,
///
/// ```compile_fail,E0080
/// use hd44780_kit::{charset::font, fixed, Module};
/// fixed!(Panel = Module::JHD659, "7 \u{3BC}s"; fonts = [font::GREEK_CAPITALS]);
/// ```
///
/// and on a faulty module.
///
/// ```compile_fail,E0080
/// use hd44780_kit::{fixed, Geometry, Module};
/// fixed!(Panel = Module::ks0073(Geometry::SIZE_40X4));
/// ```
#[macro_export]
macro_rules! fixed {
    (
        $(#[$attribute:meta])*
        $visibility:vis $Name:ident = $module:expr $(, $text:expr)* $(,)?
        $(; fonts = [$($font:expr),* $(,)?] $(,)?)?
    ) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, Default)]
        $visibility struct $Name;

        const _: () = {
            const __LISTING: $crate::charset::listing::Listing =
                match $crate::Module::__listing(&$module, &[$($text),*], &[$($(&$font),*)?]) {
                    ::core::result::Result::Ok(listing) => listing,
                    #[allow(clippy::panic)]
                    ::core::result::Result::Err(fault) => ::core::panic!("{}", fault.message()),
                };

            impl $crate::Fixed for $Name {
                const MODULE: $crate::Module = $module;
                const REPERTOIRE: $crate::charset::repertoire::Repertoire =
                    __LISTING.repertoire(
                        &__LISTING.displaced.trim::<{ __LISTING.displaced.count() }>(),
                        &{ __LISTING.codes.unzip::<{ __LISTING.codes.count() }>().0 },
                        &{ __LISTING.codes.unzip::<{ __LISTING.codes.count() }>().1 },
                        &__LISTING.glyphs.trim::<{ __LISTING.glyphs.count() }>(),
                    );
            }
        };
    };
}
