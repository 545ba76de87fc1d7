"""Works the oven's panel on the emulated Pico and Uno, and measures a menu's flash."""

import argparse
from collections.abc import Callable, Iterator

from . import avr, cargo, elf, node, rp2040, selection
from .examples import NO_KEY, SHIELD_KEYS, Check, fits_the_uno, shows
from .failure import exit_on_error
from .footprint import CRATE, extra_panics

# It leaves room for another compiler's choices.
FLASH_BUDGET_BYTES = 4_480
UNO_RAM_BYTES, LEAST_FREE_BYTES = 2_048, 400

PIN_A, PIN_B, PIN_PUSH = 10, 11, 12
FIRST_KEY_MS = 150
SETTLE_MS = 100


def bouncing_press(pin: int, at_ms: float, for_ms: float) -> list[str]:
    """A contact that closes, and bounces once at each end."""
    return [
        *node.press(pin, at_ms, 0.1),
        *node.press(pin, at_ms + 0.2, for_ms - 0.4),
        *node.press(pin, at_ms + for_ms - 0.1, 0.1),
    ]


def knob(moves: str) -> tuple[int, list[str]]:
    """How long `moves` take, and the options that make them.

    `+` and `-` are clicks, `>` is a click of a fast spin, `.` a push and `_` a long push.
    """
    now_ms, options = FIRST_KEY_MS, []
    for move in moves:
        if move in "._":
            held_ms = 40 if move == "." else 650
            options += bouncing_press(PIN_PUSH, now_ms, held_ms)
            now_ms += held_ms + 30
        else:
            first, second = (PIN_B, PIN_A) if move == "-" else (PIN_A, PIN_B)
            options += bouncing_press(first, now_ms, 4) + bouncing_press(second, now_ms + 2, 4)
            now_ms += 8 if move == ">" else 50
    return now_ms + SETTLE_MS, options


def pico() -> Iterator[Check]:
    firmware = cargo.firmware("examples/rp2040", ["oven"])["oven"]
    raise_target = "+.+++-."
    discard_a_change_of_mode = "+.+_"
    start = "+."
    spin_timer = "+.>>>>."  # This adds 1 + 1 + 10 + 10.
    length_ms, options = knob(raise_target + discard_a_change_of_mode + start + spin_timer)
    rp2040.run(firmware, length_ms, *options)
    rows = [" Target      190°C ^", " Mode         Bake", " Stop", ">Timer      22 min v"]
    yield shows(firmware, rows)


def keypad(keys: str, rest_ms: int = SETTLE_MS) -> tuple[int, list[str]]:
    """How long it takes to press the named keys in turn and then to rest, and the options."""
    now_ms = FIRST_KEY_MS
    readings: dict[int, int] = {}
    for key in keys.split():
        readings |= {now_ms: SHIELD_KEYS[key], now_ms + 90: NO_KEY}
        now_ms += 180
    return now_ms + rest_ms, avr.a0(readings)


def uno() -> Iterator[Check]:
    firmware = cargo.firmware("examples/arduino-uno", ["oven"])["oven"]
    # The stack is deepest in submenus, so these use each kind of editor there.
    to_settings = "Down " * 6 + "Select "
    sessions = {
        "Down Select Up Up Select Down Right Up Left": [" Target  190°C ^", ">Mode     Bake v"],
        to_settings + "Down Right Up Right Down Right Down Right Right Up": [
            " Clock   01:59 ^",
            ">D 2000-[02]-01v",
        ],
        to_settings + "Down Down Down Right Down Right Down Right Up": [
            " Sensor -0.1°C ^",
            ">Restore  [Yes]",
        ],
    }
    runs = []
    for keys, rows in sessions.items():
        length_ms, options = keypad(keys)
        runs.append(avr.run(firmware, length_ms, *options))
        yield shows(firmware, rows, panel="jh162a")

    # After ten seconds the light goes off, and the key that brings it back moves nothing.
    waking = avr.a0({10_300: SHIELD_KEYS["Down"], 10_400: NO_KEY})
    runs.append(avr.run(firmware, 10_500, *waking))
    yield shows(firmware, [">Oven   21.5°C", " Target  180°C v"], panel="jh162a")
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
