"""The links of a locator's chain, each of which narrows down the widgets."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from . import roles
from .roles import State
from .widget import Widget, tidy

Text = str | re.Pattern[str]


def spell(value: Any) -> str:
    """As Python source. Nothing that an app has named can steer a terminal."""
    if isinstance(value, str) and '"' not in value:
        return '"' + repr(value + '"')[1:-2].replace("\\'", "'") + '"'
    return repr(value)


def spell_call(name: str, /, *arguments: Any, **options: Any) -> str:
    """Leaves out the options that are None."""
    given = [f"{key}={spell(value)}" for key, value in options.items() if value is not None]
    return f"{name}({', '.join([*map(spell, arguments), *given])})"


def matches(wanted: Text, text: str, exact: bool = False) -> bool:
    """A string is found anywhere in any case, unless it is to be `exact`."""
    if isinstance(wanted, re.Pattern):
        return bool(wanted.search(text))
    return tidy(wanted) == text if exact else tidy(wanted).casefold() in text.casefold()


@dataclass(frozen=True)
class Link:
    source: str
    narrow: Callable[[list[Widget]], list[Widget]]
    descends: bool = True  # it chooses among what the last link's widgets hold
    role: str = ""  # this and the next are for finding what nearly matches
    words: str = ""


def follow(chain: Sequence[Link], pool: list[Widget], shows: Callable[[Widget], bool],
           start: Widget | None = None) -> list[Widget]:
    """The widgets that the chain finds in the pool, or below `start`."""
    found = [start] if start else None
    for link in chain:
        if found is None:
            found = list(filter(shows, pool))
        elif link.descends:
            found = list(filter(shows, dict.fromkeys(w for outer in found for w in outer.walk())))
        found = link.narrow(found)
    return found or []


def _where(source: str, test: Callable[[Widget], bool], wanted: Text | None = None,
           role: str = "") -> Link:
    words = wanted.pattern if isinstance(wanted, re.Pattern) else wanted or ""
    return Link(source, lambda widgets: list(filter(test, widgets)), role=role, words=words)


STATES: dict[str, Callable[[Widget], bool]] = {
    "checked": lambda widget: widget.checked,
    "pressed": lambda widget: widget.checked,
    "disabled": lambda widget: not widget.enabled,
    "expanded": lambda widget: State.EXPANDED in widget.states,
    "selected": lambda widget: State.SELECTED in widget.states,
}


def by_role(role: str, name: Text | None = None, exact: bool = False,
            **states: bool | None) -> Link:
    if role not in roles.ROLES:
        raise ValueError(f"There is no role {spell(role)}. Use one of: "
                         + ", ".join(sorted(roles.ROLES)))
    accepted = {role, "alertdialog"} if role == "dialog" else {role}

    def test(widget: Widget) -> bool:
        return (widget.role in accepted and (name is None or matches(name, widget.name, exact))
                and all(wanted in (None, STATES[key](widget)) for key, wanted in states.items()))

    source = spell_call("get_by_role", role, name=name, exact=exact or None, **states)
    return _where(source, test, name, role)


def by_text(text: Text, exact: bool = False) -> Link:
    def holds(widget: Widget) -> bool:
        return matches(text, widget.text, exact)

    return _where(spell_call("get_by_text", text, exact=exact or None),
                  lambda widget: holds(widget) and not any(map(holds, widget.children)), text)


def by_label(text: Text, exact: bool = False) -> Link:
    def test(widget: Widget) -> bool:
        return (widget.role not in ("generic", "document") and widget.parent is not None
                and matches(text, widget.name, exact)
                and (widget.role in roles.CONTROLS or widget.name != widget.text))

    return _where(spell_call("get_by_label", text, exact=exact or None), test, text)


def by_placeholder(text: Text, exact: bool = False) -> Link:
    def test(widget: Widget) -> bool:
        # A browser tells a placeholder only as the name, if there is no other.
        return widget.role in roles.FIELDS | {"combobox"} and matches(
            text, widget.placeholder or (widget.name if widget.toolkit.is_browser else ""), exact)

    return _where(spell_call("get_by_placeholder", text, exact=exact or None), test, text)


def by_test_id(test_id: Text) -> Link:
    return _where(spell_call("get_by_test_id", test_id),
                  lambda widget: matches(test_id, widget.test_id, exact=True), test_id)


def nth(index: int) -> Link:
    source = {0: "first", -1: "last"}.get(index, f"nth({index})")
    return Link(source, lambda widgets: widgets[index:index + 1 or None], descends=False)
