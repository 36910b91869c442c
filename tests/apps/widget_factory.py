"""The plugin on gtk4-widget-factory."""

import pytest
from pytest_fanlight import expect

pytestmark = pytest.mark.fanlight(size=(1440, 900))


def test_its_fields_pages_menu_and_dialog_are_worked(fanlight):
    app = fanlight.launch(["gtk4-widget-factory"])
    entry = app.get_by_placeholder("Click icon")
    entry.fill("Zoë")
    expect(entry).to_have_value("Zoë")
    app.get_by_role("checkbox", name="checkbutton").nth(1).check()

    app.get_by_role("tab", name="Page 2", exact=True).click()
    expect(entry).to_be_hidden()
    app.get_by_role("menuitem", name="Help").click()
    app.get_by_role("menuitem", name="About").click()
    expect(app.window(type="application")).to_have(focused=True)
    expect(app.get_by_text("Program to demonstrate")).to_be_visible()
