"""A bare seat from seatd, with no systemd: input devices, consoles and screen power."""
import math
from typing import Any

from desktop import (BLACK, BLUE, CONSOLE, GREEN, ORANGE, Device, Scenario, await_keys,
                     await_output, await_success, await_text, await_window, configure, ctl, events,
                     middle, open_window, quit_compositor, read, start, start_compositor,
                     switch_console, write)
from machine import HEIGHT, VGA, WIDTH, Machine, until

REST = ""  # between two reports, or libinput takes a slide for a jump


def await_presses(vm: Machine, title: str, count: int) -> list[Any]:
    until(f"{title} has {count} presses", lambda: len(events(vm, title, "press")) >= count)
    return events(vm, title, "press")


def is_near(press: Any, x: int, y: int) -> bool:
    return math.dist((press["x"], press["y"]), (x, y)) < 2


def finger(slot: int, x: int, y: int) -> str:
    return (f"ABS_MT_SLOT={slot} ABS_MT_TRACKING_ID={slot + 1} ABS_MT_POSITION_X={x} "
            f"ABS_MT_POSITION_Y={y} BTN_TOUCH=1")


def lift(slot: int) -> str:
    return f"ABS_MT_SLOT={slot} ABS_MT_TRACKING_ID=-1"


def open_bubble(vm: Machine) -> None:
    vm.run("fanlightctl grant org.example.Bubble overlay")
    start(vm, "fanlightctl launch --package org.example.Bubble -- fanlight-window --title bubble "
              "--type application_overlay --flags not_focusable,layout_in_screen,split_touch "
              f"--gravity left,top --x 80 --y 300 --size 80x80 --color {ORANGE} --draggable",
          "bubble")
    vm.await_pixel(90, 310, ORANGE)


def it_starts_with_no_option_and_sets_the_preferred_mode(vm: Machine) -> None:
    start_compositor(vm)
    [display] = ctl(vm, "displays")
    assert (display["width"], display["height"]) == (WIDTH, HEIGHT), display


def a_service_that_dbus_starts_finds_the_desktop(vm: Machine) -> None:
    service = ["[D-BUS Service]", "Name=org.example.Env", "Exec=/bin/sh -c 'cd; env >environment'"]
    write(vm, ".local/share/dbus-1/services/org.example.Env.service", *service)
    bus = "org.freedesktop.DBus"
    vm.run(f"dbus-send --print-reply --dest={bus} / {bus}.ReloadConfig")
    vm.run("dbus-send --print-reply --dest=org.example.Env / org.example.Env.Start &>/dev/null &")
    await_text(vm, "environment", "WAYLAND_DISPLAY=wayland-0")
    environment = read(vm, "environment").splitlines()
    assert "FANLIGHT_SOCKET=/run/user/1000/wayland-0.fanlight" in environment, environment
    assert "DISPLAY=:0" in environment, environment
    assert "XDG_CURRENT_DESKTOP=Fanlight:wlroots" in environment, environment
    assert "XDG_SESSION_TYPE=wayland" in environment, environment


def a_key_starts_a_terminal_which_takes_typing(vm: Machine) -> None:
    write(vm, ".config/foot/foot.ini", "shell=sh -c 'head -n 1 >typed'")
    vm.press("meta_l", "ret")
    await_window(vm, "--title foot --focused")
    vm.type("hello from libinput\n")
    await_text(vm, "typed", "hello from libinput")
    await_window(vm, "--title foot --gone")


def the_floating_button_follows_a_drag_and_leaves_the_keyboard_alone(vm: Machine) -> None:
    open_window(vm, "notes", BLUE)
    open_bubble(vm)
    vm.move(120, 350)
    vm.button("left", True)
    await_presses(vm, "bubble", 1)
    vm.move(400, 400)
    vm.move(840, 500)
    vm.await_pixel(810, 460, ORANGE)
    vm.button("left", False)
    frame = await_window(vm, "--title bubble")["frame"]
    assert (frame["x"], frame["y"]) == (800, 450), frame
    assert vm.pixel(90, 310) == BLUE
    await_keys(vm, "notes")


def a_libinput_setting_applies_without_a_restart(vm: Machine) -> None:
    open_window(vm, "notes", BLUE)
    configure(vm, "[input]", "left_handed = true")
    vm.click(600, 400)
    assert await_presses(vm, "notes", 1)[0]["button"] == "right"


def two_fingers_on_a_touchscreen_reach_two_windows(vm: Machine) -> None:
    open_window(vm, "notes", BLUE, "--flags split_touch")
    open_bubble(vm)
    with Device(vm, "touchscreen") as screen:
        screen.report(finger(0, 100, 425))
        [press] = await_presses(vm, "bubble", 1)
        assert "finger" in press and is_near(press, 128, 340), press
        screen.report(finger(0, 300, 500), finger(0, 500, 675), finger(1, 750, 250))
        vm.await_pixel(640, 540, ORANGE)
        [press] = await_presses(vm, "notes", 1)
        assert is_near(press, 960, 200), press
        screen.report(lift(0), f"{lift(1)} BTN_TOUCH=0")


