"""The record of a test's steps, from which its trace is made."""

import time
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path

from .box import Box
from .control import Control, Json
from .errors import HarnessError, Refused
from .shot import Shot

__tracebackhide__ = True

UNPACKED_PIXELS = 50_000_000  # of the newest pictures; most tests end before any is packed


@dataclass
class Step:
    title: str
    source: str  # the line of the test
    began: float
    seconds: float = 0
    error: str = ""
    before: Shot | None = None
    after: Shot | None = None
    target: Box | None = None
    point: tuple[float, float] | None = None
    windows: list[Json] = field(default_factory=list)
    pictures: dict[str, Path] = field(default_factory=dict)


def find_source() -> str:
    for frame, line in traceback.walk_stack(None):
        if frame.f_globals["__name__"].partition(".")[0] not in (__package__, "contextlib"):
            return f"{Path(frame.f_code.co_filename).name}:{line}"
    return ""


class Record:
    def __init__(self, control: Control, traced: bool) -> None:
        self.steps: list[Step] = []
        self._control, self._traced = control, traced
        self._shots: list[Shot] = []
        self._began = time.monotonic()
        self._open = False

    @property
    def current(self) -> Step:
        return self.steps[-1]

    def shoot(self) -> Shot | None:
        """The first display, if there is a trace to make."""
        with suppress(HarnessError, Refused):
            if self._traced:
                shot = Shot.of_display(self._control, last=self._shots[-1] if self._shots else None)
                if shot not in self._shots:
                    self._shots.append(shot)
                if len(self._shots) > 1 + UNPACKED_PIXELS // (shot.size[0] * shot.size[1]):
                    self._shots.pop(0).pack()
                return self._shots[-1]
        return None

    @contextmanager
    def step(self, title: str) -> Iterator[Step]:
        """A step within another is part of it."""
        if self._open:
            yield self.current
            return
        step = Step(title, find_source(), time.monotonic() - self._began)
        step.before = self._shots[-1] if self._shots else None
        self.steps.append(step)
        self._open = True
        try:
            yield step
        except Exception as error:
            step.error = str(error)
            raise
        finally:
            self._open = False
            step.seconds = time.monotonic() - self._began - step.began
            step.after = self.shoot()
            with suppress(HarnessError):
                step.windows = self._control.call("windows") if self._traced else []
