"""The binaries of benches/footprint, and the budgets that CI holds them to."""

from dataclasses import dataclass

ROWS = (
    "0123456789ABCDEFGHIJ",
    "KLMNOPQRSTUVWXYZabcd",
    "efghijklmnopqrstuvwx",
    "yz!#$%&()*+,-./:;<=>",
)
VOLTMETER_ROWS = ("Voltage 12.345 V", "Current -0.250 A")
MENU_ROWS = (">Ready", " Fan           900", " Target     21.5°C", " Minutes        10 v")

# Held on GPIO, where the bus takes no memory and so the state is the driver's alone.
STATE_BUDGET_BYTES = 96


@dataclass(frozen=True)
class Case:
    name: str
    work: str
    i2c: bool = False
    rows: tuple[str, ...] = ROWS
    panel: str = "jhd615"
    time_budget_us: int | None = None
    flash_budget_bytes: int | None = None
    times_lcd_budget: float | None = None
    """The most time, as a multiple of `lcd-erased`'s in the same run."""
    slowest_khz: int = 190
    """The firmware need not work on a display that is slower than it was told."""

    @property
    def ours(self) -> bool:
        return self.name.startswith(("kit-", "small-"))

    @property
    def baseline(self) -> str:
        return "none-i2c" if self.i2c else "none-gpio"


# The budgets are what the firmwares take, with up to 3% of room for another compiler's choices.
CASES = (
    Case("small-bytes", "4-bit, write_bytes", time_budget_us=5_100, flash_budget_bytes=730),
    Case("small-str", "4-bit, write_str", time_budget_us=5_200, flash_budget_bytes=1_140),
    Case("small-flush", "4-bit, flush", time_budget_us=5_000, flash_budget_bytes=1_980),
    Case(
        "small-erased",
        "the same, type-erased pins",
        times_lcd_budget=1.03,
        flash_budget_bytes=2_270,
    ),
    Case("small-canvas", "4-bit, flush of text drawn on a Canvas", flash_budget_bytes=2_120),
    Case("small-menu", "4-bit, flush of a menu", rows=MENU_ROWS, flash_budget_bytes=6_220),
    Case(
        "small-voltmeter",
        "16x2, two numbers",
        rows=VOLTMETER_ROWS,
        panel="jhd659",
        flash_budget_bytes=2_950,
    ),
    Case(
        "small-i2c-bytes",
        "PCF8574, write_bytes",
        i2c=True,
        time_budget_us=34_500,
        flash_budget_bytes=1_900,
    ),
    Case(
        "small-i2c-flush",
        "PCF8574, flush",
        i2c=True,
        time_budget_us=32_500,
        flash_budget_bytes=3_200,
    ),
    Case("kit-fixed", "4-bit, flush of a fixed screen", flash_budget_bytes=6_420),
    Case("kit-canvas", "4-bit, flush of codes drawn on a Canvas", flash_budget_bytes=7_970),
    Case("kit-bytes", "4-bit, write_bytes", time_budget_us=5_150, flash_budget_bytes=3_280),
    Case("kit-str", "4-bit, write_str", time_budget_us=5_150, flash_budget_bytes=8_520),
    Case("kit-flush", "4-bit, flush", time_budget_us=4_950, flash_budget_bytes=13_950),
    Case("kit-unchanged", "4-bit, flush with no change", time_budget_us=4),
    Case("kit-erased", "4-bit, flush, type-erased pins", time_budget_us=4_950),
    Case(
        "kit-cycles",
        "the same, a cycle-counting delay, told 270 kHz",
        time_budget_us=3_800,
        slowest_khz=270,
    ),
    Case("lcd", "4-bit, print"),
    Case("lcd-erased", "the same, type-erased pins"),
    Case("hd44780-driver", "4-bit, write_bytes"),
    Case(
        "kit-i2c-bytes",
        "PCF8574, write_bytes",
        i2c=True,
        time_budget_us=32_000,
        flash_budget_bytes=5_060,
    ),
    Case(
        "kit-i2c-str",
        "PCF8574, write_str",
        i2c=True,
        time_budget_us=32_000,
        flash_budget_bytes=10_300,
    ),
    Case(
        "kit-i2c-flush",
        "PCF8574, flush",
        i2c=True,
        time_budget_us=30_000,
        flash_budget_bytes=16_160,
    ),
    Case("i2c-character-display", "PCF8574, print", i2c=True),
)

# Panics and formats on purpose.
CANARY = "panics"
