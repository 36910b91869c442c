"""Finding and ending processes."""

import os
import select
import signal
import subprocess
from contextlib import suppress
from pathlib import Path


def wait_for_exit(process: "subprocess.Popen[bytes]", seconds: float) -> int:
    """As process.wait(), which with a time-out would poll."""
    if process.returncode is None:
        with open(os.pidfd_open(process.pid), "rb") as ended:
            select.select([ended], [], [], seconds)
    return process.wait(0)


def descends_from(pid: int, ancestor: int) -> bool:
    """A process that has lost its parent still counts if it is in the ancestor's session."""
    with suppress(OSError):
        while pid > 1:
            if os.getsid(pid) == ancestor:
                return True
            pid = int(Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[1])
    return False


def kill_all_with(variable: str) -> None:
    """Kills the processes that started with this NAME=VALUE, and waits until they have gone."""
    wanted = b"\0" + os.fsencode(variable) + b"\0"
    for pid in map(int, filter(str.isdigit, os.listdir("/proc"))):
        with suppress(OSError), open(os.pidfd_open(pid), "rb") as process:
            if wanted in b"\0" + Path(f"/proc/{pid}/environ").read_bytes():
                signal.pidfd_send_signal(process.fileno(), signal.SIGKILL)
                select.select([process], [], [], 5)


def describe_status(status: int) -> str:
    if status >= 0:
        return f"exited with status {status}"
    with suppress(ValueError):
        return f"was killed by {signal.Signals(-status).name}"
    return f"was killed by signal {-status}"
