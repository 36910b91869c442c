"""One test's compositor, and all that the test can do with it."""

import os
import shlex
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .app import App, Shell, Word
from .box import Box
from .control import Json
from .devices import Clock, Device, Keyboard, Mouse, Touchscreen
from .harness import Options
from .model import Notification, Query, Window
from .selector import Text, spell_call
from .shot import Shot
from .stage import Album, Stage

if TYPE_CHECKING:
    from PIL.Image import Image

__tracebackhide__ = True

REFUSALS = ("window_rejected", "toast_refused")


class Fanlight(Device):
    """What the `fanlight` fixture gives. Outside pytest, use it in a `with` statement."""

    def __init__(self, options: Options = Options(), album: Album = Album(),
                 traced: bool = False) -> None:
        super().__init__(Stage(options, album, traced))
        self.apps: list[App] = []
        self.home: Path = self._stage.harness.home
        self.env: dict[str, str] = self._stage.harness.environment
        self.shell = Shell(self._stage)
        self.keyboard = Keyboard(self._stage)
        self.mouse = Mouse(self._stage)
        self.touchscreen = Touchscreen(self._stage)
        self.clock = Clock(self._stage)

    def __repr__(self) -> str:
        return "fanlight"

    def __enter__(self) -> "Fanlight":
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def close(self) -> None:
        try:
            for app in self.apps:
                app.close()
        finally:
            self._stage.close()

    def launch(self, command: Sequence[Word] | str, *, package: str | None = None,
               env: Mapping[str, str] | None = None, cwd: Word | None = None,
               x11: bool = False) -> App:
        """Does not wait: locators do. With `package`, the app connects under that name."""
        words = (shlex.split(command) if isinstance(command, str)
                 else [os.fspath(word) for word in command])
        if not words:
            raise ValueError("launch() needs a command")
        with self._stage.step(spell_call("launch", shlex.join(words))):
            self.apps.append(App(self._stage, words, package, env or {}, cwd, x11))
        return self.apps[-1]

    def command(self, name: str, /, **arguments: Any) -> Any:
        """Any command of the control socket."""
        return self._send(name, **arguments)

    def _list(self, command: str) -> list[Json]:
        items: list[Json] = self._stage.control.call(command)
        return items

    def window(self, title: Text | None = None, **fields: Any) -> Window:
        return Window(self._stage, "window", lambda: self._list("windows"),
                      {"title": title, **fields})

    def toast(self, text: Text | None = None, **fields: Any) -> Query:
        """Among those in the queue. The one that shows is visible."""
        return Query(self._stage, "toast", lambda: self._list("toasts"), {"text": text, **fields})

    def notification(self, summary: Text | None = None, **fields: Any) -> Notification:
        return Notification(self._stage, "notification", lambda: self._list("notifications"),
                            {"summary": summary, **fields})

    def display(self, name: Text | None = None, **fields: Any) -> Query:
        return Query(self._stage, "display", lambda: self._list("displays"),
                     {"name": name, **fields})

    def _heard(self) -> list[Json]:
        self._stage.control.take_events()
        return self._stage.control.events

    def event(self, event: Text | None = None, **fields: Any) -> Query:
        """Among all since the session began."""
        return Query(self._stage, "event", self._heard, {"event": event, **fields})

    def refusal(self, **fields: Any) -> Query:
        """Of a window, a toast or a notification, since the session began."""
        return Query(self._stage, "refusal",
                     lambda: [each for each in self._heard() if each["event"] in REFUSALS], fields)

    def permissions(self, package: str) -> Query:
        """One item, whose fields are the permissions: "granted", "denied" or "ask"."""
        return Query(self._stage, "permissions",
                     lambda: [{"package": each["package"], **each["permissions"]}
                              for each in self._list("permissions")], {"package": package})

    def grant(self, package: str, permission: str) -> None:
        self._send("grant", package=package, permission=permission)

    def revoke(self, package: str, permission: str) -> None:
        self._send("revoke", package=package, permission=permission)

    def lock(self) -> None:
        self._send("lock")

    def add_display(self, width: int, height: int, *, scale: float = 1,
                    name: str | None = None) -> str:
        """The size is in logical pixels. Returns the name."""
        added = self._send("display add", width=round(width * scale), height=round(height * scale),
                           scale=scale, name=name)
        return str(added["name"])

    def remove_display(self, name: str) -> None:
        self._send("display remove", name=name)

    def _shoot(self) -> tuple[Shot, Box]:
        shot = Shot.of_display(self._stage.control)
        return shot, shot.area

    def screenshot(self, path: str | Path | None = None, *, display: str | None = None) -> "Image":
        with self._stage.step("screenshot()"):
            return Shot.of_display(self._stage.control, display).save(path)
