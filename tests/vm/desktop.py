"""What all scenarios do in the guest's session."""
import json
import shlex
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from machine import PATIENCE, Machine, until

BLUE, GREEN, ORANGE, BLACK, CONSOLE = "204060", "30a050", "f2b14c", "000000", "aa0000"
LAPTOP = "LD_PRELOAD=/usr/local/lib/laptop.so"

Step = Callable[[Machine], None]


@dataclass
class Scenario:
    """One boot. The first step starts the session, and each of the others can run without the
    rest."""
    card: str
    init: str
    steps: list[Step]
    renderers: tuple[str, ...] = ("pixman", "gles2")


def ctl(vm: Machine, command: str) -> Any:
    return json.loads(vm.run(f"fanlightctl --json {command}") or "null")


def await_window(vm: Machine, description: str) -> Any:
    return ctl(vm, f"wait window --timeout {PATIENCE} {description}")


def read(vm: Machine, file: str) -> str:
    return vm.run.attempt(f"cat {file} 2>/dev/null")[1]


def read_pixel(vm: Machine, file: str, offset: int) -> str:
    return vm.run.attempt(f"od -An -tx1 -N 3 -j {offset} {file}")[1].replace(" ", "")


def await_success(vm: Machine, command: str) -> None:
    until(f"`{command}` succeeds", lambda: vm.run.attempt(command)[0] == 0)


def await_output(vm: Machine, command: str, output: str) -> None:
    until(f"`{command}` prints {output}", lambda: vm.run.attempt(command)[1] == output)


def await_text(vm: Machine, file: str, text: str) -> None:
    await_success(vm, f"grep -qF -- {shlex.quote(text)} {file}")


def write(vm: Machine, file: str, *lines: str) -> None:
    vm.run(f"mkdir -p {Path(file).parent} && printf '%s\\n' {shlex.join(lines)} >{file}")


def configure(vm: Machine, *lines: str) -> None:
    write(vm, ".config/fanlight/config.ini", *lines)
    vm.run("fanlightctl reload")


def start(vm: Machine, command: str, output: str) -> None:
    """Runs a program until the step ends."""
    vm.run(f': >{output}; setsid {command} &>>{output} & started+=" $!"; disown')


def end_programs(vm: Machine) -> None:
    vm.run.attempt("for pid in $started; do kill -- -$pid; done; started=")


def open_window(vm: Machine, title: str, color: str, options: str = "") -> Any:
    """Its events go to the file of its title."""
    start(vm, f"fanlight-window --title {title} --color {color} {options}", title)
    return await_window(vm, f"--title {title} --visible")


def events(vm: Machine, title: str, kind: str) -> list[Any]:
    lines = read(vm, title).splitlines()
    return [json.loads(line) for line in lines if line.startswith(f'{{"event":"{kind}"')]


def middle(window: Any) -> tuple[int, int]:
    frame = window["frame"]
    return frame["x"] + frame["width"] // 2, frame["y"] + frame["height"] // 2


def await_keys(vm: Machine, title: str) -> None:
    """Keys are lost until libinput has the keyboard, so this presses one until it arrives."""
    before = len(events(vm, title, "key"))

    def a_key_arrives() -> bool:
        vm.press("x")
        return len(events(vm, title, "key")) > before

    until(f"a key reaches {title}", a_key_arrives)
    assert events(vm, title, "key")[-1]["text"] == "x", "a modifier is stuck"


def await_desktop(vm: Machine) -> None:
    await_success(vm, "fanlightctl status")
    await_window(vm, "--type status_bar --visible")


def start_compositor(vm: Machine, variables: str = "") -> None:
    vm.run(f"(. .profile; unset WAYLAND_DISPLAY; {variables} exec fanlight) & compositor=$!")
    await_desktop(vm)


def quit_compositor(vm: Machine) -> None:
    vm.press("meta_l", "shift", "e")
    await_success(vm, "! kill -0 $compositor")
    vm.run("wait $compositor")


def switch_console(vm: Machine, number: int) -> None:
    vm.press("ctrl", "alt", f"f{number}")
    await_output(vm, "cat /sys/class/tty/tty0/active", f"tty{number}")


def log_in(vm: Machine) -> None:
    def await_prompt(prompt: str) -> None:
        until(f"greetd asks for {prompt}", lambda: vm.root("tr -s ' ' </dev/vcs7").endswith(prompt))

    await_prompt("login:")
    vm.type("tester\n")
    await_prompt("Password:")
    vm.type("secret\n")
    await_desktop(vm)


class Device:
    """One that guest/make-device makes, from when the compositor has it to the end of `with`."""

    def __init__(self, vm: Machine, kind: str) -> None:
        self.vm, self.kind = vm, kind

    def __enter__(self) -> "Device":
        self.vm.root(f"exec 3> >(make-device {self.kind} &>/dev/console)")
        self.await_compositor()
        return self

    def __exit__(self, *_: object) -> None:
        self.vm.root("exec 3>&-; wait $!")

    def await_compositor(self) -> None:
        name = f"grep -lx 'Test {self.kind}' /sys/class/input/event*/device/name"
        opened = f"ls -l /proc/$(pidof fanlight)/fd | grep -w \"$({name} | cut -d / -f 5)\""
        until(f"the compositor has opened the {self.kind}",
              lambda: self.vm.root.attempt(f"{name} && {opened}")[0] == 0)
        ctl(self.vm, "status")  # It answers once it has set the device up.

    def report(self, *reports: str) -> None:
        self.vm.root(f"printf '%s\\n' {shlex.join(reports)} >&3")
