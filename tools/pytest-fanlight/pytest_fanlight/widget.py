"""One node of an app's accessibility tree, with the toolkits' habits evened out."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property
from typing import Any

from . import roles
from .box import Box
from .bus import Address
from .roles import Kind, State

EMBEDDED = "\ufffc"  # stands for a child in its parent's text
LABELLED_BY = 2
# GTK 4.8 calls a widget that has no name by its class, and a notebook's tab "Tab".
NO_NAME = re.compile(r"(Gtk|Adw)[A-Z]\w*|Tab( list)?")


class Toolkit(Enum):
    GTK3 = "gtk"
    GTK4 = "GTK"
    QT = "Qt"
    FIREFOX = "Gecko"
    CHROMIUM = "Chromium"
    OTHER = ""

    @property
    def is_browser(self) -> bool:
        return self in (Toolkit.FIREFOX, Toolkit.CHROMIUM)


def tidy(text: str) -> str:
    return " ".join(text.split())


@dataclass(eq=False)
class Widget:
    address: Address
    toolkit: Toolkit
    pid: int
    parent: "Widget | None"
    kind: int
    states: State
    extents: Box | None  # in the toolkit's own coordinates; None if it tells none
    detail: Callable[["Widget", str], Any] = field(repr=False)
    children: list["Widget"] = field(default_factory=list, repr=False)
    hidden: bool = False
    scrolled_away: bool = False

    def walk(self) -> Iterator["Widget"]:
        """All below it, in reading order."""
        waiting = self.children[::-1]
        while waiting:
            widget = waiting.pop()
            yield widget
            waiting += widget.children[::-1]

    @cached_property
    def ancestors(self) -> list["Widget"]:
        """The nearest first."""
        return [self.parent, *self.parent.ancestors] if self.parent else []

    @cached_property
    def attributes(self) -> dict[str, str]:
        return {str(key): str(value)
                for key, value in (self.detail(self, "attributes") or {}).items()}

    @cached_property
    def role(self) -> str:
        own = self.attributes.get("xml-roles", "").split() if self.toolkit.is_browser else []
        if own and own[0] in roles.ROLES:
            return own[0]
        parent = self.parent
        if not parent and self.kind == Kind.ALERT:
            return "alertdialog"
        if not parent:
            return roles.BY_KIND.get(self.kind, "window")
        if self.kind in (Kind.MENU, Kind.LIST) and parent.role == "combobox":
            return "listbox"
        if self.kind in (Kind.MENU_ITEM, Kind.LIST_ITEM) and parent.role == "listbox":
            return "option"
        # GTK 3 and Firefox make one node of a submenu and the item that opens it.
        if self.kind == Kind.MENU and parent.kind in (Kind.MENU, Kind.MENU_BAR):
            return "menuitem"
        role = roles.BY_KIND.get(self.kind, "generic")
        return "group" if role == "window" else role

    @property
    def scrolls(self) -> bool:
        """Qt does not tell a scrolled area from any other."""
        return (self.kind in (Kind.SCROLL_PANE, Kind.VIEWPORT)
                or (self.kind == Kind.FILLER and self.toolkit is Toolkit.QT)
                or roles.BY_KIND.get(self.kind) in roles.SCROLLING)

    @cached_property
    def _own_name(self) -> str:
        name = tidy(str(self.detail(self, "name") or ""))
        # A newer GTK 4 keeps the label of a menu's item out of the tree.
        if not name and self.toolkit is Toolkit.GTK4 and self.role in roles.NAMED_BY_CONTENT:
            return tidy(self.detail(self, "unlisted label"))
        may_be_class = self.toolkit is Toolkit.GTK4 and self.kind != Kind.LABEL
        return "" if may_be_class and NO_NAME.fullmatch(name) else name

    @cached_property
    def _own_text(self) -> str:
        has_text = (self.toolkit.is_browser or self.role in roles.FIELDS | {"paragraph", "heading"}
                    or self.kind in (Kind.LABEL, Kind.STATIC, Kind.TERMINAL))
        return str(self.detail(self, "text") or "") if has_text else ""

    @cached_property
    def name(self) -> str:
        """From its label, or itself, or what it holds, or its placeholder."""
        own = self._own_name
        if self.toolkit.is_browser or self.role == "generic":
            return own
        # Qt counts the group box around a widget among its labels.
        if label := tidy(" ".join(each.text for each in self.detail(self, "labels")
                                  if each not in self.ancestors)):
            return label
        # GTK 4.8 leaves the underscore of a mnemonic in the name.
        if self.role in roles.NAMED_BY_CONTENT and (not own or own.replace("_", "") == self.text):
            return self.text
        return own or (self.placeholder if self.role in roles.FIELDS else "")

    @property
    def placeholder(self) -> str:
        return self.attributes.get("placeholder-text", self.attributes.get("placeholder", ""))

    @cached_property
    def text(self) -> str:
        """What a person reads in it, without what has been typed into fields."""
        if self.role in roles.FIELDS or (self.hidden and self.parent and not self.parent.hidden):
            return ""
        pieces = self._own_text.split(EMBEDDED)
        if len(pieces) > 1:
            # Chromium also lists the runs of plain text as children.
            for inner in (self.children, [c for c in self.children if c.kind != Kind.STATIC]):
                if len(inner) == len(pieces) - 1:
                    return tidy(pieces[0] + "".join(
                        (child.text if before.strip() or after.strip() else f" {child.text} ")
                        + after for child, before, after in zip(inner, pieces, pieces[1:])))
        elif pieces[0]:
            return tidy(pieces[0])
        opens_more = self.toolkit is not Toolkit.GTK4 and (
            self.kind in (Kind.MENU, Kind.MENU_ITEM, Kind.PAGE_TAB) or self.role == "combobox")
        inner_text = tidy(" ".join(child.text for child in self.children))
        shows_name = (self.role in roles.NAMED_BY_CONTENT | {"alert"}
                      or self.kind in (Kind.LABEL, Kind.STATIC)
                      or (self.role == "combobox" and not self.toolkit.is_browser))
        if shows_name and opens_more:
            return tidy(f"{self._own_name} {inner_text}")
        return inner_text or (self._own_name if shows_name else "")

    @cached_property
    def value(self) -> str:
        """What a field holds, or a slider is at, or what a combo box shows."""
        if self.role == "combobox":
            for inner in self.walk():
                if inner.role in roles.FIELDS:
                    return inner.value
            chosen = (self.detail(each, "selection") for each in [self, *self.children[:1]])
            return tidy(self._own_text.replace(EMBEDDED, "")) or next(filter(None, chosen),
                                                                      self.text)
        if self.role in roles.FIELDS:
            return self._own_text.replace(EMBEDDED, "")
        number = self.detail(self, "value")
        return "" if number is None else f"{number:g}"

    @cached_property
    def test_id(self) -> str:
        """Qt's is a path of object names, which ends with its own."""
        own = str(self.detail(self, "id") or "")
        if self.toolkit is Toolkit.QT:
            return own.rpartition(".")[2]
        return own or self.attributes.get("id", "")

    @property
    def enabled(self) -> bool:
        return all(each.states & (State.ENABLED | State.SENSITIVE)
                   for each in [self, *self.ancestors])

    @property
    def editable(self) -> bool:
        return ((State.EDITABLE in self.states or self.role == "spinbutton")
                and State.READ_ONLY not in self.states)

    @property
    def checked(self) -> bool:
        return bool(self.states & (State.CHECKED | State.PRESSED))

    @property
    def focused(self) -> bool:
        """A widget that is made of others passes the focus on to one of them."""
        return any(State.FOCUSED in each.states for each in [self, *self.walk()])

    @property
    def is_in_menu(self) -> bool:
        return any(each.kind in (Kind.MENU, Kind.POPUP_MENU) or each.role == "listbox"
                   for each in self.ancestors)
