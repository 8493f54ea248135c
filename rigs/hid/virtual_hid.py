"""Device side of the virtual HID rig. Reports are bytes; README.md says where the ID goes."""
import contextlib
import errno
import os
import queue
import socket
import threading
import traceback


class RigError(Exception):
    """The rig refused a command, or is gone."""


class VirtualHid:
    """One device. Subclass it and override the on_* methods to give it behaviour.

    They run in order on one thread while the host's call waits. They may call any
    method here except close(), sleep to act slow, or raise OSError to fail that call.
    """

    def __init__(self, descriptor, socket_path=None, features=(), **settings):
        self.features = {report[0]: bytes(report) for report in features}
        self.outputs = queue.Queue()
        self.path = None
        self._handles, self._handles_changed = 0, threading.Condition()
        self._replies, self._events, self._lock = queue.Queue(), queue.Queue(), threading.Lock()
        self._socket = socket.socket(socket.AF_UNIX, socket.SOCK_STREAM)
        self._socket.connect(socket_path or os.environ["HIDRIG_SOCKET"])
        for target in (self._read_lines, self._dispatch):
            threading.Thread(target=target, daemon=True).start()
        self.set(descriptor=bytes(descriptor), manual="on", **settings)

    def set(self, **settings):
        """For example set(vid=0x1209, product="Demo", openerror="EACCES")."""
        for name, value in settings.items():
            text = value.hex() if isinstance(value, bytes) else f"{value:x}" if isinstance(value, int) else value
            self.command(f"set {name} {text}")

    def plug(self, number=None):
        self.path = self.command("plug" if number is None else f"plug {number}")
        return self.path

    def unplug(self):
        self.command("unplug")
        self.path = None
        with self._handles_changed:
            self._handles = 0
            self._handles_changed.notify_all()

    def send_input(self, report):
        """Returns how many open handles queued the report; 0 means that it was lost."""
        return int(self.command("input " + bytes(report).hex()))

    def next_output(self, timeout=10):
        try:
            return self.outputs.get(timeout=timeout)
        except queue.Empty:
            raise TimeoutError("no output report") from None

    def wait_open(self, timeout=10):
        self._wait(lambda: self._handles > 0, timeout, "the device was not opened")

    def wait_closed(self, timeout=10):
        self._wait(lambda: self._handles == 0, timeout, "the device was not closed")

    def on_output(self, report):
        self.outputs.put(report)

    def on_set_feature(self, report):
        self.features[report[0]] = report

    def on_get_feature(self, report_id, length):
        if report_id not in self.features:
            raise OSError(errno.EPIPE, "no such feature report")
        return self.features[report_id]

    def on_get_input(self, report_id, length):
        raise OSError(errno.EPIPE, "no such input report")

    def command(self, line):
        if "\n" in line:
            raise ValueError("a command is one line")
        with self._lock:
            try:
                self._socket.sendall(line.encode() + b"\n")
            except OSError:
                raise RigError("connection closed") from None
            status, _, rest = self._replies.get().partition(" ")
        if status != "ok":
            raise RigError(rest)
        return rest

    def close(self):
        with contextlib.suppress(RigError):
            self.unplug()
        with contextlib.suppress(OSError):
            self._socket.shutdown(socket.SHUT_RDWR)
        self._socket.close()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()

    def _wait(self, condition, timeout, complaint):
        with self._handles_changed:
            if not self._handles_changed.wait_for(condition, timeout):
                raise TimeoutError(complaint)

    def _read_lines(self):
        with contextlib.suppress(OSError), self._socket.makefile(encoding="utf-8") as lines:
            for line in lines:
                words = line.split()
                if words[0] in ("ok", "error"):
                    self._replies.put(line.rstrip("\n"))
                elif words[0] in ("opened", "closed"):
                    with self._handles_changed:
                        self._handles += 1 if words[0] == "opened" else -1
                        self._handles_changed.notify_all()
                else:
                    self._events.put(words)
        with contextlib.suppress(OSError):
            self._socket.shutdown(socket.SHUT_RDWR)
        self._replies.put("error connection closed")
        self._events.put(None)

    def _dispatch(self):
        for kind, number, *rest in iter(self._events.get, None):
            try:
                if kind.startswith("get"):
                    handler = self.on_get_feature if kind == "getfeature" else self.on_get_input
                    outcome = "ok " + bytes(handler(int(rest[0], 16), int(rest[1]))).hex()
                else:
                    handler = self.on_set_feature if kind == "setfeature" else self.on_output
                    handler(bytes.fromhex(rest[0]))
                    outcome = "ok"
            except OSError as problem:
                outcome = errno.errorcode.get(problem.errno, "EIO")
            except Exception:
                traceback.print_exc()
                outcome = "EIO"
            with contextlib.suppress(RigError):  # timed out or unplugged meanwhile
                self.command(f"reply {number} {outcome}")


# An invented 40-cell display on usage page 0x41; it imitates no product.
BRAILLE40_DESCRIPTOR = bytes.fromhex(
    "05 41  09 01  a1 01"  # Braille Display, application collection
    "85 01  15 00  25 01  75 01"  # input report 1: one bit per key
    "0a 00 02  a1 02"  # Braille Buttons
    "1a 01 02  2a 09 02  95 09  81 02"  # dots 1-8, space
    "0a 1a 02  0a 1b 02  95 02  81 02"  # pan left, pan right
    "95 05  81 03  c0"  # padding
    "09 fa  a1 02"  # Router Set 1
    "0a 00 01  95 28  81 02  c0"  # 40 router keys
    "85 02  26 ff 00  75 08"  # output report 2
    "09 02  a1 02"  # Braille Row
    "09 03  95 28  91 02  c0"  # 40 eight-dot cells
    "85 03  09 05  95 01  b1 02"  # feature report 3: number of cells
    "85 04  09 07  95 10  b1 02"  # feature report 4: screen reader identifier
    "c0"
)


class Braille40(VirtualHid):
    KEYS = [f"dot{n}" for n in range(1, 9)] + ["space", "pan_left", "pan_right"]

    def __init__(self, socket_path=None, **settings):
        strings = dict(manufacturer="Example", product="Virtual Braille 40", serial="VB40-0001")
        super().__init__(
            BRAILLE40_DESCRIPTOR, socket_path, [b"\x03\x28", b"\x04" + bytes(16)], **{**strings, **settings}
        )

    def hold(self, *keys):
        """Reports exactly these keys as down: names from KEYS, or router numbers 0-39."""
        bits = 0
        for key in keys:
            bits |= 1 << (self.KEYS.index(key) if isinstance(key, str) else 16 + range(40).index(key))
        return self.send_input(b"\x01" + bits.to_bytes(7, "little"))

    def tap(self, *keys):
        self.hold(*keys)
        self.hold()

    def next_cells(self, timeout=10):
        """The next row that the host wrote, as Unicode braille."""
        report = self.next_output(timeout)
        if report[0] != 2 or len(report) != 41:
            raise ValueError(f"not a 40-cell row: {report.hex()}")
        return "".join(chr(0x2800 + cell) for cell in report[1:])
