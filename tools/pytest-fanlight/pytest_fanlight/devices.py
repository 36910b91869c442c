"""The seat and the clock, for what no locator covers."""

from datetime import datetime
from typing import Any

from .selector import spell_call
from .stage import Stage

__tracebackhide__ = True


class Device:
    def __init__(self, stage: Stage) -> None:
        self._stage = stage

    def _send(self, command: str, **arguments: Any) -> Any:
        with self._stage.step(spell_call(command, **arguments)):
            return self._stage.control.call(command, **arguments)


class Keyboard(Device):
    """Keys have the names of xkb or of the web: "Control+Shift+t", "Enter", "ArrowDown"."""

    def press(self, keys: str) -> None:
        self._send("input key", keys=keys)

    def type(self, text: str) -> None:
        with self._stage.step(spell_call("type", text)):
            self._stage.type(text)

    def down(self, keys: str) -> None:
        self._send("input hold", keys=keys)

    def up(self, keys: str) -> None:
        self._send("input release", keys=keys)


class Mouse(Device):
    def move(self, x: float, y: float) -> None:
        self._send("input move", x=x, y=y)

    def click(self, x: float, y: float, *, button: str = "left", click_count: int = 1) -> None:
        self._send("input click", x=x, y=y, button=button, count=click_count)

    def drag(self, x: float, y: float, to_x: float, to_y: float) -> None:
        self._send("input drag", x=x, y=y, x2=to_x, y2=to_y)

    def wheel(self, x: float, y: float, clicks: int, *, sideways: bool = False) -> None:
        """Positive is down, or right."""
        self._send("input scroll", x=x, y=y, steps=clicks, sideways=sideways)


class Touchscreen(Device):
    def tap(self, x: float, y: float) -> None:
        self._send("input tap", x=x, y=y)

    def swipe(self, x: float, y: float, to_x: float, to_y: float) -> None:
        self._send("input drag", x=x, y=y, x2=to_x, y2=to_y, touch=True)


class Clock(Device):
    """The compositor's and the shell's. An app's own timers run on."""

    def freeze(self) -> None:
        self._send("clock freeze")

    def advance(self, seconds: float) -> None:
        self._send("clock advance", ms=round(seconds * 1000))

    def set_fixed_time(self, time: datetime | str) -> None:
        """Freezes it at a local time, such as "2030-12-31T23:59"."""
        date = time if isinstance(time, str) else time.strftime("%Y-%m-%dT%H:%M")
        with self._stage.step(spell_call("set_fixed_time", date)):
            self.freeze()
            self._send("clock date", date=date)
