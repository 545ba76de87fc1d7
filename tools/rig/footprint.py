"""Flash, RAM and emulated RP2040 time of this crate and its peers, for a full 20x4 frame."""

import argparse
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from . import cargo, elf, replay, rp2040, selection
from .failure import RigError, exit_on_error
from .footprint_cases import CANARY, CASES, STATE_BUDGET_BYTES, Case

CRATE = "benches/footprint"
LIMIT_MS = 1000
OSCILLATORS_KHZ = (270, 190)

LEGEND = """\
flash    bytes more than the firmware with no driver; includes the calls and the text
state    bytes of the driver's value, less the HAL's pins, I²C and delay inside it
RAM      bytes more of statics and of stack during the frame; includes the state and any Screen
panics   calls that panic, and formatting functions, more than with no driver
at N kHz the screen, and the number of violations, on a JHD615 with that oscillator"""


@dataclass(frozen=True)
class Result:
    time_us: float
    flash_bytes: int
    state_bytes: int
    ram_bytes: int
    panics: int
    verdicts: dict[int, replay.Verdict]
    """By the oscillator's frequency in kHz."""


def run(case: Case, path: Path) -> tuple[rp2040.Mark, int]:
    """The timed work, and the size of the driver's state."""
    record = rp2040.run(path, LIMIT_MS, *(rp2040.BACKPACK if case.i2c else ()))
    if record["stoppedBy"] != "breakpoint" or len(record["marks"]) != 1:
        raise RigError(f"{path.name} did not time one piece of work within {LIMIT_MS} ms")
    return record["marks"][0], record["r0"]


def extra_panics(path: Path, baseline: Path) -> int:
    return len(elf.panics_and_formatting(path)) - len(elf.panics_and_formatting(baseline))


def measure(case: Case, path: Path, baseline: Path, oscillators_khz: Sequence[int]) -> Result:
    (mark, state_bytes), (idle, _) = run(case, path), run(case, baseline)
    static_bytes = elf.static_ram_bytes(path) - elf.static_ram_bytes(baseline)
    return Result(
        time_us=(mark["lengthNs"] - idle["lengthNs"]) / 1000,
        flash_bytes=elf.flash_bytes(path) - elf.flash_bytes(baseline),
        state_bytes=state_bytes,
        ram_bytes=static_bytes + mark["stackBytes"] - idle["stackBytes"],
        panics=extra_panics(path, baseline),
        verdicts={
            khz: replay.judge(path.with_suffix(".vcd"), case.rows, khz, case.panel)
            for khz in oscillators_khz
        },
    )


def misses(case: Case, result: Result, lcd_us: float) -> Iterator[str]:
    """Where one of this crate's firmwares falls short. Peers are only reported."""
    if not case.ours:
        return
    for what, value, budget in (
        ("µs", result.time_us, case.time_budget_us),
        ("times lcd's time", round(result.time_us / lcd_us, 4), case.times_lcd_budget),
        ("bytes of flash", result.flash_bytes, case.flash_budget_bytes),
        ("bytes of state", result.state_bytes, None if case.i2c else STATE_BUDGET_BYTES),
        ("panics or formatting functions", result.panics, 0),
    ):
        if budget is not None and value > budget:
            yield f"{case.name}: {value:,g} {what}, over the budget of {budget:,}"
    for khz, verdict in result.verdicts.items():
        if not verdict.clean and khz >= case.slowest_khz:
            yield f"{case.name} at {khz} kHz:\n{verdict.report}"


def row(name: str, numbers: list[str], verdicts: list[str], work: str) -> str:
    cells = [f"{name:21}", f"{numbers[0]:>9}", *(f"{number:>6}" for number in numbers[1:])]
    return "  ".join([*cells, *(f"{verdict:10}" for verdict in verdicts), work])


def result_row(case: Case, r: Result) -> str:
    counts = (r.flash_bytes, r.state_bytes, r.ram_bytes, r.panics)
    verdicts = [v.summary for v in r.verdicts.values()]
    return row(case.name, [f"{r.time_us:,.1f}", *(f"{n:,}" for n in counts)], verdicts, case.work)


def check_the_search_for_panics() -> None:
    planted = " ".join(elf.panics_and_formatting(cargo.firmware(CRATE, [CANARY])[CANARY]))
    if "cortex_m_rt_main" not in planted or "Display" not in planted:
        raise RigError("the search for panics and formatting misses what `panics` plants")


def main() -> None:
    by_name = {case.name: case for case in CASES}
    parser = argparse.ArgumentParser(prog="tools/run footprint", description=__doc__)
    selection.add_argument(parser, by_name)
    selection.add_modes(parser)
    args = parser.parse_args()
    cases = [by_name[name] for name in selection.chosen(parser, args.patterns, by_name)]
    oscillators_khz = () if args.quick else OSCILLATORS_KHZ

    if not args.quick:
        check_the_search_for_panics()
    lcd = by_name["lcd-erased"]
    names = {name for case in [*cases, lcd] for name in (case.name, case.baseline)}
    paths = cargo.firmware(CRATE, names)
    lcd_us = measure(lcd, paths[lcd.name], paths[lcd.baseline], ()).time_us

    oscillators = [f"at {khz} kHz" for khz in oscillators_khz]
    print(row("case", ["µs", "flash", "state", "RAM", "panics"], oscillators, "work"), flush=True)
    missed: list[str] = []
    for case in cases:
        result = measure(case, paths[case.name], paths[case.baseline], oscillators_khz)
        print(result_row(case, result), flush=True)
        missed += misses(case, result, lcd_us)
    print(f"\n{LEGEND}\n\nELF and VCD files: {paths[cases[0].name].parent}")
    selection.conclude(missed, args.check)


if __name__ == "__main__":
    exit_on_error(main)
