"""Finding widgets and acting on them, with Playwright's words."""

import time
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from . import outline, readiness, roles, selector
from .box import Box
from .bus import method
from .readiness import Target
from .selector import Link, Text, spell_call
from .shot import Shot
from .stage import NotYet, Owner, Stage
from .widget import Widget

if TYPE_CHECKING:
    from PIL.Image import Image

__tracebackhide__ = True

T = TypeVar("T")
Point = tuple[float, float]


class Scope:
    """An app or a part of it, in which to look for widgets."""

    def __init__(self, stage: Stage, owner: Owner, chain: tuple[Link, ...] = ()) -> None:
        self._stage, self._owner, self._chain = stage, owner, chain

    def _then(self, link: Link) -> "Locator":
        return Locator(self._stage, self._owner, (*self._chain, link))

    def get_by_role(self, role: str, *, name: Text | None = None, exact: bool = False,
                    checked: bool | None = None, disabled: bool | None = None,
                    expanded: bool | None = None, pressed: bool | None = None,
                    selected: bool | None = None) -> "Locator":
        return self._then(selector.by_role(role, name, exact, checked=checked, disabled=disabled,
                                           expanded=expanded, pressed=pressed, selected=selected))

    def get_by_text(self, text: Text, *, exact: bool = False) -> "Locator":
        return self._then(selector.by_text(text, exact))

    def get_by_label(self, text: Text, *, exact: bool = False) -> "Locator":
        return self._then(selector.by_label(text, exact))

    def get_by_placeholder(self, text: Text, *, exact: bool = False) -> "Locator":
        return self._then(selector.by_placeholder(text, exact))

    def get_by_test_id(self, test_id: Text) -> "Locator":
        return self._then(selector.by_test_id(test_id))

    def inspect(self) -> str:
        """The program's widgets as they are now, with a locator for each."""
        return outline.outline(self._stage.look(self._owner))


