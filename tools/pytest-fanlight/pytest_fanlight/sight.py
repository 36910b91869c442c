"""One look at an app: its widgets, and where they are."""

from collections.abc import Callable, Sequence
from functools import cache, cached_property

from .bus import Bus
from .control import Control
from .places import Places, Screen
from .selector import Link, follow
from .tree import Tree
from .widget import Widget


class Sight:
    def __init__(self, bus: Bus, control: Control, owns: Callable[[int], bool],
                 whole: bool = False) -> None:
        owns = cache(owns)
        self.tree = Tree(bus, owns, whole)
        self.places = Places(self.tree, Screen(control), owns)
        self._found: dict[tuple[str, ...], list[Widget]] = {}

    @cached_property
    def shown(self) -> dict[Widget, None]:
        return dict.fromkeys(filter(self.places.box_of, self.tree.widgets))

    def shows(self, widget: Widget) -> bool:
        return widget in self.shown

    def find(self, chain: Sequence[Link]) -> list[Widget]:
        key = tuple(link.source for link in chain)
        if key not in self._found:
            self._found[key] = follow(chain, list(self.shown), self.shows)
        return self._found[key]
