"""Bringing a widget into view with the wheel, as a user would."""

from . import roles
from .box import Box
from .bus import method
from .places import Places
from .stage import Stage
from .widget import Toolkit, Widget

ANYWHERE = 6  # to which AT-SPI is to scroll
TAKE_WHEEL = {"combobox", "slider", "spinbutton", "tab"}
NOWHERE = 1 << 29  # GTK 3 puts what is out of view further off than this
QT_STRIDE = 90


def _spot_for_wheel(places: Places, scroller: Widget, view: Box) -> tuple[float, float] | None:
    """Over some widgets the wheel would change a value instead."""
    greedy = [box for inner in scroller.walk() if inner.role in TAKE_WHEEL | roles.FIELDS
              and (box := places.box_of(inner))]
    spots = [(view.x + view.width * across, view.y + view.height * down)
             for across in (0.5, 0.25, 0.75, 0.01, 0.99) for down in (0.5, 0.25, 0.75, 0.01, 0.99)]
    return next((spot for spot in spots if not any(box.contains(*spot) for box in greedy)), None)


def _guess_way(places: Places, scroller: Widget, view: Box, widget: Widget) -> tuple[float, float]:
    """One page, from how the widgets in view are arranged and whether they come before it."""
    order = [each for each in scroller.walk() if each is widget or (
        not each.children and each.role != "scrollbar" and places.view_of(each))]
    tops = [box.y for each in order if (box := places.view_of(each))]
    sign = -1 if order[0] is widget else 1
    is_row = len(tops) > 1 and len(set(tops)) == 1
    return (sign * view.width, 0) if is_row else (0, sign * view.height)


def _way(places: Places, scroller: Widget, view: Box, widget: Widget) -> tuple[float, float]:
    """How far right and down to scroll, along each axis on which its middle is out of view."""
    box = places.box_of(widget)
    if not box:
        return 0, 0
    x, y = box.centre
    if abs(y - view.y) > NOWHERE:
        return _guess_way(places, scroller, view, widget)
    return (0 if view.x <= x < view.x + view.width else x - view.centre[0],
            0 if view.y <= y < view.y + view.height else y - view.centre[1])


def scroll_towards(stage: Stage, places: Places, widget: Widget) -> None:
    if widget.toolkit.is_browser:
        stage.bus.ask(widget.address, method("Component", "ScrollTo", "u", ANYWHERE))
        return
    for scroller in places.scrollers_of(widget):
        view = places.view_of(scroller)
        if not view or not (spot := _spot_for_wheel(places, scroller, view)):
            continue
        right, down = _way(places, scroller, view, widget)
        if distance := down or right:
            page = view.height if down else view.width
            is_gtk = widget.toolkit in (Toolkit.GTK3, Toolkit.GTK4)
            stride = page ** (2 / 3) if is_gtk else QT_STRIDE
            clicks = max(1, min(round(abs(distance) / stride), 1000))
            stage.control.call("input scroll", x=spot[0], y=spot[1], sideways=not down,
                               steps=clicks if distance > 0 else -clicks)
            return
