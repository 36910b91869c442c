"""Run it with: pytest test_reminders.py"""

from pytest_fanlight import Fanlight, expect

PACKAGE = "org.example.Reminders"


def test_reminders_show_in_order(fanlight: Fanlight) -> None:
    fanlight.clock.freeze()
    app = fanlight.launch(["fanlight-demo-reminders"], package=PACKAGE)
    for chore in ("Water the plants", "Feed the cat"):
        app.get_by_placeholder("Remind me").fill(chore)
        fanlight.keyboard.press("Enter")

    expect(fanlight.toast("Water the plants")).to_be_visible()
    fanlight.clock.advance(2)
    expect(fanlight.toast("Feed the cat")).to_be_visible()


def test_the_app_copes_without_toasts(fanlight: Fanlight) -> None:
    fanlight.revoke(PACKAGE, "notifications")
    app = fanlight.launch(["fanlight-demo-reminders"], package=PACKAGE)
    app.get_by_role("textbox").press("Enter")

    expect(fanlight.refusal(package=PACKAGE)).to_exist()
    expect(app.window("Reminders (muted)")).to_be_visible()
