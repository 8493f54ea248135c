"""USB devices written in Python, plugged into the guest's xHCI controller through QEMU's usb-redir.

The guest's kernel enumerates them and binds its own drivers, as it would with hardware. Give a device the callback
on_data, which gets what the guest writes, and call send() for what the guest is to read.
"""
import collections
import contextlib
import socket
import struct
import threading
from typing import Any, Callable, Iterable, Self

from guest import Guest

# Packet types and statuses of the usbredir protocol.
HELLO, CONNECT, RESET, INTERFACES, ENDPOINTS = 0, 1, 3, 4, 5
SET_CONFIGURATION, GET_CONFIGURATION, CONFIGURATION, SET_ALTERNATE, GET_ALTERNATE, ALTERNATE = range(6, 12)
START_INTERRUPT, STOP_INTERRUPT, INTERRUPT_STATUS, CANCEL = 15, 16, 17, 21
CONTROL_PACKET, BULK_PACKET, INTERRUPT_PACKET = 100, 101, 103
OK, CANCELLED, STALL = 0, 1, 4
CAPABILITIES = 0b1110010  # device version, packet sizes, 64-bit IDs and 32-bit bulk lengths: xHCI needs them

BULK, INTERRUPT = 2, 3
PACKET_SIZE = 64
# kind is (class, subclass, protocol); endpoints maps addresses to BULK or INTERRUPT; extra holds class descriptors.
Interface = collections.namedtuple("Interface", "kind endpoints extra", defaults=[b""])
Sink = Callable[[bytes], None]


class UsbDevice:
    """A full-speed device with one configuration. As it stands, a vendor's own bulk pipe that no driver claims."""

    device_class, release = 0, 0x0100

    def __init__(self, vendor: int, product: int, on_data: Sink, name: str = "Test device") -> None:
        self.vendor, self.product, self.on_data, self.name = vendor, product, on_data, name
        self.interfaces = [Interface((0xFF, 0xFF, 0xFF), {0x81: BULK, 0x02: BULK})]
        self.on_reset = lambda: None  # a bus reset: at each plug, and when the guest wakes
        self._lock, self._link = threading.RLock(), None

    def plug(self, guest: Guest) -> Self:
        self._guest, self._polled = guest, set()
        self._reads, self._unread = collections.deque(), collections.deque()
        self._name, self._link = guest.attach("usb-redir")
        threading.Thread(target=self._serve, args=[self._link], daemon=True).start()
        return self

    def unplug(self) -> None:
        with self._lock:
            plugged, self._link = self._link, None
        if plugged:
            self._guest.detach(self._name)

    def send(self, data: bytes) -> None:
        with self._lock:
            if self._link:
                self._unread.extend(self.packets(data))
                self._deliver()

    def packets(self, data: bytes) -> list[bytes]:
        return [data[at : at + PACKET_SIZE] for at in range(0, len(data), PACKET_SIZE)]

    def control(self, request_type: int, request: int, value: int, data: bytes) -> bytes | None:
        """Answers a class or vendor request with bytes, or with None for a stall."""
        return None if request_type & 0x80 else b""

    def descriptor(self, kind: int, index: int) -> bytes | None:
        if kind == 1:
            return struct.pack(
                "<BBHBBBBHHHBBBB",
                18,
                1,
                0x0110,
                self.device_class,
                0,
                0,
                PACKET_SIZE,
                self.vendor,
                self.product,
                self.release,
                1,
                2,
                3,
                1,
            )
        if kind == 2:
            body = b""
            for number, interface in enumerate(self.interfaces):
                body += bytes([9, 4, number, 0, len(interface.endpoints), *interface.kind, 0]) + interface.extra
                for address, transfer in interface.endpoints.items():
                    body += struct.pack("<BBBBHB", 7, 5, address, transfer, PACKET_SIZE, 4 * (transfer == INTERRUPT))
            return struct.pack("<BBHBBBBB", 9, 2, 9 + len(body), len(self.interfaces), 1, 0, 0x80, 50) + body
        if kind == 3 and index < 4:
            text = ["\u0409", "Test rig", self.name, "0001"][index].encode("utf-16-le")
            return bytes([2 + len(text), 3]) + text

    def _write(self, kind: int, number: int, body: bytes) -> None:
        self._link.sendall(struct.pack("<IIQ", kind, len(body), number) + body)

    def _describe(self) -> None:
        columns = zip(*[(number, *interface.kind) for number, interface in enumerate(self.interfaces)])
        self._write(INTERFACES, 0, struct.pack("<I32s32s32s32s", len(self.interfaces), *map(bytes, columns)))
        transfers, owners = bytearray(b"\xff" * 32), bytearray(32)
        transfers[0] = transfers[16] = 0
        for number, interface in enumerate(self.interfaces):
            for address, transfer in interface.endpoints.items():
                slot = address >> 3 & 16 | address & 15
                transfers[slot], owners[slot] = transfer, number
        self._write(ENDPOINTS, 0, transfers + b"\4" * 32 + owners + struct.pack("<H", PACKET_SIZE) * 32)

    def _deliver(self) -> None:
        """Data goes out on a bulk endpoint if the device has one, and otherwise on its interrupt endpoint."""
        has_bulk = any(BULK in interface.endpoints.values() for interface in self.interfaces)
        while self._unread and (self._reads if has_bulk else self._polled):
            data = self._unread.popleft()
            if has_bulk:
                number, address = self._reads.popleft()
                self._write(BULK_PACKET, number, struct.pack("<BBHIH", address, OK, len(data), 0, 0) + data)
            else:
                self._write(INTERRUPT_PACKET, 0, struct.pack("<BBH", min(self._polled), OK, len(data)) + data)

    def _serve(self, link: socket.socket) -> None:
        with contextlib.suppress(OSError, struct.error), link, link.makefile("rb") as stream:
            with self._lock:
                link.sendall(struct.pack("<III64sI", HELLO, 68, 0, b"usb_devices.py", CAPABILITIES))
                stream.read(struct.unpack("<III", stream.read(12))[1])
                self._describe()
                self._write(
                    CONNECT,
                    0,
                    struct.pack("<BBBBHHH", 1, self.device_class, 0, 0, self.vendor, self.product, self.release),
                )
            while True:
                kind, length, number = struct.unpack("<IIQ", stream.read(16))
                body = stream.read(length)
                # Callbacks run outside the lock: they may wait for a thread that is in send().
                answer = self._answer(kind, number, body)
                with self._lock:
                    if self._link is link:
                        if answer:
                            self._write(answer[0], number, answer[1])
                        self._deliver()

    def _answer(self, kind: int, number: int, body: bytes) -> tuple[int, bytes] | None:
        if kind == CONTROL_PACKET:
            return kind, self._control_packet(body)
        if kind == BULK_PACKET and body[0] & 0x80:
            self._reads.append((number, body[0]))
        elif kind in (BULK_PACKET, INTERRUPT_PACKET):
            header = 10 if kind == BULK_PACKET else 4
            self.on_data(body[header:])
            return kind, bytes([body[0], OK]) + body[2:header]
        elif kind == RESET:
            self.on_reset()
        elif kind == CANCEL:
            with self._lock:
                for read in [read for read in self._reads if read[0] == number]:
                    self._reads.remove(read)
                    return BULK_PACKET, struct.pack("<BBHIH", read[1], CANCELLED, 0, 0, 0)
        elif kind in (SET_CONFIGURATION, GET_CONFIGURATION):
            return CONFIGURATION, bytes([OK, 1])
        elif kind in (SET_ALTERNATE, GET_ALTERNATE):
            return ALTERNATE, bytes([OK, body[0], 0])
        elif kind in (START_INTERRUPT, STOP_INTERRUPT):
            with self._lock:
                (self._polled.add if kind == START_INTERRUPT else self._polled.discard)(body[0])
            return INTERRUPT_STATUS, bytes([OK, body[0]])

    def _control_packet(self, body: bytes) -> bytes:
        address, request, request_type, _, value, index, length = struct.unpack_from("<BBBBHHH", body)
        if request_type & 0x60:
            answer = self.control(request_type, request, value, body[10:])
        else:
            answer = self.descriptor(value >> 8, value & 255) if request == 6 else bytes(2)
        data = (answer or b"")[:length] if request_type & 0x80 else b""
        done = 0 if answer is None else len(data) if request_type & 0x80 else length
        status = STALL if answer is None else OK
        return struct.pack("<BBBBHHH", address, request, request_type, status, value, index, done) + data


