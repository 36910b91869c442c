"""A bubble that floats above all apps. Drag it around, or click it for a toast."""
import gi  # type: ignore
gi.require_versions({"Gtk": "4.0", "FanlightGtk": "4.0"})
from gi.repository import FanlightGtk as Fanlight, GLib, Gtk  # type: ignore  # noqa: E402

CSS = """window { background: none; } button:active { filter: brightness(0.85); }
button { all: unset; min-width: 60px; min-height: 60px; margin: 10px; border-radius: 50%;
  background: #f4b350; color: #161b26; font-size: 26px; box-shadow: 0 2px 7px #0008; }"""

button = Gtk.Button(label="★")
button.connect("clicked", lambda _: Fanlight.Toast(text="Hello from Python", key="hello").show())
window = Gtk.Window(title="Bubble", decorated=False, child=Gtk.WindowHandle(child=button))
style = Gtk.CssProvider()
style.load_from_data(*([CSS, -1] if Gtk.get_minor_version() > 8 else [CSS.encode()]))
Gtk.StyleContext.add_provider_for_display(window.get_display(), style, 600)

overlay = Fanlight.Window.get(window)
overlay.set_properties(window_type=Fanlight.WindowType.APPLICATION_OVERLAY, ask_permission=True,
                       flags=Fanlight.WindowFlags.NOT_FOCUSABLE, gravity=Fanlight.Gravity.RIGHT)
overlay.connect("refused", lambda _, error, reason: exit(error.message))
window.present()
while window.get_visible():
    GLib.MainContext.default().iteration(True)
