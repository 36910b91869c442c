"""What all objects of one test share: the connections, the waiting and the record of steps."""

import select
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple, Protocol, TypeVar

from .bus import Bus, Unanswered
from .control import Control
from .errors import TimedOut
from .harness import Harness, Options
from .sight import Sight
from .steps import Record, Step

__tracebackhide__ = True

T = TypeVar("T")

# Between looks, unless the compositor has news sooner. No toolkit announces all of its changes.
PAUSES = [0.005, 0.01, 0.02, 0.03, 0.05]
TYPING_KEYS = 47


class NotYet(Exception):
    """Why an attempt has failed. `more` finds what else to say if it was the last."""

    def __init__(self, reason: str, more: Callable[[], str] = str) -> None:
        super().__init__(reason)
        self.more = more


class Aim(NamedTuple):
    """Where the last action was."""

    window: int | None
    point: tuple[float, float]


class Owner(Protocol):
    """A program that has widgets."""

    name: str

    def owns(self, pid: int) -> bool: ...

    def check(self) -> None:
        """Fails if it has crashed."""

    def has_ended(self) -> bool: ...


@dataclass(frozen=True)
class Album:
    """Where a test's pictures are kept."""

    baselines: Path = Path("screenshots")
    results: Path = Path("test-results")
    update: bool = False


class Stage:
    def __init__(self, options: Options, album: Album, traced: bool) -> None:
        self.timeout = options.timeout
        self.album = album
        self.apps: list[Owner] = []
        self.aimed = Aim(None, (0, 0))
        self.pressed_at = 0.0
        self.harness = Harness(options)
        try:
            self.control = Control(self.harness.environment["FANLIGHT_SOCKET"])
        except BaseException:
            self.harness.stop()
            raise
        self.record = Record(self.control, traced)

    def close(self) -> None:
        self.control.close()
        if "bus" in vars(self):
            self.bus.close()
        self.harness.stop()

    @cached_property
    def bus(self) -> Bus:
        return Bus(self.harness.environment["DBUS_SESSION_BUS_ADDRESS"])

    def look(self, owner: Owner, whole: bool = False) -> Sight:
        return Sight(self.bus, self.control, owner.owns, whole)

    def check(self) -> None:
        for app in self.apps:
            app.check()

    @contextmanager
    def step(self, title: str) -> Iterator[Step]:
        with self.record.step(title) as step:
            self.check()
            yield step

    def type(self, text: str) -> None:
        """In pieces that fit on the keys which usually type, whatever the script."""
        for start in range(0, len(text), TYPING_KEYS):
            self.control.call("input type", text=text[start:start + TYPING_KEYS])

    def pause(self, seconds: float) -> None:
        select.select([self.control], [], [], max(seconds, 0))
        self.control.take_events()

    def rest(self, seconds: float) -> None:
        """Lets time pass between two looks that are to show that nothing moves."""
        end = time.monotonic() + seconds
        while (left := end - time.monotonic()) > 0:
            self.pause(left)

    def until(self, attempt: Callable[[], T], timeout: float | None = None) -> T:
        """Tries again for as long as `attempt` raises NotYet. It is part of the current step."""
        seconds = self.timeout if timeout is None else timeout
        deadline = time.monotonic() + seconds
        pauses = iter(PAUSES)
        while True:
            try:
                return attempt()
            except NotYet as error:
                obstacle = error
            except Unanswered:
                obstacle = NotYet("the app does not answer")
            self.check()
            if time.monotonic() >= deadline:
                break
            self.pause(next(pauses, PAUSES[-1]))
        try:
            more = obstacle.more()
        except Unanswered:
            more = ""
        raise TimedOut(f"{self.record.current.title} timed out after {seconds:g} s: "
                       f"{obstacle}{more}")