class Hid(UsbDevice):
    """A HID device with numbered reports, each of which begins with its ID. It remembers its feature reports."""

    def __init__(
        self, *arguments: Any, descriptor: str, features: Iterable[str] = (), out_endpoint: bool = True, **options: Any
    ) -> None:
        super().__init__(*arguments, **options)
        self._reports = bytes.fromhex(descriptor)
        self._features = {report[0]: report for report in map(bytes.fromhex, features)}
        endpoints = dict.fromkeys([0x81, 0x02] if out_endpoint else [0x81], INTERRUPT)
        header = struct.pack("<BBHBBBH", 9, 0x21, 0x0111, 0, 1, 0x22, len(self._reports))
        self.interfaces = [Interface((3, 0, 0), endpoints, header)]

    def descriptor(self, kind: int, index: int) -> bytes | None:
        return self._reports if kind == 0x22 else super().descriptor(kind, index)

    def control(self, request_type: int, request: int, value: int, data: bytes) -> bytes | None:
        get_report, set_report, output, feature = 1, 9, 2, 3
        if (request, value >> 8) == (get_report, feature):
            return self._features.get(value & 255)
        if (request, value >> 8) == (set_report, feature):
            self._features[value & 255] = data
        elif (request, value >> 8) == (set_report, output):
            self.on_data(data)
        return super().control(request_type, request, value, data)


class Ftdi(UsbDevice):
    """An FT232BM. Each packet to the guest begins with two bytes of modem and line status."""

    release, STATUS = 0x0400, b"\x31\x60"

    def packets(self, data: bytes) -> list[bytes]:
        return [self.STATUS + data[at : at + PACKET_SIZE - 2] for at in range(0, len(data), PACKET_SIZE - 2)]

    def control(self, request_type: int, request: int, value: int, data: bytes) -> bytes | None:
        modem_status, latency = 5, 10
        return {modem_status: self.STATUS, latency: b"\x10"}.get(request, bytes(2))


class CdcAcm(UsbDevice):
    """A standard USB serial port, which becomes /dev/ttyACM0."""

    device_class = 2

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        functions = bytes.fromhex("0524001001 0524010001 04240202 0524060001")
        self.interfaces = [
            Interface((2, 2, 1), {0x83: INTERRUPT}, functions),
            Interface((10, 0, 0), {0x81: BULK, 0x02: BULK}),
        ]


class Printer(UsbDevice):
    """A USB printer, which becomes /dev/usb/lp0."""

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.interfaces = [Interface((7, 1, 1), {0x02: BULK})]

    def control(self, request_type: int, request: int, value: int, data: bytes) -> bytes | None:
        device_id, port_status, identity, online = 0, 1, b"MFG:Test rig;MDL:Embosser;", b"\x18"
        return {device_id: struct.pack(">H", 2 + len(identity)) + identity, port_status: online}.get(request, b"")
