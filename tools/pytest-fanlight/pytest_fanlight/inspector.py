"""Prints the widgets of a running app, with a locator for each."""

import argparse
import os
import sys
from contextlib import suppress
from pathlib import Path

from .bus import Bus, Unanswered
from .control import Control
from .errors import HarnessError, Refused
from .outline import outline
from .processes import descends_from
from .session import Fanlight
from .sight import Sight
from .stage import NotYet

PATIENCE_SECONDS = 30
QUIET_SECONDS = 0.5
MOST_LOOKS = 10


def inspect_new(command: list[str], x11: bool, everything: bool) -> str:
    """Waits until it has widgets, and for a moment until their number has stopped changing."""
    with Fanlight() as session:
        app, stage = session.launch(command, x11=x11), session._stage

        def look() -> Sight:
            sight = stage.look(app)
            if sight.shown:
                return sight
            if app.has_ended():
                raise HarnessError(f"{app.name} has exited. {app.quote_output()}")
            raise NotYet("it shows no widgets")

        with stage.step(f"Waiting for {app.name}"):
            sight = stage.until(look, PATIENCE_SECONDS)
            for _ in range(MOST_LOOKS):
                stage.rest(QUIET_SECONDS)
                before, sight = sight, stage.until(look)
                if len(before.shown) == len(sight.shown):
                    break
        return outline(sight, everything)


def inspect_running(which: str | None, everything: bool) -> str:
    run = os.environ.get("XDG_RUNTIME_DIR", "")
    path = os.environ.get("FANLIGHT_SOCKET") or os.path.join(
        run, os.environ.get("WAYLAND_DISPLAY", "wayland-0") + ".fanlight")
    try:
        control = Control(path)
    except OSError as error:
        raise HarnessError(f"There is no Fanlight at {path}: {error.strerror}. "
                           "To start the app in one, put its command after --.") from None
    windows = control.call("windows")

    def owns(pid: int) -> bool:
        own = [each for each in windows if each["pid"] == pid]
        if which is None:
            return any(each["activity"] for each in own)
        if which.isdigit():
            return pid == int(which) or descends_from(pid, int(which))
        names = [each[key] for each in own for key in ("title", "app_id", "package")]
        with suppress(OSError):
            names.append(Path(f"/proc/{pid}/comm").read_text())
        return any(which.casefold() in name.casefold() for name in names)

    bus = Bus(os.environ.get("DBUS_SESSION_BUS_ADDRESS", f"unix:path={run}/bus"))
    if not (found := outline(Sight(bus, control, owns), everything)):
        raise HarnessError(f"{'Nothing like ' + repr(which) if which else 'No app'} shows widgets. "
                           "An app has to start with accessibility on.")
    return found


def main() -> int:
    words = sys.argv[1:]
    own = words.index("--") if "--" in words else len(words)
    parser = argparse.ArgumentParser(
        prog="fanlight-inspect", description=__doc__,
        usage="%(prog)s [--all] [APP]\n       %(prog)s [--all] [--x11] -- COMMAND...",
        epilog="With a command, it starts that in a headless Fanlight of its own.")
    parser.add_argument("app", nargs="?", metavar="APP",
                        help="a process id, or part of a title, app id, package or program's name")
    parser.add_argument("--all", action="store_true", help="also list what only holds others")
    parser.add_argument("--x11", action="store_true", help="start the command on X11")
    arguments, command = parser.parse_args(words[:own]), words[own + 1:]
    if command and arguments.app:
        parser.error("name an app or give a command, not both")
    try:
        print(inspect_new(command, arguments.x11, arguments.all) if command
              else inspect_running(arguments.app, arguments.all))
    except Unanswered:
        sys.exit("fanlight-inspect: the app does not answer")
    except BrokenPipeError:
        os._exit(0)
    except (AssertionError, HarnessError, Refused, OSError) as error:
        sys.exit(f"fanlight-inspect: {error}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
