"""The processes and folders of one session: a compositor, two buses and a home."""

import os
import select
import shutil
import subprocess
import tempfile
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from .errors import HarnessError
from .processes import kill_all_with, wait_for_exit

START_SECONDS = 60
STOP_SECONDS = 10
LAUNCHER_FOLDERS = "/usr/libexec:/usr/lib/at-spi2-core:/usr/lib"

# These would lead an app to the user's own session, or make it look different on each machine.
FOREIGN = ("AT_SPI_", "DBUS_", "DESKTOP_", "DISPLAY", "FANLIGHT_SOCKET", "GDK_", "GTK_", "MOZ_",
           "NO_AT_BRIDGE", "QT_QPA_", "QT_SCALE_", "QT_STYLE_", "SESSION_MANAGER", "WAYLAND_",
           "XAUTHORITY", "XDG_CACHE_", "XDG_CONFIG_HOME", "XDG_CURRENT_", "XDG_DATA_HOME",
           "XDG_SESSION_", "XDG_STATE_")

VARIABLES = {
    "XDG_SESSION_TYPE": "wayland",
    "ACCESSIBILITY_ENABLED": "1",  # Chromium
    "GNOME_ACCESSIBILITY": "1",  # Firefox
    "QT_LINUX_ACCESSIBILITY_ALWAYS_ON": "1",
    "GSETTINGS_BACKEND": "keyfile",
}

# Toolkits neither animate nor blink, so that pictures can be compared.
GTK_SETTINGS = "[Settings]\ngtk-enable-animations=false\ngtk-cursor-blink=false\n"
HOME_FILES = {
    ".config/glib-2.0/settings/keyfile": "[org/gnome/desktop/interface]\nenable-animations=false\n"
                                         "cursor-blink=false\ntoolkit-accessibility=true\n",
    ".config/gtk-3.0/settings.ini": GTK_SETTINGS,
    ".config/gtk-4.0/settings.ini": GTK_SETTINGS,
}

BUS_CONFIG = """<busconfig><type>session</type><listen>unix:dir={run}</listen>{services}
<policy context="default"><allow send_destination="*" eavesdrop="true"/>
<allow eavesdrop="true"/><allow own="*"/></policy></busconfig>"""

REPORTED = ["WAYLAND_DISPLAY", "DISPLAY", "FANLIGHT_SOCKET", "DBUS_SESSION_BUS_ADDRESS"]
# The compositor's command. It lasts as long as our end of its input, however we end.
REPORT = "echo " + ",,".join(f'"${name}"' for name in REPORTED) + ' >"$0"; exec cat'


@dataclass(frozen=True)
class Options:
    """How a session starts. `size` is in logical pixels."""

    size: tuple[int, int] = (1280, 720)
    scale: float = 1
    config: str = ""
    shell: bool = True
    services: bool = False  # whether the session bus starts the machine's, such as portals
    timeout: float = 10


def find_program(name: str, package: str, path: str | None = None) -> str:
    found = shutil.which(name, path=path)
    if not found:
        raise HarnessError(f"{name} is not {'in ' + path if path else 'on the PATH'}. "
                           f"In Debian, it comes with {package}.")
    return found


class Harness:
    """It starts when it is made."""

    def __init__(self, options: Options) -> None:
        # Not under TMPDIR, which may be too long a start for a socket's path.
        self.folder = Path(tempfile.mkdtemp(prefix="fanlight-", dir="/tmp"))
        self.home = self.folder / "home"
        self.log = self.folder / "compositor.log"
        self._process: subprocess.Popen[bytes] | None = None
        try:
            self.environment = self._furnish(options)
            self._start(options)
        except BaseException:
            self.stop()
            raise

    def _furnish(self, options: Options) -> dict[str, str]:
        launcher = find_program("at-spi-bus-launcher", "at-spi2-core", LAUNCHER_FOLDERS)
        run, services = self.folder / "run", self.home / ".local/share/dbus-1/services"
        folders = f"<servicedir>{services}</servicedir>"
        files = {self.home / name: text for name, text in HOME_FILES.items()} | {
            services / "org.a11y.Bus.service": f"[D-BUS Service]\nName=org.a11y.Bus\n"
                                               f"Exec={launcher}\n",
            self.folder / "bus.conf": BUS_CONFIG.format(
                run=run, services=folders + "<standard_session_servicedirs/>" * options.services),
            # Ours comes last, so that the lines in an error's message are the test's.
            self.folder / "config.ini": f"{options.config}\n" + (
                f"[output *]\nscale = {options.scale}\n" if options.scale != 1 else ""),
        }
        for path, text in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text)
        run.mkdir(mode=0o700)
        (self.folder / "tmp").mkdir()
        inherited = {name: value for name, value in os.environ.items()
                     if not name.startswith(FOREIGN)}
        # GTK 4 would otherwise draw through a software OpenGL, which is slow to start.
        return {"GSK_RENDERER": "cairo"} | inherited | VARIABLES | {
            "HOME": str(self.home), "XDG_RUNTIME_DIR": str(run), "TMPDIR": str(self.folder / "tmp")}

    def _start(self, options: Options) -> None:
        width, height = (round(side * options.scale) for side in options.size)
        command = [
            find_program("dbus-run-session", "dbus-daemon"),
            f"--config-file={self.folder}/bus.conf", "--",
            find_program("fanlight", "fanlight"), "--backend", "headless", "--harness",
            "--size", f"{width}x{height}", "--config", f"{self.folder}/config.ini",
            *([] if options.shell else ["--no-shell"]),
            "--", "sh", "-c", REPORT, str(self.folder / "report"),
        ]
        os.mkfifo(self.folder / "report")
        with self.log.open("wb") as log, open(self.folder / "report", "r+b", buffering=0) as report:
            self._process = subprocess.Popen(command, env=self.environment, stdin=subprocess.PIPE,
                                             stdout=log, stderr=log, start_new_session=True)
            with open(os.pidfd_open(self._process.pid), "rb") as ended:
                ready = select.select([report, ended], [], [], START_SECONDS)[0]
            if report not in ready:
                raise HarnessError(f"The compositor did not start:\n{self.read_log()}")
            values = report.read(4096).decode().strip().split(",,")
        self.environment |= {name: value for name, value in zip(REPORTED, values) if value}

    def read_log(self) -> str:
        return self.log.read_text(errors="replace")

    def stop(self) -> None:
        """Ends every process of the session, and deletes its files."""
        if self._process and self._process.stdin:
            self._process.stdin.close()
            with suppress(subprocess.TimeoutExpired):
                wait_for_exit(self._process, STOP_SECONDS)
        # What has left its parent and its group still carries the session's environment.
        kill_all_with(f"XDG_RUNTIME_DIR={self.folder}/run")
        if self._process:
            self._process.wait()
        shutil.rmtree(self.folder, ignore_errors=True)
