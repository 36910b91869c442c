"""Reads the widgets of an app as they are now."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any

from .box import Box
from .bus import NULL, PREFIX, Address, Bus, Call, attribute, method
from .roles import Kind, State
from .widget import LABELLED_BY, Toolkit, Widget

MAX_WIDGETS = 50_000
MAX_DEPTH = 200
MAX_ROWS = 1000  # of a view that makes its rows on demand, and may have millions
MAX_TEXT = 1_000_000  # characters in one widget

SCREEN, WINDOW = 0, 1
# Each with the interface that it needs, if not all have that. To ask without makes an app complain.
DETAILS = {
    "name": ("", attribute("Accessible", "Name")),
    "id": ("", attribute("Accessible", "AccessibleId")),
    "attributes": ("", method("Accessible", "GetAttributes")),
    "relations": ("", method("Accessible", "GetRelationSet")),
    "interfaces": ("", method("Accessible", "GetInterfaces")),
    "length": ("Text", attribute("Text", "CharacterCount")),
    "selected": ("Selection", method("Selection", "GetSelectedChild", "i", 0)),
    "value": ("Value", attribute("Value", "CurrentValue")),
}


def ask_extents(toolkit: Toolkit) -> Call:
    """GTK 4 has only the window's coordinates, and Qt 6.4 gets sizes wrong in those."""
    return method("Component", "GetExtents", "u", WINDOW if toolkit is Toolkit.GTK4 else SCREEN)


def to_box(answer: Any) -> Box | None:
    return Box(*map(int, answer)) if answer else None


def to_states(answer: Any) -> State:
    return State(int(answer[0]) | int(answer[1]) << 32) if answer else State(0)


def to_address(answer: Any) -> Address | None:
    return Address(str(answer[0]), str(answer[1])) if answer and answer[1] != NULL else None


def is_scrolled_away(widget: Widget) -> bool:
    """Tells that from the other reasons for not showing, such as lying on another page."""
    box, parent = widget.extents, widget.parent
    if not box or not parent or parent.kind in (Kind.MENU, Kind.PAGE_TAB):
        return False
    if parent.scrolled_away:
        return True
    # A page does not say which of its elements scroll, but it lists none that is hidden.
    if not box.empty and any(each.kind == Kind.DOCUMENT_WEB for each in widget.ancestors):
        return True
    views = [each.extents for each in widget.ancestors if each.scrolls and each.extents]
    return not box.empty and any((box & view).empty for view in views)


def judge(widget: Widget) -> None:
    if widget.parent and widget.parent.hidden or State.VISIBLE not in widget.states:
        widget.hidden = True
    elif widget.toolkit is Toolkit.GTK4:
        box = widget.extents
        widget.hidden = bool(box and not box.width and not box.height)
    elif widget.toolkit is Toolkit.GTK3 and widget.kind == Kind.VIEWPORT and widget.parent:
        # Once it is scrolled, it claims to be out of view itself.
        widget.extents, widget.scrolled_away = widget.parent.extents, widget.parent.scrolled_away
    elif State.SHOWING not in widget.states:
        widget.scrolled_away = is_scrolled_away(widget)
        widget.hidden = not widget.scrolled_away


