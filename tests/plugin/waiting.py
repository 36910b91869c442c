"""What an action waits for, and what it says when it gives up."""

import re
import signal
import sys

import pytest
from pytest_fanlight import AppCrashed, TimedOut, expect

from tests.plugin.greeting import GREETERS

pytestmark = pytest.mark.fanlight(shell=False)
COVER = ["fanlight-window", "--type", "application_overlay", "--title", "Advert\x1b[2J",
         "--flags", "not_focusable"]
SLIDER = """
from PyQt6 import QtCore, QtWidgets
app = QtWidgets.QApplication(["slider"])
window = QtWidgets.QWidget()
button = QtWidgets.QPushButton("Catch", window)
window.resize(1200, 100)
timer = QtCore.QTimer(timeout=lambda: button.move((button.x() + 1) % 1100, 0))
timer.start(0)
window.show()
app.exec()
"""
PADS = """
from PyQt6 import QtWidgets
class Pad(QtWidgets.QLabel):
    def enterEvent(self, event):
        print("over", self.text(), flush=True)
    def mouseReleaseEvent(self, event):
        under = window.childAt(self.mapToParent(event.pos()))
        print(event.button().name, event.modifiers().name, self.text(), under.text(), flush=True)
app = QtWidgets.QApplication(["pads"])
window = QtWidgets.QWidget()
layout = QtWidgets.QHBoxLayout(window)
for name in ("jam", "basket"):
    layout.addWidget(Pad(name, minimumWidth=100))
window.show()
app.exec()
"""


@pytest.fixture
def app(fanlight):
    app = fanlight.launch(GREETERS["gtk3"])
    expect(app.get_by_text("Nobody yet")).to_be_visible()
    return app


def complaint(action, *arguments):
    with pytest.raises(TimedOut) as failure:
        action(*arguments, timeout=0)
    return str(failure.value)


def test_a_time_out_says_which_condition_failed(app):
    assert complaint(app.get_by_role("button", name="Delete").click) == (
        'get_by_role("button", name="Delete").click() timed out after 0 s: '
        'it is not enabled: button "Delete" [disabled]')
    assert "it is not editable" in complaint(app.get_by_text("Nobody").fill, "me")
    assert complaint(expect(app.get_by_text("Nobody")).to_have_text, "Nobody").endswith(
        'it has "Nobody yet"')

    many = complaint(app.get_by_role("button", name="Row 3").click)
    assert "it is not unique, since 2 widgets match" in many
    assert 'get_by_role("button", name="Row 3", exact=True)' in many

    assert complaint(app.get_by_role("button", name="Gret").click).splitlines()[1:3] == [
        "The nearest matches:", '  button "Greet": get_by_role("button", name="Greet")']
    assert complaint(app.get_by_role("button", name="Greet all").click).splitlines()[1:] == [
        "It matches only what is not visible:", '  button "Greet all" [hidden]']
    with pytest.raises(ValueError, match='no role "buton"'):
        app.get_by_role("buton")


def test_the_window_in_the_way_is_named_and_waited_out(fanlight, app):
    greet = app.get_by_role("button", name="Greet")
    fanlight.grant("org.example.Cover", "overlay")
    cover = fanlight.launch(COVER, package="org.example.Cover")
    expect(cover.window()).to_be_visible()
    assert re.search(r'would not get the input at \d+,\d+: window \d+ "Advert\\x1b\[2J" '
                     r'\(application_overlay of "org.example.Cover"\) is in the way',
                     complaint(greet.click))
    cover.process.terminate()
    greet.click()
    expect(app.get_by_text("Hello,")).to_be_visible()

    app.get_by_role("menuitem", name="Help").click()
    expect(app.get_by_role("menuitem", name="About")).to_be_visible()
    assert "a popup of window" in complaint(app.get_by_text("Name").click)

    fanlight.keyboard.press("Escape")
    app.window().minimize()
    assert re.search('"Greeter" .* is hidden: minimized', complaint(greet.click))


def test_what_moves_is_not_clicked(fanlight):
    button = fanlight.launch([sys.executable, "-c", SLIDER]).get_by_role("button")
    expect(button).to_be_visible()
    assert "it is not still" in complaint(button.click)


def test_hovering_other_buttons_modifiers_and_drags_arrive(fanlight):
    app = fanlight.launch([sys.executable, "-c", PADS])
    jam, basket = app.get_by_text("jam"), app.get_by_text("basket")
    basket.hover()
    expect(app).to_have_output("over basket")
    jam.click(button="right", modifiers="Control")
    expect(app).to_have_output("RightButton ControlModifier jam jam")
    jam.drag_to(basket)
    expect(app).to_have_output("LeftButton NoModifier jam basket")
    fanlight.mouse.click(*basket.bounding_box().centre, button="middle")
    expect(app).to_have_output("MiddleButton NoModifier basket basket")


def test_a_crash_ends_any_wait_with_the_apps_output(app):
    app.get_by_role("checkbox").check()
    app.get_by_role("button", name="Delete").click()
    with pytest.raises(AppCrashed, match="(?s)killed by SIGABRT.*Greeter is up"):
        expect(app.get_by_text("Deleted")).to_be_visible(timeout=3600)


def test_an_end_that_the_test_awaits_is_no_crash(fanlight, app):
    assert fanlight.launch("sh -c 'exit 3'").wait_for_exit() == 3
    app.window().close()
    assert app.wait_for_exit() == 0
    assert complaint(app.get_by_role("button").click).endswith("has exited.")


def test_an_app_without_widgets_or_answers_is_told_apart(fanlight, app, monkeypatch):
    plain = fanlight.launch(["fanlight-window"])
    expect(plain.window()).to_be_visible()
    assert "not on the accessibility bus" in complaint(plain.get_by_role("button").click)

    monkeypatch.setattr("pytest_fanlight.bus.PATIENCE_SECONDS", 0.2)
    app.process.send_signal(signal.SIGSTOP)
    assert "the app does not answer" in complaint(app.get_by_role("button").click)
    app.process.send_signal(signal.SIGCONT)


def test_locators_are_chained_and_filtered(app):
    rows = app.get_by_role("tab", name="Rows").get_by_role("button")
    expect(rows).to_have_count(30)
    assert [rows.first.inner_text(), rows.nth(-2).inner_text()] == ["Row 1", "Row 29"]
    expect(rows.filter(has_text="2", has_not_text=re.compile(r"2\d"))).to_have_count(2)
    tabs = app.get_by_role("tab")
    expect(tabs.filter(has=app.get_by_text("Row 7"))).to_contain_text("Rows")
    expect(tabs.filter(has_not=app.get_by_text("Row 7")).first).to_have_text("More")
    expect(app.get_by_role("button", disabled=True)).to_have_text("Delete")

    name = app.get_by_role("textbox")
    name.fill("one two")
    name.dblclick(position=(15, 15))
    name.press_sequentially("1")
    expect(name).to_have_value("1 two")
    name.clear()
    expect(name).to_have_value("")


def test_each_locator_that_the_inspector_prints_finds_just_its_widget(fanlight, app):
    inspector = fanlight.launch([sys.executable, "-m", "pytest_fanlight.inspector", "greeter"])
    assert inspector.wait_for_exit() == 0, inspector.output
    lines = [re.split(r" +(?=get_by_)", line.strip()) for line in inspector.output.splitlines()]
    assert ['textbox "Name" [focused]', 'get_by_role("textbox", name="Name")'] in lines
    for _, locator in lines:
        assert eval(f"app.{locator}", {"app": app}).count() == 1, locator
