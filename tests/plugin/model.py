"""Toasts, notifications, grants, refusals, the lock, displays and the clock."""

import re

import pytest
from pytest_fanlight import Refused, TimedOut, expect

from tests.plugin.greeting import GREETERS

BUBBLE = "org.example.Bubble"
OVERLAY = "fanlight-window --type application_overlay --size 50x50"


def test_toasts_take_turns_as_the_clock_moves(fanlight):
    fanlight.clock.freeze()
    for text in ("First", "Second"):
        fanlight.command("toast", text=text)
    expect(fanlight.toast("First")).to_be_visible()
    expect(fanlight.shell.get_by_text("First")).to_be_visible()
    expect(fanlight.toast()).to_have_count(2)
    with pytest.raises(TimedOut, match='"text": "Second".*"showing": false'):
        expect(fanlight.toast("Second")).to_be_visible(timeout=0)

    fanlight.clock.advance(2)
    expect(fanlight.toast(re.compile("^Sec"))).to_be_visible()
    expect(fanlight.event("toast_hidden")).to_have_count(1)


def test_a_notifications_action_reaches_its_sender(fanlight):
    fanlight.launch("gdbus wait --session org.freedesktop.Notifications").wait_for_exit()
    for answer in (lambda: fanlight.notification("Built").invoke("open"),
                   lambda: fanlight.shell.get_by_role("button", name="Open it").click()):
        sender = fanlight.launch("notify-send -u critical -A open='Open it' Built")
        expect(fanlight.notification("Built")).to_have(urgency="critical", actions=["open"])
        answer()
        expect(sender).to_have_output("open")
        expect(fanlight.notification()).to_have_count(0)


@pytest.mark.fanlight(shell=False)
def test_an_overlay_is_refused_until_it_is_granted(fanlight):
    assert fanlight.launch(OVERLAY, package=BUBBLE).wait_for_exit() == 1
    expect(fanlight.refusal(package=BUBBLE)).to_have(result="permission_denied",
                                                     reason="not_granted")
    fanlight.grant(BUBBLE, "overlay")
    expect(fanlight.permissions(BUBBLE)).to_have(overlay="granted")
    bubble = fanlight.launch(OVERLAY, package=BUBBLE).window()
    expect(bubble).to_be_visible()
    fanlight.revoke(BUBBLE, "overlay")
    expect(bubble).to_have(hidden_by="permission")
    with pytest.raises(Refused, match='unknown permission "fly"'):
        fanlight.grant(BUBBLE, "fly")


def test_widgets_follow_their_window_to_another_display_and_under_the_lock(fanlight):
    app = fanlight.launch(GREETERS["gtk3"])
    greet = app.get_by_role("button", name="Greet")
    expect(greet).to_be_visible()
    name = fanlight.add_display(800, 600, scale=2)
    fanlight.command("window", id=app.window().get()["id"], action="display", name=name)
    expect(app.window()).to_have(display=name)
    greet.click()
    expect(app.get_by_text("Hello,")).to_be_visible()
    box = greet.bounding_box()
    assert box.x > 1280 and greet.screenshot().size == (2 * box.width, 2 * box.height)

    fanlight.remove_display(name)
    expect(fanlight.display()).to_have_count(1)
    fanlight.lock()
    expect(fanlight).to_be_locked()
    expect(greet).to_be_hidden()


def test_the_bar_shows_the_time_that_the_test_sets(fanlight):
    fanlight.clock.set_fixed_time("2030-12-31T23:59")
    expect(fanlight.shell.get_by_text("23:59")).to_be_visible()
    fanlight.clock.advance(60)
    expect(fanlight.shell.get_by_text("Wed 1 Jan")).to_be_visible()
