"""Runs BRLTTY and dot8 in turn on the guest's console, each with the same Baum display on a pty.

A time ends when the whole frame has reached the pty.
"""

import contextlib
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from time import perf_counter as now
from typing import Iterator

from baum import BaumDisplay
from usage import switches_between, usage

TERMINAL = 9
SERVERS = {
    "BRLTTY": "brltty -n -e -q -Z -N -l warning -f /dev/null -F {tmp}/prefs -U {tmp} -W {tmp} -P {tmp}/pid"
    " -b bm -d serial:{tmp}/port -x lx -s no -t ru",
    "dot8": "env DOT8_CONFIG= DOT8_SOCKET={tmp}/control"
    " dot8 serve --console auto --display baum@serial:{tmp}/port --brlapi off --state-dir {tmp}/state",
}
# Letters whose dots 1 to 6 are the same in both tables.
LETTERS = {"а": 0o01, "б": 0o03, "л": 0o07, "к": 0o05, "ц": 0o11}
CHARACTERS = 300
STILL_SECONDS = 20


@contextlib.contextmanager
def serving(command: str) -> Iterator[tuple[BaumDisplay, int]]:
    with tempfile.TemporaryDirectory() as tmp:
        display = BaumDisplay(f"{tmp}/port")
        display.plug()
        server = subprocess.Popen(command.format(tmp=tmp).split(), start_new_session=True)
        try:
            yield display, server.pid
        finally:
            server.terminate()
            server.wait()
            display.unplug()


def arrival(display: BaumDisplay, first_frame: int, cells: list[int]) -> float:
    """Returns when a frame came that begins with these cells."""
    frame = display.wait_frame(first_frame, lambda shown: [cell & 0o77 for cell in shown[: len(cells)]] == cells, 120)
    if not frame:
        sys.exit(f"The cells {cells} never came; the last frame was {display.frames[-1:]}")
    return frame[0]


def write(terminal: int, display: BaumDisplay, control: str, text: str, whole_row: str) -> float:
    """Returns the milliseconds from writing until the row is on the display."""
    first_frame, start = len(display.frames), now()
    os.write(terminal, (control + text).encode())
    return 1000 * (arrival(display, first_frame, [LETTERS[letter] for letter in whole_row]) - start)


def characters(terminal: int, display: BaumDisplay) -> list[float]:
    """Writes a letter at a time, at a typist's uneven pace."""
    chance, times = random.Random(1), []
    for count in range(CHARACTERS):
        if count % 30 == 0:
            row = ""
            os.write(terminal, b"\r\n")
        time.sleep(chance.uniform(0.1, 0.2))
        row += chance.choice(list(LETTERS))
        times.append(write(terminal, display, "", row[-1], row))
    return times


def flood(terminal: int, display: BaumDisplay) -> tuple[float, float]:
    """Returns the seconds that seq takes, and the milliseconds from its end until a prompt after it is shown."""
    start = now()
    subprocess.run(["seq", "1000000"], stdout=terminal, check=True)
    return now() - start, write(terminal, display, "", "клб", "клб")


def measure(command: str) -> dict[str, float]:
    terminal = os.open(f"/dev/tty{TERMINAL}", os.O_WRONLY | os.O_NOCTTY)
    subprocess.run(["chvt", str(TERMINAL)], check=True)
    # The kernel keeps a terminal's Unicode only from the first read on.
    Path(f"/dev/vcsu{TERMINAL}").read_bytes()
    with serving(command) as (display, session):
        write(terminal, display, "\033c", "ц", "ц")
        time.sleep(5)
        times = characters(terminal, display)
        before = usage(session)
        flood_seconds, last_line = flood(terminal, display)
        time.sleep(5)
        calm = usage(session)
        time.sleep(STILL_SECONDS)
        switches = switches_between(calm, usage(session))
    os.close(terminal)
    return {
        "character to cell, median, ms": statistics.median(times),
        "character to cell, p95, ms": statistics.quantiles(times, n=20)[-1],
        "seq 1000000 takes, s": flood_seconds,
        "the server's processor time for it, s": calm["cpu_s"] - before["cpu_s"],
        "its end to the last line, ms": last_line,
        f"wake-ups in {STILL_SECONDS} s of a still screen": switches,
    }


def main() -> None:
    # Drawing a million lines would take the emulated processor hours, so the terminals get no picture.
    subprocess.run("echo 0 >$(dirname $(grep -l frame /sys/class/vtconsole/*/name))/bind", shell=True, check=True)
    peer, ours = (measure(command) for command in SERVERS.values())
    print(f"{'':42}{'BRLTTY':>10}{'dot8':>10}")
    for metric in peer:
        print(f"{metric:42}{peer[metric]:10.1f}{ours[metric]:10.1f}")


if __name__ == "__main__":
    main()
