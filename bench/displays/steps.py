"""One run of one server. The prefix of each metric is its step:

  start     from process start to the first handshake (api), to the client's first text on the cells (ready) and to
            any frame at all
  write100  15 writes, 100 ms apart (with so few, p99 is the maximum)
  write20   100 writes, 20 ms apart; "skipped" = replaced before being shown
  key       100 routing keys, from the device's bytes to the client's readKey
  one_cell, same_text   bytes sent for a one-cell change and for no change
  idle      CPU, context switches and memory of all the server's threads
  replug    the pty is closed and its link removed, the client writes once, a new pty appears; times count from then
  burst     1000 writes back to back, until the last one is shown
  million   memory after a million writes

A pty has no baud rate, so output times are given twice. "pty" is when the frame could be read from the pty. "wire" is
when its last byte would have left a serial line (8N1), queued behind all earlier bytes. Compare servers by the latter:
one that floods the port looks fast on the pty and is slow on a real display. A write counts as shown when its own
text, or a later one, is on the cells.
"""

import math
import os
import shlex
import signal
import socket
import subprocess
import threading
import time
from time import perf_counter as now

import brlapi
from baum import CELLS, BaumDisplay
from usage import switches_between, usage

SOCKETS = "/var/lib/BrlAPI"
BASE_PORT = 4101
ROUTE = 0x20010000
SAMPLE = "Съешь же ещё этих мягких французских булок, quick brown fox 0123456789. "


class Failure(Exception):
    """A measurement could not be taken."""


def ms(seconds):
    return round(seconds * 1000, 2)


def percentiles(prefix, samples):
    ordered = sorted(samples)
    return {f"{prefix}_p{p}_ms": ms(ordered[math.ceil(len(ordered) * p / 100) - 1]) for p in (50, 99)}


def sleep_until(moment):
    time.sleep(max(0.0, moment - now()))


def numbered_text(number):
    """Three Braille cells that carry the number, then moving Russian/Latin text."""
    mark = "".join(chr(0x28C0 | number >> shift & 0x3F) for shift in (12, 6, 0))
    return mark + (SAMPLE * 2)[number % len(SAMPLE) :][: CELLS - 3]


def number_on(cells):
    if any(cell < 0xC0 for cell in cells[:3]):
        return -1
    return (cells[0] & 0x3F) << 12 | (cells[1] & 0x3F) << 6 | cells[2] & 0x3F


def free_server_number():
    while True:
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            number = probe.getsockname()[1] - BASE_PORT
        if number > 0 and not os.path.lexists(f"{SOCKETS}/{number}"):
            return number


