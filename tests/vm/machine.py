"""A QEMU guest, with shells on its serial ports and its devices and screens under QMP."""
import json
import os
import select
import socket
import struct
import subprocess
import time
import zlib
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

PATIENCE = int(os.environ.get("VM_PATIENCE", 180))  # seconds; without KVM, on a busy machine
KVM_PATIENCE = 10  # seconds until the kernel's first word
WIDTH, HEIGHT = 1280, 800
KEY_NAMES = {" ": "spc", "\n": "ret"}

# Only the first outlasts a suspend, and only the second has two connectors and a render node.
VGA = "VGA"
VIRTIO = "virtio-gpu-pci,max_outputs=2"


class GuestLost(Exception):
    """No further step can run."""


def until(what: str, condition: Callable[[], object]) -> None:
    """Polls, because QEMU has no event for what its guest does."""
    deadline = time.monotonic() + PATIENCE
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError(f"gave up waiting until {what}")
        time.sleep(0.3)


class Shell:
    def __init__(self, log: Path) -> None:
        self.port, self.guest_end = socket.socketpair()
        self.log, self.log_path = open(log, "wb", buffering=0), log

    def read_until(self, end: str, patience: float) -> str:
        text, deadline = b"", time.monotonic() + patience
        while not text.endswith(end.encode()):
            if not select.select([self.port], [], [], max(deadline - time.monotonic(), 0))[0]:
                raise GuestLost(f"the guest does not answer; see {self.log_path}")
            more = self.port.recv(4096)
            if not more:
                raise GuestLost(f"the guest has stopped; see {self.log_path}")
            self.log.write(more)
            text += more
        return text.decode(errors="replace").removesuffix(end)

    def begin(self, command: str) -> None:
        self.log.write(f"$ {command}\n".encode())
        self.port.sendall(f'{{ {command}\n}} </dev/null 2>&1; echo "@$?@done"\n'.encode())

    def finish(self) -> tuple[int, str]:
        """Returns the status of the line that was begun, and what it printed."""
        output, _, status = self.read_until("@done\n", 2 * PATIENCE).rpartition("@")
        return int(status), output.strip()

    def attempt(self, command: str) -> tuple[int, str]:
        self.begin(command)
        return self.finish()

    def __call__(self, command: str) -> str:
        """Runs a line that must succeed."""
        status, output = self.attempt(command)
        assert status == 0, f"{command} exited with {status}: {output}"
        return output


@dataclass
class Screen:
    width: int
    height: int
    rgb: bytes

    def pixel(self, x: int, y: int) -> str:
        at = 3 * (y * self.width + x)
        return self.rgb[at:at + 3].hex() if x < self.width else ""

    def save(self, path: Path) -> None:
        """Writes a PNG file, which not every QEMU can."""
        stride = 3 * self.width
        rows = [b"\0" + self.rgb[at:at + stride] for at in range(0, len(self.rgb), stride)]
        header = struct.pack(">IIBBBBB", self.width, self.height, 8, 2, 0, 0, 0)
        with open(path, "wb") as file:
            file.write(b"\x89PNG\r\n\x1a\n")
            for chunk in (b"IHDR" + header, b"IDAT" + zlib.compress(b"".join(rows)), b"IEND"):
                file.write(struct.pack(">I", len(chunk) - 4) + chunk)
                file.write(struct.pack(">I", zlib.crc32(chunk)))


def qemu_command(disks: Path, accelerator: str) -> list[str]:
    return f"""qemu-system-x86_64 -machine q35,accel={accelerator},i8042=off -m 2G -no-reboot
        -nodefaults -nic none -display none -global ICH9-LPC.disable_s3=0""".split() + [
        "-kernel", f"{disks}/vmlinuz"]


def kvm_works(disks: Path) -> bool:
    """Only trying tells: inside another VM it may open, and then run nothing."""
    command = qemu_command(disks, "kvm") + ["-append", "panic=-1"]  # It finds no root, and ends.
    try:
        return subprocess.run(command, capture_output=True, timeout=KVM_PATIENCE).returncode == 0
    except subprocess.TimeoutExpired:
        return False


