"""Usage: gtk.py VERSION NAME RRGGBB. An editor in GTK 3 or 4."""
# mypy: disable-error-code="import"

import importlib
import sys
import tempfile
from typing import Any

import gi

version, name, paper = sys.argv[1:]
gi.require_version("Gtk", f"{version}.0")
Gtk = importlib.import_module("gi.repository.Gtk")


def open_window(app: Any) -> None:
    window = Gtk.ApplicationWindow(application=app, title=f"{name}[]")
    window.set_default_size(560, 400)
    view = Gtk.TextView()
    view.get_buffer().connect(
        "changed", lambda buffer: window.set_title(f"{name}[{buffer.props.text.strip()}]")
    )
    style = Gtk.CssProvider()
    with tempfile.NamedTemporaryFile("w") as css:
        print(f"textview, text {{ background: #{paper}; }}", file=css, flush=True)
        style.load_from_path(css.name)
    if version == "3":
        window.add(view)
        view.show()
    else:
        window.set_child(view)
    view.get_style_context().add_provider(style, Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION)
    window.present()


application = Gtk.Application()
application.connect("activate", open_window)
application.run()
