"""Where widgets are on the screen.

On Wayland a toolkit does not know where its windows are, and often not where its popups are. So
each surface that the compositor lists is paired with the widget that has its size, and all else is
measured from there.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from operator import itemgetter
from typing import NamedTuple

from .box import Box
from .control import Control, Json
from .roles import Kind, State
from .tree import Tree
from .widget import Toolkit, Widget

ROUNDING = 1.5
POPUP_ROLES = {"alertdialog", "dialog", "listbox", "menu", "tooltip", "window"}


class Slack(NamedTuple):
    """By how much a surface may be larger than its widget, or also smaller."""

    width: float
    height: float
    either_way: bool = False


DECORATION = Slack(32, 80, either_way=True)
PADDING = Slack(24, 40, either_way=True)
MARGIN = Slack(0, 12)


@dataclass(frozen=True, eq=False)
class Surface:
    window: Json
    kind: str
    boxes: tuple[Box, Box]  # without and with its shadow
    stretch: float
    scale: float  # of its display
    height: int  # in the stack


@dataclass(frozen=True)
class Anchor:
    """Takes a toolkit's coordinates to the screen's."""

    surface: Surface
    factor: float
    dx: float
    dy: float

    def apply(self, box: Box) -> Box:
        return box.scaled(self.factor).moved(self.dx, self.dy)


class Screen:
    """What the compositor shows now."""

    def __init__(self, control: Control) -> None:
        self.listing: list[Json] = control.call("surfaces")
        self.windows: list[Json] = control.call("windows")
        self.displays: list[Json] = control.call("displays")
        windows = {window["id"]: window for window in self.windows}
        scales = {display["name"]: display["scale"] for display in self.displays}
        self.surfaces = [
            Surface(window, each["kind"],
                    (Box.from_json(each["geometry"]), Box.from_json(each["extent"])),
                    each["stretch"], scales.get(window["display"], 1), height)
            for height, each in enumerate(self.listing) if (window := windows.get(each["window"]))]


def fit(box: Box, surface: Surface, slack: Slack) -> tuple[float, float, Box] | None:
    """The least misfit of a widget's box, with the factor and the surface's box that give it."""
    units = {1, surface.scale, 1 / surface.scale, 1 / math.ceil(surface.scale), 2, 3}
    fits = []
    for unit in units:
        factor = unit * surface.stretch
        for target in surface.boxes:
            wider, taller = target.width - box.width * factor, target.height - box.height * factor
            if slack.either_way:
                wider, taller = abs(wider), abs(taller)
            if (-ROUNDING <= wider <= slack.width + ROUNDING
                    and -ROUNDING <= taller <= slack.height + ROUNDING):
                fits.append((abs(wider) + abs(taller) + (unit != 1), factor, target))
    return min(fits, default=None)


def around(boxes: list[Box]) -> Box:
    x, y = min(box.x for box in boxes), min(box.y for box in boxes)
    return Box(x, y, max(box.x + box.width for box in boxes) - x,
               max(box.y + box.height for box in boxes) - y)


class Places:
    def __init__(self, tree: Tree, screen: Screen, owns: Callable[[int], bool]) -> None:
        self.screen = screen
        self.surfaces = [each for each in screen.surfaces if owns(each.window["pid"] or 0)]
        self._anchors: dict[Widget, Anchor] = {}  # for a widget and all in it
        self._inner_anchors: dict[Widget, Anchor] = {}  # only for all in it
        self._anchor_windows([each for each in tree.windows if not each.hidden])
        taken = {anchor.surface for anchor in self._anchors.values()}
        free = [each for each in self.surfaces if each not in taken and each.kind != "subsurface"]
        if free:
            self._anchor_popups(tree, free)

    def _anchor_windows(self, windows: list[Widget]) -> None:
        pairs = []
        for window in windows:
            for surface in self.surfaces:
                slack = DECORATION if surface.kind == "window" else MARGIN
                if window.extents and (found := fit(window.extents, surface, slack)):
                    doubt = ((surface.window["title"] != window.name) * 2
                             + (surface.window["focused"] != (State.ACTIVE in window.states))
                             + (surface.kind != "window") / 2)
                    pairs.append((doubt + found[0] / 1000, window, window.extents, surface, found))
        taken = set()
        for _, window, box, surface, (_, factor, target) in sorted(pairs, key=itemgetter(0)):
            if window not in self._anchors and surface not in taken:
                taken.add(surface)
                # A decoration is as thick below as at the sides, and has its title bar on top.
                box = box.scaled(factor)
                side = (target.width - box.width) / 2
                self._anchors[window] = Anchor(surface, factor, target.x + side - box.x,
                                               target.y + target.height - box.height - side - box.y)

    @staticmethod
    def _popup_shapes(tree: Tree) -> Iterator[tuple[Widget, Box, Slack, bool]]:
        """What could fill a popup: a widget, or else just the items of a menu."""
        for widget in tree.widgets:
            items = [child.extents for child in widget.children
                     if not child.hidden and child.extents and not child.extents.empty]
            if widget.hidden or not widget.extents or not widget.parent or not items:
                continue
            if widget.role in POPUP_ROLES:
                yield widget, widget.extents, PADDING, False
            elif widget.toolkit is Toolkit.GTK4:
                yield widget, widget.extents, MARGIN, False
            if widget.kind == Kind.MENU:
                yield widget, around(items), PADDING, True

    def _anchor_popups(self, tree: Tree, surfaces: list[Surface]) -> None:
        pairs = [(found, widget, box, inner, surface)
                 for widget, box, slack, inner in self._popup_shapes(tree) for surface in surfaces
                 if (found := fit(box, surface, slack))]
        taken: set[Surface | Widget] = set()
        for (_, factor, target), widget, box, inner, surface in sorted(pairs, key=itemgetter(0)):
            if surface in taken or widget in taken:
                continue
            taken |= {surface, widget}
            (x, y), (own_x, own_y) = target.centre, box.scaled(factor).centre
            anchor = Anchor(surface, factor, x - own_x, y - own_y)
            # A toolkit that does know where its popup is, knows it more exactly.
            outer = self.anchor_of(widget)
            if outer and target.holds(outer.apply(box)):
                anchor = Anchor(surface, outer.factor, outer.dx, outer.dy)
            (self._inner_anchors if inner else self._anchors)[widget] = anchor

    def anchor_of(self, widget: Widget) -> Anchor | None:
        """None if its window is not on the screen."""
        if widget not in self._anchors and widget.parent:
            outer = self._inner_anchors.get(widget.parent) or self.anchor_of(widget.parent)
            return outer and self._for_page(widget, widget.parent, outer)
        return self._anchors.get(widget)

    @staticmethod
    def _for_page(widget: Widget, parent: Widget, outer: Anchor) -> Anchor:
        """Chromium measures a page in the display's pixels, and all around it in logical ones."""
        page, view = widget.extents, parent.extents
        if widget.kind != Kind.DOCUMENT_WEB or not page or not view or view.empty:
            return outer
        for unit in (outer.surface.scale, math.ceil(outer.surface.scale)):
            if unit != 1 and abs(page.width / unit - view.width) <= ROUNDING:
                return Anchor(outer.surface, outer.factor / unit, outer.dx, outer.dy)
        return outer

    def is_in_popup(self, widget: Widget) -> bool:
        anchor, window = self.anchor_of(widget), self.anchor_of([widget, *widget.ancestors][-1])
        return bool(anchor and window and anchor.surface is not window.surface)

    def box_of(self, widget: Widget) -> Box | None:
        """None unless it takes up room in a window that shows, even if that is out of view."""
        anchor = self.anchor_of(widget)
        if widget.hidden or not anchor or not widget.extents or widget.extents.empty:
            return None
        return anchor.apply(widget.extents)

    def view_of(self, widget: Widget) -> Box | None:
        """The part of it that is scrolled into view, and on a display."""
        box, anchor = self.box_of(widget), self.anchor_of(widget)
        if not box or not anchor or widget.scrolled_away:
            return None
        for outer in self.scrollers_of(widget):
            box &= self.box_of(outer) or box
        if self.is_in_popup(widget) or not widget.is_in_menu:
            box &= anchor.surface.boxes[1]
        parts = [box & Box.from_json(display) for display in self.screen.displays]
        parts.sort(key=lambda part: part.width * part.height)
        return parts[-1] if parts and not parts[-1].empty else None

    def scrollers_of(self, widget: Widget) -> Iterator[Widget]:
        """The nearest first, and none beyond the popup that it is in."""
        for outer in widget.ancestors:
            if outer.kind == Kind.MENU:
                return
            if outer.scrolls:
                yield outer
            if outer in self._anchors:
                return
