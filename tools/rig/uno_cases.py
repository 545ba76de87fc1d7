"""The binaries of benches/uno, and the budgets that CI holds them to."""

from dataclasses import dataclass

from .footprint_cases import MENU_ROWS, ROWS

# The peer whose time the GPIO budgets are multiples of.
PEER = "lcd"

# Links text tables, and so shows that the search for them works.
WITH_TABLES = "kit-str"

CODES_ROWS = ("Kühl: 5°C9ABCDEFGHIJ", *ROWS[1:])
WIDGET_ROWS = (
    "ł123456789ABCDEFGHIJ",
    "████▍     UVWXYZabcd",  # 45% of 50 columns of dots is 22 whole ones
    "█▂█ 🮀🮀█lmnopqrstuvwx",
    "  █ █▂▂()*+,-./:;<=>",
)


@dataclass(frozen=True)
class Case:
    name: str
    work: str
    i2c: bool = False
    rows: tuple[str, ...] = ROWS
    has_text_tables: bool = True
    flash_budget_bytes: int | None = None
    ram_budget_bytes: int | None = None
    time_budget_us: int | None = None
    times_peer_budget: float | None = None


CASES = (
    Case(PEER, "4-bit, print"),
    Case(
        "small-str",
        "4-bit, write_str, exact delay",
        has_text_tables=False,
        flash_budget_bytes=2_100,
        ram_budget_bytes=255,
        times_peer_budget=1.10,
    ),
    Case(
        "small-flush",
        "4-bit, flush, exact delay",
        has_text_tables=False,
        flash_budget_bytes=3_860,
        times_peer_budget=1.10,
    ),
    Case(
        "small-menu",
        "4-bit, flush of a menu",
        rows=MENU_ROWS,
        has_text_tables=False,
        flash_budget_bytes=12_490,
        ram_budget_bytes=1_250,
    ),
    Case(
        "small-i2c-menu",
        "PCF8574, the same",
        i2c=True,
        rows=MENU_ROWS,
        has_text_tables=False,
        flash_budget_bytes=14_560,
        ram_budget_bytes=1_340,
    ),
    Case("kit-bytes", "4-bit, write_bytes", has_text_tables=False, flash_budget_bytes=6_030),
    Case(
        "kit-codes",
        "4-bit, flush of codes!",
        rows=CODES_ROWS,
        has_text_tables=False,
        flash_budget_bytes=15_080,
    ),
    Case(
        "kit-str",
        "4-bit, write_str",
        flash_budget_bytes=13_210,
        ram_budget_bytes=495,
        times_peer_budget=1.49,
    ),
    Case("kit-str-dividing", "the same, with a delay_ns that divides"),
    Case("kit-flush", "4-bit, flush", flash_budget_bytes=22_920, times_peer_budget=1.63),
    Case(
        "kit-i2c-flush",
        "PCF8574, flush",
        i2c=True,
        flash_budget_bytes=27_000,
        ram_budget_bytes=1_170,
        time_budget_us=36_500,
    ),
    Case(
        "kit-i2c-widgets",
        "the same, with LATIN, Bar and BigDigits",
        i2c=True,
        rows=WIDGET_ROWS,
        ram_budget_bytes=1_270,
    ),
)
