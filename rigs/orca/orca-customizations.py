"""Orca imports this file from its preferences directory."""

import orca.debug
import orca.settings
from gi.repository import GLib

# Without a timer, an idle Orca does not act on SIGTERM.
GLib.timeout_add(200, lambda: True)
orca.debug.debugFile.reconfigure(line_buffering=True)
# A passing message would hide the text for 5 s.
orca.settings.enableFlashMessages = False
