//! Starting, stopping, and getting the display back in step.

use super::prelude::*;
use crate::module::Action;
use crate::ConfigError;

/// Starting and stopping.
impl<B: Bus, D: DelayNs> Hd44780<B, D> {
    /// Waits for the display's supply, wakes the display from any state, and clears it.
    ///
    /// The wait is 50 ms with the usual timing. The display is left on, with text running left to
    /// right and no cursor. The backlight, the font size and your glyph slots stay as they were.
    ///
    /// You need not call this on a new driver, which does the same in its first call that writes to
    /// the controller. Do call it after you switch the display's supply on, unless you called
    /// [`power_down`](Self::power_down) before you switched it off.
    ///
    /// # Errors
    ///
    /// Only the [wiring errors](Error#wiring-errors).
    pub fn init(&mut self) -> Result<(), Error<B::Error>> {
        self.change(State::init)
    }

    /// Takes over a display that is already running, without disturbing what it shows.
    ///
    /// Make this the first call, in place of [`init`](Self::init), when the firmware wakes from a
    /// sleep that lost its RAM. It wakes the display from any state, which takes about 12 ms, or
    /// 400 ms on an [ST7032](crate::Module::st7032) or ST7036. It does not wait for the supply,
    /// clear, or switch the display off. The modes become the
    /// default ones, any shift is undone, and the cursor goes to (0, 0). The next
    /// [`flush`](Self::flush) sends everything and blanks nothing.
    ///
    /// The display must have kept its supply. If it may not have, call `init`.
    ///
    /// A new driver switches the backlight on. To keep it off, call
    /// [`set_backlight(false)`](Self::set_backlight) before this.
    ///
    /// # Errors
    ///
    /// Only the [wiring errors](Error#wiring-errors).
    pub fn attach(&mut self) -> Result<(), Error<B::Error>> {
        self.change(State::attach)
    }

    /// Tells a new driver that its display is running properly and is not shifted, so that it needs
    /// no wake-up.
    ///
    /// This is a quicker [`attach`](Self::attach), for firmware that knows that its last call
    /// before a sleep returned `Ok`, and that E has stayed low since. It sends nothing itself. The
    /// next call sets the default modes and goes straight on to its own work. If the display was upset
    /// after all, it shows garbage until a [`refresh`](Self::refresh).
    ///
    /// It does nothing on a driver that has already used the display.
    pub fn resume(&mut self) {
        self.parts.state.resume();
    }

    /// Wakes the display from any state, and restores its modes, shift and cursor. The next
    /// [`flush`](Self::flush) sends everything.
    ///
    /// Call it when noise may have upset the display. It does not clear the display and does not
    /// wait for the supply, so it cannot help in the first 50 ms after the power returns. There are
    /// two exceptions. As a new driver's first call it waits and clears, as any first call does.
    /// After an error or a [`power_down`](Self::power_down) it waits.
    ///
    /// # Errors
    ///
    /// Only the [wiring errors](Error#wiring-errors).
    pub fn recover(&mut self) -> Result<(), Error<B::Error>> {
        self.change(State::recover)
    }

    /// Puts every line to the display low and switches the backlight off, so that you can cut the
    /// display's supply.
    ///
    /// A pin that stayed high would feed the display through its input. Switch the supply on again
    /// before the next call. That call waits for the supply and restores the modes and the
    /// backlight, and the next [`flush`](Self::flush) sends everything. Glyphs from
    /// [`define_glyph`](Self::define_glyph) are lost with the power.
    ///
    /// A backlight pin that is active low is left high. An expander's spare pins stay as they are,
    /// and so do the I²C lines. Setting or reading a spare pin does not count as the next call.
    ///
    /// # Errors
    ///
    /// [`ConfigError::NoPowerDown`] on a bus of your own that
    /// lacks this. Otherwise the [wiring errors](Error#wiring-errors).
    pub fn power_down(&mut self) -> Result<(), Error<B::Error>> {
        self.parts.check_module()?;
        let (before, trust) = (self.parts.state.wanted, self.parts.state.trust);
        self.parts.state.power_down();
        let result = self.act_on_bus(Action::PowerDown);
        if let Err(Error::Config(ConfigError::NoPowerDown)) = result {
            self.parts.state.take_back_power_down(&before, trust);
        }
        result
    }
}

/// Starting and stopping.
#[cfg(feature = "async")]
impl<B: AsyncBus<D>, D: AsyncDelayNs> Hd44780Async<B, D> {
    /// Waits for the display's supply, wakes the display from any state, and clears it. See
    /// [`Hd44780::init`].
    ///
    /// # Errors
    ///
    /// Only the [wiring errors](Error#wiring-errors).
    pub async fn init(&mut self) -> Result<(), Error<B::Error>> {
        self.change(State::init).await
    }

