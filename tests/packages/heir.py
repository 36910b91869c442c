"""Keeps a connection whose process has ended, and gives that pid to another program.

It runs under a compositor, in a pid namespace that the test has made for the two.
"""
import os
import socket
import struct
import subprocess
import sys
from pathlib import Path

SYNC = struct.pack('=III', 1, 12 << 16, 2)  # wl_display.sync


def run(command: str) -> None:
    subprocess.run(command.split(), check=True)


def birth(pid: int) -> str:
    return Path(f'/proc/{pid}/stat').read_text().rpartition(')')[2].split()[19]


def leave_connected(connection: socket.socket) -> tuple[int, str]:
    """Returns the pid and birth of the process, which kept that pid until it was accepted."""
    pid = os.fork()
    if pid == 0:
        connection.connect(os.path.expandvars('$XDG_RUNTIME_DIR/$WAYLAND_DISPLAY'))
        os._exit(0)
    os.waitid(os.P_PID, pid, os.WEXITED | os.WNOWAIT)
    # Connections are accepted in order, and a process keeps its pid until it is waited for.
    run('fanlightctl launch --package org.example.Later -- true')
    born = birth(pid)
    os.waitpid(pid, 0)
    return pid, born


def inherit(pid: int, born: str, command: str) -> 'subprocess.Popen[bytes]':
    """Starts the command with that pid, in a later tick of the clock that dates births."""
    while True:
        Path('/proc/sys/kernel/ns_last_pid').write_text(str(pid - 1))
        heir = subprocess.Popen(command.split(), stdin=subprocess.PIPE)
        if heir.pid == pid and birth(pid) != born:
            return heir
        heir.kill()
        heir.wait()


def speak(connection: socket.socket) -> None:
    subprocess.run('fanlight-window --type application_overlay'.split(), check=False,
                   env=os.environ | {'WAYLAND_SOCKET': str(connection.fileno())},
                   pass_fds=[connection.fileno()])


def main() -> None:
    with socket.socket(socket.AF_UNIX) as connection:
        if sys.argv[1] == 'speak':
            with inherit(*leave_connected(connection), 'cat'):
                speak(connection)
        else:
            run('gdbus wait --session org.freedesktop.Notifications')
            pid, born = leave_connected(connection)
            # A connection gets its package at its first request.
            connection.sendall(SYNC)
            connection.recv(1)
            inherit(pid, born, 'notify-send hello').wait()
            run('fanlightctl toasts')


main()
