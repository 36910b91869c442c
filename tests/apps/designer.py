"""The plugin on Qt Designer."""

from pytest_fanlight import expect


def test_a_form_is_made_and_its_grid_is_changed_from_a_menu(fanlight):
    app = fanlight.launch(["/usr/lib/qt6/bin/designer"])
    app.get_by_role("dialog", name="New Form").get_by_role("button", name="Create").click()
    expect(app.get_by_role("dialog", name="New Form")).to_be_hidden()

    app.get_by_role("menuitem", name="Settings").click()
    app.get_by_role("menuitem", name="Preferences").click()
    preferences = app.get_by_role("dialog", name="Preferences")
    preferences.get_by_role("tab", name="Forms").click()
    preferences.get_by_role("spinbutton", name="Grid X").fill("24")
    preferences.get_by_role("checkbox", name="Visible").uncheck()
    expect(preferences.get_by_role("spinbutton", name="Grid X")).to_have_value("24")
    preferences.get_by_role("button", name="OK").click()
    expect(preferences).to_be_hidden()
