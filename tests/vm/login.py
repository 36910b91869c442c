"""systemd as the first process, logind's seat, and a login through greetd."""
from desktop import (BLUE, ORANGE, Scenario, await_keys, await_output, await_success, await_window,
                     configure, ctl, log_in, open_window, read, switch_console, write)
from machine import VGA, Machine, Screen, until

SESSION = "$(loginctl show-seat seat0 --property ActiveSession --value)"
TARGETS = "fanlight-session.target graphical-session.target xdg-desktop-autostart.target"
HOLDS_SLEEP = "systemd-inhibit --list --mode delay | grep Fanlight"
LOCKER = f"lock_command = swaylock --color {ORANGE}"


def await_session(vm: Machine, name: str, value: str) -> None:
    await_output(vm, f"loginctl show-session {SESSION} --property {name} --value", value)


def await_targets(vm: Machine, state: str) -> None:
    await_output(vm, f"systemctl --user is-active {TARGETS} | uniq", state)


def unlock(vm: Machine) -> None:
    vm.await_pixel(200, 200, ORANGE)
    vm.type("secret\n")
    until("the lock opens", lambda: ctl(vm, "status")["keyguard"] == "none")


def suspend_and_wake(vm: Machine) -> Screen:
    """Returns what the screen showed last. guest/hold-sleep waits for that look."""
    vm.root("systemctl suspend && exec 4>/run/pre-sleep")
    last = vm.screen()
    # A serial port drops what it is sent while it wakes, so the guest must speak first.
    vm.root.begin("exec 4>&-; : >/run/post-sleep")
    until("the guest sleeps", lambda: vm.qmp("query-status")["status"] == "suspended")
    vm.qmp("system_wakeup")
    vm.root.finish()
    await_output(vm, "systemctl is-active systemd-suspend", "inactive")
    return last


def log_out(vm: Machine) -> None:
    vm.press("meta_l", "shift", "e")
    await_success(vm, "! pidof fanlight")


def greetd_logs_the_user_in(vm: Machine) -> None:
    write(vm, ".config/autostart/started.desktop", "[Desktop Entry]", "Type=Application",
          "Name=Started", "OnlyShowIn=Fanlight;",
          "Exec=fanlight-window --title started --size 100x100 --gravity right,bottom")
    log_in(vm)
    await_session(vm, "Type", "wayland")
    await_window(vm, "--title started --visible")  # or it would take a later step's keys


def the_session_target_runs_xdg_autostart(vm: Machine) -> None:
    await_targets(vm, "active")
    environment = vm.run("systemctl --user show-environment").splitlines()
    assert {"WAYLAND_DISPLAY=wayland-0", "DISPLAY=:0"} <= set(environment), environment


def logind_locks_the_session_and_learns_that_it_is_locked(vm: Machine) -> None:
    configure(vm, "[idle]", LOCKER)
    vm.root(f"loginctl lock-session {SESSION}")
    await_session(vm, "LockedHint", "yes")
    unlock(vm)
    await_session(vm, "LockedHint", "no")


def logind_learns_that_the_session_is_idle(vm: Machine) -> None:
    configure(vm, "[idle]", "screen_off = 1")
    await_session(vm, "IdleHint", "yes")
    configure(vm, "")
    vm.press("shift")
    await_session(vm, "IdleHint", "no")


def logind_takes_the_devices_for_another_console_and_gives_them_back(vm: Machine) -> None:
    open_window(vm, "notes", BLUE)
    switch_console(vm, 2)
    until("the window is gone", lambda: vm.pixel(200, 200) != BLUE)
    # A switch back before logind has noticed loses all input devices; see docs/testing.md.
    await_output(vm, f"echo {SESSION}", "")
    switch_console(vm, 7)
    vm.await_pixel(200, 200, BLUE)
    await_keys(vm, "notes")


def the_lock_is_drawn_before_sleep_and_the_app_has_the_keys_after_it(vm: Machine) -> None:
    open_window(vm, "notes", BLUE)
    configure(vm, "[idle]", LOCKER)
    vm.await_pixel(200, 200, BLUE)
    await_success(vm, HOLDS_SLEEP)
    assert suspend_and_wake(vm).pixel(200, 200) != BLUE
    assert ctl(vm, "status")["keyguard"] == "locked"
    unlock(vm)
    await_keys(vm, "notes")
    await_success(vm, HOLDS_SLEEP)


def logging_out_stops_the_targets_and_withdraws_the_environment(vm: Machine) -> None:
    vm.root("loginctl enable-linger tester")  # or its systemd would end too
    log_out(vm)
    await_targets(vm, "inactive")
    environment = vm.run("systemctl --user show-environment")
    assert "DISPLAY" not in environment and "FANLIGHT" not in environment, environment
    log_in(vm)
    await_window(vm, "--title started --visible")


def a_login_after_a_crash_runs_autostart_again(vm: Machine) -> None:
    vm.root("loginctl enable-linger tester; kill -KILL $(pidof fanlight)")
    log_in(vm)
    await_window(vm, "--title started --visible")


def as_a_service_it_reports_that_it_is_ready(vm: Machine) -> None:
    vm.run("cp .profile profile")
    write(vm, ".profile", read(vm, "profile"), "mv profile .profile",
          "exec systemd-run --user --wait --unit compositor --service-type notify "
          "-E WLR_RENDERER -E WLR_RENDERER_ALLOW_SOFTWARE fanlight")
    log_out(vm)
    log_in(vm)
    await_output(vm, "systemctl --user is-active compositor", "active")
    await_window(vm, "--title started --visible")
    vm.root(f"loginctl lock-session {SESSION}")
    until("the curtain is drawn", lambda: ctl(vm, "status")["keyguard"] == "curtain")
    vm.run("systemctl --user stop compositor")
    await_targets(vm, "inactive")


SCENARIO = Scenario(VGA, "systemd", [
    greetd_logs_the_user_in,
    the_session_target_runs_xdg_autostart,
    logind_locks_the_session_and_learns_that_it_is_locked,
    logind_learns_that_the_session_is_idle,
    logind_takes_the_devices_for_another_console_and_gives_them_back,
    the_lock_is_drawn_before_sleep_and_the_app_has_the_keys_after_it,
    logging_out_stops_the_targets_and_withdraws_the_environment,
    a_login_after_a_crash_runs_autostart_again,
    as_a_service_it_reports_that_it_is_ready,
])
