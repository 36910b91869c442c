"""Usage: greeter_gtk.py 3|4. The window that tests/plugin/greeting.py works, in GTK."""

import os
import sys

import gi

GTK4 = sys.argv[1] == "4"
gi.require_version("Gtk", f"{sys.argv[1]}.0")
from gi.repository import Gio, GLib, Gtk  # noqa: E402


def hold(parent, child):
    (parent.set_child if GTK4 else parent.add)(child)
    return parent


def column(*children, orientation=Gtk.Orientation.VERTICAL):
    box = Gtk.Box(orientation=orientation, spacing=6)
    for child in children:
        (box.append if GTK4 else box.add)(child)
    return box


def show(window):
    window.present() if GTK4 else window.show_all()


def button(label, action):
    widget = Gtk.Button(label=label)
    widget.connect("clicked", lambda _: action())
    return widget


def about(*_):
    dialog = Gtk.Dialog(title="About", transient_for=window, modal=True)
    dialog.add_button("Thanks", Gtk.ResponseType.OK)
    dialog.connect("response", lambda *_: (dialog.destroy(), said.set_text("Welcome")))
    show(dialog)


def make_colours():
    names = ["Red", "Green", "Blue"]
    if GTK4:
        box = Gtk.DropDown.new_from_strings(names)
        box.connect("notify::selected", lambda *_: said.set_text(f"{box.get_selected()} chosen"))
    else:
        box = Gtk.ComboBoxText()
        for each in names:
            box.append_text(each)
        box.set_active(0)
        box.connect("changed", lambda _: said.set_text(f"{box.get_active()} chosen"))
    return box


said, name, loud = Gtk.Label(label="Nobody yet"), Gtk.Entry(), Gtk.CheckButton(label="Loud")
delete = button("Delete", os.abort)
delete.set_sensitive(False)
loud.connect("toggled", lambda _: delete.set_sensitive(loud.get_active()))
rows = [button(f"Row {n}", lambda n=n: said.set_text(f"Took {n}")) for n in range(1, 31)]
pages = Gtk.Notebook()
pages.append_page(hold(Gtk.ScrolledWindow(min_content_height=130), column(*rows)),
                  Gtk.Label(label="Rows"))
pages.append_page(button("Greet all", lambda: said.set_text("Hello, all")), Gtk.Label(label="More"))
seats = [button(f"Seat {n}", lambda n=n: said.set_text(f"Sat on {n}")) for n in range(1, 16)]
pages.append_page(hold(Gtk.ScrolledWindow(),
                       column(*seats, orientation=Gtk.Orientation.HORIZONTAL)),
                  Gtk.Label(label="Seats"))

menu, help_menu, actions = Gio.Menu(), Gio.Menu(), Gio.SimpleActionGroup()
help_menu.append("Manual", "main.manual")
help_menu.append("About", "main.about")
menu.append_submenu("Help", help_menu)
actions.add_action_entries([("manual", lambda *_: said.set_text("No manual")), ("about", about)])

window = hold(Gtk.Window(title="Greeter", default_width=320), column(
    (Gtk.PopoverMenuBar if GTK4 else Gtk.MenuBar).new_from_model(menu),
    column(Gtk.Label(label="_Name", use_underline=True, mnemonic_widget=name), name,
           orientation=Gtk.Orientation.HORIZONTAL),
    button("Greet", lambda: said.set_text(f"Hello, {name.get_text()}")),
    said, loud, make_colours(), delete, pages))
name.connect("activate", lambda _: said.set_text("Entered"))
window.insert_action_group("main", actions)
loop = GLib.MainLoop()
window.connect("close-request" if GTK4 else "destroy", lambda _: loop.quit())
show(window)
print("Greeter is up", flush=True)
loop.run()
