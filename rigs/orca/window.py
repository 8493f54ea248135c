"""A GTK window with one text in it, which reports its focus, caret and content: window.py TEXT"""

import os
import sys

import gi

text = sys.argv.pop()  # before Gtk, which would parse it for options
gi.require_version("Gtk", "3.0")
from gi.repository import Gtk  # noqa: E402

view = Gtk.TextView()
content = view.get_buffer()
content.set_text(text)
content.place_cursor(content.get_start_iter())
content.connect("notify::cursor-position", lambda *_: print("CARET", content.props.cursor_position, flush=True))
content.connect("changed", lambda *_: print("TEXT", content.props.text.replace("\n", "\\n"), flush=True))
window = Gtk.Window(title="Braille rig", default_width=760, default_height=400)
window.add(view)
# There is no window manager, so the window takes the focus itself.
window.connect("map-event", lambda *_: window.get_window().focus(0))
window.connect("focus-in-event", lambda *_: print("READY", os.environ["DISPLAY"], flush=True))
window.show_all()
view.grab_focus()
Gtk.main()
