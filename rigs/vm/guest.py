#!/usr/bin/python3 -B
"""A Debian 12 guest under QEMU, with no network. Each Guest starts from the same image and leaves it unchanged.

    guest.py COMMAND...     boots a guest, runs each shell command in it as root, and prints the output
"""
import itertools
import json
import os
import socket
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, Self

SOON = "systemd-run --on-active=1 --timer-property=AccuracySec=100ms "  # lets the agent answer first
IMAGE = Path(os.getenv("XDG_CACHE_HOME") or Path.home() / ".cache", "dot8-vm")


def _qemu(folder: Path) -> list[str]:
    options = {
        "machine": ["q35"],
        # Never KVM: inside another virtual machine, /dev/kvm may open and then run nothing.
        "accel": ["tcg"],
        "smp": ["1"],
        "m": ["1536"],
        "nic": ["none"],
        "display": ["none"],
        "vga": ["std"],
        "kernel": [IMAGE / "vmlinuz"],
        "initrd": [IMAGE / "initrd.img"],
        "append": ["root=/dev/vda rw console=ttyS0 quiet mitigations=off apparmor=0 fsck.mode=skip"],
        "drive": [f"file={IMAGE}/root.img,format=raw,if=virtio,snapshot=on"],
        "virtfs": [f"local,path={folder}/share,mount_tag=share,security_model=none"],
        "serial": [f"file:{folder}/console.log"],
        "qmp": [f"unix:{folder}/qmp"],
        "chardev": [f"socket,id=agent,path={folder}/agent"],
        "device": ["virtio-serial", "virtserialport,chardev=agent,name=agent", "virtio-rng", "qemu-xhci,p2=15"],
    }
    words = [word for name, values in options.items() for value in values for word in (f"-{name}", str(value))]
    # QEMU must not outlive a rig that is killed.
    return ["setpriv", "--pdeathsig", "KILL", "qemu-system-x86_64", "-nodefaults", *words]


class Guest:
    def __init__(self) -> None:
        subprocess.run([Path(__file__).with_name("build-image"), IMAGE], check=True, stdout=sys.stderr)
        self._temporary = tempfile.TemporaryDirectory(prefix="guest")
        self.folder = Path(self._temporary.name)
        self.share = self.folder / "share"
        self.share.mkdir(mode=0o755)
        self._numbers = itertools.count()
        with self._listen("agent") as agent, self._listen("qmp") as qmp:
            self.process = subprocess.Popen(_qemu(self.folder), stdin=subprocess.DEVNULL, stdout=sys.stderr)
            try:
                self._agent, self._qmp = agent.accept()[0], qmp.accept()[0].makefile("rw")
                self._answers = self._agent.makefile()
                self.qmp("qmp_capabilities")
                self._await_boot()
            except BaseException:
                self.close()
                raise

    def _listen(self, name: str) -> socket.socket:
        server = socket.create_server(str(self.folder / name), family=socket.AF_UNIX)
        server.settimeout(60)
        return server

    def _answer(self, timeout: int) -> dict[str, Any]:
        self._agent.settimeout(timeout)
        line = self._answers.readline()
        if not line:
            raise ConnectionError("the guest has ended: " + (self.folder / "console.log").read_text()[-500:])
        return json.loads(line)

    def _await_boot(self) -> None:
        self._answer(600)
        self.attempt("systemctl is-system-running --wait")

    def attempt(self, command: str, timeout: int = 600) -> tuple[int, str]:
        """Runs a bash command as root. Returns its status, and its output and errors as one text."""
        self._agent.sendall(json.dumps({"command": command, "timeout": timeout}).encode() + b"\n")
        answer = self._answer(timeout + 60)
        return answer["status"], answer["output"]

    def run(self, command: str) -> str:
        status, output = self.attempt(command)
        if status:
            raise RuntimeError(f"exit {status} from {command[:60]!r}: {output[-2000:]}")
        return output

    def reboot(self) -> None:
        self.run(SOON + "systemctl reboot")
        self._await_boot()

    def sleep_and_wake(self) -> None:
        """Suspends to RAM. The USB controller loses its state, so the kernel resets every device on waking."""
        self.run("umount /share && modprobe -r 9pnet_virtio && " + SOON + "systemctl suspend")  # 9p hangs after a sleep
        deadline = time.monotonic() + 120
        while self.qmp("query-status")["status"] != "suspended":
            if time.monotonic() > deadline:
                raise TimeoutError("the guest did not go to sleep")
            time.sleep(0.2)
        time.sleep(2)
        self.qmp("system_wakeup")
        self.run("while systemctl list-jobs | grep -q suspend; do sleep 0.2; done; modprobe 9pnet_virtio; mount /share")

    def qmp(self, command: str, **arguments: Any) -> Any:
        print(json.dumps({"execute": command, "arguments": arguments}), file=self._qmp, flush=True)
        while True:
            answer = json.loads(self._qmp.readline())
            if "error" in answer:
                raise RuntimeError(answer["error"]["desc"])
            if "return" in answer:
                return answer["return"]

    def attach(self, driver: str) -> tuple[str, socket.socket]:
        """Hot-plugs one of QEMU's devices that take a chardev. Returns its name, for detach(), and its far end."""
        name = f"device{next(self._numbers)}"
        with self._listen(name) as server:
            address = {"type": "unix", "data": {"path": server.getsockname()}}
            self.qmp("chardev-add", id=name, backend={"type": "socket", "data": {"addr": address, "server": False}})
            link = server.accept()[0]
        self.qmp("device_add", driver=driver, id=name, chardev=name)
        return name, link

    def detach(self, name: str) -> None:
        self.qmp("device_del", id=name)

    def press(self, *keys: str) -> None:
        """Presses and releases a chord on the guest's PS/2 keyboard, by QEMU's key names: press("alt", "f2")."""
        # send-key would return with the keys still held, and they would modify what is typed next.
        moves = [(key, True) for key in keys] + [(key, False) for key in reversed(keys)]
        events = [{"type": "key", "data": {"down": down, "key": {"type": "qcode", "data": key}}} for key, down in moves]
        self.qmp("input-send-event", events=events)
        self.run("true")  # by now the kernel has served the keyboard's interrupts

    def close(self) -> None:
        self.process.kill()
        self.process.wait()
        self._temporary.cleanup()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    with Guest() as guest:
        for command in sys.argv[1:]:
            status, output = guest.attempt(command)
            print(output, end="", flush=True)
        sys.exit(status)
