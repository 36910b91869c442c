"""The plugin on one form in every toolkit and browser, in each setup."""

from pathlib import Path

import pytest
from pytest_fanlight import expect

from tests.plugin.greeting import GREETERS, PROGRAMS, work

PAGE = (PROGRAMS / "greeter.html").as_uri()

# Without the shell, a toolkit draws its own title bar.
SETUPS = pytest.mark.parametrize("x11", [
    pytest.param(False, id="wayland"),
    pytest.param(False, id="scaled", marks=pytest.mark.fanlight(scale=1.5, shell=False)),
    pytest.param(True, id="x11", marks=pytest.mark.fanlight(scale=2)),
])


def open_page(fanlight, browser, x11=False):
    app = fanlight.launch([Path(__file__).parent / f"programs/fresh-{browser}", PAGE], x11=x11)
    expect(app.get_by_role("document", name="Greeter")).to_be_visible(timeout=180)
    return app


@SETUPS
@pytest.mark.parametrize("browser", ["firefox", "chromium"])
def test_a_page_is_worked(fanlight, browser, x11):
    work(open_page(fanlight, browser, x11))


@SETUPS
@pytest.mark.parametrize("toolkit", GREETERS)
def test_a_window_is_worked(fanlight, toolkit, x11):
    work(fanlight.launch(GREETERS[toolkit], x11=x11))
