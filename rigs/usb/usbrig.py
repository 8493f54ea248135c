#!/usr/bin/python3
"""Plays the kernel's usbfs for one scripted device with a pair of endpoints. See README.md."""
import collections
import ctypes
import errno
import os
import pathlib
import shutil
import struct
import sys
import termios
import threading

import gi

gi.require_version("UMockdev", "1.0")
from gi.repository import UMockdev  # noqa: E402

PACKET = 64
POINTER = ctypes.sizeof(ctypes.c_void_p)
# The numbers of the ioctls in linux/usbdevice_fs.h.
SUBMITURB, DISCARDURB, REAPURBNDELAY, RELEASEINTERFACE, RESET, CLEAR_HALT = 10, 11, 13, 16, 20, 21
GET_CAPABILITIES, DISCONNECT_CLAIM = 26, 27
BULK, INTERRUPT = 2, 3
# usbfs numbers the types of transfers otherwise than descriptors do.
URB_TYPES = {BULK: 3, INTERRUPT: 1}

lock = threading.RLock()


def say(*words):
    with lock:
        print(*words, flush=True)


def contents(data):
    return bytes(data.retrieve())


class UrbFields(ctypes.Structure):
    """struct usbdevfs_urb"""

    _fields_ = [
        ("type", ctypes.c_ubyte),
        ("endpoint", ctypes.c_ubyte),
        ("status", ctypes.c_int),
        ("flags", ctypes.c_uint),
        ("buffer", ctypes.c_void_p),
        ("buffer_length", ctypes.c_int),
        ("actual_length", ctypes.c_int),
        ("start_frame", ctypes.c_int),
        ("number_of_packets", ctypes.c_int),
        ("error_count", ctypes.c_int),
        ("signr", ctypes.c_uint),
        ("usercontext", ctypes.c_void_p),
    ]


class Urb:
    """A transfer that the host has submitted."""

    def __init__(self, argument):
        self.address = contents(argument)
        self.data = argument.resolve(0, ctypes.sizeof(UrbFields))
        fields = UrbFields.from_buffer_copy(contents(self.data))
        self.type, self.endpoint, self.length = fields.type, fields.endpoint, fields.buffer_length
        self.buffer = self.data.resolve(UrbFields.buffer.offset, self.length)

    def finish(self, error, count):
        self.data.update(UrbFields.status.offset, struct.pack("i", -error))
        self.data.update(UrbFields.actual_length.offset, struct.pack("i", count))


