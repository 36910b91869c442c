"""A QEMU guest, with a shell on its serial port and its devices and screen under QMP."""
import json
import os
import select
import socket
import struct
import subprocess
import time
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

PATIENCE = 240  # seconds; without KVM, on a busy machine
KVM_PATIENCE = 15  # seconds to boot, which is about what emulation takes
WIDTH, HEIGHT = 1280, 800
KEY_NAMES = {" ": "spc", "\n": "ret"}


def until(what: str, condition: Callable[[], object]) -> None:
    """Polls, because QEMU has no event for what its guest draws."""
    deadline = time.monotonic() + PATIENCE
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError(f"gave up waiting until {what}")
        time.sleep(0.3)


class Machine:
    def __init__(self, shares: dict[str, Path], folder: Path, accelerator: str) -> None:
        self.folder = folder
        self.log = open(folder / "serial.log", "wb", buffering=0)
        self.serial, their_serial = socket.socketpair()
        monitor, their_monitor = socket.socketpair()
        command = f"""qemu-system-x86_64 -machine q35,accel={accelerator},i8042=off -m 1G
            -no-reboot -nodefaults -nic none -display none -device VGA,xres={WIDTH},yres={HEIGHT}
            -device virtio-keyboard-pci -device virtio-tablet-pci
            -chardev socket,id=serial,fd={their_serial.fileno()} -serial chardev:serial
            -chardev socket,id=qmp,fd={their_monitor.fileno()} -mon qmp,mode=control""".split()
        command += ["-kernel", f"{folder}/vmlinuz", "-initrd", f"{folder}/initramfs"]
        command += ["-append", "console=ttyS0 quiet panic=-1 mitigations=off no_timer_check"]
        for tag, path in shares.items():
            options = "security_model=none,readonly=on,multidevs=remap"
            command += ["-virtfs", f"local,path={path},mount_tag={tag},{options}"]
        with their_serial, their_monitor:
            self.qemu = subprocess.Popen(
                command, pass_fds=[their_serial.fileno(), their_monitor.fileno()], stderr=self.log
            )
        self.monitor = monitor.makefile("rw")

    def await_boot(self, patience: float) -> None:
        """Stops the machine unless it comes up."""
        try:
            self.read_until("booted\n", patience)
            self.qmp("qmp_capabilities")
        except BaseException:
            self.stop()
            raise

    def stop(self) -> None:
        self.qemu.kill()
        self.qemu.wait()

    def read_until(self, end: str, patience: float = PATIENCE) -> str:
        text, deadline = b"", time.monotonic() + patience
        while not text.endswith(end.encode()):
            if not select.select([self.serial], [], [], max(deadline - time.monotonic(), 0))[0]:
                raise TimeoutError(f"the guest does not answer; see {self.folder}/serial.log")
            byte = self.serial.recv(1)
            if not byte:
                raise EOFError(f"the guest has stopped; see {self.folder}/serial.log")
            self.log.write(byte)
            text += byte
        return text.decode(errors="replace").removesuffix(end)

    def run(self, command: str) -> str:
        """Runs a line in the guest's shell, expects it to succeed, and returns what it printed."""
        self.log.write(f"$ {command}\n".encode())
        self.serial.sendall(f'{{ {command}\n}} </dev/null 2>&1; echo "@$?@done"\n'.encode())
        output, _, status = self.read_until("@done\n").rpartition("@")
        assert status == "0", f"{command} exited with {status}: {output}"
        return output.strip()

    def qmp(self, command: str, **arguments: Any) -> None:
        request = {"execute": command, "arguments": arguments}
        print(json.dumps(request), file=self.monitor, flush=True)
        while "return" not in (answer := json.loads(self.monitor.readline())):
            assert "error" not in answer, answer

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

    def screen(self) -> tuple[int, bytes]:
        """Returns the width, and rows of RGB."""
        file = (self.folder / "screen.ppm").resolve()
        self.qmp("screendump", filename=str(file))
        _, size, _, pixels = file.read_bytes().split(b"\n", 3)
        file.unlink()
        return int(size.split()[0]), pixels

    def pixel(self, x: int, y: int) -> str:
        width, pixels = self.screen()
        return pixels[3 * (y * width + x):][:3].hex()

    def await_pixel(self, x: int, y: int, color: str) -> None:
        until(f"the screen is {color} at {x},{y}", lambda: self.pixel(x, y) == color)

    def save_screen(self, name: str) -> None:
        """Writes a PNG file, which not every QEMU can."""
        width, pixels = self.screen()
        rows = [b"\0" + pixels[at:at + 3 * width] for at in range(0, len(pixels), 3 * width)]
        header = struct.pack(">IIBBBBB", width, len(rows), 8, 2, 0, 0, 0)
        with open(self.folder / f"{name}.png", "wb") as file:
            file.write(b"\x89PNG\r\n\x1a\n")
            for chunk in (b"IHDR" + header, b"IDAT" + zlib.compress(b"".join(rows)), b"IEND"):
                file.write(struct.pack(">I", len(chunk) - 4) + chunk)
                file.write(struct.pack(">I", zlib.crc32(chunk)))


def boot(shares: dict[str, Path], folder: Path) -> Machine:
    """Only trying tells whether KVM works: inside another VM it may open, and then run nothing."""
    if os.access("/dev/kvm", os.R_OK | os.W_OK):
        machine = Machine(shares, folder, "kvm")
        try:
            machine.await_boot(KVM_PATIENCE)
            return machine
        except (EOFError, TimeoutError):
            print("KVM does not run the guest, so QEMU emulates the processor.", flush=True)
    machine = Machine(shares, folder, "tcg")
    machine.await_boot(PATIENCE)
    return machine
