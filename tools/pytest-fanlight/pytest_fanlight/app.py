"""A program under test."""

import os
import signal
import subprocess
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from .errors import AppCrashed
from .harness import find_program
from .locator import Scope
from .model import Window
from .processes import descends_from, describe_status, wait_for_exit
from .selector import Text
from .stage import NotYet, Stage

__tracebackhide__ = True

Word = str | os.PathLike[str]

ON_X11 = {"GDK_BACKEND": "x11", "QT_QPA_PLATFORM": "xcb", "SDL_VIDEODRIVER": "x11",
          "XDG_SESSION_TYPE": "x11", "MOZ_ENABLE_WAYLAND": "0"}
KEPT_OUTPUT = 1 << 20  # bytes, from the end
QUOTED_LINES = 50
GRACE_SECONDS = 2


def escape_controls(text: str) -> str:
    return "".join(each if each.isprintable() or each in "\n\t" else ascii(each)[1:-1]
                   for each in text)


class App(Scope):
    def __init__(self, stage: Stage, command: Sequence[Word], package: str | None,
                 env: Mapping[str, str], cwd: Word | None, x11: bool) -> None:
        super().__init__(stage, self)
        self.name = Path(command[0]).name
        self._log = stage.harness.folder / f"app-{len(stage.apps)}.log"
        self._end_is_expected = False
        environment = stage.harness.environment | (ON_X11 if x11 else {}) | dict(env)
        if x11:
            del environment["WAYLAND_DISPLAY"]
        if package:
            environment["WAYLAND_DISPLAY"] = stage.harness.environment["WAYLAND_DISPLAY"]
            command = [find_program("fanlightctl", "fanlight"), "launch", "--package", package,
                       "--", *command]
        with self._log.open("wb") as log:
            self.process = subprocess.Popen(
                command, env=environment, cwd=cwd, stdin=subprocess.DEVNULL, stdout=log, stderr=log,
                start_new_session=True)
        stage.apps.append(self)

    def __repr__(self) -> str:
        return self.name

    @property
    def output(self) -> str:
        """What it has written so far, to standard output and error."""
        with self._log.open("rb") as log:
            log.seek(max(self._log.stat().st_size - KEPT_OUTPUT, 0))
            return log.read().decode(errors="replace")

    def quote_output(self) -> str:
        lines = escape_controls("\n".join(self.output.splitlines()[-QUOTED_LINES:]))
        return f"Its output:\n{lines}" if lines else "It has written nothing."

    def owns(self, pid: int) -> bool:
        return descends_from(pid, self.process.pid)

    def has_ended(self) -> bool:
        return self.process.poll() is not None

    def check(self) -> None:
        status = self.process.poll()
        if status and not self._end_is_expected:
            self._end_is_expected = True
            raise AppCrashed(f"{self.name} {describe_status(status)}. {self.quote_output()}")

    def window(self, title: Text | None = None, **fields: Any) -> Window:
        """Among its own, without their captions."""
        def source() -> list[dict[str, Any]]:
            return [each for each in self._stage.control.call("windows")
                    if self.owns(each["pid"] or 0)]

        return Window(self._stage, "window", source, {"title": title, **fields})

    def wait_for_exit(self, *, timeout: float | None = None) -> int:
        """Returns its status, or minus the signal. No end counts as a crash after this."""
        def status() -> int:
            if not self.has_ended():
                raise NotYet("it still runs")
            return self.process.returncode

        self._end_is_expected = True
        with self._stage.step(f"{self}.wait_for_exit()"):
            return self._stage.until(status, timeout)

    def close(self) -> None:
        """Ends it and its process group with SIGTERM, or else with SIGKILL."""
        self._end_is_expected = True
        for number in (signal.SIGTERM, signal.SIGKILL):
            if not self.has_ended():
                with suppress(ProcessLookupError, subprocess.TimeoutExpired):
                    os.killpg(self.process.pid, number)
                    wait_for_exit(self.process, GRACE_SECONDS)


class Shell(Scope):
    """Fanlight's own bar, prompts, toasts and cards."""

    name = "The shell"

    def __init__(self, stage: Stage) -> None:
        super().__init__(stage, self)

    def owns(self, pid: int) -> bool:
        """The compositor makes the shell's connection, so its windows have that one's pid."""
        with suppress(OSError):
            return Path(f"/proc/{pid}/comm").read_text() in ("fanlight-shell\n", "fanlight\n")
        return False

    def has_ended(self) -> bool:
        return False

    def check(self) -> None:
        """The compositor starts it again."""
