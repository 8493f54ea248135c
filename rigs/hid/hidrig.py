#!/usr/bin/python3
"""Virtual hidraw devices for unmodified programs. README.md has the protocol.

usage: hidrig.py run COMMAND [ARG...]   run COMMAND under a fresh rig
       hidrig.py serve                  print the environment, serve until stdin closes
"""
import asyncio
import contextlib
import ctypes.util
import errno
import itertools
import os
import shutil
import signal
import socket
import struct
import subprocess
import sys
import tempfile
import threading
from pathlib import Path

MAJOR = 240
MINORS = 64
QUEUE_LIMIT = 63  # unread input reports that hidraw keeps per open handle
MAX_REPORT = 16384
REPLY_TIMEOUT = 5.0  # seconds, as for a USB transfer
BUSES = {"usb": 3, "bluetooth": 5}
REPORT_IOCTLS = {0x06: "setfeature", 0x07: "getfeature", 0x0A: "getinput", 0x0B: "setoutput"}


def _hex_number(text, limit=0xFFFF):
    if not 0 <= int(text, 16) <= limit:
        raise ValueError(f"out of range: {text}")
    return int(text, 16)


def _hex_bytes(text, limit=MAX_REPORT):
    data = bytes.fromhex(text)
    if not 0 < len(data) <= limit:
        raise ValueError(f"need 1 to {limit} bytes")
    return data


def _errno(name):
    if name not in errno.errorcode.values():
        raise ValueError(f"not an errno name: {name}")
    return getattr(errno, name)


def _choice(text, table):
    if text not in table:
        raise ValueError("need one of: " + " ".join(table))
    return table[text]


SETTINGS = {  # name: (parser, default)
    "vid": (_hex_number, 0x1209),
    "pid": (_hex_number, 0x0001),
    "release": (_hex_number, 0x0100),
    "interface": (lambda text: _hex_number(text, 0xFF), 0),
    "manufacturer": (str, ""),
    "product": (str, ""),
    "serial": (str, ""),
    "bus": (lambda text: _choice(text, BUSES), BUSES["usb"]),
    "descriptor": (lambda text: _hex_bytes(text, 4095), b""),
    "manual": (lambda text: _choice(text, {"on": True, "off": False}), False),
    "openerror": (lambda text: 0 if text == "off" else _errno(text), 0),
}


def _answer(channel, result, data=b""):
    with channel, contextlib.suppress(OSError):
        channel.send(struct.pack("i", result) + data, socket.MSG_NOSIGNAL)


