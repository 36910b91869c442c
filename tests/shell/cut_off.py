#!/usr/bin/env python3
"""Usage: cut_off.py COUNT, as the [shell] command.

Runs fanlight-shell, passes on its first COUNT writes and all answers, and hangs up as an ending
compositor does. Then prints what the shell said, and its status, on one line.
"""
import os
import select
import socket
import subprocess
import sys


def forward(source: socket.socket, target: socket.socket) -> None:
    """All that waits, since libwayland 1.23 spins for ever on half a message and a hang-up."""
    data, descriptors, _, _ = socket.recv_fds(source, 1 << 16, 28)
    socket.send_fds(target, [data], descriptors)


def main(count: int) -> None:
    compositor = socket.socket(fileno=int(os.environ["WAYLAND_SOCKET"]))
    ours, theirs = socket.socketpair()
    environment = os.environ | {"WAYLAND_SOCKET": str(theirs.fileno())}
    shell = subprocess.Popen("fanlight-shell", env=environment, pass_fds=[theirs.fileno()],
                             stderr=subprocess.PIPE, text=True)
    theirs.close()
    while count > 0:
        if ours in select.select([ours, compositor], [], [])[0]:
            forward(ours, compositor)
            count -= 1
        else:
            forward(compositor, ours)
    ours.close()
    print(f"said {shell.communicate()[1]!r}, exited {shell.returncode}", flush=True)
    while compositor.recv(4096):
        pass


if __name__ == "__main__":
    main(int(sys.argv[1]))
