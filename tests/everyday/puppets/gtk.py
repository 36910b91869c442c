"""Usage: gtk.py VERSION [NAME RRGGBB]. A puppet in GTK 3 or 4."""
# mypy: disable-error-code="import"

import importlib
import sys
import tempfile
from typing import Any

import gi

from stage import Spec, begin, obey, report, windows

GTK3 = sys.argv[1] == "3"
for library in "Gdk", "Gtk":
    gi.require_version(library, f"{sys.argv[1]}.0")
Gdk, GLib, Gtk = (importlib.import_module(f"gi.repository.{n}") for n in ("Gdk", "GLib", "Gtk"))


def paint(widget: Any, color: str) -> None:
    style = Gtk.CssProvider()
    with tempfile.NamedTemporaryFile("w") as css:
        print(f"textview, text, menuitem, button {{ background: #{color}; }}",
              "menuitem, button { border: none; border-radius: 0; padding: 0; }",
              file=css, flush=True)
        style.load_from_path(css.name)
    widget.get_style_context().add_provider(style, Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION)


class Window:
    def __init__(self, spec: Spec) -> None:
        windows[spec.title] = self
        self.spec = spec
        self.page = Gtk.TextView(width_request=spec.min_width, height_request=spec.min_height)
        self.page.get_buffer().connect("changed", self.on_text)
        paint(self.page, spec.color)
        self.top = Gtk.Window(
            title=spec.caption(""), default_width=spec.width, default_height=spec.height,
            transient_for=windows[spec.parent].top if spec.parent else None, modal=spec.modal,
            resizable=not spec.fixed, decorated=not spec.undecorated, child=self.page)
        self.top.connect("notify::is-active", self.on_active)
        self.top.connect("realize", self.on_realize)
        if GTK3:
            hint = spec.hint or ("dialog" if spec.parent else "normal")
            self.top.set_type_hint(getattr(Gdk.WindowTypeHint, hint.upper()))
            self.top.set_accept_focus(not spec.no_input)
            self.top.show_all()
        else:
            self.top.present()

    def report(self, fact: str, value: str) -> None:
        report(self.spec.title, fact, value)

    def on_text(self, buffer: Any) -> None:
        self.top.set_title(self.spec.caption(buffer.props.text))
        self.report("text", buffer.props.text)

    def on_active(self, *_: Any) -> None:
        self.report("active", "yes" if self.top.is_active() else "no")

    def on_realize(self, *_: Any) -> None:
        self.top.get_frame_clock().connect("after-paint", self.on_paint)

    def on_paint(self, *_: Any) -> None:
        size = self.top.get_size() if GTK3 else (self.top.get_width(), self.top.get_height())
        self.report("size", f"{size[0]} {size[1]}")

    def resize(self, width: int, height: int) -> None:
        (self.top.resize if GTK3 else self.top.set_default_size)(width, height)

    def maximize(self) -> None:
        self.top.maximize()

    def fullscreen(self) -> None:
        self.top.fullscreen()

    def restore(self) -> None:
        self.top.unfullscreen()
        self.top.unmaximize()

    def close(self) -> None:
        self.top.destroy()

    def set_menu(self, color: str, width: int, height: int) -> None:
        item = (Gtk.MenuItem if GTK3 else Gtk.Button)(width_request=width, height_request=height)
        paint(item, color)
        # GTK 3 would not activate an item in the menu's first half second.
        item.connect("button-press-event" if GTK3 else "clicked", self.on_choice)
        if GTK3:
            self.menu = Gtk.Menu(child=item, attach_widget=self.page, reserve_toggle_size=False)
            item.show()
            self.page.connect("button-press-event", self.on_gtk3_press)
        else:
            self.menu = Gtk.Popover(child=item, has_arrow=False, halign=Gtk.Align.START)
            self.menu.set_parent(self.page)
            click = Gtk.GestureClick(button=Gdk.BUTTON_SECONDARY,
                                     propagation_phase=Gtk.PropagationPhase.CAPTURE)
            click.connect("pressed", self.on_gtk4_press)
            self.page.add_controller(click)
        self.menu.connect("map", lambda _: self.report("menu", "open"))
        self.menu.connect("unmap", lambda _: self.report("menu", "closed"))

    def follow_pen(self) -> None:
        capture = Gtk.PropagationPhase.CAPTURE
        if GTK3:
            self.stylus = Gtk.GestureStylus(widget=self.page, propagation_phase=capture)
        else:
            self.stylus = Gtk.GestureStylus(propagation_phase=capture)
            self.page.add_controller(self.stylus)
        for phase in "down", "motion", "up":
            self.stylus.connect(phase, self.on_pen, phase)

    def on_pen(self, stylus: Any, x: float, y: float, phase: str) -> None:
        stylus.set_state(Gtk.EventSequenceState.CLAIMED)
        _, pressure = stylus.get_axis(Gdk.AxisUse.PRESSURE)
        self.report("pen", f"{phase} {x:.0f} {y:.0f} {pressure:.2f}")

    def on_choice(self, *_: Any) -> bool:
        self.report("chosen", "yes")
        (self.menu.deactivate if GTK3 else self.menu.popdown)()
        return True

    def on_gtk3_press(self, _: Any, event: Any) -> bool:
        if event.button != Gdk.BUTTON_SECONDARY:
            return False
        self.menu.popup_at_pointer(event)
        return True

    def on_gtk4_press(self, click: Any, _: int, x: float, y: float) -> None:
        click.set_state(Gtk.EventSequenceState.CLAIMED)
        point = Gdk.Rectangle()
        point.x, point.y, point.width, point.height = int(x), int(y), 1, 1
        self.menu.set_pointing_to(point)
        self.menu.popup()


def listen() -> None:
    GLib.io_add_watch(0, GLib.PRIORITY_DEFAULT, GLib.IO_IN | GLib.IO_HUP,
                      lambda *_: obey(globals()))


begin(sys.argv[2:], Window, listen)
while not sys.argv[2:] or any(window.top.get_visible() for window in windows.values()):
    GLib.MainContext.default().iteration(True)
