#!/usr/bin/python3
"""Runs in the guest. Each line from the host is a shell command in JSON; each answer is its status and output."""
import json
import subprocess
import tempfile

port = open("/dev/virtio-ports/agent", "r+b", buffering=0)


def answer(**fields: object) -> None:
    data = json.dumps(fields).encode() + b"\n"
    while data:
        data = data[port.write(data) :]


answer(ready=True)
for line in open(port.fileno(), "rb", closefd=False):
    request = json.loads(line)
    # A file, not a pipe, so that a command may leave children running.
    with tempfile.TemporaryFile(dir="/run") as output:
        status = subprocess.call(
            ["timeout", "-k", "5", str(request["timeout"]), "bash", "-c", request["command"]],
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
        )
        output.seek(0)
        answer(status=status, output=output.read().decode(errors="replace"))
