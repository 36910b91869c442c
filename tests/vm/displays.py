"""A laptop's panel and a monitor. laptop.c supplies the panel's name and the gamma tables."""
from typing import Any

from desktop import (BLUE, GREEN, LAPTOP, Device, Scenario, await_keys, await_output, await_success,
                     await_window, configure, ctl, middle, open_window, quit_compositor, read,
                     start, start_compositor, switch_console)
from machine import HEIGHT, VIRTIO, WIDTH, Machine, until

PANEL, MONITOR = "eDP-1", "Virtual-2"


def plug(vm: Machine, plugged: bool) -> None:
    """QEMU has no command for it, so the kernel is told what to find on the connector."""
    vm.root(f"echo {'on' if plugged else 'off'} >/sys/class/drm/card0-Virtual-2/status; "
            "udevadm trigger --settle --action change /sys/class/drm/card0")


def await_displays(vm: Machine, *names: str) -> Any:
    until(f"the displays are {names}",
          lambda: sorted(display["name"] for display in ctl(vm, "displays")) == sorted(names))
    await_window(vm, f"--type status_bar --visible --count {len(names)}")
    return {display["name"]: display for display in ctl(vm, "displays")}


def await_place(vm: Machine, before: Any) -> None:
    def is_back() -> bool:
        now = await_window(vm, f"--title {before['title']} --visible")
        return all(now[key] == before[key] for key in ("display", "frame"))

    until(f"{before['title']} is back at {before['frame']}", is_back)


def await_power(vm: Machine, connector: int, state: str) -> None:
    await_output(vm, f"cat /sys/class/drm/card0-Virtual-{connector}/dpms", state)


def open_on_both(vm: Machine) -> tuple[Any, Any]:
    plug(vm, True)
    await_displays(vm, PANEL, MONITOR)
    left = open_window(vm, "left", BLUE, f"--display {PANEL} --size 400x300")
    right = open_window(vm, "right", GREEN, f"--display {MONITOR} --size 300x200")
    await_both(vm, left, right)
    return left, right


def await_both(vm: Machine, left: Any, right: Any) -> None:
    await_place(vm, left)
    await_place(vm, right)
    x, y = middle(right)
    vm.await_pixel(*middle(left), BLUE)
    vm.await_pixel(x - WIDTH, y, GREEN, head=1)


def it_starts_on_the_panel(vm: Machine) -> None:
    # wlroots heeds only events with this mark, which the kernel puts on none that it is asked for.
    rule = 'SUBSYSTEM=="drm", ACTION=="change", ENV{HOTPLUG}="1"'
    vm.root(f"echo '{rule}' >/etc/udev/rules.d/hotplug.rules && udevadm control --reload")
    start_compositor(vm, LAPTOP)
    await_displays(vm, PANEL)


def windows_leave_an_unplugged_monitor_and_return_with_it(vm: Machine) -> None:
    left, right = open_on_both(vm)
    for _ in range(2):
        plug(vm, False)
        await_displays(vm, PANEL)
        vm.await_pixel(*middle(await_window(vm, "--title right --visible")), GREEN)
        plug(vm, True)
        await_both(vm, left, right)


def a_switch_of_console_keeps_windows_and_gamma(vm: Machine) -> None:
    left, right = open_on_both(vm)
    vm.run("fanlightctl grant /usr/bin/wlsunset system; rm -f /tmp/white")
    start(vm, "wlsunset -t 3000 -T 3001 -S 06:00 -s 18:00", "sunset")
    await_success(vm, "grep -v ffffff /tmp/white")
    warm = read(vm, "/tmp/white")
    switch_console(vm, 2)
    vm.run("rm /tmp/white")
    switch_console(vm, 1)
    await_both(vm, left, right)
    await_output(vm, "cat /tmp/white", warm)
    await_keys(vm, "right")
    vm.run("kill $(pidof wlsunset)")
    await_output(vm, "cat /tmp/white", "ffffff")


def a_monitor_can_go_and_come_while_on_another_console(vm: Machine) -> None:
    left, right = open_on_both(vm)
    for plugged, names in ((False, [PANEL]), (True, [PANEL, MONITOR])):
        switch_console(vm, 2)
        plug(vm, plugged)
        switch_console(vm, 1)
        await_displays(vm, *names)
        await_keys(vm, "right")
    await_both(vm, left, right)


def the_config_sets_mode_scale_and_rotation(vm: Machine) -> None:
    left, right = open_on_both(vm)
    configure(vm, f"[output {MONITOR}]", "mode = 1280x720", "scale = 2", "rotation = 90")
    monitor = await_displays(vm, PANEL, MONITOR)[MONITOR]
    assert (monitor["width"], monitor["height"]) == (360, 640), monitor
    until("the monitor has the mode", lambda: vm.screen(1).height == 720)
    vm.await_pixel(640, 360, GREEN, head=1)
    configure(vm, "")
    await_both(vm, left, right)


def a_tool_turns_a_monitor_off_and_on(vm: Machine) -> None:
    left, right = open_on_both(vm)
    vm.run("fanlightctl grant /usr/bin/wlr-randr system")
    vm.run(f"wlr-randr --output {MONITOR} --off")
    await_displays(vm, PANEL)
    await_power(vm, 2, "Off")
    vm.run(f"wlr-randr --output {MONITOR} --on")
    await_both(vm, left, right)


def a_monitor_mirrors_the_panel(vm: Machine) -> None:
    plug(vm, True)
    configure(vm, f"[output {MONITOR}]", f"mirror = {PANEL}")
    await_displays(vm, PANEL)
    for title, color in (("blue", BLUE), ("green", GREEN)):
        open_window(vm, title, color)
        vm.await_pixel(WIDTH // 2, HEIGHT // 2, color, head=1)


def both_go_off_when_idle_and_a_key_wakes_them(vm: Machine) -> None:
    left, right = open_on_both(vm)
    configure(vm, "[idle]", "screen_off = 1")
    for connector in (1, 2):
        await_power(vm, connector, "Off")
    configure(vm, "")
    vm.press("shift")
    await_both(vm, left, right)


def a_closed_lid_turns_the_panel_off_while_there_is_a_monitor(vm: Machine) -> None:
    left, right = open_on_both(vm)
    with Device(vm, "lid") as lid:
        lid.report("SW_LID=1")
        await_displays(vm, MONITOR)
        await_power(vm, 1, "Off")
        plug(vm, False)
        await_displays(vm, PANEL)
        await_power(vm, 1, "On")
        plug(vm, True)
        await_displays(vm, MONITOR)
        lid.report("SW_LID=0")
        await_both(vm, left, right)


def it_quits_with_both_on(vm: Machine) -> None:
    open_on_both(vm)
    quit_compositor(vm)


SCENARIO = Scenario(VIRTIO, "seatd", [
    it_starts_on_the_panel,
    windows_leave_an_unplugged_monitor_and_return_with_it,
    a_switch_of_console_keeps_windows_and_gamma,
    a_monitor_can_go_and_come_while_on_another_console,
    the_config_sets_mode_scale_and_rotation,
    a_tool_turns_a_monitor_off_and_on,
    a_monitor_mirrors_the_panel,
    both_go_off_when_idle_and_a_key_wakes_them,
    a_closed_lid_turns_the_panel_off_while_there_is_a_monitor,
    it_quits_with_both_on,
])
