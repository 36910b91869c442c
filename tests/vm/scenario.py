#!/usr/bin/env python3
"""Usage: scenario.py ROOT PACKAGE_TREE FOLDER

One session on DRM and libinput, step by step. FOLDER has the boot files and gets the screenshots.
"""
import json
import shlex
import sys
from pathlib import Path
from typing import Any

from machine import HEIGHT, PATIENCE, WIDTH, Machine, boot, until

BUBBLE, TERMINAL, CONSOLE, BLACK = "f2b14c", "204060", "aa0000", "000000"


def ctl(vm: Machine, command: str) -> Any:
    return json.loads(vm.run(f"fanlightctl --json {command}"))


def await_window(vm: Machine, description: str) -> Any:
    return ctl(vm, f"wait window --timeout {PATIENCE - 10} {description}")


def await_text(vm: Machine, file: str, text: str) -> None:
    until(f"{file} has {text}", lambda: text in vm.run(f"cat {file} 2>/dev/null; true"))


def write(vm: Machine, file: str, *lines: str) -> None:
    vm.run(f"mkdir -p {Path(file).parent} && printf '%s\\n' {shlex.join(lines)} >{file}")


def configure(vm: Machine, *lines: str) -> None:
    write(vm, ".config/fanlight/config.ini", *lines)
    vm.run("fanlightctl reload")


def type_into_terminal(vm: Machine, text: str) -> None:
    vm.type(text + "\n")
    await_text(vm, "typed", text)


def it_starts_with_no_option_and_sets_the_preferred_mode(vm: Machine) -> None:
    vm.run("fanlight >log 2>&1 & compositor=$!")
    await_text(vm, "log", "ready on")
    vm.run("export WAYLAND_DISPLAY=wayland-0")
    [display] = ctl(vm, "displays")
    assert (display["width"], display["height"]) == (WIDTH, HEIGHT), display
    await_window(vm, "--type status_bar --visible")


def a_service_that_dbus_starts_finds_the_desktop(vm: Machine) -> None:
    service = ["[D-BUS Service]", "Name=org.example.Env", "Exec=/bin/sh -c 'cd; env >environment'"]
    write(vm, ".local/share/dbus-1/services/org.example.Env.service", *service)
    bus = "org.freedesktop.DBus"
    vm.run(f"dbus-send --print-reply --dest={bus} / {bus}.ReloadConfig")
    vm.run("dbus-send --print-reply --dest=org.example.Env / org.example.Env.Start &>/dev/null &")
    await_text(vm, "environment", "WAYLAND_DISPLAY=wayland-0")
    environment = vm.run("cat environment").splitlines()
    assert "FANLIGHT_SOCKET=/run/user/wayland-0.fanlight" in environment, environment
    assert "DISPLAY=:0" in environment, environment
    assert "XDG_CURRENT_DESKTOP=Fanlight:wlroots" in environment, environment
    assert "XDG_SESSION_TYPE=wayland" in environment, environment


def a_key_starts_a_terminal_which_takes_typing(vm: Machine) -> None:
    foot = ["shell=sh -c 'cat >typed'", "font=monospace:size=20", "[colors]"]
    write(vm, ".config/foot/foot.ini", *foot, f"background={TERMINAL}")
    vm.press("meta_l", "ret")
    await_window(vm, "--title foot --focused")
    vm.await_pixel(WIDTH // 2, HEIGHT // 2 + 100, TERMINAL)
    type_into_terminal(vm, "hello from libinput")


def the_floating_button_follows_a_drag_and_leaves_the_keyboard_alone(vm: Machine) -> None:
    vm.run("fanlightctl grant org.example.Bubble overlay")
    vm.run(
        "fanlightctl launch --package org.example.Bubble -- fanlight-window --title Bubble "
        "--type application_overlay --flags not_focusable,layout_in_screen --gravity left,top "
        f"--x 80 --y 300 --size 80x80 --color {BUBBLE} --draggable >bubble &"
    )
    vm.await_pixel(90, 310, BUBBLE)
    vm.move(120, 350)
    vm.button("left", True)
    await_text(vm, "bubble", '"press"')
    vm.move(400, 400)
    vm.move(840, 500)
    vm.await_pixel(810, 460, BUBBLE)
    vm.button("left", False)
    frame = await_window(vm, "--title Bubble")["frame"]
    assert (frame["x"], frame["y"]) == (800, 450), frame
    assert vm.pixel(90, 310) != BUBBLE
    type_into_terminal(vm, "still here")


def a_libinput_setting_applies_without_a_restart(vm: Machine) -> None:
    configure(vm, "[input]", "left_handed = true")
    vm.button("left", True)
    vm.button("left", False)
    await_text(vm, "bubble", '"button":"right"')


def it_gives_way_to_another_console(vm: Machine) -> None:
    vm.press("ctrl", "alt", "f2")
    vm.await_pixel(810, 460, CONSOLE)
    await_window(vm, "--title Bubble")


def it_comes_back_with_no_key_stuck(vm: Machine) -> None:
    vm.press("ctrl", "alt", "f1")
    vm.await_pixel(810, 460, BUBBLE)

    def a_key_arrives() -> bool:
        vm.type("x\n")
        return "x" in vm.run("cat typed")

    until("libinput has the keyboard again", a_key_arrives)
    type_into_terminal(vm, "back again")


def the_screen_goes_off_when_idle(vm: Machine) -> None:
    configure(vm, "[idle]", "screen_off = 1")
    until("the monitor is off", lambda: vm.run("cat /sys/class/drm/card0-*/dpms") == "Off")
    vm.await_pixel(810, 460, BLACK)


def a_key_wakes_it(vm: Machine) -> None:
    configure(vm, "")
    vm.press("shift")
    vm.await_pixel(810, 460, BUBBLE)
    type_into_terminal(vm, "awake")


def quitting_gives_the_console_back(vm: Machine) -> None:
    vm.press("meta_l", "shift", "e")
    vm.run("wait $compositor")
    vm.await_pixel(810, 460, BLACK)


STEPS = [
    it_starts_with_no_option_and_sets_the_preferred_mode,
    a_service_that_dbus_starts_finds_the_desktop,
    a_key_starts_a_terminal_which_takes_typing,
    the_floating_button_follows_a_drag_and_leaves_the_keyboard_alone,
    a_libinput_setting_applies_without_a_restart,
    it_gives_way_to_another_console,
    it_comes_back_with_no_key_stuck,
    the_screen_goes_off_when_idle,
    a_key_wakes_it,
    quitting_gives_the_console_back,
]


def main(root: Path, package: Path, folder: Path) -> None:
    vm = boot({"root": root, "package": package, "tests": Path(__file__).parent}, folder)
    try:
        try:
            for number, step in enumerate(STEPS, 1):
                print(step.__name__.replace("_", " "), flush=True)
                try:
                    step(vm)
                finally:
                    vm.save_screen(f"{number:02}-{step.__name__}")
        finally:
            (folder / "fanlight.log").write_text(vm.run("cat log") + "\n")
    finally:
        vm.stop()
    print(f"All {len(STEPS)} steps passed. The screenshots and logs are in {folder}")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