class Device:
    """One plugging. Its node is a pty, which is writable while a transfer waits to be reaped, as in usbfs."""

    def __init__(self, testbed, number, vendor, product, interface, endpoint_in, endpoint_out, kind=BULK, usb=0x200):
        self.testbed, self.interface, self.kind, self.usb = testbed, interface, kind, usb
        self.endpoint_in, self.endpoint_out = endpoint_in, endpoint_out
        self.packets, self.pending, self.finished = collections.deque(), [], collections.deque()
        self.owner, self.halted, self.hung, self.taken, self.gone = None, False, False, False, False
        self.fickle = False
        self.name = f"/dev/bus/usb/001/{number:03}"
        root = pathlib.Path(testbed.get_root_dir())
        self.node, self.link = root / self.name[1:], root / "sys/bus/usb/devices/1-1"
        self.folder = root / "sys/devices/usb1/1-1"
        self._describe(number, vendor, product)
        self.handler = UMockdev.IoctlBase()
        self.handler.connect("handle-ioctl", self._on_ioctl)
        testbed.attach_ioctl(self.name, self.handler)
        self.master, self.slave = os.openpty()
        self._signal()
        self.node.symlink_to(os.ttyname(self.slave))

    def send(self, data):
        self.packets.extend(data[at : at + PACKET] for at in range(0, max(len(data), 1), PACKET))
        self._advance()

    def stall(self):
        self.halted = True
        self._advance()

    def unplug(self):
        self.gone = True
        for urb in list(self.pending):
            self._finish(urb, errno.ESHUTDOWN)
        self.node.unlink()
        self.link.unlink()
        shutil.rmtree(self.folder)
        self.testbed.detach_ioctl(self.name)
        os.close(self.slave)
        os.close(self.master)

    def _describe(self, number, vendor, product):
        # The interfaces before the wanted one are disks, which have bulk endpoints too.
        interfaces = b""
        for index in range(self.interface + 1):
            wanted = index == self.interface
            interfaces += bytes([9, 4, index, 0, 2, 0xFF if wanted else 8, 0, 0, 0])
            for endpoint in (self.endpoint_out, self.endpoint_in) if wanted else (0x07, 0x87):
                interfaces += struct.pack("<BBBBHB", 7, 5, endpoint, self.kind if wanted else BULK, PACKET, 1)
        device = struct.pack("<BBH4B3H4B", 18, 1, self.usb, 0, 0, 0, PACKET, vendor, product, 0x100, 0, 0, 0, 1)
        configuration = struct.pack("<BBH5B", 9, 2, 9 + len(interfaces), self.interface + 1, 1, 0, 0x80, 50)
        attributes = dict(busnum=1, devnum=number, idVendor=f"{vendor:04x}", idProduct=f"{product:04x}", speed=12)
        attributes.update(bConfigurationValue=1, uevent=f"DEVTYPE=usb_device\nDEVNAME={self.name[5:]}")
        self.folder.mkdir(parents=True)
        for name, value in attributes.items():
            (self.folder / name).write_text(f"{value}\n")
        (self.folder / "descriptors").write_bytes(device + configuration + interfaces)
        (self.folder / "subsystem").symlink_to("../../../bus/usb")
        self.link.symlink_to("../../../devices/usb1/1-1")

    def _on_ioctl(self, _, client):
        calls = {
            GET_CAPABILITIES: self._capabilities,
            DISCONNECT_CLAIM: self._claim,
            RELEASEINTERFACE: self._release,
            RESET: self._reset,
            CLEAR_HALT: self._clear_halt,
            SUBMITURB: self._submit,
            DISCARDURB: self._discard,
            REAPURBNDELAY: self._reap,
        }
        number = client.get_request() & 0xFF
        with lock:
            if self.gone and number != REAPURBNDELAY:
                error = errno.ENODEV
            else:
                error = calls[number](client) if number in calls else errno.ENOTTY
            client.complete(-1 if error else 0, error or 0)
        return True

    def _capabilities(self, client):
        client.get_arg().resolve(0, 4).update(0, struct.pack("I", 0x1F))  # Includes reaping after an unplug.

    def _claim(self, client):
        if contents(client.get_arg().resolve(0, 4)) != struct.pack("I", self.interface):
            return errno.EINVAL
        if self.taken or (self.owner and self.owner.get_connected()):
            return errno.EBUSY
        self.owner = client
        self.pending.clear()
        self.finished.clear()
        self._signal()
        say("claimed")

    def _release(self, _):
        self.owner = None
        say("released")

    def _reset(self, _):
        say("reset")
        return errno.ENODEV if self.fickle else None

    def _clear_halt(self, _):
        self.halted = False

    def _submit(self, client):
        urb = Urb(client.get_arg())
        if urb.endpoint not in (self.endpoint_in, self.endpoint_out):
            return errno.ENOENT
        if urb.type != URB_TYPES[self.kind]:
            return errno.EINVAL
        self.pending.append(urb)
        self._advance()

    def _discard(self, client):
        for urb in self.pending:
            if urb.address == contents(client.get_arg()):
                return self._finish(urb, errno.ENOENT)
        return errno.EINVAL

    def _reap(self, client):
        if not self.finished:
            return errno.ENODEV if self.gone else errno.EAGAIN
        client.get_arg().resolve(0, POINTER).set_ptr(0, self.finished.popleft().data)
        self._signal()

    def _advance(self):
        for urb in list(self.pending):
            if urb.endpoint == self.endpoint_out:
                if not self.hung:
                    say("output", contents(urb.buffer).hex())
                    self._finish(urb, 0, urb.length)
            elif self.halted:
                self._finish(urb, errno.EPIPE)
            elif self.packets:
                packet = self.packets.popleft()
                urb.buffer.update(0, packet[: urb.length])
                self._finish(urb, errno.EOVERFLOW if len(packet) > urb.length else 0, min(len(packet), urb.length))

    def _finish(self, urb, error, count=0):
        urb.finish(error, count)
        self.pending.remove(urb)
        self.finished.append(urb)
        self._signal()

    def _signal(self):
        if not self.gone:
            termios.tcflow(self.slave, termios.TCOON if self.finished else termios.TCOOFF)


def main():
    testbed = UMockdev.Testbed.new()
    root = pathlib.Path(testbed.get_root_dir())
    for folder in ("dev/bus/usb/001", "sys/bus/usb/devices"):
        (root / folder).mkdir(parents=True)
    say(f"LD_PRELOAD=libumockdev-preload.so.0\nUMOCKDEV_DIR={root}\n")
    device, pluggings = None, 0
    for line in sys.stdin:
        with lock:
            match line.split():
                case ["plug", *numbers]:
                    device = Device(testbed, 2 + pluggings % 126, *(int(number, 16) for number in numbers))
                    pluggings += 1
                case ["unplug"]:
                    device.unplug()
                case ["input", *data]:
                    device.send(bytes.fromhex("".join(data)))
                case ["stall"]:
                    device.stall()
                case ["hung" | "taken" | "fickle" as fault, state]:
                    setattr(device, fault, state == "on")
                case _:
                    sys.exit(f"unknown command: {line}")
            say("ok")
    shutil.rmtree(root)
    os._exit(0)  # umockdev's thread may be inside a Python callback, which a normal exit would wait for.


if __name__ == "__main__":
    main()
