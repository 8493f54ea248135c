"""A Baum display, played on a pty."""

import os
import select
import threading
import tty
from time import perf_counter as now

ESC = 0x1B
CELLS = 40


class BaumDisplay:
    """The device end: answers probes, records frames, presses keys."""

    ARGUMENTS = {0x05: 0, 0x08: 0, 0x11: 1, 0x12: 2, 0x15: 1, 0x16: 1, 0x84: 0, 0x8A: 0, 0x8C: 0}

    def __init__(self, link, baud=19200, cells=CELLS):
        self.link = link
        self.cells = cells
        self.byte_time = 10 / baud
        self.frames = []  # (pty time, wire time, cells)
        self.received = 0
        self.line_free = 0.0
        self.changed = threading.Condition()
        self.reader = None

    def plug(self):
        self.master, self.slave = os.openpty()
        tty.setraw(self.slave)  # held open, so the master never sees EIO
        self.stop_r, self.stop_w = os.pipe()
        self.packet, self.escaped = None, False
        self.reader = threading.Thread(target=self._read, daemon=True)
        self.reader.start()
        os.symlink(os.ttyname(self.slave), self.link)

    def unplug(self):
        if self.reader:
            os.unlink(self.link)
            os.write(self.stop_w, b".")
            self.reader.join()
            self.reader = None
            for fd in (self.master, self.slave, self.stop_r, self.stop_w):
                os.close(fd)

    def send(self, *packets):
        os.write(self.master, b"".join(b"\x1b" + bytes(p).replace(b"\x1b", b"\x1b\x1b") for p in packets))

    def tap_routing_key(self, index):
        size = (self.cells + 7) // 8
        self.send(b"\x22" + (1 << index).to_bytes(size, "little"), b"\x22" + bytes(size))

    def wait_frame(self, start, wanted, timeout):
        """First frame from index start on whose cells satisfy wanted, or None."""
        end = now() + timeout
        with self.changed:
            while True:
                for frame in self.frames[start:]:
                    if wanted(frame[2]):
                        return frame
                start = len(self.frames)
                if now() >= end:
                    return None
                self.changed.wait(end - now())

    def _read(self):
        while True:
            ready = select.select([self.master, self.stop_r], [], [], 0.02 if self.packet else None)[0]
            if self.stop_r in ready:
                return
            if not ready:
                if self.packet == b"\x01\x00":
                    self._cut_short()
                continue
            data = os.read(self.master, 65536)
            arrived = now()
            self.received += len(data)
            for byte in data:
                self.line_free = max(self.line_free, arrived) + self.byte_time
                self._take(byte, arrived)

    def _take(self, byte, arrived):
        if byte == ESC and not self.escaped:
            self.escaped = True
            return
        if self.escaped and byte != ESC:
            self._cut_short()
            self.packet = bytearray()
        self.escaped = False
        if self.packet is None:
            return
        self.packet.append(byte)
        code = self.packet[0]
        if len(self.packet) - 1 != (self.cells if code == 1 else self.ARGUMENTS.get(code)):
            return
        body, self.packet = bytes(self.packet[1:]), None
        identity = b"\x84" + (b"Baum Vario%d" % self.cells).ljust(16)
        if code == 0x01:
            with self.changed:
                self.frames.append((arrived, self.line_free, body))
                self.changed.notify_all()
        elif code == 0x84:
            self.send(identity)
        elif code == 0x8A:
            self.send(b"\x8a00000001")
        elif code == 0x05:
            self.send(b"\x05\x01")
        elif code == 0x15 and body == b"\x01":
            self.send(identity, [0x01, self.cells])

    def _cut_short(self):
        """Display data of the wrong length is how a host asks for the cell count."""
        if self.packet and self.packet[0] == 0x01:
            self.send([0x01, self.cells])
        self.packet = None
