"""Works the oven's panel on the emulated Pico and Uno, and measures a menu's flash."""

import argparse
from collections.abc import Callable, Iterator

from . import avr, cargo, elf, node, rp2040, selection
from .examples import LED_PIN, NO_KEY, SHIELD_KEYS, Check, fits_the_uno, shows
from .failure import exit_on_error
from .footprint import CRATE, extra_panics

# It leaves room for another compiler's choices.
FLASH_BUDGET_BYTES = 4_480
UNO_RAM_BYTES, LEAST_FREE_BYTES = 2_048, 400

PIN_A, PIN_B, PIN_PUSH, PIN_BACKLIGHT = 10, 11, 12, 15
FIRST_KEY_MS = 150
SETTLE_MS = 100


def bouncing_press(pin: int, at_ms: float, for_ms: float) -> list[str]:
    """A contact that closes, and bounces once at each end."""
    return [
        *node.press(pin, at_ms, 0.1),
        *node.press(pin, at_ms + 0.2, for_ms - 0.4),
        *node.press(pin, at_ms + for_ms - 0.1, 0.1),
    ]


def click(first: int, second: int, at_ms: float) -> list[str]:
    return bouncing_press(first, at_ms, 4) + bouncing_press(second, at_ms + 2, 4)


def knob(moves: str) -> tuple[int, list[str]]:
    """How long `moves` take, and the options that make them.

    `+` and `-` are clicks, and `>` and `<` are those of a fast spin. `.` is a push, `_` a long
    push, `!` a push during which the knob slips by a click, and a space half a second's rest.
    """
    now_ms, options = FIRST_KEY_MS, []
    for move in moves:
        if move == " ":
            now_ms += 500
        elif move in "._!":
            held_ms = 650 if move == "_" else 40
            options += bouncing_press(PIN_PUSH, now_ms, held_ms)
            if move == "!":
                options += click(PIN_A, PIN_B, now_ms + 10)
            now_ms += held_ms + 30
        else:
            options += click(PIN_B, PIN_A, now_ms) if move in "-<" else click(PIN_A, PIN_B, now_ms)
            now_ms += 8 if move in "<>" else 50
    return now_ms + SETTLE_MS, options


def pico() -> Iterator[Check]:
    firmware = cargo.firmware("examples/rp2040", ["oven"])["oven"]
    lowest_target = ".+." + "<" * 28 + "."
    start = "-!"
    german = "--.+.+."
    spin_sensor = "+++.>>>>"  # This adds 1 + 1 + 10 + 10.
    # The oven is hot during the rest. If its alarm did not take the push, that would commit.
    dismiss_alarm = "  ."
    length_ms, options = knob(lowest_target + start + german + spin_sensor + dismiss_alarm)
    edges = rp2040.run(firmware, length_ms, *options)["edges"]
    rows = [
        " Sprache   Deutsch ^",
        " Uhr         00:00",
        " Datum  2000-01-01",
        ">Sensor     [2.2°C]v",
    ]
    yield shows(firmware, rows)
    yield edges[LED_PIN] == 2, f"two commits saved {edges[LED_PIN]} times"
    yield edges[PIN_BACKLIGHT] == 1, "the backlight came on and stayed on"


def keypad(keys: str, rest_ms: int = SETTLE_MS) -> tuple[int, list[str]]:
    """How long it takes to press the named keys in turn and then to rest, and the options.

    `Rest` takes the time of a key and presses none.
    """
    now_ms = FIRST_KEY_MS
    readings: dict[int, int] = {}
    for key in keys.split():
        if key != "Rest":
            readings |= {now_ms: SHIELD_KEYS[key], now_ms + 90: NO_KEY}
        now_ms += 180
    return now_ms + rest_ms, avr.a0(readings)


def uno() -> Iterator[Check]:
    firmware = cargo.firmware("examples/arduino-uno", ["oven"])["oven"]
    # The stack is deepest in submenus, so these use each kind of editor there.
    to_setup = "Select Up Up Select "
    preheat = "Select Down Right " + "Up " * 15 + "Right Up Right Down Right Up "
    # The keys, the rows at the end, and how often the settings are saved.
    sessions = [
        (preheat + "Rest " * 8, ["Oven is hot", "Press any key"], 1),
        (preheat + "Rest " * 8 + "Left", [" Stop", ">Target  [55°C]v"], 1),
        (preheat + "Rest " * 8 + "Left Left Left", [" 50.0°C   → 50°C", "█" * 16], 1),
        (
            to_setup + "Down Right Up Right Down Right Down Right Right Up",
            [" Clock   01:59 ^", ">D 2000-[02]-01v"],
            1,
        ),
        (
            to_setup + "Up Up Right Down Right Down Down Right Right Up Right",
            [" Network Küche ^", ">Password ab[b]v"],
            1,
        ),
    ]
    runs = []
    for keys, rows, commits in sessions:
        length_ms, options = keypad(keys)
        runs.append(avr.run(firmware, length_ms, *options))
        yield shows(firmware, rows, panel="jh162a")
        saves = len(runs[-1]["marks"])
        yield saves == commits, f"saves: {saves} ({commits} due)"

    # Ten seconds into a live edit, the light goes off and the panel goes home with the old value.
    # The key that brings the light back does nothing else.
    length_ms, options = keypad(to_setup + "Up Up Up Right Up " + "Rest " * 57 + "Select")
    runs.append(avr.run(firmware, length_ms, *options))
    yield shows(firmware, [" 21.5°C      Off", "█{2}"], panel="jh162a")
    states = [change["state"] for change in runs[-1]["d10"]]
    yield states == ["low", "floating"], f"idling and a key made D10 {', then '.join(states)}"

    fullest = max(runs, key=avr.ram_bytes)
    yield fits_the_uno(fullest)
    free = UNO_RAM_BYTES - avr.ram_bytes(fullest)
    yield free >= LEAST_FREE_BYTES, f"{free} bytes of RAM free (at least {LEAST_FREE_BYTES})"


def flash() -> Iterator[Check]:
    built = cargo.firmware(CRATE, ["menu-none", "menu-ten"])
    without, with_menu = built["menu-none"], built["menu-ten"]
    added = elf.flash_bytes(with_menu) - elf.flash_bytes(without)
    seen = f"ten items add {added:,} bytes (at most {FLASH_BUDGET_BYTES:,})"
    yield added <= FLASH_BUDGET_BYTES, seen
    panics = extra_panics(with_menu, without)
    yield panics <= 0, f"they add {panics} panics or formatting functions"
    # A mangled name spells the module as `11hd44780_kit4menu`.
    linked = [b"hd44780_kit4menu" in path.read_bytes() for path in (without, with_menu)]
    yield linked == [False, True], f"the menu's code is linked without and with one: {linked}"


PARTS: dict[str, Callable[[], Iterator[Check]]] = {"flash": flash, "pico": pico, "uno": uno}


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/run menu", description=__doc__)
    selection.add_argument(parser, PARTS)
    names = selection.chosen(parser, parser.parse_args().patterns, PARTS)
    selection.report(names, lambda name: PARTS[name]())


if __name__ == "__main__":
    exit_on_error(main)
