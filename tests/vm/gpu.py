"""Dmabufs and resets, with llvmpipe on GBM for a GPU. laptop.c reports the resets."""
from typing import Any

from desktop import (BLACK, BLUE, GREEN, LAPTOP, Scenario, await_keys, await_output,
                     await_window, ctl, middle, open_window, quit_compositor, read_pixel, start,
                     start_compositor)
from machine import VIRTIO, WIDTH, Machine, until

PPM_HEADER = len("P6\n1280 800\n255\n")


def open_dmabuf_client(vm: Machine) -> Any:
    """A render node makes no buffers without a GPU, so it gets the card."""
    start(vm, "weston-simple-dmabuf-egl --drm-render-node /dev/dri/card0", "dmabuf")
    return await_window(vm, "--title simple-dmabuf-egl --visible")


def await_motion(vm: Machine, window: Any) -> None:
    """That client moves a square of blended colours."""
    colors = set()

    def has_moved() -> bool:
        colors.add(vm.pixel(*middle(window)))
        return len(colors) > 5

    until("the client's picture moves", has_moved)


def check_capture(vm: Machine, command: str, notes: Any, secret: Any) -> None:
    vm.run(f"{command} >capture.ppm")
    x, y = middle(notes)[0], notes["frame"]["y"] + 10
    assert read_pixel(vm, "capture.ppm", PPM_HEADER + 3 * (y * WIDTH + x)) == BLUE
    x, y = middle(secret)
    assert read_pixel(vm, "capture.ppm", PPM_HEADER + 3 * (y * WIDTH + x)) == BLACK


def open_notes_and_secret(vm: Machine) -> tuple[Any, Any]:
    notes = open_window(vm, "notes", BLUE, "--size 300x300 --gravity left,top")
    secret = open_window(vm, "secret", GREEN, "--size 300x200 --gravity right --flags secure")
    vm.await_pixel(*middle(secret), GREEN)
    return notes, secret


def it_offers_gpu_buffers(vm: Machine) -> None:
    start_compositor(vm, LAPTOP)
    vm.run("fanlightctl grant /usr/local/bin/capture-dmabuf capture")
    vm.run("fanlightctl grant /usr/bin/grim capture")
    info = vm.run("wayland-info | grep -e interface: -e 'main device'")
    assert all(word in info for word in ("zwp_linux_dmabuf_v1", "wl_drm", "main device")), info


def a_dmabuf_client_draws_in_a_window_and_fullscreen(vm: Machine) -> None:
    window = open_dmabuf_client(vm)
    await_motion(vm, window)
    ctl(vm, f"window {window['id']} fullscreen")
    await_window(vm, "--type status_bar --hidden")
    await_motion(vm, await_window(vm, "--title simple-dmabuf-egl"))


def a_capture_in_a_dmabuf_or_in_memory_has_secure_windows_black(vm: Machine) -> None:
    windows = open_notes_and_secret(vm)
    check_capture(vm, "capture-dmabuf", *windows)
    check_capture(vm, "grim -t ppm -", *windows)


def a_lost_renderer_is_replaced_and_idle_windows_keep_their_pictures(vm: Machine) -> None:
    notes, secret = open_notes_and_secret(vm)
    moving = open_dmabuf_client(vm)
    await_motion(vm, moving)
    for resets in (1, 2):
        vm.run("touch /tmp/reset-gpu")
        await_output(vm, "grep -c 'carrying on with a new renderer' log", str(resets))
        await_motion(vm, moving)
        assert (vm.pixel(*middle(notes)), vm.pixel(*middle(secret))) == (BLUE, GREEN)
    check_capture(vm, "capture-dmabuf", notes, secret)
    later = open_window(vm, "later", GREEN)
    ctl(vm, f"window {later['id']} focus")
    vm.await_pixel(*middle(later), GREEN)
    await_keys(vm, "later")


def it_quits_with_dmabufs_in_use(vm: Machine) -> None:
    open_dmabuf_client(vm)
    quit_compositor(vm)


SCENARIO = Scenario(VIRTIO, "seatd", [
    it_offers_gpu_buffers,
    a_dmabuf_client_draws_in_a_window_and_fullscreen,
    a_capture_in_a_dmabuf_or_in_memory_has_secure_windows_black,
    a_lost_renderer_is_replaced_and_idle_windows_keep_their_pictures,
    it_quits_with_dmabufs_in_use,
], renderers=("gles2",))