def a_touchpad_taps_points_and_scrolls(vm: Machine) -> None:
    start(vm, "env WAYLAND_DEBUG=client fanlight-window --title notes", "notes")
    await_window(vm, "--title notes --visible")
    vm.move(400, 400)
    one, two = "BTN_TOOL_FINGER=1", "BTN_TOOL_DOUBLETAP=1"
    up = f"{lift(0)} {lift(1)} BTN_TOUCH=0 BTN_TOOL_FINGER=0 BTN_TOOL_DOUBLETAP=0"
    with Device(vm, "touchpad") as pad:
        pad.report(f"{finger(0, 400, 400)} {one}", up)
        [tap] = await_presses(vm, "notes", 1)
        assert tap["button"] == "left" and is_near(tap, 400, 400), tap
        for y in range(300, 400, 10):
            pad.report(f"{finger(0, 400, y)} {finger(1, 550, y)} {two}", REST)
        pad.report(up)
        await_text(vm, "notes", ".axis(")
        for x in range(300, 400, 10):
            pad.report(f"{finger(0, x, 400)} {one}", REST)
        pad.report("BTN_LEFT=1")
        click = await_presses(vm, "notes", 2)[-1]
        assert click["x"] > 410, click
        pad.report("BTN_LEFT=0", up)


def a_pen_is_a_pointer_or_with_tablet_v2_has_pressure(vm: Machine) -> None:
    def stroke(x: int, y: int) -> list[str]:
        return [f"ABS_X={x} ABS_Y={y} BTN_TOOL_PEN=1", "ABS_PRESSURE=1000 BTN_TOUCH=1",
                "ABS_PRESSURE=0 BTN_TOUCH=0", "BTN_TOOL_PEN=0"]

    open_window(vm, "notes", BLUE)
    with Device(vm, "pen") as pen:
        pen.report(*stroke(250, 750))
        [press] = await_presses(vm, "notes", 1)
        assert press["button"] == "left" and is_near(press, 320, 600), press
        start(vm, "env WAYLAND_DEBUG=client weston-eventdemo --title=canvas", "canvas")
        x, y = middle(await_window(vm, "--title canvas --visible"))
        pen.report(*stroke(1000 * x // WIDTH, 1000 * y // HEIGHT))
        for event in ("pressure.6", "down", "up", "proximity_out"):
            await_success(vm, f"grep -q 'zwp_tablet_tool_v2.*{event}' canvas")


def it_gives_way_to_another_console_and_comes_back_with_no_key_stuck(vm: Machine) -> None:
    before = open_window(vm, "notes", GREEN, "--size 400x300 --gravity right,bottom")
    vm.await_pixel(*middle(before), GREEN)
    switch_console(vm, 2)
    vm.await_pixel(*middle(before), CONSOLE)
    await_window(vm, "--title notes")
    switch_console(vm, 1)
    vm.await_pixel(*middle(before), GREEN)
    assert await_window(vm, "--title notes --focused")["frame"] == before["frame"]
    await_keys(vm, "notes")


def the_screen_goes_off_when_idle_and_a_key_wakes_it(vm: Machine) -> None:
    open_window(vm, "notes", BLUE)
    configure(vm, "[idle]", "screen_off = 1")
    await_output(vm, "cat /sys/class/drm/card0-*/dpms", "Off")
    vm.await_pixel(810, 460, BLACK)
    configure(vm, "")
    vm.press("shift")
    vm.await_pixel(810, 460, BLUE)
    await_keys(vm, "notes")


def quitting_gives_the_console_back(vm: Machine) -> None:
    quit_compositor(vm)
    vm.await_pixel(810, 460, BLACK)


SCENARIO = Scenario(VGA, "seatd", [
    it_starts_with_no_option_and_sets_the_preferred_mode,
    a_service_that_dbus_starts_finds_the_desktop,
    a_key_starts_a_terminal_which_takes_typing,
    the_floating_button_follows_a_drag_and_leaves_the_keyboard_alone,
    a_libinput_setting_applies_without_a_restart,
    two_fingers_on_a_touchscreen_reach_two_windows,
    a_touchpad_taps_points_and_scrolls,
    a_pen_is_a_pointer_or_with_tablet_v2_has_pressure,
    it_gives_way_to_another_console_and_comes_back_with_no_key_stuck,
    the_screen_goes_off_when_idle_and_a_key_wakes_it,
    quitting_gives_the_console_back,
])
