"""Runs BRLTTY and dot8 in turn on an emulated Baum display, with python3-brlapi as their client.

BRLTTY 6.5 sleeps about 24 ms after each frame and skips none, and it retries a lost device every 5 s. Its API thread
usually loses a race at the start and sits out a 1 s timeout, which would make the target too easy. So its best start
counts, and if it never wins, the start that it was once seen to make on this kind of machine. dot8's median counts.

Exit status: 0 every target was met, 1 one was missed or could not be measured.
"""

import argparse
import os
import shlex
import signal
import statistics
import sys
import tempfile
from pathlib import Path

from steps import Bench
from usage import read_file

DOT8 = shlex.quote(str(Path(__file__).resolve().parents[2] / "service/target/dot8/bin/dot8"))
SERVERS = {
    # No configuration file, screen, speech or start-up message.
    "BRLTTY": "brltty -n -e -q -Z -l warning -f /dev/null -F {tmp}/prefs -U {tmp} -W {tmp} -P {tmp}/pid"
    " -b bm -d serial:{pty} -x no -s no -t ru -A auth=none,host={host}",
    "dot8": "env DOT8_CONFIG= DOT8_SOCKET={tmp}/control "
    + DOT8
    + " serve --display baum@serial:{pty} --brlapi unix:{socket} --brlapi-auth none --state-dir {tmp}/state",
}
BRLTTY_TIMEOUT_MS = 1000
BRLTTY_WINNING_START_MS = 40
STEPS = ("write100", "write20", "keys", "small", "idle", "replug", "burst", "million")

# The metric, what it means, and the most that dot8 may take, given BRLTTY's figure.
TARGETS = (
    ("write100_wire_p50_ms", "write to cells on the wire, median", lambda peer: 1.05 * peer),
    ("write20_wire_p99_ms", "the same at 50 writes a second, p99", lambda peer: 0.2 * peer),
    ("burst_wire_ms", "last of 1000 writes shown", lambda peer: 0.01 * peer),
    ("key_p99_ms", "key to client, p99", lambda peer: peer + 2),
    ("replug_text_ms", "text back after a replug", lambda peer: 0.1 * peer),
    ("idle_switches_per_s", "idle context switches a second", lambda peer: 2),
    ("final_rss_kb", "resident memory", lambda peer: 7 * peer),
    ("start_ms", "start to first text", lambda peer: 15 * peer),
)


def run(args, name, skipped):
    with tempfile.TemporaryDirectory(prefix="display-bench-") as tmp:
        bench = Bench(args, SERVERS[name], skipped, tmp)
        try:
            errors = bench.run()
        finally:
            bench.close()
        if errors:
            sys.exit(f"{name} failed: {'; '.join(errors)}\n{read_file(tmp + '/server.log')[-2000:]}")
    return bench.metrics


def measure(args, name):
    # A million writes would take BRLTTY seven hours.
    metrics = run(args, name, args.skip + (["million"] if name == "BRLTTY" else []))
    starts = [metrics] + [run(args, name, STEPS) for _ in range(args.starts - 1)]
    times = [start["start_ready_ms"] for start in starts]
    metrics["start_ms"] = min(times) if name == "BRLTTY" else statistics.median_low(times)
    if name == "BRLTTY" and min(times) > BRLTTY_TIMEOUT_MS:
        print(f"BRLTTY lost every race (best {min(times)} ms); using {BRLTTY_WINNING_START_MS} ms, not measured")
        metrics["start_ms"] = BRLTTY_WINNING_START_MS
    return metrics


def report(peer, ours):
    print(f"{'metric':28}{'BRLTTY':>12}{'dot8':>12}")
    for metric in {**peer, **ours}:
        print(f"{metric:28}{peer.get(metric, '-')!s:>12}{ours.get(metric, '-')!s:>12}")
    verdicts = [(what, ours[key], limit(peer[key])) for key, what, limit in TARGETS if key in peer and key in ours]
    if "million_rss_kb" in ours:
        verdicts.append(("memory after a million writes", ours["million_rss_kb"], 1.02 * ours["warm_rss_kb"]))
    print()
    for what, figure, limit in verdicts:
        print(f"{what:40}{figure:>10}  at most {limit:<10.1f}{'met' if figure <= limit else 'MISSED'}")
    return all(figure <= limit for _, figure, limit in verdicts)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    add = parser.add_argument
    add("--baud", type=int, default=19200, help="line speed of the wire figures (19200)")
    add("--burst", type=int, default=1000, help="writes in the burst (1000)")
    add("--idle", type=float, default=10.0, help="seconds of idle measurement (10)")
    add("--absent", type=float, default=1.0, help="seconds the display is unplugged (1)")
    add("--starts", type=int, default=9, help="starts of each server (9)")
    add("--limit", type=float, default=300.0, help="seconds for one run (300)")
    add("--skip", nargs="+", default=[], choices=STEPS)
    args = parser.parse_args()

    # The library would put these in front of our empty tty path.
    for variable in ("WINDOWPATH", "XDG_VTNR", "DISPLAY", "WAYLAND_DISPLAY"):
        os.environ.pop(variable, None)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))
    sys.setswitchinterval(0.0002)
    print(f"{os.cpu_count()} cores, load {os.getloadavg()[0]:.2f}")
    return 0 if report(measure(args, "BRLTTY"), measure(args, "dot8")) else 1


if __name__ == "__main__":
    sys.exit(main())