class _Device:
    """One control connection: plays the kernel's part for one device."""

    def __init__(self, rig, writer):
        self.rig, self.writer, self.loop = rig, writer, rig._loop
        self.settings = {name: default for name, (_, default) in SETTINGS.items()}
        self.features = {}
        self.minor = self.listener = self.identity = None
        self.unread = {}  # host handle -> input reports queued on it
        self.pending = {}  # sequence number -> (finish function, timer)
        self.sequence = itertools.count(1)

    def say(self, line):
        if not self.writer.is_closing():
            self.writer.write(line.encode() + b"\n")

    # Commands from the device script.

    def command(self, line):
        try:
            word, _, rest = line.decode().rstrip("\r\n").partition(" ")
            if not hasattr(self, "do_" + word):
                raise ValueError(f"unknown command: {word}")
            result = getattr(self, "do_" + word)(rest)
            self.say("ok" if result is None else f"ok {result}")
        except (ValueError, OSError) as problem:
            self.say(f"error {problem}")

    def do_set(self, rest):
        name, _, value = rest.partition(" ")
        self.settings[name] = _choice(name, SETTINGS)[0](value)

    def do_feature(self, rest):
        report = _hex_bytes(rest)
        self.features[report[0]] = report

    def do_plug(self, rest):
        if self.minor is not None:
            raise ValueError("already plugged in")
        if not self.settings["descriptor"]:
            raise ValueError("set the descriptor first")
        taken = {device.minor for device in self.rig._devices}
        free = [n for n in range(MINORS) if n not in taken and (not rest or n == int(rest))]
        if not free:
            raise ValueError("node number not available")
        listener = socket.socket(socket.AF_UNIX, socket.SOCK_SEQPACKET)
        listener.bind(f"{self.rig.directory}/sock/hidraw{free[0]}")
        listener.listen()
        self.minor, self.listener, self.identity = free[0], listener, dict(self.settings)
        self.loop.add_reader(listener, self.accept)
        self.publish()
        return f"/dev/hidraw{self.minor}"

    def do_unplug(self, _):
        if self.minor is None:
            raise ValueError("not plugged in")
        # The tree under /sys/devices stays, so that a scan in progress finds it whole.
        node = f"hidraw{self.minor}"
        for name in (
            f"sys/class/hidraw/{node}",
            f"sys/dev/char/{MAJOR}:{self.minor}",
            f"sock/{node}",
            f"dev/{node}",
            f"dev/.node/{node}",
        ):
            (self.rig.directory / name).unlink()
        for sock in (self.listener, *self.unread):
            self.loop.remove_reader(sock)
            sock.close()
        self.minor = None
        self.unread.clear()
        for number in list(self.pending):
            self.complete(number, errno.ENODEV)

    def do_input(self, rest):
        report = _hex_bytes(rest)
        if self.minor is None:
            raise ValueError("not plugged in")
        delivered = 0
        for handle in list(self.unread):
            while self.unread.get(handle, 0) >= QUEUE_LIMIT and self.receive(handle):
                pass
            if self.unread.get(handle, QUEUE_LIMIT) < QUEUE_LIMIT:
                with contextlib.suppress(OSError):
                    handle.send(report, socket.MSG_NOSIGNAL)
                    self.unread[handle] += 1
                    delivered += 1
        return delivered

    def do_reply(self, rest):
        number, status, data = (rest.split(" ", 2) + ["", ""])[:3]
        if int(number) not in self.pending:
            raise ValueError("no such request is waiting")
        self.complete(int(number), 0 if status == "ok" else _errno(status), _hex_bytes(data) if data else b"")

    # The sysfs tree and the device node.

    def publish(self):
        root, it, node = self.rig.directory, self.identity, f"hidraw{self.minor}"
        port = next(self.rig._ports)

        def link(path, target):
            path.symlink_to(os.path.relpath(target, path.parent))

        def make(path, subsystem, uevent, **attributes):
            path.mkdir(parents=True)
            link(path / "subsystem", root / "sys" / subsystem)
            for name, value in dict(attributes, uevent="\n".join(uevent)).items():
                if value:
                    (path / name).write_text(value + "\n", encoding="utf-8")
            return path

        parent = root / "sys/devices/hidrig"
        if it["bus"] == BUSES["usb"]:
            parent = make(
                parent / f"usb1/1-{port}",
                "bus/usb",
                ["DEVTYPE=usb_device"],
                idVendor=f"{it['vid']:04x}",
                idProduct=f"{it['pid']:04x}",
                bcdDevice=f"{it['release']:04x}",
                serial=it["serial"],
                manufacturer=it["manufacturer"],
                product=it["product"],
            )
            parent = make(
                parent / f"1-{port}:1.{it['interface']}",
                "bus/usb",
                ["DEVTYPE=usb_interface"],
                bInterfaceClass="03",
                bInterfaceNumber=f"{it['interface']:02x}",
            )
        it["name"] = f"{it['manufacturer']} {it['product']}".strip()
        it["phys"] = f"hidrig-{port}/input{it['interface']}"
        hid = make(
            parent / f"{it['bus']:04X}:{it['vid']:04X}:{it['pid']:04X}.{port:04X}",
            "bus/hid",
            [
                "DRIVER=hid-generic",
                f"HID_ID={it['bus']:04X}:{it['vid']:08X}:{it['pid']:08X}",
                f"HID_NAME={it['name']}",
                f"HID_PHYS={it['phys']}",
                f"HID_UNIQ={it['serial']}",
            ],
        )
        (hid / "report_descriptor").write_bytes(it["descriptor"])
        raw = make(
            hid / "hidraw" / node,
            "class/hidraw",
            [f"MAJOR={MAJOR}", f"MINOR={self.minor}", f"DEVNAME={node}"],
            dev=f"{MAJOR}:{self.minor}",
        )
        link(raw / "device", hid)
        link(root / f"sys/dev/char/{MAJOR}:{self.minor}", raw)
        link(root / "sys/class/hidraw" / node, raw)
        (root / "dev/.node" / node).symlink_to(f"{MAJOR}:{self.minor}")
        os.mknod(root / "dev" / node)  # an empty file, last, for those who watch /dev

    # Calls from the program under test.

    def accept(self):
        handle = self.listener.accept()[0]
        handle.setblocking(False)
        self.loop.add_reader(handle, self.receive, handle)

    def receive(self, handle):
        """Handles one packet from the shim; false when there was none."""
        try:
            packet, fds, _, _ = socket.recv_fds(handle, MAX_REPORT + 5, 1)
        except BlockingIOError:
            return False
        except OSError:
            packet = b""
        if not packet:
            self.loop.remove_reader(handle)
            handle.close()
            if self.unread.pop(handle, None) is not None:
                self.say("closed")
            return False
        if packet == b"R":
            self.unread[handle] -= 1
        elif fds:
            channel = socket.socket(socket.AF_UNIX, socket.SOCK_SEQPACKET, 0, fds[0])
            operation, request = struct.unpack_from("=cI", packet)
            if operation == b"O":
                self.open(handle, channel)
            elif operation == b"W":
                self.transfer(channel, "output", packet[5:])
            else:
                self.ioctl(channel, request & 0xFF, request >> 16 & 0x3FFF, packet[5:])
        return True

    def open(self, handle, channel):
        error = errno.ENODEV if self.minor is None else self.settings["openerror"]
        if not error:
            self.unread[handle] = 0
            self.say("opened")
        _answer(channel, -error)

    def ioctl(self, channel, number, size, data):
        it = self.identity
        strings = {0x04: it["name"], 0x05: it["phys"], 0x08: it["serial"]}
        if number == 0x01:
            _answer(channel, 0, struct.pack("i", len(it["descriptor"])))
        elif number == 0x02:
            _answer(channel, 0, it["descriptor"])
        elif number == 0x03:
            _answer(channel, 0, struct.pack("IHH", it["bus"], it["vid"], it["pid"]))
        elif number in strings:
            text = (strings[number].encode() + b"\0")[:size]
            _answer(channel, len(text), text)
        elif number in REPORT_IOCTLS:
            self.transfer(channel, REPORT_IOCTLS[number], data)
        else:
            _answer(channel, -errno.ENOTTY)

    def transfer(self, channel, kind, buffer):
        if len(buffer) < 2:
            return _answer(channel, -errno.EINVAL)
        getting = kind.startswith("get")

        def finish(error, report):
            if error:
                _answer(channel, -error)
            elif getting:
                _answer(channel, min(len(report), len(buffer)), report[: len(buffer)])
            else:
                _answer(channel, len(buffer))

        number = next(self.sequence)
        self.say(f"{kind} {number} " + (f"{buffer[0]:02x} {len(buffer)}" if getting else buffer.hex()))
        if self.settings["manual"]:
            timer = self.loop.call_later(REPLY_TIMEOUT, self.complete, number, errno.ETIMEDOUT)
            self.pending[number] = finish, timer
            return
        if kind == "setfeature":
            self.features[buffer[0]] = buffer
        stored = self.features.get(buffer[0]) if kind == "getfeature" else None
        finish(errno.EPIPE if getting and not stored else 0, stored)

    def complete(self, number, error, report=b""):
        finish, timer = self.pending.pop(number)
        timer.cancel()
        finish(error, report)


