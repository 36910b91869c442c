"""The same small window in each toolkit, and the steps that must work in all of them."""

import re
import sys
from pathlib import Path

from pytest_fanlight import expect

PROGRAMS = Path(__file__).with_name("programs")
GREETERS = {
    "gtk3": [sys.executable, PROGRAMS / "greeter_gtk.py", "3"],
    "gtk4": [sys.executable, PROGRAMS / "greeter_gtk.py", "4"],
    "qt": [sys.executable, PROGRAMS / "greeter_qt.py"],
}
GREEK = "Ξεσκεπάζω την ψυχοφθόρα βδελυγμία, QUICK brown fox 0123456789"


def fill_in_the_form(app):
    name = app.get_by_role("textbox", name="Name")
    name.fill(GREEK)
    expect(name).to_have_value(GREEK)
    name.fill("Zoë")
    expect(app.get_by_label("Name")).to_have_value("Zoë")
    app.get_by_role("button", name="Greet").click()
    expect(app.get_by_text("Hello, Zoë")).to_be_visible()
    name.press("Enter")
    expect(app.get_by_text(re.compile("^Ent"))).to_have_text("Entered")

    expect(app.get_by_role("button", name="Delete")).to_be_disabled()
    app.get_by_role("checkbox", name="Loud").check()
    expect(app.get_by_role("button", name="Delete")).to_be_enabled()


def use_popups_and_a_dialog(app):
    colour = app.get_by_role("combobox").last  # A browser has one of its own.
    colour.select_option("Blue")
    expect(app.get_by_text("2 chosen")).to_be_visible()
    expect(colour).to_have_value("Blue")

    app.get_by_role("menuitem", name="Help").click()
    app.get_by_role("menuitem", name="About").click()
    app.get_by_role("dialog", name="About").get_by_role("button", name="Thanks").click()
    expect(app.get_by_role("dialog")).to_be_hidden()
    expect(app.get_by_text("Welcome")).to_be_visible()


def scroll_and_turn_pages(app):
    for row in (28, 2):
        app.get_by_role("button", name=f"Row {row}", exact=True).click()
        expect(app.get_by_text(f"Took {row}", exact=True)).to_be_visible()

    app.get_by_role("tab", name="More").click()
    app.get_by_role("button").filter(has_text="Greet all").tap()
    expect(app.get_by_text("Hello, all")).to_be_visible()
    expect(app.get_by_role("button", name="Row 2")).to_be_hidden()
    app.get_by_role("tab", name="Seats").click()
    for seat in (14, 2):
        app.get_by_role("button", name=f"Seat {seat}", exact=True).click()
        expect(app.get_by_text(f"Sat on {seat}", exact=True)).to_be_visible()
    app.get_by_role("tab", name="Rows").click()
    expect(app.get_by_role("button", name="Greet")).to_have_count(1)


def work(app):
    fill_in_the_form(app)
    use_popups_and_a_dialog(app)
    scroll_and_turn_pages(app)
