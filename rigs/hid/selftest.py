#!/usr/bin/python3
"""Checks the rig itself with plain system calls:  ./hidrig.py run ./selftest.py"""
import errno
import fcntl
import os
import select
import struct
import threading
import time
import unittest
from pathlib import Path

from virtual_hid import BRAILLE40_DESCRIPTOR, Braille40, RigError


def hid_ioctl(fd, direction, number, data):
    buffer = bytearray(data)
    result = fcntl.ioctl(fd, direction << 30 | len(buffer) << 16 | ord("H") << 8 | number, buffer)
    return result, bytes(buffer)


class RigTest(unittest.TestCase):
    def setUp(self):
        self.device = self.enterContext(Braille40())
        self.fd = os.open(self.device.plug(), os.O_RDWR)
        self.addCleanup(os.close, self.fd)

    def assert_errno(self, expected, function, *arguments):
        with self.assertRaises(OSError) as caught:
            function(*arguments)
        self.assertEqual(caught.exception.errno, expected)

    def test_identity(self):
        size = len(BRAILLE40_DESCRIPTOR)
        self.assertEqual(Path("/sys/class/hidraw/hidraw0/device/report_descriptor").read_bytes(), BRAILLE40_DESCRIPTOR)
        self.assertEqual(hid_ioctl(self.fd, 2, 1, bytes(4))[1], struct.pack("i", size))
        self.assertEqual(hid_ioctl(self.fd, 2, 2, struct.pack("i4096x", size))[1][4 : 4 + size], BRAILLE40_DESCRIPTOR)
        self.assertEqual(hid_ioctl(self.fd, 2, 3, bytes(8))[1], struct.pack("IHH", 3, 0x1209, 1))

    def test_reports_keep_their_boundaries(self):
        self.device.tap("dot1", 39)
        self.assertEqual(os.read(self.fd, 64).hex(), "0101000000000080")
        self.assertEqual(os.read(self.fd, 64).hex(), "0100000000000000")
        self.assertEqual(os.write(self.fd, b"\x02\x01" + bytes(39)), 41)
        self.assertEqual(self.device.next_cells(), "\u2801" + "\u2800" * 39)

    def test_features(self):
        self.assertEqual(hid_ioctl(self.fd, 3, 7, b"\x03\0\0"), (2, b"\x03\x28\0"))
        self.assertEqual(hid_ioctl(self.fd, 3, 6, b"\x04ab")[0], 3)
        self.assertEqual(hid_ioctl(self.fd, 3, 7, b"\x04\0\0"), (3, b"\x04ab"))
        self.assert_errno(errno.EPIPE, hid_ioctl, self.fd, 3, 7, b"\x09\0")

    def test_full_queue_drops_new_reports(self):
        self.assertEqual(sum(self.device.hold() for _ in range(70)), 63)
        os.read(self.fd, 64)
        self.assertEqual([self.device.hold(), self.device.hold()], [1, 0])

    def test_unplug_and_replug(self):
        timer = threading.Timer(0.05, self.device.unplug)
        timer.start()
        self.assert_errno(errno.EIO, os.read, self.fd, 64)
        timer.join()
        poller = select.poll()
        poller.register(self.fd)
        self.assertTrue(poller.poll(0)[0][1] & select.POLLHUP)
        self.assertEqual(os.listdir("/sys/class/hidraw"), [])
        self.assert_errno(errno.ENOENT, os.open, "/dev/hidraw0", os.O_RDWR)
        again = os.open(self.device.plug(7), os.O_RDWR)
        self.device.wait_open()
        self.assert_errno(errno.ENODEV, os.write, self.fd, b"\x02\0")
        os.close(again)
        self.device.wait_closed()

    def test_unplug_during_a_write(self):
        self.device.on_output = lambda _: self.device.unplug()
        self.assert_errno(errno.ENODEV, os.write, self.fd, b"\x02\0")

    def test_injected_faults(self):
        def stall(_):
            time.sleep(0.05)
            raise OSError(errno.EPROTO, "injected")

        self.device.on_output = stall
        self.assert_errno(errno.EPROTO, os.write, self.fd, b"\x02\0")
        self.device.set(openerror="EACCES")
        self.assert_errno(errno.EACCES, os.open, self.device.path, os.O_RDWR)

    def test_bad_commands_are_refused(self):
        for line in (
            "",
            "nonsense",
            "plug",
            "input",
            "input 0",
            "set vid 10000",
            "set x 1",
            "set bus pci",
            "reply 99 ok",
            "reply",
        ):
            self.assertRaises(RigError, self.device.command, line)


if __name__ == "__main__":
    unittest.main()