class Bench:
    def __init__(self, args, command, skipped, tmp):
        self.args, self.command, self.skipped, self.tmp = args, command, skipped, tmp
        self.deadline = now() + args.limit - 0.7  # leaves time to clean up
        self.display = BaumDisplay(f"{tmp}/display", args.baud)
        number = free_server_number()
        self.places = {
            "pty": self.display.link,
            "tmp": tmp,
            "num": number,
            "socket": f"{SOCKETS}/{number}",
            "host": f":{number}",
        }
        self.server = self.client = None
        self.written = 0
        self.metrics = {}

    def left(self, most):
        return max(0.0, min(most, self.deadline - now() - 0.2))

    def write(self):
        self.written += 1
        text = numbered_text(self.written)
        moment = now()
        self.client.writeText(text)
        return moment

    def shown(self, start, timeout):
        frame = self.display.wait_frame(start, lambda cells: number_on(cells) == self.written, self.left(timeout))
        if not frame:
            raise Failure("the last text did not reach the display in time")
        return frame

    def settle(self):
        sleep_until(min(self.display.line_free, now() + self.left(30)) + 0.05)

    def start(self):
        command = shlex.split(self.command)
        for key, value in self.places.items():
            command = [word.replace("{%s}" % key, str(value)) for word in command]
        self.display.plug()
        with open(f"{self.tmp}/server.log", "wb") as log:
            began = now()
            self.server = subprocess.Popen(
                command, stdin=subprocess.DEVNULL, stdout=log, stderr=log, start_new_session=True
            )
        # Library calls wait for ever; ending the server is what releases them.
        self.watchdog = threading.Timer(self.deadline - now(), self.signal, [signal.SIGKILL])
        self.watchdog.daemon = True
        self.watchdog.start()
        self.host = self.places["host"].encode()  # the binding keeps a pointer to it
        while not self.client:
            if self.server.poll() is not None:
                raise Failure(f"the server ended with status {self.server.returncode}")
            if now() - began > 15:
                raise Failure(f"no {CELLS}x1 display reported within 15 s")
            try:
                client = brlapi.Connection(self.host, b"none")
            except brlapi.ConnectionError:
                time.sleep(0.005)
                continue
            self.metrics.setdefault("start_api_ms", ms(now() - began))
            if client.displaySize == (CELLS, 1):
                self.client = client
            else:  # the library caches sizes, so connect afresh
                client.closeConnection()
                time.sleep(0.005)
        self.client.enterTtyModeWithPath()
        self.write()
        self.metrics["start_ready_ms"] = ms(self.shown(0, 10)[0] - began)
        self.metrics["start_first_frame_ms"] = ms(self.display.frames[0][0] - began)

    def spaced(self, interval_ms, count):
        start, first, began = len(self.display.frames), self.written + 1, now()
        sent = []
        for i in range(count):
            sleep_until(began + i * interval_ms / 1000)
            sent.append(self.write())
        self.shown(start, 5)
        frames = self.display.frames[start:]
        hits = [next(f for f in frames if number_on(f[2]) >= first + i) for i in range(count)]
        name = f"write{interval_ms}"
        self.metrics.update(percentiles(name + "_pty", [f[0] - t for f, t in zip(hits, sent)]))
        self.metrics.update(percentiles(name + "_wire", [f[1] - t for f, t in zip(hits, sent)]))
        self.metrics[name + "_skipped"] = sum(number_on(f[2]) != first + i for i, f in enumerate(hits))

    def keys(self):
        while self.client.readKey(False) is not None:
            pass
        delays = []
        for i in range(100):
            began = now()
            self.display.tap_routing_key(i % CELLS)
            code = self.client.readKeyWithTimeout(1000)
            delays.append(now() - began)
            if code is None or code & 0xFFFFFFFF != ROUTE + i % CELLS:
                raise Failure(f"routing key {i % CELLS} arrived as {code and hex(code)}")
            sleep_until(began + 0.005)
        self.metrics.update(percentiles("key", delays))

    def small_changes(self):
        for name, last in ((None, "\u2801"), ("one_cell", "\u2803"), ("same_text", "\u2803")):
            start, before = len(self.display.frames), self.display.received
            self.client.writeText("\u2809" * 20 + last + "\u2809" * 19)
            if name != "same_text" and not self.display.wait_frame(
                start, lambda cells: cells[20] == ord(last) & 0xFF, self.left(2)
            ):
                raise Failure("a one-cell change did not reach the display")
            time.sleep(0.08)
            if name:
                self.metrics[name + "_bytes"] = self.display.received - before

    def idle(self):
        before, began = usage(self.server.pid), now()
        time.sleep(self.left(self.args.idle))
        span = now() - began
        after = usage(self.server.pid)
        self.metrics.update(
            idle_cpu_percent=round((after["cpu_s"] - before["cpu_s"]) / span * 100, 3),
            idle_switches_per_s=round(switches_between(before, after) / span, 1),
            threads=after["threads"],
            idle_rss_kb=after["rss_kb"],
            idle_pss_kb=after["pss_kb"],
        )

    def replug(self):
        self.display.unplug()
        cpu, gone = usage(self.server.pid)["cpu_s"], now()
        sleep_until(gone + self.args.absent / 4)
        self.metrics["unplugged_cpu_percent"] = round((usage(self.server.pid)["cpu_s"] - cpu) / (now() - gone) * 100, 1)
        self.write()  # some servers notice the loss only when a write fails
        sleep_until(gone + self.args.absent)
        start, began = len(self.display.frames), now()
        self.display.plug()
        frame = self.display.wait_frame(start, lambda cells: True, self.left(10))
        if not frame:
            raise Failure("the server did not come back to the display")
        self.metrics["replug_first_frame_ms"] = ms(frame[0] - began)
        try:
            frame, restored = self.shown(start, 1), True
        except Failure:
            self.write()
            frame, restored = self.shown(start, 2), False
        self.metrics["replug_text_ms"] = ms(frame[0] - began)
        self.metrics["replug_restores_text"] = restored

    def burst(self):
        start, before = len(self.display.frames), self.display.received
        cpu, began = usage(self.server.pid)["cpu_s"], now()
        for _ in range(self.args.burst):
            self.write()
        self.metrics["burst_client_busy_ms"] = ms(now() - began)
        try:
            frame = self.shown(start, self.args.limit)
            self.metrics["burst_pty_ms"] = ms(frame[0] - began)
            self.metrics["burst_wire_ms"] = ms(frame[1] - began)
            time.sleep(0.05)
        finally:
            after = usage(self.server.pid)
            self.metrics.update(
                burst_frames=len(self.display.frames) - start,
                burst_bytes=self.display.received - before,
                burst_cpu_ms=ms(after["cpu_s"] - cpu),
                final_rss_kb=after["rss_kb"],
                final_pss_kb=after["pss_kb"],
            )

    def million(self):
        """Memory must stay flat: it is taken after a tenth of the writes, when the server is warm, and at the end."""
        for name, count in (("warm", 100_000), ("million", 900_000)):
            for i in range(count):
                self.client.writeText(SAMPLE[i % 30 :][:CELLS])
            start = len(self.display.frames)
            self.write()
            self.shown(start, 30)
            self.metrics[name + "_rss_kb"] = usage(self.server.pid)["rss_kb"]

    def run(self):
        steps = [
            ("start", self.start),
            ("write100", lambda: self.spaced(100, 15)),
            ("write20", lambda: self.spaced(20, 100)),
            ("keys", self.keys),
            ("small", self.small_changes),
            ("idle", self.idle),
            ("replug", self.replug),
            ("burst", self.burst),
            ("million", self.million),
        ]
        errors = []
        for name, step in steps:
            if name in self.skipped:
                continue
            try:
                step()
            except (Failure, OSError, brlapi.OperationError) as error:
                errors.append(f"{name}: {error}")
                if name == "start" or self.server.poll() is not None:
                    break
            if name != "burst":
                self.settle()
        return errors

    def signal(self, number):
        try:
            os.killpg(self.server.pid, number)
        except ProcessLookupError:
            pass

    def close(self):
        if self.client:
            self.client.closeConnection()
        if self.server:
            self.watchdog.cancel()
            self.signal(signal.SIGTERM)
            try:
                self.server.wait(0.5)
            except subprocess.TimeoutExpired:
                pass
            self.signal(signal.SIGKILL)
            self.server.wait()
            for name in ("%d", ".%d"):  # socket and lock of a killed server
                try:
                    os.unlink(os.path.join(SOCKETS, name % self.places["num"]))
                except OSError:
                    pass
        self.display.unplug()