class Machine:
    """Boots the files in `disks`, and logs to `folder`. Whoever makes one must stop it."""

    def __init__(self, disks: Path, folder: Path, accelerator: str, card: str, init: str) -> None:
        self.folder = folder
        self.root, self.run = Shell(folder / "root.log"), Shell(folder / "user.log")
        monitor, their_monitor = socket.socketpair()
        ends = {"root": self.root.guest_end, "user": self.run.guest_end, "qmp": their_monitor}
        command = qemu_command(disks, accelerator) + ["-initrd", f"{disks}/initramfs"]
        command += ["-append", f"console=ttyS0 quiet panic=-1 mitigations=off no_timer_check "
                               f"init_on_alloc=0 consoleblank=0 -- {init}"]
        for disk in ("debian", "fanlight"):
            command += ["-drive", f"file={disks}/{disk}.img,format=raw,if=virtio,readonly=on"]
        for name, end in ends.items():
            command += ["-chardev", f"socket,id={name},fd={end.fileno()}"]
        command += ["-serial", f"file:{folder}/console.log"]
        command += f"""-serial chardev:root -serial chardev:user -mon qmp,mode=control
            -device {card},id=card,xres={WIDTH},yres={HEIGHT}
            -device virtio-keyboard-pci -device virtio-tablet-pci""".split()
        self.qemu = subprocess.Popen(command, pass_fds=[end.fileno() for end in ends.values()])
        for end in ends.values():
            end.close()
        self.monitor = monitor.makefile("rw")

    def await_boot(self) -> None:
        for shell in (self.root, self.run):
            shell.read_until("booted\n", 2 * PATIENCE)
        self.qmp("qmp_capabilities")

    def stop(self) -> None:
        self.qemu.kill()
        self.qemu.wait()

    def qmp(self, command: str, **arguments: Any) -> Any:
        request = {"execute": command, "arguments": arguments}
        print(json.dumps(request), file=self.monitor, flush=True)
        while "return" not in (answer := json.loads(self.monitor.readline())):
            assert "error" not in answer, answer
        return answer["return"]

    def send(self, kind: str, *events: dict[str, Any]) -> None:
        self.qmp("input-send-event", events=[{"type": kind, "data": data} for data in events])

    def press(self, *keys: str) -> None:
        """Presses and releases in one go, so that a slow guest does not repeat a key."""
        steps = [(key, True) for key in keys] + [(key, False) for key in reversed(keys)]
        self.send("key", *({"down": d, "key": {"type": "qcode", "data": key}} for key, d in steps))

    def type(self, text: str) -> None:
        for letter in text:
            self.press(KEY_NAMES.get(letter, letter))
            time.sleep(0.1)  # The device's queue is short, and drops what does not fit.

    def move(self, x: int, y: int) -> None:
        self.send(
            "abs",
            {"axis": "x", "value": x * 0x8000 // WIDTH},
            {"axis": "y", "value": y * 0x8000 // HEIGHT},
        )

    def button(self, name: str, down: bool) -> None:
        self.send("btn", {"button": name, "down": down})

    def click(self, x: int, y: int) -> None:
        self.move(x, y)
        self.button("left", True)
        self.button("left", False)

    def screen(self, head: int = 0) -> Screen:
        file = (self.folder / "screen.ppm").resolve()
        self.qmp("screendump", filename=str(file), device="card", head=head)
        _, size, _, rgb = file.read_bytes().split(b"\n", 3)
        file.unlink()
        width, height = map(int, size.split())
        return Screen(width, height, rgb)

    def pixel(self, x: int, y: int, head: int = 0) -> str:
        return self.screen(head).pixel(x, y)

    def await_pixel(self, x: int, y: int, color: str, head: int = 0) -> None:
        until(f"screen {head} is {color} at {x},{y}", lambda: self.pixel(x, y, head) == color)
