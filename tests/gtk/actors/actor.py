"""The actor in Python, for the GTK whose major version is its argument. See tests/gtk/actor.h."""

import gc
import os
import sys
from typing import Any

import gi  # type: ignore

MAJOR = int(sys.argv[1])
gi.require_versions({name: f"{MAJOR}.0" for name in ("Gtk", "Gdk", "FanlightGtk")})
from gi.repository import FanlightGtk, Gdk, Gio, GLib, GObject, Gtk  # type: ignore  # noqa: E402

windows: dict[str, Any] = {}
sides: dict[str, Any] = {}
toasts: dict[str, Any] = {}
references: list[Any] = []
cancellable = Gio.Cancellable()
session = FanlightGtk.Session.get_default()


def spell(value: Any) -> str:
    if isinstance(value, GLib.Error):
        return str(value.code)
    if isinstance(value, Gdk.Rectangle):
        return f"{value.x} {value.y} {value.width} {value.height}"
    if isinstance(value, Gtk.Border):
        return f"{value.left} {value.top} {value.right} {value.bottom}"
    return str(int(value) if isinstance(value, (int, float)) else value)


def say(*values: Any) -> None:
    print(*map(spell, values), flush=True)


def listen_to(source: Any, name: str) -> Any:
    for signal in GObject.signal_list_names(source):
        source.connect(signal, lambda _, *values: say(name, values[-1], *values[:-1]), signal)
    return source


def adopt(source: Any, name: str) -> Any:
    references.append(source.weak_ref())
    return listen_to(source, name)


def side_of(name: str) -> Any:
    if name not in sides:
        sides[name] = adopt(FanlightGtk.Window.get(windows[name]), name)
        for signal in ("notify::hidden-by", "notify::pinned"):
            sides[name].connect(
                signal, lambda side, spec: say(name, spec.name, side.get_property(spec.name))
            )
    return sides[name]


def configure(target: Any, settings: list[str]) -> None:
    values = {}
    for key, text in (setting.split("=") for setting in settings):
        kind = target.find_property(key).value_type
        values[key] = Gtk.Builder().value_from_string_type(kind, text)[1]
    target.set_properties(**values)


def new_window(name: str, color: str) -> None:
    window = Gtk.Window(title=name, name=name, decorated=False)
    window.set_default_size(200, 100)
    style = Gtk.CssProvider()
    css = f"#{name} {{ background: #{color}; }}"
    style.load_from_data(*([css, -1] if MAJOR > 3 and Gtk.MINOR_VERSION > 8 else [css.encode()]))
    window.get_style_context().add_provider(style, Gtk.STYLE_PROVIDER_PRIORITY_USER)
    if MAJOR == 3:
        window.add_events(Gdk.EventMask.BUTTON_PRESS_MASK)
        window.connect("button-press-event", lambda w, e: w.begin_move_drag(1, 0, 0, e.time))
    else:
        window.set_child(Gtk.WindowHandle())
    windows[name] = window


def destroy_window(name: str) -> None:
    sides.pop(name, None)
    windows.pop(name).destroy()


def show_toast(name: str, *settings: str) -> None:
    if name not in toasts:
        toasts[name] = adopt(FanlightGtk.Toast.new(name), name)
    configure(toasts[name], list(settings))
    toasts[name].show()


def say_answer(source: Any, result: Any) -> None:
    try:
        source.request_permission_finish(result)
        say("granted")
    except GLib.Error as error:
        say("failed", error.domain, error.code)


ORDERS: dict[str, Any] = {
    "new": new_window,
    "show": lambda name: windows[name].set_visible(True),
    "hide": lambda name: windows[name].set_visible(False),
    "destroy": destroy_window,
    "decorate": lambda name: windows[name].set_decorated(True),
    "parent": lambda name, parent: windows[name].set_transient_for(windows[parent]),
    "set": lambda name, *settings: configure(side_of(name), list(settings)),
    "get": lambda name, key: say(name, key, side_of(name).get_property(key)),
    "toast": show_toast,
    "cancel": lambda name: toasts[name].cancel(),
    "cancel-toasts": session.cancel_toasts,
    "request": lambda which: session.request_permission_async(int(which), cancellable, say_answer),
    "abandon": cancellable.cancel,
    "about": lambda: say(
        "about",
        FanlightGtk.is_supported(),
        session.get_package(),
        session.get_permission(FanlightGtk.Permission.OVERLAY),
    ),
    "exit": lambda: os._exit(0),
}


def main() -> None:
    loop = GLib.MainLoop()
    count = 0

    def read_orders(*_: Any) -> bool:
        nonlocal count
        line = sys.stdin.readline()
        if not line:
            loop.quit()
            return False
        for verb, *arguments in map(str.split, line.split(";")):
            ORDERS[verb](*arguments)
        Gdk.Display.get_default().sync()
        count += 1
        say("done", count)
        return True

    listen_to(session, "session")
    GLib.io_add_watch(0, GLib.PRIORITY_DEFAULT, GLib.IO_IN | GLib.IO_HUP, read_orders)
    loop.run()
    for name in list(windows):
        destroy_window(name)
    toasts.clear()
    while GLib.MainContext.default().iteration(False):
        pass
    gc.collect()
    say("alive", sum(reference() is not None for reference in references))


main()
