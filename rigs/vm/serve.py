#!/usr/bin/python3 -B
"""Lets another program steer a guest and play its USB devices, in lines of JSON. README.md has the protocol."""
import json
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import usb_devices
from guest import Guest


class Server:
    def __init__(self, guest: Guest) -> None:
        self._guest = guest
        self._devices: dict[int, usb_devices.UsbDevice] = {}
        self._speaking = threading.Lock()

    def serve(self) -> None:
        # A device must be able to answer while a command waits for it.
        commands = ThreadPoolExecutor(1)
        self._say(result=str(self._guest.share))
        for request in map(json.loads, sys.stdin):
            if "data" in request:
                self._devices[request["device"]].send(bytes.fromhex(request["data"]))
            else:
                commands.submit(self._obey, request)
        commands.shutdown(wait=False, cancel_futures=True)

    def do_run(self, command: str) -> tuple[int, str]:
        return self._guest.attempt(command)

    def do_press(self, keys: list[str]) -> None:
        self._guest.press(*keys)

    def do_reboot(self) -> None:
        self._guest.reboot()

    def do_sleep(self) -> None:
        self._guest.sleep_and_wake()

    def do_plug(self, device: int, kind: str, id: str, **options: Any) -> None:
        vendor, product = (int(half, 16) for half in id.split(":"))
        made = getattr(usb_devices, kind)(
            vendor, product, lambda data: self._say(device=device, data=data.hex()), **options
        )
        made.on_reset = lambda: self._say(device=device, reset=True)
        self._devices[device] = made
        made.plug(self._guest)

    def do_unplug(self, device: int) -> None:
        self._devices[device].unplug()

    def _obey(self, request: dict[str, Any]) -> None:
        try:
            self._say(result=getattr(self, "do_" + request.pop("do"))(**request))
        except Exception as problem:
            self._say(error=repr(problem))

    def _say(self, **message: Any) -> None:
        with self._speaking:
            print(json.dumps(message), flush=True)


if __name__ == "__main__":
    with Guest() as guest:
        Server(guest).serve()
