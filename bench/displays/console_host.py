"""Installs dot8 and BRLTTY in a guest, and runs console_guest.py there."""

import shutil
import sys
from pathlib import Path

from guest import Guest

HERE = Path(__file__).resolve().parent
PACKAGE = max((HERE.parents[1] / "service/target").glob("*.deb"), key=lambda path: path.stat().st_mtime)

with Guest() as guest:
    for file in PACKAGE, HERE / "baum.py", HERE / "usage.py", HERE / "console_guest.py":
        shutil.copy(file, guest.share)
    # The benchmark starts each server by itself.
    guest.run("systemctl mask dot8 brltty && dpkg --install /share/*.deb")
    guest.run("for deb in /opt/brltty/*.deb; do dpkg --fsys-tarfile $deb | tar -xC / --keep-directory-symlink; done")
    guest.run("ldconfig")
    status, output = guest.attempt("python3 -B /share/console_guest.py", timeout=3600)
    print(output, end="")
sys.exit(status)
