"""Windows, toasts, notifications and refusals, found by their fields as widgets are by locators."""

import json
import re
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .box import Box
from .control import Json
from .selector import spell_call
from .shot import Shot
from .stage import NotYet, Stage

if TYPE_CHECKING:
    from PIL.Image import Image

__tracebackhide__ = True

# What tells one item from the next, in a message.
TELLING = ["id", "title", "summary", "body", "text", "package", "type", "hidden_by", "showing",
           "result", "reason", "message"]


def agrees(item: Json, wanted: Json) -> bool:
    """Strings are compared whole, and a pattern is searched for."""
    return all(isinstance(item.get(key), str) and value.search(item[key])
               if isinstance(value, re.Pattern) else item.get(key) == value
               for key, value in wanted.items())


def list_items(items: list[Json]) -> str:
    lines = [json.dumps({key: item[key] for key in TELLING if item.get(key) is not None})
             for item in items[:20]]
    return "".join(f"\n  {line}" for line in lines)


class Query:
    """Some of the compositor's objects. Their fields are those of `fanlightctl --json`."""

    def __init__(self, stage: Stage, name: str, source: Callable[[], list[Json]],
                 wanted: Json) -> None:
        self._stage, self._name, self._source = stage, name, source
        self._wanted = {key: value for key, value in wanted.items() if value is not None}

    def __repr__(self) -> str:
        return spell_call(self._name, **self._wanted)

    def all(self) -> list[Json]:
        """Those that match now."""
        return [item for item in self._source() if agrees(item, self._wanted)]

    def _list_all(self) -> str:
        items = self._source()
        return f". There are:{list_items(items)}" if items else ". There is none at all."

    def _one(self) -> Json:
        found = self.all()
        if not found:
            raise NotYet("nothing matches", self._list_all)
        if len(found) > 1:
            raise NotYet(f"it is not unique, since {len(found)} match:{list_items(found)}")
        return found[0]

    def get(self, *, timeout: float | None = None) -> Json:
        """Waits until just one matches."""
        with self._stage.step(f"{self}.get()"):
            return self._stage.until(self._one, timeout)

    def _act(self, action: str, **arguments: Any) -> None:
        with self._stage.step(f"{self}.{action}()"):
            self._stage.control.call(self._name, id=self.get()["id"], action=action, **arguments)


class Notification(Query):
    def invoke(self, key: str = "default") -> None:
        self._act("invoke", key=key)

    def dismiss(self) -> None:
        self._act("dismiss")


class Window(Query):
    def focus(self) -> None:
        self._act("focus")

    def close(self) -> None:
        self._act("close")

    def minimize(self) -> None:
        self._act("minimize")

    def maximize(self) -> None:
        self._act("maximize")

    def fullscreen(self) -> None:
        self._act("fullscreen")

    def restore(self) -> None:
        self._act("restore")

    def move(self, x: int, y: int) -> None:
        self._act("move", x=x, y=y)

    def resize(self, width: int, height: int) -> None:
        self._act("resize", width=width, height=height)

    def _boxes(self) -> list[Box]:
        return [Box.from_json(each["frame"]) for each in self.all() if each["visible"]]

    def _shoot(self) -> tuple[Shot, Box]:
        window = self._one()
        boxes = [Box.from_json(each["geometry"]) for each in self._stage.control.call("surfaces")
                 if each["window"] == window["id"] and each["kind"] == "window"]
        if not boxes:
            raise NotYet(f"it is hidden: {window['hidden_by']}")
        return Shot(self._stage.control.call("screenshot", window=window["id"]), boxes[0]), boxes[0]

    def screenshot(self, path: str | Path | None = None, *,
                   timeout: float | None = None) -> "Image":
        """Without its caption, and whatever covers it."""
        with self._stage.step(f"{self}.screenshot()"):
            return self._stage.until(self._shoot, timeout)[0].save(path)
