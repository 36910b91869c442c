"""What an action waits for: a target that is unique, visible, enabled, still and within reach."""

import math
import time
from collections.abc import Sequence
from dataclasses import dataclass

from . import outline, scrolling
from .box import Box
from .control import Json
from .selector import Link, follow, spell
from .sight import Sight
from .stage import Aim, NotYet, Owner, Stage
from .tree import ask_extents, to_box
from .widget import Toolkit, Widget

FRAME_SECONDS = 0.02
DOUBLE_CLICK_SECONDS = 0.52
DOUBLE_CLICK_PIXELS = 10


@dataclass(frozen=True)
class Target:
    stage: Stage
    sight: Sight
    widget: Widget


def name_window(window: Json) -> str:
    return (f"window {window['id']} {spell(window['title'])} "
            f"({window['type']} of {spell(window['package'])})")


def explain_absence(stage: Stage, owner: Owner, chain: Sequence[Link]) -> str:
    """Looks once more, into hidden widgets too."""
    sight = stage.look(owner, whole=True)
    if owner.has_ended():
        return f"\n{owner.name} has exited."
    windows = [each for each in sight.places.screen.windows if owner.owns(each["pid"] or 0)]
    if not windows:
        return f"\n{owner.name} has no window."
    if not sight.tree.has_app:
        return f"\n{owner.name} is not on the accessibility bus, so its widgets cannot be found."
    notes = "".join(f"\nThe app's {name_window(each)} is hidden: {each['hidden_by']}."
                    for each in windows if not each["visible"])
    if hidden := follow(chain, sight.tree.widgets, lambda widget: True):
        return f"{notes}\nIt matches only what is not visible:{outline.listing(sight, hidden)}"
    failing = next((link for length, link in enumerate(chain, 1) if not sight.find(chain[:length])),
                   chain[-1])
    if len(chain) > 1:
        notes += f"\nThe chain ends at {failing.source}."
    near = outline.nearest(sight, failing) if failing.descends else []
    return notes + (f"\nThe nearest matches:{outline.listing(sight, near)}" if near else "")


def find_one(stage: Stage, owner: Owner, chain: Sequence[Link]) -> Target:
    sight = stage.look(owner)
    found = sight.find(chain)
    if not found:
        raise NotYet("nothing visible matches", lambda: explain_absence(stage, owner, chain))
    if len(found) > 1:
        raise NotYet(f"it is not unique, since {len(found)} widgets match:",
                     lambda: outline.listing(sight, found))
    stage.record.current.target = sight.places.box_of(found[0])
    return Target(stage, sight, found[0])


def require_in_view(target: Target) -> Box:
    view = target.sight.places.view_of(target.widget)
    box = target.sight.places.box_of(target.widget)
    if not view or not box:
        scrolling.scroll_towards(target.stage, target.sight.places, target.widget)
        raise NotYet("it is not visible: it lies outside its scrolled view, window or display")
    return view


def require_enabled(target: Target) -> None:
    if not target.widget.enabled:
        raise NotYet(f"it is not enabled: {outline.describe(target.sight, target.widget)}")


def require_still(target: Target, since: float) -> None:
    """It has to be where it was a frame ago."""
    stage, widget = target.stage, target.widget
    stage.rest(since + FRAME_SECONDS - time.monotonic())
    if (to_box(stage.bus.ask(widget.address, ask_extents(widget.toolkit))) != widget.extents
            or stage.control.call("surfaces") != target.sight.places.screen.listing):
        raise NotYet("it is not still: it or its window keeps moving")


def require_reach(target: Target, x: float, y: float) -> None:
    """Asks the policy who would get a press there."""
    places, widget = target.sight.places, target.widget
    anchor = places.anchor_of(widget)
    assert anchor
    own = anchor.surface
    # A menu that no surface was paired with lies in one of the app's popups.
    unpaired = widget.is_in_menu and not places.is_in_popup(widget)
    welcome = {each.window["id"] for each in places.surfaces} if unpaired else {own.window["id"]}
    route = target.stage.control.call("explain", x=x, y=y)
    problem = f"it would not get the input at {x:.0f},{y:.0f}:"
    if drop := route["dropped"]:
        raise NotYet(f"{problem} {name_window(drop['blame'])} is in the way: {drop['why']}")
    if not route["target"]:
        raise NotYet(f"{problem} {name_window(own.window)} takes none there")
    if route["target"]["id"] not in welcome:
        raise NotYet(f"{problem} {name_window(route['target'])} is in the way: "
                     f"{route['windows'][-1]['why']}")
    if not unpaired and any(each.kind == "popup" and each.height > own.height
                            and each.boxes[0].contains(x, y) for each in places.surfaces):
        raise NotYet(f"{problem} a popup of {name_window(route['target'])} is in the way")


def keep_apart(target: Target, x: float, y: float) -> None:
    """A press soon after another may make a double click, or be lost on a menu of GTK 3."""
    stage, widget = target.stage, target.widget
    anchor = target.sight.places.anchor_of(widget)
    window = anchor.surface.window["id"] if anchor else None
    # On Wayland Qt does not know how far apart two windows are.
    if (math.dist((x, y), stage.aimed.point) < DOUBLE_CLICK_PIXELS
            or (widget.toolkit is Toolkit.QT and window != stage.aimed.window)
            or (widget.toolkit is Toolkit.GTK3 and widget.is_in_menu)):
        stage.rest(stage.pressed_at + DOUBLE_CLICK_SECONDS - time.monotonic())
    stage.aimed = Aim(window, (x, y))


def aim(target: Target, position: tuple[float, float] | None, force: bool = False,
        hover: bool = True, enabled: bool = True) -> tuple[float, float]:
    """The point for an action: `position` from the widget's corner, or the middle of what shows."""
    since = time.monotonic()
    view, box = require_in_view(target), target.sight.places.box_of(target.widget)
    x, y = (box.x + position[0], box.y + position[1]) if position and box else view.centre
    if not force:
        if enabled:
            require_enabled(target)
        require_reach(target, x, y)
        # A pointer that only enters has not moved, for Qt, which would see a double click.
        for step_x in (x + 0.25, x) if hover else ():
            target.stage.control.call("input move", x=step_x, y=y)
        keep_apart(target, x, y)
        require_still(target, since)
        require_reach(target, x, y)
    step = target.stage.record.current
    if not step.point:
        step.before, step.point = target.stage.record.shoot(), (x, y)
    return x, y
