"""`expect`, whose assertions try again until they hold."""

import re
from collections.abc import Callable, Sequence
from typing import Any, overload

from . import outline, readiness
from .app import App
from .box import Box
from .locator import Locator, text_of
from .model import Query, Window, agrees, list_items
from .selector import STATES, Text, matches, spell, spell_call
from .session import Fanlight
from .stage import NotYet, Stage
from .widget import Widget, tidy

__tracebackhide__ = True

Timeout = float | None


class Assertions:
    def __init__(self, stage: Stage, subject: object) -> None:
        self._stage, self._subject = stage, subject

    def _retry(self, call: str, attempt: Callable[[], object], timeout: Timeout) -> None:
        with self._stage.step(f"expect({self._subject}).{call}"):
            self._stage.until(attempt, timeout)


class PictureAssertions(Assertions):
    _subject: Fanlight | Window | Locator

    def to_have_screenshot(self, name: str, *, mask: Sequence[Locator | Window | Box] = (),
                           tolerance: int = 0, max_diff_pixels: int = 0,
                           timeout: Timeout = None) -> None:
        """At most `max_diff_pixels` differ by more than `tolerance` of 255 in a channel."""
        from . import pictures

        def masks() -> list[Box]:
            return [box for each in mask
                    for box in ([each] if isinstance(each, Box) else each._boxes())]

        with self._stage.step(f"expect({self._subject}).{spell_call('to_have_screenshot', name)}"):
            pictures.compare(self._stage, name, self._subject._shoot, masks,
                             pictures.Allowance(tolerance, max_diff_pixels), timeout)


class LocatorAssertions(PictureAssertions):
    _subject: Locator

    def _expect(self, call: str, holds: Callable[[Widget], bool], timeout: Timeout,
                actual: Callable[[Widget], str] | None = None) -> None:
        def attempt() -> None:
            target = self._subject._target()
            if not holds(target.widget):
                raise NotYet(f"it has {spell(actual(target.widget))}" if actual
                             else f"it is {outline.describe(target.sight, target.widget)}")

        self._retry(call, attempt, timeout)

    def _expect_count(self, call: str, count: int, timeout: Timeout) -> None:
        locator, stage = self._subject, self._stage

        def attempt() -> None:
            sight = stage.look(locator._owner)
            found = sight.find(locator._chain)
            if not found and count:
                raise NotYet("nothing visible matches", lambda: readiness.explain_absence(
                    stage, locator._owner, locator._chain))
            if len(found) != count:
                raise NotYet(f"{len(found)} visible:", lambda: outline.listing(sight, found))

        self._retry(call, attempt, timeout)

    def to_be_visible(self, *, timeout: Timeout = None) -> None:
        self._retry("to_be_visible()", self._subject._target, timeout)

    def to_be_hidden(self, *, timeout: Timeout = None) -> None:
        self._expect_count("to_be_hidden()", 0, timeout)

    not_to_be_visible = to_be_hidden

    def to_have_count(self, count: int, *, timeout: Timeout = None) -> None:
        self._expect_count(f"to_have_count({count})", count, timeout)

    def to_be_enabled(self, *, timeout: Timeout = None) -> None:
        self._expect("to_be_enabled()", lambda widget: widget.enabled, timeout)

    def to_be_disabled(self, *, timeout: Timeout = None) -> None:
        self._expect("to_be_disabled()", STATES["disabled"], timeout)

    def to_be_editable(self, *, timeout: Timeout = None) -> None:
        self._expect("to_be_editable()", lambda widget: widget.editable and widget.enabled, timeout)

    def to_be_checked(self, *, timeout: Timeout = None) -> None:
        self._expect("to_be_checked()", STATES["checked"], timeout)

    def not_to_be_checked(self, *, timeout: Timeout = None) -> None:
        self._expect("not_to_be_checked()", lambda widget: not widget.checked, timeout)

    def to_be_focused(self, *, timeout: Timeout = None) -> None:
        self._expect("to_be_focused()", lambda widget: widget.focused, timeout)

    def not_to_be_focused(self, *, timeout: Timeout = None) -> None:
        self._expect("not_to_be_focused()", lambda widget: not widget.focused, timeout)

    def to_have_text(self, text: Text, *, timeout: Timeout = None) -> None:
        self._expect(spell_call("to_have_text", text),
                     lambda widget: matches(text, tidy(text_of(widget)), exact=True), timeout,
                     text_of)

    def to_contain_text(self, text: Text, *, timeout: Timeout = None) -> None:
        self._expect(spell_call("to_contain_text", text),
                     lambda widget: contains(text, tidy(text_of(widget))), timeout, text_of)

    def not_to_contain_text(self, text: Text, *, timeout: Timeout = None) -> None:
        self._expect(spell_call("not_to_contain_text", text),
                     lambda widget: not contains(text, tidy(text_of(widget))), timeout, text_of)

    def to_have_value(self, value: Text, *, timeout: Timeout = None) -> None:
        self._expect(spell_call("to_have_value", value),
                     lambda widget: agrees({"value": widget.value}, {"value": value}), timeout,
                     lambda widget: widget.value)


