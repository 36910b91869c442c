"""A Flatpak and the portal, in a login with systemd's own services."""
from desktop import (BLACK, BLUE, GREEN, ORANGE, Scenario, await_text, await_window, ctl, events,
                     log_in, middle, open_window, read_pixel, start)
from machine import HEIGHT, VIRTIO, WIDTH, Machine, until

APP = "org.example.Sandboxed"
OVERLAY = f"flatpak run {APP} --type application_overlay --size 80x80 --color {ORANGE}"
FRAME_SIZE = 4 * WIDTH * HEIGHT


def await_in_stream(vm: Machine, x: int, y: int, color: str) -> None:
    def last_frame_has_it() -> bool:
        frame = int(vm.run("stat -c %s frames")) // FRAME_SIZE - 1
        bgr = read_pixel(vm, "frames", frame * FRAME_SIZE + 4 * (y * WIDTH + x))
        return bgr == bytes.fromhex(color)[::-1].hex()

    until(f"the stream is {color} at {x},{y}", last_frame_has_it)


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
    [package] = [package for package in ctl(vm, "permissions") if package["package"] == APP]
    assert package["sandboxed"], package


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
    ctl(vm, "grant /usr/libexec/xdg-desktop-portal-wlr capture")
    vm.run(": >frames")
    start(vm, "share-screen frames", "share")
    await_in_stream(vm, *middle(notes), BLUE)
    await_in_stream(vm, *middle(secret), BLACK)
    await_in_stream(vm, *middle(open_window(vm, "later", ORANGE, "--size 200x200")), ORANGE)
    assert vm.pixel(*middle(secret)) == GREEN


SCENARIO = Scenario(VIRTIO, "systemd", [
    the_user_logs_in,
    a_flatpak_is_refused_and_then_granted_by_its_app_id,
    a_flatpak_cannot_use_the_control_socket_even_if_it_sees_it,
    a_notification_from_a_flatpak_has_its_app_id,
    the_portal_shares_the_screen_with_secure_windows_black,
])
