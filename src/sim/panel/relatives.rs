//! Modules whose controller is a relative of the HD44780.

use super::limits::{self, Execution};
use super::{Chip, Panel};
use crate::sim::Rom;

/// Relatives of the HD44780. What is modelled of them comes mostly from drivers that run on
/// hardware, so it is second-hand.
impl Panel {
    const fn relative(chip: Chip, execution: Execution, columns: u8, rows: u8) -> Self {
        Self {
            chip,
            execution,
            oscillator_khz: execution.stated_at_khz,
            ..Self::hd44780(columns, rows)
        }
    }

    /// A module with an AiP31068, on I²C. It is given the HD44780U's execution times.
    ///
    /// # Panics
    ///
    /// As [`hd44780`](Self::hd44780) does.
    #[must_use]
    pub const fn aip31068(columns: u8, rows: u8) -> Self {
        Self::relative(Chip::Aip31068, Execution::HD44780U, columns, rows)
            .with_power_on_time_ms(limits::AIP31068_POWER_ON_MS)
    }

    /// A Grove module. It is an [AiP31068](Self::aip31068) that stops answering once the host
    /// tries to read it, until its power is cycled. That fault is known from users' reports only.
    ///
    /// # Panics
    ///
    /// As [`hd44780`](Self::hd44780) does.
    #[must_use]
    pub const fn grove(columns: u8, rows: u8) -> Self {
        Self {
            hangs_on_read: true,
            ..Self::aip31068(columns, rows)
        }
    }

    /// A module with an ST7032, on I²C. It shows nothing until its voltage follower is on.
    /// Double-height text and icons are not drawn.
    ///
    /// When the follower goes from off to on, the host must wait 200 ms. No source says what
    /// becomes of a write within that time, so the worst is assumed: it is lost.
    ///
    /// # Panics
    ///
    /// As [`hd44780`](Self::hd44780) does.
    #[must_use]
    pub const fn st7032(columns: u8, rows: u8) -> Self {
        Self::relative(
            Chip::St7032 { parallel: false },
            Execution::ST7032,
            columns,
            rows,
        )
    }

    /// A WS0010 OLED, from second-hand facts. It shows nothing in graphic mode, and function set
    /// picks its ROM: A00 stands in for the Japanese table and A02 for both Western ones. It needs
    /// [a wait](Self::with_text_mode_wait_us) after 0x17.
    ///
    /// # Panics
    ///
    /// As [`hd44780`](Self::hd44780) does.
    #[must_use]
    pub const fn ws0010(columns: u8, rows: u8) -> Self {
        Self::relative(Chip::Ws0010, Execution::WS0010, columns, rows)
            .with_power_on_time_ms(limits::WS0010_POWER_ON_MS)
            .with_text_mode_wait_us(limits::WS0010_TEXT_MODE_US)
    }

    /// A module with an ST7036, on I²C unless it is [put on pins](Self::with_parallel_bus).
    ///
    /// It is set up as an [ST7032](Self::st7032) is, and runs from 3.3 V unless
    /// [`with_supply_mv`](Self::with_supply_mv) says otherwise. Bit 0 of the bias instruction
    /// selects three lines, at 0x00, 0x10 and 0x20.
    ///
    /// # Panics
    ///
    /// As [`hd44780`](Self::hd44780) does, or if there are more than two rows and they are larger
    /// than 16x3.
    #[must_use]
    pub const fn st7036(columns: u8, rows: u8) -> Self {
        let chip = Chip::St7036 { parallel: false };
        Self::relative(chip, Execution::ST7032, columns, rows)
            .with_a_line_for_each_row()
            .with_supply_mv(limits::LOW_SUPPLY_MV)
    }

    /// A module with a KS0073, on pins. It has [its own ROM](Rom::Ks0073), and is given the JH162A's
    /// execution times.
    ///
    /// Bit 2 of function set opens its extended table. There, 0x09 selects four lines at 0x00,
    /// 0x20, 0x40 and 0x60, 0x03 powers the display down, and 0x02 powers it up again.
    ///
    /// # Panics
    ///
    /// As [`hd44780`](Self::hd44780) does, or if there are more than two rows and they are larger
    /// than 20x4.
    #[must_use]
    pub const fn ks0073(columns: u8, rows: u8) -> Self {
        Self::relative(Chip::Ks0073, Execution::JH162A, columns, rows)
            .with_a_line_for_each_row()
            .with_rom(Rom::Ks0073)
    }

    /// A US2066 OLED, on I²C. It is given the HD44780U's execution times.
    ///
    /// The data after 0x72 selects its ROM. 0x00 is ROM A, which is shown as [`Rom::Ks0073`]
    /// because it seems to have that layout. 0x04 is B and 0x08 is C. No table of those was found,
    /// so they are shown as [`Rom::Ascii`], as is any other choice. If [`with_rom`](Self::with_rom)
    /// names another ROM, that stands in for all of them.
    ///
    /// Bit 1 of function set opens its extended table. There, 0x09 selects lines at 0x00, 0x20,
    /// 0x40 and 0x60, and 0x06 the usual order of rows and columns.
    /// [`State::oled_setting`](crate::sim::State::oled_setting) gives its other settings.
    ///
    /// # Panics
    ///
    /// As [`ks0073`](Self::ks0073) does.
    #[must_use]
    pub const fn us2066(columns: u8, rows: u8) -> Self {
        Self::relative(Chip::Us2066, Execution::HD44780U, columns, rows)
            .with_a_line_for_each_row()
            .with_rom(Rom::Ks0073)
            .with_power_on_time_ms(limits::US2066_POWER_ON_MS)
    }

    /// A PT6314 vacuum fluorescent display, on pins. It is given the HD44780U's timing, and the
    /// two low bits of function set choose its [brightness](crate::sim::State::brightness).
    ///
    /// # Panics
    ///
    /// As [`hd44780`](Self::hd44780) does.
    #[must_use]
    pub const fn pt6314(columns: u8, rows: u8) -> Self {
        Self::relative(Chip::Pt6314, Execution::HD44780U, columns, rows)
    }

    /// For a controller that drives a third or fourth row as a line of its own.
    const fn with_a_line_for_each_row(mut self) -> Self {
        let (columns, rows) = self.size;
        if rows > 2 {
            let lines = self.chip.lines(true, true);
            assert!(
                rows <= lines.count && columns <= lines.cells_each,
                "this controller cannot drive so large a glass"
            );
            self.line_stride = lines.stride;
            self.row_starts = [0, lines.stride, 2 * lines.stride, 3 * lines.stride];
        }
        self
    }
}