def contains(wanted: Text, text: str) -> bool:
    return bool(wanted.search(text)) if isinstance(wanted, re.Pattern) else wanted in text


def is_showing(item: dict[str, Any]) -> bool:
    return bool(item.get("visible", item.get("showing", item.get("on", True))))


class QueryAssertions(Assertions):
    _subject: Query

    def _expect(self, call: str, holds: Callable[[list[dict[str, Any]]], bool],
                timeout: Timeout) -> None:
        def attempt() -> None:
            found = self._subject.all()
            if not holds(found):
                raise (NotYet(f"{len(found)} match:{list_items(found)}") if found
                       else NotYet("nothing matches", self._subject._list_all))

        self._retry(call, attempt, timeout)

    def to_exist(self, *, timeout: Timeout = None) -> None:
        self._expect("to_exist()", bool, timeout)

    def to_have_count(self, count: int, *, timeout: Timeout = None) -> None:
        self._expect(f"to_have_count({count})", lambda found: len(found) == count, timeout)

    def to_be_visible(self, *, timeout: Timeout = None) -> None:
        self._expect("to_be_visible()", lambda found: any(map(is_showing, found)), timeout)

    def to_be_hidden(self, *, timeout: Timeout = None) -> None:
        self._expect("to_be_hidden()", lambda found: not any(map(is_showing, found)), timeout)

    not_to_be_visible = to_be_hidden

    def to_have(self, *, timeout: Timeout = None, **fields: Any) -> None:
        def attempt() -> None:
            item = self._subject._one()
            if not agrees(item, fields):
                raise NotYet("it has " + ", ".join(f"{key}={spell(item.get(key))}"
                                                   for key in fields))

        self._retry(spell_call("to_have", **fields), attempt, timeout)


class WindowAssertions(QueryAssertions, PictureAssertions):
    _subject: Window


class AppAssertions(Assertions):
    _subject: App

    def to_have_output(self, text: Text, *, timeout: Timeout = None) -> None:
        def attempt() -> None:
            if not contains(text, self._subject.output):
                raise NotYet(self._subject.quote_output())

        self._retry(spell_call("to_have_output", text), attempt, timeout)


class SessionAssertions(PictureAssertions):
    def _expect_lock(self, call: str, locked: bool, timeout: Timeout) -> None:
        def attempt() -> None:
            keyguard = self._stage.control.call("status")["keyguard"]
            if (keyguard != "none") != locked:
                raise NotYet(f"the keyguard is {spell(keyguard)}")

        self._retry(call, attempt, timeout)

    def to_be_locked(self, *, timeout: Timeout = None) -> None:
        self._expect_lock("to_be_locked()", True, timeout)

    def not_to_be_locked(self, *, timeout: Timeout = None) -> None:
        self._expect_lock("not_to_be_locked()", False, timeout)


@overload
def expect(subject: Locator) -> LocatorAssertions: ...
@overload
def expect(subject: Window) -> WindowAssertions: ...
@overload
def expect(subject: Query) -> QueryAssertions: ...
@overload
def expect(subject: App) -> AppAssertions: ...
@overload
def expect(subject: Fanlight) -> SessionAssertions: ...


def expect(subject: Locator | Query | App | Fanlight) -> Assertions:
    for kind, assertions in [(Locator, LocatorAssertions), (Window, WindowAssertions),
                             (Query, QueryAssertions), (App, AppAssertions),
                             (Fanlight, SessionAssertions)]:
        if isinstance(subject, kind):
            return assertions(subject._stage, subject)
    raise TypeError("expect() takes a locator, an app, the fanlight fixture, or one of its "
                    f"windows, toasts and the like; not {type(subject).__name__}")
