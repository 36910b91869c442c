"""A Flatpak and the portal, in a login with systemd's own services."""
from typing import Any

from desktop import (BLACK, BLUE, GREEN, ORANGE, Scenario, await_text, await_window, ctl, events,
                     log_in, middle, open_window, read_pixel, start)
from machine import HEIGHT, VIRTIO, WIDTH, Machine, until

APP = "org.example.Sandboxed"
OVERLAY = f"flatpak run {APP} --type application_overlay --size 80x80 --color {ORANGE}"
PORTAL = "/usr/libexec/xdg-desktop-portal-wlr"


def share(vm: Machine, source: str = "") -> None:
    vm.run(": >frames")
    start(vm, f"share-screen frames {source}", "share")


def await_in_stream(vm: Machine, x: int, y: int, color: str,
                    size: tuple[int, int] = (WIDTH, HEIGHT)) -> None:
    def last_frame_has_it() -> bool:
        width, height = size
        frame = int(vm.run("stat -c %s frames")) // (4 * width * height) - 1
        bgr = read_pixel(vm, "frames", 4 * ((frame * height + y) * width + x))
        return bgr == bytes.fromhex(color)[::-1].hex()

    until(f"the stream is {color} at {x},{y}", last_frame_has_it)


def package_named(vm: Machine, name: str) -> Any:
    [package] = [package for package in ctl(vm, "permissions") if package["package"] == name]
    return package


def allow_capture(vm: Machine) -> None:
    """The prompt takes no click at first."""
    card = await_window(vm, "--title Permission --visible")["frame"]

    def is_allowed() -> bool:
        vm.click(card["x"] + card["width"] * 5 // 6, card["y"] + card["height"] - 44)
        return bool(package_named(vm, PORTAL)["permissions"]["capture"] == "granted")

    until("the portal may capture", is_allowed)


def the_user_logs_in(vm: Machine) -> None:
    log_in(vm)


def a_flatpak_is_refused_and_then_granted_by_its_app_id(vm: Machine) -> None:
    start(vm, OVERLAY, "bubble")
    await_text(vm, "bubble", '"rejected"')
    [refusal] = events(vm, "bubble", "rejected")
    assert refusal["reason"] == "not_granted" and APP in refusal["message"], refusal
    ctl(vm, f"grant {APP} overlay")
    start(vm, OVERLAY, "bubble")
    vm.await_pixel(*middle(await_window(vm, f"--package {APP} --visible")), ORANGE)
    assert package_named(vm, APP)["sandboxed"]


def a_flatpak_cannot_use_the_control_socket_even_if_it_sees_it(vm: Machine) -> None:
    socket = "$XDG_RUNTIME_DIR/wayland-0.fanlight"
    run = f"flatpak run --command=fanlightctl --env=FANLIGHT_SOCKET={socket}"
    status, output = vm.run.attempt(f"{run} {APP} grant {APP} system")
    assert status == 1 and "No such file" in output, output
    status, output = vm.run.attempt(f"{run} --filesystem={socket} {APP} grant {APP} system")
    assert status == 1 and "sandbox" in output.replace(APP, ""), output


def a_notification_from_a_flatpak_has_its_app_id(vm: Machine) -> None:
    name = "org.freedesktop.Notifications"
    start(vm, "fanlightctl --json events", "events")
    start(vm, f"flatpak run --command=gdbus {APP} call --session --dest {name} "
              f"--object-path /{name.replace('.', '/')} --method {name}.Notify "
              "Liar 0 '' Hello '' [] {} 5000", "notify")
    await_text(vm, "events", "toast_queued")
    assert events(vm, "events", "toast_queued")[0]["toast"]["package"] == APP


def the_portal_shares_the_screen_with_secure_windows_black(vm: Machine) -> None:
    notes = open_window(vm, "notes", BLUE, "--size 300x300 --gravity left,top")
    secret = open_window(vm, "secret", GREEN, "--size 300x200 --gravity right --flags secure")
    share(vm)
    allow_capture(vm)
    assert package_named(vm, PORTAL)["permissions"]["system"] == "ask"
    await_in_stream(vm, *middle(notes), BLUE)
    await_in_stream(vm, *middle(secret), BLACK)
    await_in_stream(vm, *middle(open_window(vm, "later", ORANGE, "--size 200x200")), ORANGE)
    assert vm.pixel(*middle(secret)) == GREEN


def the_portal_shares_one_window_from_its_version_0_8(vm: Machine) -> None:
    ctl(vm, f"grant {PORTAL} capture")
    if vm.run("dpkg-query -Wf '${Version}' xdg-desktop-portal-wlr").startswith("0.7."):
        offered = vm.run("busctl --user get-property org.freedesktop.portal.Desktop "
                         "/org/freedesktop/portal/desktop org.freedesktop.portal.ScreenCast "
                         "AvailableSourceTypes")
        assert offered == "u 1", f"displays alone were expected, not {offered}"
        return
    notes = open_window(vm, "notes", BLUE, "--size 300x200")
    open_window(vm, "cover", ORANGE)
    vm.await_pixel(*middle(notes), ORANGE)
    share(vm, "window")

    def changes_arrive() -> bool:
        """GStreamer may drop the first picture as it starts, and a still window has no other."""
        ctl(vm, f"window {notes['id']} secure on")
        ctl(vm, f"window {notes['id']} secure off")
        return vm.run.attempt("test -s frames")[0] == 0

    until("the stream has begun", changes_arrive)
    await_in_stream(vm, 299, 199, BLUE, (300, 200))
    ctl(vm, f"window {notes['id']} secure on")
    await_in_stream(vm, 299, 199, BLACK, (300, 200))


SCENARIO = Scenario(VIRTIO, "systemd", [
    the_user_logs_in,
    a_flatpak_is_refused_and_then_granted_by_its_app_id,
    a_flatpak_cannot_use_the_control_socket_even_if_it_sees_it,
    a_notification_from_a_flatpak_has_its_app_id,
    the_portal_shares_the_screen_with_secure_windows_black,
    the_portal_shares_one_window_from_its_version_0_8,
])
