"""The binaries of benches/footprint, and the budgets that CI holds them to."""

from dataclasses import dataclass

ROWS = (
    "0123456789ABCDEFGHIJ",
    "KLMNOPQRSTUVWXYZabcd",
    "efghijklmnopqrstuvwx",
    "yz!#$%&()*+,-./:;<=>",
)

# Held on GPIO, where the bus takes no memory and so the state is the driver's alone.
STATE_BUDGET_BYTES = 96


@dataclass(frozen=True)
class Case:
    name: str
    work: str
    i2c: bool = False
    time_budget_us: int | None = None
    flash_budget_bytes: int | None = None
    slowest_khz: int = 190
    """The firmware need not work on a display that is slower than it was told."""

    @property
    def ours(self) -> bool:
        return self.name.startswith("kit-")

    @property
    def baseline(self) -> str:
        return "none-i2c" if self.i2c else "none-gpio"


# The flash budgets are what the firmwares take, with 3% of room for another compiler's choices.
CASES = (
    Case("kit-bytes", "4-bit, write_bytes", time_budget_us=5_200, flash_budget_bytes=3_500),
    Case("kit-str", "4-bit, write_str", time_budget_us=5_200, flash_budget_bytes=8_700),
    Case("kit-flush", "4-bit, flush", time_budget_us=4_950, flash_budget_bytes=14_200),
    Case("kit-unchanged", "4-bit, flush with no change", time_budget_us=40),
    Case("kit-erased", "4-bit, flush, type-erased pins", time_budget_us=5_000),
    Case(
        "kit-cycles",
        "the same, a cycle-counting delay, told 270 kHz",
        time_budget_us=3_800,
        slowest_khz=270,
    ),
    Case("lcd", "4-bit, print"),
    Case("hd44780-driver", "4-bit, write_bytes"),
    Case(
        "kit-i2c-bytes",
        "PCF8574, write_bytes",
        i2c=True,
        time_budget_us=32_000,
        flash_budget_bytes=5_250,
    ),
    Case(
        "kit-i2c-str",
        "PCF8574, write_str",
        i2c=True,
        time_budget_us=32_000,
        flash_budget_bytes=10_450,
    ),
    Case(
        "kit-i2c-flush",
        "PCF8574, flush",
        i2c=True,
        time_budget_us=30_500,
        flash_budget_bytes=16_400,
    ),
    Case("i2c-character-display", "PCF8574, print", i2c=True),
)

# Panics and formats on purpose.
CANARY = "panics"
