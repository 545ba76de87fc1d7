//! Wrapping a bus in another.

/// Has a bus that wraps another describe the wiring as the inner one does.
///
/// Put `forward_wiring!(field: Type);` in the wrapper's [`Wiring`](crate::bus::Wiring), naming the
/// field that holds the inner bus. It supplies `WIDTH`, `HAS_TALL_FONT`, `controllers`, `can_read`
/// and `costs`. It also passes on the controller and the settings that an
/// [`St7032`](crate::bus::St7032) bus holds, which a wrapper otherwise loses.
///
/// The error type and the backlight are left to you, since a wrapper often changes those.
///
/// ```
/// use embedded_hal::delay::DelayNs;
/// use hd44780_kit::bus::{Bus, Progress, Run, Wiring};
/// use hd44780_kit::{forward_wiring, Error};
///
/// /// Counts the calls that write.
/// struct Counted<B> {
///     bus: B,
///     writes: u32,
/// }
///
/// impl<B: Wiring> Wiring for Counted<B> {
///     type Error = B::Error;
///
///     forward_wiring!(bus: B);
///
///     fn select_backlight(&mut self, on: bool) -> bool {
///         self.bus.select_backlight(on)
///     }
/// }
///
/// impl<B: Bus> Bus for Counted<B> {
///     fn write(&mut self, run: &Run<'_>, delay: &mut impl DelayNs) -> Result<Progress, Error<B::Error>> {
///         self.writes += 1;
///         self.bus.write(run, delay)
///     }
///
///     fn rest(&mut self, run: &Run<'_>) -> Result<Progress, Error<B::Error>> {
///         self.bus.rest(run)
///     }
/// }
/// ```
#[macro_export]
macro_rules! forward_wiring {
    ($field:tt: $Inner:ty) => {
        const WIDTH: $crate::bus::Width = <$Inner as $crate::bus::Wiring>::WIDTH;
        const HAS_TALL_FONT: bool = <$Inner as $crate::bus::Wiring>::HAS_TALL_FONT;
        const CONTROLLER: ::core::option::Option<&'static $crate::controller::Description> =
            <$Inner as $crate::bus::Wiring>::CONTROLLER;

        fn override_settings(
            &self,
            settings: &mut $crate::controller::Settings,
        ) -> ::core::result::Result<(), $crate::ConfigError> {
            <$Inner as $crate::bus::Wiring>::override_settings(&self.$field, settings)
        }

        fn controllers(&self) -> u8 {
            <$Inner as $crate::bus::Wiring>::controllers(&self.$field)
        }

        fn can_read(&self) -> bool {
            <$Inner as $crate::bus::Wiring>::can_read(&self.$field)
        }

        fn costs(&self, pace: &$crate::bus::Pace) -> $crate::bus::Costs {
            <$Inner as $crate::bus::Wiring>::costs(&self.$field, pace)
        }
    };
}