    /// Takes over a display that is already running, without disturbing what it shows. See
    /// [`Hd44780::attach`].
    ///
    /// # Errors
    ///
    /// Only the [wiring errors](Error#wiring-errors).
    pub async fn attach(&mut self) -> Result<(), Error<B::Error>> {
        self.change(State::attach).await
    }

    /// Tells a new driver that its display is running properly and is not shifted, so that it needs
    /// no wake-up. See [`Hd44780::resume`].
    pub fn resume(&mut self) {
        self.undo_unfinished_call();
        self.parts.state.resume();
    }

    /// Wakes the display from any state, and restores its modes, shift and cursor. The next
    /// [`flush`](Self::flush) sends everything. See [`Hd44780::recover`].
    ///
    /// # Errors
    ///
    /// Only the [wiring errors](Error#wiring-errors).
    pub async fn recover(&mut self) -> Result<(), Error<B::Error>> {
        self.change(State::recover).await
    }

    /// Puts every line to the display low and switches the backlight off, so that you can cut the
    /// display's supply. See [`Hd44780::power_down`].
    ///
    /// # Errors
    ///
    /// [`ConfigError::NoPowerDown`] on a bus of your own that
    /// lacks this. Otherwise the [wiring errors](Error#wiring-errors).
    pub async fn power_down(&mut self) -> Result<(), Error<B::Error>> {
        self.undo_unfinished_call();
        let trust = self.parts.state.trust;
        let result = self.act_on_bus(Action::PowerDown, begin_power_down).await;
        let is_refused = matches!(result, Err(Error::Config(ConfigError::NoPowerDown)));
        if let Some(before) = self.before.take_if(|_| is_refused) {
            self.parts.state.take_back_power_down(&before, trust);
        }
        result
    }
}

/// Starting and stopping.
impl<B: Bus, D: DelayNs> Hd44780Polled<B, D> {
    /// Waits for the display's supply, wakes the display from any state, and clears it. See
    /// [`Hd44780::init`].
    ///
    /// # Errors
    ///
    /// `WouldBlock` until it is done. Otherwise the [wiring errors](Error#wiring-errors).
    pub fn init(&mut self, now_us: u32) -> nb::Result<(), Error<B::Error>> {
        self.change(now_us, Call::Init, State::init)
    }

    /// Takes over a display that is already running, without disturbing what it shows. See
    /// [`Hd44780::attach`].
    ///
    /// # Errors
    ///
    /// `WouldBlock` until it is done. Otherwise the [wiring errors](Error#wiring-errors).
    pub fn attach(&mut self, now_us: u32) -> nb::Result<(), Error<B::Error>> {
        self.change(now_us, Call::Attach, State::attach)
    }

    /// Tells a new driver that its display is running properly and is not shifted, so that it needs
    /// no wake-up. See [`Hd44780::resume`].
    pub fn resume(&mut self) {
        self.parts.state.resume();
    }

    /// Wakes the display from any state, and restores its modes, shift and cursor. The next
    /// [`flush`](Self::flush) sends everything. See [`Hd44780::recover`].
    ///
    /// # Errors
    ///
    /// `WouldBlock` until it is done. Otherwise the [wiring errors](Error#wiring-errors).
    pub fn recover(&mut self, now_us: u32) -> nb::Result<(), Error<B::Error>> {
        self.change(now_us, Call::Recover, State::recover)
    }

    /// Puts every line to the display low and switches the backlight off, so that you can cut the
    /// display's supply. See [`Hd44780::power_down`].
    ///
    /// # Errors
    ///
    /// `WouldBlock` until it is done. [`ConfigError::NoPowerDown`]
    /// on a bus of your own that lacks this. Otherwise the [wiring errors](Error#wiring-errors).
    pub fn power_down(&mut self, now_us: u32) -> nb::Result<(), Error<B::Error>> {
        if self.call != Some(Call::PowerDown) {
            // A call that is taken over may lose a step, after which a wake-up must stay due.
            self.trust_if_refused = self.call.is_none().then_some(self.parts.state.trust);
        }
        self.begin(Call::PowerDown, |state, _| begin_power_down(state))?;
        let polled = self.act_on_bus(now_us, Action::PowerDown);
        if let Err(nb::Error::Other(Error::Config(ConfigError::NoPowerDown))) = polled {
            let state = &mut self.parts.state;
            let trust = self.trust_if_refused;
            state.take_back_power_down(&self.before, trust.unwrap_or(state.trust));
            if trust.is_none() {
                state.lose_track();
            }
        }
        polled
    }
}

fn begin_power_down<E>(state: &mut State) -> Result<(), Error<E>> {
    state.power_down();
    Ok(())
}