class Rig:
    """A running rig. Start programs with env=rig.env(); devices connect to rig.socket_path."""

    def __init__(self):
        if not ctypes.util.find_library("umockdev-preload"):
            raise RuntimeError("the HID rig needs Debian's umockdev package")
        self.directory = Path(tempfile.mkdtemp(prefix="hidrig.")).resolve()
        self.socket_path = str(self.directory / "control")
        self._devices, self._ports = set(), itertools.count(1)
        try:
            if len(bytes(self.directory)) > 90:
                raise RuntimeError("TMPDIR is too long for a unix socket name")
            for name in (
                "sock",
                "dev/.node",
                "sys/bus/usb/devices",
                "sys/bus/hid/devices",
                "sys/class/hidraw",
                "sys/dev/char",
            ):
                (self.directory / name).mkdir(parents=True)
            subprocess.run(
                [
                    "gcc",
                    "-O2",
                    "-Wall",
                    "-fno-delete-null-pointer-checks",
                    "-shared",
                    "-fPIC",
                    "-o",
                    self.directory / "shim.so",
                    Path(__file__).resolve().with_name("hidraw_shim.c"),
                ],
                check=True,
            )
        except BaseException:
            shutil.rmtree(self.directory)
            raise
        self._loop = asyncio.new_event_loop()
        self._server = self._loop.run_until_complete(asyncio.start_unix_server(self._serve, self.socket_path))
        self._thread = threading.Thread(target=self._loop.run_forever, name="hidrig", daemon=True)
        self._thread.start()

    def variables(self):
        preload = [f"{self.directory}/shim.so", "libumockdev-preload.so.0", os.getenv("LD_PRELOAD")]
        return {
            "LD_PRELOAD": ":".join(filter(None, preload)),
            "UMOCKDEV_DIR": str(self.directory),
            "HIDRIG_SOCKET": self.socket_path,
        }

    def env(self):
        return {**os.environ, **self.variables()}

    async def _serve(self, reader, writer):
        device = _Device(self, writer)
        self._devices.add(device)
        try:
            while line := await reader.readline():
                device.command(line)
        except (OSError, ValueError):  # connection lost, or a line over 64 KiB
            pass
        finally:
            if device.minor is not None:
                device.do_unplug("")
            self._devices.discard(device)
            writer.close()

    async def _stop(self):
        self._server.close()
        while tasks := asyncio.all_tasks() - {asyncio.current_task()}:
            for device in self._devices:
                device.writer.transport.abort()
            await asyncio.wait(tasks, timeout=0.05)

    def close(self):
        asyncio.run_coroutine_threadsafe(self._stop(), self._loop).result()
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()
        shutil.rmtree(self.directory)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()


def main(arguments):
    if arguments == ["serve"]:
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: sys.exit(0))
        with Rig() as rig:
            print(*(f"{name}={value}" for name, value in rig.variables().items()), "", sep="\n", flush=True)
            sys.stdin.buffer.read()
        return 0
    if arguments[:1] == ["run"] and len(arguments) > 1:
        with Rig() as rig:
            try:
                child = subprocess.Popen(arguments[1:], env=rig.env())
            except OSError as problem:
                print(f"hidrig: {problem}", file=sys.stderr)
                return 127
            for number in (signal.SIGINT, signal.SIGTERM):
                signal.signal(number, lambda received, _: child.send_signal(received))
            status = child.wait()
        return status if status >= 0 else 128 - status
    print(__doc__, file=sys.stderr)
    return 2


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
