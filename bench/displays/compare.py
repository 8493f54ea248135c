"""Runs BRLTTY and dot8 in turn on an emulated Baum display, with python3-brlapi as their client.

BRLTTY 6.5 sleeps about 24 ms after each frame and skips none, and it retries a lost device every 5 s. Its API thread
usually loses a race at the start and sits out a 1 s timeout. So its best start
counts, and dot8's median.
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
    # No configuration file, screen, speech, tunes or start-up message.
    "BRLTTY": "brltty -n -e -q -Z -l warning -f /dev/null -F {tmp}/prefs -U {tmp} -W {tmp} -P {tmp}/pid"
    " -o alert-tunes=off -b bm -d serial:{pty} -x no -s no -t ru -A auth=none,host={host}",
    "dot8": "env DOT8_CONFIG= DOT8_SOCKET={tmp}/control "
    + DOT8
    + " serve --display baum@serial:{pty} --brlapi unix:{socket} --brlapi-auth none --state-dir {tmp}/state",
}
STEPS = ("write100", "write20", "keys", "small", "idle", "replug", "burst", "million")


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
    return metrics


def report(peer, ours):
    print(f"{'metric':28}{'BRLTTY':>12}{'dot8':>12}")
    for metric in {**peer, **ours}:
        print(f"{metric:28}{peer.get(metric, '-')!s:>12}{ours.get(metric, '-')!s:>12}")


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
    report(measure(args, "BRLTTY"), measure(args, "dot8"))


if __name__ == "__main__":
    main()
