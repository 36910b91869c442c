"""The plugin on Firefox and Chromium."""

from pathlib import Path

import pytest
from pytest_fanlight import expect

from tests.plugin.greeting import PROGRAMS, SETUPS, work

PAGE = (PROGRAMS / "greeter.html").as_uri()


def open_page(fanlight, browser, x11=False):
    app = fanlight.launch([Path(__file__).parent / f"programs/fresh-{browser}", PAGE], x11=x11)
    expect(app.get_by_role("document", name="Greeter")).to_be_visible(timeout=180)
    return app


@SETUPS
@pytest.mark.parametrize("browser", ["firefox", "chromium"])
def test_a_form_its_popups_and_its_pages_are_worked(fanlight, browser, x11):
    work(open_page(fanlight, browser, x11))