class Locator(Scope):
    """It holds no widget, and looks again each time that it is used."""

    def __repr__(self) -> str:
        return ".".join(link.source for link in self._chain)

    def nth(self, index: int) -> "Locator":
        return self._then(selector.nth(index))

    @property
    def first(self) -> "Locator":
        return self.nth(0)

    @property
    def last(self) -> "Locator":
        return self.nth(-1)

    def filter(self, *, has_text: Text | None = None, has_not_text: Text | None = None,
               has: "Locator | None" = None, has_not: "Locator | None" = None) -> "Locator":
        def holds(widget: Widget, inner: Locator) -> bool:
            return bool(selector.follow(inner._chain, [], lambda each: not each.hidden, widget))

        def passes(widget: Widget) -> bool:
            return ((has_text is None or selector.matches(has_text, widget.text))
                    and (has_not_text is None or not selector.matches(has_not_text, widget.text))
                    and (has is None or holds(widget, has))
                    and (has_not is None or not holds(widget, has_not)))

        source = spell_call("filter", has_text=has_text, has_not_text=has_not_text, has=has,
                            has_not=has_not)
        return self._then(Link(source, lambda found: [*filter(passes, found)], descends=False))

    def _find(self) -> list[Widget]:
        return self._stage.look(self._owner).find(self._chain)

    def _target(self) -> Target:
        return readiness.find_one(self._stage, self._owner, self._chain)

    def _when(self, ready: Callable[[Target], T], timeout: float | None) -> T:
        return self._stage.until(lambda: ready(self._target()), timeout)

    def _read(self, what: str, read: Callable[[Target], T], timeout: float | None) -> T:
        with self._stage.step(f"{self}.{what}()"):
            return self._when(read, timeout)

    def _send(self, command: str, point: Point, **arguments: object) -> None:
        self._stage.control.call(command, x=point[0], y=point[1], **arguments)
        self._stage.pressed_at = time.monotonic()

    def click(self, *, button: str = "left", click_count: int = 1, modifiers: str = "",
              position: Point | None = None, force: bool = False,
              timeout: float | None = None) -> None:
        """`modifiers` are keys to hold meanwhile, such as "Control+Shift"."""
        with self._stage.step(f"{self}.click()"):
            point = self._when(lambda target: readiness.aim(target, position, force), timeout)
            if modifiers:
                self._stage.control.call("input hold", keys=modifiers)
            try:
                self._send("input click", point, button=button, count=click_count)
            finally:
                if modifiers:
                    self._stage.control.call("input release", keys=modifiers)

    def dblclick(self, *, position: Point | None = None, timeout: float | None = None) -> None:
        with self._stage.step(f"{self}.dblclick()"):
            self.click(click_count=2, position=position, timeout=timeout)

    def tap(self, *, position: Point | None = None, force: bool = False,
            timeout: float | None = None) -> None:
        with self._stage.step(f"{self}.tap()"):
            self._send("input tap", self._when(
                lambda target: readiness.aim(target, position, force, hover=False), timeout))

    def hover(self, *, position: Point | None = None, timeout: float | None = None) -> None:
        with self._stage.step(f"{self}.hover()"):
            self._when(lambda target: readiness.aim(target, position, enabled=False), timeout)

    def drag_to(self, other: "Locator", *, timeout: float | None = None) -> None:
        with self._stage.step(f"{self}.drag_to({other})"):
            x, y = other._when(lambda target: readiness.require_in_view(target).centre, timeout)
            start = self._when(lambda target: readiness.aim(target, None), timeout)
            self._send("input drag", start, x2=x, y2=y)

    def scroll_into_view_if_needed(self, *, timeout: float | None = None) -> None:
        self._read("scroll_into_view_if_needed", readiness.require_in_view, timeout)

    def _take_focus(self, target: Target) -> None:
        widget, control = target.widget, self._stage.control
        anchor = target.sight.places.anchor_of(widget)
        assert anchor
        has_keys = anchor.surface.window["focused"] or target.sight.places.is_in_popup(widget)
        if widget.focused and has_keys:
            return
        point = readiness.aim(target, None, hover=False)
        if widget.editable:
            self._send("input click", point)
        elif not has_keys:
            control.call("window", id=anchor.surface.window["id"], action="focus")
        elif not self._stage.bus.ask(widget.address, method("Component", "GrabFocus")):
            control.call("input key", keys="Tab")
        raise NotYet("it does not take the keyboard")

    def focus(self, *, timeout: float | None = None) -> None:
        self._read("focus", self._take_focus, timeout)

    def press(self, keys: str, *, timeout: float | None = None) -> None:
        """Such as "Enter" or "Control+a"; several are parted by spaces."""
        with self._stage.step(f"{self}.{spell_call('press', keys)}"):
            self.focus(timeout=timeout)
            self._stage.control.call("input key", keys=keys)

    def press_sequentially(self, text: str, *, timeout: float | None = None) -> None:
        with self._stage.step(f"{self}.{spell_call('press_sequentially', text)}"):
            self.focus(timeout=timeout)
            self._stage.type(text)

    def fill(self, text: str, *, timeout: float | None = None) -> None:
        """Selects what the field holds, and types over it."""
        def prepare(target: Target) -> None:
            readiness.require_enabled(target)
            if not target.widget.editable:
                raise NotYet(f"it is not editable: {outline.describe(target.sight, target.widget)}")
            self._take_focus(target)

        with self._stage.step(f"{self}.{spell_call('fill', text)}"):
            self._when(prepare, timeout)
            self._stage.control.call("input key", keys="Control+a" if text else "Control+a Delete")
            self._stage.type(text)

    def clear(self, *, timeout: float | None = None) -> None:
        self.fill("", timeout=timeout)

    def set_checked(self, checked: bool, *, timeout: float | None = None) -> None:
        def confirm(target: Target) -> None:
            if target.widget.checked != checked:
                raise NotYet("the click did not change its state")

        def aim(target: Target) -> Point | None:
            return None if target.widget.checked == checked else readiness.aim(target, None)

        with self._stage.step(f"{self}.{'check' if checked else 'uncheck'}()"):
            if point := self._when(aim, timeout):
                self._send("input click", point)
                self._when(confirm, timeout)

    def check(self, *, timeout: float | None = None) -> None:
        self.set_checked(True, timeout=timeout)

    def uncheck(self, *, timeout: float | None = None) -> None:
        self.set_checked(False, timeout=timeout)

    def select_option(self, label: str, *, timeout: float | None = None) -> None:
        """Opens a combo box, and clicks the entry with that text."""
        def choices(widgets: list[Widget]) -> list[Widget]:
            listed = [each for each in widgets if each.is_in_menu or any(
                outer.role in ("combobox", "list") for outer in each.ancestors)]
            return selector.by_text(label, exact=True).narrow(listed)[-1:]

        with self._stage.step(f"{self}.{spell_call('select_option', label)}"):
            self.click(timeout=timeout)
            entry = Link(f"the entry {selector.spell(label)}", choices, role="option", words=label)
            Locator(self._stage, self._owner, (entry,)).click(timeout=timeout)

    def count(self) -> int:
        """This and the next two do not wait; `expect` does."""
        with self._stage.step(f"{self}.count()"):
            return len(self._stage.until(self._find))

    def all(self) -> list["Locator"]:
        return [self.nth(index) for index in range(self.count())]

    def is_visible(self) -> bool:
        return self.count() > 0

    def is_enabled(self, *, timeout: float | None = None) -> bool:
        return self._read("is_enabled", lambda target: target.widget.enabled, timeout)

    def is_checked(self, *, timeout: float | None = None) -> bool:
        return self._read("is_checked", lambda target: target.widget.checked, timeout)

    def inner_text(self, *, timeout: float | None = None) -> str:
        return self._read("inner_text", lambda target: text_of(target.widget), timeout)

    def input_value(self, *, timeout: float | None = None) -> str:
        return self._read("input_value", lambda target: target.widget.value, timeout)

    def bounding_box(self, *, timeout: float | None = None) -> Box:
        box = self._read("bounding_box",
                         lambda target: target.sight.places.box_of(target.widget), timeout)
        assert box
        return box

    def _boxes(self) -> list[Box]:
        sight = self._stage.look(self._owner)
        return [box for each in sight.find(self._chain) if (box := sight.places.view_of(each))]

    def _shoot(self) -> tuple[Shot, Box]:
        target = self._target()
        view = readiness.require_in_view(target)
        display = next(each for each in target.sight.places.screen.displays
                       if Box.from_json(each).contains(*view.centre))
        return Shot.of_display(self._stage.control, display["name"]), view

    def screenshot(self, path: str | Path | None = None, *,
                   timeout: float | None = None) -> "Image":
        with self._stage.step(f"{self}.screenshot()"):
            shot, view = self._stage.until(self._shoot, timeout)
        return shot.save(path, view)


def text_of(widget: Widget) -> str:
    return widget.value if widget.role in roles.FIELDS else widget.text
