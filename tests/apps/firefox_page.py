"""The plugin on a page in Firefox, and on the browser around it."""

from pytest_fanlight import expect

from tests.apps.forms import open_page
from tests.plugin.greeting import fill_in_the_form


def test_a_form_is_filled_in_and_its_source_opened_from_a_menu(fanlight):
    app = open_page(fanlight, "firefox")
    expect(app.get_by_test_id("said")).to_have_text("Nobody yet")
    fill_in_the_form(app.get_by_role("document"))
    app.get_by_role("heading", name="Greeter").click(button="right")
    app.get_by_role("menuitem", name="View Page Source").click()
    expect(app.get_by_role("tab", name="greeter.html")).to_be_visible()