class Tree:
    """It does not look into what is hidden, unless it is to be `whole`."""

    def __init__(self, bus: Bus, owns: Callable[[int], bool], whole: bool = False) -> None:
        self.windows: list[Widget] = []
        self.has_app = False
        self._bus, self._whole = bus, whole
        self._known: dict[Address, Widget] = {}
        self._by_kind: dict[int, list[Widget]] = defaultdict(list)
        self._details: dict[tuple[Address, str], Any] = {}
        for root, pid in bus.applications():
            if owns(pid):
                self.has_app = True
                self._read_app(root, pid)

    @property
    def widgets(self) -> list[Widget]:
        return [each for window in self.windows for each in [window, *window.walk()]]

    def _read_app(self, root: Address, pid: int) -> None:
        name, children = self._bus.ask_all([(root, attribute("Application", "ToolkitName")),
                                            (root, method("Accessible", "GetChildren"))])
        toolkit = next((each for each in Toolkit if each.value == name), Toolkit.OTHER)
        level: list[tuple[Widget | None, Address | None]] = [
            (None, to_address(child)) for child in children or []]
        for _ in range(MAX_DEPTH):
            if not level:
                break
            widgets = self._read_level(level, toolkit, pid)
            if toolkit is Toolkit.GTK4:
                self._hide_other_pages(widgets)
            level = self._list_children([each for each in widgets
                                         if self._whole or not each.hidden])

    def _read_level(self, level: list[tuple[Widget | None, Address | None]], toolkit: Toolkit,
                    pid: int) -> list[Widget]:
        parents = {address: parent for parent, address in level
                   if address and address not in self._known}
        addresses = list(parents)[:max(MAX_WIDGETS - len(self._known), 0)]
        calls = [method("Accessible", "GetRole"), method("Accessible", "GetState"),
                 ask_extents(toolkit)]
        answers = iter(self._bus.ask_all((each, call) for each in addresses for call in calls))
        widgets = []
        for address, kind, states, extents in zip(addresses, answers, answers, answers):
            parent = parents[address]
            widget = Widget(address, toolkit, pid, parent, int(kind or 0), to_states(states),
                            to_box(extents), self._detail)
            # GTK 3 lists a combo box's menu twice, and once as a window of its own.
            if not parent and toolkit is Toolkit.GTK3 and self._is_menu_of_another(widget):
                continue
            judge(widget)
            (parent.children if parent else self.windows).append(widget)
            self._known[address] = widget
            self._by_kind[widget.kind].append(widget)
            widgets.append(widget)
        return widgets

    def _is_menu_of_another(self, window: Widget) -> bool:
        child = window.kind == Kind.WINDOW and to_address(
            self._bus.ask(window.address, method("Accessible", "GetChildAtIndex", "i", 0)))
        parent = child and to_address(self._bus.ask(child, attribute("Accessible", "Parent")))
        return bool(parent and self._bus.ask(parent, method("Accessible", "GetRole"))
                    == Kind.COMBO_BOX)

    def _list_children(self, parents: list[Widget]) -> list[tuple[Widget | None, Address | None]]:
        answers = self._bus.ask_all(
            (each.address, attribute("Accessible", "ChildCount")
             if State.MANAGES_DESCENDANTS in each.states else method("Accessible", "GetChildren"))
            for each in parents)
        found: list[tuple[Widget | None, Address | None]] = []
        for parent, children in zip(parents, answers):
            if isinstance(children, int):
                children = self._bus.ask_all(
                    (parent.address, method("Accessible", "GetChildAtIndex", "i", index))
                    for index in range(min(children, MAX_ROWS)))
            found += [(parent, to_address(child)) for child in children or []]
        return found

    def _hide_other_pages(self, widgets: list[Widget]) -> None:
        """In GTK 4.8 a stack's page that has been seen keeps its place and states for good."""
        for stack in dict.fromkeys(each.parent for each in widgets):
            if not stack or stack.kind != Kind.PANEL or not stack.extents:
                continue
            x, y = map(int, stack.extents.centre)
            pages = [page for page in stack.children
                     if not page.hidden and page.extents and page.extents.contains(x, y)]
            if len(pages) < 2:
                continue
            first, hit = map(to_address, self._bus.ask_all([
                (stack.address, method("Accessible", "GetChildAtIndex", "i", 0)),
                (stack.address, method("Component", "GetAccessibleAtPoint", "iiu", x, y, WINDOW))]))
            if first in self._known:
                continue  # Only a stack answers with a node that it does not list.
            for _ in range(MAX_DEPTH):
                if not hit or hit in self._known:
                    break
                hit = to_address(self._bus.ask(hit, attribute("Accessible", "Parent")))
            if hit and (shown := self._known.get(hit)) in stack.children:
                for page in stack.children:
                    page.hidden = page is not shown

    def _labels_of(self, widget: Widget) -> list[Address]:
        return [label for kind, targets in self._detail(widget, "relations") or []
                if kind == LABELLED_BY for label in map(to_address, targets)
                if label and label != widget.address]

    def _detail(self, widget: Widget, what: str) -> Any:
        """Whoever asks will ask the same of all widgets of that kind, so those are read at once."""
        if what == "labels":
            return [self._known[each] for each in self._labels_of(widget) if each in self._known]
        if what == "unlisted label":
            unlisted = [each for each in self._labels_of(widget) if each not in self._known]
            texts = self._bus.ask_all((each, method("Text", "GetText", "ii", 0, -1))
                                      for each in unlisted)
            return " ".join(str(text or "") for text in texts)
        if what == "selection":
            chosen = to_address(self._detail(widget, "selected"))
            return str(chosen and self._bus.ask(chosen, DETAILS["name"][1]) or "")
        if (widget.address, what) not in self._details:
            peers = self._by_kind[widget.kind]
            self._details |= {(peer.address, what): None for peer in peers}
            if what == "text":
                lengths = {peer: min(self._detail(peer, "length") or 0, MAX_TEXT) for peer in peers}
                questions = [(peer.address, method("Text", "GetText", "ii", 0, length))
                             for peer, length in lengths.items() if length > 0]
            else:
                needed, call = DETAILS[what]
                questions = [(peer.address, call) for peer in peers if not needed
                             or PREFIX + needed in (self._detail(peer, "interfaces") or [])]
            for (address, _), answer in zip(questions, self._bus.ask_all(questions)):
                self._details[address, what] = answer
        return self._details[widget.address, what]
